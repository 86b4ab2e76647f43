package dev.thrush.library.catalogue;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.types.ModuleId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Packages with one for each name. A dependency on any version leads to the chosen one. */
public final class PackageSet {
  private final Map<String, LibraryPackage> byName = new LinkedHashMap<>();
  private final Map<String, LibraryPackage> byId = new HashMap<>();
  private final Map<String, List<LibraryPackage>> byUnit = new HashMap<>();

  /** Of several packages with one name, the first is chosen. */
  public PackageSet(List<LibraryPackage> candidates) {
    for (LibraryPackage candidate : candidates) {
      LibraryPackage earlier = byName.putIfAbsent(candidate.qualifiedName(), candidate);
      byId.putIfAbsent(candidate.id(), requireNonNullElse(earlier, candidate));
      if (earlier == null) {
        List<LibraryPackage> ofUnit = new ArrayList<>(ofUnit(candidate.unit()));
        ofUnit.add(candidate);
        byUnit.put(candidate.unit(), ofUnit);
      }
    }
  }

  public Collection<LibraryPackage> all() {
    return Collections.unmodifiableCollection(byName.values());
  }

  public @Nullable LibraryPackage named(String qualifiedName) {
    return byName.get(qualifiedName);
  }

  public @Nullable LibraryPackage withId(String id) {
    return byId.get(id);
  }

  public List<LibraryPackage> ofUnit(String unit) {
    return byUnit.getOrDefault(unit, List.of());
  }

  /** The package that has a module's code. */
  public @Nullable LibraryPackage ownerOf(ModuleId module) {
    for (LibraryPackage candidate : ofUnit(module.unit())) {
      if (candidate.offers(module.name())
          ? candidate.reexport(module.name()) == null
          : candidate.hides(module.name())) {
        return candidate;
      }
    }
    return null;
  }

  /** The module that an import finds in a package that offers it, past any re-export. */
  public ModuleId resolve(LibraryPackage provider, String moduleName) {
    LibraryPackage.Reexport reexport = provider.reexport(moduleName);
    LibraryPackage origin = reexport == null ? null : withId(reexport.packageId());
    return reexport == null || origin == null
        ? new ModuleId(provider.unit(), moduleName)
        : new ModuleId(origin.unit(), reexport.module());
  }

  /** The packages and all that they depend on, each after its dependencies. */
  public List<LibraryPackage> closure(Collection<LibraryPackage> roots) {
    Set<LibraryPackage> seen = new HashSet<>();
    List<LibraryPackage> order = new ArrayList<>();
    for (LibraryPackage root : roots) {
      visit(root, seen, order);
    }
    return order;
  }

  private void visit(LibraryPackage next, Set<LibraryPackage> seen, List<LibraryPackage> order) {
    if (!seen.add(next)) {
      return;
    }
    for (String id : next.dependencyIds()) {
      LibraryPackage dependency = withId(id);
      if (dependency != null) {
        visit(dependency, seen, order);
      }
    }
    order.add(next);
  }
}
