package dev.thrush.syntax.parse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import java.util.List;

/** The messages for an expression where a pattern must be, and the reverse. */
final class PatternErrors {
  private PatternErrors() {}

  static Diagnostic inExpression(Patterns.Form form, Expression.Invalid standIn) {
    Span span = standIn.span();
    Span afterMark = new Span(span.anchor(), span.start() + 1, span.start() + 1);
    return switch (form) {
      case AS ->
          Diagnostic.of(
                  SyntaxCode.AS_PATTERN_IN_EXPRESSION,
                  span,
                  "`@` with no space before it makes a pattern, but this is an expression; a type"
                      + " argument needs a space before its `@`")
              .withDetail(
                  SyntaxFix.of(
                      "Put a space before `@`", standIn.parts().getFirst().span().atEnd(), " "));
      case LAZY ->
          Diagnostic.of(
                  SyntaxCode.LAZY_PATTERN_IN_EXPRESSION,
                  span,
                  "`~` with no space after it makes a lazy pattern, but this is an expression")
              .withDetail(SyntaxFix.of("Put a space after `~`", afterMark, " "));
      case BANG ->
          Diagnostic.of(
                  SyntaxCode.BANG_PATTERN_IN_EXPRESSION,
                  span,
                  "`!` with no space after it makes a strict pattern, but this is an expression")
              .withNote(
                  "the operator `!` needs a space on both sides or on neither, and negation is"
                      + " `not`")
              .withDetail(
                  new SyntaxFix(
                      List.of(
                          SyntaxFix.Candidate.of("Put a space after `!`", afterMark, " "),
                          SyntaxFix.Candidate.of(
                              "Replace `!` with `not`", span.atStart().to(afterMark), "not "))));
      case VIEW ->
          Diagnostic.of(
                  SyntaxCode.VIEW_PATTERN_IN_EXPRESSION,
                  span,
                  "this `->` belongs to nothing: a lambda starts with a backslash, as in `\\x ->"
                      + " ...`, and a type follows `::`")
              .withDetail(SyntaxFix.of("Insert `\\`", span.atStart(), "\\"));
      case OR ->
          Diagnostic.of(
              SyntaxCode.PARSE_ERROR,
              span,
              "`;` between parentheses makes an or-pattern, but this is an expression");
    };
  }

  static Diagnostic operator(Expression operator, List<Pattern> operands, Span span) {
    String name =
        operator instanceof Expression.Variable variable ? variable.name().written() : "_";
    if (name.equals("@")) {
      Span gap = operands.getFirst().span().atEnd().to(operands.get(1).span().atStart());
      return Diagnostic.of(
              SyntaxCode.SPACED_AS_PATTERN,
              span,
              "the `@` of an as-pattern must have no space around it")
          .withDetail(SyntaxFix.of("Remove the spaces around `@`", gap, "@"));
    }
    Diagnostic diagnostic =
        Diagnostic.of(
            SyntaxCode.BAD_PATTERN,
            span,
            "`" + name + "` is a function, and a pattern can be built only from constructors");
    if (name.equals("++")) {
      return diagnostic
          .withNote("`:` takes a list apart, as in `(first : rest)`")
          .withDetail(SyntaxFix.of("Replace `++` with `:`", operator.span(), ":"));
    }
    return diagnostic.withNote("to test a condition, use a guard: `| condition`");
  }

  static Diagnostic application(Expression head, Span span) {
    if (!(head instanceof Expression.Variable variable)) {
      return Diagnostic.of(
          SyntaxCode.BAD_PATTERN,
          span,
          "only a constructor can have arguments in a pattern; a comma or an operator may be"
              + " missing here");
    }
    Identifier name = variable.name();
    Diagnostic diagnostic =
        Diagnostic.of(
            SyntaxCode.BAD_PATTERN,
            span,
            "`"
                + name.written()
                + "` is not a constructor, so it cannot have arguments in a pattern");
    if (name.isQualified() || !Character.isLowerCase(name.text().charAt(0))) {
      return diagnostic;
    }
    String capitalized = Character.toUpperCase(name.text().charAt(0)) + name.text().substring(1);
    return diagnostic.withDetail(
        new SyntaxFix(
            List.of(
                SyntaxFix.Candidate.of("Write `" + capitalized + "`", name.span(), capitalized),
                SyntaxFix.Candidate.of("Insert `,`", name.span().atEnd(), ","),
                SyntaxFix.Candidate.of("Insert `:`", name.span().atEnd(), " :"))));
  }

  static Diagnostic notAPattern(Expression expression) {
    Span span = expression.span();
    if (expression instanceof Expression.Lambda || expression instanceof Expression.LambdaCase) {
      return Diagnostic.of(
          SyntaxCode.LAMBDA_IN_PATTERN,
          span,
          "a lambda cannot be a pattern, since functions cannot be compared");
    }
    if (expression instanceof Expression.Case) {
      return Diagnostic.of(SyntaxCode.CASE_IN_PATTERN, span, "a `case` cannot be a pattern");
    }
    if (expression instanceof Expression.Let) {
      return Diagnostic.of(SyntaxCode.LET_IN_PATTERN, span, "a `let` cannot be a pattern");
    }
    if (expression instanceof Expression.If) {
      return Diagnostic.of(SyntaxCode.IF_IN_PATTERN, span, "an `if` cannot be a pattern");
    }
    if (expression instanceof Expression.Do) {
      return Diagnostic.of(SyntaxCode.DO_IN_PATTERN, span, "a `do` block cannot be a pattern");
    }
    if (expression instanceof Expression.Missing) {
      return Diagnostic.of(
              SyntaxCode.TUPLE_SECTION_IN_PATTERN,
              span,
              "a tuple pattern cannot leave an element out; `_` matches anything")
          .withDetail(SyntaxFix.of("Insert `_`", span, "_"));
    }
    if (expression instanceof Expression.RecordUpdate) {
      return Diagnostic.of(
          SyntaxCode.BAD_PATTERN, span, "a record pattern must start with its constructor");
    }
    if (expression instanceof Expression.Sequence) {
      return Diagnostic.of(
          SyntaxCode.BAD_PATTERN, span, "a range cannot be a pattern; test for it in a guard");
    }
    return Diagnostic.of(
        SyntaxCode.BAD_PATTERN, span, "this is an expression, but a pattern must stand here");
  }
}
