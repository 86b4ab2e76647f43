package dev.thrush.types;

import dev.thrush.syntax.tree.Declaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code instance forall variables. context => className arguments}. */
public record ClassInstance(
    Name className,
    List<TypeVariable> variables,
    List<Type> context,
    List<Type> arguments,
    Declaration.OverlapPragma overlap,
    ModuleId module) {

  /** What {@link Environment#instances} files it under. */
  public @Nullable Name key() {
    return Types.keyOf(arguments);
  }
}
