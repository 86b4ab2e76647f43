package dev.thrush.check.kinds;

import dev.thrush.source.Span;
import dev.thrush.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A signature with parts left to infer. Its variables are metavariables at the session's current
 * level, and are in scope under their names.
 *
 * @param extraConstraints the {@code _} that ends its context
 */
public record PartialScheme(
    List<Telescope.Bound> variables,
    List<Type> context,
    @Nullable Span extraConstraints,
    Type body,
    List<Wildcard> wildcards) {}
