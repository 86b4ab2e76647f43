package dev.thrush.ide.fix;

import dev.thrush.ide.Document;
import dev.thrush.ide.HeaderEdits;
import dev.thrush.ide.NameText;
import dev.thrush.ide.navigate.References;
import dev.thrush.library.Exporter;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.source.TextEdit;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ListedItem;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Imports a name that is not in scope, and hides one that clashes. */
record ImportRules(Mistake mistake, Proposals proposals) {
  private static final int MOST_MODULES = 10;

  void propose() {
    if (!(mistake.detail() instanceof ScopeDetail.Unresolved unresolved)) {
      return;
    }
    Identifier identifier = unresolved.identifier();
    List<ScopeEntry> meanings =
        mistake.document().view().scope().named(identifier.text()).stream()
            .filter(entry ->
                entry.name().namespace() == unresolved.namespace()
                    && entry.isVisibleAs(identifier.qualifier()))
            .toList();
    if (meanings.size() > 1) {
      meanings.forEach(this::hide);
      return;
    }
    int rank = 0;
    for (Exporter exporter : exporters(identifier, unresolved.namespace())) {
      // A name of a letter or two is far more often a lost variable than a library's.
      int cost =
          (identifier.text().length() <= 2 && !exporter.export().name().isOperator()
                  ? Cost.LAST_RESORT
                  : Cost.HINTED + 6)
              + rank++;
      if (identifier.isQualified()) {
        importQualified(cost, identifier.qualifier(), exporter);
      } else {
        String module = exporter.module().name();
        proposals.add(
            cost,
            "Import `" + identifier.text() + "` from `" + module + "`",
            edits().importName(module, exporter.export()));
      }
    }
  }

  /** The modules that offer a spelling: those imported already, the workspace's, then libraries. */
  private List<Exporter> exporters(Identifier identifier, Namespace namespace) {
    Document document = mistake.document();
    Set<String> near = new LinkedHashSet<>();
    document.parsed().header().imports().forEach(from -> near.add(from.module().text()));
    References.otherModules(document, identifier.text())
        .forEach(other -> near.add(other.view().id().name()));
    List<Exporter> found = new ArrayList<>();
    for (String module : near) {
      ModuleExports exports = document.view().exportsOf(module);
      if (exports != null) {
        exports
            .named(identifier.text())
            .forEach(export -> found.add(new Exporter(exports.module(), export)));
      }
    }
    found.addAll(document.view().component().exportersOf(identifier.text()));
    Set<Name> seen = new HashSet<>();
    return found.stream()
        .filter(exporter -> exporter.export().name().namespace() == namespace)
        .sorted(
            Comparator.comparingInt(
                exporter -> misfit(identifier.qualifier(), exporter.module().name())))
        .filter(exporter -> seen.add(exporter.export().name()))
        .limit(MOST_MODULES)
        .toList();
  }

  /** How unlike a module's name a qualifier is: {@code Map} and {@code M} suggest Data.Map. */
  private static int misfit(String qualifier, String module) {
    if (qualifier.isEmpty() || module.equals(qualifier) || module.endsWith("." + qualifier)) {
      return 0;
    }
    String capitals = module.substring(module.indexOf('.') + 1).replaceAll("[^\\p{Lu}]", "");
    if (capitals.equals(qualifier) || module.contains("." + qualifier + ".")) {
      return 1;
    }
    return NameText.hasSubsequence(capitals, qualifier) ? 2 : 3;
  }

  private void importQualified(int cost, String qualifier, Exporter exporter) {
    String module = exporter.module().name();
    for (Import from : mistake.document().parsed().header().imports()) {
      List<ListedItem> items = from.items();
      if (ScopeEntry.qualifierOf(from).equals(qualifier)
          && from.module().text().equals(module)
          && items != null
          && !from.hiding()) {
        String item = HeaderEdits.itemFor(exporter.export());
        proposals.add(
            Cost.HINTED,
            "Add `" + item + "` to the import of `" + module + "`",
            edits().addItem(from, items, item));
        return;
      }
    }
    String line =
        "import qualified " + module + (module.equals(qualifier) ? "" : " as " + qualifier);
    proposals.add(
        cost + (misfit(qualifier, module) == 3 ? Cost.LIKELY : 0),
        "Add `" + line + "`",
        edits().addImport(line));
  }

  private void hide(ScopeEntry entry) {
    String item = entry.name().prefixForm();
    List<Import> written = mistake.document().parsed().header().imports();
    List<TextEdit> changes = new ArrayList<>();
    for (Import from : entry.imports()) {
      List<ListedItem> items = from.items();
      if (written.stream().noneMatch(other -> other == from)) {
        changes.add(edits().addImport("import Prelude hiding (" + item + ")"));
      } else if (items == null) {
        changes.add(mistake.after(from, " hiding (" + item + ")"));
      } else if (from.hiding()) {
        changes.add(edits().addItem(from, items, item));
      }
    }
    if (!changes.isEmpty()) {
      String module = entry.imports().getFirst().module().text();
      boolean ownWins =
          mistake.document().view().scope().named(entry.name().text()).stream()
              .anyMatch(ScopeEntry::isDefinedHere);
      proposals.add(
          ownWins ? Cost.HINTED - 2 : Cost.RECOGNISED,
          "Hide the `" + entry.name().text() + "` of `" + module + "`",
          changes);
    }
  }

  private HeaderEdits edits() {
    return new HeaderEdits(mistake.document());
  }
}
