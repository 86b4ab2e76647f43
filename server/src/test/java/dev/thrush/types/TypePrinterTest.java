package dev.thrush.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class TypePrinterTest {
  private static final TypeVariable A = new TypeVariable("a", Builtins.TYPE);

  @Test
  void aFunctionParameterIsParenthesised() {
    Type function = new Type.Arrow(A, A);
    assertEquals(
        "(a -> a) -> [a -> a]",
        TypePrinter.show(new Type.Arrow(function, Builtins.listOf(function))));
  }

  @Test
  void differentVariablesNeverShareAName() {
    assertEquals(
        "(a, b, a)",
        TypePrinter.show(Tuples.of(List.of(A, new TypeVariable("a", Builtins.TYPE), A))));
  }

  @Test
  void onlyAnInnerQuantifierIsWritten() {
    Type identity = Types.forall(List.of(Binder.specified(A)), List.of(), new Type.Arrow(A, A));
    assertEquals("a -> a", TypePrinter.show(identity));
    assertEquals(
        "(forall a. a -> a) -> ()", TypePrinter.show(new Type.Arrow(identity, Tuples.UNIT)));
  }

  @Test
  void twoTypesOfOneNameShowTheirModules() {
    assertEquals(
        "Lazy.Text -> Strict.Text", TypePrinter.show(new Type.Arrow(text("Lazy"), text("Strict"))));
  }

  @Test
  void aHugeTypeIsCutShort() {
    Type type = A;
    for (int step = 0; step < 60; step++) {
      type = Tuples.of(List.of(type, type));
    }
    assertTrue(TypePrinter.show(type).length() < 17_000);
  }

  private static Type text(String module) {
    Name name = Name.global(new ModuleId("text", module), Namespace.TYPE, "Text");
    return TypeConstructor.of(name, TypeConstructor.Flavour.DATA, 0, Builtins.TYPE).type();
  }
}
