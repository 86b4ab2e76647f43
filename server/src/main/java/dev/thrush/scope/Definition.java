package dev.thrush.scope;

import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A global name as its declaration introduces it.
 *
 * @param family the head of the data instance that it belongs to, which takes a scope to resolve
 * @param doubtful whether it comes from code that did not parse
 */
record Definition(
    Identifier binder,
    Name name,
    Export.Sort sort,
    @Nullable Name parent,
    @Nullable Identifier family,
    List<Name> fields,
    boolean doubtful) {

  boolean sameAs(Definition other) {
    return name.equals(other.name)
        && sort == other.sort
        && doubtful == other.doubtful
        && Objects.equals(parent, other.parent)
        && fields.equals(other.fields)
        && familyText().equals(other.familyText());
  }

  private String familyText() {
    return family == null ? "" : family.written();
  }
}
