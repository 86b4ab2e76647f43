package dev.thrush.check.kinds;

import dev.thrush.scope.Resolution;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A written type as {@code forall binders. context => body}, any part of which may be missing.
 * Parentheses hide a quantifier (the "forall-or-nothing" rule of the GHC user's guide).
 *
 * @param binders absent if no forall is written
 */
public record Prenex(
    @Nullable List<VariableBinder> binders, List<TypeSyntax> context, TypeSyntax body) {
  public static Prenex of(TypeSyntax type) {
    List<VariableBinder> binders = null;
    TypeSyntax rest = type;
    if (rest instanceof TypeSyntax.Forall forall && !forall.visible()) {
      binders = forall.binders();
      rest = forall.body();
    }
    return rest instanceof TypeSyntax.Qualified qualified
        ? new Prenex(binders, qualified.context(), qualified.body())
        : new Prenex(binders, List.of(), rest);
  }

  /** Whether a type begins with a forall or a context, even in parentheses. */
  public static boolean isQuantified(Resolution resolution, TypeSyntax type) {
    TypeSyntax bare = Spine.bare(resolution, type);
    return bare instanceof TypeSyntax.Forall || bare instanceof TypeSyntax.Qualified;
  }

  /** The {@code _} that ends the context, if there is one. */
  public @Nullable TypeSyntax extraConstraints(Resolution resolution) {
    return !context.isEmpty()
            && Spine.bare(resolution, context.getLast()) instanceof TypeSyntax.Wildcard wildcard
        ? wildcard
        : null;
  }
}
