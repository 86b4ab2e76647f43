package dev.thrush.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.thrush.analysis.Workers;
import dev.thrush.analysis.Workspace;
import dev.thrush.lsp.features.Features;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DiagnosticRegistrationOptions;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** An initialized server. Notifications apply in order on the reader thread; requests do not. */
final class Server {
  private static final String SECTION = "thrush";

  private final Workspace workspace;
  private final Client client;
  private final Gson gson;
  private final Routes routes = new Routes();
  private final ExecutorService requests = Workers.newPool("thrush-request", 6);
  private final Editor editor;
  private final DiagnosticService diagnostics;
  private final DiskWatcher watcher;

  Server(Workspace workspace, Client client, Gson gson) {
    this.workspace = workspace;
    this.client = client;
    this.gson = gson;
    this.editor = new Editor(workspace);
    this.diagnostics = new DiagnosticService(editor, client);
    this.watcher = new DiskWatcher(editor, diagnostics);
  }

  ServerCapabilities initialize(InitializeParams parameters) {
    editor.changeFolders(foldersOf(parameters), List.of());
    if (parameters.getInitializationOptions() instanceof JsonObject options) {
      editor.initialize(options);
    }
    var sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    var folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    var capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    if (client.pullsDiagnostics()) {
      capabilities.setDiagnosticProvider(new DiagnosticRegistrationOptions(true, false));
    }
    routes.add("textDocument/diagnostic", DocumentDiagnosticParams.class, this::pull);
    Features.register(routes);
    Features.advertise(client.capabilities(), capabilities);
    watcher.start();
    return capabilities;
  }

  CompletableFuture<?> request(String method, @Nullable Object parameters) {
    Routes.Route<?> route = routes.find(method);
    if (route == null) {
      throw Replies.error(ResponseErrorCode.MethodNotFound, "Unknown method " + method);
    }
    // LSP4J cancels this very future, so it is also what the work polls.
    var reply = new CompletableFuture<@Nullable Object>();
    var request = new Request(editor.state(), reply::isCancelled, client);
    requests.execute(() -> answer(method, route, request, parameters, reply));
    return reply;
  }

  void notify(String method, @Nullable Object parameters) {
    try {
      apply(method, parameters);
    } catch (ResponseErrorException malformed) {
      System.err.println("thrush: ignored " + method + ": " + malformed.getMessage());
    }
  }

  void takeNewLibraries() {
    workspace.noteNewLibraries();
    watcher.lookNow();
  }

  /** Stops background work, and gives the requests that are under way some time to reply. */
  void stop(Duration patience) {
    watcher.stop();
    diagnostics.stop();
    requests.shutdown();
    try {
      requests.awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private <P> void answer(
      String method,
      Routes.Route<P> route,
      Request request,
      @Nullable Object json,
      CompletableFuture<@Nullable Object> reply) {
    Object parameters = method;
    try {
      request.snapshot().checkCancelled();
      P decoded = Replies.decode(gson, json, route.parameters());
      parameters = decoded;
      reply.complete(route.handler().answer(request, decoded));
    } catch (Request.UnknownDocument unknown) {
      reply.complete(null);
    } catch (ResponseErrorException | CancellationException declined) {
      reply.completeExceptionally(declined);
    } catch (RuntimeException | Error failure) {
      reply.completeExceptionally(Replies.blame(method, parameters, failure));
    }
  }

  private DocumentDiagnosticReport pull(Request request, DocumentDiagnosticParams parameters) {
    watcher.catchUp();
    return diagnostics.pull(request, parameters);
  }

  private void apply(String method, @Nullable Object json) {
    switch (method) {
      case "initialized" -> fetchConfiguration();
      case "textDocument/didOpen" -> on(method, json, DidOpenTextDocumentParams.class, this::open);
      case "textDocument/didChange" ->
          on(method, json, DidChangeTextDocumentParams.class, this::change);
      case "textDocument/didClose" ->
          on(method, json, DidCloseTextDocumentParams.class, this::close);
      case "textDocument/didSave", "workspace/didChangeWatchedFiles" -> watcher.lookNow();
      case "workspace/didChangeConfiguration" -> changeConfiguration(json);
      case "workspace/didChangeWorkspaceFolders" ->
          on(method, json, DidChangeWorkspaceFoldersParams.class, this::changeFolders);
      default -> {
        // The protocol lets a server ignore notifications that it does not know.
      }
    }
  }

  private <P> void on(String method, @Nullable Object json, Class<P> type, Consumer<P> handler) {
    P parameters = Replies.decode(gson, json, type);
    try {
      handler.accept(parameters);
    } catch (RuntimeException failure) {
      throw Replies.blame(method, parameters, failure);
    }
  }

  private void open(DidOpenTextDocumentParams parameters) {
    diagnostics.edited(editor.open(parameters.getTextDocument()));
  }

  private void change(DidChangeTextDocumentParams parameters) {
    diagnostics.edited(editor.change(parameters.getTextDocument(), parameters.getContentChanges()));
  }

  private void close(DidCloseTextDocumentParams parameters) {
    editor.close(parameters.getTextDocument().getUri());
    diagnostics.outdated();
  }

  private void changeFolders(DidChangeWorkspaceFoldersParams parameters) {
    WorkspaceFoldersChangeEvent event = parameters.getEvent();
    editor.changeFolders(urisOf(event.getAdded()), urisOf(event.getRemoved()));
    diagnostics.outdated();
  }

  private void changeConfiguration(@Nullable Object json) {
    if (json instanceof JsonObject parameters
        && parameters.get("settings") instanceof JsonObject settings
        && settings.get(SECTION) instanceof JsonObject section) {
      configure(section);
    } else {
      fetchConfiguration();
    }
  }

  private void fetchConfiguration() {
    if (!client.servesConfiguration()) {
      return;
    }
    var item = new ConfigurationItem();
    item.setSection(SECTION);
    var unused =
        client
            .remote()
            .configuration(new ConfigurationParams(List.of(item)))
            .thenAccept(this::receiveConfiguration);
  }

  private void receiveConfiguration(@Nullable List<Object> sections) {
    JsonElement section =
        sections == null || sections.isEmpty() ? null : gson.toJsonTree(sections.getFirst());
    if (section instanceof JsonObject settings) {
      configure(settings);
    }
  }

  private void configure(JsonObject section) {
    editor.configure(section);
    diagnostics.outdated();
  }

  @SuppressWarnings("deprecation") // Older clients send only the root.
  private static List<String> foldersOf(InitializeParams parameters) {
    if (parameters.getWorkspaceFolders() != null) {
      return urisOf(parameters.getWorkspaceFolders());
    }
    return parameters.getRootUri() == null ? List.of() : List.of(parameters.getRootUri());
  }

  private static List<String> urisOf(List<WorkspaceFolder> folders) {
    return folders.stream().map(WorkspaceFolder::getUri).filter(Objects::nonNull).toList();
  }
}
