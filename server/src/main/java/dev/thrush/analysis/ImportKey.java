package dev.thrush.analysis;

import dev.thrush.syntax.tree.Import;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an import asks for, apart from the names that it lists. */
record ImportKey(String module, @Nullable String packageName, boolean boot) {
  static ImportKey of(Import from) {
    return new ImportKey(from.module().text(), from.packageName(), from.source());
  }

  /** The same import without {@code SOURCE}. */
  ImportKey real() {
    return new ImportKey(module, packageName, false);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ImportKey key
        && module.equals(key.module)
        && Objects.equals(packageName, key.packageName)
        && boot == key.boot;
  }

  @Override
  public int hashCode() {
    return module.hashCode();
  }
}
