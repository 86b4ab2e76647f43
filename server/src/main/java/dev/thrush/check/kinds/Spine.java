package dev.thrush.check.kinds;

import dev.thrush.scope.Resolution;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A written type as a head and its arguments, with parentheses and operators resolved. */
public record Spine(TypeSyntax head, List<Argument> arguments) {
  /**
   * An argument.
   *
   * @param invisible whether it is written {@code @type}
   * @param application the node that applies it
   */
  public record Argument(TypeSyntax type, boolean invisible, TypeSyntax application) {}

  public static Spine of(Resolution resolution, TypeSyntax type) {
    List<Argument> arguments = new ArrayList<>(2);
    TypeSyntax current = bare(resolution, type);
    while (true) {
      if (current instanceof TypeSyntax.Application application) {
        arguments.add(new Argument(application.argument(), false, current));
        current = bare(resolution, application.function());
      } else if (current instanceof TypeSyntax.KindApplication application) {
        arguments.add(new Argument(application.kind(), true, current));
        current = bare(resolution, application.function());
      } else {
        Collections.reverse(arguments);
        return new Spine(current, arguments);
      }
    }
  }

  /** The type without outer parentheses, and with its operators made applications. */
  public static TypeSyntax bare(Resolution resolution, TypeSyntax type) {
    TypeSyntax current = type;
    while (true) {
      if (current instanceof TypeSyntax.Parenthesized parenthesized) {
        current = parenthesized.inner();
      } else if (current instanceof TypeSyntax.Operators operators) {
        current = resolution.associated(operators);
      } else {
        return current;
      }
    }
  }

  /** What the head refers to, if it is a resolved constructor. */
  public @Nullable Name name(Resolution resolution) {
    return head instanceof TypeSyntax.Constructor constructor
        ? resolution.nameOf(constructor.name())
        : null;
  }

  public int visibleCount() {
    int count = 0;
    for (Argument argument : arguments) {
      count += argument.invisible() ? 0 : 1;
    }
    return count;
  }
}
