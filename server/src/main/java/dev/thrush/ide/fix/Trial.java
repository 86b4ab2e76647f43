package dev.thrush.ide.fix;

import com.google.common.collect.Sets;
import dev.thrush.analysis.Finding;
import dev.thrush.check.constraint.Failure;
import dev.thrush.ide.Alignment;
import dev.thrush.ide.Document;
import dev.thrush.ide.NameText;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.MissingExtension;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tries edits against one error, stopping at the first phase that speaks against them. */
final class Trial {
  private static final int PER_ERROR_LEFT = 30;

  private final Mistake mistake;
  private final Document original;
  private final List<Finding> otherErrors;
  private final long syntaxErrorsAllowed;
  private final long unchecked;

  /**
   * Edits that remove the error and add none.
   *
   * @param blemish what the errors and oddities that are left add to the cost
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
  }

  @Nullable Success of(Proposals.Proposal proposal) {
    Fix fix = parsing(proposal.fix());
    if (fix == null) {
      return null;
    }
    Document edited = original.edited(fix.edits());
    if (errorCount(edited.view().names().diagnostics()) > otherErrors.size()) {
      return null;
    }
    List<Finding> findings = edited.view().diagnostics();
    List<Finding> errors = findings.stream().filter(Finding::isError).toList();
    boolean hides =
        uncheckedCount(findings) > unchecked && !(mistake.detail() instanceof MissingExtension);
    if (hides || !areAllKnown(errors, fix.edits(), proposal.cost())) {
      return null;
    }
    List<TextRange> places = new ArrayList<>(List.of(mistake.range()));
    fix.edits().forEach(edit -> places.add(edit.range()));
    List<Declaration> were = declarationsAt(original, places);
    List<Declaration> are =
        declarationsAt(edited, places.stream().map(place -> moved(place, fix.edits())).toList());
    if (proposal.cost() >= Cost.RECOGNISED
        && (isSpurious(were, edited, are)
            || mayHideAnError(
                edited, errors, moved(mistake.range(), fix.edits()), proposal.cost()))) {
      return null;
    }
    int blemish =
        PER_ERROR_LEFT * errors.size() + Blemishes.of(edited, are) - Blemishes.of(original, were);
    return new Success(fix, edited.text().text(), blemish, errors.isEmpty());
  }

  static boolean addsNoError(Document document, Fix fix) {
    return document.edited(fix.edits()).view().diagnostics().stream()
            .filter(Finding::isError)
            .count()
        <= document.view().diagnostics().stream().filter(Finding::isError).count();
  }

  /** The fix, with a layout block realigned if it needs that, provided that it parses. */
  private @Nullable Fix parsing(Fix fix) {
    if (parses(fix)) {
      return fix;
    }
    var aligned = new Fix(fix.title(), Alignment.kept(original, fix.edits()));
    return !aligned.equals(fix) && Proposals.areApart(aligned.edits()) && parses(aligned)
        ? aligned
        : null;
  }

  private boolean parses(Fix fix) {
    ParsedModule parsed = original.parsed();
    for (TextEdit edit : fix.edits().reversed()) {
      parsed = parsed.edit(edit);
    }
    return errorCount(parsed.diagnostics()) <= syntaxErrorsAllowed;
  }

  /**
   * Whether each error is one of the module's other errors, moved by the edits. A sure fix may
   * change how another error reads; a lesser one may not.
   */
  private boolean areAllKnown(List<Finding> errors, List<TextEdit> edits, int cost) {
    List<Finding> unmatched = new ArrayList<>(otherErrors);
    for (Finding error : errors) {
      Finding same =
          unmatched.stream()
              .filter(old -> old.diagnostic().code() == error.diagnostic().code())
              .filter(old -> error.range().touches(moved(old.range(), edits)))
              .filter(old ->
                  cost < Cost.SLIP
                      || old.diagnostic().message().equals(error.diagnostic().message()))
              .findFirst()
              .orElse(null);
      if (same == null) {
        return false;
      }
      unmatched.remove(same);
    }
    return true;
  }

