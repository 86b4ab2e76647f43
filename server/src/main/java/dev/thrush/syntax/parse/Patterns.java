package dev.thrush.syntax.parse;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Chain;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.Pattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns expressions into the patterns that they turn out to be (Haskell Report 3.17). Syntax that
 * only a pattern can have stands in the expression as an Invalid node until then.
 */
final class Patterns extends Area {
  private @Nullable IdentityHashMap<Expression, Form> unconverted;

  Patterns(Grammar grammar) {
    super(grammar);
  }

  /** The stand-in for a form that is an error unless it is converted. */
  Expression only(Form form, List<Expression> parts, Span span) {
    if (unconverted == null) {
      unconverted = new IdentityHashMap<>(4);
    }
    Expression standIn = new Expression.Invalid(parts, span);
    unconverted.put(standIn, form);
    return standIn;
  }

  void reportUnconverted() {
    if (unconverted == null || unconverted.isEmpty()) {
      return;
    }
    Expression first =
        Collections.min(
            unconverted.keySet(),
            Comparator.<Expression>comparingInt(standIn -> standIn.span().start())
                .thenComparingInt(standIn -> -standIn.span().end()));
    findings.reject(
        PatternErrors.inExpression(
            requireNonNull(unconverted.get(first)), (Expression.Invalid) first));
  }

  Pattern convert(Expression expression) {
    Span span = expression.span();
    if (expression instanceof Expression.Variable variable) {
      return new Pattern.Variable(variable.name(), span);
    }
    if (expression instanceof Expression.Parenthesized parenthesized) {
      return new Pattern.Parenthesized(convert(parenthesized.inner()), span);
    }
    if (expression instanceof Expression.Constructor
        || expression instanceof Expression.Application
        || expression instanceof Expression.TypeApplication) {
      return constructor(expression);
    }
    if (expression instanceof Expression.Hole) {
      return new Pattern.Wildcard(span);
    }
    if (expression instanceof Expression.Literal literal) {
      if (literal.constant().form() == Constant.Form.STRING
          && literal.constant().primitive() != null) {
        findings.report(
            SyntaxCode.PRIMITIVE_STRING_PATTERN,
            span,
            "a primitive string is an address, so it cannot be a pattern");
      }
      return new Pattern.Literal(literal.constant(), span);
    }
    if (expression instanceof Expression.Operators operators) {
      return chain(operators.chain(), 0, operators.chain().operands().size());
    }
    if (expression instanceof Expression.Tuple tuple) {
      return new Pattern.Tuple(tuple.boxity(), convertAll(tuple.elements()), span);
    }
    if (expression instanceof Expression.ListOf list) {
      return new Pattern.ListOf(convertAll(list.elements()), span);
    }
    return convertRare(expression);
  }

  /** The arguments of an application, left to right, as patterns. */
  List<Pattern> arguments(Expression application) {
    List<Pattern> arguments = new ArrayList<>(4);
    Expression rest = application;
    while (true) {
      if (rest instanceof Expression.Application applied) {
        arguments.add(convert(applied.argument()));
        rest = applied.function();
      } else if (rest instanceof Expression.TypeApplication applied) {
        Span type = applied.argument().span();
        arguments.add(
            new Pattern.TypeArgument(
                applied.argument(),
                new Span(
                    type.anchor(),
                    Math.max(type.start() - 1, applied.span().start()),
                    type.end())));
        rest = applied.function();
      } else {
        Collections.reverse(arguments);
        return List.copyOf(arguments);
      }
    }
  }

  static Expression head(Expression application) {
    Expression rest = application;
    while (true) {
      if (rest instanceof Expression.Application applied) {
        rest = applied.function();
      } else if (rest instanceof Expression.TypeApplication applied) {
        rest = applied.function();
      } else {
        return rest;
      }
    }
  }

  /** The operands of a chain from one index up to another, with the operators between them. */
  Pattern chain(Chain<Expression> chain, int from, int to) {
    List<Pattern> operands = new ArrayList<>();
    List<Pattern> operators = new ArrayList<>();
    Expression stray = null;
    int negation = 0;
    for (int index = from; index < to; index++) {
      Expression operand = chain.operands().get(index);
      int after = index == 0 ? Integer.MIN_VALUE : chain.operators().get(index - 1).span().end();
      while (negation < chain.negations().size()
          && chain.negations().get(negation).start() < after) {
        negation++;
      }
      boolean negated =
          negation < chain.negations().size()
              && chain.negations().get(negation).start() <= operand.span().start();
      Expression operator = index > from ? chain.operators().get(index - 1) : null;
      if (operator instanceof Expression.Constructor constructor) {
        operators.add(new Pattern.Constructor(constructor.name(), List.of(), operator.span()));
      } else if (operator != null && stray == null) {
        stray = operator;
      }
      operands.add(
          negated
              ? negative(operand, chain.negations().get(negation++).to(operand.span()))
              : convert(operand));
    }
    if (operands.size() == 1) {
      return operands.getFirst();
    }
    Span span = operands.getFirst().span().to(operands.getLast().span());
    return stray == null
        ? new Pattern.Operators(
            new Chain<>(List.copyOf(operands), List.copyOf(operators), List.of()), span)
        : withFunction(stray, operands, span);
  }

