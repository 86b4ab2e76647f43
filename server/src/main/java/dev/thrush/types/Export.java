package dev.thrush.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name that a module offers, with all that name resolution needs to know of it.
 *
 * @param parent the type or class with which it is imported in {@code T(..)}
 * @param fixity the declared fixity, if there is one
 * @param fields the labels of a record constructor or record pattern synonym
 */
public record Export(
    Name name,
    Sort sort,
    @Nullable Name parent,
    @Nullable Fixity fixity,
    List<Name> fields,
    @Nullable String deprecation) {

  /** What a name stands for. */
  public enum Sort {
    VALUE,
    METHOD,
    FIELD,
    /** A field declared under NoFieldSelectors. */
    FIELD_WITHOUT_SELECTOR,
    CONSTRUCTOR,
    PATTERN_SYNONYM,
    DATA_TYPE,
    SYNONYM,
    CLASS,
    FAMILY
  }
}
