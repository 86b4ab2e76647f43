package dev.thrush.syntax.pieces;

import dev.thrush.report.Diagnostic;
import dev.thrush.source.Anchor;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The header or one top-level declaration. Its offsets count from its first token.
 *
 * @param lateImport an import among the declarations, for which the node is an empty Invalid
 * @param column that of its first token
 * @param indent that of the module's block there
 * @param length up to the end of its last token
 * @param reach the last offset on which its parse depends
 * @param firstTab the offset of the first of its tabs, if it has any
 */
public record Piece(
    Node node,
    @Nullable Import lateImport,
    List<Diagnostic> diagnostics,
    boolean broken,
    int column,
    int indent,
    int length,
    int reach,
    int firstTab,
    int tabs) {
  public Anchor anchor() {
    return node.span().anchor();
  }

  boolean isRemarkable() {
    return tabs > 0 || lateImport != null || !diagnostics.isEmpty();
  }

  /** This piece with the tree of an earlier parse of the same tokens. */
  Piece withTreeOf(Piece old) {
    return new Piece(
        old.node,
        old.lateImport,
        diagnostics,
        broken,
        column,
        indent,
        length,
        reach,
        firstTab,
        tabs);
  }
}
