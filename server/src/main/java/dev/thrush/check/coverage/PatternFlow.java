package dev.thrush.check.coverage;

import dev.thrush.check.solve.Session;
import dev.thrush.scope.Resolution;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Builtins;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers patterns and guards to the few tests that a {@link Flow} knows. */
final class PatternFlow {
  private final Session session;
  private final Resolution resolution;
  private final Alternatives alternatives;
  private final Values values;
  private final Coverage coverage;

  /** The function behind overloaded list patterns. */
  private final Value toList = new Value(null);

  PatternFlow(Session session, Alternatives alternatives, Values values, Coverage coverage) {
    this.session = session;
    this.resolution = session.resolution();
    this.alternatives = alternatives;
    this.values = values;
    this.coverage = coverage;
  }

  void pattern(Pattern pattern, Value value, Flow flow) {
    if (pattern instanceof Pattern.Variable variable) {
      values.bind(resolution.nameOf(variable.name()), value);
      return;
    }
    if (value.type() == null) {
      value.learnType(session.table().typeOf(pattern));
    }
    switch (pattern) {
      case Pattern.Wildcard wildcard -> {}
      case Pattern.Constructor constructor -> constructor(constructor, value, flow);
      case Pattern.Parenthesized parenthesized -> pattern(parenthesized.inner(), value, flow);
      case Pattern.Operators operators -> pattern(resolution.associated(operators), value, flow);
      case Pattern.Tuple tuple ->
          fields(
              alternatives.tuple(tuple.boxity(), tuple.elements().size()),
              tuple.elements(),
              value,
              flow);
      case Pattern.Literal literal -> literal(literal, value, flow);
      case Pattern.ListOf list -> list(list, value, flow);
      case Pattern.RecordOf record -> record(record, value, flow);
      case Pattern.Variable variable -> values.bind(resolution.nameOf(variable.name()), value);
      case Pattern.As as -> {
        values.bind(resolution.nameOf(as.name()), value);
        pattern(as.inner(), value, flow);
      }
      case Pattern.Bang bang -> {
        flow.force(value);
        pattern(bang.inner(), value, flow);
      }
      case Pattern.Lazy lazy -> flow.lazyPatterns().add(lazy);
      case Pattern.View view -> {
        coverage.walk(view.function(), flow.paths());
        Value result = values.of(view.function()).applyTo(value);
        pattern(view.inner(), Values.atType(result, session.table().typeOf(view.inner())), flow);
      }
      case Pattern.Annotated annotated -> pattern(annotated.inner(), value, flow);
      case Pattern.UnboxedSum sum ->
          fields(
              alternatives.sum(sum.alternative(), sum.arity()), List.of(sum.value()), value, flow);
      case Pattern.Successor successor -> flow.mayFail();
      case Pattern.Or or ->
          flow.anyOf(or.alternatives(), (choice, inner) -> pattern(choice, value, inner));
      case Pattern.TypeArgument argument -> {}
      case Pattern.EmbeddedType type -> {}
      case Pattern.Spliced spliced -> flow.unknown();
      case Pattern.Invalid invalid -> flow.unknown();
    }
  }

  void guard(Statement guard, Flow flow) {
    if (guard instanceof Statement.Plain plain) {
      coverage.walk(plain.expression(), flow.paths());
      Alternative truth = alternatives.truth();
      if (truth == null) {
        flow.unknown();
      } else {
        flow.match(values.of(plain.expression(), Builtins.BOOL.type()), truth);
      }
    } else if (guard instanceof Statement.Bind bind) {
      coverage.walk(bind.source(), flow.paths());
      pattern(
          bind.pattern(), values.of(bind.source(), session.table().typeOf(bind.pattern())), flow);
    } else if (guard instanceof Statement.Let let) {
      define(let.bindings());
      coverage.walk(let.bindings(), flow.paths());
    }
  }

