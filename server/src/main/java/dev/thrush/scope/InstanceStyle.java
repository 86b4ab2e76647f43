package dev.thrush.scope;

import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;

/** The warnings about instances that need names alone: orphans, and methods defined backwards. */
final class InstanceStyle {
  private final Renamer renamer;

  InstanceStyle(Renamer renamer) {
    this.renamer = renamer;
  }

  void check(Declaration declaration) {
    if (declaration instanceof Declaration.Instance instance) {
      checkOrphan(instance.type());
      for (Declaration member : instance.members().declarations()) {
        if (member instanceof Declaration.FunctionBinding method) {
          checkCanonical(method);
        }
      }
    } else if (declaration instanceof Declaration.StandaloneDeriving deriving) {
      deriving.clause().classes().forEach(this::checkOrphan);
    }
  }

  private void checkOrphan(TypeSyntax type) {
    TypeSyntax head = TypeHeads.inside(type);
    if (!mayBeAtHome(head)) {
      String message =
          "this instance is an orphan: the module defines neither its class nor any of its types";
      renamer.report(WarningFlag.ORPHANS, type.span(), message);
    }
  }

  /** What is unknown may be one of the module's own types. */
  private boolean mayBeAtHome(Node node) {
    if (node instanceof TypeSyntax.Constructor constructor) {
      Name name = renamer.facts.names.get(constructor.name());
      return name == null || name.module().equals(renamer.scope.module());
    }
    if (node instanceof TypeSyntax.Spliced || node instanceof TypeSyntax.Invalid) {
      return true;
    }
    for (Node child : Children.of(node)) {
      if (mayBeAtHome(child)) {
        return true;
      }
    }
    return false;
  }

  /** The superclass's method is the one to define, and the subclass's may only repeat it. */
  private void checkCanonical(Declaration.FunctionBinding method) {
    String defined = standardName(method.name());
    switch (defined) {
      case "return" -> requireAlias(method, "pure", WarningFlag.NONCANONICAL_MONAD_INSTANCES);
      case ">>" -> requireAlias(method, "*>", WarningFlag.NONCANONICAL_MONAD_INSTANCES);
      case "mappend" -> requireAlias(method, "<>", WarningFlag.NONCANONICAL_MONOID_INSTANCES);
      case "pure" -> rejectAlias(method, "return", WarningFlag.NONCANONICAL_MONAD_INSTANCES);
      case "*>" -> rejectAlias(method, ">>", WarningFlag.NONCANONICAL_MONAD_INSTANCES);
      case "<>" -> rejectAlias(method, "mappend", WarningFlag.NONCANONICAL_MONOID_INSTANCES);
      default -> {}
    }
  }

  private void requireAlias(Declaration.FunctionBinding method, String original, WarningFlag flag) {
    if (!aliasOf(method).equals(original)) {
      String message =
          "%s should be left to its default; put this definition in %s"
              .formatted(Words.code(method.name()), Words.code(original));
      renamer.report(flag, method.name().span(), message);
    }
  }

  private void rejectAlias(Declaration.FunctionBinding method, String derived, WarningFlag flag) {
    if (aliasOf(method).equals(derived)) {
      String message =
          "%s is defined by %s, whose default is defined by it; put the real definition here"
              .formatted(Words.code(method.name()), Words.code(derived));
      renamer.report(flag, method.name().span(), message);
    }
  }

  /** The standard name that is a method's whole definition, or the empty string. */
  private String aliasOf(Declaration.FunctionBinding method) {
    Match equation = method.equations().getFirst();
    GuardedBody body = equation.rightHandSide().bodies().getFirst();
    return equation.patterns().isEmpty()
            && body.guards().isEmpty()
            && body.body() instanceof Expression.Variable variable
        ? standardName(variable.name())
        : "";
  }

  private String standardName(Identifier identifier) {
    Name name = renamer.facts.names.get(identifier);
    return name != null && name.module().equals(ModuleId.base("GHC.Base")) ? name.text() : "";
  }
}
