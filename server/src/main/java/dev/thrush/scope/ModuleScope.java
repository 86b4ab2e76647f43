package dev.thrush.scope;

import static java.util.Objects.requireNonNull;

import dev.thrush.syntax.Language;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.types.Builtins;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The global names that a module sees and those that it offers. It holds no position outside the
 * header, so it stays the same object until the header, an import or a definition changes.
 */
public final class ModuleScope {
  private final ModuleId module;
  private final Setting setting;
  private final ImportScope imports;
  private final List<Namesakes.Candidate> definitions;
  private final Map<String, List<Namesakes.Candidate>> definedByText;
  private final Map<Name, List<Name>> definedByParent = new HashMap<>();
  private final Map<String, Namesakes> spellings = new ConcurrentHashMap<>();
  private final ExportList exportList;
  private final ModuleExports exports;
  private volatile @Nullable List<ScopeEntry> entries;

  /**
   * What a scope depends on beyond imports and definitions.
   *
   * @param spliced whether there is a declaration splice
   * @param incomplete whether an included file is missing
   */
  record Setting(Language language, boolean boot, boolean spliced, boolean incomplete) {
    boolean sameAs(Setting other) {
      return language.equals(other.language)
          && boot == other.boot
          && spliced == other.spliced
          && incomplete == other.incomplete;
    }
  }

  private ModuleScope(
      ModuleId module,
      Setting setting,
      ImportScope imports,
      List<Namesakes.Candidate> definitions,
      @Nullable ModuleExports earlier) {
    this.module = module;
    this.setting = setting;
    this.imports = imports;
    this.definitions = definitions;
    definedByText = HashMap.newHashMap(definitions.size());
    for (Namesakes.Candidate definition : definitions) {
      index(definition);
    }
    exportList = new ExportList(this);
    ModuleExports fresh = exportList.exports();
    exports = earlier != null && earlier.sameAs(fresh) ? earlier : fresh;
  }

  /** The scope of these imports and definitions: the earlier one if they are the same. */
  static ModuleScope of(
      ModuleId module,
      Setting setting,
      ImportScope imports,
      List<Namesakes.Candidate> definitions,
      @Nullable ModuleScope earlier) {
    if (earlier == null) {
      return new ModuleScope(module, setting, imports, definitions, null);
    }
    boolean same =
        earlier.imports == imports
            && earlier.setting.sameAs(setting)
            && new Namesakes("", earlier.definitions).sameAs(new Namesakes("", definitions));
    return same ? earlier : new ModuleScope(module, setting, imports, definitions, earlier.exports);
  }

  public ModuleId module() {
    return module;
  }

  /** The same object for as long as importers could not tell the difference. */
  public ModuleExports exports() {
    return exports;
  }

  /** The imports, with the implicit one of the Prelude last. */
  public List<Import> imports() {
    List<Import> syntax = new ArrayList<>();
    for (ResolvedImport from : imports.all()) {
      syntax.add(from.syntax());
    }
    return syntax;
  }

  /** What was found for one of {@link #imports}. */
  public ImportedModule imported(Import from) {
    for (ResolvedImport candidate : imports.all()) {
      if (candidate.syntax().span().equals(from.span())) {
        return candidate.module();
      }
    }
    throw new IllegalArgumentException("not an import of this module: " + from.module().text());
  }

  /** All that is in scope, under any qualifier or none; the module's own names come first. */
  public List<ScopeEntry> entries() {
    List<ScopeEntry> known = entries;
    if (known == null) {
      known = listEntries();
      entries = known;
    }
    return known;
  }

  /** The entries with this spelling, in any namespace. */
  public List<ScopeEntry> named(String text) {
    List<ScopeEntry> named = new ArrayList<>();
    for (Namesakes.Candidate candidate : spelling(text).candidates()) {
      named.add(candidate.entry());
    }
    return named;
  }

  public @Nullable ScopeEntry entryOf(Name name) {
    Namesakes.Candidate candidate = spelling(name.text()).candidateFor(name);
    return candidate == null ? null : candidate.entry();
  }

  public boolean isInScope(Name name) {
    return entryOf(name) != null
        || name.equals(Builtins.nameOfSyntax(name.namespace(), name.text()));
  }

