package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that precedes the first declaration.
 *
 * @param name absent in a file with no {@code module} line
 * @param exports the export list, if there is one
 */
public record ModuleHeader(
    @Nullable Identifier name,
    @Nullable String deprecation,
    @Nullable List<ListedItem> exports,
    List<Import> imports,
    Span span)
    implements Node {

  public String moduleName() {
    return name == null ? "Main" : name.text();
  }
}
