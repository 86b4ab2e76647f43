package dev.thrush.check.constraint;

import dev.thrush.report.Detail;
import dev.thrush.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constraint that the solver could not meet. It is also the detail of its diagnostic. */
public sealed interface Failure extends Detail {
  Origin origin();

  /**
   * Two types that are not equal.
   *
   * @param actualPart with {@code expectedPart}, the place inside the whole types, or inside their
   *     kinds, where they differ
   * @param predicate the constraint that asked for the equality, if no two terms met directly
   */
  record Mismatch(
      Origin origin,
      Type actual,
      Type expected,
      Type actualPart,
      Type expectedPart,
      Clash clash,
      @Nullable Type predicate)
      implements Failure {}

  /**
   * A constraint that nothing provides.
   *
   * @param root the constraint first asked for, from which instances led to this one
   * @param givens the constraints known at that place
   */
  record Unsolved(Origin origin, Type predicate, Type root, List<Type> givens, Lack lack)
      implements Failure {}

  /** How two types differ. */
  enum Clash {
    DIFFERENT,
    /** The parts are kinds. */
    KINDS,
    /** One part is a variable that stands for any type. */
    RIGID,
    INFINITE,
    /** A variable would leave the scope that binds it. */
    ESCAPE,
    /** The type would have to be decided inside a match that refines types. */
    UNTOUCHABLE,
    /** A metavariable would have to stand for a quantified type. */
    POLYMORPHIC,
    /** One part is a type family that does not reduce. */
    FAMILY
  }

  /** Why a constraint is not met. */
  enum Lack {
    NO_INSTANCE,
    AMBIGUOUS,
    OVERLAP
  }
}
