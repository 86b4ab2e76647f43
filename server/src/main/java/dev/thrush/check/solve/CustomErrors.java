package dev.thrush.check.solve;

import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import org.jspecify.annotations.Nullable;

/** The messages that libraries write with {@code TypeError} ("Custom compile-time errors"). */
public final class CustomErrors {
  private CustomErrors() {}

  /** The message of the first {@code TypeError} or {@code Unsatisfiable} in a type. */
  public static @Nullable Type find(Type type) {
    Type expanded = Types.expand(type);
    if (Types.isFamilyApplication(expanded)) {
      var family = (Type.Constructor) expanded;
      if (Predicates.isStandard(family.head().name(), "TypeError")) {
        return family.arguments().get(family.head().arity() - 1);
      }
    }
    if (expanded instanceof Type.Constructor constraint
        && constraint.arguments().size() == 1
        && Predicates.isStandard(constraint.head().name(), "Unsatisfiable")) {
      return constraint.arguments().getFirst();
    }
    for (Type part : TypeWalk.parts(expanded)) {
      Type message = find(part);
      if (message != null) {
        return message;
      }
    }
    return null;
  }

  /** The text of an {@code ErrorMessage}, with a line break for each {@code :$$:}. */
  public static String render(Type message, TypePrinter printer) {
    if (!(Types.expand(message) instanceof Type.Constructor part) || part.arguments().isEmpty()) {
      return printer.quantified(message);
    }
    Type first = part.arguments().getFirst();
    Type last = part.arguments().getLast();
    return switch (part.head().name().text()) {
      case "Text" ->
          Types.expand(last) instanceof Type.Literal text ? text.value() : printer.quantified(last);
      case "ShowType" -> printer.quantified(last);
      case ":<>:" -> render(first, printer) + render(last, printer);
      case ":$$:" -> render(first, printer) + "\n" + render(last, printer);
      default -> printer.quantified(message);
    };
  }
}
