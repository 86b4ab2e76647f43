package dev.thrush.ide.outline;

import dev.thrush.source.TextRange;
import java.util.List;

/**
 * Something that a module declares.
 *
 * @param detail its signature's type, or the empty string
 * @param range its whole declaration
 */
public record Symbol(
    String name,
    Sort sort,
    String detail,
    TextRange range,
    TextRange nameRange,
    List<Symbol> children) {
  /** What a symbol is. */
  public enum Sort {
    FUNCTION,
    VALUE,
    DATA_TYPE,
    SYNONYM,
    CLASS,
    INSTANCE,
    METHOD,
    CONSTRUCTOR,
    FIELD
  }
}
