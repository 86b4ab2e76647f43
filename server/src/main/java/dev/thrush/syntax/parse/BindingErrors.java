package dev.thrush.syntax.parse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.tree.Expression;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The messages for a left side that is neither a function's nor a pattern. */
final class BindingErrors {
  private BindingErrors() {}

  static Diagnostic badSignature(Expression left) {
    Expression head = Patterns.head(left);
    if (left instanceof Expression.Constructor constructor) {
      String name = constructor.name().text();
      String small = name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
      return Diagnostic.of(
              SyntaxCode.BAD_SIGNATURE,
              left.span(),
              "`"
                  + name
                  + "` cannot have a signature: the name of a function or value starts with a small"
                  + " letter")
          .withDetail(SyntaxFix.of("Write `" + small + "`", constructor.name().span(), small));
    }
    if (head != left && head instanceof Expression.Variable variable) {
      return Diagnostic.of(
              SyntaxCode.BAD_SIGNATURE,
              left.span(),
              "a signature has only the name before its `::`, as in `"
                  + variable.name().written()
                  + " :: ...`; parameters belong in the equations")
          .withDetail(
              SyntaxFix.of(
                  "Remove the parameters from the signature",
                  head.span().atEnd().to(left.span()),
                  ""));
    }
    return Diagnostic.of(
        SyntaxCode.BAD_SIGNATURE,
        left.span(),
        "a signature must have a plain, unqualified name before its `::`");
  }

  /**
   * The error for {@code f x:xs = ...}, which reads as {@code (f x) : xs}; absent for other left
   * sides.
   */
  static @Nullable Diagnostic unparenthesizedPattern(Expression left) {
    if (!(left instanceof Expression.Operators operators)
        || !(operators.chain().operands().getFirst() instanceof Expression.Application start)
        || !(Patterns.head(start) instanceof Expression.Variable function)
        || operators.chain().operators().isEmpty()) {
      return null;
    }
    Expression end = Patterns.head(operators.chain().operands().getLast());
    return Diagnostic.of(
            SyntaxCode.BAD_PATTERN,
            left.span(),
            "a parameter of `"
                + function.name().written()
                + "` that has an operator in it needs parentheses, as in `(x : xs)`")
        .withDetail(
            new SyntaxFix(
                List.of(SyntaxFix.Candidate.parenthesize(start.argument().span().to(end.span())))));
  }
}
