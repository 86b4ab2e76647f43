package dev.thrush.syntax.parse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ListedItem;
import dev.thrush.syntax.tree.ModuleHeader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The module line and imports (Haskell Report 5). */
final class Headers extends Area {
  Headers(Grammar grammar) {
    super(grammar);
  }

  /** The module line, up to its {@code where}, as a header with no imports. */
  ModuleHeader moduleLine() {
    Lexeme keyword = cursor.token();
    if (!cursor.accept(TokenKind.MODULE)) {
      return new ModuleHeader(null, null, null, List.of(), cursor.here());
    }
    Identifier name = cursor.at(TokenKind.VARIABLE) ? smallModuleName() : names.module();
    String deprecation = new Pragmas(grammar).optionalWarning();
    List<ListedItem> exports = cursor.at(TokenKind.OPEN_PARENTHESIS) ? items(Side.EXPORT) : null;
    if (!cursor.expect(TokenKind.WHERE, keyword)) {
      skipModuleLine();
    }
    return new ModuleHeader(
        name.text().isEmpty() ? new Identifier("", "Module", name.span()) : name,
        deprecation,
        exports,
        List.of(),
        cursor.spanFrom(keyword));
  }

  /** The import at the cursor; absent if it names no module. */
  @Nullable Import importDeclaration() {
    Lexeme keyword = cursor.advance();
    boolean source = cursor.atPragma("SOURCE");
    if (source) {
      Lexeme opener = cursor.advance();
      cursor.expect(TokenKind.CLOSE_PRAGMA, opener);
    }
    safe();
    boolean qualified = cursor.acceptWord("qualified");
    String packageName = null;
    if (cursor.at(TokenKind.STRING)) {
      findings.require(
          Extension.PACKAGE_IMPORTS, cursor.span(cursor.token()), "a package name in an import");
      packageName = new Pragmas(grammar).string();
    }
    Identifier module = names.module();
    if (cursor.atWord("qualified")) {
      qualifiedAfter(qualified);
      qualified = true;
    }
    Identifier alias = cursor.acceptWord("as") ? names.module() : null;
    boolean hiding = cursor.acceptWord("hiding");
    List<ListedItem> items =
        hiding || cursor.at(TokenKind.OPEN_PARENTHESIS) ? items(Side.IMPORT) : null;
    if (module.text().isEmpty()) {
      return null;
    }
    return new Import(
        module,
        qualified,
        source,
        packageName,
        alias == null || alias.text().isEmpty() ? null : alias,
        hiding,
        items,
        cursor.spanFrom(keyword));
  }

  private Identifier smallModuleName() {
    Identifier name = names.of(cursor.token());
    cursor.fail("a module name");
    return name;
  }

  /** Skips to the {@code where}, or to a line that looks like the module's first item. */
  private void skipModuleLine() {
    while (cursor.token().kind() != TokenKind.END_OF_FILE) {
      Lexeme token = cursor.token();
      if (token.column() == 1
          && token.kind() != TokenKind.OPEN_PARENTHESIS
          && cursor.tokens().startsDeclaration(cursor.index())) {
        break;
      }
      if (cursor.skip().kind() == TokenKind.WHERE) {
        break;
      }
    }
    cursor.recover();
  }

  private void safe() {
    if (cursor.atWord("safe")) {
      Span span = cursor.span(cursor.advance());
      if (!findings.has(Extension.TRUSTWORTHY) && !findings.has(Extension.UNSAFE)) {
        findings.require(Extension.SAFE, span, "a `safe` import");
      }
    }
  }

  private void qualifiedAfter(boolean alreadyQualified) {
    Span span = cursor.span(cursor.advance());
    findings.require(Extension.IMPORT_QUALIFIED_POST, span, "`qualified` after the module's name");
    if (alreadyQualified) {
      findings.report(
          Diagnostic.of(SyntaxCode.QUALIFIED_TWICE, span, "this import says `qualified` twice")
              .withDetail(SyntaxFix.of("Remove `qualified`", span, "")));
    }
  }

