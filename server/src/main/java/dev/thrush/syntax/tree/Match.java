package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An equation of a function or an alternative of a case.
 *
 * @param name the function's name as this equation spells it; an alternative has none
 */
public record Match(
    @Nullable Identifier name,
    boolean infix,
    List<Pattern> patterns,
    RightHandSide rightHandSide,
    Span span)
    implements Node {}
