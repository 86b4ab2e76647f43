package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A data constructor in either style.
 *
 * @param names one, or several in {@code A, B :: T}
 * @param binders the variables of an explicit forall, if one is written
 * @param result the result type in GADT style
 */
public record ConstructorDeclaration(
    List<Identifier> names,
    Form form,
    @Nullable List<VariableBinder> binders,
    List<TypeSyntax> context,
    List<FieldDeclaration> fields,
    @Nullable TypeSyntax result,
    Span span)
    implements Node {

  /** How the fields are written. */
  public enum Form {
    PREFIX,
    INFIX,
    RECORD,
    /** The fields did not all parse, so their number is unknown. */
    BROKEN
  }
}