  /** The constructors, fields, methods and associated types in scope that belong to a name. */
  public List<ScopeEntry> childrenOf(Name parent) {
    Set<Name> names = new LinkedHashSet<>(definedByParent.getOrDefault(parent, List.of()));
    names.addAll(imports.childrenOf(parent));
    List<ScopeEntry> children = new ArrayList<>(names.size());
    for (Name name : names) {
      children.add(requireNonNull(entryOf(name)));
    }
    return children;
  }

  /** Whether a splice or an unknown module may define names and instances that are not listed. */
  public boolean isOpen() {
    for (ResolvedImport from : imports.all()) {
      if (from.isOpen()) {
        return true;
      }
    }
    return setting.spliced() || setting.incomplete();
  }

  /** The names in the import and export lists. */
  public List<Occurrence> occurrences() {
    List<Occurrence> all = new ArrayList<>(exportList.occurrences());
    for (ResolvedImport from : imports.all()) {
      all.addAll(from.occurrences());
    }
    return all;
  }

  Setting setting() {
    return setting;
  }

  ImportScope importScope() {
    return imports;
  }

  ExportList exportList() {
    return exportList;
  }

  List<Namesakes.Candidate> definitions() {
    return definitions;
  }

  Namesakes spelling(String text) {
    Namesakes known = spellings.get(text);
    if (known != null) {
      return known;
    }
    List<Namesakes.Candidate> own = definedByText.getOrDefault(text, List.of());
    List<Namesakes.Candidate> imported = imports.named(text);
    var spelling =
        new Namesakes(
            text, own.isEmpty() ? imported : imported.isEmpty() ? own : join(own, imported));
    spellings.put(text, spelling);
    return spelling;
  }

  /** Whether a name that is not in scope may yet exist for a declaration after so many splices. */
  boolean mayDefine(Identifier name, int stage) {
    boolean own = !name.isQualified() || name.qualifier().equals(module.name());
    return setting.incomplete() || (own && stage > 0) || imports.possibleSourceOf(name) != null;
  }

  private void index(Namesakes.Candidate definition) {
    Name name = definition.name();
    List<Namesakes.Candidate> earlier = definedByText.put(name.text(), List.of(definition));
    if (earlier != null) {
      List<Namesakes.Candidate> both = new ArrayList<>(earlier);
      both.add(definition);
      definedByText.put(name.text(), both);
    }
    Name parent = definition.export().parent();
    if (parent != null) {
      definedByParent.computeIfAbsent(parent, key -> new ArrayList<>()).add(name);
    }
  }

  /** A name of this module may come back through a boot file, which only adds a qualifier to it. */
  private static List<Namesakes.Candidate> join(
      List<Namesakes.Candidate> own, List<Namesakes.Candidate> imported) {
    List<Namesakes.Candidate> all = new ArrayList<>(own);
    var defined = new Namesakes("", own);
    for (Namesakes.Candidate candidate : imported) {
      if (defined.candidateFor(candidate.name()) == null) {
        all.add(candidate);
      } else {
        List<Import> routes =
            candidate.entry().imports().stream().map(ModuleScope::qualified).toList();
        all.add(new Namesakes.Candidate(new ScopeEntry(candidate.export(), routes), 0, false));
      }
    }
    return all;
  }

  private static Import qualified(Import from) {
    return new Import(
        from.module(),
        true,
        from.source(),
        from.packageName(),
        from.alias(),
        from.hiding(),
        from.items(),
        from.span());
  }

  private List<ScopeEntry> listEntries() {
    Map<Name, ScopeEntry> all = new LinkedHashMap<>();
    for (Namesakes.Candidate definition : definitions) {
      all.put(definition.name(), definition.entry());
    }
    for (ResolvedImport from : imports.all()) {
      ModuleExports offered = from.exports();
      for (Export export : offered == null ? List.<Export>of() : offered.all()) {
        if (from.brings(export.name()) && !all.containsKey(export.name())) {
          all.put(export.name(), requireNonNull(entryOf(export.name())));
        }
      }
    }
    return List.copyOf(all.values());
  }
}
