package dev.thrush.syntax.parse;

import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DeclarationHead;
import dev.thrush.syntax.tree.DerivingClause;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Data types and newtypes, data families and their instances, and deriving clauses. */
final class DataDeclarations extends Area {
  DataDeclarations(Grammar grammar) {
    super(grammar);
  }

  @Nullable Declaration declaration(Declarations.Place place) {
    Lexeme first = cursor.token();
    DataBody.Keyword keyword =
        first.kind() == TokenKind.DATA ? DataBody.Keyword.DATA : DataBody.Keyword.NEWTYPE;
    if (place == Declarations.Place.CLASS && keyword == DataBody.Keyword.NEWTYPE) {
      cursor.fail("a method or an associated type");
      return null;
    }
    cursor.advance();
    if (keyword == DataBody.Keyword.DATA
        && place != Declarations.Place.INSTANCE
        && (cursor.acceptWord("family") || place == Declarations.Place.CLASS)) {
      return family(first);
    }
    return cursor.accept(TokenKind.INSTANCE) || place == Declarations.Place.INSTANCE
        ? instance(first, keyword)
        : definition(first, keyword);
  }

  @Nullable Declaration typeData() {
    Lexeme first = cursor.advance();
    boolean newtype = cursor.advance().kind() == TokenKind.NEWTYPE;
    findings.require(Extension.TYPE_DATA, cursor.spanFrom(first), "`type data`");
    if (newtype) {
      findings.report(
          SyntaxCode.PARSE_ERROR,
          cursor.spanFrom(first),
          "there is no `type newtype`; write `type data`");
    }
    return definition(first, DataBody.Keyword.TYPE_DATA);
  }

  /** The strategy at the cursor that comes before its classes, if any. */
  DerivingClause.Strategy strategy() {
    Lexeme word = cursor.token();
    DerivingClause.Strategy strategy;
    if (cursor.acceptWord("stock")) {
      strategy = DerivingClause.Strategy.STOCK;
    } else if (cursor.acceptWord("anyclass")) {
      strategy = DerivingClause.Strategy.ANYCLASS;
    } else if (cursor.accept(TokenKind.NEWTYPE)) {
      strategy = DerivingClause.Strategy.NEWTYPE;
    } else {
      return DerivingClause.Strategy.UNSPECIFIED;
    }
    findings.require(
        Extension.DERIVING_STRATEGIES, cursor.span(word), "`deriving " + word.text() + "`");
    return strategy;
  }

  /** The type after a {@code via} at the cursor, if there is one. */
  @Nullable TypeSyntax via() {
    if (!cursor.atWord("via")) {
      return null;
    }
    findings.require(Extension.DERIVING_VIA, cursor.span(cursor.advance()), "`via`");
    return grammar.types.annotated();
  }

  private @Nullable Declaration family(Lexeme first) {
    TypeSyntax left = grammar.types.operators();
    TypeSyntax kind = cursor.accept(TokenKind.DOUBLE_COLON) ? grammar.types.type() : null;
    DeclarationHead head = cursor.failed() ? null : new Heads(grammar, "data family").convert(left);
    Span span = cursor.spanFrom(first);
    findings.require(Extension.TYPE_FAMILIES, span, "a data family");
    return head == null ? null : new Declaration.Family(true, head, kind, null, null, null, span);
  }

  private @Nullable Declaration definition(Lexeme first, DataBody.Keyword keyword) {
    skipCType();
    Header header = header();
    if (cursor.failed()) {
      return null;
    }
    DeclarationHead head = new Heads(grammar, first.text()).convert(header.head());
    DataBody body = body(keyword, header.context());
    if (head == null) {
      return null;
    }
    Span span = cursor.spanFrom(first);

    if (body.constructors().isEmpty() && keyword == DataBody.Keyword.DATA && !grammar.boot) {
      findings.require(Extension.EMPTY_DATA_DECLS, span, "a data type with no constructors");
    }
    return new Declaration.Data(head, body, span);
  }

