package dev.thrush.report;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What the checking of terms can find wrong. */
public enum TypeCode implements Code {
  MISMATCH(83865),
  RIGID_VARIABLE(25897),
  KIND_MISMATCH(18872),
  INFINITE_TYPE(27958),
  ESCAPING_VARIABLE(46956),
  POLYMORPHIC_INSTANCE(91028),
  NO_INSTANCE(39999),
  OVERLAPPING_INSTANCES(43085),
  NOT_COERCIBLE(10283),
  UNBOUND_IMPLICIT_PARAMETER(91416),
  CUSTOM_TYPE_ERROR(64725),
  HOLE(88464),
  CONSTRUCTOR_ARITY(27346),
  TYPE_ARGUMENT(95781),
  TOO_MANY_TYPE_PATTERNS(1239),
  OVERLOADED_RESTRICTED_BINDING(16675),
  MISSING_STRICT_FIELD(95909),
  NO_COMMON_CONSTRUCTOR(14392),
  AMBIGUOUS_UPDATE(2256),
  ESCAPING_FIELD(55876),
  LAZY_EXISTENTIAL_PATTERN(87005),
  ARROW_EXISTENTIAL_PATTERN(64525),
  LAZY_UNLIFTED_PATTERN(17879),
  TOP_LEVEL_UNLIFTED(48099),
  RECURSIVE_UNLIFTED(94185),
  POLYMORPHIC_UNLIFTED(20036),
  UNFIXED_REPRESENTATION(55287),
  BAD_TAG_TO_ENUM(8522),
  UNIDIRECTIONAL_SYNONYM(16444),
  NOT_INVERTIBLE(69317),
  SYNONYM_ARITY(18365),
  PARTIAL_SIGNATURE(94185),
  STATIC_NOT_CLOSED(88431),
  NOT_A_COMMAND(0),
  NOT_IN_SCOPE(88464),
  ILLEGAL_TYPE_TERM(35499);

  private static final Set<TypeCode> UNSOLVED = EnumSet.range(MISMATCH, HOLE);

  private final int number;

  TypeCode(int number) {
    this.number = number;
  }

  /** Whether {@code -fdefer-type-errors} makes this a warning. */
  public boolean isDeferrable() {
    return UNSOLVED.contains(this);
  }

  @Override
  public String id() {
    return number == 0 ? name().toLowerCase(Locale.ROOT).replace('_', '-') : Code.ghc(number);
  }
}
