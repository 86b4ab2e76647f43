package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An initialized LSP4J session with the server as a process. Files are named from its folder. */
public final class TestEditor implements AutoCloseable {
  /** The capabilities of a client that pulls diagnostics and reads Markdown. */
  public static final String PULLING =
      """
      {"textDocument": {"diagnostic": {}, "hover": {"contentFormat": ["markdown"]},
        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}}}}
      """;

  private final Path folder;
  private final ServerProcess process;
  private final ExecutorService listener = Executors.newCachedThreadPool();
  private final RecordingClient client = new RecordingClient();
  private final LanguageServer server;
  private final ServerCapabilities capabilities;
  private final Map<String, String> texts = new HashMap<>();
  private int version;

  private TestEditor(Path folder, String clientCapabilities, Map<String, String> variables)
      throws IOException {
    this.folder = folder;
    this.process = ServerProcess.start(folder, variables, "lsp");
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            client,
            process.process().getInputStream(),
            process.process().getOutputStream(),
            listener,
            null);
    var unused = launcher.startListening();
    this.server = launcher.getRemoteProxy();
    var parameters = new InitializeParams();
    parameters.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "test")));
    parameters.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(JsonParser.parseString(clientCapabilities), ClientCapabilities.class));
    this.capabilities = await(server.initialize(parameters)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  public static TestEditor start(Path folder) throws IOException {
    return start(folder, PULLING);
  }

  /** Starts a session whose client has the capabilities that some JSON gives. */
  public static TestEditor start(Path folder, String clientCapabilities) throws IOException {
    return start(folder, clientCapabilities, Map.of());
  }

  public static TestEditor start(
      Path folder, String clientCapabilities, Map<String, String> variables) throws IOException {
    return new TestEditor(folder, clientCapabilities, variables);
  }

  /** The answer to a request; an error reply is a {@link CompletionException}'s cause. */
  public static <T> T await(CompletableFuture<T> reply) {
    return reply.orTimeout(ServerProcess.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  public LanguageServer server() {
    return server;
  }

  public TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  public ServerCapabilities capabilities() {
    return capabilities;
  }

  public RecordingClient client() {
    return client;
  }

  public ServerProcess process() {
    return process;
  }

  /** The URI of a file; a name with a scheme is one already. */
  public String uri(String name) {
    return name.contains(":") ? name : folder.resolve(name).toUri().toString();
  }

  public TextDocumentIdentifier id(String name) {
    return new TextDocumentIdentifier(uri(name));
  }

  /** The version of the last open or change. */
  public int version() {
    return version;
  }

  /** Saves a file behind the server's back. */
  public void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  public void open(String name, String text) {
    texts.put(name, text);
    var item = new TextDocumentItem(uri(name), "haskell", ++version, text);
    documents().didOpen(new DidOpenTextDocumentParams(item));
  }

  public void close(String name) {
    texts.remove(name);
    documents().didClose(new DidCloseTextDocumentParams(id(name)));
  }

  /** Replaces the first occurrence of some text in an open file. */
  public void replace(String name, String old, String replacement) {
    String text = texts.get(name);
    int start = offsetOf(name, old);
    change(name, range(name, old), replacement);
    texts.put(name, text.substring(0, start) + replacement + text.substring(start + old.length()));
  }

  /** Sends a change as it is, and leaves the text that {@link #range} reads as it was. */
  public void change(String name, Range range, String replacement) {
    var document = new VersionedTextDocumentIdentifier(uri(name), ++version);
    var change = new TextDocumentContentChangeEvent(range, replacement);
    documents().didChange(new DidChangeTextDocumentParams(document, List.of(change)));
  }

  /** Where some text first stands in an open file. */
  public Range range(String name, String fragment) {
    int start = offsetOf(name, fragment);
    String text = texts.get(name);
    return new Range(positionOf(text, start), positionOf(text, start + fragment.length()));
  }

  /** Where some text first starts in an open file. */
  public Position position(String name, String fragment) {
    return range(name, fragment).getStart();
  }

  /** Pulls a file's diagnostics. */
  public List<Diagnostic> diagnostics(String name) {
    return await(documents().diagnostic(new DocumentDiagnosticParams(id(name))))
        .getRelatedFullDocumentDiagnosticReport()
        .getItems();
  }

  @Override
  public void close() throws IOException {
    try {
      process.close();
    } finally {
      listener.shutdownNow();
    }
  }

  private int offsetOf(String name, String fragment) {
    int offset = texts.get(name).indexOf(fragment);
    assertTrue(offset >= 0, () -> name + " does not hold " + fragment);
    return offset;
  }

  private static Position positionOf(String text, int offset) {
    int line = (int) text.substring(0, offset).chars().filter(next -> next == '\n').count();
    return new Position(line, offset - text.lastIndexOf('\n', offset - 1) - 1);
  }
}
