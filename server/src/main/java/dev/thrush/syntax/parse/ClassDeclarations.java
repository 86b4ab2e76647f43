package dev.thrush.syntax.parse;

import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DeclarationHead;
import dev.thrush.syntax.tree.Dependency;
import dev.thrush.syntax.tree.DerivingClause;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Classes, instances and standalone deriving (Haskell Report 4.3). */
final class ClassDeclarations extends Area {
  ClassDeclarations(Grammar grammar) {
    super(grammar);
  }

  @Nullable Declaration classDeclaration() {
    Lexeme keyword = cursor.advance();
    TypeSyntax written = grammar.types.operators();
    List<TypeSyntax> context = List.of();
    if (cursor.accept(TokenKind.DOUBLE_ARROW)) {
      context = TypeExpressions.constraintsOf(written);
      written = grammar.types.operators();
    }
    List<Dependency> dependencies = new ArrayList<>();
    Lexeme bar = cursor.token();
    if (cursor.accept(TokenKind.BAR)) {
      do {
        dependencies.add(dependency());
      } while (cursor.accept(TokenKind.COMMA));
      findings.require(
          Extension.FUNCTIONAL_DEPENDENCIES,
          cursor.span(keyword).to(cursor.spanFrom(bar)),
          "a dependency between a class's parameters");
    }
    DeclarationHead head = cursor.failed() ? null : new Heads(grammar, "class").convert(written);
    Bindings members = grammar.declarations.optionalWhere(Declarations.Place.CLASS);
    return head == null
        ? null
        : new Declaration.ClassDeclaration(
            context, head, List.copyOf(dependencies), members, cursor.spanFrom(keyword));
  }

  @Nullable Declaration instance() {
    Lexeme keyword = cursor.advance();
    Declaration.OverlapPragma overlap = overlap();
    TypeSyntax type = grammar.types.type();
    if (cursor.failed()) {
      return null;
    }
    return new Declaration.Instance(
        overlap,
        type,
        grammar.declarations.optionalWhere(Declarations.Place.INSTANCE),
        cursor.spanFrom(keyword));
  }

  @Nullable Declaration standaloneDeriving() {
    Lexeme keyword = cursor.advance();
    DataDeclarations clauses = new DataDeclarations(grammar);
    TypeSyntax via = clauses.via();
    DerivingClause.Strategy strategy =
        via == null ? clauses.strategy() : DerivingClause.Strategy.VIA;
    cursor.expect(TokenKind.INSTANCE);
    Declaration.OverlapPragma overlap = overlap();
    TypeSyntax type = grammar.types.type();
    Span span = cursor.spanFrom(keyword);
    findings.require(Extension.STANDALONE_DERIVING, span, "`deriving instance`");
    return cursor.failed()
        ? null
        : new Declaration.StandaloneDeriving(
            overlap, new DerivingClause(strategy, via, List.of(type), span), span);
  }

  Dependency dependency() {
    Lexeme first = cursor.token();
    List<Identifier> from = variables();
    cursor.expect(TokenKind.RIGHT_ARROW);
    return new Dependency(from, variables(), cursor.spanFrom(first));
  }

  private List<Identifier> variables() {
    List<Identifier> variables = new ArrayList<>();
    while (names.atTypeVariable()) {
      variables.add(names.take());
    }
    return List.copyOf(variables);
  }

  /** Also moves past a warning on the instance, which the tree does not keep. */
  private Declaration.OverlapPragma overlap() {
    new Pragmas(grammar).optionalWarning();
    for (Declaration.OverlapPragma pragma : Declaration.OverlapPragma.values()) {
      if (cursor.atPragma(pragma.name())) {
        Lexeme opener = cursor.advance();
        cursor.expect(TokenKind.CLOSE_PRAGMA, opener);
        return pragma;
      }
    }
    return Declaration.OverlapPragma.NONE;
  }
}
