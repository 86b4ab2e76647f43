package dev.thrush.check.kinds;

import dev.thrush.report.Detail;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Type;
import java.util.List;

/** What a quick fix needs to know of a kind error. */
public sealed interface KindDetail extends Detail {
  /** The type needs further arguments, of these kinds. */
  record MissingArguments(TypeSyntax type, List<Type> kinds) implements KindDetail {}

  /** The last arguments of the application are too many. */
  record ExtraArguments(TypeSyntax application, int count) implements KindDetail {}

  /** A class or a constraint stands where a type must. */
  record ClassAsType(TypeSyntax type) implements KindDetail {}

  /** A literal stands where a type must; the name is that of the type that it has as a value. */
  record LiteralAsType(TypeSyntax literal, String typeName) implements KindDetail {}

  /** A type stands where a constraint must. */
  record TypeAsClass(TypeSyntax type) implements KindDetail {}
}
