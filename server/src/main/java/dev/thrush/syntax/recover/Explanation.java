package dev.thrush.syntax.recover;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.lex.LexicalProblem;
import dev.thrush.syntax.parse.Failure;
import dev.thrush.syntax.parse.Findings;
import dev.thrush.syntax.parse.Recovery;
import dev.thrush.syntax.parse.Spans;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one error for a failure, and how to parse the item again so that the most of it survives. */
record Explanation(Diagnostic diagnostic, Recovery recovery) {
  private static final List<String> DIRECTIVES =
      List.of("if", "ifdef", "ifndef", "else", "elif", "endif", "define", "undef", "include");

  static Explanation of(Site site) {
    Spans spans = site.trials.spans();
    LexicalProblem problem = site.token.problem();
    if (problem != null && site.token.kind() == TokenKind.ERROR) {
      return new Explanation(
          UnclosedStrings.withFixes(Findings.describe(problem, spans), site), failAt(site));
    }
    if (site.token.column() == 1
        && site.token.isOperator("#")
        && DIRECTIVES.contains(site.tokens.get(site.failure.index() + 1).text())) {
      return new Explanation(
          Findings.needs(
              SyntaxCode.PARSE_ERROR, Extension.CPP, spans.of(site.token), "a `#` directive"),
          failAt(site));
    }
    String misconception = Misconceptions.of(site);
    if (misconception == null) {
      findRepairs(site);
    } else {
      new WrongTokens(site).offerConfusions();
    }
    if (site.repairs().isEmpty()) {
      return new Explanation(
          misconception == null ? unrepaired(site) : at(site.token, misconception, site),
          defaultRecovery(site));
    }
    Repair best = site.repairs().getFirst();
    SyntaxFix fix =
        new SyntaxFix(site.repairs().stream().map(repair -> repair.candidate(spans)).toList());
    return new Explanation(
        (misconception == null
                ? at(best.culprit(), best.message(), site)
                : at(site.token, misconception, site))
            .withDetail(fix),
        best.recovery().action() == Recovery.Action.NONE ? defaultRecovery(site) : best.recovery());
  }

  /** From the repairs that say most about the mistake to those that merely make it parse. */
  private static void findRepairs(Site site) {
    MissingTokens missing = new MissingTokens(site);
    WrongTokens wrong = new WrongTokens(site);
    Indentation indentation = new Indentation(site);
    missing.offerWhere();
    indentation.offerNearMisses();
    missing.offerDeclarationKeyword();
    indentation.offerNearDeclaration();
    wrong.offerConfusions();
    missing.offerExpected();
    indentation.offerAll();
    missing.offerOthers();
    indentation.offerNewDeclaration();
    wrong.offerExpectedInstead();
    wrong.offerRemovals();
  }

  private static Diagnostic unrepaired(Site site) {
    Failure failure = site.failure;
    Lexeme opener = failure.opener();
    String unfinished = opener == null ? null : MissingTokens.unfinished(site, opener);
    if (opener != null
        && unfinished != null
        && (failure.isAtLayout() || opener.nesting() <= 0 || site.sees(TokenKind.EQUALS))) {
      return at(opener, unfinished, site);
    }
    if (failure.isAtLayout() && failure.index() > 0 && failure.wanted().startsWith("the end")) {
      return at(
          site.token,
          "this line is indented less than the declarations before it, and all top-level"
              + " declarations must start in the same column",
          site);
    }
    if (failure.isAtLayout() && failure.index() > 0) {
      Diagnostic error =
          at(
              site.previous(),
              failure.wanted() + " is missing after " + site.quoted(site.previous()),
              site);
      return site.token.kind() == TokenKind.END_OF_FILE
          ? error
          : error.withNote("the next line is not indented far enough to continue this one");
    }
    if (site.token.kind().category() == TokenKind.Category.CLOSING
        && opener == null
        && failure.wanted().startsWith("the end")) {
      return at(site.token, "this " + site.quoted(site.token) + " closes nothing", site);
    }
    String found =
        site.token.kind().category() == TokenKind.Category.KEYWORD
                && site.token.kind() != TokenKind.UNDERSCORE
            ? "the keyword " + site.quoted(site.token)
            : site.quoted(site.token);
    Diagnostic error =
        at(
            site.token,
            failure.wanted().startsWith("the end")
                ? found + " cannot continue this declaration"
                : "expected " + failure.wanted() + " here, but found " + found,
            site);
    int line = site.lineStart(failure.index());
    if (opener == null && line > 0 && failure.wanted().startsWith("the end")) {
      return error.withNote(
          "this line is indented, so it is read as part of the declaration that starts above it");
    }
    return opener == null || opener.nesting() <= 0
        ? error
        : error.withRelated(
            site.trials.spans().of(opener), "the " + site.quoted(opener) + " that is still open");
  }

  private static Diagnostic at(Lexeme culprit, String message, Site site) {
    Spans spans = site.trials.spans();
    Diagnostic error = Diagnostic.of(SyntaxCode.PARSE_ERROR, spans.of(culprit), message);
    return culprit.start() == site.token.start()
        ? error
        : error.withRelated(spans.of(site.token), "parsing cannot go on from here");
  }

  private static Recovery defaultRecovery(Site site) {
    Lexeme cut = declarationInUnclosedBrace(site);
    if (cut != null) {
      return new Recovery(Recovery.Action.CUT, cut.start());
    }
    boolean unindented =
        site.token.startsLine()
            && site.token.column() <= site.trials.topIndent()
            && site.failure.index() > 0;
    if (unindented
        && site.token.kind() != TokenKind.END_OF_FILE
        && !site.tokens.startsDeclaration(site.failure.index())) {
      return new Recovery(Recovery.Action.JOIN, site.token.start());
    }
    return failAt(site);
  }

  private static Recovery failAt(Site site) {
    return site.failure.isAtLayout() || site.failure.index() == 0
        ? Recovery.NONE
        : new Recovery(Recovery.Action.FAIL, site.token.start());
  }

  /** Braces switch layout off, so one that is never closed swallows the declarations after it. */
  private static @Nullable Lexeme declarationInUnclosedBrace(Site site) {
    int depth = 0;
    Lexeme swallowed = null;
    for (int index = 0; index < site.end; index++) {
      Lexeme token = site.tokens.get(index);
      if (depth > 0
          && swallowed == null
          && index <= site.failure.index()
          && token.startsLine()
          && token.column() <= site.trials.topIndent()
          && site.tokens.startsDeclaration(index)) {
        swallowed = token;
      }
      if (token.kind() == TokenKind.OPEN_BRACE || token.kind() == TokenKind.CLOSE_BRACE) {
        depth += token.nesting();
        swallowed = depth > 0 ? swallowed : null;
      }
    }
    return swallowed;
  }
}
