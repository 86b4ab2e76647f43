package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An import declaration. The text of a module's identifier is its whole dotted name.
 *
 * @param source whether it has a SOURCE pragma
 * @param items the import list, if there is one
 */
public record Import(
    Identifier module,
    boolean qualified,
    boolean source,
    @Nullable String packageName,
    @Nullable Identifier alias,
    boolean hiding,
    @Nullable List<ListedItem> items,
    Span span)
    implements Node {}
