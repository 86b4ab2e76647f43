package dev.thrush.check.kinds;

import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.MissingExtension;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import java.util.List;

/** The pieces that messages about types are made of. */
public final class Phrases {
  private static final List<String> NUMBERS = List.of("no", "one", "two", "three", "four", "five");

  private Phrases() {}

  public static String quote(Type type) {
    return quote(new TypePrinter().reserve(List.of(type)).quantified(type));
  }

  public static String quote(Name name) {
    return quote(name.text());
  }

  public static String quote(String code) {
    return "`" + code + "`";
  }

  /** As in "no fields", "one field" and "two fields". */
  public static String count(int number, String noun) {
    return amount(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** A small number as a word. */
  public static String amount(int number) {
    return number < NUMBERS.size() ? NUMBERS.get(number) : Integer.toString(number);
  }

  /** An error that an extension would cure; the message is completed with its name. */
  public static Diagnostic needs(Code code, Span span, String subject, Extension extension) {
    return Diagnostic.of(
            code, span, subject + " needs the " + quote(extension.ghcName()) + " extension")
        .withDetail(new MissingExtension(extension));
  }

  /** Adds that an extension would allow what the diagnostic rejects. */
  public static Diagnostic allowedBy(Diagnostic diagnostic, Extension extension) {
    return diagnostic
        .withNote("the " + quote(extension.ghcName()) + " extension allows this")
        .withDetail(new MissingExtension(extension));
  }
}
