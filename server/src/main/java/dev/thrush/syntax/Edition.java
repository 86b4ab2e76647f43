package dev.thrush.syntax;

import java.util.Collections;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** A named set of extensions (GHC user's guide, "Controlling editions and extensions"). */
public enum Edition {
  HASKELL_98("Haskell98"),
  HASKELL_2010("Haskell2010"),
  GHC_2021("GHC2021"),
  GHC_2024("GHC2024");

  private final String ghcName;

  Edition(String ghcName) {
    this.ghcName = ghcName;
  }

  public static @Nullable Edition named(String name) {
    for (Edition edition : values()) {
      if (edition.ghcName.equals(name)) {
        return edition;
      }
    }
    return null;
  }

  public String ghcName() {
    return ghcName;
  }

  /** A fresh set of the extensions that are on in this edition. */
  EnumSet<Extension> extensions() {
    EnumSet<Extension> set =
        EnumSet.of(
            Extension.IMPLICIT_PRELUDE,
            Extension.STAR_IS_TYPE,
            Extension.MONOMORPHISM_RESTRICTION,
            Extension.TRADITIONAL_RECORD_SYNTAX,
            Extension.FIELD_SELECTORS,
            Extension.LIST_TUPLE_PUNS);
    if (this == HASKELL_98) {
      Collections.addAll(set, Extension.N_PLUS_K_PATTERNS, Extension.NONDECREASING_INDENTATION);
    } else {
      Collections.addAll(
          set,
          Extension.EMPTY_DATA_DECLS,
          Extension.FOREIGN_FUNCTION_INTERFACE,
          Extension.PATTERN_GUARDS,
          Extension.DO_AND_IF_THEN_ELSE,
          Extension.RELAXED_POLY_REC);
    }
    if (this == HASKELL_98 || this == HASKELL_2010) {
      Collections.addAll(
          set, Extension.CUSKS, Extension.DATATYPE_CONTEXTS, Extension.DEEP_SUBSUMPTION);
      return set;
    }
    Collections.addAll(
        set,
        Extension.BANG_PATTERNS,
        Extension.BINARY_LITERALS,
        Extension.CONSTRAINED_CLASS_METHODS,
        Extension.CONSTRAINT_KINDS,
        Extension.DERIVE_DATA_TYPEABLE,
        Extension.DERIVE_FOLDABLE,
        Extension.DERIVE_FUNCTOR,
        Extension.DERIVE_GENERIC,
        Extension.DERIVE_LIFT,
        Extension.DERIVE_TRAVERSABLE,
        Extension.EMPTY_CASE,
        Extension.EMPTY_DATA_DERIVING,
        Extension.EXISTENTIAL_QUANTIFICATION,
        Extension.EXPLICIT_FOR_ALL,
        Extension.EXPLICIT_NAMESPACES,
        Extension.FLEXIBLE_CONTEXTS,
        Extension.FLEXIBLE_INSTANCES,
        Extension.GADT_SYNTAX,
        Extension.GENERALIZED_NEWTYPE_DERIVING,
        Extension.HEX_FLOAT_LITERALS,
        Extension.IMPORT_QUALIFIED_POST,
        Extension.INSTANCE_SIGS,
        Extension.KIND_SIGNATURES,
        Extension.MULTI_PARAM_TYPE_CLASSES,
        Extension.NAMED_FIELD_PUNS,
        Extension.NAMED_WILD_CARDS,
        Extension.NUMERIC_UNDERSCORES,
        Extension.POLY_KINDS,
        Extension.POSTFIX_OPERATORS,
        Extension.RANK_N_TYPES,
        Extension.SCOPED_TYPE_VARIABLES,
        Extension.STANDALONE_DERIVING,
        Extension.STANDALONE_KIND_SIGNATURES,
        Extension.TUPLE_SECTIONS,
        Extension.TYPE_APPLICATIONS,
        Extension.TYPE_OPERATORS,
        Extension.TYPE_SYNONYM_INSTANCES);
    if (this == GHC_2024) {
      Collections.addAll(
          set,
          Extension.DATA_KINDS,
          Extension.DERIVING_STRATEGIES,
          Extension.DISAMBIGUATE_RECORD_FIELDS,
          Extension.GADTS,
          Extension.LAMBDA_CASE,
          Extension.MONO_LOCAL_BINDS,
          Extension.ROLE_ANNOTATIONS);
    }
    return set;
  }
}
