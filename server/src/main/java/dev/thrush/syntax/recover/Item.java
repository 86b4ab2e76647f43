package dev.thrush.syntax.recover;

import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.parse.Attempt;
import dev.thrush.syntax.parse.Failure;
import dev.thrush.syntax.parse.Findings;
import dev.thrush.syntax.parse.Input;
import dev.thrush.syntax.parse.Recovery;
import dev.thrush.syntax.parse.Spans;
import dev.thrush.syntax.parse.Start;
import java.util.ArrayList;
import java.util.List;

/**
 * The final parse of a top-level item, with one error for each mistake in it.
 *
 * @param broken whether the tree lacks part of what was written
 * @param reach the last offset on which the result depends
 */
public record Item(Attempt attempt, List<Diagnostic> diagnostics, boolean broken, int reach) {
  private static final int MAX_EXPLAINED = 4;
  private static final int MAX_REJECTIONS = 50;

  public static Item parse(Input input, Start start, Spans spans, Attempt.Goal goal) {
    Attempt first = new Attempt(input, start, spans, goal, Recovery.NONE);
    Findings findings = first.findings();
    Diagnostic limit = findings.limit();
    if (limit != null) {
      return new Item(first, List.of(limit), true, reachOf(first));
    }
    if (!findings.isBroken()) {
      return new Item(
          first, withLexicalErrors(first, findings.diagnostics()), false, reachOf(first));
    }
    Trials trials = new Trials(input, start, spans, goal, first);
    Item withExtension = ExtensionTrial.run(trials);
    if (withExtension != null) {
      return withExtension;
    }
    return findings.failures().isEmpty() ? rejected(trials) : failed(trials);
  }

  static int reachOf(Attempt attempt) {
    return attempt.tokens().lexer().reach();
  }

  private static Item rejected(Trials trials) {
    Attempt first = trials.first();
    List<Diagnostic> diagnostics =
        withLexicalErrors(first, withoutOverlaps(ShortStops.withFixes(trials)));
    return new Item(first, diagnostics, true, trials.reach());
  }

  private static Item failed(Trials trials) {
    Attempt first = trials.first();
    Failure failure = first.findings().failures().getFirst();
    Explanation explanation = Explanation.of(new Site(trials, first, failure));
    Attempt last =
        explanation.recovery().action() == Recovery.Action.NONE
            ? first
            : trials.reparse(explanation.recovery());
    List<Diagnostic> errors = new ArrayList<>(List.of(explanation.diagnostic()));
    List<Failure> failures = last.findings().failures();
    for (int index = 1; index < Math.min(failures.size(), MAX_EXPLAINED); index++) {
      errors.add(Explanation.of(new Site(trials, last, failures.get(index))).diagnostic());
    }
    return new Item(
        last, withLexicalErrors(last, errors), true, Math.max(trials.reach(), reachOf(last)));
  }

  /** Errors about the same stretch of a misread item are all the wake of the first. */
  private static List<Diagnostic> withoutOverlaps(List<Diagnostic> errors) {
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic error : errors) {
      if (kept.size() < MAX_REJECTIONS
          && kept.stream()
              .noneMatch(earlier ->
                  earlier.span().start() < error.span().end()
                      && error.span().start() < earlier.span().end())) {
        kept.add(error);
      }
    }
    return kept;
  }

  private static List<Diagnostic> withLexicalErrors(Attempt attempt, List<Diagnostic> others) {
    List<Diagnostic> lexical = attempt.findings().lexicalErrors();
    if (lexical.isEmpty()) {
      return others.isEmpty() ? List.of() : List.copyOf(others);
    }
    List<Diagnostic> all = new ArrayList<>(lexical);
    all.addAll(others);
    return List.copyOf(all);
  }
}
