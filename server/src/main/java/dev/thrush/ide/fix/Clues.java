package dev.thrush.ide.fix;

import dev.thrush.check.constraint.Failure;
import dev.thrush.ide.FunctionShape;
import dev.thrush.types.Builtins;
import dev.thrush.types.Environment;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the types of a failed constraint say about the wrapper or conversion that may be missing.
 */
record Clues(Environment environment, Failure failure) {
  private static final Set<String> NUMBERS =
      Set.of(
          "Int", "Integer", "Double", "Float", "Word", "Natural", "Ratio", "Int8", "Int16", "Int32",
          "Int64", "Word8", "Word16", "Word32", "Word64");
  private static final Set<String> NUMBER_CLASSES =
      Set.of("Num", "Integral", "Fractional", "Floating", "RealFrac");
  private static final Set<String> CONTAINERS = Set.of("List", "Maybe", "Either");

  /**
   * The types that clash, whole and in their differing parts, or the one that lacks an instance.
   */
  List<Type> types() {
    return switch (failure) {
      case Failure.Mismatch mismatch ->
          Stream.of(
                  mismatch.expectedPart(),
                  mismatch.actualPart(),
                  mismatch.expected(),
                  mismatch.actual())
              .map(type -> FunctionShape.of(type).result())
              .toList();
      case Failure.Unsolved unsolved -> TypeWalk.parts(Types.expand(unsolved.predicate()));
    };
  }

  boolean involves(String typeName) {
    return types().stream().anyMatch(type -> headOf(type).equals(typeName));
  }

  boolean wants(String typeName) {
    return failure instanceof Failure.Mismatch mismatch
        && (headOf(mismatch.expected()).equals(typeName)
            || headOf(mismatch.expectedPart()).equals(typeName));
  }

  /** Whether what does not fit is an IO action, which wrapping would keep from ever running. */
  boolean hasIo() {
    return failure instanceof Failure.Mismatch mismatch && headOf(mismatch.actual()).equals("IO");
  }

  boolean wantsString() {
    return wants("Char")
        || (failure instanceof Failure.Mismatch mismatch
            && (Types.equal(mismatch.expected(), Builtins.STRING)
                || Types.equal(mismatch.expectedPart(), Builtins.STRING)));
  }

  boolean wantsAction() {
    return failure instanceof Failure.Mismatch mismatch
        && (isAction(mismatch.expected()) || isAction(mismatch.expectedPart()));
  }

  boolean involvesAction() {
    return types().stream().anyMatch(this::isAction);
  }

  boolean involvesTuple() {
    return types().stream()
        .anyMatch(type ->
            Types.expand(type) instanceof Type.Constructor applied
                && Tuples.sortOf(applied.head().name()) != null
                && !applied.arguments().isEmpty());
  }

  boolean wantsNumber() {
    return failure instanceof Failure.Mismatch mismatch
        && NUMBERS.contains(headOf(mismatch.expectedPart()));
  }

  /** Whether one type of number stands where another is needed. */
  boolean mixesNumbers() {
    return switch (failure) {
      case Failure.Mismatch mismatch ->
          isNumberOrVariable(mismatch.expectedPart()) && isNumberOrVariable(mismatch.actualPart());
      case Failure.Unsolved unsolved ->
          lacksNumberClass() && types().stream().allMatch(Clues::isNumberOrVariable);
    };
  }

  boolean lacksNumberClass() {
    return failure instanceof Failure.Unsolved unsolved
        && NUMBER_CLASSES.contains(headOf(unsolved.predicate()));
  }

  private boolean isAction(Type type) {
    Type expanded = Types.expand(type);
    if (expanded instanceof Type.Application) {
      return true;
    }
    return expanded instanceof Type.Constructor applied
        && !CONTAINERS.contains(headOf(applied))
        && !applied.is(Builtins.ARROW)
        && Tuples.sortOf(applied.head().name()) == null
        && environment
            .instances(
                Name.global(ModuleId.base("GHC.Base"), Namespace.TYPE, "Monad"),
                applied.head().name())
            .stream()
            .anyMatch(instance -> instance.key() != null);
  }

  private static boolean isNumberOrVariable(Type type) {
    return NUMBERS.contains(headOf(type)) || Types.expand(type) instanceof TypeVariable;
  }

  private static String headOf(Type type) {
    Name head = Types.headOf(type);
    return head == null ? "" : Types.equal(type, Tuples.UNIT) ? "()" : head.text();
  }
}
