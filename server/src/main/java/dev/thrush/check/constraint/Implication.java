package dev.thrush.check.constraint;

import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scope of constraints: for all the skolems, the givens imply the goals and the nested scopes
 * (Vytiniotis et al., "OutsideIn(X)", 2011). The solver removes what it proves.
 */
public final class Implication {
  private final @Nullable Implication parent;
  private final @Nullable Rigidity rigidity;
  private final int level;
  private final List<TypeVariable> skolems = new ArrayList<>();
  private final List<Type> givens = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();
  private final List<Implication> nested = new ArrayList<>();

  /** The outermost scope of a task. */
  public Implication() {
    this.parent = null;
    this.rigidity = null;
    this.level = 0;
  }

  /** A scope one level deeper than its parent, which does not hold it until it is added. */
  public Implication(Implication parent, @Nullable Rigidity rigidity) {
    this.parent = parent;
    this.rigidity = rigidity;
    this.level = parent.level + 1;
  }

  public @Nullable Implication parent() {
    return parent;
  }

  public @Nullable Rigidity rigidity() {
    return rigidity;
  }

  public int level() {
    return level;
  }

  public List<TypeVariable> skolems() {
    return skolems;
  }

  public List<Type> givens() {
    return givens;
  }

  public List<Goal> goals() {
    return goals;
  }

  public List<Implication> nested() {
    return nested;
  }

  public boolean isSolved() {
    return goals.isEmpty() && nested.isEmpty();
  }

  /** The givens of this scope and of those around it, outermost first. */
  public List<Type> allGivens() {
    List<Type> all = List.of();
    for (Implication scope = this; scope != null; scope = scope.parent) {
      if (!scope.givens.isEmpty()) {
        List<Type> more = new ArrayList<>(scope.givens);
        more.addAll(all);
        all = more;
      }
    }
    return all;
  }
}
