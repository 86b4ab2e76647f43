package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code forall binders. left = right}, of a type family. */
public record EquationSyntax(
    @Nullable List<VariableBinder> binders, TypeSyntax left, TypeSyntax right, Span span)
    implements Node {}
