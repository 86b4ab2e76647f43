package dev.thrush.ide.fix;

import static java.util.Objects.requireNonNull;

import dev.thrush.ide.Call;
import dev.thrush.ide.Document;
import dev.thrush.ide.NodePath;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An expression that a type error may be the fault of.
 *
 * @param cost what its distance from the error adds to a proposal
 */
record Suspect(Expression expression, @Nullable Node parent, int cost) {
  private static final int MOST_SUSPECTS = 16;

  /** The expression at the error, those inside and around it, and what defines its variables. */
  static List<Suspect> around(Mistake mistake) {
    Document document = mistake.document();
    IdentityHashMap<Expression, Integer> costs = new IdentityHashMap<>();
    List<Expression> order = new ArrayList<>();
    BiConsumer<Expression, Integer> note =
        (expression, cost) -> {
          if (!costs.containsKey(expression)) {
            order.add(expression);
          }
          costs.merge(expression, cost, Math::min);
        };
    List<Node> path =
        mistake.path().nodes().stream().filter(node -> !(node instanceof Identifier)).toList();
    int cost = 0;
    for (Node node : path.subList(0, Math.min(path.size(), 6))) {
      descend(document, node, cost, cost == 0 ? 4 : 2, note);
      cost += 3;
    }
    for (Expression expression : List.copyOf(order)) {
      Node definition =
          requireNonNull(costs.get(expression)) <= 6 ? definitionOf(document, expression) : null;
      if (definition != null) {
        descend(document, definition, 10, 3, note);
      }
    }
    return order.stream()
        .map(expression ->
            new Suspect(
                expression,
                document.pathTo(document.range(expression)).parentOf(expression),
                requireNonNull(costs.get(expression))))
        .filter(suspect -> !suspect.isOperator())
        .sorted(Comparator.comparingInt(Suspect::cost))
        .limit(MOST_SUSPECTS)
        .toList();
  }

  /** Whether it is the function of an application, and so only the start of a call. */
  boolean isCalled() {
    return parent instanceof Expression.Application application
        && application.function() == expression;
  }

  /** Whether what replaces it must be atomic. */
  boolean isArgument() {
    return parent instanceof Expression.Application application
        && application.argument() == expression;
  }

  static boolean isAtomic(Expression expression) {
    return expression instanceof Expression.Variable
        || expression instanceof Expression.Constructor
        || expression instanceof Expression.Literal
        || expression instanceof Expression.Parenthesized
        || expression instanceof Expression.Tuple
        || expression instanceof Expression.ListOf
        || expression instanceof Expression.Sequence
        || expression instanceof Expression.Comprehension
        || expression instanceof Expression.LeftSection
        || expression instanceof Expression.RightSection;
  }

  /** The edits that apply a function to it, with the parentheses that its place calls for. */
  List<TextEdit> applying(Mistake mistake, String function) {
    String open = isArgument() ? "(" : "";
    String close = isArgument() ? ")" : "";
    return isAtomic(expression)
        ? surrounding(mistake, open + function + " ", close)
        : surrounding(mistake, open + function + " (", ")" + close);
  }

  List<TextEdit> surrounding(Mistake mistake, String before, String after) {
    return after.isEmpty()
        ? List.of(mistake.before(expression, before))
        : List.of(mistake.before(expression, before), mistake.after(expression, after));
  }

  private boolean isOperator() {
    return (parent instanceof Expression.Binary binary && binary.operator() == expression)
        || (parent instanceof Expression.LeftSection left && left.operator() == expression)
        || (parent instanceof Expression.RightSection right && right.operator() == expression);
  }

  private static void descend(
      Document document, Node node, int cost, int depth, BiConsumer<Expression, Integer> note) {
    if (node instanceof Expression expression) {
      note.accept(expression, cost);
    }
    if (depth == 0) {
      return;
    }
    List<? extends Node> parts =
        node instanceof Expression.Application call
            ? partsOf(Call.of(call))
            : document.children(node);
    boolean free = !(node instanceof Expression) || node instanceof Expression.Parenthesized;
    for (Node part : parts.subList(0, Math.min(parts.size(), MOST_SUSPECTS))) {
      descend(document, part, cost + (free ? 1 : 3), free ? depth : depth - 1, note);
    }
  }

  private static List<Expression> partsOf(Call call) {
    List<Expression> parts = new ArrayList<>(call.arguments());
    parts.add(call.function());
    return parts;
  }

  private static @Nullable Node definitionOf(Document document, Expression expression) {
    Name name =
        expression instanceof Expression.Variable variable
            ? document.nameOf(variable.name())
            : null;
    Span binder = name == null ? null : name.binder();
    NodePath path =
        binder == null ? new NodePath(List.of()) : document.pathTo(document.range(binder));
    return path.nodes().size() > 1 && path.nodes().get(1) instanceof Match equation
        ? equation.rightHandSide()
        : null;
  }
}
