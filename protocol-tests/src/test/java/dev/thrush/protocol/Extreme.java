package dev.thrush.protocol;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files past the stated limits. Each ends with an ordinary mistake, which must still be found. */
public enum Extreme {
  OPEN_BRACKETS("", "x = " + "(".repeat(100_000)),
  NESTED_LISTS("", "x = " + "[".repeat(100_000) + "]".repeat(100_000)),
  NESTED_TYPE("", "x :: " + "Maybe (".repeat(50_000) + "()" + ")".repeat(50_000) + "\nx = Nothing"),
  NESTED_BLOCKS("", "x = " + "let y = ".repeat(50_000) + "1"),
  NESTED_LAMBDAS("", "x = " + "\\y -> ".repeat(50_000) + "y"),
  LOOPING_FAMILY(
      "TypeFamilies, UndecidableInstances",
      "type family F a where F a = F [a]\nx :: F Int\nx = 'x'"),
  DOUBLING_FAMILY(
      "TypeFamilies, UndecidableInstances",
      "type family F a where F a = F (a, a)\nx :: F Int\nx = 'x'"),
  LOOPING_INSTANCE(
      "UndecidableInstances",
      "class C a where c :: a\ninstance (C [a], C (Maybe a)) => C a\nx :: Int\nx = c"),
  DOUBLING_LET(
      "",
      "x = let\n  f0 y = (y, y)\n" + steps(30, "  f%2$d y = f%1$d (f%1$d y)\n") + "  in f30 ()"),
  DOUBLING_PAIRS("", "x y0 = let\n" + steps(60, "  y%2$d = (y%1$d, y%1$d)\n") + "  in not y60"),
  DOUBLING_SYNONYM(
      "", "type T0 = ()\n" + steps(60, "type T%2$d = (T%1$d, T%1$d)\n") + "x :: T60\nx = 'x'"),
  DOUBLING_SCRUTINEE(
      "", "x y0 = " + steps(60, "case (y%1$d, y%1$d) of y%2$d -> ") + "not (y60 == y60)"),
  SUPERCLASS_DIAMONDS(
      "",
      "class C0 a\n"
          + steps(40, "class C%1$d a => A%1$d a\nclass C%1$d a => B%1$d a\n")
          + steps(40, "class (A%1$d a, B%1$d a) => C%2$d a\n")
          + "x :: C40 a => a -> String\nx = show"),
  DOUBLING_IDENTITY("", "x = not (" + "id ".repeat(80) + ")"),
  RECURSIVE_MACRO("CPP", "#define A(x) A(A(x))\n#define B B B\nx = A(B)"),
  DOUBLING_MACRO("CPP", "#define M0 1\n" + steps(40, "#define M%2$d M%1$d + M%1$d\n") + "x = M40"),
  SELF_INCLUDE("CPP", "#include \"self.h\"\nx = ()"),
  DEVICE_INCLUDE("CPP", "#include \"/dev/zero\"\nx = ()"),
  WIDE_MATCH("", "x " + wideMatch(24));

  /** What {@link #SELF_INCLUDE} needs beside it, as {@code self.h}. */
  public static final String HEADER = "#include \"self.h\"\n#include \"self.h\"\n";

  private final String text;

  Extreme(String extensions, String body) {
    String pragma = extensions.isEmpty() ? "" : "{-# LANGUAGE " + extensions + " #-}\n";
    this.text = pragma + "module Extreme where\n" + body + "\n\nlast' :: Bool\nlast' = 'z'\n";
  }

  public String text() {
    return text;
  }

  private static String steps(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(step -> format.formatted(step, step + 1))
        .collect(Collectors.joining());
  }

  /** Equations that each fix two neighbours, so that the cases left double with every one. */
  private static String wideMatch(int pairs) {
    return IntStream.range(0, pairs)
        .mapToObj(
            pair -> "_ _ ".repeat(pair) + "True True " + "_ _ ".repeat(pairs - pair - 1) + "= ()")
        .collect(Collectors.joining("\nx "));
  }
}
