package dev.thrush.check.coverage;

import dev.thrush.check.solve.Session;
import dev.thrush.scope.Resolution;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.types.Builtins;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives expressions their values: two that are written alike have the same one. */
final class Values {
  private static final Name OTHERWISE =
      Name.global(ModuleId.base("GHC.Base"), Namespace.VARIABLE, "otherwise");

  /** Longer lists and strings are of unknown shape, so that none is followed to any depth. */
  private static final int LONGEST = 200;

  private final Session session;
  private final Alternatives alternatives;
  private final Map<Name, Value> variables = new HashMap<>();
  private final Map<Alternative, Value> literals = new HashMap<>();

  Values(Session session, Alternatives alternatives) {
    this.session = session;
    this.alternatives = alternatives;
  }

  void bind(@Nullable Name variable, Value value) {
    if (variable != null) {
      variables.put(variable, value);
    }
  }

  /** An overloaded expression is another value at each of its types. */
  Value of(Expression expression, @Nullable Type type) {
    if (expression instanceof Expression.Parenthesized parenthesized) {
      return of(parenthesized.inner(), type);
    }
    if (expression instanceof Expression.Annotated annotated) {
      return of(annotated.expression(), type);
    }
    if (expression instanceof Expression.Literal literal) {
      return literal(literal.constant(), type);
    }
    Value value = of(expression);
    return isBoundLocally(expression) ? typed(value, type) : atType(value, type);
  }

  /** The value if it has this type or none so far, and otherwise a new one. */
  static Value atType(Value value, @Nullable Type type) {
    Type known = value.type();
    return known != null && type != null && !Types.equal(known, type)
        ? new Value(type)
        : typed(value, type);
  }

  Value of(Expression expression) {
    Resolution resolution = session.resolution();
    if (expression instanceof Expression.Variable variable) {
      return variable(resolution.nameOf(variable.name()));
    }
    if (expression instanceof Expression.Application application) {
      return of(application.function()).applyTo(of(application.argument()));
    }
    if (expression instanceof Expression.Operators operators) {
      return operators.chain().operands().size() > LONGEST
          ? new Value(null)
          : of(resolution.associated(operators));
    }
    if (expression instanceof Expression.Binary binary) {
      return of(binary.operator()).applyTo(of(binary.left())).applyTo(of(binary.right()));
    }
    if (expression instanceof Expression.Parenthesized parenthesized) {
      return of(parenthesized.inner());
    }
    if (expression instanceof Expression.Literal literal) {
      return literal(literal.constant(), null);
    }
    if (expression instanceof Expression.Constructor constructor) {
      Alternative head = alternatives.named(resolution.nameOf(constructor.name()));
      return head == null || !head.isExclusive() ? new Value(null) : new Value(head, List.of());
    }
    if (expression instanceof Expression.Tuple tuple
        && tuple.elements().stream().noneMatch(element -> element instanceof Expression.Missing)) {
      return new Value(
          alternatives.tuple(tuple.boxity(), tuple.elements().size()), allOf(tuple.elements()));
    }
    if (expression instanceof Expression.ListOf list
        && list.elements().size() <= LONGEST
        && !session.has(Extension.OVERLOADED_LISTS)) {
      return listOf(allOf(list.elements()));
    }
    return new Value(null);
  }

  /** Whether a string literal at a type is a list of characters. */
  boolean isPlainString(Constant constant, @Nullable Type type) {
    return constant.form() == Constant.Form.STRING
        && constant.primitive() == null
        && (!session.has(Extension.OVERLOADED_STRINGS)
            || (type != null && Types.equal(type, Builtins.STRING)));
  }

  private boolean isBoundLocally(Expression expression) {
    return expression instanceof Expression.Variable variable
        && session.resolution().nameOf(variable.name()) instanceof Name name
        && name.isLocal();
  }

  private static Value typed(Value value, @Nullable Type type) {
    value.learnType(type);
    return value;
  }

  private Value variable(@Nullable Name name) {
    if (name == null) {
      return new Value(null);
    }
    Alternative truth = name.equals(OTHERWISE) ? alternatives.truth() : null;
    return truth != null
        ? new Value(truth, List.of())
        : variables.computeIfAbsent(name, key -> new Value(null));
  }

  private Value literal(Constant constant, @Nullable Type type) {
    if (!isPlainString(constant, type) || constant.value().length() > LONGEST) {
      return literals.computeIfAbsent(
          alternatives.literal(constant, type), head -> new Value(head, List.of()));
    }
    return literals.computeIfAbsent(
        alternatives.literal(constant, type),
        key ->
            listOf(
                constant
                    .value()
                    .codePoints()
                    .mapToObj(point -> new Value(alternatives.character(point), List.of()))
                    .toList()));
  }

  private List<Value> allOf(List<Expression> expressions) {
    List<Value> values = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      values.add(of(expression));
    }
    return values;
  }

  private Value listOf(List<Value> elements) {
    var list = new Value(alternatives.nil(), List.of());
    for (Value element : elements.reversed()) {
      list = new Value(alternatives.cons(), List.of(element, list));
    }
    return list;
  }
}
