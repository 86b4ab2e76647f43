package dev.thrush.ide.fix;

import dev.thrush.check.constraint.Failure;
import dev.thrush.ide.Document;
import dev.thrush.ide.NodePath;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Mistakes in patterns and in the parameters of equations. */
record PatternRules(Mistake mistake, Proposals proposals) {
  private static final int MOST_MISSING = 6;

  void propose() {
    if (mistake.detail() instanceof ScopeDetail.Duplicate duplicate
        && duplicate.namespace() == Namespace.VARIABLE) {
      compareInGuard(duplicate);
    }
    Declaration.FunctionBinding function =
        mistake.path().innermost(Declaration.FunctionBinding.class);
    if (function != null) {
      evenOut(function);
    }
    Pattern pattern = mistake.path().innermost(Pattern.class);
    while (pattern instanceof Pattern.Parenthesized parenthesized) {
      pattern = parenthesized.inner();
    }
    if (pattern != null) {
      reshape(pattern);
    }
    for (Node owner : mistake.path().nodes()) {
      if (owner instanceof Match match) {
        regroup(match.patterns());
      } else if (owner instanceof Expression.Lambda lambda) {
        regroup(lambda.parameters());
      }
    }
    if (mistake.isSyntactic()) {
      fieldAsFunction();
    }
  }

  /** A variable that occurs twice in a pattern does not test for equality, but a guard does. */
  private void compareInGuard(ScopeDetail.Duplicate duplicate) {
    Document document = mistake.document();
    Identifier second = duplicate.second();
    NodePath path = document.pathTo(document.range(second));
    Match match = path.innermost(Match.class);
    if (match == null
        || !(path.parentOf(second) instanceof Pattern.Variable)
        || match.patterns().isEmpty()) {
      return;
    }
    boolean definesEquality = match.name() != null && match.name().text().equals("==");
    if (!definesEquality) {
      Fix fix = comparedInGuard(mistake, match, second);
      proposals.add(Cost.SLIP + 4, fix.title(), fix.edits());
    }
  }

  /** Renames a pattern's variable, and compares it with the one of its old name. */
  static Fix comparedInGuard(Mistake mistake, Match match, Identifier variable) {
    String test = variable.text() + " == " + variable.text() + "'";
    List<TextEdit> edits = new ArrayList<>(List.of(mistake.after(variable, "'")));
    for (GuardedBody body : match.rightHandSide().bodies()) {
      edits.add(
          body.guards().isEmpty()
              ? mistake.after(match.patterns().getLast(), " | " + test)
              : mistake.before(body.guards().getFirst(), test + ", "));
    }
    return new Fix("Test `" + test + "` in a guard: a pattern cannot compare two values", edits);
  }

  /** Gives an equation the parameters that its neighbours have and it lacks. */
  private void evenOut(Declaration.FunctionBinding function) {
    List<Match> equations = function.equations();
    Match longest =
        Collections.max(equations, Comparator.comparingInt(equation -> equation.patterns().size()));
    for (Match equation : equations) {
      Identifier name = equation.name();
      if (name == null
          || equation.infix()
          || equation.patterns().size() + 1 != longest.patterns().size()) {
        continue;
      }
      for (int position = 0; position < longest.patterns().size(); position++) {
        Node previous = position == 0 ? name : equation.patterns().get(position - 1);
        String title =
            "Add a parameter on line "
                + mistake.lineNumber(mistake.document().range(equation).start())
                + ": all equations take the same number";
        if (longest.patterns().get(position) instanceof Pattern.Variable variable) {
          proposals.add(
              Cost.RECOGNISED, title, mistake.after(previous, " " + mistake.source(variable)));
        }
        proposals.add(Cost.SLIP, title, mistake.after(previous, " _"));
      }
    }
  }

