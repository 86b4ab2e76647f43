package dev.thrush.lsp;

import static java.util.Objects.requireNonNull;

import dev.thrush.library.IndexListener;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Shows the indexing of installed packages as work-done progress, and takes in what it finds. */
public final class IndexProgress implements IndexListener {
  private @Nullable Client client;
  private Runnable onFinish = () -> {};
  private int runs;

  /** The run that the client is being told of: its token, once the client has accepted it. */
  private @Nullable CompletableFuture<String> run;

  synchronized void attach(Client initialized, Runnable newLibraries) {
    client = initialized;
    onFinish = newLibraries;
  }

  @Override
  public synchronized void progressed(String what, int done, int total) {
    if (client == null || !client.showsProgress()) {
      return;
    }
    if (run == null) {
      String token = "thrush-index-" + ++runs;
      var request = new WorkDoneProgressCreateParams(Either.forLeft(token));
      run = client.remote().createProgress(request).thenApply(accepted -> token);
      var begin = new WorkDoneProgressBegin();
      begin.setTitle("Indexing packages");
      begin.setPercentage(0);
      send(client, begin);
    }
    var report = new WorkDoneProgressReport();
    report.setMessage(what);
    report.setPercentage(100 * done / Math.max(total, 1));
    send(client, report);
  }

  @Override
  public synchronized void failed(String message) {
    System.err.println("thrush: " + message);
    if (client != null) {
      client.remote().showMessage(new MessageParams(MessageType.Warning, message));
    }
  }

  @Override
  public synchronized void finished() {
    if (client != null && run != null) {
      send(client, new WorkDoneProgressEnd());
      run = null;
    }
    onFinish.run();
  }

  /** Sends a notification after those before it, unless the client refused the token. */
  private void send(Client receiver, WorkDoneProgressNotification notification) {
    run =
        requireNonNull(run)
            .thenApply(token -> {
              var progress =
                  new ProgressParams(Either.forLeft(token), Either.forLeft(notification));
              receiver.remote().notifyProgress(progress);
              return token;
            });
  }
}
