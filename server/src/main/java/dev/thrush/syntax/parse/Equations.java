package dev.thrush.syntax.parse;

import static java.util.Objects.requireNonNull;

import dev.thrush.source.Span;
import dev.thrush.syntax.lex.Characters;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the adjacent equations of one function, including those whose left side is broken. */
public final class Equations {
  private Equations() {}

  /** The function that a declaration may be the first of several equations of. */
  public static @Nullable String opens(Declaration declaration) {
    if (declaration instanceof Declaration.FunctionBinding function
        && function.equations().getFirst().patterns().isEmpty()) {
      return null;
    }
    return nameOf(declaration);
  }

  /** The function that a declaration is, or seems meant to be, an equation of. */
  public static @Nullable String nameOf(Declaration declaration) {
    if (declaration instanceof Declaration.FunctionBinding function) {
      return function.name().text();
    }
    return declaration instanceof Declaration.Invalid invalid
            && invalid.names().size() == 1
            && !Characters.isUpper(invalid.names().getFirst().text().codePointAt(0))
        ? invalid.names().getFirst().text()
        : null;
  }

  /** One declaration for a run of equations that have the same {@link #nameOf name}. */
  public static Declaration join(List<Declaration> run) {
    if (run.size() == 1) {
      return run.getFirst();
    }
    Span span = run.getFirst().span().to(run.getLast().span());
    Declaration.FunctionBinding model = null;
    for (Declaration declaration : run) {
      if (model == null && declaration instanceof Declaration.FunctionBinding function) {
        model = function;
      }
    }
    if (model == null) {
      List<Expression> parts =
          run.stream()
              .flatMap(invalid -> ((Declaration.Invalid) invalid).parts().stream())
              .toList();
      return new Declaration.Invalid(((Declaration.Invalid) run.getFirst()).names(), parts, span);
    }
    List<Match> equations = new ArrayList<>(run.size());
    for (Declaration declaration : run) {
      equations.add(
          declaration instanceof Declaration.FunctionBinding function
              ? function.equations().getFirst()
              : broken(
                  (Declaration.Invalid) declaration,
                  model.equations().getFirst().patterns().size()));
    }
    return new Declaration.FunctionBinding(
        requireNonNull(equations.getFirst().name()), List.copyOf(equations), span);
  }

  static List<Declaration> joinAll(List<Declaration> declarations) {
    List<Declaration> joined = new ArrayList<>(declarations.size());
    int start = 0;
    while (start < declarations.size()) {
      String name = opens(declarations.get(start));
      int end = start + 1;
      while (name != null
          && end < declarations.size()
          && name.equals(nameOf(declarations.get(end)))) {
        end++;
      }
      joined.add(join(declarations.subList(start, end)));
      start = end;
    }
    return List.copyOf(joined);
  }

  private static Match broken(Declaration.Invalid invalid, int arity) {
    Span span = invalid.span();
    List<Pattern> patterns = new ArrayList<>();
    for (int index = 0; index < arity; index++) {
      patterns.add(new Pattern.Invalid(List.of(), span.atStart()));
    }
    GuardedBody body =
        new GuardedBody(List.of(), new Expression.Invalid(invalid.parts(), span), span);
    return new Match(
        invalid.names().getFirst(),
        false,
        List.copyOf(patterns),
        new RightHandSide(List.of(body), new Bindings(List.of(), span.atEnd()), span),
        span);
  }
}
