package dev.thrush.syntax.parse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Chain;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.List;
import java.util.Locale;

/** The messages for an alternative of a data declaration that does not start with a constructor. */
final class ConstructorErrors {
  private ConstructorErrors() {}

  static Diagnostic infix(Chain<TypeSyntax> chain, Span span) {
    if (chain.operators().size() == 1
        && chain.operators().getFirst() instanceof TypeSyntax.Constructor operator) {
      String name = operator.name().text();
      Diagnostic diagnostic =
          Diagnostic.of(
              SyntaxCode.NOT_A_CONSTRUCTOR,
              operator.span(),
              "`"
                  + name
                  + "` cannot be a constructor: a constructor that is an operator starts with `:`");
      if (name.equals("!") || name.equals("~")) {
        Span gap = operator.span().to(chain.operands().getLast().span().atStart());
        return diagnostic
            .withNote("a strictness mark must touch its type, as in `!Int`")
            .withDetail(SyntaxFix.of("Remove the space after `" + name + "`", gap, " " + name));
      }
      return name.equals("||")
          ? diagnostic.withDetail(SyntaxFix.of("Replace `||` with `|`", operator.span(), "|"))
          : diagnostic;
    }
    return Diagnostic.of(
        SyntaxCode.BAD_INFIX_CONSTRUCTOR,
        span,
        "this is not a constructor with its fields; a field whose type has an operator needs"
            + " parentheses");
  }

  static Diagnostic unnamedRecord(Span fields, Tokens tokens) {
    return named(
        Diagnostic.of(
            SyntaxCode.BAD_CONSTRUCTOR,
            fields,
            "record fields need a constructor's name before their `{`"),
        tokens);
  }

  static Diagnostic prefix(TypeSyntax head, Tokens tokens) {
    Span span = head.span();
    if (head instanceof TypeSyntax.Variable variable) {
      String text = variable.name().text();
      String capitalized = text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
      return Diagnostic.of(
              SyntaxCode.NOT_A_CONSTRUCTOR,
              span,
              "each alternative of a data type starts with a constructor, whose name has a capital"
                  + " letter, but `"
                  + text
                  + "` does not")
          .withDetail(SyntaxFix.of("Write `" + capitalized + "`", span, capitalized));
    }
    if (head instanceof TypeSyntax.Literal) {
      return Diagnostic.of(
          SyntaxCode.BAD_CONSTRUCTOR,
          span,
          "a literal cannot be an alternative of a data type; each alternative is a constructor"
              + " with a name of its own, such as `One` or `Plus`");
    }
    Diagnostic diagnostic =
        Diagnostic.of(
            SyntaxCode.BAD_CONSTRUCTOR,
            span,
            "each alternative of a data type starts with a constructor's name, and only then come"
                + " the types of its fields");
    if (head instanceof TypeSyntax.Parenthesized parenthesized) {
      Span inner = parenthesized.inner().span();
      List<SyntaxFix.Change> changes =
          List.of(
              new SyntaxFix.Change(span.atStart().to(inner.atStart()), ""),
              new SyntaxFix.Change(inner.atEnd().to(span), ""));
      return diagnostic.withDetail(
          new SyntaxFix(List.of(new SyntaxFix.Candidate("Remove the parentheses", changes))));
    }
    return named(diagnostic.withNote("to give an existing type another name, use `type`"), tokens);
  }

  /** Offers the type's own name for the constructor. */
  private static Diagnostic named(Diagnostic diagnostic, Tokens tokens) {
    Lexeme name = tokens.get(1);
    return name.kind() == TokenKind.CONSTRUCTOR
        ? diagnostic.withDetail(
            SyntaxFix.of(
                "Name the constructor `" + name.text() + "`",
                diagnostic.span().atStart(),
                name.text() + " "))
        : diagnostic;
  }
}
