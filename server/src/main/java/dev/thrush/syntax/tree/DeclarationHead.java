package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;

/** The name and parameters that a type, class or family declaration introduces. */
public record DeclarationHead(Identifier name, List<VariableBinder> parameters, Span span)
    implements Node {}