  private @Nullable Declaration instance(Lexeme first, DataBody.Keyword keyword) {
    skipCType();
    List<VariableBinder> binders = grammar.types.optionalEquationForall();
    Header header = header();
    if (cursor.failed()) {
      return null;
    }
    DataBody body = body(keyword, header.context());
    Span span = cursor.spanFrom(first);
    findings.require(Extension.TYPE_FAMILIES, span, "an instance of a data family");
    return new Declaration.DataInstance(binders, header.head(), body, span);
  }

  private void skipCType() {
    if (cursor.atPragma("CTYPE")) {
      Lexeme opener = cursor.advance();
      cursor.expect(TokenKind.STRING);
      cursor.accept(TokenKind.STRING);
      cursor.expect(TokenKind.CLOSE_PRAGMA, opener);
    }
  }

  private Header header() {
    TypeSyntax first = grammar.types.operators();
    if (!cursor.accept(TokenKind.DOUBLE_ARROW)) {
      return new Header(List.of(), first);
    }
    findings.require(
        Extension.DATATYPE_CONTEXTS,
        first.span(),
        "a constraint belongs on the functions that use a data type; one on the type itself");
    return new Header(TypeExpressions.constraintsOf(first), grammar.types.operators());
  }

  private DataBody body(DataBody.Keyword keyword, List<TypeSyntax> context) {
    Lexeme first = cursor.token();
    TypeSyntax kind = null;
    List<ConstructorDeclaration> constructors = List.of();
    if (cursor.at(TokenKind.EQUALS)) {
      constructors = new Constructors(grammar).alternatives();
    } else {
      if (cursor.accept(TokenKind.DOUBLE_COLON)) {
        kind = grammar.types.type();
        findings.require(Extension.KIND_SIGNATURES, kind.span(), "a kind signature");
      }
      if (cursor.at(TokenKind.WHERE)) {
        constructors = new Constructors(grammar).signatures();
      }
    }
    List<DerivingClause> clauses = new ArrayList<>(1);
    while (cursor.at(TokenKind.DERIVING)) {
      clauses.add(derivingClause());
      if (clauses.size() == 2) {
        findings.require(
            Extension.DERIVING_STRATEGIES,
            clauses.getFirst().span().to(cursor.here()),
            "a second `deriving` clause, in place of one such as `deriving (Eq, Show)`,");
      }
    }
    return new DataBody(
        keyword, context, kind, constructors, List.copyOf(clauses), cursor.spanFrom(first));
  }

  private DerivingClause derivingClause() {
    Lexeme keyword = cursor.advance();
    DerivingClause.Strategy strategy = strategy();
    Lexeme opener = cursor.token();
    int from = cursor.index();
    List<TypeSyntax> classes = List.of();
    if (cursor.accept(TokenKind.OPEN_PARENTHESIS)) {
      classes = grammar.typeAtoms.elements(TokenKind.CLOSE_PARENTHESIS, opener);
    } else if (cursor.at(TokenKind.CONSTRUCTOR)) {
      classes = List.of(grammar.typeAtoms.atom());
    } else {
      cursor.fail("the classes to derive");
    }
    TypeSyntax via = strategy == DerivingClause.Strategy.UNSPECIFIED ? via() : null;
    if (cursor.failed()) {
      classes = skippedClasses(from);
    }
    return new DerivingClause(
        via == null ? strategy : DerivingClause.Strategy.VIA,
        via,
        classes,
        cursor.spanFrom(keyword));
  }

  /**
   * The capitalised names at the start of a broken clause count as classes, so that their instances
   * still exist.
   */
  private List<TypeSyntax> skippedClasses(int from) {
    Salvage.skipItem(cursor);
    Map<String, TypeSyntax> classes = new LinkedHashMap<>();
    for (Lexeme token : cursor.tokens().between(from, cursor.index())) {
      if (token.kind() == TokenKind.CONSTRUCTOR) {
        Identifier name = names.of(token);
        classes.putIfAbsent(name.written(), new TypeSyntax.Constructor(name, false, name.span()));
      } else if (token.kind() != TokenKind.COMMA && token.kind() != TokenKind.OPEN_PARENTHESIS) {
        break;
      }
    }
    return List.copyOf(classes.values());
  }

  private record Header(List<TypeSyntax> context, TypeSyntax head) {}
}