  private boolean isSpurious(List<Declaration> were, Document edited, List<Declaration> are) {
    boolean aboutTerms =
        mistake.detail() instanceof Failure
            || (!mistake.isSyntactic()
                && mistake.detail() instanceof ScopeDetail.Duplicate
                && mistake.path().innermost(Pattern.class) != null);
    if (are.stream().anyMatch(declaration -> Blemishes.loops(edited, declaration))
        && were.stream().noneMatch(declaration -> Blemishes.loops(original, declaration))) {
      return true;
    }
    if (aboutTerms && !Set.copyOf(defined(original, were)).containsAll(defined(edited, are))) {
      return true;
    }
    boolean wasOdd =
        were.stream().anyMatch(declaration -> Blemishes.hasOddConstraint(original, declaration));
    return are.stream()
        .anyMatch(declaration ->
            (!wasOdd && Blemishes.hasOddConstraint(edited, declaration))
                || Blemishes.redefinesImport(original, edited, declaration));
  }

  /**
   * One error in a declaration can keep the checker from reporting another. So the expressions that
   * are still wrong are replaced by one of any type, to see whether the rest then holds.
   */
  private boolean mayHideAnError(Document edited, List<Finding> errors, TextRange place, int cost) {
    Declaration declaration = edited.parsed().declarationAt(place.start());
    List<Finding> inside =
        errors.stream().filter(error -> isIn(edited, error, declaration)).toList();
    if (declaration == null || inside.isEmpty()) {
      return false;
    }
    if (cost >= Cost.LIKELY) {
      return true;
    }
    List<TextEdit> blanks = new ArrayList<>();
    for (Finding error : inside) {
      Expression wrong = edited.pathTo(error.range()).innermost(Expression.class);
      if (wrong == null
          || !edited.range(wrong).equals(error.range())
          || NameText.isOperator(edited.source(wrong))) {
        return cost > Cost.SLIP + 8
            || (mistake.detail() instanceof Failure
                && !(error.diagnostic().detail() instanceof Failure));
      }
      blanks.add(new TextEdit(error.range(), "undefined"));
    }
    List<TextEdit> edits = Alignment.kept(edited, blanks);
    if (!Proposals.areApart(edits)) {
      return true;
    }
    Document blanked = edited.edited(edits);
    Declaration same = blanked.parsed().declarationAt(edited.range(declaration).start());
    return blanked.view().diagnostics().stream()
        .filter(error -> error.isError() && isIn(blanked, error, same))
        .anyMatch(error ->
            !(error.diagnostic().detail() instanceof Failure.Unsolved unsolved
                && unsolved.lack() == Failure.Lack.AMBIGUOUS));
  }

  private static List<Declaration> declarationsAt(Document document, List<TextRange> places) {
    Set<Declaration> found = Sets.newIdentityHashSet();
    places.forEach(place -> found.addAll(document.declarationsIn(place)));
    return List.copyOf(found);
  }

  private static boolean isIn(Document document, Finding error, @Nullable Declaration declaration) {
    return document.parsed().declarationAt(error.range().start()) == declaration
        && !(error.diagnostic().detail() instanceof ScopeDetail.MissingMain);
  }

  private static List<Name> defined(Document document, List<Declaration> declarations) {
    return declarations.stream()
        .flatMap(declaration -> document.view().resolved(declaration).defines().stream())
        .filter(name -> name.namespace() == Namespace.VARIABLE)
        .toList();
  }

  private static TextRange moved(TextRange range, List<TextEdit> edits) {
    int start = 0;
    int end = 0;
    for (TextEdit edit : edits) {
      start += edit.range().end() < range.start() ? edit.shift() : 0;
      end += edit.range().start() <= range.end() ? edit.shift() : 0;
    }
    return new TextRange(range.start() + start, Math.max(range.start() + start, range.end() + end));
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
