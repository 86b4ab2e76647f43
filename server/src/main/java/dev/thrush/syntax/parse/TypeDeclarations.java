package dev.thrush.syntax.parse;

import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DeclarationHead;
import dev.thrush.syntax.tree.Dependency;
import dev.thrush.syntax.tree.EquationSyntax;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declarations that open with {@code type}: synonyms, families, their instances, kinds and
 * roles.
 */
final class TypeDeclarations extends Area {
  TypeDeclarations(Grammar grammar) {
    super(grammar);
  }

  @Nullable Declaration declaration(Declarations.Place place) {
    boolean topLevel = place == Declarations.Place.TOP_LEVEL;
    if (topLevel
        && (cursor.peek(1).kind() == TokenKind.DATA
            || cursor.peek(1).kind() == TokenKind.NEWTYPE)) {
      return new DataDeclarations(grammar).typeData();
    }
    Lexeme keyword = cursor.advance();
    if (cursor.accept(TokenKind.INSTANCE)
        || place == Declarations.Place.INSTANCE
        || (place == Declarations.Place.CLASS && cursor.atWord("forall"))) {
      return instance(keyword, equation());
    }
    if (cursor.acceptWord("family") || !topLevel) {
      return family(keyword, place);
    }
    return cursor.acceptWord("role") ? roles(keyword) : synonym(keyword);
  }

  private @Nullable Declaration synonym(Lexeme keyword) {
    TypeSyntax left = grammar.types.operators();
    if (left instanceof TypeSyntax.Constructor constructor
        && cursor.accept(TokenKind.DOUBLE_COLON)) {
      Declaration signature =
          new Declaration.KindSignature(
              constructor.name(), grammar.types.annotated(), cursor.spanFrom(keyword));
      findings.require(
          Extension.STANDALONE_KIND_SIGNATURES,
          signature.span(),
          "a kind signature for `" + constructor.name().text() + "`");
      return signature;
    }
    if (!cursor.expect(TokenKind.EQUALS, keyword)) {
      return null;
    }
    DeclarationHead head = new Heads(grammar, "type").convert(left);
    TypeSyntax right = grammar.types.annotated();
    return head == null || cursor.failed()
        ? null
        : new Declaration.Synonym(head, right, cursor.spanFrom(keyword));
  }

  private @Nullable Declaration family(Lexeme keyword, Declarations.Place place) {
    Lexeme first = cursor.token();
    Heads heads = new Heads(grammar, "type family");
    TypeSyntax left = grammar.types.operators();
    TypeSyntax resultKind = cursor.accept(TokenKind.DOUBLE_COLON) ? grammar.types.type() : null;
    VariableBinder resultVariable = null;
    if (resultKind == null && cursor.accept(TokenKind.EQUALS)) {
      TypeSyntax right = grammar.types.annotated();
      if (place == Declarations.Place.CLASS && !cursor.at(TokenKind.BAR)) {
        return instance(keyword, new EquationSyntax(null, left, right, cursor.spanFrom(first)));
      }
      resultVariable = heads.binder(right, VariableBinder.Form.PLAIN);
      if (resultVariable == null) {
        findings.reject(
            SyntaxCode.PARSE_ERROR,
            right.span(),
            "only a name for the result can follow a family's `=`; its equations go after `where`"
                + " or `type instance`");
        return null;
      }
      findings.require(
          Extension.TYPE_FAMILY_DEPENDENCIES, right.span(), "a name for a family's result");
    }
    Dependency injectivity =
        cursor.accept(TokenKind.BAR) ? new ClassDeclarations(grammar).dependency() : null;
    DeclarationHead head = cursor.failed() ? null : heads.convert(left);
    List<EquationSyntax> equations =
        place == Declarations.Place.TOP_LEVEL && cursor.at(TokenKind.WHERE) ? equations() : null;
    Span span = cursor.spanFrom(keyword);
    findings.require(Extension.TYPE_FAMILIES, span, "a type family");
    return head == null
        ? null
        : new Declaration.Family(
            false, head, resultKind, resultVariable, injectivity, equations, span);
  }

  /** A boot file's {@code where ..} leaves the equations unknown, as an open family does. */
  private @Nullable List<EquationSyntax> equations() {
    List<EquationSyntax> equations = new ArrayList<>();
    boolean abstracted = false;
    for (Block block = new Block(grammar, cursor.advance(), Starters.EQUATION); block.hasItem(); ) {
      if (cursor.at(TokenKind.DOT_DOT)) {
        abstracted = true;
        Span dots = cursor.span(cursor.advance());
        if (!grammar.boot) {
          findings.report(
              SyntaxCode.PARSE_ERROR,
              dots,
              "only a boot file can leave out a closed family's equations");
        }
        continue;
      }
      EquationSyntax equation = equation();
      if (!cursor.failed()) {
        equations.add(equation);
      }
    }
    return abstracted ? null : List.copyOf(equations);
  }

  private EquationSyntax equation() {
    Lexeme first = cursor.token();
    List<VariableBinder> binders = grammar.types.optionalEquationForall();
    TypeSyntax left = grammar.types.operators();
    cursor.expect(TokenKind.EQUALS);
    return new EquationSyntax(binders, left, grammar.types.annotated(), cursor.spanFrom(first));
  }

  private @Nullable Declaration instance(Lexeme keyword, EquationSyntax equation) {
    Span span = cursor.spanFrom(keyword);
    findings.require(Extension.TYPE_FAMILIES, span, "an instance of a type family");
    return cursor.failed() ? null : new Declaration.TypeInstance(equation, span);
  }

  private @Nullable Declaration roles(Lexeme keyword) {
    Identifier name = names.typeConstructor();
    List<Identifier> roles = new ArrayList<>();
    boolean valid = true;
    while (cursor.at(TokenKind.VARIABLE) || cursor.at(TokenKind.UNDERSCORE)) {
      Identifier role = names.take();
      roles.add(role);
      if (!List.of("nominal", "representational", "phantom", "_").contains(role.written())) {
        valid = false;
        findings.reject(
            SyntaxCode.BAD_ROLE,
            role.span(),
            "`"
                + role.written()
                + "` is not a role; the roles are `nominal`, `representational` and `phantom`");
      }
    }
    Span span = cursor.spanFrom(keyword);
    findings.require(Extension.ROLE_ANNOTATIONS, span, "`type role`");
    return cursor.failed() || !valid
        ? new Declaration.Invalid(List.of(), List.of(), span)
        : new Declaration.RoleAnnotation(name, List.copyOf(roles), span);
  }
}
