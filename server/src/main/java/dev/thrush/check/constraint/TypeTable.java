package dev.thrush.check.constraint;

import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The types found inside one task's declarations. Patterns, scrutinees and matches are always
 * recorded, since coverage needs them; the rest only in a {@link Extent#FULL} table. An operator
 * chain has its type under both the parsed node and the associated ones.
 */
public final class TypeTable {
  /** A table that holds nothing. */
  public static final TypeTable EMPTY = new TypeTable(Extent.MATCHES);

  private final Extent extent;
  private final IdentityHashMap<Node, Type> types = new IdentityHashMap<>(8);
  private final IdentityHashMap<Node, MatchTypes> matches = new IdentityHashMap<>(4);
  private final Map<Name, Type> binders = new HashMap<>();

  /** How much a table records. */
  public enum Extent {
    MATCHES,
    FULL
  }

  /** The types of the values that some equations match, and the constraints known around them. */
  public record MatchTypes(List<Type> parameters, List<Type> givens) {}

  public TypeTable(Extent extent) {
    this.extent = extent;
  }

  public boolean isFull() {
    return extent == Extent.FULL;
  }

  /**
   * The type of an expression or pattern where it stands, or the kind of a {@link TypeSyntax}. For
   * a variable it is the instance used here; for a hole or a name that is not in scope, the type
   * that its context expects.
   */
  public @Nullable Type typeOf(Node node) {
    Type type = types.get(node);
    return type == null ? null : Substitution.zonk(type);
  }

  /** The type of a local variable or of a method in an instance, or the kind of a type variable. */
  public @Nullable Type typeOf(Name binder) {
    Type type = binders.get(binder);
    return type == null ? null : Substitution.zonk(type);
  }

  /**
   * The types at a function or pattern binding, case, lambda, lambda-case or multi-way if. They may
   * hold solved metavariables.
   */
  public @Nullable MatchTypes matchAt(Node owner) {
    return matches.get(owner);
  }

  /** As {@link #typeOf(Node)}, with its metavariables still in place. */
  public @Nullable Type rawTypeOf(Node node) {
    return types.get(node);
  }

  /** Takes over all that another table records. */
  public void addAll(TypeTable other) {
    types.putAll(other.types);
    matches.putAll(other.matches);
    binders.putAll(other.binders);
  }

  public void noteUnlessKnown(Node node, Type type) {
    types.putIfAbsent(node, type);
  }

  /** Records a type that coverage needs. */
  public void keep(Node node, Type type) {
    types.put(node, type);
  }

  /** Records a type that only the editor's features need. */
  public void note(Node node, Type type) {
    if (isFull()) {
      types.put(node, type);
    }
  }

  public void note(Name binder, Type type) {
    if (isFull()) {
      binders.put(binder, type);
    }
  }

  public void keepMatch(Node owner, MatchTypes matchTypes) {
    matches.put(owner, matchTypes);
  }
}