  private List<ListedItem> items(Side side) {
    Lexeme opener = cursor.token();
    List<ListedItem> items = new ArrayList<>();
    if (cursor.expect(TokenKind.OPEN_PARENTHESIS) && !cursor.accept(TokenKind.COMMA)) {
      while (!cursor.at(TokenKind.CLOSE_PARENTHESIS)) {
        ListedItem item = item(side);
        if (item != null && !cursor.failed()) {
          items.add(item);
        }
        if (!cursor.accept(TokenKind.COMMA)) {
          break;
        }
      }
    }
    if (!cursor.expect(TokenKind.CLOSE_PARENTHESIS, opener)) {
      items.add(new ListedItem.Invalid(cursor.here()));
    }
    return List.copyOf(items);
  }

  /** An entry; absent for a named default, which the tree does not keep. */
  private @Nullable ListedItem item(Side side) {
    if (side == Side.EXPORT) {
      new Pragmas(grammar).optionalWarning();
    }
    Lexeme first = cursor.token();
    if (side == Side.EXPORT && cursor.accept(TokenKind.MODULE)) {
      return new ListedItem.WholeModule(names.module(), cursor.spanFrom(first));
    }
    if (findings.has(Extension.NAMED_DEFAULTS) && cursor.accept(TokenKind.DEFAULT)) {
      names.constructor();
      return null;
    }
    if (cursor.accept(TokenKind.PATTERN)) {
      return new ListedItem.Value(checked(names.constructor(), side), cursor.spanFrom(first));
    }
    if (cursor.at(TokenKind.TYPE) || names.atConstructor()) {
      return typeItem(first, checked(member(), side));
    }
    Identifier name =
        cursor.at(TokenKind.VARIABLE) || cursor.at(TokenKind.OPEN_PARENTHESIS)
            ? checked(names.variable(), side)
            : names.missing("a name");
    if (!cursor.at(TokenKind.OPEN_PARENTHESIS)) {
      return new ListedItem.Value(name, cursor.spanFrom(first));
    }
    Span span = typeItem(first, name).span();
    findings.reject(
        SyntaxCode.VARIABLE_WITH_MEMBERS,
        span,
        "`"
            + name.written()
            + "` is not a type or class, so no list can follow it; a type operator needs `type`"
            + " before it");
    return new ListedItem.Invalid(span);
  }

  private ListedItem typeItem(Lexeme first, Identifier name) {
    Lexeme opener = cursor.token();
    if (!cursor.accept(TokenKind.OPEN_PARENTHESIS)) {
      return new ListedItem.TypeItem(name, null, null, cursor.spanFrom(first));
    }
    List<Identifier> members = new ArrayList<>();
    Span wildcard = null;
    if (!cursor.at(TokenKind.CLOSE_PARENTHESIS)) {
      do {
        if (cursor.at(TokenKind.DOT_DOT)) {
          wildcard = cursor.span(cursor.advance());
        } else {
          members.add(member());
        }
      } while (cursor.accept(TokenKind.COMMA));
    }
    cursor.expect(TokenKind.CLOSE_PARENTHESIS, opener);
    Span span = cursor.spanFrom(first);
    if (wildcard != null && !members.isEmpty()) {
      if (cursor.tokens().kind(0) == TokenKind.IMPORT) {
        findings.report(
            SyntaxCode.BAD_IMPORT_ITEM,
            span,
            "an import can have `..` or names after `" + name.text() + "`, but not both");
      } else {
        findings.require(Extension.PATTERN_SYNONYMS, span, "an export with both `..` and names");
      }
    }
    return new ListedItem.TypeItem(name, List.copyOf(members), wildcard, span);
  }

  private Identifier member() {
    if (!cursor.at(TokenKind.TYPE)) {
      return names.variableOrConstructor();
    }
    findings.require(
        Extension.EXPLICIT_NAMESPACES,
        cursor.span(cursor.advance()),
        "`type` in an import or export list");
    return names.typeConstructor();
  }

  private Identifier checked(Identifier name, Side side) {
    if (side == Side.EXPORT || !name.isQualified()) {
      return name;
    }
    findings.report(
        Diagnostic.of(
                SyntaxCode.BAD_IMPORT_ITEM,
                name.span(),
                "a name in an import list has no qualifier")
            .withDetail(SyntaxFix.of("Write `" + name.text() + "`", name.span(), name.text())));
    return new Identifier("", name.text(), name.span());
  }

  private enum Side {
    IMPORT,
    EXPORT
  }
}
