package dev.thrush.scope;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ListedItem;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An import with its list looked up in the module's exports (Haskell Report 5.3.1). */
final class ResolvedImport {
  private final Import syntax;
  private final ImportedModule module;
  private final @Nullable ModuleExports exports;
  private final Set<Name> listed = new HashSet<>();
  private final Set<Name> spelt = new HashSet<>();
  private final Set<String> unknownTexts = new HashSet<>();
  private final List<Item> items = new ArrayList<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private boolean listsUnknownMembers;

  /** An entry of the list, with the name at its head and the members that it spells out. */
  record Item(ListedItem syntax, Occurrence head, List<Occurrence> members, boolean wildcard) {}

  ResolvedImport(Import syntax, ImportedModule module) {
    this.syntax = syntax;
    this.module = module;
    this.exports = module instanceof ImportedModule.Found found ? found.exports() : null;
    reportModule();
    for (ListedItem item : requireNonNullElse(syntax.items(), List.<ListedItem>of())) {
      switch (item) {
        case ListedItem.Value value -> value(value);
        case ListedItem.TypeItem type -> type(type);
        case ListedItem.WholeModule misplaced -> listsUnknownMembers = true;
        case ListedItem.Invalid invalid -> listsUnknownMembers = true;
      }
    }
  }

  Import syntax() {
    return syntax;
  }

  ImportedModule module() {
    return module;
  }

  @Nullable ModuleExports exports() {
    return exports;
  }

  List<Item> items() {
    return items;
  }

