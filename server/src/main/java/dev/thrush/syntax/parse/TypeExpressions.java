package dev.thrush.syntax.parse;

import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Boxity;
import dev.thrush.syntax.tree.Chain;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types above the atom: quantifiers, contexts, arrows, operators and applications. */
final class TypeExpressions extends Area {
  private static final Constant ONE = new Constant(Constant.Form.INTEGER, "1", null);

  TypeExpressions(Grammar grammar) {
    super(grammar);
  }

  /** A context's constraints: the elements of its outer tuple, however many parentheses it has. */
  static List<TypeSyntax> constraintsOf(TypeSyntax context) {
    TypeSyntax bare = withoutParentheses(context);
    return bare instanceof TypeSyntax.Tuple tuple && tuple.boxity() == Boxity.BOXED
        ? tuple.elements()
        : List.of(bare);
  }

  static TypeSyntax withoutParentheses(TypeSyntax type) {
    TypeSyntax bare = type;
    while (bare instanceof TypeSyntax.Parenthesized parenthesized) {
      bare = parenthesized.inner();
    }
    return bare;
  }

  /** A type that may have a kind signature. */
  TypeSyntax annotated() {
    Lexeme first = cursor.token();
    TypeSyntax type = type();
    if (!cursor.accept(TokenKind.DOUBLE_COLON)) {
      return type;
    }
    TypeSyntax kind = type();
    findings.require(Extension.KIND_SIGNATURES, kind.span(), "a kind signature");
    return new TypeSyntax.Annotated(type, kind, cursor.spanFrom(first));
  }

  TypeSyntax type() {
    cursor.descend();
    TypeSyntax type = unchecked();
    cursor.ascend(1);
    return cursor.failed() && !(type instanceof TypeSyntax.Invalid)
        ? new TypeSyntax.Invalid(List.of(type), type.span())
        : type;
  }

  /** Applications with operators between them. */
  TypeSyntax operators() {
    Lexeme first = cursor.token();
    TypeSyntax single = application();
    if (!atOperator()) {
      return single;
    }
    List<TypeSyntax> operands = new ArrayList<>(List.of(single));
    List<TypeSyntax> operators = new ArrayList<>();
    while (atOperator()) {
      operators.add(operator());
      operands.add(application());
    }
    return new TypeSyntax.Operators(
        new Chain<>(List.copyOf(operands), List.copyOf(operators), List.of()),
        cursor.spanFrom(first));
  }

  /** {@code forall binders .}, if one is at the cursor. */
  @Nullable List<VariableBinder> optionalForall() {
    Lexeme keyword = cursor.token();
    if (!cursor.acceptWord("forall")) {
      return null;
    }
    List<VariableBinder> binders = binders();
    expectDot(keyword);
    return binders;
  }

  /** The same, where it needs ExplicitForAll and may not mark a variable as inferred. */
  @Nullable List<VariableBinder> optionalEquationForall() {
    Lexeme keyword = cursor.token();
    List<VariableBinder> binders = optionalForall();
    if (binders != null) {
      findings.require(Extension.EXPLICIT_FOR_ALL, cursor.span(keyword), "`forall`");
      rejectInferred(binders);
    }
    return binders;
  }

  void expectDot(Lexeme forall) {
    if (cursor.atOperator(".")
        || cursor.at(TokenKind.TIGHT_DOT)
        || cursor.at(TokenKind.PREFIX_DOT)) {
      cursor.advance();
    } else {
      cursor.expect(TokenKind.TIGHT_DOT, forall);
    }
  }

  private TypeSyntax unchecked() {
    Lexeme first = cursor.token();
    if (cursor.atWord("forall")) {
      return forall();
    }
    if (cursor.accept(TokenKind.IMPLICIT_PARAMETER)) {
      cursor.expect(TokenKind.DOUBLE_COLON);
      return new TypeSyntax.ImplicitParameter(first.text(), type(), cursor.spanFrom(first));
    }
    TypeSyntax left = operators();
    if (cursor.accept(TokenKind.DOUBLE_ARROW)) {
      return new TypeSyntax.Qualified(constraintsOf(left), type(), cursor.spanFrom(first));
    }
    if (cursor.accept(TokenKind.RIGHT_ARROW)) {
      return new TypeSyntax.Arrow(left, null, type(), cursor.spanFrom(first));
    }
    if (cursor.at(TokenKind.LINEAR_ARROW) || cursor.at(TokenKind.PREFIX_PERCENT)) {
      return new TypeSyntax.Arrow(left, multiplicity(), type(), cursor.spanFrom(first));
    }
    return left;
  }

