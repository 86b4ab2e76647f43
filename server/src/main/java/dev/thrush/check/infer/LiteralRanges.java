package dev.thrush.check.infer;

import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.math.BigInteger;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warnings on literals that do not fit their types, and on ranges that hold nothing. */
final class LiteralRanges {
  private static final Map<String, Integer> SIGNED =
      Map.of("Int8", 8, "Int16", 16, "Int32", 32, "Int64", 64, "Int", 64);
  private static final Map<String, Integer> UNSIGNED =
      Map.of("Word8", 8, "Word16", 16, "Word32", 32, "Word64", 64, "Word", 64);

  private LiteralRanges() {}

  /** Checks a whole number, given in decimal with its sign, once its type is known. */
  static void checkFits(Session session, String digits, Type type, Span span) {
    if (digits.length() < 3 && !digits.startsWith("-")) {
      return;
    }
    session.afterSolving(() -> {
      String name = standardName(type);
      String range = outside(name, digits);
      return range == null
          ? null
          : Diagnostic.of(
              WarningFlag.OVERFLOWED_LITERALS,
              span,
              "`" + digits + "` does not fit in `" + name + "`, which holds " + range);
    });
  }

  static void checkNotEmpty(Session session, Expression.Sequence sequence, Type element) {
    BigInteger from = valueOf(sequence.from());
    BigInteger to = valueOf(sequence.to());
    BigInteger then = sequence.then() == null ? null : valueOf(sequence.then());
    if (from == null || to == null || (then == null && sequence.then() != null)) {
      return;
    }
    boolean descending = then != null && then.compareTo(from) < 0;
    if (descending ? from.compareTo(to) >= 0 : from.compareTo(to) <= 0) {
      return;
    }
    session.afterSolving(() -> {
      String name = standardName(element);
      if (!SIGNED.containsKey(name)
          && !UNSIGNED.containsKey(name)
          && !Set.of("Integer", "Natural", "Char").contains(name)) {
        return null;
      }
      Diagnostic empty =
          Diagnostic.of(WarningFlag.EMPTY_ENUMERATIONS, sequence.span(), "this range is empty");
      return then == null
          ? empty.withNote(
              "a range counts up unless its second element is given, as in `[5, 4 .. 1]`")
          : empty;
    });
  }

  private static @Nullable String outside(String type, String digits) {
    Integer bits = SIGNED.containsKey(type) ? SIGNED.get(type) : UNSIGNED.get(type);
    if (bits == null) {
      return type.equals("Natural") && new BigInteger(digits).signum() < 0
          ? "no negative numbers"
          : null;
    }
    var value = new BigInteger(digits);
    BigInteger least =
        SIGNED.containsKey(type) ? BigInteger.ONE.shiftLeft(bits - 1).negate() : BigInteger.ZERO;
    BigInteger greatest = least.add(BigInteger.ONE.shiftLeft(bits)).subtract(BigInteger.ONE);
    return value.compareTo(least) < 0 || value.compareTo(greatest) > 0
        ? least + " to " + greatest
        : null;
  }

  private static String standardName(Type type) {
    return Types.headOf(type) instanceof Name name && name.module().unit().equals("base")
        ? name.text()
        : "";
  }

  private static @Nullable BigInteger valueOf(@Nullable Expression expression) {
    if (!(expression instanceof Expression.Literal literal)) {
      return null;
    }
    Constant constant = literal.constant();
    if (constant.form() == Constant.Form.CHARACTER && !constant.value().isEmpty()) {
      return BigInteger.valueOf(constant.value().codePointAt(0));
    }
    return constant.form() == Constant.Form.INTEGER && constant.value().length() < 100
        ? new BigInteger(constant.value())
        : null;
  }
}
