package dev.thrush.check.solve;

import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The families on type-level numbers, symbols and characters, which have no equations. */
final class LiteralFamilies {
  private static final Set<String> NAMES =
      Set.of(
          "+",
          "*",
          "^",
          "-",
          "Div",
          "Mod",
          "Log2",
          "<=?",
          "CmpNat",
          "CmpSymbol",
          "CmpChar",
          "AppendSymbol",
          "ConsSymbol",
          "UnconsSymbol",
          "CharToNat",
          "NatToChar");

  /** A power is worked out only up to this many bits. */
  private static final int LARGEST_POWER = 100_000;

  private static final Type ZERO = number(BigInteger.ZERO);
  private static final Type ONE = number(BigInteger.ONE);
  private static final Type EMPTY = symbol("");

  private LiteralFamilies() {}

  static boolean defines(Name family) {
    return family.module().unit().equals("base")
        && NAMES.contains(family.text())
        && family.module().name().contains(".Type")
        && family.module().name().startsWith("GHC.");
  }

  static @Nullable Type reduce(Name family, List<Type> arguments) {
    Type left = Types.expand(arguments.getFirst());
    Type right = Types.expand(arguments.getLast());
    if (left instanceof Type.Literal one && right instanceof Type.Literal other) {
      return one.sort() == Type.Literal.Sort.NATURAL && other.sort() == one.sort()
          ? ofNumbers(family.text(), new BigInteger(one.value()), new BigInteger(other.value()))
          : ofTexts(family.text(), one.value(), other.value());
    }
    return switch (family.text()) {
      case "+" -> withUnit(left, right, ZERO);
      case "*" -> left.equals(ZERO) || right.equals(ZERO) ? ZERO : withUnit(left, right, ONE);
      case "^" -> right.equals(ZERO) || left.equals(ONE) ? ONE : right.equals(ONE) ? left : null;
      case "-" -> right.equals(ZERO) ? left : null;
      case "<=?" -> left.equals(ZERO) || Types.equal(left, right) ? truth("True") : null;
      case "Div" -> right.equals(ONE) ? left : null;
      case "Mod" -> right.equals(ONE) ? ZERO : null;
      case "AppendSymbol" -> withUnit(left, right, EMPTY);
      case "CmpNat", "CmpSymbol", "CmpChar" -> Types.equal(left, right) ? ordering(0) : null;
      default -> null;
    };
  }

  /** Pairs of types that must be equal if the application equals the result. */
  static List<Type> improve(Type.Constructor application, Type result) {
    Type left = Types.expand(application.arguments().getFirst());
    Type right = Types.expand(application.arguments().getLast());
    String family = application.head().name().text();
    if (result instanceof Type.Constructor other && other.is(application.head())) {
      return cancel(family, left, right, other.arguments());
    }
    if (family.startsWith("Cmp")) {
      return Types.equal(result, ordering(0)) ? List.of(left, right) : List.of();
    }
    if (family.equals("-") && right instanceof Type.Literal && result instanceof Type.Literal) {
      return pair(left, reduce(sibling(application, "+"), List.of(right, result)));
    }
    if (!(result instanceof Type.Literal whole)) {
      return List.of();
    }
    if ((family.equals("+") && whole.equals(ZERO))
        || (family.equals("*") && whole.equals(ONE))
        || (family.equals("AppendSymbol") && whole.equals(EMPTY))) {
      return List.of(left, whole, right, whole);
    }
    if (family.equals("CharToNat") || family.equals("NatToChar")) {
      String inverse = family.equals("CharToNat") ? "NatToChar" : "CharToNat";
      return pair(left, reduce(sibling(application, inverse), List.of(whole)));
    }
    if (family.equals("ConsSymbol") && !whole.value().isEmpty()) {
      int split = whole.value().offsetByCodePoints(0, 1);
      String text = whole.value();
      return List.of(
          left, character(text.substring(0, split)), right, symbol(text.substring(split)));
    }
    if (left instanceof Type.Literal known) {
      return pair(right, remainder(family, whole.value(), known.value(), 0));
    }
    return right instanceof Type.Literal known
        ? pair(left, remainder(family, whole.value(), known.value(), 1))
        : List.of();
  }

  private static Name sibling(Type.Constructor application, String text) {
    return Name.global(application.head().name().module(), Namespace.TYPE, text);
  }

  private static List<Type> cancel(String family, Type left, Type right, List<Type> others) {
    boolean cancels = family.equals("+") || family.equals("AppendSymbol");
    if (Types.equal(left, others.getFirst()) && (cancels || isFactor(family, left))) {
      return List.of(right, others.getLast());
    }
    return Types.equal(right, others.getLast()) && (cancels || isFactor(family, right))
        ? List.of(left, others.getFirst())
        : List.of();
  }

  private static boolean isFactor(String family, Type type) {
    return family.equals("*") && type instanceof Type.Literal && !type.equals(ZERO);
  }