  private TypeSyntax multiplicity() {
    Lexeme mark = cursor.advance();
    if (mark.kind() == TokenKind.LINEAR_ARROW) {
      findings.require(Extension.LINEAR_TYPES, cursor.span(mark), "a linear arrow");
      return new TypeSyntax.Literal(ONE, cursor.span(mark));
    }
    TypeSyntax multiplicity = grammar.typeAtoms.atom();
    cursor.expect(TokenKind.RIGHT_ARROW, mark);
    return multiplicity;
  }

  private TypeSyntax forall() {
    Lexeme keyword = cursor.advance();
    if (!grammar.declarations.inRule()) {
      findings.require(Extension.EXPLICIT_FOR_ALL, cursor.span(keyword), "`forall`");
    }
    List<VariableBinder> binders = binders();
    boolean visible = cursor.accept(TokenKind.RIGHT_ARROW);
    if (visible) {
      rejectInferred(binders);
    } else {
      expectDot(keyword);
    }
    return new TypeSyntax.Forall(binders, visible, type(), cursor.spanFrom(keyword));
  }

  private List<VariableBinder> binders() {
    List<VariableBinder> binders = new ArrayList<>();
    while (names.atTypeVariable()
        || cursor.at(TokenKind.OPEN_PARENTHESIS)
        || cursor.at(TokenKind.OPEN_BRACE)) {
      VariableBinder binder = binder();
      if (!binder.name().text().isEmpty()) {
        binders.add(binder);
      }
    }
    return List.copyOf(binders);
  }

  private VariableBinder binder() {
    Lexeme first = cursor.token();
    if (cursor.at(TokenKind.VARIABLE)) {
      Identifier name = names.take();
      return new VariableBinder(name, null, VariableBinder.Form.PLAIN, name.span());
    }
    boolean inferred = cursor.at(TokenKind.OPEN_BRACE);
    cursor.advance();
    Identifier name = names.typeVariable();
    TypeSyntax kind = null;
    if (inferred ? cursor.accept(TokenKind.DOUBLE_COLON) : cursor.expect(TokenKind.DOUBLE_COLON)) {
      kind = type();
      findings.require(Extension.KIND_SIGNATURES, kind.span(), "a kind signature");
    }
    cursor.expect(inferred ? TokenKind.CLOSE_BRACE : TokenKind.CLOSE_PARENTHESIS, first);
    return new VariableBinder(
        name,
        kind,
        inferred ? VariableBinder.Form.INFERRED : VariableBinder.Form.PLAIN,
        cursor.spanFrom(first));
  }

  private void rejectInferred(List<VariableBinder> binders) {
    for (VariableBinder binder : binders) {
      if (binder.form() == VariableBinder.Form.INFERRED) {
        findings.report(
            SyntaxCode.MISPLACED_INFERRED_BINDER,
            binder.span(),
            "this `forall` cannot have a variable in braces");
      }
    }
  }

  private TypeSyntax application() {
    Lexeme first = cursor.token();
    TypeAtoms atoms = grammar.typeAtoms;
    TypeSyntax function = cursor.at(TokenKind.OPEN_BRACE) ? atoms.fields() : atoms.atom();
    int count = 0;
    for (; cursor.at(TokenKind.PREFIX_AT) || atoms.atAtom(); count++) {
      cursor.descend();
      if (cursor.accept(TokenKind.PREFIX_AT)) {
        TypeSyntax kind = atoms.atom();
        if (!findings.has(Extension.TYPE_ABSTRACTIONS)) {
          findings.require(Extension.TYPE_APPLICATIONS, kind.span(), "a kind argument after `@`");
        }
        function = new TypeSyntax.KindApplication(function, kind, cursor.spanFrom(first));
      } else {
        function = new TypeSyntax.Application(function, atoms.atom(), cursor.spanFrom(first));
      }
    }
    cursor.ascend(count);
    return function;
  }

  private boolean atOperator() {
    return names.atInfix() || grammar.typeAtoms.atTickedOperator();
  }

  private TypeSyntax operator() {
    Lexeme first = cursor.token();
    boolean ticked = cursor.accept(TokenKind.TICK);
    boolean variable = cursor.at(TokenKind.BACKQUOTE) && !names.infixIsConstructor();
    Identifier name = names.infix();
    Span span = cursor.spanFrom(first);
    if (cursor.failed()) {
      return new TypeSyntax.Invalid(List.of(), span);
    }
    return variable
        ? new TypeSyntax.Variable(name, span)
        : new TypeSyntax.Constructor(name, ticked, span);
  }
}
