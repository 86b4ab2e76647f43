package dev.thrush.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.services.LanguageClient;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

class IndexProgressTest {
  private final LanguageClient remote = mock(LanguageClient.class);
  private final ClientCapabilities capabilities = new ClientCapabilities();
  private final AtomicInteger refreshes = new AtomicInteger();
  private final IndexProgress progress = new IndexProgress();

  @BeforeEach
  void attach() {
    progress.attach(new Client(capabilities, () -> remote), refreshes::incrementAndGet);
  }

  @Test
  void progressWaitsForItsTokenAndKeepsItsOrder() {
    capabilities.setWindow(new WindowClientCapabilities());
    capabilities.getWindow().setWorkDoneProgress(true);
    var accepted = new CompletableFuture<Void>();
    when(remote.createProgress(any())).thenReturn(accepted);

    progress.progressed("text", 1, 4);
    progress.finished();
    verify(remote, never()).notifyProgress(any());
    accepted.complete(null);

    var sent = ArgumentCaptor.forClass(ProgressParams.class);
    verify(remote, times(3)).notifyProgress(sent.capture());
    assertEquals(
        List.of(WorkDoneProgressKind.begin, WorkDoneProgressKind.report, WorkDoneProgressKind.end),
        sent.getAllValues().stream().map(each -> each.getValue().getLeft().getKind()).toList());
  }

  @Test
  void aClientWithNoProgressStillGetsTheNewLibraries() {
    progress.progressed("text", 1, 4);
    progress.finished();
    verifyNoInteractions(remote);
    assertEquals(1, refreshes.get());
  }

  @Test
  void aFailureIsShown() {
    progress.failed("GHC timed out");
    verify(remote).showMessage(new MessageParams(MessageType.Warning, "GHC timed out"));
  }
}
