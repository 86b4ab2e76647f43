package dev.thrush.ide.fix;

import dev.thrush.source.TextEdit;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.List;

/** Edits the constraints of a signature or an instance. */
final class Contexts {
  private Contexts() {}

  static List<TextEdit> adding(Mistake mistake, TypeSyntax type, String constraint) {
    if (type instanceof TypeSyntax.Forall forall) {
      return adding(mistake, forall.body(), constraint);
    }
    if (!(type instanceof TypeSyntax.Qualified qualified) || qualified.context().isEmpty()) {
      return List.of(mistake.before(type, constraint + " => "));
    }
    TypeSyntax first = qualified.context().getFirst();
    TypeSyntax last = qualified.context().getLast();
    if (first instanceof TypeSyntax.Parenthesized parenthesized && first == last) {
      return List.of(mistake.after(parenthesized.inner(), ", " + constraint));
    }
    return first.span().start() > qualified.span().start()
        ? List.of(mistake.after(last, ", " + constraint))
        : List.of(mistake.before(first, "("), mistake.after(last, ", " + constraint + ")"));
  }
}
