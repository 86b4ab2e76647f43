package dev.thrush.ide.complete;

import dev.thrush.source.TextEdit;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import org.jspecify.annotations.Nullable;

/**
 * One completion.
 *
 * @param label the bare name
 * @param detail its type or kind, or the empty string
 * @param name the global name that it stands for, if any
 * @param importing the import that choosing it adds
 */
public record Offer(
    String label, Sort sort, String detail, @Nullable Name name, @Nullable Importing importing) {
  /** What an offer is. */
  public enum Sort {
    VARIABLE,
    FUNCTION,
    METHOD,
    FIELD,
    CONSTRUCTOR,
    TYPE,
    CLASS,
    TYPE_VARIABLE,
    MODULE,
    KEYWORD,
    OPTION;

    static Sort of(Export export) {
      return switch (export.sort()) {
        case VALUE -> FUNCTION;
        case METHOD -> METHOD;
        case FIELD, FIELD_WITHOUT_SELECTOR -> FIELD;
        case CONSTRUCTOR, PATTERN_SYNONYM -> CONSTRUCTOR;
        case DATA_TYPE, SYNONYM, FAMILY -> TYPE;
        case CLASS -> CLASS;
      };
    }
  }

  /** The module that a name is not yet imported from, and the edit that imports it. */
  public record Importing(String module, TextEdit edit) {}

  static Offer word(String label, Sort sort) {
    return new Offer(label, sort, "", null, null);
  }
}
