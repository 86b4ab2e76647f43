package dev.thrush.ide.fix;

import dev.thrush.analysis.Finding;
import dev.thrush.ide.Alignment;
import dev.thrush.ide.Document;
import dev.thrush.ide.FunctionShape;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.MissingExtension;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries edits against one error, stopping at the first phase that speaks against them. */
final class Trial {
  private static final int PER_ERROR_LEFT = 30;
  private static final int PER_WARNING = 7;

  private final Mistake mistake;
  private final Document original;
  private final List<Finding> otherErrors;
  private final long syntaxErrorsAllowed;
  private final long unchecked;
  private final boolean hadOddConstraint;

  /**
   * Edits that remove the error and add none.
   *
   * @param blemish what the errors and warnings that are left add to the cost
   * @param complete whether the module is left with no error
   */
  record Success(Fix fix, String text, int blemish, boolean complete) {}

  Trial(Mistake mistake) {
    this.mistake = mistake;
    this.original = mistake.document();
    this.otherErrors =
        mistake.errors().stream().filter(error -> !error.equals(mistake.finding())).toList();
    this.syntaxErrorsAllowed =
        errorCount(original.parsed().diagnostics()) - (mistake.isSyntactic() ? 1 : 0);
    this.unchecked = uncheckedCount(original.view().diagnostics());
    this.hadOddConstraint = hasOddConstraint(original, mistake.range().start());
  }

  @Nullable Success of(Fix proposed) {
    Fix fix = proposed;
    if (!parses(fix)) {
      fix = new Fix(proposed.title(), Alignment.kept(original, proposed.edits()));
      if (fix.equals(proposed) || !Proposals.areApart(fix.edits()) || !parses(fix)) {
        return null;
      }
    }
    Document edited = original.edited(fix.edits());
    List<Diagnostic> naming = edited.view().names().diagnostics();
    if (errorCount(naming) > errorCount(original.view().names().diagnostics())
        && otherErrors.isEmpty()
        && !mistake.isSyntactic()) {
      return null;
    }
    List<Finding> findings = edited.view().diagnostics();
    List<Finding> errors = findings.stream().filter(Finding::isError).toList();
    boolean hides =
        uncheckedCount(findings) > unchecked && !(mistake.detail() instanceof MissingExtension);
    if (hides
        || !areAllKnown(errors, fix.edits())
        || (!hadOddConstraint
            && hasOddConstraint(edited, moved(mistake.range().start(), fix.edits())))) {
      return null;
    }
    int blemish = PER_ERROR_LEFT * errors.size() + PER_WARNING * warningCount(naming, findings);
    return new Success(fix, edited.text().text(), blemish, errors.isEmpty());
  }

  private boolean parses(Fix fix) {
    ParsedModule parsed = original.parsed();
    for (TextEdit edit : fix.edits().reversed()) {
      parsed = parsed.edit(edit);
    }
    return errorCount(parsed.diagnostics()) <= syntaxErrorsAllowed;
  }

  /** Whether each error is one of the module's other errors, moved by the edits. */
  private boolean areAllKnown(List<Finding> errors, List<TextEdit> edits) {
    List<Finding> unmatched = new ArrayList<>(otherErrors);
    for (Finding error : errors) {
      Finding same =
          unmatched.stream()
              .filter(old -> old.diagnostic().code() == error.diagnostic().code())
              .filter(old ->
                  error
                      .range()
                      .touches(
                          new TextRange(
                              moved(old.range().start(), edits), moved(old.range().end(), edits))))
              .findFirst()
              .orElse(null);
      if (same == null) {
        return false;
      }
      unmatched.remove(same);
    }
    return true;
  }

  private static int moved(int offset, List<TextEdit> edits) {
    int shift = 0;
    for (TextEdit edit : edits) {
      if (edit.range().end() > offset) {
        return Math.min(offset, edit.range().start()) + shift;
      }
      shift += edit.shift();
    }
    return offset + shift;
  }

  /**
   * A binding with no signature is accepted with a constraint such as {@code Num (a -> b)}, but the
   * error has then only moved to its uses.
   */
  private static boolean hasOddConstraint(Document document, int offset) {
    Declaration declaration = document.parsed().declarationAt(offset);
    if (declaration == null || document.view().names().hasCompleteSignature(declaration)) {
      return false;
    }
    return document.view().resolved(declaration).defines().stream()
        .anyMatch(name ->
            document.entity(name) instanceof Entity.Value value && hasOddConstraint(value.type()));
  }

  static boolean hasOddConstraint(Type type) {
    return FunctionShape.asWritten(type).context().stream()
        .anyMatch(constraint ->
            Types.expand(constraint) instanceof Type.Constructor applied
                && Kinds.writtenArguments(applied).size() == 1
                && Types.keyOf(applied.arguments()) != null);
  }

  /** A variable left unused, or a case left unreachable, suggests that something else was meant. */
  private static int warningCount(List<Diagnostic> naming, List<Finding> findings) {
    long unused =
        naming.stream()
            .filter(found ->
                found.code() == WarningFlag.UNUSED_MATCHES
                    || found.code() == WarningFlag.UNUSED_LOCAL_BINDS)
            .count();
    long others =
        findings.stream()
            .map(finding -> finding.diagnostic().code())
            .filter(code ->
                code == WarningFlag.OVERLAPPING_PATTERNS
                    || code == WarningFlag.INCOMPLETE_PATTERNS
                    || code == WarningFlag.MISSING_METHODS)
            .count();
    return (int) (unused + 2 * others);
  }

  private static long errorCount(List<Diagnostic> diagnostics) {
    return diagnostics.stream().filter(Diagnostic::isError).count();
  }

  private static long uncheckedCount(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.diagnostic().code() instanceof GeneralCode)
        .count();
  }
}
