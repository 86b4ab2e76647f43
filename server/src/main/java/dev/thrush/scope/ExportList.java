package dev.thrush.scope;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.ListedItem;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a module's header exports (Haskell Report 5.2). */
final class ExportList {
  private final ModuleScope scope;
  private final int stage;
  private final Map<Name, Export> exported = new LinkedHashMap<>();
  private final Map<Name, Identifier> spelt = new HashMap<>();
  private final Map<String, List<ScopeEntry>> byText = new HashMap<>();
  private final Set<String> modules = new HashSet<>();
  private final Set<GlobalUse> uses = new HashSet<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private boolean open;

  ExportList(ModuleScope scope) {
    this.scope = scope;
    this.stage = scope.setting().spliced() ? Integer.MAX_VALUE : 0;
    ModuleHeader header = scope.importScope().header();
    List<ListedItem> items = header.exports();
    if (items == null) {
      exportDefinitions();
      Identifier name = header.name();
      if (name != null) {
        String message =
            Words.code(name) + " has no export list, so it exports all that it defines";
        diagnostics.add(Diagnostic.of(WarningFlag.MISSING_EXPORT_LISTS, name.span(), message));
      }
      return;
    }
    for (ListedItem item : items) {
      switch (item) {
        case ListedItem.Value value ->
            named(value.name(), Words.termNamespace(value.name().text()));
        case ListedItem.TypeItem type -> type(type);
        case ListedItem.WholeModule whole -> wholeModule(whole);
        case ListedItem.Invalid invalid -> open = true;
      }
    }
  }

  ModuleExports exports() {
    return new ModuleExports(
        scope.module(),
        List.copyOf(exported.values()),
        open ? ModuleExports.Extent.OPEN : ModuleExports.Extent.COMPLETE,
        scope.importScope().header().deprecation());
  }

  boolean contains(Name name) {
    return exported.containsKey(name);
  }

  /** The uses of imported names. */
  Set<GlobalUse> uses() {
    return uses;
  }

