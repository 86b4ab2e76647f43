package dev.thrush.syntax.parse;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the rule for a declaration by its first token and its place, and reads blocks of them.
 */
final class Declarations extends Area {
  private boolean inRule;

  Declarations(Grammar grammar) {
    super(grammar);
  }

  /** Whether a RULES pragma is being read, inside which {@code forall} needs no extension. */
  boolean inRule() {
    return inRule;
  }

  /** The bindings after a {@code let} or {@code where} that the cursor has passed. */
  Bindings local(Lexeme keyword) {
    return block(keyword, Place.LOCAL, Starters.LOCAL);
  }

  Bindings quoted(Lexeme opener) {
    return block(opener, Place.TOP_LEVEL, Starters.TOP_LEVEL);
  }

  /** The {@code where} at the cursor with its declarations, or none. */
  Bindings optionalWhere(Place place) {
    if (!cursor.at(TokenKind.WHERE)) {
      return new Bindings(List.of(), cursor.here());
    }
    return block(cursor.advance(), place, place == Place.LOCAL ? Starters.LOCAL : Starters.MEMBER);
  }

  Declaration declaration(Place place) {
    int from = cursor.index();
    cursor.descend();
    Declaration declaration = byFirstToken(place);
    cursor.ascend(1);
    return declaration != null ? declaration : Salvage.declaration(from, grammar);
  }

  private @Nullable Declaration byFirstToken(Place place) {
    return switch (cursor.kind()) {
      case DATA, NEWTYPE -> new DataDeclarations(grammar).declaration(place);
      case TYPE -> new TypeDeclarations(grammar).declaration(place);
      case CLASS -> new ClassDeclarations(grammar).classDeclaration();
      case INSTANCE -> new ClassDeclarations(grammar).instance();
      case DERIVING -> new ClassDeclarations(grammar).standaloneDeriving();
      case PATTERN -> new PatternSynonyms(grammar).declaration(place);
      case FOREIGN -> new ForeignDeclarations(grammar).declaration();
      case DEFAULT -> defaults(place);
      case INFIX, INFIXL, INFIXR -> fixity();
      case OPEN_PRAGMA -> pragma(place);
      case PREFIX_PERCENT -> withMultiplicity(place);
      default -> grammar.values.declaration(place);
    };
  }

  private Bindings block(Lexeme keyword, Place place, Set<TokenKind> starters) {
    Lexeme first = cursor.token();
    List<Declaration> declarations = new ArrayList<>();
    for (Block block = new Block(grammar, keyword, starters); block.hasItem(); ) {
      Declaration declaration = declaration(place);
      if (!declarations.isEmpty()
          && declaration instanceof Declaration.ImplicitBinding
              != declarations.getFirst() instanceof Declaration.ImplicitBinding) {
        findings.report(
            SyntaxCode.PARSE_ERROR,
            declaration.span(),
            "implicit parameters and ordinary bindings cannot share a block; nest one `let` in the"
                + " other");
      }
      declarations.add(declaration);
    }
    return new Bindings(Equations.joinAll(declarations), cursor.spanFrom(first));
  }

  /** {@code %m binding}. Linearity is not checked, so the tree has only the binding. */
  private @Nullable Declaration withMultiplicity(Place place) {
    cursor.advance();
    grammar.typeAtoms.atom();
    return grammar.values.declaration(place);
  }

  private @Nullable Declaration pragma(Place place) {
    boolean outer = inRule;
    inRule = cursor.atPragma("RULES");
    Declaration declaration = new Pragmas(grammar).declaration(place);
    inRule = outer;
    return cursor.failed() ? null : declaration;
  }

  private @Nullable Declaration defaults(Place place) {
    Lexeme keyword = cursor.token();
    if (place == Place.INSTANCE) {
      cursor.fail("a method's definition");
      return null;
    }
    cursor.advance();
    if (place == Place.CLASS) {
      List<Identifier> methods = grammar.values.signatureNames(names.variable());
      return cursor.expect(TokenKind.DOUBLE_COLON)
          ? new Declaration.DefaultSignature(
              methods, grammar.types.type(), cursor.spanFrom(keyword))
          : null;
    }
    boolean named = findings.has(Extension.NAMED_DEFAULTS) && cursor.accept(TokenKind.CONSTRUCTOR);
    Lexeme opener = cursor.token();
    List<TypeSyntax> types =
        cursor.expect(TokenKind.OPEN_PARENTHESIS)
            ? grammar.typeAtoms.elements(TokenKind.CLOSE_PARENTHESIS, opener)
            : List.of();
    Span span = cursor.spanFrom(keyword);
    if (named) {
      findings.report(
          Diagnostic.of(GeneralCode.UNCHECKED, span, "defaults for a named class are not applied"));
    }
    return cursor.failed() || named ? null : new Declaration.Defaults(types, span);
  }

  private @Nullable Declaration fixity() {
    Lexeme keyword = cursor.advance();
    Declaration.Side side =
        switch (keyword.kind()) {
          case INFIXL -> Declaration.Side.LEFT;
          case INFIXR -> Declaration.Side.RIGHT;
          default -> Declaration.Side.NONE;
        };
    int precedence = 9;
    if (cursor.at(TokenKind.INTEGER)) {
      Lexeme number = cursor.advance();
      String digits = requireNonNull(number.constant()).value();
      if (digits.length() == 1) {
        precedence = digits.charAt(0) - '0';
      } else {
        findings.report(
            SyntaxCode.PRECEDENCE_OUT_OF_RANGE,
            cursor.span(number),
            "a precedence must be from 0 to 9");
      }
    }
    Declaration.Level level = level();
    List<Identifier> operators = new ArrayList<>();
    do {
      operators.add(cursor.at(TokenKind.RIGHT_ARROW) ? names.take() : names.infix());
    } while (cursor.accept(TokenKind.COMMA));
    return cursor.failed()
        ? null
        : new Declaration.FixityDeclaration(
            side, precedence, level, List.copyOf(operators), cursor.spanFrom(keyword));
  }

  /** The {@code type} or {@code data} that a fixity or warning may have before its names. */
  Declaration.Level level() {
    if (!cursor.at(TokenKind.TYPE) && !cursor.at(TokenKind.DATA)) {
      return Declaration.Level.BOTH;
    }
    Lexeme keyword = cursor.advance();
    findings.require(
        Extension.EXPLICIT_NAMESPACES, cursor.span(keyword), "a namespace before a name");
    return keyword.kind() == TokenKind.TYPE ? Declaration.Level.TYPE : Declaration.Level.DATA;
  }

  /** Where a declaration stands. */
  enum Place {
    TOP_LEVEL,
    CLASS,
    INSTANCE,
    LOCAL
  }
}
