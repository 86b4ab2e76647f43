package dev.thrush.lsp;

import dev.thrush.project.RealPaths;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The client's names for files: the URIs and versions of open documents, and the workspace's
 * folders. The analysis knows each file by its path with links to folders resolved. Immutable.
 */
final class Documents {
  static final Documents NONE = new Documents(Map.of(), Map.of(), Map.of());

  private final Map<String, Path> files;
  private final Map<Path, Open> open;
  private final Map<Path, Path> folders;

  private record Open(String uri, int version) {}

  private Documents(Map<String, Path> files, Map<Path, Open> open, Map<Path, Path> folders) {
    this.files = files;
    this.open = open;
    this.folders = folders;
  }

  Path fileOf(String uri) {
    Path file = files.get(uri);
    return file != null ? file : RealPaths.ofFile(Uris.pathOf(uri));
  }

  String uriOf(Path file) {
    Open document = open.get(file);
    if (document != null) {
      return document.uri();
    }
    for (Map.Entry<Path, Path> folder : folders.entrySet()) {
      if (file.startsWith(folder.getKey())) {
        return folder.getValue().resolve(folder.getKey().relativize(file)).toUri().toString();
      }
    }
    return file.toUri().toString();
  }

  @Nullable Integer versionOf(Path file) {
    Open document = open.get(file);
    return document == null ? null : document.version();
  }

  List<Path> folders() {
    return List.copyOf(folders.keySet());
  }

  Documents withVersion(String uri, int version) {
    Path file = fileOf(uri);
    Map<Path, Open> nowOpen = new HashMap<>(open);
    nowOpen.put(file, new Open(uri, version));
    if (files.containsKey(uri)) {
      return new Documents(files, nowOpen, folders);
    }
    Map<String, Path> nowFiles = new HashMap<>(files);
    nowFiles.put(uri, file);
    return new Documents(nowFiles, nowOpen, folders);
  }

  Documents without(String uri) {
    Map<Path, Open> nowOpen = new HashMap<>(open);
    nowOpen.remove(fileOf(uri));
    Map<String, Path> nowFiles = new HashMap<>(files);
    nowFiles.remove(uri);
    return new Documents(nowFiles, nowOpen, folders);
  }

  Documents withFolder(String uri) {
    Path written = Uris.pathOf(uri);
    Map<Path, Path> nowFolders = new LinkedHashMap<>(folders);
    nowFolders.put(RealPaths.ofFolder(written), written);
    return new Documents(files, open, nowFolders);
  }

  Documents withoutFolder(String uri) {
    Map<Path, Path> nowFolders = new LinkedHashMap<>(folders);
    nowFolders.values().remove(Uris.pathOf(uri));
    return new Documents(files, open, nowFolders);
  }
}
