package dev.thrush.lsp;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.thrush.analysis.Workspace;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** Applies what the editor reports to the workspace, and keeps the newest {@link ServerState}. */
final class Editor {
  private final Workspace workspace;
  private JsonObject initialOptions = new JsonObject();
  private volatile ServerState state;

  Editor(Workspace workspace) {
    this.workspace = workspace;
    this.state = new ServerState(workspace.snapshot(), Documents.NONE, new JsonObject());
  }

  ServerState state() {
    return state;
  }

  synchronized Path open(TextDocumentItem item) {
    Documents documents = state.documents().withVersion(item.getUri(), item.getVersion());
    Path file = documents.fileOf(item.getUri());
    workspace.open(file, item.getText());
    publish(documents);
    return file;
  }

  /** Applies changes in order. Those of a document that is not open have nothing to apply to. */
  synchronized Path change(
      VersionedTextDocumentIdentifier document, List<TextDocumentContentChangeEvent> changes) {
    Path file = state.documents().fileOf(document.getUri());
    Integer earlier = state.documents().versionOf(file);
    if (earlier == null) {
      return file;
    }
    for (TextDocumentContentChangeEvent change : changes) {
      if (change.getRange() == null) {
        workspace.open(file, change.getText());
      } else {
        TextRange range = Ranges.textRange(workspace.textOf(file), change.getRange());
        workspace.edit(file, new TextEdit(range, change.getText()));
      }
    }
    int version = requireNonNullElse(document.getVersion(), earlier);
    publish(state.documents().withVersion(document.getUri(), version));
    return file;
  }

  synchronized void close(String uri) {
    workspace.close(state.documents().fileOf(uri));
    publish(state.documents().without(uri));
  }

  synchronized void changeFolders(List<String> added, List<String> removed) {
    Documents documents = state.documents();
    for (String uri : removed) {
      documents = documents.withoutFolder(uri);
    }
    for (String uri : added) {
      documents = documents.withFolder(uri);
    }
    workspace.useFolders(documents.folders());
    publish(documents);
  }

  synchronized void initialize(JsonObject options) {
    initialOptions = options;
    configure(new JsonObject());
  }

  synchronized void configure(JsonObject section) {
    JsonObject settings = initialOptions.deepCopy();
    section.asMap().forEach(settings::add);
    workspace.useOptions(stringsOf(settings.get("ghcOptions")));
    state = new ServerState(workspace.snapshot(), state.documents(), settings);
  }

  /** Takes in what has changed on disk, and says whether anything has. */
  boolean refresh() {
    boolean changed = workspace.refresh();
    synchronized (this) {
      // Another thread's look may have found the change, and not have published it yet.
      if (workspace.snapshot() != state.snapshot()) {
        publish(state.documents());
      }
    }
    return changed;
  }

  private void publish(Documents documents) {
    state = new ServerState(workspace.snapshot(), documents, state.settings());
  }

  private static List<String> stringsOf(@Nullable JsonElement setting) {
    List<String> strings = new ArrayList<>();
    if (setting instanceof JsonArray array) {
      for (JsonElement element : array) {
        if (element.isJsonPrimitive()) {
          strings.add(element.getAsString());
        }
      }
    } else if (setting != null && setting.isJsonPrimitive()) {
      Splitter.on(' ').omitEmptyStrings().split(setting.getAsString()).forEach(strings::add);
    }
    return strings;
  }
}
