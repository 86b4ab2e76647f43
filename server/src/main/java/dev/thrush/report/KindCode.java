package dev.thrush.report;

/** Errors in a written type: its kind, or a form that may not stand where it does. */
public enum KindCode implements Code {
  KIND_MISMATCH(83865),
  RIGID_KIND(25897),
  INFINITE_KIND(27958),
  ESCAPING_KIND(46956),
  POLYMORPHIC_KIND(91028),
  UNPROMOTABLE(88634),
  UNEXPECTED_KIND_ARGUMENT(20967),
  VARIABLES_OUT_OF_ORDER(97739),
  TOO_MANY_PARAMETERS(5989),
  ONE_VARIABLE_TWO_NAMES(17370),
  ILLEGAL_WILDCARD(65507),
  UNDETERMINED_KIND("undetermined-kind"),
  KIND_NEEDS_EXTENSION("kind-needs-extension"),
  NESTED_QUANTIFIER("nested-quantifier"),
  INFERRED_BINDER("inferred-binder"),
  ILLEGAL_POLYTYPE(91510),
  UNSATURATED("unsaturated-type"),
  UNBOXED_TYPE(19590),
  CONSTRAINT_IN_KIND(1259),
  LINEAR_KIND(13218),
  VISIBLE_FORALL(51580),
  QUANTIFIED_HEAD(2550),
  TUPLE_CONSTRAINT(77539),
  NON_VARIABLE_ARGUMENT(80003),
  ILLEGAL_IMPLICIT_PARAMETER(75863),
  AMBIGUOUS_CONSTRAINT(39999),
  AMBIGUOUS_FAMILY(83865),
  CUSTOM_TYPE_ERROR(47403);

  private final String id;

  KindCode(int number) {
    this(Code.ghc(number));
  }

  KindCode(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }
}
