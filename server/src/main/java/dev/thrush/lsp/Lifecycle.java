package dev.thrush.lsp;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.analysis.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Holds the rules of the protocol's lifecycle, and passes all else to a {@link Server}. */
public final class Lifecycle implements Endpoint {
  private static final Duration DRAIN = Duration.ofSeconds(5);

  private final Connection connection;
  private final Workspace workspace;
  private final IndexProgress indexing;
  private final String version;
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private volatile @Nullable Server server;
  private volatile boolean shutDown;

  public Lifecycle(
      InputStream input,
      OutputStream output,
      Workspace workspace,
      IndexProgress indexing,
      String version) {
    this.indexing = indexing;
    this.connection = new Connection(input, output, this);
    this.workspace = workspace;
    this.version = version;
  }

  /** Serves until the client exits, closes the input or dies, and gives the exit status. */
  public int serve() {
    Thread.ofPlatform().name("thrush-reader").daemon().start(this::read);
    int status = exit.join();
    Server running = server;
    if (running != null) {
      running.stop(DRAIN);
    }
    return status;
  }

  /** Ends the server when a process does. One that cannot be seen, as from a container, never. */
  public void exitWith(long processId) {
    ProcessHandle.of(processId)
        .ifPresent(process -> {
          var unused = process.onExit().thenRun(() -> exit.complete(1));
        });
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object parameters) {
    try {
      return dispatch(method, parameters);
    } catch (ResponseErrorException refused) {
      return CompletableFuture.failedFuture(refused);
    }
  }

  @Override
  public void notify(String method, @Nullable Object parameters) {
    Server running = server;
    if (method.equals("exit")) {
      exit.complete(shutDown ? 0 : 1);
    } else if (running != null && !shutDown) {
      running.notify(method, parameters);
    }
  }

  private CompletableFuture<?> dispatch(String method, @Nullable Object parameters) {
    Server running = server;
    if (shutDown) {
      throw Replies.error(ResponseErrorCode.InvalidRequest, "The server has been shut down");
    }
    if (method.equals("initialize")) {
      if (running != null) {
        throw Replies.error(ResponseErrorCode.InvalidRequest, "The server is already initialized");
      }
      return CompletableFuture.completedFuture(
          initialize(Replies.decode(connection.gson(), parameters, InitializeParams.class)));
    }
    if (running == null) {
      throw Replies.error(ResponseErrorCode.ServerNotInitialized, "Send `initialize` first");
    }
    if (method.equals("shutdown")) {
      shutDown = true;
      return CompletableFuture.completedFuture(null);
    }
    return running.request(method, parameters);
  }

  private InitializeResult initialize(InitializeParams parameters) {
    if (parameters.getProcessId() != null) {
      exitWith(parameters.getProcessId());
    }
    var capabilities = requireNonNullElse(parameters.getCapabilities(), new ClientCapabilities());
    var client = new Client(capabilities, connection::newClient);
    var started = new Server(workspace, client, connection.gson());
    indexing.attach(client, started::takeNewLibraries);
    ServerCapabilities offered = started.initialize(parameters);
    server = started;
    return new InitializeResult(offered, new ServerInfo("Thrush", version));
  }

  private void read() {
    try {
      boolean open = true;
      while (open && !exit.isDone()) {
        open = connection.receive();
      }
    } catch (IOException | JsonRpcException broken) {
      System.err.println("thrush: the connection broke: " + broken.getMessage());
    } finally {
      exit.complete(shutDown ? 0 : 1);
    }
  }
}
