package dev.thrush.scope;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the equations of functions and the alternatives of cases. */
final class Equations {
  private final Renamer renamer;

  /** The lists of equations that enclose the code being resolved, innermost first. */
  private final Deque<List<Match>> enclosing = new ArrayDeque<>();

  Equations(Renamer renamer) {
    this.renamer = renamer;
  }

  /**
   * Resolves a function's equations.
   *
   * @param name what they define, unless that is unknown
   * @param scoped the type variables that its signature brings into scope
   */
  void function(Identifier binder, @Nullable Name name, List<Match> equations, List<Name> scoped) {
    int mark = renamer.locals.mark();
    renamer.types.bindScoped(scoped);
    for (Match equation : equations) {
      Identifier written = equation.name();
      if (name != null && written != null && !written.span().equals(binder.span())) {
        renamer.record(written, name, Occurrence.Role.MENTION);
      } else if (name != null && written != null && written != binder) {
        renamer.facts.names.put(written, name);
        renamer.facts.roles.put(
            written, requireNonNullElse(renamer.facts.roles.get(binder), Occurrence.Role.BINDER));
      }
    }
    checkArities("the equations of " + Words.code(binder), equations);
    resolve(equations);
    renamer.locals.release(mark);
  }

  void alternatives(List<Match> alternatives) {
    checkArities("the alternatives of `\\cases`", alternatives);
    resolve(alternatives);
  }

  void rightHandSide(RightHandSide side) {
    int mark = renamer.locals.mark();
    renamer.bindings.resolve(side.where());
    renamer.probeFrom(side, side.bodies().getLast());
    bodies(side.bodies());
    renamer.locals.release(mark);
  }

  void bodies(List<GuardedBody> bodies) {
    for (int index = 0; index < bodies.size(); index++) {
      GuardedBody body = bodies.get(index);
      int mark = renamer.locals.mark();
      renamer.statements.resolveAll(body.guards());
      renamer.expressions.resolve(body.body());
      renamer.locals.release(mark);
    }
  }

  /** Explains a missing variable that the {@code where} of a neighbouring equation defines. */
  @Nullable Diagnostic inOtherWhere(Identifier name, UnresolvedNames.Place place) {
    if (place != UnresolvedNames.Place.VARIABLE || name.isQualified()) {
      return null;
    }
    for (List<Match> equations : enclosing) {
      Match user = null;
      Match owner = null;
      Identifier binder = null;
      for (Match equation : equations) {
        Identifier bound = boundIn(equation.rightHandSide().where(), name.text());
        if (equation.span().contains(name.span())) {
          user = equation;
        } else if (bound != null) {
          owner = equation;
          binder = bound;
        }
      }
      Identifier inBlock = user == null ? null : boundInBlock(user, name);
      if (inBlock != null) {
        String message =
            Words.code(name)
                + " is bound inside the `do` block, and a `where` sees only the parameters";
        return Diagnostic.of(ScopeCode.TERM_NOT_IN_SCOPE, name.span(), message)
            .withNote(
                "define this with `let` in the block, or pass "
                    + Words.code(name)
                    + " as an argument")
            .withRelated(inBlock.span(), "bound here");
      }
      if (user != null && owner != null && binder != null) {
        String noun = user.name() == null ? "alternative" : "equation";
        String message =
            "%s is defined in the `where` of another %s, and a `where` covers only one"
                .formatted(Words.code(name), noun);
        return Diagnostic.of(ScopeCode.TERM_NOT_IN_SCOPE, name.span(), message)
            .withRelated(binder.span(), "defined here")
            .withDetail(new ScopeDetail.OtherEquation(name, user, owner));
      }
    }
    return null;
  }

  private static @Nullable Identifier boundIn(Bindings bindings, String text) {
    for (Declaration declaration : bindings.declarations()) {
      for (Identifier binder : Binders.of(declaration)) {
        if (binder.text().equals(text)) {
          return binder;
        }
      }
    }
    return null;
  }

  private void resolve(List<Match> equations) {
    enclosing.push(equations);
    for (int index = 0; index < equations.size(); index++) {
      Match equation = equations.get(index);
      int mark = renamer.locals.mark();
      int reported = renamer.facts.diagnostics.size();
      renamer.patterns.match(equation.patterns());
      if (index + 1 < equations.size() && renamer.facts.diagnostics.size() > reported) {
        explainComparison(equation, reported);
      }
      if (equation.infix()) {
        renamer.fixities.checkInfixEquation(equation);
      }
      rightHandSide(equation.rightHandSide());
      renamer.locals.release(mark);
    }
    enclosing.pop();
  }

  /** A row of variables that is not the last, one of which hides a name, was meant to compare. */
  private void explainComparison(Match row, int reported) {
    if (!row.rightHandSide().bodies().getFirst().guards().isEmpty()
        || !row.patterns().stream()
            .allMatch(it -> it instanceof Pattern.Variable || it instanceof Pattern.Wildcard)) {
      return;
    }
    List<Diagnostic> fresh =
        renamer.facts.diagnostics.subList(reported, renamer.facts.diagnostics.size());
    for (Pattern pattern : row.patterns()) {
      if (pattern instanceof Pattern.Variable variable) {
        Identifier name = variable.name();
        String note = LocalBinders.comparisonNote(name);
        fresh.replaceAll(diagnostic ->
            diagnostic.code() == WarningFlag.NAME_SHADOWING && diagnostic.span().equals(name.span())
                ? diagnostic.withNote(note).withDetail(new ScopeDetail.EqualityTest(name, row))
                : diagnostic);
      }
    }
  }

  private void checkArities(String subject, List<Match> equations) {
    for (int index = 1; index < equations.size(); index++) {
      Match first = equations.getFirst();
      Match other = equations.get(index);
      if (arityOf(other) != arityOf(first)) {
        String message =
            "%s must all have the same number of arguments, but the first has %d and this one has %d"
                .formatted(subject, arityOf(first), arityOf(other));
        renamer.report(
            Diagnostic.of(ScopeCode.DIFFERENT_ARITIES, leftSide(other), message)
                .withRelated(
                    leftSide(first), "this one has " + Words.count(arityOf(first), "argument"))
                .withDetail(new ScopeDetail.DifferentArities(first, other)));
        return;
      }
    }
  }

  private static Span leftSide(Match equation) {
    return equation.patterns().isEmpty()
        ? equation.span().to(equation.rightHandSide().span().atStart())
        : equation.span().to(equation.patterns().getLast().span());
  }

  private static int arityOf(Match equation) {
    int arity = 0;
    for (int index = 0; index < equation.patterns().size(); index++) {
      arity += equation.patterns().get(index) instanceof Pattern.TypeArgument ? 0 : 1;
    }
    return arity;
  }

  /** The binder in an equation's own do block of a name that its where uses. */
  private static @Nullable Identifier boundInBlock(Match equation, Identifier name) {
    RightHandSide side = equation.rightHandSide();
    if (!side.where().span().contains(name.span())
        || !(side.bodies().getFirst().body() instanceof Expression.Do block)) {
      return null;
    }
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Bind bind) {
        for (Identifier binder : Binders.of(bind.pattern())) {
          if (binder.text().equals(name.text())) {
            return binder;
          }
        }
      } else if (statement instanceof Statement.Let let
          && boundIn(let.bindings(), name.text()) instanceof Identifier binder) {
        return binder;
      }
    }
    return null;
  }
}
