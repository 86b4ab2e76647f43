package dev.thrush.library;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.format.PackReader;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What a reader wants of a library beyond its types: documentation, listings and sources. */
final class LibraryGuide {
  private final Libraries libraries;
  private final OpenPackages open;
  private final LibraryStore store;
  private final Map<LibraryPackage, HoogleFile> hoogleFiles = new ConcurrentHashMap<>();
  private final Map<ModuleId, InterfaceFile> listings = new ConcurrentHashMap<>();

  LibraryGuide(Libraries libraries, OpenPackages open, LibraryStore store) {
    this.libraries = libraries;
    this.open = open;
    this.store = store;
  }

  @Nullable String documentation(Name name) {
    for (LibraryPackage home : libraries.homesOf(name.module())) {
      PackReader reader = open.documentation(home);
      String markup = reader == null ? null : reader.documentation(name);
      if (markup == null) {
        markup = hoogleFile(home).markupOf(name, module -> exports(home, module, name));
      }
      if (markup != null && !markup.isBlank()) {
        return markup;
      }
    }
    return Summaries.of(name, libraries);
  }

  @Nullable String documentation(ModuleId module) {
    LibraryPackage owner = libraries.packages().ownerOf(module);
    PackReader reader = owner == null ? null : open.documentation(owner);
    return reader == null ? null : reader.moduleDocumentation(module.name());
  }

  @Nullable Path sourceOf(ModuleId module) {
    LibraryPackage owner = libraries.packages().ownerOf(module);
    try {
      return owner == null ? null : store.sources().find(owner, module.name());
    } catch (IOException problem) {
      store
          .listener()
          .failed("Could not unpack the source of " + owner + ": " + problem.getMessage());
      return null;
    }
  }

  @Nullable InterfaceFile interfaceFile(ModuleId module) {
    InterfaceFile known = listings.get(module);
    // Other libraries may since have written their own listing there, or the user cleared the
    // cache.
    if (known != null
        && store.interfaceFiles().writtenAt(known.path()) == known
        && Files.exists(known.path())) {
      return known;
    }
    List<LibraryPackage> homes = libraries.homesOf(module);
    List<Name> own = new ArrayList<>();
    for (LibraryPackage home : homes) {
      PackReader reader = open.reader(home);
      own.addAll(reader == null ? List.of() : reader.contents(module));
    }
    if (own.isEmpty() && libraries.exports(module) == null) {
      return null;
    }
    LibraryPackage owner = homes.getFirst();
    InterfaceFile file =
        store
            .interfaceFiles()
            .write(module, owner, Listing.of(module, owner.toString(), own, libraries));
    if (file != null) {
      listings.put(module, file);
    }
    return file;
  }

  @Nullable InterfaceFile interfaceFileAt(Path file) {
    ModuleId module = store.interfaceFiles().moduleAt(file);
    if (module == null) {
      return null;
    }
    InterfaceFile known = store.interfaceFiles().writtenAt(file);
    return known != null ? known : interfaceFile(module);
  }

  private boolean exports(LibraryPackage home, String module, Name name) {
    ModuleExports exports = libraries.exports(libraries.packages().resolve(home, module));
    return exports != null
        && exports.named(name.text()).stream().anyMatch(export -> export.name().equals(name));
  }

  private HoogleFile hoogleFile(LibraryPackage documented) {
    return hoogleFiles.computeIfAbsent(
        documented,
        wanted -> {
          try {
            return HoogleFile.of(wanted);
          } catch (IOException problem) {
            store
                .listener()
                .failed(
                    "Could not read the documentation of " + wanted + ": " + problem.getMessage());
            return new HoogleFile("");
          }
        });
  }
}
