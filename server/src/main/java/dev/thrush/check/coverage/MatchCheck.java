package dev.thrush.check.coverage;

import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import dev.thrush.syntax.tree.Statement;
import java.util.List;

/** Runs the rows of one match, and reports those that nothing reaches and what none covers. */
final class MatchCheck {
  /** The most paths that are kept apart; beyond that, what a row teaches is forgotten. */
  static final int PATHS = 300;

  private final Coverage coverage;
  private final Node owner;
  private final List<Value> parameters;
  private List<Knowledge> uncovered;
  private boolean approximate;
  private boolean opaque;

  MatchCheck(Coverage coverage, Node owner, List<Value> parameters, List<Knowledge> context) {
    this.coverage = coverage;
    this.owner = owner;
    this.parameters = parameters;
    this.uncovered = context;
  }

  void row(List<Pattern> patterns, RightHandSide side, Span head) {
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
    List<List<String>> rows = new Witnesses(coverage.oracle(), owner).of(parameters, uncovered);
    if (!rows.isEmpty()) {
      coverage.report(CoverageMessages.missing(flag, place, owner, rows));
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
    opaque |= flow.isOpaque();
    return flow;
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
      if (flow.paths().isEmpty() && !isMeantAsUnreachable(body)) {
        List<Statement> guards = body.guards();
        Span place = guards.isEmpty() ? head : guards.getFirst().span().to(guards.getLast().span());
        coverage.report(
            forces || flow.mayDiverge()
                ? CoverageMessages.inaccessible(place, owner, body)
                : CoverageMessages.redundant(place, owner, body));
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
