package dev.thrush.lsp;

import static java.util.Objects.requireNonNull;

import dev.thrush.analysis.Cancellation;
import dev.thrush.analysis.Faults;
import dev.thrush.analysis.FileFindings;
import dev.thrush.analysis.Workers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.FullDocumentDiagnosticReport;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RelatedFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.UnchangedDocumentDiagnosticReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the client's diagnostics current. A client that pulls is answered for the newest text and
 * asked to pull again when a file that it did not edit has changed; any other is pushed to.
 */
final class DiagnosticService {
  /** How long the files that are not being edited wait for typing to pause. */
  private static final long QUIET_MILLIS = 80;

  private final Editor editor;
  private final Client client;
  private final ExecutorService background = Workers.newPool("thrush-diagnostics", 1);
  private final Semaphore news = new Semaphore(0);
  private final Map<Path, Shown> shown = new ConcurrentHashMap<>();
  private volatile @Nullable Path edited;
  private volatile boolean stopped;

  /** What the client was last given for a file. */
  private record Shown(String uri, @Nullable Integer version, List<Diagnostic> diagnostics) {}

  DiagnosticService(Editor editor, Client client) {
    this.editor = editor;
    this.client = client;
    if (!client.pullsDiagnostics() || client.refreshesDiagnostics()) {
      background.execute(this::follow);
    }
  }

  /** Notes a change to an open file, which is then served before the others. */
  void edited(Path file) {
    edited = file;
    news.release();
  }

  /** Notes a change that may bear on any file. */
  void outdated() {
    news.release();
  }

  void stop() {
    stopped = true;
    news.release();
    background.shutdown();
  }

  DocumentDiagnosticReport pull(Request request, DocumentDiagnosticParams parameters) {
    Path file = request.fileOf(parameters.getTextDocument().getUri());
    while (true) {
      request.snapshot().checkCancelled();
      ServerState state = editor.state();
      Cancellation stale = () -> editor.state() != state || request.snapshot().isCancelled();
      try {
        return new DocumentDiagnosticReport(report(new Request(state, stale, client), file));
      } catch (CancellationException overtaken) {
        if (!stale.isRequested()) {
          throw overtaken;
        }
      }
    }
  }

  private RelatedFullDocumentDiagnosticReport report(Request request, Path file) {
    Shown answer = diagnose(request, file);
    var report = new RelatedFullDocumentDiagnosticReport(answer.diagnostics());
    if (client.takesRelatedDocuments()) {
      Map<String, Either<FullDocumentDiagnosticReport, UnchangedDocumentDiagnosticReport>> related =
          new HashMap<>();
      for (Path description : request.snapshot().faultyProjectFiles()) {
        Shown other = diagnose(request, description);
        related.put(
            other.uri(), Either.forLeft(new FullDocumentDiagnosticReport(other.diagnostics())));
      }
      report.setRelatedDocuments(related);
    }
    request.snapshot().checkCancelled();
    if (client.refreshesDiagnostics() && answer.version() != null) {
      shown.put(file, answer);
    }
    return report;
  }

  private void follow() {
    try {
      news.acquire();
      while (!stopped) {
        news.drainPermits();
        if (catchUp()) {
          news.acquire();
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Brings the client up to the newest state; false if a newer one came first. */
  private boolean catchUp() throws InterruptedException {
    ServerState state = editor.state();
    var request = new Request(state, () -> stopped || editor.state() != state, client);
    Path first = edited;
    try {
      if (!client.pullsDiagnostics() && first != null && request.versionOf(first) != null) {
        push(request, first);
      }
      if (news.tryAcquire(QUIET_MILLIS, TimeUnit.MILLISECONDS)) {
        return false;
      }
      if (client.pullsDiagnostics()) {
        askForPulls(request);
      } else {
        pushAll(request);
      }
    } catch (CancellationException overtaken) {
      return false;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      Faults.log("publishing diagnostics", failure);
    }
    return true;
  }

  private void pushAll(Request request) {
    Set<Path> files = new LinkedHashSet<>(request.snapshot().openFiles());
    for (Path file : files) {
      push(request, file);
    }
    for (Path file : request.snapshot().faultyProjectFiles()) {
      files.add(file);
      push(request, file);
    }
    for (Path file : List.copyOf(shown.keySet())) {
      if (!files.contains(file)) {
        String uri = requireNonNull(shown.remove(file)).uri();
        client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
      }
    }
  }

  private void push(Request request, Path file) {
    Shown now = diagnose(request, file);
    request.snapshot().checkCancelled();
    Shown before = shown.put(file, now);
    boolean nothingToSay = before == null && now.version() == null && now.diagnostics().isEmpty();
    if (!now.equals(before) && !nothingToSay) {
      client
          .remote()
          .publishDiagnostics(
              new PublishDiagnosticsParams(now.uri(), now.diagnostics(), now.version()));
    }
  }

  private void askForPulls(Request request) {
    shown.keySet().retainAll(request.snapshot().openFiles());
    for (Map.Entry<Path, Shown> entry : shown.entrySet()) {
      // A client pulls of its own accord for a document that it has edited.
      if (Objects.equals(entry.getValue().version(), request.versionOf(entry.getKey()))
          && !entry.getValue().equals(diagnose(request, entry.getKey()))) {
        var unused = client.remote().refreshDiagnostics();
        return;
      }
    }
  }

  private static Shown diagnose(Request request, Path file) {
    String uri = request.uriOf(file);
    FileFindings findings = request.snapshot().findings(file);
    return new Shown(uri, request.versionOf(file), LspDiagnostics.translate(uri, findings));
  }
}
