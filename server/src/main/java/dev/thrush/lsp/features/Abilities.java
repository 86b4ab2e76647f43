package dev.thrush.lsp.features;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;

/** What a client says that it supports. Whatever it leaves unsaid, it does not. */
record Abilities(ClientCapabilities all) {
  boolean hoversInMarkdown() {
    return takesMarkdown(
        document(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat));
  }

  boolean documentsCompletionsInMarkdown() {
    return takesMarkdown(completionItem().map(CompletionItemCapabilities::getDocumentationFormat));
  }

  boolean showsLabelDetails() {
    return completionItem().map(CompletionItemCapabilities::getLabelDetailsSupport).orElse(false);
  }

  boolean documentsSignaturesInMarkdown() {
    return takesMarkdown(
        signatures().map(SignatureInformationCapabilities::getDocumentationFormat));
  }

  boolean takesParameterOffsets() {
    return signatures()
        .map(SignatureInformationCapabilities::getParameterInformation)
        .map(ParameterInformationCapabilities::getLabelOffsetSupport)
        .orElse(false);
  }

  boolean nestsSymbols() {
    return document(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  /** The kinds of the protocol's first version are all that a client need know. */
  boolean knowsSymbolKind(SymbolKind kind) {
    return document(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getSymbolKind)
        .map(SymbolKindCapabilities::getValueSet)
        .map(kinds -> kinds.contains(kind))
        .orElse(kind.getValue() <= SymbolKind.Array.getValue());
  }

  boolean knowsCompletionKind(CompletionItemKind kind) {
    return document(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItemKind)
        .map(CompletionItemKindCapabilities::getValueSet)
        .map(kinds -> kinds.contains(kind))
        .orElse(kind.getValue() <= CompletionItemKind.Reference.getValue());
  }

  int foldLimit() {
    return document(TextDocumentClientCapabilities::getFoldingRange)
        .map(FoldingRangeCapabilities::getRangeLimit)
        .orElse(Integer.MAX_VALUE);
  }

  boolean preparesRenames() {
    return document(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  boolean takesActionLiterals() {
    return document(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  boolean marksPreferredActions() {
    return document(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getIsPreferredSupport)
        .orElse(false);
  }

  boolean takesDocumentChanges() {
    return Optional.ofNullable(all.getWorkspace())
        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
        .map(WorkspaceEditCapabilities::getDocumentChanges)
        .orElse(false);
  }

  boolean appliesEdits() {
    return Optional.ofNullable(all.getWorkspace())
        .map(WorkspaceClientCapabilities::getApplyEdit)
        .orElse(false);
  }

  private Optional<CompletionItemCapabilities> completionItem() {
    return document(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem);
  }

  private Optional<SignatureInformationCapabilities> signatures() {
    return document(TextDocumentClientCapabilities::getSignatureHelp)
        .map(SignatureHelpCapabilities::getSignatureInformation);
  }

  private <T> Optional<T> document(Function<TextDocumentClientCapabilities, T> part) {
    return Optional.ofNullable(all.getTextDocument()).map(part);
  }

  private static boolean takesMarkdown(Optional<List<String>> formats) {
    return formats.map(kinds -> kinds.contains(MarkupKind.MARKDOWN)).orElse(false);
  }
}
