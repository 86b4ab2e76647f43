package dev.thrush.check.coverage;

import static java.util.Objects.requireNonNull;

import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Builtins;
import dev.thrush.types.ConstructorShape;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A value that patterns look at. Each field of a value and each application of one value to another
 * is made once, so the same path in two rows, or in two nested matches, is the same object.
 */
final class Value {
  private @Nullable Type type;
  private String qualifier = "";
  private boolean atomic;
  private int serial = -1;
  private @Nullable Map<Alternative, Integer> numbers;
  private @Nullable List<Alternative> numbered;
  private @Nullable Map<Alternative, Opened> opened;
  private @Nullable Map<Value, Value> applications;

  /** The constructor or literal that the value is written with, and its arguments so far. */
  private final @Nullable Alternative head;

  private final List<Value> arguments;

  /** The fields of a value under one alternative, and the constraints that a match on it gives. */
  record Opened(List<Value> fields, List<Type> givens) {}

  Value(@Nullable Type type) {
    this.type = type;
    this.head = null;
    this.arguments = List.of();
  }

  Value(Alternative head, List<Value> arguments) {
    this.head = head;
    this.arguments = arguments;
  }

  @Nullable Type type() {
    return type;
  }

  void learnType(@Nullable Type found) {
    if (type == null) {
      type = found;
    }
  }

  /** Whether string literals are compared with it whole, rather than letter by letter. */
  boolean isAtomic() {
    return atomic;
  }

  /** For a value that only literals and variables match, and whose parts are not yet known. */
  void makeAtomic() {
    atomic = head == null && opened == null;
  }

  /** What the patterns on this value write before a constructor, as {@code Map.}. */
  String qualifier() {
    return qualifier;
  }

  void learnSpelling(Identifier constructor) {
    qualifier = constructor.isQualified() ? constructor.qualifier() + "." : "";
  }

  /** The alternative that the value is written as, if it is a whole constructor application. */
  @Nullable Alternative written() {
    return head != null && head.arity() == arguments.size() ? head : null;
  }

  Value applyTo(Value argument) {
    if (head != null && arguments.size() < head.arity()) {
      List<Value> longer = new ArrayList<>(arguments);
      longer.add(argument);
      return new Value(head, longer);
    }
    if (applications == null) {
      applications = new HashMap<>();
    }
    return applications.computeIfAbsent(argument, key -> new Value(null));
  }

  /** The value's number in its declaration, drawn when it is first asked for. */
  int serial(AtomicInteger serials) {
    if (serial < 0) {
      serial = serials.getAndIncrement();
    }
    return serial;
  }

  /** A small number for an alternative, by which facts about this value know it. */
  int numberOf(Alternative alternative) {
    if (numbers == null || numbered == null) {
      numbers = new HashMap<>();
      numbered = new ArrayList<>();
    }
    Integer known = numbers.putIfAbsent(alternative, numbered.size());
    if (known != null) {
      return known;
    }
    numbered.add(alternative);
    return numbered.size() - 1;
  }

  Alternative alternative(int number) {
    return requireNonNull(numbered).get(number);
  }

  Opened open(Alternative alternative) {
    if (opened == null) {
      opened = new HashMap<>();
    }
    Opened known = opened.get(alternative);
    if (known == null) {
      known =
          alternative == written() ? new Opened(arguments, List.of()) : instantiate(alternative);
      opened.put(alternative, known);
    }
    return known;
  }

  private Opened instantiate(Alternative alternative) {
    List<Value> fields = new ArrayList<>(alternative.arity());
    if (alternative.entity() == null || (alternative.arity() == 0 && !alternative.refinesTypes())) {
      for (int field = 0; field < alternative.arity(); field++) {
        fields.add(new Value(null));
      }
      return new Opened(fields, List.of());
    }
    ConstructorShape shape = alternative.shape();
    List<Type> givens = new ArrayList<>(0);
    Substitution instance =
        type == null
            ? null
            : TypeMatch.match(shape.universals(), List.of(shape.head()), List.of(type));
    if (instance == null) {
      instance = new Substitution();
      freshen(shape.universals(), instance);
      if (type != null && !TypeWalk.mentionsUnknown(type) && Types.quantifierOf(type) == null) {
        givens.add(Builtins.equality(type, instance.apply(shape.head())));
      }
    }
    freshen(shape.existentials(), instance);
    for (ConstructorShape.Equality equality : shape.equalities()) {
      givens.add(
          Builtins.equality(instance.apply(equality.variable()), instance.apply(equality.type())));
    }
    givens.addAll(instance.apply(shape.context()));
    for (Type field : shape.fields()) {
      fields.add(new Value(instance.apply(field)));
    }
    return new Opened(fields, givens);
  }

  private static void freshen(List<TypeVariable> variables, Substitution instance) {
    for (TypeVariable variable : variables) {
      instance.put(variable, new TypeVariable(variable.text(), instance.apply(variable.kind())));
    }
  }
}
