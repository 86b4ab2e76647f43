package dev.thrush.syntax.parse;

import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Characters;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Chain;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Data constructors, in the style of Haskell Report 4.2.1 and in GADT style. */
final class Constructors extends Area {
  private static final Set<TokenKind> AFTER_CONSTRUCTOR = Set.of(TokenKind.BAR, TokenKind.DERIVING);

  Constructors(Grammar grammar) {
    super(grammar);
  }

  /** {@code = A | B}. */
  List<ConstructorDeclaration> alternatives() {
    List<ConstructorDeclaration> constructors = new ArrayList<>();
    do {
      cursor.advance();
      int from = cursor.index();
      ConstructorDeclaration constructor = alternative();
      if (cursor.failed()) {
        Salvage.skipUntil(cursor, AFTER_CONSTRUCTOR);
        constructor = null;
      }
      addOrSalvage(constructor, from, constructors);
    } while (cursor.at(TokenKind.BAR));
    return List.copyOf(constructors);
  }

  /** {@code where A :: T}. */
  List<ConstructorDeclaration> signatures() {
    Lexeme keyword = cursor.advance();
    List<ConstructorDeclaration> constructors = new ArrayList<>();
    for (Block block = new Block(grammar, keyword, Starters.CONSTRUCTOR); block.hasItem(); ) {
      int from = cursor.index();
      ConstructorDeclaration constructor = signature();
      if (cursor.failed()) {
        Salvage.skipItem(cursor);
        constructor = null;
      }
      addOrSalvage(constructor, from, constructors);
    }
    if (!constructors.isEmpty()) {
      findings.require(
          Extension.GADT_SYNTAX,
          cursor.span(cursor.tokens().get(0)).to(cursor.span(keyword)),
          "a data declaration with `where`");
    }
    return List.copyOf(constructors);
  }

  List<FieldDeclaration> recordFields() {
    Lexeme opener = cursor.enterBraces();
    List<FieldDeclaration> fields = new ArrayList<>();
    if (!cursor.at(TokenKind.CLOSE_BRACE)) {
      do {
        Lexeme first = cursor.token();
        boolean named = cursor.at(TokenKind.VARIABLE) || cursor.at(TokenKind.OPEN_PARENTHESIS);
        List<Identifier> labels =
            grammar.values.signatureNames(named ? names.variable() : names.missing("a field name"));
        cursor.expect(TokenKind.DOUBLE_COLON);
        FieldDeclaration field = grammar.typeAtoms.claimField(grammar.types.type());
        fields.add(
            new FieldDeclaration(labels, field.strictness(), field.type(), cursor.spanFrom(first)));
      } while (cursor.accept(TokenKind.COMMA));
    }
    cursor.leaveBraces(opener);
    findings.require(Extension.TRADITIONAL_RECORD_SYNTAX, cursor.spanFrom(opener), "record syntax");
    return List.copyOf(fields);
  }

  private @Nullable ConstructorDeclaration alternative() {
    Lexeme first = cursor.token();
    List<VariableBinder> binders = grammar.types.optionalForall();
    if (!grammar.typeAtoms.atAtom() && !cursor.at(TokenKind.OPEN_BRACE)) {
      cursor.fail("a constructor");
    }
    TypeSyntax written = grammar.types.operators();
    List<TypeSyntax> context = List.of();
    if (cursor.accept(TokenKind.DOUBLE_ARROW)) {
      context = TypeExpressions.constraintsOf(written);
      written = grammar.types.operators();
    }
    Shape shape = shape(written);
    if (cursor.at(TokenKind.OPEN_BRACE)) {
      List<FieldDeclaration> fields = recordFields();
      if (shape != null && !shape.fields().isEmpty()) {
        findings.reject(
            SyntaxCode.MISPLACED_RECORD,
            written.span().to(cursor.here()),
            "`"
                + shape.name().text()
                + "` has both positional and record fields, but must have one sort or the other");
        return null;
      }
      shape =
          shape == null
              ? null
              : new Shape(shape.name(), ConstructorDeclaration.Form.RECORD, fields);
    }
    return shape == null
        ? null
        : new ConstructorDeclaration(
            List.of(shape.name()),
            shape.form(),
            binders,
            context,
            shape.fields(),
            null,
            cursor.spanFrom(first));
  }

