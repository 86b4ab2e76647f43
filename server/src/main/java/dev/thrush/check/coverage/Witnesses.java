package dev.thrush.check.coverage;

import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Builtins;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes out the values that reach the end of a match, as patterns. */
final class Witnesses {
  /** Enough for a quick fix to add every constructor of a large type. */
  private static final int MOST = 1000;

  private final Oracle oracle;
  private final boolean hasNoRows;
  private final Set<String> literals = new LinkedHashSet<>();
  private final Set<List<String>> rows = new LinkedHashSet<>();

  Witnesses(Oracle oracle, Node owner) {
    this.oracle = oracle;
    this.hasNoRows =
        (owner instanceof Expression.Case choice && choice.alternatives().isEmpty())
            || (owner instanceof Expression.LambdaCase cases && cases.alternatives().isEmpty());
  }

  List<List<String>> of(List<Value> parameters, List<Knowledge> uncovered) {
    for (Knowledge path : uncovered) {
      expand(parameters, parameters, path);
    }
    return List.copyOf(rows);
  }

  /** The literals that the underscores of the rows do not stand for. */
  List<String> excludedLiterals() {
    return List.copyOf(literals);
  }

  /** Splits the first pending value that is known only by what it is not. */
  private void expand(List<Value> parameters, List<Value> pending, Knowledge path) {
    Deque<Value> queue = new ArrayDeque<>(pending);
    while (!queue.isEmpty() && rows.size() < MOST) {
      Value value = queue.pop();
      Knowledge.Fact fact = path.about(value);
      Alternative known = shown(fact);
      if (known != null) {
        value.open(known).fields().reversed().forEach(queue::push);
        continue;
      }
      boolean split = !fact.excluded().isEmpty() || (hasNoRows && parameters.contains(value));
      List<Knowledge> choices = split ? fewestChoices(path, value) : null;
      fact.excluded().stream()
          .mapToObj(value::alternative)
          .filter(Alternative::isLiteral)
          .forEach(literal -> literals.add(literal.text()));
      if (choices != null) {
        for (Knowledge choice : choices) {
          expand(parameters, List.copyOf(queue), choice);
        }
        return;
      }
    }
    if (rows.size() < MOST) {
      rows.add(parameters.stream().map(parameter -> atom(parameter, path)).toList());
    }
  }

  private @Nullable List<Knowledge> fewestChoices(Knowledge path, Value value) {
    List<Knowledge> fewest = null;
    for (List<Alternative> set : oracle.completeSets(path, value)) {
      // The constructors of numbers and characters, such as I#, are not for users to match.
      if (set.size() == 1 && set.getFirst().text().endsWith("#")) {
        continue;
      }
      List<Knowledge> choices = new ArrayList<>();
      for (Alternative alternative : set) {
        Knowledge choice = oracle.matching(path, value, alternative);
        if (choice != null) {
          choices.add(choice);
        }
      }
      fewest = fewest == null || choices.size() < fewest.size() ? choices : fewest;
    }
    return fewest;
  }

  private static @Nullable Alternative shown(Knowledge.Fact fact) {
    return fact.decided() != null || fact.matched().isEmpty()
        ? fact.decided()
        : fact.value().alternative(fact.matched().nextSetBit(0));
  }

  private static String atom(Value value, Knowledge path) {
    Alternative head = shown(path.about(value));
    if (head == null) {
      return "_";
    }
    if (head.entity() == Builtins.CONS) {
      return list(value, path);
    }
    String text = head.text();
    if (head.isLiteral()) {
      return text.startsWith("-") ? "(" + text + ")" : text;
    }
    List<String> fields =
        value.open(head).fields().stream().map(field -> atom(field, path)).toList();
    if (head.sort() == Alternative.Sort.UNBOXED_SUM) {
      return text.replace("_", fields.getFirst());
    }
    if (text.startsWith("(#")) {
      return "(# " + String.join(", ", fields) + " #)";
    }
    if (text.startsWith("(")) {
      return "(" + String.join(", ", fields) + ")";
    }
    if (text.startsWith(":") && fields.size() == 2) {
      return "("
          + fields.getFirst()
          + " "
          + value.qualifier()
          + text
          + " "
          + fields.getLast()
          + ")";
    }
    String name =
        text.startsWith(":") ? "(" + value.qualifier() + text + ")" : value.qualifier() + text;
    return fields.isEmpty() ? name : "(" + name + " " + String.join(" ", fields) + ")";
  }

  private static String list(Value value, Knowledge path) {
    List<String> elements = new ArrayList<>();
    Value rest = value;
    Alternative head = shown(path.about(rest));
    while (head != null && head.entity() == Builtins.CONS) {
      List<Value> cell = rest.open(head).fields();
      elements.add(atom(cell.getFirst(), path));
      rest = cell.getLast();
      head = shown(path.about(rest));
    }
    return head != null && head.entity() == Builtins.NIL
        ? "[" + String.join(", ", elements) + "]"
        : "(" + String.join(" : ", elements) + " : " + atom(rest, path) + ")";
  }
}
