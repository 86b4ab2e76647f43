package dev.thrush.syntax.tree;

import java.util.ArrayList;
import java.util.List;

/** The names that patterns and declarations bind, as far as the syntax alone shows them. */
public final class Binders {
  private Binders() {}

  /**
   * The variables of a pattern, left to right, with punned fields but not those of a {@code ..}.
   */
  public static List<Identifier> of(Pattern pattern) {
    List<Identifier> names = new ArrayList<>();
    collect(pattern, names);
    return names;
  }

  /**
   * The variables that a function binding, pattern binding or foreign import defines, or that a
   * broken declaration seems meant to. Other declarations give none.
   */
  public static List<Identifier> of(Declaration declaration) {
    if (declaration instanceof Declaration.FunctionBinding function) {
      return List.of(function.name());
    }
    if (declaration instanceof Declaration.PatternBinding binding) {
      return of(binding.pattern());
    }
    if (declaration instanceof Declaration.Foreign foreign && !foreign.exported()) {
      return List.of(foreign.name());
    }
    return declaration instanceof Declaration.Invalid invalid ? invalid.names() : List.of();
  }

  private static void collect(Pattern pattern, List<Identifier> names) {
    switch (pattern) {
      case Pattern.Variable variable -> names.add(variable.name());
      case Pattern.Successor successor -> names.add(successor.name());
      case Pattern.As as -> {
        names.add(as.name());
        collect(as.inner(), names);
      }
      case Pattern.RecordOf record -> {
        for (FieldBinding<Pattern> field : record.fields()) {
          Pattern value = field.value();
          if (value == null) {
            names.add(field.field());
          } else {
            collect(value, names);
          }
        }
      }
      case Pattern.Constructor constructor -> collectAll(constructor.arguments(), names);
      case Pattern.Operators operators -> collectAll(operators.chain().operands(), names);
      case Pattern.Parenthesized parenthesized -> collect(parenthesized.inner(), names);
      case Pattern.Tuple tuple -> collectAll(tuple.elements(), names);
      case Pattern.UnboxedSum sum -> collect(sum.value(), names);
      case Pattern.ListOf list -> collectAll(list.elements(), names);
      case Pattern.Lazy lazy -> collect(lazy.inner(), names);
      case Pattern.Bang bang -> collect(bang.inner(), names);
      case Pattern.View view -> collect(view.inner(), names);
      case Pattern.Annotated annotated -> collect(annotated.inner(), names);
      case Pattern.Or or -> collectAll(or.alternatives(), names);
      case Pattern.Invalid invalid -> collectAll(invalid.parts(), names);
      case Pattern.Wildcard wildcard -> {}
      case Pattern.Literal literal -> {}
      case Pattern.TypeArgument argument -> {}
      case Pattern.EmbeddedType type -> {}
      case Pattern.Spliced spliced -> {}
    }
  }

  private static void collectAll(List<Pattern> patterns, List<Identifier> names) {
    for (Pattern pattern : patterns) {
      collect(pattern, names);
    }
  }
}
