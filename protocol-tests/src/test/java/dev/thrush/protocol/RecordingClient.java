package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** An editor's side of the protocol, which keeps what the server sends. */
public final class RecordingClient implements LanguageClient {
  private final BlockingQueue<Object> received = new LinkedBlockingQueue<>();
  private volatile Object configuration = Map.of();

  /** The server's request that the client pull diagnostics again. */
  public record Refresh() {}

  /** Sets the {@code thrush} section that the server gets when it asks. */
  public void useConfiguration(Object section) {
    configuration = section;
  }

  /** Waits for a message of a type that passes a test, and drops those before it. */
  public <T> T await(Class<T> type, Predicate<T> wanted) throws InterruptedException {
    List<Object> dropped = new ArrayList<>();
    while (true) {
      Object message = received.poll(ServerProcess.PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertNotNull(message, () -> "no such " + type.getSimpleName() + " came, only " + dropped);
      if (type.isInstance(message) && wanted.test(type.cast(message))) {
        return type.cast(message);
      }
      dropped.add(message);
    }
  }

  /** The messages that have come and have not been awaited. */
  public List<Object> received() {
    return List.copyOf(received);
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    received.add(diagnostics);
  }

  @Override
  public CompletableFuture<Void> refreshDiagnostics() {
    received.add(new Refresh());
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams parameters) {
    return CompletableFuture.completedFuture(List.of(configuration));
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams parameters) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void notifyProgress(ProgressParams progress) {
    received.add(progress);
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams edit) {
    received.add(edit);
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public void showMessage(MessageParams message) {
    received.add(message);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    received.add(request);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {
    received.add(message);
  }

  @Override
  public void telemetryEvent(Object event) {
    received.add(event);
  }
}
