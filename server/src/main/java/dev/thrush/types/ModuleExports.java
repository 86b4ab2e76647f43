package dev.thrush.types;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that a module offers to its importers' scopes. */
public final class ModuleExports {
  private final ModuleId module;
  private final List<Export> all;
  private final Extent extent;
  private final @Nullable String deprecation;
  private final Supplier<Map<String, List<Export>>> byText = Suppliers.memoize(this::indexByText);
  private final Supplier<Map<Name, List<Export>>> byParent = Suppliers.memoize(this::indexByParent);

  /** Whether the listed exports are all there are. */
  public enum Extent {
    COMPLETE,
    /** A splice or an unknown module may add more. */
    OPEN
  }

  public ModuleExports(
      ModuleId module, List<Export> all, Extent extent, @Nullable String deprecation) {
    this.module = module;
    this.all = all;
    this.extent = extent;
    this.deprecation = deprecation;
  }

  public ModuleId module() {
    return module;
  }

  public List<Export> all() {
    return all;
  }

  public Extent extent() {
    return extent;
  }

  public @Nullable String deprecation() {
    return deprecation;
  }

  /** The exports with this spelling, in any namespace. */
  public List<Export> named(String text) {
    return byText.get().getOrDefault(text, List.of());
  }

  public List<Export> childrenOf(Name parent) {
    return byParent.get().getOrDefault(parent, List.of());
  }

  /** Whether importers cannot tell the two apart. */
  public boolean sameAs(ModuleExports other) {
    return this == other
        || (module.equals(other.module)
            && extent == other.extent
            && Objects.equals(deprecation, other.deprecation)
            && all.equals(other.all));
  }

  private Map<String, List<Export>> indexByText() {
    Map<String, List<Export>> index = HashMap.newHashMap(all.size());
    for (Export export : all) {
      List<Export> earlier = index.putIfAbsent(export.name().text(), List.of(export));
      if (earlier != null) {
        List<Export> more = new ArrayList<>(earlier);
        more.add(export);
        index.put(export.name().text(), more);
      }
    }
    return index;
  }

  private Map<Name, List<Export>> indexByParent() {
    Map<Name, List<Export>> index = new HashMap<>();
    for (Export export : all) {
      if (export.parent() != null) {
        index.computeIfAbsent(export.parent(), parent -> new ArrayList<>()).add(export);
      }
    }
    return index;
  }
}