  /** Lets each plain {@code x = e} of a where or of a guard's let stand for its value. */
  void define(Bindings bindings) {
    if (bindings.declarations().isEmpty()) {
      return;
    }
    for (Resolution.BindingGroup group : resolution.groups(bindings)) {
      if (!group.recursive()
          && group.bindings().getFirst() instanceof Declaration.FunctionBinding binding
          && binding.equations().getFirst().patterns().isEmpty()
          && plainBody(binding.equations().getFirst().rightHandSide()) instanceof Expression body) {
        values.bind(resolution.nameOf(binding.name()), values.of(body));
      }
    }
  }

  /** The expression of a right side with no guard and no where. */
  static @Nullable Expression plainBody(RightHandSide side) {
    GuardedBody first = side.bodies().getFirst();
    return first.guards().isEmpty() && side.where().declarations().isEmpty() ? first.body() : null;
  }

  private void constructor(Pattern.Constructor pattern, Value value, Flow flow) {
    Alternative alternative = alternatives.named(resolution.nameOf(pattern.name()));
    List<Pattern> arguments = pattern.arguments();
    value.learnSpelling(pattern.name());
    int types = 0;
    while (types < arguments.size() && arguments.get(types) instanceof Pattern.TypeArgument) {
      types++;
    }
    if (alternative == null || alternative.arity() != arguments.size() - types) {
      flow.unknown();
    } else if (alternative.entity() == Builtins.NIL && !isList(value.type())) {
      flow.match(toList.applyTo(value), alternative);
    } else {

      fields(alternative, arguments.subList(types, arguments.size()), value, flow);
    }
  }

  private void fields(Alternative alternative, List<Pattern> patterns, Value value, Flow flow) {
    flow.match(value, alternative);
    for (int index = 0; index < patterns.size(); index++) {
      pattern(patterns.get(index), value.open(alternative).fields().get(index), flow);
    }
  }

  /** A record's fields are matched in the order in which they are written. */
  private void record(Pattern.RecordOf record, Value value, Flow flow) {
    Alternative alternative = alternatives.named(resolution.nameOf(record.constructor()));
    if (alternative == null) {
      flow.unknown();
      return;
    }
    value.learnSpelling(record.constructor());
    flow.match(value, alternative);
    List<Value> fields = value.open(alternative).fields();
    for (FieldBinding<Pattern> field : record.fields()) {
      Name label = resolution.nameOf(field.field());
      int index = label == null ? -1 : alternative.labels().indexOf(label);
      Pattern inner = field.value();
      if (index < 0) {
        flow.unknown();
      } else if (inner == null) {
        values.bind(resolution.punned(field), fields.get(index));
      } else {
        pattern(inner, fields.get(index), flow);
      }
    }
    for (Resolution.WildcardField field : resolution.wildcardFields(record)) {
      int index = alternative.labels().indexOf(field.field());
      if (index >= 0) {
        values.bind(field.variable(), fields.get(index));
      }
    }
  }

  private void literal(Pattern.Literal literal, Value value, Flow flow) {
    Constant constant = literal.constant();
    Type type = session.table().typeOf(literal);
    if (!values.isPlainString(constant, type)) {
      flow.match(value, alternatives.literal(constant, type));
      return;
    }
    if (value.isAtomic()) {
      flow.match(value, alternatives.wholeString(constant));
      return;
    }
    Value rest = value;
    for (int codePoint : constant.value().codePoints().toArray()) {
      flow.match(rest, alternatives.cons());
      List<Value> cell = rest.open(alternatives.cons()).fields();
      flow.match(cell.getFirst(), alternatives.character(codePoint));
      rest = cell.getLast();
    }
    flow.match(rest, alternatives.nil());
  }

  private void list(Pattern.ListOf list, Value value, Flow flow) {
    Value rest = isList(value.type()) ? value : toList.applyTo(value);
    for (Pattern element : list.elements()) {
      flow.match(rest, alternatives.cons());
      List<Value> cell = rest.open(alternatives.cons()).fields();
      pattern(element, cell.getFirst(), flow);
      rest = cell.getLast();
    }
    flow.match(rest, alternatives.nil());
  }

  private boolean isList(@Nullable Type type) {
    return !session.has(Extension.OVERLOADED_LISTS)
        || (type != null && Builtins.LIST.name().equals(Types.headOf(type)));
  }
}
