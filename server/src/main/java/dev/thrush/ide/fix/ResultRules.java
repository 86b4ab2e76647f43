package dev.thrush.ide.fix;

import dev.thrush.check.constraint.Failure;
import dev.thrush.ide.Call;
import dev.thrush.source.TextEdit;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.RightHandSide;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.List;

/** A function that gives {@code Nothing} in one case, and a plain value in the others. */
record ResultRules(Mistake mistake, Proposals proposals) {
  void propose() {
    Declaration.FunctionBinding function =
        mistake.path().innermost(Declaration.FunctionBinding.class);
    if (function == null
        || !(mistake.detail() instanceof Failure failure)
        || !new Clues(mistake.document().view().environment(), failure).involves("Maybe")) {
      return;
    }
    List<TextEdit> edits = new ArrayList<>();
    function
        .equations()
        .forEach(equation -> wrap(equation.rightHandSide(), function.name(), edits));
    proposals.add(
        Cost.RECOGNISED + 6,
        "Wrap each plain result of `" + function.name().text() + "` in `Just`",
        edits);
    Name name = mistake.document().nameOf(function.name());
    Declaration.Signature signature = name == null ? null : mistake.document().signatureOf(name);
    if (signature == null || edits.isEmpty()) {
      return;
    }
    TypeSyntax result = resultOf(signature.type());
    String written = mistake.source(result);
    boolean atomic =
        !written.contains(" ")
            || result instanceof TypeSyntax.ListOf
            || result instanceof TypeSyntax.Tuple
            || result instanceof TypeSyntax.Parenthesized;
    String optional = "Maybe " + (atomic ? written : "(" + written + ")");
    List<TextEdit> all = new ArrayList<>(edits);
    all.add(mistake.replace(result, optional));
    proposals.add(
        Cost.RECOGNISED + 8,
        "Make the result " + Mistake.quoted(optional) + ", and wrap the plain ones in `Just`",
        all);
  }

  private void wrap(RightHandSide side, Identifier function, List<TextEdit> edits) {
    side.bodies().forEach(body -> wrap(mistake.document().grouped(body.body()), function, edits));
  }

  private void wrap(Expression result, Identifier function, List<TextEdit> edits) {

    if (result instanceof Expression.If choice) {
      wrap(mistake.document().grouped(choice.whenTrue()), function, edits);
      wrap(mistake.document().grouped(choice.whenFalse()), function, edits);
    } else if (result instanceof Expression.Case choice) {
      choice
          .alternatives()
          .forEach(alternative -> wrap(alternative.rightHandSide(), function, edits));
    } else if (!givesMaybe(result, function)) {
      edits.addAll(new Suspect(result, null, 0).applying(mistake, "Just"));
    }
  }

  private boolean givesMaybe(Expression result, Identifier function) {
    String source = mistake.source(result);
    return source.equals("Nothing")
        || source.startsWith("Just ")
        || (Call.of(result).name() instanceof Identifier head
            && head.text().equals(function.text()));
  }

  private static TypeSyntax resultOf(TypeSyntax type) {
    if (type instanceof TypeSyntax.Arrow arrow) {
      return resultOf(arrow.result());
    }
    if (type instanceof TypeSyntax.Qualified qualified) {
      return resultOf(qualified.body());
    }
    return type instanceof TypeSyntax.Forall forall ? resultOf(forall.body()) : type;
  }
}
