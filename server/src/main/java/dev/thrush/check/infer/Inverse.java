package dev.thrush.check.infer;

import dev.thrush.scope.Resolution;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a pattern as the expression that builds what it matches. */
final class Inverse {
  private final Resolution resolution;
  private final List<Identifier> parameters;
  private @Nullable Pattern obstacle;

  Inverse(Resolution resolution, List<Identifier> parameters) {
    this.resolution = resolution;
    this.parameters = parameters;
  }

  /** The first part met so far that is no expression. */
  @Nullable Pattern obstacle() {
    return obstacle;
  }

  Expression of(Pattern pattern) {
    Span span = pattern.span();
    return switch (pattern) {
      case Pattern.Variable variable ->
          parameters.stream().anyMatch(parameter -> parameter.text().equals(variable.name().text()))
              ? new Expression.Variable(variable.name(), span)
              : refuse(pattern);
      case Pattern.Literal literal -> new Expression.Literal(literal.constant(), span);
      case Pattern.Constructor constructor -> ofConstructor(constructor);
      case Pattern.RecordOf record -> ofRecord(record);
      case Pattern.Operators chain -> of(resolution.associated(chain));
      case Pattern.Parenthesized parenthesized -> of(parenthesized.inner());
      case Pattern.Bang bang -> of(bang.inner());
      case Pattern.Annotated annotated -> of(annotated.inner());
      case Pattern.Tuple tuple ->
          new Expression.Tuple(
              tuple.boxity(), tuple.elements().stream().map(this::of).toList(), span);
      case Pattern.UnboxedSum sum ->
          new Expression.UnboxedSum(sum.alternative(), sum.arity(), of(sum.value()), span);
      case Pattern.ListOf list ->
          new Expression.ListOf(list.elements().stream().map(this::of).toList(), span);
      case Pattern.Spliced spliced -> unknown(pattern);
      case Pattern.Invalid invalid -> unknown(pattern);
      case Pattern.Wildcard wildcard -> refuse(pattern);
      case Pattern.As as -> refuse(pattern);
      case Pattern.Lazy lazy -> refuse(pattern);
      case Pattern.View view -> refuse(pattern);
      case Pattern.Successor successor -> refuse(pattern);
      case Pattern.Or or -> refuse(pattern);
      case Pattern.TypeArgument argument -> refuse(pattern);
      case Pattern.EmbeddedType embedded -> refuse(pattern);
    };
  }

  private Expression ofConstructor(Pattern.Constructor constructor) {
    Expression built = new Expression.Constructor(constructor.name(), constructor.name().span());
    for (Pattern argument : constructor.arguments()) {
      if (!(argument instanceof Pattern.TypeArgument)) {
        built = new Expression.Application(built, of(argument), constructor.span());
      }
    }
    return built;
  }

  private Expression ofRecord(Pattern.RecordOf record) {
    List<FieldBinding<Expression>> fields = new ArrayList<>();
    for (FieldBinding<Pattern> field : record.fields()) {
      Expression value = field.value() instanceof Pattern inner ? of(inner) : unknown(record);
      fields.add(new FieldBinding<>(field.field(), value, field.span()));
    }
    return record.wildcard() == null
        ? new Expression.RecordConstruction(record.constructor(), fields, null, record.span())
        : unknown(record);
  }

  private Expression refuse(Pattern pattern) {
    obstacle = obstacle == null ? pattern : obstacle;
    return unknown(pattern);
  }

  private static Expression unknown(Pattern pattern) {
    return new Expression.Invalid(List.of(), pattern.span());
  }
}