  List<Occurrence> occurrences() {
    return occurrences;
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Whether it names what it brings, rather than bringing all or hiding some. */
  boolean isSelective() {
    return syntax.items() != null && !syntax.hiding();
  }

  /** Whether it brings one of its module's exports into scope. */
  boolean brings(Name name) {
    return syntax.items() == null || listed.contains(name) != syntax.hiding();
  }

  /** Whether its list spells a name out, rather than reaching it through {@code (..)}. */
  boolean spells(Name name) {
    return spelt.contains(name);
  }

  /** Whether its module may export more than is known. */
  boolean isOpen() {
    return exports == null || exports.extent() == ModuleExports.Extent.OPEN;
  }

  /** Whether it may bring something that is not known. */
  boolean mayBringUnknown() {
    return isSelective() ? listsUnknownMembers || !unknownTexts.isEmpty() : isOpen();
  }

  /** Whether it may bring a name that is not among the known exports. */
  boolean mayBring(Identifier name) {
    if (name.isQualified()
        ? !ScopeEntry.qualifierOf(syntax).equals(name.qualifier())
        : syntax.qualified()) {
      return false;
    }
    if (!isSelective()) {
      return isOpen();
    }
    boolean mayExist = exports == null || isOpen() || !exports.named(name.text()).isEmpty();
    return unknownTexts.contains(name.text()) || (listsUnknownMembers && mayExist);
  }

  private void reportModule() {
    Span place = syntax.module().span();
    switch (module) {
      case ImportedModule.Found found -> {
        String deprecation = found.exports().deprecation();
        if (deprecation != null) {
          String message = Words.code(syntax.module()) + " is deprecated: " + deprecation;
          diagnostics.add(Diagnostic.of(WarningFlag.DEPRECATIONS, place, message));
        }
      }
      case ImportedModule.Unknown unknown ->
          diagnostics.add(Diagnostic.of(GeneralCode.UNCHECKED, place, unknown.reason()));
      case ImportedModule.Missing missing ->
          diagnostics.add(
              new Diagnostic(
                  missing.code(),
                  place,
                  missing.message(),
                  missing.notes(),
                  List.of(),
                  missing.detail()));
    }
  }

  private void value(ListedItem.Value item) {
    Identifier name = item.name();
    Namespace namespace = Words.termNamespace(name.text());
    List<Export> found = exported(name, namespace);
    if (found.isEmpty()) {
      notExported(name, namespace);
    }
    for (Export export : found) {
      items.add(new Item(item, spell(name, export), List.of(), false));
    }
  }

  private void type(ListedItem.TypeItem item) {
    Identifier name = item.name();
    List<Export> found = exported(name, Namespace.TYPE);
    boolean hidesConstructor = false;
    if (syntax.hiding() && item.members() == null && item.wildcard() == null) {
      for (Export constructor : exported(name, Namespace.CONSTRUCTOR)) {
        hidesConstructor = true;
        spell(name, constructor);
      }
    }
    List<Identifier> members = requireNonNullElse(item.members(), List.of());
    if (found.isEmpty() || exports == null) {
      listsUnknownMembers |= item.wildcard() != null;
      members.forEach(member -> unknownTexts.add(member.text()));
      if (!hidesConstructor) {
        notExported(name, Namespace.TYPE);
      }
      return;
    }
    Export parent = found.getFirst();
    List<Export> children = exports.childrenOf(parent.name());
    List<Occurrence> resolved = new ArrayList<>();
    for (Identifier member : members) {
      member(member, parent, children, resolved);
    }
    if (item.wildcard() != null) {
      children.forEach(child -> listed.add(child.name()));
      listsUnknownMembers |=
          isOpen() && (children.isEmpty() || parent.sort() == Export.Sort.FAMILY);
      if (children.isEmpty() && !isOpen() && !syntax.hiding()) {
        String message =
            Words.code(syntax.module())
                + " exports no constructor or method of "
                + Words.code(name);
        diagnostics.add(Diagnostic.of(WarningFlag.DODGY_IMPORTS, item.span(), message));
      }
    }
    items.add(new Item(item, spell(name, parent), resolved, item.wildcard() != null));
  }

  private void member(
      Identifier member, Export parent, List<Export> children, List<Occurrence> resolved) {
    int before = resolved.size();
    for (Export child : children) {
      if (child.name().text().equals(member.text())) {
        resolved.add(spell(member, child));
      }
    }
    if (resolved.size() > before) {
      return;
    }
    unknownTexts.add(member.text());
    if (isOpen()) {
      return;
    }
    List<String> texts = children.stream().map(child -> child.name().text()).toList();
    String message =
        "%s does not export %s as a part of %s"
            .formatted(
                Words.code(syntax.module()), Words.code(member), Words.code(parent.name().text()));
    diagnostics.add(
        UnresolvedNames.suggesting(
            Diagnostic.of(codeOr(ScopeCode.MEMBER_NOT_EXPORTED), member.span(), message),
            member,
            Words.termNamespace(member.text()),
            Similarity.among(member.text(), texts)));
  }

  private List<Export> exported(Identifier name, Namespace namespace) {
    List<Export> found = new ArrayList<>(1);
    if (exports != null && !name.isQualified()) {
      for (Export export : exports.named(name.text())) {
        if (export.name().namespace() == namespace) {
          found.add(export);
        }
      }
    }
    return found;
  }

  private Occurrence spell(Identifier identifier, Export export) {
    listed.add(export.name());
    spelt.add(export.name());
    occurrences.add(new Occurrence(identifier, export.name(), Occurrence.Role.IMPORT));
    return occurrences.getLast();
  }

  private void notExported(Identifier name, Namespace namespace) {
    unknownTexts.add(name.text());
    if (name.isQualified()) {
      String message = "an import list takes " + Words.code(name.text()) + " with no qualifier";
      diagnostics.add(
          Diagnostic.of(ScopeCode.QUALIFIED_IMPORT_ITEM, name.span(), message)
              .withDetail(new ScopeDetail.Unresolved(name, namespace, List.of(name.text()))));
      return;
    }
    if (exports == null || isOpen()) {
      return;
    }
    for (Export constructor : exported(name, Namespace.CONSTRUCTOR)) {
      Name parent = constructor.parent();
      if (parent != null && !syntax.hiding()) {
        String item = parent.prefixForm() + "(" + constructor.name().prefixForm() + ")";
        String message =
            "%s is a data constructor, so it is imported with its type, as %s"
                .formatted(Words.code(name), Words.code(item));
        diagnostics.add(
            Diagnostic.of(ScopeCode.CONSTRUCTOR_IMPORTED_ALONE, name.span(), message)
                .withDetail(new ScopeDetail.Unresolved(name, namespace, List.of(item))));
        return;
      }
    }
    List<String> texts =
        exports.all().stream()
            .filter(export -> export.name().namespace() == namespace)
            .map(export -> export.name().text())
            .toList();
    String message = Words.code(syntax.module()) + " does not export " + Words.code(name);
    diagnostics.add(
        UnresolvedNames.suggesting(
            Diagnostic.of(codeOr(ScopeCode.NOT_EXPORTED), name.span(), message),
            name,
            namespace,
            Similarity.among(name.text(), texts)));
  }

  /** To hide what is not exported is only a warning. */
  private Code codeOr(Code error) {
    return syntax.hiding() ? WarningFlag.DODGY_IMPORTS : error;
  }
}
