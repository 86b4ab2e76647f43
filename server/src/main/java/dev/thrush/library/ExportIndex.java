package dev.thrush.library;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.PackageSet;
import dev.thrush.library.format.PackReader;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** From a spelling to the modules that export it. A package's part is built on first use. */
final class ExportIndex {
  private static final int SECOND_CHOICE = 1000;

  private final PackageSet packages;
  private final OpenPackages open;
  private final PackageSet bundled;
  private final Map<LibraryPackage, NavigableMap<String, List<Exporter>>> tables =
      new ConcurrentHashMap<>();

  ExportIndex(PackageSet packages, OpenPackages open, PackageSet bundled) {
    this.packages = packages;
    this.open = open;
    this.bundled = bundled;
  }

  List<Exporter> exportersOf(String text, Collection<LibraryPackage> among) {
    List<Exporter> found = new ArrayList<>();
    for (LibraryPackage each : among) {
      found.addAll(table(each).getOrDefault(text, List.of()));
    }
    found.sort(Comparator.comparingInt(this::remoteness));
    return found;
  }

  List<Exporter> exportersStartingWith(String prefix, int limit, Collection<LibraryPackage> among) {
    Set<String> spellings =
        new TreeSet<>(
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    for (LibraryPackage each : among) {
      spellings.addAll(table(each).subMap(prefix, prefix + Character.MAX_VALUE).keySet());
    }
    return spellings.stream()
        .limit(limit)
        .flatMap(text -> exportersOf(text, among).stream())
        .toList();
  }

  private NavigableMap<String, List<Exporter>> table(LibraryPackage provider) {
    return tables.computeIfAbsent(provider, this::build);
  }

  private NavigableMap<String, List<Exporter>> build(LibraryPackage provider) {
    Map<String, List<Exporter>> table = new HashMap<>();
    PackReader own = open.peek(provider);
    for (String moduleName : provider.modules()) {
      ModuleId original = packages.resolve(provider, moduleName);
      LibraryPackage owner =
          provider.reexport(moduleName) == null ? null : packages.ownerOf(original);
      PackReader reader = owner == null ? own : open.peek(owner);
      ModuleExports exports = reader == null ? null : reader.exports(original);
      if (exports == null || exports.deprecation() != null) {
        continue;
      }
      var module = new ModuleId(provider.unit(), moduleName);
      for (Export export : exports.all()) {
        table
            .computeIfAbsent(export.name().text(), text -> new ArrayList<>(2))
            .add(new Exporter(module, export));
      }
    }
    return new TreeMap<>(table);
  }

  /** How unlikely a module is to be the one that people import a name from. */
  private int remoteness(Exporter exporter) {
    String module = exporter.module().name();
    String unit = exporter.module().unit();
    ModuleId home = exporter.export().name().module();
    LibraryPackage known = bundled.named(unit);
    int score = known != null && known.isExposed() ? 0 : SECOND_CHOICE;
    if (module.contains(".Internal") || module.contains(".Unsafe") || module.endsWith(".Safe")) {
      score += 4 * SECOND_CHOICE;
    }
    if (module.startsWith("GHC.") && !module.equals("GHC.Generics")) {
      score += SECOND_CHOICE / 2;
    }
    // mtl exists to re-export transformers; any other re-export is a convenience.
    score +=
        unit.equals(home.unit()) || (unit.equals("mtl") && home.unit().equals("transformers"))
            ? 0
            : 200;
    score +=
        switch (unit) {
          case "base" -> 0;
          case "containers", "mtl" -> 40;
          default -> 80;
        };
    score += 10 * (int) module.chars().filter(character -> character == '.').count();
    return score + (home.name().startsWith(module) ? 0 : 5) + (module.equals("Data.List") ? -6 : 0);
  }
}
