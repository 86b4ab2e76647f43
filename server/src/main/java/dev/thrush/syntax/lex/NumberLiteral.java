package dev.thrush.syntax.lex;

import dev.thrush.report.SyntaxCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Constant;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one numeric literal (Haskell Report 2.5, and GHC's extensions of it). */
final class NumberLiteral {
  /** Longer literals are cut to this many digits, since converting them takes quadratic time. */
  private static final int MAX_DIGITS = 4_000;

  private static final List<String> SIZED_TYPES =
      List.of(
          "Int8", "Int16", "Int32", "Int64", "Int", "Word8", "Word16", "Word32", "Word64", "Word");

  private final Scan scan;
  private int end;
  private int radix = 10;
  private boolean fractional;
  private @Nullable String primitive;

  NumberLiteral(Scan scan) {
    this.scan = scan;
  }

  Lexeme read() {
    measure(scan.position);
    return lexeme(scan.position, "");
  }

  /** The literal whose minus sign is at hand, unless that sign is an operator here. */
  @Nullable Lexeme readNegative() {
    if (scan.followsOperand()) {
      return null;
    }
    measure(scan.position + 1);
    boolean signed =
        primitive != null
            ? !primitive.startsWith("Word")
            : scan.has(Extension.NEGATIVE_LITERALS) || scan.has(Extension.LEXICAL_NEGATION);
    return signed ? lexeme(scan.position + 1, "-") : null;
  }

  private void measure(int start) {
    int marked = scan.at(start) == '0' ? radixOf(scan.at(start + 1)) : 10;
    if (marked != 10 && digitsEnd(start + 2, marked) > start + 2) {
      radix = marked;
    }
    end = digitsEnd(radix == 10 ? start : start + 2, radix);
    if (radix == 10 || (radix == 16 && scan.has(Extension.HEX_FLOAT_LITERALS))) {
      measureFraction();
    }
    if (scan.at(end) == '#') {
      measureHashes();
    }
  }

  private int radixOf(char mark) {
    return switch (mark) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> scan.has(Extension.BINARY_LITERALS) ? 2 : 10;
      default -> 10;
    };
  }

  private void measureFraction() {
    int wholeEnd = end;
    if (scan.at(end) == '.' && isDigit(end + 1, radix)) {
      end = digitsEnd(end + 1, radix);
    }
    int mark = afterUnderscores(end);
    if (Character.toLowerCase(scan.at(mark)) == (radix == 10 ? 'e' : 'p')) {
      int digits = scan.at(mark + 1) == '-' || scan.at(mark + 1) == '+' ? mark + 2 : mark + 1;
      if (isDigit(digits, 10)) {
        end = digitsEnd(digits, 10);
      }
    }
    fractional = end > wholeEnd;
  }

  private void measureHashes() {
    if (!fractional && scan.has(Extension.EXTENDED_LITERALS)) {
      for (String type : SIZED_TYPES) {
        if (scan.sees(end + 1, type)) {
          end += 1 + type.length();
          primitive = type + "#";
          return;
        }
      }
    }
    if (scan.has(Extension.MAGIC_HASH)) {
      boolean twice = scan.at(end + 1) == '#';
      end += twice ? 2 : 1;
      primitive = fractional ? (twice ? "Double#" : "Float#") : (twice ? "Word#" : "Int#");
    }
  }

  private int digitsEnd(int start, int base) {
    int offset = start;
    while (true) {
      int digit = afterUnderscores(offset);
      if (!isDigit(digit, base)) {
        return offset;
      }
      offset = digit + 1;
    }
  }

  private int afterUnderscores(int start) {
    int offset = start;
    while (scan.at(offset) == '_') {
      offset++;
    }
    return offset;
  }

  private boolean isDigit(int offset, int base) {
    char character = scan.at(offset);
    return character < 0x80 && Character.digit(character, base) >= 0;
  }

  private Lexeme lexeme(int start, String sign) {
    String written =
        scan.text.substring(start, primitive == null ? end : scan.text.indexOf('#', start));
    String digits = written.replace("_", "");
    LexicalProblem problem = null;
    if (digits.length() < written.length() && !scan.has(Extension.NUMERIC_UNDERSCORES)) {
      problem =
          new LexicalProblem(
              SyntaxCode.NUMERIC_UNDERSCORES_OFF,
              start,
              end,
              "an underscore in a number needs the `NumericUnderscores` extension",
              null,
              Extension.NUMERIC_UNDERSCORES);
    }
    String whole = fractional ? wholeValue(digits) : integerValue(digits);
    if (whole != null) {
      String value = whole.equals("0") ? whole : sign.concat(whole);
      return scan.literal(
          TokenKind.INTEGER, end, new Constant(Constant.Form.INTEGER, value, primitive), problem);
    }
    String value = sign.concat(radix == 10 ? digits : hexadecimalFraction(digits));
    return scan.literal(
        TokenKind.FRACTION, end, new Constant(Constant.Form.FRACTION, value, primitive), problem);
  }

  private String integerValue(String digits) {
    if (radix == 10 && (digits.length() == 1 || digits.charAt(0) != '0')) {
      return digits;
    }
    return new BigInteger(
            digits.substring(radix == 10 ? 0 : 2, Math.min(digits.length(), MAX_DIGITS)), radix)
        .toString();
  }

  /** Under NumDecimals, a fraction such as {@code 1.5e3} that is a whole number is an integer. */
  private @Nullable String wholeValue(String digits) {
    int mark = Math.max(digits.indexOf('e'), digits.indexOf('E'));
    boolean modest = digits.length() < MAX_DIGITS && (mark < 0 || digits.length() - mark <= 4);
    if (!scan.has(Extension.NUM_DECIMALS) || primitive != null || radix != 10 || !modest) {
      return null;
    }
    BigDecimal value = new BigDecimal(digits).stripTrailingZeros();
    return value.scale() <= 0 ? value.toBigInteger().toString() : null;
  }

  private static String hexadecimalFraction(String digits) {
    boolean hasExponent = digits.indexOf('p') >= 0 || digits.indexOf('P') >= 0;
    return Double.toString(
        Math.min(Double.parseDouble(hasExponent ? digits : digits + "p0"), Double.MAX_VALUE));
  }
}
