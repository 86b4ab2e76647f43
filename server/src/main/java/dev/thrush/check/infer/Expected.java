package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.types.Builtins;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a place knows of the type of the term in it: the type itself, or a hole to fill. */
final class Expected {
  private final Cell cell;
  private final Expectation why;
  private final List<TypeVariable> skolems;

  /** Unlike a metavariable, a hole may be filled with a type of higher rank. */
  private static final class Cell {
    final int level;
    final boolean inferred;
    @Nullable Type type;

    Cell(int level, @Nullable Type type) {
      this.level = level;
      this.inferred = type == null;
      this.type = type;
    }
  }

  private Expected(Cell cell, Expectation why, List<TypeVariable> skolems) {
    this.cell = cell;
    this.why = why;
    this.skolems = skolems;
  }

  static Expected of(Type type, Expectation why) {
    return new Expected(new Cell(0, type), why, List.of());
  }

  static Expected hole(Session session) {
    return new Expected(new Cell(session.level(), null), Expectation.NONE, List.of());
  }

  /** The same type or hole, for another reason. */
  Expected because(Expectation reason) {
    return new Expected(cell, reason, List.of());
  }

  /** The same, with the variables that {@code @a} parameters may name. */
  Expected under(List<TypeVariable> specified) {
    return new Expected(cell, why, specified);
  }

  Expectation why() {
    return why;
  }

  List<TypeVariable> skolems() {
    return skolems;
  }

  /** The type that is pushed in; absent while one is being inferred. */
  @Nullable Type given() {
    return cell.inferred ? null : cell.type;
  }

  boolean isEmpty() {
    return cell.type == null;
  }

  /** Whether nothing is known yet, so that the first of several branches will decide. */
  boolean isUndecided() {
    return cell.type == null || Types.resolve(cell.type) instanceof MetaVariable;
  }

  /** The type; an empty hole is filled with a metavariable. */
  Type type() {
    if (cell.type == null) {
      cell.type = new MetaVariable("a", MetaVariable.Flavour.MONOTYPE, Builtins.OPEN, cell.level);
    }
    return cell.type;
  }

  /** Gives the place a term of this type, which has no outer quantifier. */
  void meet(Session session, Type actual, Origin origin) {
    if (cell.type == null && cell.level == session.level()) {
      cell.type = actual;
    } else {
      Subsumption.checkInstantiated(session, actual, type(), origin);
    }
  }
}
