package dev.thrush.scope;

import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import java.util.List;

/**
 * A global name that is in scope, and how it got there.
 *
 * @param imports those that bring it, in source order; none if this module defines it
 */
public record ScopeEntry(Export export, List<Import> imports) {
  public Name name() {
    return export.name();
  }

  public boolean isDefinedHere() {
    return imports.isEmpty();
  }

  /** Whether it can be written with no qualifier. */
  public boolean isUnqualified() {
    for (int index = 0; index < imports.size(); index++) {
      if (!imports.get(index).qualified()) {
        return true;
      }
    }
    return imports.isEmpty();
  }

  /** Whether it can be written after this qualifier, or with none if that is the empty string. */
  public boolean isVisibleAs(String qualifier) {
    if (qualifier.isEmpty()) {
      return isUnqualified();
    }
    for (Import from : imports) {
      if (qualifierOf(from).equals(qualifier)) {
        return true;
      }
    }
    return imports.isEmpty() && name().module().name().equals(qualifier);
  }

  /** The shortest way to write the name here. */
  public String written() {
    return isUnqualified() ? name().text() : qualifierOf(imports.getFirst()) + "." + name().text();
  }

  /** The qualifier that an import gives its names. */
  public static String qualifierOf(Import from) {
    Identifier alias = from.alias();
    return alias == null ? from.module().text() : alias.text();
  }
}
