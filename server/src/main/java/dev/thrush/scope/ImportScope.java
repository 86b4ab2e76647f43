package dev.thrush.scope;

import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The names that a module's imports bring. No table of them is built: each spelling is looked up in
 * the imported modules when it is first asked for.
 */
final class ImportScope {
  private final ModuleHeader header;
  private final List<ResolvedImport> imports;
  private final Map<String, List<Namesakes.Candidate>> byText = new ConcurrentHashMap<>();

  private ImportScope(ModuleHeader header, List<ResolvedImport> imports) {
    this.header = header;
    this.imports = imports;
  }

  /**
   * The scope of a module's imports: the earlier one if the header and the modules are the same.
   */
  static ImportScope of(
      ParsedModule parsed, Function<Import, ImportedModule> finder, @Nullable ImportScope earlier) {
    List<Import> syntax = importsOf(parsed.header(), parsed.language());
    List<ResolvedImport> known =
        earlier != null
                && earlier.header == parsed.header()
                && earlier.imports.size() == syntax.size()
            ? earlier.imports
            : List.of();
    List<ResolvedImport> imports = new ArrayList<>(syntax.size());
    for (int index = 0; index < syntax.size(); index++) {
      ImportedModule module = finder.apply(syntax.get(index));
      imports.add(
          !known.isEmpty() && same(known.get(index).module(), module)
              ? known.get(index)
              : new ResolvedImport(syntax.get(index), module));
    }
    return earlier != null && earlier.header == parsed.header() && earlier.imports.equals(imports)
        ? earlier
        : new ImportScope(parsed.header(), imports);
  }

  static List<Import> importsOf(ModuleHeader header, Language language) {
    if (!language.has(Extension.IMPLICIT_PRELUDE) || header.moduleName().equals("Prelude")) {
      return header.imports();
    }
    for (Import written : header.imports()) {
      String from = written.packageName();
      if (written.module().text().equals("Prelude") && (from == null || from.equals("base"))) {
        return header.imports();
      }
    }
    Identifier name = header.name();
    Span place = name == null ? header.span().atStart() : name.span();
    List<Import> imports = new ArrayList<>(header.imports());
    imports.add(
        new Import(
            new Identifier("", "Prelude", place), false, false, null, null, false, null, place));
    return imports;
  }

  ModuleHeader header() {
    return header;
  }

  /** The imports in source order, and then the implicit one of the Prelude. */
  List<ResolvedImport> all() {
    return imports;
  }

  boolean isImplicit(ResolvedImport from) {
    return imports.size() > header.imports().size() && from == imports.getLast();
  }

  List<Namesakes.Candidate> named(String text) {
    List<Namesakes.Candidate> known = byText.get(text);
    if (known != null) {
      return known;
    }
    List<Namesakes.Candidate> found = search(text);
    byText.put(text, found);
    return found;
  }

  /** The imported names that {@code T(..)} would stand for. */
  List<Name> childrenOf(Name parent) {
    List<Name> children = new ArrayList<>();
    for (ResolvedImport from : imports) {
      ModuleExports exports = from.exports();
      if (exports != null) {
        for (Export child : exports.childrenOf(parent)) {
          if (from.brings(child.name())) {
            children.add(child.name());
          }
        }
      }
    }
    return children;
  }

  /** The first import that may bring a name which no known module exports. */
  @Nullable ResolvedImport possibleSourceOf(Identifier name) {
    for (ResolvedImport from : imports) {
      if (from.mayBring(name)) {
        return from;
      }
    }
    return null;
  }

  private List<Namesakes.Candidate> search(String text) {
    List<ScopeEntry> entries = null;
    for (ResolvedImport from : imports) {
      ModuleExports exports = from.exports();
      List<Export> named = exports == null ? List.of() : exports.named(text);
      for (int index = 0; index < named.size(); index++) {
        if (from.brings(named.get(index).name())) {
          entries = entries == null ? new ArrayList<>(2) : entries;
          merge(entries, named.get(index), from.syntax());
        }
      }
    }
    if (entries == null) {
      return List.of();
    }
    List<Namesakes.Candidate> candidates = new ArrayList<>(entries.size());
    for (ScopeEntry entry : entries) {
      candidates.add(new Namesakes.Candidate(entry, 0, false));
    }
    return candidates;
  }

  private static void merge(List<ScopeEntry> entries, Export export, Import from) {
    for (int index = 0; index < entries.size(); index++) {
      ScopeEntry entry = entries.get(index);
      if (entry.name().equals(export.name())) {
        List<Import> routes = new ArrayList<>(entry.imports());
        routes.add(from);
        // A pattern synonym has a parent only in the modules that bundle it.
        Export fuller = entry.export().parent() == null ? export : entry.export();
        entries.set(index, new ScopeEntry(fuller, routes));
        return;
      }
    }
    entries.add(new ScopeEntry(export, List.of(from)));
  }

  private static boolean same(ImportedModule one, ImportedModule other) {
    if (one instanceof ImportedModule.Found mine && other instanceof ImportedModule.Found theirs) {
      return mine.exports().sameAs(theirs.exports());
    }
    return one.equals(other);
  }
}