  /** The other operand, given the result and the operand at a position. */
  private static @Nullable Type remainder(String family, String whole, String known, int position) {
    if (family.equals("AppendSymbol")) {
      if (position == 0) {
        return whole.startsWith(known) ? symbol(whole.substring(known.length())) : null;
      }
      return whole.endsWith(known)
          ? symbol(whole.substring(0, whole.length() - known.length()))
          : null;
    }
    if (!family.equals("+") && !family.equals("*")) {
      return null;
    }
    var result = new BigInteger(whole);
    var operand = new BigInteger(known);
    if (family.equals("+")) {
      return ofNumbers("-", result, operand);
    }
    return ZERO.equals(ofNumbers("Mod", result, operand))
        ? ofNumbers("Div", result, operand)
        : null;
  }

  private static List<Type> pair(Type one, @Nullable Type other) {
    return other == null ? List.of() : List.of(one, other);
  }

  private static @Nullable Type withUnit(Type left, Type right, Type unit) {
    return unit.equals(left) ? right : unit.equals(right) ? left : null;
  }

  private static @Nullable Type ofNumbers(String family, BigInteger one, BigInteger other) {
    return switch (family) {
      case "+" -> number(one.add(other));
      case "*" -> number(one.multiply(other));
      case "^" ->
          other.bitLength() < 20 && (long) one.bitLength() * other.intValue() <= LARGEST_POWER
              ? number(one.pow(other.intValue()))
              : null;
      case "-" -> one.compareTo(other) < 0 ? null : number(one.subtract(other));
      case "Div" -> other.signum() == 0 ? null : number(one.divide(other));
      case "Mod" -> other.signum() == 0 ? null : number(one.mod(other));
      case "Log2" -> one.signum() == 0 ? null : number(BigInteger.valueOf(one.bitLength() - 1));
      case "CmpNat" -> ordering(one.compareTo(other));
      case "<=?" -> truth(one.compareTo(other) <= 0 ? "True" : "False");
      case "NatToChar" ->
          one.bitLength() < 31 && Character.isValidCodePoint(one.intValue())
              ? character(Character.toString(one.intValue()))
              : null;
      default -> null;
    };
  }

  private static @Nullable Type ofTexts(String family, String one, String other) {
    return switch (family) {
      case "AppendSymbol", "ConsSymbol" -> symbol(one + other);
      case "CmpSymbol", "CmpChar" ->
          ordering(Arrays.compare(one.codePoints().toArray(), other.codePoints().toArray()));
      case "CharToNat" -> one.isEmpty() ? null : number(BigInteger.valueOf(one.codePointAt(0)));
      case "UnconsSymbol" -> uncons(one);
      default -> null;
    };
  }

  private static Type uncons(String text) {
    Type character = Builtins.CHAR.type();
    Type symbol = Builtins.SYMBOL.type();
    Type pairKind = Tuples.of(List.of(character, symbol));
    ModuleId module = ModuleId.base("GHC.Maybe");
    Type maybeKind = new Type.Arrow(Builtins.TYPE, Builtins.TYPE);
    TypeConstructor maybe =
        TypeConstructor.of(
            Name.global(module, Namespace.TYPE, "Maybe"),
            TypeConstructor.Flavour.DATA,
            0,
            maybeKind);
    var element = new TypeVariable("a", Builtins.TYPE);
    List<Type> fields = text.isEmpty() ? List.of() : List.of(element);
    Type kind =
        Types.forall(
            List.of(Binder.specified(element)),
            List.of(),
            Types.arrows(fields, maybe.apply(element)));
    if (text.isEmpty()) {
      return promoted(module, "Nothing", kind).apply(pairKind);
    }
    int split = text.offsetByCodePoints(0, 1);
    Type pair =
        promoted(Tuples.MODULE, "(,)", Tuples.constructor(Tuples.Sort.BOXED, 2).type())
            .apply(
                character,
                symbol,
                character(text.substring(0, split)),
                symbol(text.substring(split)));
    return promoted(module, "Just", kind).apply(pairKind, pair);
  }

  private static Type truth(String constructor) {
    return promoted(Builtins.TYPES, constructor, Builtins.BOOL.type()).type();
  }

  private static Type ordering(int comparison) {
    Name name = Name.global(Builtins.TYPES, Namespace.TYPE, "Ordering");
    Type kind = TypeConstructor.of(name, TypeConstructor.Flavour.DATA, 0, Builtins.TYPE).type();
    return promoted(Builtins.TYPES, comparison < 0 ? "LT" : comparison == 0 ? "EQ" : "GT", kind)
        .type();
  }

  private static TypeConstructor promoted(ModuleId module, String text, Type kind) {
    Name name = Name.global(module, Namespace.CONSTRUCTOR, text);
    return TypeConstructor.of(name, TypeConstructor.Flavour.PROMOTED, 0, kind);
  }

  private static Type number(BigInteger value) {
    return new Type.Literal(Type.Literal.Sort.NATURAL, value.toString());
  }

  private static Type symbol(String text) {
    return new Type.Literal(Type.Literal.Sort.SYMBOL, text);
  }

  private static Type character(String text) {
    return new Type.Literal(Type.Literal.Sort.CHARACTER, text);
  }
}
