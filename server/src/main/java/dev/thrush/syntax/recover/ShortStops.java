package dev.thrush.syntax.recover;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.parse.Attempt;
import dev.thrush.syntax.parse.Failure;
import dev.thrush.syntax.parse.Findings;
import java.util.ArrayList;
import java.util.List;

/** Fixes for errors that did not stop the parser, but show that a construct ended too early. */
final class ShortStops {
  private ShortStops() {}

  /** The errors of an item that has no failure. */
  static List<Diagnostic> withFixes(Trials trials) {
    Attempt attempt = trials.first();
    Findings findings = attempt.findings();
    Diagnostic stop = findings.shortStop();
    if (stop == null) {
      return findings.diagnostics();
    }
    Site site =
        new Site(
            trials,
            attempt,
            new Failure(findings.shortStopIndex(), TokenKind.END_OF_BLOCK, "more", null, null));
    List<SyntaxFix.Candidate> candidates = new ArrayList<>();
    Diagnostic error = stop;
    if (stop.code() == SyntaxCode.DECLARATION_EXPECTED) {
      new MissingTokens(site).offerDefinition();
      new WrongNames(site).offerKeywords();
      if (!site.repairs().isEmpty()
          && site.repairs().getFirst().edits().getFirst().range().length() > 0) {
        error = Diagnostic.of(stop.code(), stop.span(), site.repairs().getFirst().message());
      } else {
        error =
            stop.withNote(
                "a definition needs an `=`, and a line that continues the one before must be"
                    + " indented");
      }
      for (String indent : List.of("  ", "    ")) {
        candidates.add(SyntaxFix.Candidate.of("Indent the line", stop.span().atStart(), indent));
      }
    } else {
      Indentation indentation = new Indentation(site);
      indentation.offerNearMisses();
      indentation.offerNearDeclaration();
      if (stop.code() == SyntaxCode.BAD_PATTERN) {
        new MissingTokens(site).offerDo();
      } else {
        indentation.offerAll();
      }
      if (!site.repairs().isEmpty()) {
        Repair best = site.repairs().getFirst();
        error =
            Diagnostic.of(stop.code(), trials.spans().of(best.culprit()), best.message())
                .withRelated(stop.span(), stop.message());
      }
      if (stop.detail() instanceof SyntaxFix own) {
        candidates.addAll(own.candidates());
      }
    }
    candidates.addAll(
        0, site.repairs().stream().map(repair -> repair.candidate(trials.spans())).toList());
    List<Diagnostic> errors =
        new ArrayList<>(List.of(error.withDetail(new SyntaxFix(List.copyOf(candidates)))));
    for (Diagnostic other : findings.diagnostics()) {
      if (other != stop && other.code() != SyntaxCode.LAST_STATEMENT) {
        errors.add(other);
      }
    }
    return errors;
  }
}
