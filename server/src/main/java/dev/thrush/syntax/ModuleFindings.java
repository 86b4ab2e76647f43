package dev.thrush.syntax;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Anchor;
import dev.thrush.source.SourceText;
import dev.thrush.source.Span;
import dev.thrush.syntax.pieces.Piece;
import dev.thrush.syntax.pieces.Pieces;
import dev.thrush.syntax.tree.Import;
import java.util.ArrayList;
import java.util.List;

/**
 * What only the whole of a module shows: its tabs, and imports that stand among its declarations.
 */
record ModuleFindings(List<Diagnostic> diagnostics, List<Import> lateImports) {
  static ModuleFindings of(SourceText text, Prepared prepared, Pieces pieces) {
    List<Diagnostic> diagnostics = new ArrayList<>(prepared.code().diagnostics());
    diagnostics.addAll(prepared.pragmas().diagnostics());
    List<Import> lateImports = new ArrayList<>();
    int tabs = prepared.pragmas().tabs().size();
    int firstTab = tabs == 0 ? 0 : prepared.pragmas().tabs().getFirst();
    for (int index : pieces.remarkable()) {
      Piece piece = pieces.get(index);
      diagnostics.addAll(piece.diagnostics());
      firstTab = tabs == 0 ? pieces.offsetOf(index) + piece.firstTab() : firstTab;
      tabs += piece.tabs();
      Import late = piece.lateImport();
      if (late != null) {
        lateImports.add(late);
        if (followsDeclaration(pieces, index)) {
          diagnostics.add(
              Diagnostic.of(
                  SyntaxCode.PARSE_ERROR,
                  late.span(),
                  "imports must come before all declarations, directly after the `module` line"));
        }
      }
    }
    int tab = prepared.code().map().sourceStart(firstTab);
    if (tabs > 0 && !text.line(text.lineOf(tab)).startsWith(">")) {
      diagnostics.add(tabWarning(tab, tabs));
    }
    return new ModuleFindings(List.copyOf(diagnostics), List.copyOf(lateImports));
  }

  /** A broken line before an import is most likely an import itself, and has its own error. */
  private static boolean followsDeclaration(Pieces pieces, int late) {
    for (int index = late - 1; index > 0 && pieces.get(index).lateImport() == null; index--) {
      if (!pieces.get(index).broken()) {
        return true;
      }
    }
    return false;
  }

  private static Diagnostic tabWarning(int offset, int count) {
    String others =
        count == 1
            ? ""
            : ", and in " + (count - 1) + (count == 2 ? " other place" : " other places");
    return Diagnostic.of(
        WarningFlag.TABS,
        new Span(Anchor.FILE, offset, offset + 1),
        "there is a tab here"
            + others
            + "; Haskell puts tab stops every 8 columns, which an editor may not");
  }
}
