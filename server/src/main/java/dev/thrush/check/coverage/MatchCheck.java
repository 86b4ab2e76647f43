package dev.thrush.check.coverage;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the rows of one match, and reports those that nothing reaches and what none covers. */
final class MatchCheck {
  /** The most paths that are kept apart; beyond that, what a row teaches is forgotten. */
  static final int PATHS = 300;

  /** How many rows back the cause of a redundant one is looked for. */
  private static final int NEARBY = 10;

  private final Coverage coverage;
  private final Node owner;
  private final List<Value> parameters;
  private final List<List<Pattern>> rows = new ArrayList<>();

  private List<Knowledge> uncovered;
  private @Nullable Boolean malformed;
  private boolean approximate;
  private boolean opaque;

  MatchCheck(Coverage coverage, Node owner, List<Value> parameters, List<Knowledge> context) {
    this.coverage = coverage;
    this.owner = owner;
    this.parameters = parameters;
    this.uncovered = context;
  }

  void row(List<Pattern> patterns, RightHandSide side, Span head) {
    rows.add(patterns);
    Flow flow = patterns(patterns);
    coverage.patterns().define(side.where());
    coverage.walk(side.where(), flow.paths());
    List<Knowledge> rest = bodies(side.bodies(), flow, head);
    List<Knowledge> next = flow.fallen();
    next.addAll(rest);
    uncovered = throttled(uncovered, next);
  }

  /** A row whose body is checked apart, as that of a pattern binding is. */
  void onlyPattern(Pattern pattern) {
    Flow flow = patterns(List.of(pattern));
    if (flow.paths().isEmpty()) {
      coverage.report(CoverageMessages.neverMatches(pattern.span()));
    }
    uncovered = throttled(uncovered, flow.fallen());
  }

  /** A row that matches a constructor, whatever its fields. */
  void onlyConstructor(Alternative constructor) {
    var flow = new Flow(coverage.oracle(), uncovered);
    flow.match(parameters.getFirst(), constructor);
    uncovered = flow.fallen();
  }

  /** A case with no alternative still evaluates its scrutinee. */
  void noRows() {
    var flow = new Flow(coverage.oracle(), uncovered);
    parameters.forEach(flow::force);
    uncovered = flow.paths();
  }

  void reportMissing(WarningFlag flag, Span place) {
    if (uncovered.isEmpty() || opaque || !coverage.isEnabled(flag)) {
      return;
    }
    if (approximate) {
      coverage.report(CoverageMessages.tooManyCases(flag, place));
      return;
    }
    var witnesses = new Witnesses(coverage.oracle(), owner);
    List<List<String>> cases = witnesses.of(parameters, uncovered);
    if (!cases.isEmpty()) {
      coverage.report(
          CoverageMessages.missing(
              flag, place, new MissingCases(owner, cases), witnesses.excludedLiterals()));
    }
  }

  private Flow patterns(List<Pattern> patterns) {
    var flow = new Flow(coverage.oracle(), uncovered);
    int next = 0;
    for (Pattern pattern : patterns) {
      if (pattern instanceof Pattern.TypeArgument) {
        continue;
      }
      if (next < parameters.size()) {
        coverage.patterns().pattern(pattern, parameters.get(next++), flow);
      } else {
        flow.unknown();
      }
    }
    for (Pattern.Lazy lazy : flow.lazyPatterns()) {
      coverage.lazyPattern(lazy, owner, flow.paths());
    }
    opaque |= flow.isOpaque() || next < parameters.size();
    return flow;
  }

  /** Whether a row has an error that name resolution reports, and that would mislead here. */
  private boolean isMalformed() {
    if (malformed == null) {
      malformed =
          rows.stream()
              .anyMatch(row -> row.size() != rows.getFirst().size() || repeatsVariable(row));
    }
    return malformed;
  }

  private static boolean repeatsVariable(List<Pattern> row) {
    Set<String> seen = new HashSet<>();
    return !row.stream()
        .flatMap(pattern -> Binders.of(pattern).stream())
        .allMatch(name -> seen.add(name.text()));
  }

  /** Points to an earlier variable that is spelt as a constructor, but for its first letter. */
  private Diagnostic withLowerCaseHint(Diagnostic warning) {
    for (List<Pattern> row :
        rows.subList(Math.max(0, rows.size() - NEARBY), Math.max(0, rows.size() - 1))) {
      for (int index = 0; index < Math.min(row.size(), parameters.size()); index++) {
        Type type = parameters.get(index).type();
        if (type == null || !(row.get(index) instanceof Pattern.Variable variable)) {
          continue;
        }
        for (Alternative constructor :
            requireNonNullElse(coverage.constructorsOf(type), List.<Alternative>of())) {
          if (constructor.arity() == 0
              && constructor.text().equalsIgnoreCase(variable.name().text())) {
            return CoverageMessages.lowerCaseConstructor(
                warning, variable.name(), constructor.text());
          }
        }
      }
    }
    return warning;
  }

  /** Gives the paths on which every guard fails. */
  private List<Knowledge> bodies(List<GuardedBody> bodies, Flow row, Span head) {
    List<Knowledge> rest = row.paths();
    boolean forces = row.mayDiverge();
    for (GuardedBody body : bodies) {
      var flow = new Flow(coverage.oracle(), rest);
      for (Statement guard : body.guards()) {
        coverage.patterns().guard(guard, flow);
      }
      opaque |= flow.isOpaque();
      for (Pattern.Lazy lazy : flow.lazyPatterns()) {
        coverage.lazyPattern(lazy, lazy, flow.paths());
      }
      if (flow.paths().isEmpty() && !isMeantAsUnreachable(body) && !isMalformed()) {
        List<Statement> guards = body.guards();
        Span place = guards.isEmpty() ? head : guards.getFirst().span().to(guards.getLast().span());
        coverage.report(
            forces || flow.mayDiverge()
                ? CoverageMessages.inaccessible(place, owner, body)
                : withLowerCaseHint(CoverageMessages.redundant(place, owner, body)));
      }
      forces = false;
      coverage.walk(body.body(), flow.paths());
      rest = throttled(rest, flow.fallen());
    }
    return rest;
  }

  /** See {@code GHC.Exts.considerAccessible}. */
  private static boolean isMeantAsUnreachable(GuardedBody body) {
    for (Statement guard : body.guards()) {
      if (guard instanceof Statement.Plain plain
          && plain.expression() instanceof Expression.Variable variable
          && variable.name().text().equals("considerAccessible")) {
        return true;
      }
    }
    return false;
  }

  private List<Knowledge> throttled(List<Knowledge> before, List<Knowledge> after) {
    if (after.size() <= PATHS || after.size() <= before.size()) {
      return after;
    }
    approximate = true;
    return before;
  }
}
