package dev.thrush.syntax;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The language extensions of GHC up to 9.12. */
public enum Extension {
  ALLOW_AMBIGUOUS_TYPES("AllowAmbiguousTypes"),
  ALTERNATIVE_LAYOUT_RULE("AlternativeLayoutRule"),
  ALTERNATIVE_LAYOUT_RULE_TRANSITIONAL("AlternativeLayoutRuleTransitional"),
  APPLICATIVE_DO("ApplicativeDo"),
  ARROWS("Arrows"),
  AUTO_DERIVE_TYPEABLE("AutoDeriveTypeable"),
  BANG_PATTERNS("BangPatterns"),
  BINARY_LITERALS("BinaryLiterals"),
  BLOCK_ARGUMENTS("BlockArguments"),
  C_API_FFI("CApiFFI"),
  CPP("CPP"),
  CUSKS("CUSKs"),
  CONSTRAINED_CLASS_METHODS("ConstrainedClassMethods"),
  CONSTRAINT_KINDS("ConstraintKinds"),
  DATA_KINDS("DataKinds"),
  DATATYPE_CONTEXTS("DatatypeContexts"),
  DEEP_SUBSUMPTION("DeepSubsumption"),
  DEFAULT_SIGNATURES("DefaultSignatures"),
  DERIVE_ANY_CLASS("DeriveAnyClass"),
  DERIVE_DATA_TYPEABLE("DeriveDataTypeable"),
  DERIVE_FOLDABLE("DeriveFoldable"),
  DERIVE_FUNCTOR("DeriveFunctor"),
  DERIVE_GENERIC("DeriveGeneric"),
  DERIVE_LIFT("DeriveLift"),
  DERIVE_TRAVERSABLE("DeriveTraversable"),
  DERIVING_STRATEGIES("DerivingStrategies"),
  DERIVING_VIA("DerivingVia"),
  DISAMBIGUATE_RECORD_FIELDS("DisambiguateRecordFields"),
  DO_AND_IF_THEN_ELSE("DoAndIfThenElse"),
  DUPLICATE_RECORD_FIELDS("DuplicateRecordFields"),
  EMPTY_CASE("EmptyCase"),
  EMPTY_DATA_DECLS("EmptyDataDecls"),
  EMPTY_DATA_DERIVING("EmptyDataDeriving"),
  EXISTENTIAL_QUANTIFICATION("ExistentialQuantification"),
  EXPLICIT_FOR_ALL("ExplicitForAll"),
  EXPLICIT_NAMESPACES("ExplicitNamespaces"),
  EXTENDED_DEFAULT_RULES("ExtendedDefaultRules"),
  EXTENDED_LITERALS("ExtendedLiterals"),
  FIELD_SELECTORS("FieldSelectors"),
  FLEXIBLE_CONTEXTS("FlexibleContexts"),
  FLEXIBLE_INSTANCES("FlexibleInstances"),
  FOREIGN_FUNCTION_INTERFACE("ForeignFunctionInterface"),
  FUNCTIONAL_DEPENDENCIES("FunctionalDependencies"),
  GADT_SYNTAX("GADTSyntax"),
  GADTS("GADTs"),
  GHC_FOREIGN_IMPORT_PRIM("GHCForeignImportPrim"),
  GENERALIZED_NEWTYPE_DERIVING("GeneralizedNewtypeDeriving"),
  HEX_FLOAT_LITERALS("HexFloatLiterals"),
  IMPLICIT_PARAMS("ImplicitParams"),
  IMPLICIT_PRELUDE("ImplicitPrelude"),
  IMPORT_QUALIFIED_POST("ImportQualifiedPost"),
  IMPREDICATIVE_TYPES("ImpredicativeTypes"),
  INCOHERENT_INSTANCES("IncoherentInstances"),
  INSTANCE_SIGS("InstanceSigs"),
  INTERRUPTIBLE_FFI("InterruptibleFFI"),
  JAVA_SCRIPT_FFI("JavaScriptFFI"),
  KIND_SIGNATURES("KindSignatures"),
  LAMBDA_CASE("LambdaCase"),
  LEXICAL_NEGATION("LexicalNegation"),
  LIBERAL_TYPE_SYNONYMS("LiberalTypeSynonyms"),
  LINEAR_TYPES("LinearTypes"),
  LIST_TUPLE_PUNS("ListTuplePuns"),
  MAGIC_HASH("MagicHash"),
  MONAD_COMPREHENSIONS("MonadComprehensions"),
  MONO_LOCAL_BINDS("MonoLocalBinds"),
  MONOMORPHISM_RESTRICTION("MonomorphismRestriction"),
  MULTI_PARAM_TYPE_CLASSES("MultiParamTypeClasses"),
  MULTI_WAY_IF("MultiWayIf"),
  MULTILINE_STRINGS("MultilineStrings"),
  N_PLUS_K_PATTERNS("NPlusKPatterns"),
  NAMED_DEFAULTS("NamedDefaults"),
  NAMED_FIELD_PUNS("NamedFieldPuns"),
  NAMED_WILD_CARDS("NamedWildCards"),
  NEGATIVE_LITERALS("NegativeLiterals"),
  NONDECREASING_INDENTATION("NondecreasingIndentation"),
  NULLARY_TYPE_CLASSES("NullaryTypeClasses"),
  NUM_DECIMALS("NumDecimals"),
  NUMERIC_UNDERSCORES("NumericUnderscores"),
  OR_PATTERNS("OrPatterns"),
  OVERLAPPING_INSTANCES("OverlappingInstances"),
  OVERLOADED_LABELS("OverloadedLabels"),
  OVERLOADED_LISTS("OverloadedLists"),
  OVERLOADED_RECORD_DOT("OverloadedRecordDot"),
  OVERLOADED_RECORD_UPDATE("OverloadedRecordUpdate"),
  OVERLOADED_STRINGS("OverloadedStrings"),
  PACKAGE_IMPORTS("PackageImports"),
  PARALLEL_ARRAYS("ParallelArrays"),
  PARALLEL_LIST_COMP("ParallelListComp"),
  PARTIAL_TYPE_SIGNATURES("PartialTypeSignatures"),
  PATTERN_GUARDS("PatternGuards"),
  PATTERN_SYNONYMS("PatternSynonyms"),
  POLY_KINDS("PolyKinds"),
  POSTFIX_OPERATORS("PostfixOperators"),
  QUALIFIED_DO("QualifiedDo"),
  QUANTIFIED_CONSTRAINTS("QuantifiedConstraints"),
  QUASI_QUOTES("QuasiQuotes"),
  RANK_N_TYPES("RankNTypes"),
  REBINDABLE_SYNTAX("RebindableSyntax"),
  RECORD_WILD_CARDS("RecordWildCards"),
  RECURSIVE_DO("RecursiveDo"),
  RELAXED_LAYOUT("RelaxedLayout"),
  RELAXED_POLY_REC("RelaxedPolyRec"),
  REQUIRED_TYPE_ARGUMENTS("RequiredTypeArguments"),
  ROLE_ANNOTATIONS("RoleAnnotations"),
  SAFE("Safe"),
  SCOPED_TYPE_VARIABLES("ScopedTypeVariables"),
  STANDALONE_DERIVING("StandaloneDeriving"),
  STANDALONE_KIND_SIGNATURES("StandaloneKindSignatures"),
  STAR_IS_TYPE("StarIsType"),
  STATIC_POINTERS("StaticPointers"),
  STRICT("Strict"),
  STRICT_DATA("StrictData"),
  TEMPLATE_HASKELL("TemplateHaskell"),
  TEMPLATE_HASKELL_QUOTES("TemplateHaskellQuotes"),
  TRADITIONAL_RECORD_SYNTAX("TraditionalRecordSyntax"),
  TRANSFORM_LIST_COMP("TransformListComp"),
  TRUSTWORTHY("Trustworthy"),
  TUPLE_SECTIONS("TupleSections"),
  TYPE_ABSTRACTIONS("TypeAbstractions"),
  TYPE_APPLICATIONS("TypeApplications"),
  TYPE_DATA("TypeData"),
  TYPE_FAMILIES("TypeFamilies"),
  TYPE_FAMILY_DEPENDENCIES("TypeFamilyDependencies"),
  TYPE_IN_TYPE("TypeInType"),
  TYPE_OPERATORS("TypeOperators"),
  TYPE_SYNONYM_INSTANCES("TypeSynonymInstances"),
  UNBOXED_SUMS("UnboxedSums"),
  UNBOXED_TUPLES("UnboxedTuples"),
  UNDECIDABLE_INSTANCES("UndecidableInstances"),
  UNDECIDABLE_SUPER_CLASSES("UndecidableSuperClasses"),
  UNICODE_SYNTAX("UnicodeSyntax"),
  UNLIFTED_DATATYPES("UnliftedDatatypes"),
  UNLIFTED_FFI_TYPES("UnliftedFFITypes"),
  UNLIFTED_NEWTYPES("UnliftedNewtypes"),
  UNSAFE("Unsafe"),
  VIEW_PATTERNS("ViewPatterns");

