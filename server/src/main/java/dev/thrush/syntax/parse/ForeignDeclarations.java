package dev.thrush.syntax.parse;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Characters;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Foreign imports and exports (Haskell Report 8.4 and 8.5). */
final class ForeignDeclarations extends Area {
  private static final List<String> CONVENTIONS =
      List.of("ccall", "capi", "stdcall", "prim", "javascript");

  ForeignDeclarations(Grammar grammar) {
    super(grammar);
  }

  @Nullable Declaration declaration() {
    Lexeme keyword = cursor.advance();
    boolean exported = cursor.acceptWord("export");
    if (!exported) {
      cursor.expect(TokenKind.IMPORT);
    }
    String convention = convention();
    if (!exported && cursor.peek(1).kind() != TokenKind.DOUBLE_COLON) {
      safety();
    }
    Lexeme string = cursor.at(TokenKind.STRING) ? cursor.advance() : null;
    String entity = string == null ? null : requireNonNull(string.constant()).value();
    Identifier name = names.variable();
    cursor.expect(TokenKind.DOUBLE_COLON);
    TypeSyntax type = grammar.types.type();
    if (string != null && entity != null && !exported && !isEntity(entity, convention)) {
      findings.report(
          SyntaxCode.BAD_FOREIGN_ENTITY,
          cursor.span(string),
          "this does not name a C entity; the form is `\"[static] [header.h] [&] name\"`,"
              + " `\"dynamic\"` or `\"wrapper\"`");
    }
    if (exported && !cursor.failed()) {
      String cName = entity == null || entity.isEmpty() ? name.text() : entity;
      if (!isCName(cName)) {
        findings.report(
            SyntaxCode.BAD_C_NAME,
            cursor.spanFrom(keyword),
            "`" + cName + "` cannot be the name of a C function");
      }
    }
    return cursor.failed()
        ? null
        : new Declaration.Foreign(
            exported, convention, entity, name, type, cursor.spanFrom(keyword));
  }

  private String convention() {
    Lexeme word = cursor.token();
    if (!cursor.at(TokenKind.VARIABLE) || !CONVENTIONS.contains(word.text())) {
      cursor.fail("a calling convention such as `ccall`");
      return "";
    }
    Span span = cursor.span(cursor.advance());
    if (word.isWord("capi")) {
      findings.require(Extension.C_API_FFI, span, "the `capi` convention");
    } else if (word.isWord("prim")) {
      findings.require(Extension.GHC_FOREIGN_IMPORT_PRIM, span, "the `prim` convention");
    }
    return word.text();
  }

  private void safety() {
    if (cursor.atWord("interruptible")) {
      findings.require(
          Extension.INTERRUPTIBLE_FFI, cursor.span(cursor.advance()), "`interruptible`");
    } else if (cursor.atWord("safe") || cursor.atWord("unsafe")) {
      cursor.advance();
    }
  }

  private static boolean isEntity(String entity, String convention) {
    if (convention.equals("prim") || convention.equals("javascript")) {
      return true;
    }
    Deque<String> words =
        new ArrayDeque<>(
            Splitter.on(CharMatcher.whitespace())
                .omitEmptyStrings()
                .splitToList(entity.replace("&", " & ")));
    if ("static".equals(words.peekFirst())) {
      words.removeFirst();
    }
    if (isTarget(new ArrayDeque<>(words), convention)) {
      return true;
    }
    // The Report asks for a header that ends in `.h`, but GHC takes any word.
    return !words.removeFirst().equals("&") && isTarget(words, convention);
  }

  private static boolean isTarget(Deque<String> words, String convention) {
    if ("&".equals(words.peekFirst())
        || (convention.equals("capi") && words.size() > 1 && words.getFirst().equals("value"))) {
      words.removeFirst();
    }
    return words.isEmpty() || (words.size() == 1 && isCName(words.getFirst()));
  }

  private static boolean isCName(String name) {
    return !Characters.isDigit(name.charAt(0))
        && name.chars()
            .allMatch(part -> Character.isLetterOrDigit(part) || part == '_' || part == '.');
  }
}
