package dev.thrush.check.explain;

import dev.thrush.report.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The likely cause of an error, and what to do about it.
 *
 * @param standsAlone whether the headline says all, so that the types need not follow
 */
record Mistake(String headline, String advice, boolean standsAlone) {
  static Mistake of(String headline, String advice) {
    return new Mistake(headline, advice, false);
  }

  static Mistake alone(String headline, String advice) {
    return new Mistake(headline, advice, true);
  }

  /** The first answer of some rules. */
  static @Nullable Mistake first(List<Supplier<@Nullable Mistake>> rules) {
    for (Supplier<@Nullable Mistake> rule : rules) {
      Mistake mistake = rule.get();
      if (mistake != null) {
        return mistake;
      }
    }
    return null;
  }

  /** A diagnostic that opens with this cause, and keeps the plain one's message as a note. */
  Diagnostic lead(Diagnostic plain) {
    List<String> notes = new ArrayList<>();
    if (!standsAlone) {
      notes.add(plain.message());
    }
    if (!advice.isEmpty()) {
      notes.add(advice);
    }
    return new Diagnostic(
        plain.code(), plain.span(), headline, notes, plain.related(), plain.detail());
  }
}
