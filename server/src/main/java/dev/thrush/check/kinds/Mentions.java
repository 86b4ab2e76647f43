package dev.thrush.check.kinds;

import dev.thrush.scope.Resolution;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.LinkedHashSet;
import java.util.Set;

/** Searches of written types. */
public final class Mentions {
  private Mentions() {}

  /** The type variables that occur in a node, left to right. */
  public static Set<Name> variables(Resolution resolution, Node node) {
    Set<Name> found = new LinkedHashSet<>();
    collect(resolution, node, Namespace.TYPE_VARIABLE, found);
    return found;
  }

  /** The type constructors and classes that occur in a node, left to right. */
  public static Set<Name> constructors(Resolution resolution, Node node) {
    Set<Name> found = new LinkedHashSet<>();
    collect(resolution, node, Namespace.TYPE, found);
    return found;
  }

  /** The name that a type variable's binder introduces. */
  public static Name nameOf(Resolution resolution, VariableBinder binder) {
    Identifier identifier = binder.name();
    Name name = resolution.nameOf(identifier);
    return name != null
        ? name
        : Name.local(Namespace.TYPE_VARIABLE, identifier.text(), identifier.span());
  }

  private static void collect(
      Resolution resolution, Node node, Namespace namespace, Set<Name> found) {
    Identifier identifier =
        node instanceof TypeSyntax.Variable variable
            ? variable.name()
            : node instanceof TypeSyntax.Constructor constructor ? constructor.name() : null;
    if (identifier == null) {
      for (Node child : Children.of(node)) {
        collect(resolution, child, namespace, found);
      }
      return;
    }
    Name name = resolution.nameOf(identifier);
    if (name != null && name.namespace() == namespace) {
      found.add(name);
    }
  }
}
