package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a data type and a data instance share: everything but the head. */
public record DataBody(
    Keyword keyword,
    List<TypeSyntax> context,
    @Nullable TypeSyntax kind,
    List<ConstructorDeclaration> constructors,
    List<DerivingClause> deriving,
    Span span)
    implements Node {

  /** The words that open the declaration. */
  public enum Keyword {
    DATA,
    NEWTYPE,
    TYPE_DATA
  }
}