  private Pattern withFunction(Expression operator, List<Pattern> operands, Span span) {
    if (operator instanceof Expression.Variable plus
        && plus.name().written().equals("+")
        && operands.size() == 2
        && operands.getFirst() instanceof Pattern.Variable variable
        && operands.getLast() instanceof Pattern.Literal literal
        && literal.constant().form() == Constant.Form.INTEGER) {
      if (!findings.has(Extension.N_PLUS_K_PATTERNS)) {
        findings.report(
            Findings.needs(
                SyntaxCode.BAD_PATTERN,
                Extension.N_PLUS_K_PATTERNS,
                span,
                "a pattern cannot do arithmetic; this old form"));
      }
      return new Pattern.Successor(variable.name(), literal.constant(), span);
    }
    findings.reject(PatternErrors.operator(operator, operands, span));
    return new Pattern.Invalid(List.copyOf(operands), span);
  }

  private Pattern convertRare(Expression expression) {
    Span span = expression.span();
    if (expression instanceof Expression.Invalid invalid) {
      return standIn(invalid);
    }
    if (expression instanceof Expression.RecordConstruction record) {
      return record(record);
    }
    if (expression instanceof Expression.Annotated annotated) {
      if (!grammar.declarations.inRule()) {
        findings.require(
            Extension.SCOPED_TYPE_VARIABLES,
            annotated.type().span(),
            "a type signature in a pattern");
      }
      return new Pattern.Annotated(convert(annotated.expression()), annotated.type(), span);
    }
    if (expression instanceof Expression.UnboxedSum sum) {
      return new Pattern.UnboxedSum(sum.alternative(), sum.arity(), convert(sum.value()), span);
    }
    if (expression instanceof Expression.Negation negation) {
      return negative(negation.operand(), span);
    }
    if (expression instanceof Expression.Spliced spliced) {
      return new Pattern.Spliced(spliced.splice(), span);
    }
    if (expression instanceof Expression.EmbeddedType embedded) {
      return new Pattern.EmbeddedType(embedded.type(), span);
    }
    findings.reject(PatternErrors.notAPattern(expression));
    return new Pattern.Invalid(List.of(), span);
  }

  private Pattern constructor(Expression application) {
    Expression head = head(application);
    List<Pattern> arguments = arguments(application);
    if (head instanceof Expression.Constructor constructor) {
      if (!arguments.isEmpty()
          && arguments.getFirst() instanceof Pattern.TypeArgument type
          && !findings.has(Extension.SCOPED_TYPE_VARIABLES)) {
        findings.require(Extension.TYPE_ABSTRACTIONS, type.span(), "a type argument in a pattern");
      }
      return new Pattern.Constructor(constructor.name(), arguments, application.span());
    }
    findings.reject(PatternErrors.application(head, application.span()));
    return new Pattern.Invalid(arguments, application.span());
  }

  private Pattern negative(Expression operand, Span span) {
    if (operand instanceof Expression.Literal literal
        && (literal.constant().form() == Constant.Form.INTEGER
            || literal.constant().form() == Constant.Form.FRACTION)) {
      Constant constant = literal.constant();
      String value =
          constant.value().equals("0")
              ? "0"
              : constant.value().startsWith("-")
                  ? constant.value().substring(1)
                  : "-" + constant.value();
      return new Pattern.Literal(new Constant(constant.form(), value, constant.primitive()), span);
    }
    findings.reject(
        SyntaxCode.BAD_PATTERN, span, "in a pattern, `-` can stand only before a number");
    return new Pattern.Invalid(List.of(convert(operand)), span);
  }

  private Pattern record(Expression.RecordConstruction record) {
    List<FieldBinding<Pattern>> fields = new ArrayList<>();
    for (FieldBinding<Expression> field : record.fields()) {
      Expression value = field.value();
      fields.add(
          new FieldBinding<>(field.field(), value == null ? null : convert(value), field.span()));
    }
    return new Pattern.RecordOf(
        record.constructor(), List.copyOf(fields), record.wildcard(), record.span());
  }

  private Pattern standIn(Expression.Invalid invalid) {
    Form form = unconverted == null ? null : unconverted.remove(invalid);
    List<Expression> parts = invalid.parts();
    Span span = invalid.span();
    if (form == null) {
      return new Pattern.Invalid(convertAll(parts), span);
    }
    return switch (form) {
      case AS ->
          new Pattern.As(
              ((Expression.Variable) parts.getFirst()).name(), convert(parts.getLast()), span);
      case LAZY -> new Pattern.Lazy(convert(parts.getFirst()), span);
      case BANG -> {
        findings.require(Extension.BANG_PATTERNS, span, "a `!` before a pattern");
        yield new Pattern.Bang(convert(parts.getFirst()), span);
      }
      case VIEW -> {
        findings.require(Extension.VIEW_PATTERNS, span, "an `->` inside a pattern");
        yield new Pattern.View(parts.getFirst(), convert(parts.getLast()), span);
      }
      case OR -> new Pattern.Or(convertAll(parts), span);
    };
  }

  private List<Pattern> convertAll(List<Expression> expressions) {
    List<Pattern> patterns = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      patterns.add(convert(expression));
    }
    return List.copyOf(patterns);
  }

  /** The forms that only a pattern can have. */
  enum Form {
    AS,
    LAZY,
    BANG,
    VIEW,
    OR
  }
}
