package dev.thrush.check.infer;

import dev.thrush.check.solve.Predicates;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An application taken apart into its head and all its arguments. As in GHC, {@code f $ x} counts
 * as {@code f x}.
 */
record Spine(Expression head, List<Step> steps) {

  /** One argument, and the node, if there is one, for the application up to and with it. */
  record Step(Node argument, @Nullable Expression applied) {}

  static Spine of(Expression expression, Inference inference) {
    if (expression instanceof Expression.Variable || expression instanceof Expression.Constructor) {
      return new Spine(expression, List.of());
    }
    List<Step> steps = new ArrayList<>(4);
    Expression head = expression;
    while (true) {
      if (head instanceof Expression.Application application) {
        steps.add(new Step(application.argument(), head));
        head = application.function();
      } else if (head instanceof Expression.TypeApplication application) {
        steps.add(new Step(application.argument(), head));
        head = application.function();
      } else if (head instanceof Expression.Binary binary) {
        steps.add(new Step(binary.right(), head));
        if (isDollar(binary.operator(), inference)) {
          head = binary.left();
        } else {
          steps.add(new Step(binary.left(), null));
          head = binary.operator();
        }
      } else if (head instanceof Expression.Parenthesized parenthesized) {
        head = parenthesized.inner();
      } else if (head instanceof Expression.Operators chain) {
        head = inference.resolution.associated(chain);
      } else {
        Collections.reverse(steps);
        return new Spine(head, steps);
      }
    }
  }

  /** The arguments that are not written with {@code @}. */
  List<Expression> terms() {
    if (steps.isEmpty()) {
      return List.of();
    }
    List<Expression> terms = new ArrayList<>(steps.size());
    for (Step step : steps) {
      if (step.argument() instanceof Expression term) {
        terms.add(term);
      }
    }
    return terms;
  }

  /** Whether the head's type can be had without checking anything. */
  boolean hasSimpleHead() {
    return head instanceof Expression.Variable
        || head instanceof Expression.Constructor
        || head instanceof Expression.Annotated;
  }

  static boolean isDollar(Expression operator, Inference inference) {
    return operator instanceof Expression.Variable variable
        && variable.name().text().equals("$")
        && inference.resolution.nameOf(variable.name()) instanceof Name name
        && Predicates.isStandard(name, "$");
  }
}