  private static final ImmutableMap<String, Extension> BY_NAME = indexByName();

  private final String ghcName;

  Extension(String ghcName) {
    this.ghcName = ghcName;
  }

  /** The extension with this name or older spelling. A {@code No} form is not a name. */
  public static @Nullable Extension named(String name) {
    return BY_NAME.get(name);
  }

  /** The name in a LANGUAGE pragma. */
  public String ghcName() {
    return ghcName;
  }

  /** The extensions that switching this one on switches on directly. */
  public List<Extension> implied() {
    return switch (this) {
      case RANK_N_TYPES,
          QUANTIFIED_CONSTRAINTS,
          SCOPED_TYPE_VARIABLES,
          LIBERAL_TYPE_SYNONYMS,
          EXISTENTIAL_QUANTIFICATION ->
          List.of(EXPLICIT_FOR_ALL);
      case FLEXIBLE_INSTANCES -> List.of(TYPE_SYNONYM_INSTANCES);
      case FUNCTIONAL_DEPENDENCIES -> List.of(MULTI_PARAM_TYPE_CLASSES);
      case MULTI_PARAM_TYPE_CLASSES -> List.of(CONSTRAINED_CLASS_METHODS);
      case TYPE_FAMILY_DEPENDENCIES -> List.of(TYPE_FAMILIES);
      case TYPE_OPERATORS -> List.of(EXPLICIT_NAMESPACES);
      case IMPREDICATIVE_TYPES -> List.of(RANK_N_TYPES);
      case DERIVE_TRAVERSABLE -> List.of(DERIVE_FUNCTOR, DERIVE_FOLDABLE);
      case DUPLICATE_RECORD_FIELDS, RECORD_WILD_CARDS -> List.of(DISAMBIGUATE_RECORD_FIELDS);
      case PARALLEL_ARRAYS -> List.of(PARALLEL_LIST_COMP);
      case DERIVING_VIA -> List.of(DERIVING_STRATEGIES);
      case GADTS -> List.of(MONO_LOCAL_BINDS, GADT_SYNTAX);
      case TYPE_FAMILIES -> List.of(MONO_LOCAL_BINDS, EXPLICIT_NAMESPACES, KIND_SIGNATURES);
      case POLY_KINDS -> List.of(KIND_SIGNATURES);
      case TYPE_IN_TYPE -> List.of(DATA_KINDS, POLY_KINDS);
      case AUTO_DERIVE_TYPEABLE -> List.of(DERIVE_DATA_TYPEABLE);
      case JAVA_SCRIPT_FFI -> List.of(INTERRUPTIBLE_FFI);
      case TEMPLATE_HASKELL -> List.of(TEMPLATE_HASKELL_QUOTES);
      case STRICT -> List.of(STRICT_DATA);
      case UNBOXED_TUPLES -> List.of(UNBOXED_SUMS);
      case UNLIFTED_DATATYPES -> List.of(DATA_KINDS, STANDALONE_KIND_SIGNATURES);
      default -> List.of();
    };
  }

  /** The extensions that switching this one on switches off. */
  public List<Extension> excluded() {
    return switch (this) {
      case REBINDABLE_SYNTAX -> List.of(IMPLICIT_PRELUDE);
      case STANDALONE_KIND_SIGNATURES -> List.of(CUSKS);
      default -> List.of();
    };
  }

  private static ImmutableMap<String, Extension> indexByName() {
    ImmutableMap.Builder<String, Extension> names = ImmutableMap.builder();
    for (Extension extension : values()) {
      names.put(extension.ghcName, extension);
    }
    return names
        .put("GeneralisedNewtypeDeriving", GENERALIZED_NEWTYPE_DERIVING)
        .put("Rank2Types", RANK_N_TYPES)
        .put("PolymorphicComponents", RANK_N_TYPES)
        .put("PatternSignatures", SCOPED_TYPE_VARIABLES)
        .put("RecordPuns", NAMED_FIELD_PUNS)
        .put("DoRec", RECURSIVE_DO)
        .buildOrThrow();
  }
}
