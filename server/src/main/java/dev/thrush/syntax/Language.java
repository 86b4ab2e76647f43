package dev.thrush.syntax;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An edition with extensions switched on and off. As in GHC, the switches apply in order and on top
 * of the edition, wherever the edition is named among them.
 */
public final class Language {
  public static final Language GHC2021 = of(Edition.GHC_2021);

  private final Edition edition;
  private final EnumSet<Extension> switchedOn;
  private final EnumSet<Extension> switchedOff;
  private final EnumSet<Extension> enabled;

  private Language(Edition edition, EnumSet<Extension> switchedOn, EnumSet<Extension> switchedOff) {
    this.edition = edition;
    this.switchedOn = switchedOn;
    this.switchedOff = switchedOff;
    enabled = edition.extensions();
    enabled.addAll(switchedOn);
    enabled.removeAll(switchedOff);
  }

  public static Language of(Edition edition) {
    return new Language(edition, EnumSet.noneOf(Extension.class), EnumSet.noneOf(Extension.class));
  }

  /** Whether a LANGUAGE pragma may hold this word: an edition, an extension or its negation. */
  public static boolean isKnown(String name) {
    return Edition.named(name) != null || Extension.named(name) != null || negated(name) != null;
  }

  public boolean has(Extension extension) {
    return enabled.contains(extension);
  }

  public Edition edition() {
    return edition;
  }

  public Set<Extension> extensions() {
    return Collections.unmodifiableSet(enabled);
  }

  public Language with(Edition newEdition) {
    return new Language(newEdition, switchedOn, switchedOff);
  }

  /** This language with an extension and all that it implies. */
  public Language with(Extension extension) {
    EnumSet<Extension> on = EnumSet.copyOf(switchedOn);
    EnumSet<Extension> off = EnumSet.copyOf(switchedOff);
    switchOn(extension, on, off);
    return new Language(edition, on, off);
  }

  /**
   * This language after a word of a LANGUAGE pragma; unchanged if the word is not {@link #isKnown
   * known}.
   */
  public Language with(String name) {
    Extension extension = Extension.named(name);
    if (extension != null) {
      return with(extension);
    }
    Edition named = Edition.named(name);
    if (named != null) {
      return with(named);
    }
    Extension negated = negated(name);
    return negated == null ? this : without(negated);
  }

  /** This language without an extension. What the extension implied stays on. */
  public Language without(Extension extension) {
    EnumSet<Extension> on = EnumSet.copyOf(switchedOn);
    EnumSet<Extension> off = EnumSet.copyOf(switchedOff);
    on.remove(extension);
    off.add(extension);
    return new Language(edition, on, off);
  }

  /** This language after those of GHC's command-line flags that choose a language. */
  public Language withFlags(List<String> flags) {
    Language language = this;
    for (String flag : flags) {
      language =
          flag.startsWith("-X") ? language.with(flag.substring(2)) : language.withOldFlag(flag);
    }
    return language;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Language language
        && edition == language.edition
        && switchedOn.equals(language.switchedOn)
        && switchedOff.equals(language.switchedOff);
  }

  @Override
  public int hashCode() {
    return enabled.hashCode();
  }

  @Override
  public String toString() {
    return edition.ghcName() + " with " + switchedOn + " without " + switchedOff;
  }

  private Language withOldFlag(String flag) {
    return switch (flag) {
      case "-cpp" -> with(Extension.CPP);
      case "-fth" -> with(Extension.TEMPLATE_HASKELL);
      case "-ffi", "-fffi" -> with(Extension.FOREIGN_FUNCTION_INTERFACE);
      case "-farrows" -> with(Extension.ARROWS);
      case "-fbang-patterns" -> with(Extension.BANG_PATTERNS);
      case "-fimplicit-params" -> with(Extension.IMPLICIT_PARAMS);
      case "-fscoped-type-variables" -> with(Extension.SCOPED_TYPE_VARIABLES);
      case "-fextended-default-rules" -> with(Extension.EXTENDED_DEFAULT_RULES);
      case "-fallow-overlapping-instances" -> with(Extension.OVERLAPPING_INSTANCES);
      case "-fallow-undecidable-instances" -> with(Extension.UNDECIDABLE_INSTANCES);
      case "-fallow-incoherent-instances" -> with(Extension.INCOHERENT_INSTANCES);
      case "-fno-implicit-prelude" -> without(Extension.IMPLICIT_PRELUDE);
      case "-fno-monomorphism-restriction" -> without(Extension.MONOMORPHISM_RESTRICTION);
      case "-fglasgow-exts" -> withGlasgowExtensions();
      default -> this;
    };
  }

  private Language withGlasgowExtensions() {
    Language language = this;
    for (Extension extension :
        List.of(
            Extension.CONSTRAINED_CLASS_METHODS,
            Extension.DERIVE_DATA_TYPEABLE,
            Extension.DERIVE_GENERIC,
            Extension.DERIVE_TRAVERSABLE,
            Extension.EMPTY_DATA_DECLS,
            Extension.EXISTENTIAL_QUANTIFICATION,
            Extension.FLEXIBLE_CONTEXTS,
            Extension.FLEXIBLE_INSTANCES,
            Extension.FOREIGN_FUNCTION_INTERFACE,
            Extension.FUNCTIONAL_DEPENDENCIES,
            Extension.GENERALIZED_NEWTYPE_DERIVING,
            Extension.IMPLICIT_PARAMS,
            Extension.INTERRUPTIBLE_FFI,
            Extension.KIND_SIGNATURES,
            Extension.LIBERAL_TYPE_SYNONYMS,
            Extension.MAGIC_HASH,
            Extension.PARALLEL_LIST_COMP,
            Extension.PATTERN_GUARDS,
            Extension.POSTFIX_OPERATORS,
            Extension.RANK_N_TYPES,
            Extension.RECURSIVE_DO,
            Extension.SCOPED_TYPE_VARIABLES,
            Extension.STANDALONE_DERIVING,
            Extension.TYPE_OPERATORS,
            Extension.UNBOXED_TUPLES,
            Extension.UNICODE_SYNTAX,
            Extension.UNLIFTED_FFI_TYPES)) {
      language = language.with(extension);
    }
    return language;
  }

  private static @Nullable Extension negated(String name) {
    return name.startsWith("No") ? Extension.named(name.substring(2)) : null;
  }

  private static void switchOn(Extension extension, Set<Extension> on, Set<Extension> off) {
    for (Extension implied : extension.implied()) {
      switchOn(implied, on, off);
    }
    for (Extension excluded : extension.excluded()) {
      on.remove(excluded);
      off.add(excluded);
    }
    on.add(extension);
    off.remove(extension);
  }
}