  private void reshape(Pattern pattern) {
    if (pattern instanceof Pattern.Annotated annotated) {
      var annotation =
          new TextRange(
              mistake.document().range(annotated.inner()).end(),
              mistake.document().range(annotated).end());
      proposals.add(
          Cost.GUESS + 6,
          "Remove the signature from the pattern: it cannot narrow the type",
          new TextEdit(annotation, ""));
    }
    if (!(pattern instanceof Pattern.Constructor constructor)) {
      return;
    }
    Name name = mistake.document().nameOf(constructor.name());
    if (name == null
        || !(mistake.document().entity(name) instanceof Entity.DataConstructor entity)) {
      return;
    }
    List<Pattern> arguments = constructor.arguments();
    int missing = entity.fields().size() - arguments.size();
    if (missing > 0 && missing <= MOST_MISSING) {
      String title = "Add `_` for each field of `" + name.text() + "` that the pattern lacks";
      String blanks = " _".repeat(missing);
      proposals.add(Cost.SLIP + 6, title, mistake.after(pattern, blanks));
      proposals.add(
          Cost.SLIP + 7, title, mistake.before(pattern, "("), mistake.after(pattern, blanks + ")"));
      arguments.forEach(argument ->
          proposals.add(Cost.SLIP + 8, title, mistake.before(argument, "_ ".repeat(missing))));
    } else if (missing == -1) {
      for (Pattern argument : arguments.reversed()) {
        proposals.add(
            Cost.GUESS,
            "Remove " + mistake.quoted(argument) + ": `" + name.text() + "` has no field for it",
            mistake.remove(argument));
      }
    }
    regroup(arguments);
  }

  private void regroup(List<Pattern> parameters) {
    for (Pattern parameter : parameters) {
      if (parameter instanceof Pattern.Tuple tuple) {
        String separate =
            tuple.elements().stream().map(this::atomic).collect(Collectors.joining(" "));
        proposals.add(
            Cost.SLIP,
            "Write " + Mistake.quoted(separate) + ": the arguments come one by one, not as a tuple",
            mistake.replace(tuple, separate));
      }
    }
    if (parameters.size() > 1) {
      String tuple =
          parameters.stream().map(mistake::source).collect(Collectors.joining(", ", "(", ")"));
      TextRange all =
          mistake.document().range(parameters.getFirst().span().to(parameters.getLast().span()));
      proposals.add(
          Cost.SLIP + 2,
          "Write " + Mistake.quoted(tuple) + ": the arguments come as one tuple",
          new TextEdit(all, tuple));
    }
    if (!parameters.isEmpty() && mistake.detail() instanceof Failure) {
      proposals.add(
          Cost.GUESS + 4,
          "Add a parameter `_` for the argument that is not used",
          mistake.after(parameters.getLast(), " _"));
      proposals.add(
          Cost.GUESS + 5,
          "Add a parameter `_` for the argument that is not used",
          mistake.before(parameters.getFirst(), "_ "));
    }
  }

  /** In {@code R {f x = e}} the parameters belong to a lambda. */
  private void fieldAsFunction() {
    int start = mistake.range().start();
    List<Token> rest =
        mistake.document().lexemes(new TextRange(start, mistake.margins().lineEnd(start))).stream()
            .filter(token -> token.range().start() >= start)
            .toList();
    List<Token> parameters =
        rest.stream().takeWhile(token -> token.kind() == TokenKind.VARIABLE).toList();
    if (!parameters.isEmpty()
        && parameters.size() < rest.size()
        && rest.get(parameters.size()).kind() == TokenKind.EQUALS) {
      proposals.add(
          Cost.SLIP,
          "Move the parameters into a lambda: a field is set to a value",
          TextEdit.insertion(start, "= \\"),
          new TextEdit(rest.get(parameters.size()).range(), "->"));
    }
  }

  private String atomic(Pattern pattern) {
    String source = mistake.source(pattern);
    return source.contains(" ") && "([".indexOf(source.charAt(0)) < 0 ? "(" + source + ")" : source;
  }
}
