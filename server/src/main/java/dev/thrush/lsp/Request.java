package dev.thrush.lsp;

import com.google.gson.JsonObject;
import dev.thrush.analysis.Cancellation;
import dev.thrush.analysis.ModuleView;
import dev.thrush.analysis.Snapshot;
import java.nio.file.Path;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** What a handler may see: the workspace and the client as they were when its request came. */
public final class Request {
  private final ServerState state;
  private final Snapshot snapshot;
  private final Client client;

  /** A request about a document that is neither open nor readable, whose answer is empty. */
  static final class UnknownDocument extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnknownDocument(String uri) {
      super(uri, null, false, false);
    }
  }

  Request(ServerState state, Cancellation cancellation, Client client) {
    this.state = state;
    this.snapshot = state.snapshot().cancelledBy(cancellation);
    this.client = client;
  }

  /** What a handler throws to decline with a message for the user. */
  public static ResponseErrorException refusal(String message) {
    return Replies.error(ResponseErrorCode.RequestFailed, message);
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public ModuleView view(TextDocumentIdentifier document) {
    return view(document.getUri());
  }

  /** The module in a document. If there is none, the request ends here with an empty answer. */
  public ModuleView view(String uri) {
    ModuleView view = snapshot.view(fileOf(uri));
    if (view == null) {
      throw new UnknownDocument(uri);
    }
    return view;
  }

  public Path fileOf(String uri) {
    return state.documents().fileOf(uri);
  }

  /** A file's URI, spelt as the client spells it. */
  public String uriOf(Path file) {
    return state.documents().uriOf(file);
  }

  /** The client's version of a file that is open. */
  public @Nullable Integer versionOf(Path file) {
    return state.documents().versionOf(file);
  }

  public ClientCapabilities capabilities() {
    return client.capabilities();
  }

  /** The initialization options, overlaid with the {@code thrush} configuration section. */
  public JsonObject settings() {
    return state.settings();
  }

  public LanguageClient client() {
    return client.remote();
  }
}