  List<Occurrence> occurrences() {
    return occurrences;
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** A data instance's constructors take their family along, even if it is imported. */
  private void exportDefinitions() {
    open = stage > 0 || scope.setting().incomplete();
    for (Namesakes.Candidate definition : scope.definitions()) {
      exported.put(definition.name(), definition.export());
      Name parent = definition.export().parent();
      ScopeEntry family =
          parent == null || parent.module().equals(scope.module()) ? null : scope.entryOf(parent);
      if (family != null) {
        exported.putIfAbsent(family.name(), family.export());
      }
    }
  }

  private @Nullable ScopeEntry named(Identifier identifier, Namespace namespace) {
    List<ScopeEntry> found = new ArrayList<>(1);
    for (ScopeEntry entry : scope.named(identifier.text())) {
      if (entry.name().namespace() == namespace && entry.isVisibleAs(identifier.qualifier())) {
        found.add(entry);
      }
    }
    if (found.stream().anyMatch(entry -> !Words.isField(entry.export()))) {
      found.removeIf(entry -> entry.export().sort() == Export.Sort.FIELD_WITHOUT_SELECTOR);
    }
    if (found.size() != 1) {
      unresolved(identifier, namespace, found);
      return null;
    }
    ScopeEntry entry = found.getFirst();
    uses.add(new GlobalUse(entry.name(), identifier.qualifier(), GlobalUse.Manner.WRITTEN));
    spell(identifier, entry);
    add(entry, entry.export(), identifier.span());
    return entry;
  }

  private void unresolved(Identifier identifier, Namespace namespace, List<ScopeEntry> found) {

    open = true;
    var names = new UnresolvedNames(scope, List.of());
    if (!found.isEmpty()) {
      diagnostics.add(names.ambiguous(identifier, found));
      found.forEach(entry -> uses.add(GlobalUse.of(entry.name(), GlobalUse.Manner.INDIRECT)));
    } else if (!scope.mayDefine(identifier, stage)) {
      diagnostics.add(names.missing(identifier, UnresolvedNames.Place.exportOf(namespace)));
    }
  }

  private void type(ListedItem.TypeItem item) {
    ScopeEntry parent = named(item.name(), Namespace.TYPE);
    if (parent == null) {
      return;
    }
    for (Identifier member : requireNonNullElse(item.members(), List.<Identifier>of())) {
      member(member, parent);
    }
    if (item.wildcard() == null) {
      return;
    }
    List<ScopeEntry> children = scope.childrenOf(parent.name());
    for (ScopeEntry child : children) {
      uses.add(GlobalUse.of(child.name(), GlobalUse.Manner.INDIRECT));
      add(child, child.export(), item.span());
    }
    open |= parent.export().sort() == Export.Sort.FAMILY && scope.isOpen();
    if (children.isEmpty() && !scope.isOpen()) {
      String message = Words.code(item.name()) + " has no constructor or method in scope to export";
      diagnostics.add(Diagnostic.of(WarningFlag.DODGY_EXPORTS, item.span(), message));
    }
  }

  /** A member is found under any qualifier, and a pattern synonym may be bundled with a type. */
  private void member(Identifier member, ScopeEntry parent) {
    ScopeEntry stranger = null;
    ScopeEntry bundled = null;
    for (Namesakes.Candidate candidate : scope.spelling(member.text()).candidates()) {
      ScopeEntry entry = candidate.entry();
      if (member.isQualified() && !entry.isVisibleAs(member.qualifier())) {
        continue;
      }
      if (parent.name().equals(entry.export().parent()) || candidate.doubtful()) {
        addMember(member, entry, entry.export());
        return;
      }
      if (isBundleable(entry.export())) {
        bundled = entry;
      } else if (entry.name().namespace() != Namespace.TYPE) {
        stranger = entry;
      }
    }
    if (bundled != null) {
      Export.Sort sort = parent.export().sort();
      if (sort == Export.Sort.CLASS || sort == Export.Sort.SYNONYM) {
        String message =
            "a pattern synonym can be exported only with a data type, and "
                + Words.code(parent.name().text())
                + " is none";
        diagnostics.add(Diagnostic.of(ScopeCode.BUNDLED_WITH_NON_DATA, member.span(), message));
      }
      Export own = bundled.export();
      addMember(
          member,
          bundled,
          new Export(
              own.name(),
              own.sort(),
              parent.name(),
              own.fixity(),
              own.fields(),
              own.deprecation()));
      return;
    }
    open = true;
    if (!scope.mayDefine(member, stage)) {
      diagnostics.add(notMember(member, parent, stranger));
    }
  }

  private static boolean isBundleable(Export export) {
    return export.sort() == Export.Sort.PATTERN_SYNONYM
        || (Words.isField(export) && export.parent() == null);
  }

  private void addMember(Identifier member, ScopeEntry entry, Export export) {
    uses.add(GlobalUse.of(entry.name(), GlobalUse.Manner.INDIRECT));
    spell(member, entry);
    add(entry, export, member.span());
  }

  private Diagnostic notMember(
      Identifier member, ScopeEntry parent, @Nullable ScopeEntry stranger) {
    Name owner = stranger == null ? null : stranger.export().parent();
    String message =
        owner == null
            ? Words.code(parent.name().text())
                + " has no member "
                + Words.code(member)
                + " in scope"
            : "%s belongs to %s, not to %s"
                .formatted(
                    Words.code(member), Words.code(owner.text()), Words.code(parent.name().text()));
    List<String> texts =
        scope.childrenOf(parent.name()).stream().map(child -> child.name().text()).toList();
    return UnresolvedNames.suggesting(
        Diagnostic.of(
            stranger == null ? ScopeCode.NOT_IN_SCOPE : ScopeCode.WRONG_PARENT,
            member.span(),
            message),
        member,
        Words.termNamespace(member.text()),
        Similarity.among(member.text(), texts));
  }

  private void wholeModule(ListedItem.WholeModule item) {
    String name = item.module().text();
    if (!modules.add(name)) {
      String message = Words.code("module " + name) + " is exported twice";
      diagnostics.add(Diagnostic.of(WarningFlag.DUPLICATE_EXPORTS, item.span(), message));
      return;
    }
    boolean known = name.equals(scope.module().name());
    if (known) {
      open |= stage > 0 || scope.setting().incomplete();
      for (Namesakes.Candidate definition : scope.definitions()) {
        add(definition.entry(), definition.export(), item.span());
      }
    }
    for (ResolvedImport from : scope.importScope().all()) {
      if (ScopeEntry.qualifierOf(from.syntax()).equals(name)) {
        known = true;
        open |= from.mayBringUnknown() && !from.syntax().qualified();
        reexport(from, item);
      }
    }
    if (!known && !scope.setting().incomplete()) {
      List<String> qualifiers = scope.imports().stream().map(ScopeEntry::qualifierOf).toList();
      String message = Words.code("module " + name) + " is exported, but not imported";
      diagnostics.add(
          UnresolvedNames.suggesting(
              Diagnostic.of(ScopeCode.MODULE_NOT_IMPORTED, item.module().span(), message),
              item.module(),
              Namespace.TYPE,
              Similarity.among(name, qualifiers)));
    }
  }

  /** {@code module M} stands for all that is in scope both as {@code x} and as {@code M.x}. */
  private void reexport(ResolvedImport from, ListedItem.WholeModule item) {
    ModuleExports offered = from.exports();
    for (Export export : offered == null ? List.<Export>of() : offered.all()) {
      ScopeEntry entry = from.brings(export.name()) ? scope.entryOf(export.name()) : null;
      if (entry != null && entry.isUnqualified()) {
        uses.add(new GlobalUse(entry.name(), "", GlobalUse.Manner.WRITTEN));
        uses.add(new GlobalUse(entry.name(), item.module().text(), GlobalUse.Manner.WRITTEN));
        add(entry, entry.export(), item.span());
      }
    }
  }

  private void spell(Identifier identifier, ScopeEntry entry) {
    occurrences.add(new Occurrence(identifier, entry.name(), Occurrence.Role.EXPORT));
    Identifier earlier = spelt.putIfAbsent(entry.name(), identifier);
    if (earlier != null && entry.name().namespace() != Namespace.TYPE) {
      String message = Words.code(identifier) + " is exported twice";
      diagnostics.add(
          Diagnostic.of(WarningFlag.DUPLICATE_EXPORTS, identifier.span(), message)
              .withRelated(earlier.span(), "first exported here"));
    }
  }

  private void add(ScopeEntry entry, Export export, Span place) {
    Export earlier = exported.get(entry.name());
    if (earlier != null) {
      exported.put(entry.name(), earlier.parent() == null ? export : earlier);
      return;
    }
    List<ScopeEntry> namesakes =
        byText.computeIfAbsent(entry.name().text(), text -> new ArrayList<>(1));
    for (ScopeEntry other : namesakes) {
      if (clash(other.export(), export)) {
        String message =
            "two different things would be exported as %s: one %s, and one %s"
                .formatted(
                    Words.code(entry.name().text()), Words.origin(other), Words.origin(entry));
        diagnostics.add(Diagnostic.of(ScopeCode.CONFLICTING_EXPORTS, place, message));
        return;
      }
    }
    namesakes.add(entry);
    exported.put(entry.name(), export);
  }

  private boolean clash(Export one, Export other) {
    if (one.name().namespace() != other.name().namespace()) {
      return false;
    }
    if (Words.isField(one) && Words.isField(other)) {
      // Namesakes from one module were declared under the extension, which is enough for GHC 9.6.
      return !scope.setting().language().has(Extension.DUPLICATE_RECORD_FIELDS)
          && !one.name().module().equals(other.name().module());
    }
    return one.sort() != Export.Sort.FIELD_WITHOUT_SELECTOR
        && other.sort() != Export.Sort.FIELD_WITHOUT_SELECTOR;
  }
}
