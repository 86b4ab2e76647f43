package dev.thrush.lsp;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor at the other end: what it supports, and the way to call it. */
final class Client {
  private final ClientCapabilities capabilities;
  private final Supplier<LanguageClient> remote;
  private final TextDocumentClientCapabilities document;
  private final WorkspaceClientCapabilities workspace;

  /** The remote is made on first use, since its proxy costs start-up time and may never be used. */
  Client(ClientCapabilities capabilities, Supplier<LanguageClient> remote) {
    this.capabilities = capabilities;
    this.remote = Suppliers.memoize(remote::get);
    this.document =
        requireNonNullElse(capabilities.getTextDocument(), new TextDocumentClientCapabilities());
    this.workspace =
        requireNonNullElse(capabilities.getWorkspace(), new WorkspaceClientCapabilities());
  }

  ClientCapabilities capabilities() {
    return capabilities;
  }

  LanguageClient remote() {
    return remote.get();
  }

  boolean pullsDiagnostics() {
    return document.getDiagnostic() != null;
  }

  boolean takesRelatedDocuments() {
    return pullsDiagnostics()
        && Boolean.TRUE.equals(document.getDiagnostic().getRelatedDocumentSupport());
  }

  boolean refreshesDiagnostics() {
    return workspace.getDiagnostics() != null
        && Boolean.TRUE.equals(workspace.getDiagnostics().getRefreshSupport());
  }

  boolean servesConfiguration() {
    return Boolean.TRUE.equals(workspace.getConfiguration());
  }

  boolean showsProgress() {
    return capabilities.getWindow() != null
        && Boolean.TRUE.equals(capabilities.getWindow().getWorkDoneProgress());
  }
}
