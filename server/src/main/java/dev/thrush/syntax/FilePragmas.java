package dev.thrush.syntax;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.lex.Lexer;
import dev.thrush.syntax.lex.SkippedPragmas;
import dev.thrush.syntax.lex.Spellings;
import dev.thrush.syntax.parse.Spans;
import dev.thrush.syntax.parse.Start;
import dev.thrush.syntax.preprocess.Preprocessed;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the LANGUAGE and OPTIONS_GHC pragmas before a file's first token. */
final class FilePragmas {
  private static final int MAX_TYPOS = 3;

  private final Preprocessed code;
  private final Spans spans;
  private final List<String> ghcOptions = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Lexer lexer;
  private final Lexeme first;
  private Language language;

  FilePragmas(Preprocessed code, Language base) {
    this.code = code;
    language = base;
    spans = new Spans(Anchor.FILE, code.map(), 0);
    lexer = new Lexer(code.text(), base, new Spellings(), 0, 1);
    Lexeme token = lexer.nextOrComment();
    for (; token.kind().category() == TokenKind.Category.COMMENT; token = lexer.nextOrComment()) {
      if (code.text().startsWith("{-#", token.start())) {
        pragma(token);
      }
    }
    first = token;
  }

  Language language() {
    return language;
  }

  List<String> ghcOptions() {
    return ghcOptions;
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The offsets of the tabs before the first token. */
  List<Integer> tabs() {
    return lexer.tabs();
  }

  Start firstToken() {
    return new Start(first.start(), first.column(), Start.BRACES);
  }

  /** The last offset on which these pragmas and the first token depend. */
  int reach() {
    return lexer.reach();
  }

  private void pragma(Lexeme comment) {
    Lexer words =
        new Lexer(
            code.text(), Language.GHC2021, new Spellings(), comment.start() + "{-#".length(), 2);
    Lexeme keyword = words.next();
    switch (keyword.end() < comment.end() ? keyword.text().toUpperCase(Locale.ROOT) : "") {
      case "LANGUAGE" -> extensions(words, comment);
      case "OPTIONS_GHC", "OPTIONS" -> flags(keyword.end(), comment);
      default -> {
        Diagnostic warning =
            SkippedPragmas.warning(SkippedPragmas.keyword(code.text(), comment), spans.of(comment));
        if (warning != null) {
          diagnostics.add(warning);
        }
      }
    }
  }

  private void extensions(Lexer words, Lexeme comment) {
    Lexeme separator;
    do {
      Lexeme name = words.next();
      separator = name.kind() == TokenKind.CONSTRUCTOR ? words.next() : name;
      if (name.kind() != TokenKind.CONSTRUCTOR
          || (separator.kind() != TokenKind.COMMA && separator.kind() != TokenKind.CLOSE_PRAGMA)) {
        diagnostics.add(
            Diagnostic.of(
                SyntaxCode.BAD_LANGUAGE_PRAGMA,
                spans.of(comment),
                "a `LANGUAGE` pragma holds extensions with capital initials and commas between"
                    + " them, and ends in `#-}`"));
        switchLeniently(comment);
        return;
      }
      extension(name.text(), spans.of(name));
    } while (separator.kind() == TokenKind.COMMA);
  }

  /**
   * What a malformed pragma seems to ask for is switched on, so that its uses are no further
   * errors.
   */
  private void switchLeniently(Lexeme comment) {
    for (String word :
        Splitter.on(CharMatcher.anyOf(" ,#-\r\n\t"))
            .omitEmptyStrings()
            .split(code.text().substring(comment.start(), comment.end()))) {
      language = language.with(word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
    }
  }

  private void flags(int start, Lexeme comment) {
    String text = code.text().substring(start, Math.max(start, comment.end() - "#-}".length()));
    for (String word : Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(text)) {
      String flag = CharMatcher.is('"').trimFrom(word);
      ghcOptions.add(flag);
      if (flag.startsWith("-X")) {
        int offset = start + text.indexOf(flag);
        extension(flag.substring(2), spans.of(offset + 2, offset + flag.length()));
      } else {
        language = language.withFlags(List.of(flag));
      }
    }
  }

  private void extension(String name, Span span) {
    if (Language.isKnown(name)) {
      String advice = adviceAgainst(name);
      if (advice != null) {
        diagnostics.add(
            Diagnostic.of(
                WarningFlag.DEPRECATED_FLAGS, span, "`" + name + "` is deprecated; " + advice));
      }
      language = language.with(name);
      return;
    }
    Diagnostic unknown =
        Diagnostic.of(
            SyntaxCode.UNKNOWN_EXTENSION, span, "there is no extension named `" + name + "`");
    String meant = nearest(name);
    if (meant != null) {
      language = language.with(meant);
      unknown =
          unknown
              .withNote("the nearest is `" + meant + "`")
              .withDetail(SyntaxFix.of("Write `" + meant + "`", span, meant));
    }
    diagnostics.add(unknown);
  }

  private static @Nullable String adviceAgainst(String name) {
    return switch (name) {
      case "DoRec", "PatternSignatures", "RecordPuns" ->
          "its name is now `" + requireNonNull(Extension.named(name)).ghcName() + "`";
      case "OverlappingInstances" -> "mark each instance `OVERLAPPING` or `OVERLAPPABLE` instead";
      case "NullaryTypeClasses" -> "`MultiParamTypeClasses` includes it";
      case "TypeInType" -> "use `DataKinds` and `PolyKinds`";
      case "AutoDeriveTypeable" -> "every type is `Typeable` without it";
      case "DatatypeContexts" -> "put constraints on the functions that need them";
      default -> null;
    };
  }

  private static @Nullable String nearest(String name) {
    String nearest = null;
    int least = MAX_TYPOS + 1;
    for (Extension extension : Extension.values()) {
      for (String known : List.of(extension.ghcName(), "No" + extension.ghcName())) {
        int distance =
            Math.abs(known.length() - name.length()) >= least
                ? least
                : Spelling.distance(name.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = known;
        }
      }
    }
    return nearest;
  }
}
