package dev.thrush.scope;

import dev.thrush.source.Anchor;
import dev.thrush.syntax.tree.Node;
import java.util.IdentityHashMap;
import java.util.List;

/** One view of several top-level declarations; a node's anchor says which one it is in. */
final class CombinedResolution extends TableResolution {
  private final IdentityHashMap<Anchor, Facts> parts;
  private final Facts nothing = new Facts();

  CombinedResolution(List<ResolvedDeclaration> declarations) {
    parts = new IdentityHashMap<>(declarations.size());
    for (ResolvedDeclaration resolved : declarations) {
      parts.put(resolved.declaration().span().anchor(), resolved.facts());
    }
  }

  @Override
  Facts factsOf(Node node) {
    return parts.getOrDefault(node.span().anchor(), nothing);
  }
}