  private @Nullable Shape shape(TypeSyntax written) {
    TypeAtoms atoms = grammar.typeAtoms;
    if (written instanceof TypeSyntax.Operators operators) {
      Chain<TypeSyntax> chain = operators.chain();
      if (chain.operators().size() == 1
          && chain.operators().getFirst() instanceof TypeSyntax.Constructor operator
          && isDataConstructor(operator)) {
        return new Shape(
            operator.name(),
            ConstructorDeclaration.Form.INFIX,
            List.of(
                atoms.claimField(chain.operands().getFirst()),
                atoms.claimField(chain.operands().getLast())));
      }
      findings.reject(ConstructorErrors.infix(chain, written.span()));
      return null;
    }
    List<FieldDeclaration> fields = new ArrayList<>();
    TypeSyntax head = written;
    while (head instanceof TypeSyntax.Application application) {
      fields.add(atoms.claimField(application.argument()));
      head = application.function();
    }
    if (head instanceof TypeSyntax.Constructor constructor && isDataConstructor(constructor)) {
      return new Shape(
          constructor.name(), ConstructorDeclaration.Form.PREFIX, List.copyOf(fields.reversed()));
    }
    boolean record = atoms.claimFields(head) != null;
    atoms.claimField(head);
    findings.reject(
        record
            ? ConstructorErrors.unnamedRecord(head.span(), cursor.tokens())
            : ConstructorErrors.prefix(head, cursor.tokens()));
    return null;
  }

  private static boolean isDataConstructor(TypeSyntax.Constructor constructor) {
    String text = constructor.name().text();
    return !constructor.ticked()
        && !text.isEmpty()
        && (text.charAt(0) == ':' || !Characters.isSymbol(text.codePointAt(0)));
  }

  private ConstructorDeclaration signature() {
    Lexeme first = cursor.token();
    List<Identifier> declared = new ArrayList<>(1);
    do {
      declared.add(names.constructor());
    } while (cursor.accept(TokenKind.COMMA));
    cursor.expect(TokenKind.DOUBLE_COLON);
    TypeSyntax rest = grammar.types.type();
    List<VariableBinder> binders = null;
    if (rest instanceof TypeSyntax.Forall forall && !forall.visible()) {
      binders = forall.binders();
      rest = forall.body();
    }
    List<TypeSyntax> context = List.of();
    if (rest instanceof TypeSyntax.Qualified qualified) {
      context = qualified.context();
      rest = qualified.body();
    }
    if (rest instanceof TypeSyntax.Arrow arrow) {
      List<FieldDeclaration> record = grammar.typeAtoms.claimFields(arrow.parameter());
      if (record != null) {
        return new ConstructorDeclaration(
            List.copyOf(declared),
            ConstructorDeclaration.Form.RECORD,
            binders,
            context,
            record,
            arrow.result(),
            cursor.spanFrom(first));
      }
    }
    List<FieldDeclaration> fields = new ArrayList<>();
    while (TypeExpressions.withoutParentheses(rest) instanceof TypeSyntax.Arrow arrow) {
      fields.add(grammar.typeAtoms.claimField(arrow.parameter()));
      rest = arrow.result();
    }
    return new ConstructorDeclaration(
        List.copyOf(declared),
        ConstructorDeclaration.Form.PREFIX,
        binders,
        context,
        List.copyOf(fields),
        rest,
        cursor.spanFrom(first));
  }

  /** A broken constructor keeps its name and its field labels. */
  private void addOrSalvage(
      @Nullable ConstructorDeclaration parsed,
      int from,
      List<ConstructorDeclaration> constructors) {
    if (parsed != null) {
      constructors.add(parsed);
      return;
    }
    List<Lexeme> tokens = cursor.tokens().between(from, cursor.index());
    List<Identifier> declared = new ArrayList<>();
    if (!tokens.isEmpty()
        && tokens.getFirst().kind() == TokenKind.CONSTRUCTOR
        && tokens.getFirst().qualifier().isEmpty()) {
      declared.add(names.of(tokens.getFirst()));
    }
    List<FieldDeclaration> fields = new ArrayList<>();
    for (Lexeme label : ApparentBinders.labels(tokens)) {
      if (label.kind() == TokenKind.VARIABLE) {
        Identifier name = names.of(label);
        fields.add(
            new FieldDeclaration(
                List.of(name),
                FieldDeclaration.Strictness.UNMARKED,
                new TypeSyntax.Invalid(List.of(), name.span().atEnd()),
                name.span()));
      }
    }
    Span span = cursor.spanFrom(cursor.tokens().get(from));

    constructors.add(
        new ConstructorDeclaration(
            List.copyOf(declared),
            ConstructorDeclaration.Form.BROKEN,
            null,
            List.of(),
            List.copyOf(fields),
            null,
            span));
  }

  private record Shape(
      Identifier name, ConstructorDeclaration.Form form, List<FieldDeclaration> fields) {}
}
