package dev.thrush.report;

import java.util.Locale;

/**
 * A warning, under the flag that GHC gives it (GHC user's guide, "Warnings and sanity-checking").
 */
public enum WarningFlag implements Code {
  DEFERRED_OUT_OF_SCOPE_VARIABLES(88464, Level.DEFAULT),
  DEFERRED_TYPE_ERRORS(83865, Level.DEFAULT),

  DEPRECATED_FLAGS(53692, Level.DEFAULT),
  DEPRECATIONS(68441, Level.DEFAULT),
  DUPLICATE_EXPORTS(47854, Level.DEFAULT),
  EMPTY_ENUMERATIONS(10190, Level.DEFAULT),
  INACCESSIBLE_CODE(40564, Level.DEFAULT),
  MISSING_FIELDS(20125, Level.DEFAULT),
  MISSING_METHODS(6201, Level.DEFAULT),
  NONCANONICAL_MONAD_INSTANCES(22705, Level.DEFAULT),
  NONCANONICAL_MONOID_INSTANCES(50928, Level.DEFAULT),
  OVERFLOWED_LITERALS(97441, Level.DEFAULT),
  OVERLAPPING_PATTERNS(53633, Level.DEFAULT),
  PARTIAL_TYPE_SIGNATURES(60661, Level.DEFAULT),
  TABS(94817, Level.DEFAULT),
  UNRECOGNISED_PRAGMAS(42044, Level.DEFAULT),
  MISPLACED_PRAGMAS(28007, Level.DEFAULT),
  TYPED_HOLES(88464, Level.DEFAULT),
  TYPE_EQUALITY_REQUIRES_OPERATORS(58520, Level.DEFAULT),

  DODGY_EXPORTS(75356, Level.EXTRA),
  DODGY_IMPORTS(99623, Level.EXTRA),
  INCOMPLETE_PATTERNS(62161, Level.EXTRA),
  UNUSED_FORALLS(40910, Level.EXTRA),
  UNUSED_IMPORTS(66111, Level.EXTRA),
  UNUSED_LOCAL_BINDS(40910, Level.EXTRA),
  UNUSED_MATCHES(40910, Level.EXTRA),
  UNUSED_PATTERN_BINDS(61367, Level.EXTRA),
  UNUSED_TOP_BINDS(40910, Level.EXTRA),

  UNUSED_TYPE_PATTERNS(40910, Level.EVERYTHING),
  INCOMPLETE_UNI_PATTERNS(62161, Level.ALL),
  MISSING_PATTERN_SYNONYM_SIGNATURES(38417, Level.ALL),
  MISSING_SIGNATURES(38417, Level.ALL),
  NAME_SHADOWING(63397, Level.ALL),
  ORPHANS(90177, Level.ALL),
  REDUNDANT_RECORD_WILDCARDS(15932, Level.ALL),
  STAR_IS_TYPE(39567, Level.ALL),
  TYPE_DEFAULTS(18042, Level.ALL),
  UNUSED_DO_BIND(81995, Level.ALL),
  UNUSED_RECORD_WILDCARDS(83475, Level.ALL),
  WRONG_DO_BIND(8838, Level.ALL),
  /** Listed under {@code -Wall}, but GHC 9.6.6 never gives it. */
  INCOMPLETE_RECORD_UPDATES(62161, Level.EVERYTHING),
  MISSING_EXPORT_LISTS(85401, Level.EVERYTHING),
  MISSING_IMPORT_LISTS(77037, Level.EVERYTHING);

  private final int number;
  private final Level level;

  /** The nested groups of warnings: each holds those before it. */
  public enum Level {
    DEFAULT,
    EXTRA,
    ALL,
    EVERYTHING
  }

  WarningFlag(int number, Level level) {
    this.number = number;
    this.level = level;
  }

  @Override
  public String id() {
    return Code.ghc(number);
  }

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }

  /** The flag without its {@code -W}, as {@code unused-imports}. */
  public String flag() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The smallest group that holds the warning. */
  public Level level() {
    return level;
  }

  /** Whether the warning stands on code that could be left out, which editors dim. */
  public boolean marksUnnecessaryCode() {
    return this == OVERLAPPING_PATTERNS || (name().startsWith("UNUSED_") && this != UNUSED_DO_BIND);
  }
}
