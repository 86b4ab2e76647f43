package dev.thrush.ide.fix;

import dev.thrush.analysis.Finding;
import dev.thrush.ide.Document;
import dev.thrush.ide.Margins;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ListedItem;
import dev.thrush.syntax.tree.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/** Removes the imports, or the entries of their lists, that nothing uses. */
record UnusedImports(Document document) {
  List<Fix> removing(ScopeDetail.UnusedImport unused) {
    String module = unused.from().module().text();
    String title =
        unused.items().isEmpty()
            ? "Remove the import of `" + module + "`"
            : "Remove the unused names from the import of `" + module + "`";
    List<Fix> fixes =
        new ArrayList<>(List.of(new Fix(title, edits(unused.from(), unused.items()))));
    IdentityHashMap<Import, List<Span>> all = new IdentityHashMap<>();
    int warnings = 0;
    for (Finding finding : document.view().diagnostics()) {
      if (finding.diagnostic().detail() instanceof ScopeDetail.UnusedImport other) {
        all.computeIfAbsent(other.from(), from -> new ArrayList<>()).addAll(other.items());
        warnings++;
      }
    }
    if (warnings > 1) {
      List<TextEdit> edits = new ArrayList<>();
      all.forEach((from, items) -> edits.addAll(edits(from, items)));
      fixes.add(new Fix("Remove all unused imports", edits));
    }
    return fixes;
  }

  private List<TextEdit> edits(Import from, List<Span> unused) {
    List<ListedItem> items = from.items();
    if (items == null || unused.isEmpty()) {
      return List.of(new Margins(document.text()).remove(document.range(from)));
    }
    Predicate<Node> isUnused = node -> unused.stream().anyMatch(span -> span.contains(node.span()));
    List<TextEdit> edits = removing(items, isUnused);
    for (ListedItem item : items) {
      if (!isUnused.test(item)
          && item instanceof ListedItem.TypeItem type
          && type.members() != null) {
        edits.addAll(removing(type.members(), isUnused));
      }
    }
    return edits;
  }

  /** Neighbours go in one edit, so that no comma is removed twice or left behind. */
  private List<TextEdit> removing(List<? extends Node> entries, Predicate<Node> isUnused) {
    List<TextEdit> edits = new ArrayList<>();
    int first = 0;
    for (int index = 0; index <= entries.size(); index++) {
      if (index == entries.size() || !isUnused.test(entries.get(index))) {
        if (index > first) {
          edits.add(ListEdits.removing(document, entries, first, index - 1));
        }
        first = index + 1;
      }
    }
    return edits;
  }
}
