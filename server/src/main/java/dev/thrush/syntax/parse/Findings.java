package dev.thrush.syntax.parse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.MissingExtension;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.lex.LexicalProblem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one parse of one top-level item found wrong. */
public final class Findings {
  private final Language language;
  private final Spans spans;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Diagnostic> lexical = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private final List<OpenedBlock> blocks = new ArrayList<>();
  private boolean rejected;
  private boolean inStep = true;
  private @Nullable Diagnostic limit;
  private @Nullable Diagnostic shortStop;
  private int shortStopIndex;

  Findings(Language language, Spans spans) {
    this.language = language;
    this.spans = spans;
  }

  /** The diagnostic for a token's own problem. */
  public static Diagnostic describe(LexicalProblem problem, Spans spans) {
    Span span = spans.of(problem.start(), problem.end());
    Diagnostic diagnostic = Diagnostic.of(problem.code(), span, problem.message());
    Extension extension = problem.extension();
    if (extension != null) {
      return diagnostic.withDetail(new MissingExtension(extension));
    }
    String replacement = problem.replacement();
    if (replacement == null) {
      return diagnostic;
    }
    return diagnostic.withDetail(
        SyntaxFix.of(
            replacement.isEmpty() ? "Remove it" : "Write `" + replacement.strip() + "`",
            span,
            replacement));
  }

  /** The error for syntax whose extension is off; the subject names that syntax. */
  public static Diagnostic needs(SyntaxCode code, Extension extension, Span span, String subject) {
    return Diagnostic.of(code, span, subject + " needs the `" + extension.ghcName() + "` extension")
        .withDetail(new MissingExtension(extension));
  }

  /** The failures that are mistakes of their own, rather than the wake of an earlier one. */
  public List<Failure> failures() {
    return failures;
  }

  public List<OpenedBlock> blocks() {
    return blocks;
  }

  /** The errors that did not stop the parser, other than those inside tokens. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public List<Diagnostic> lexicalErrors() {
    return lexical;
  }

  /** The error for nesting past the limit, if there was such nesting. */
  public @Nullable Diagnostic limit() {
    return limit;
  }

  /** The first error about a construct that may have been meant to go on. */
  public @Nullable Diagnostic shortStop() {
    return shortStop;
  }

  /** The index of the token after that construct. */
  public int shortStopIndex() {
    return shortStopIndex;
  }

  /** Whether the tree lacks part of what was written. */
  public boolean isBroken() {
    return rejected || !failures.isEmpty();
  }

  boolean has(Extension extension) {
    return language.has(extension);
  }

  /** Reports an error that leaves the tree whole. */
  void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  void report(SyntaxCode code, Span span, String message) {
    report(Diagnostic.of(code, span, message));
  }

  /** Reports an error for which the tree gets an Invalid node. */
  void reject(Diagnostic diagnostic) {
    rejected = true;
    report(diagnostic);
  }

  void reject(SyntaxCode code, Span span, String message) {
    reject(Diagnostic.of(code, span, message));
  }

  void require(Extension extension, Span span, String subject) {
    if (!language.has(extension)) {
      report(needs(codeOf(extension), extension, span, subject));
    }
  }

  void lexical(LexicalProblem problem) {
    lexical.add(describe(problem, spans));
  }

  void failed(Failure failure) {
    if (inStep) {
      failures.add(failure);
    }
    inStep = false;
  }

  /** Notes that the construct of the last error may have been meant to go on with a token. */
  void stoppedShort(int index) {
    if (shortStop == null) {
      shortStop = diagnostics.getLast();
      shortStopIndex = index;
    }
  }

  /** Notes that the parser has found its footing since the last failure. */
  void backInStep() {
    inStep = true;
  }

  void opened(Lexeme keyword, Lexeme first) {
    blocks.add(new OpenedBlock(keyword, first));
  }

  void tooDeep(Span span) {
    if (limit == null) {
      limit =
          Diagnostic.of(
              GeneralCode.LIMIT_REACHED,
              span,
              "this code is nested more than "
                  + Cursor.MAX_DEPTH
                  + " levels deep, which is Thrush's limit");
    }
  }

  Mark mark() {
    return new Mark(diagnostics.size(), lexical.size(), failures.size(), rejected, inStep);
  }

  void reset(Mark mark) {
    diagnostics.subList(mark.diagnostics(), diagnostics.size()).clear();
    lexical.subList(mark.lexical(), lexical.size()).clear();
    failures.subList(mark.failures(), failures.size()).clear();
    rejected = mark.rejected();
    inStep = mark.inStep();
  }

  private static SyntaxCode codeOf(Extension extension) {
    return switch (extension) {
      case LAMBDA_CASE -> SyntaxCode.LAMBDA_CASE_OFF;
      case MULTI_WAY_IF -> SyntaxCode.MULTI_WAY_IF_OFF;
      case DATATYPE_CONTEXTS -> SyntaxCode.DATATYPE_CONTEXTS_OFF;
      case TRADITIONAL_RECORD_SYNTAX -> SyntaxCode.RECORD_SYNTAX_OFF;
      case BANG_PATTERNS -> SyntaxCode.BANG_PATTERNS_OFF;
      case EXPLICIT_FOR_ALL -> SyntaxCode.EXPLICIT_FORALL_OFF;
      case IMPORT_QUALIFIED_POST -> SyntaxCode.QUALIFIED_POST_OFF;
      case EXPLICIT_NAMESPACES -> SyntaxCode.EXPLICIT_NAMESPACES_OFF;
      case QUALIFIED_DO -> SyntaxCode.QUALIFIED_DO_OFF;
      case LINEAR_TYPES -> SyntaxCode.LINEAR_TYPES_OFF;
      case DO_AND_IF_THEN_ELSE -> SyntaxCode.SEMICOLON_IN_IF;
      case TUPLE_SECTIONS -> SyntaxCode.TUPLE_SECTIONS_OFF;
      case NAMED_FIELD_PUNS -> SyntaxCode.FIELD_PUNS_OFF;
      case RECORD_WILD_CARDS -> SyntaxCode.RECORD_WILDCARDS_OFF;
      case VIEW_PATTERNS -> SyntaxCode.VIEW_PATTERNS_OFF;
      case EMPTY_CASE -> SyntaxCode.EMPTY_CASE_OFF;
      case TYPE_APPLICATIONS -> SyntaxCode.TYPE_APPLICATIONS_OFF;
      case DERIVING_STRATEGIES, DERIVING_VIA -> SyntaxCode.DERIVING_STRATEGIES_OFF;
      case TYPE_DATA -> SyntaxCode.TYPE_DATA_OFF;
      case GHC_FOREIGN_IMPORT_PRIM -> SyntaxCode.PRIM_IMPORT_OFF;
      case TYPE_FAMILIES -> SyntaxCode.TYPE_FAMILIES_OFF;
      case PARALLEL_LIST_COMP, TRANSFORM_LIST_COMP -> SyntaxCode.UNEXPECTED_STATEMENT;
      default -> SyntaxCode.EXTENSION_OFF;
    };
  }

  /** A state to go back to. */
  record Mark(int diagnostics, int lexical, int failures, boolean rejected, boolean inStep) {}
}
