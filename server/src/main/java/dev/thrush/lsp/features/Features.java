package dev.thrush.lsp.features;

import dev.thrush.lsp.Routes;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TypeDefinitionParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The list of the features that the server offers. */
public final class Features {
  private Features() {}

  public static void register(Routes routes) {
    routes.add("textDocument/hover", HoverParams.class, HoverRequests::hover);
    routes.add(
        "textDocument/signatureHelp", SignatureHelpParams.class, HoverRequests::signatureHelp);
    routes.add("thrush/typeOfRange", HoverRequests.RangeParams.class, HoverRequests::typeOfRange);
    routes.add("textDocument/completion", CompletionParams.class, CompletionRequests::complete);
    routes.add("completionItem/resolve", CompletionItem.class, CompletionRequests::resolve);
    routes.add("textDocument/definition", DefinitionParams.class, NavigationRequests::definition);
    routes.add(
        "textDocument/typeDefinition",
        TypeDefinitionParams.class,
        NavigationRequests::typeDefinition);
    routes.add(
        "textDocument/implementation",
        ImplementationParams.class,
        NavigationRequests::implementation);
    routes.add("textDocument/references", ReferenceParams.class, NavigationRequests::references);
    routes.add(
        "textDocument/documentHighlight",
        DocumentHighlightParams.class,
        NavigationRequests::highlights);
    routes.add(
        "textDocument/prepareRename", PrepareRenameParams.class, NavigationRequests::prepareRename);
    routes.add("textDocument/rename", RenameParams.class, NavigationRequests::rename);
    routes.add(
        "textDocument/prepareCallHierarchy",
        CallHierarchyPrepareParams.class,
        CallHierarchyRequests::prepare);
    routes.add(
        "callHierarchy/incomingCalls",
        CallHierarchyIncomingCallsParams.class,
        CallHierarchyRequests::incoming);
    routes.add(
        "callHierarchy/outgoingCalls",
        CallHierarchyOutgoingCallsParams.class,
        CallHierarchyRequests::outgoing);
    routes.add(
        "textDocument/documentSymbol",
        DocumentSymbolParams.class,
        OutlineRequests::documentSymbols);
    routes.add("workspace/symbol", WorkspaceSymbolParams.class, OutlineRequests::workspaceSymbols);
    routes.add(
        "textDocument/foldingRange", FoldingRangeRequestParams.class, OutlineRequests::folds);
    routes.add(
        "textDocument/selectionRange", SelectionRangeParams.class, OutlineRequests::selections);
    routes.add(
        "textDocument/semanticTokens/full",
        SemanticTokensParams.class,
        AnnotationRequests::allTokens);
    routes.add(
        "textDocument/semanticTokens/range",
        SemanticTokensRangeParams.class,
        AnnotationRequests::tokensInRange);
    routes.add("textDocument/inlayHint", InlayHintParams.class, AnnotationRequests::inlayHints);
    routes.add("textDocument/codeLens", CodeLensParams.class, AnnotationRequests::lenses);
    routes.add("textDocument/codeAction", CodeActionParams.class, CodeActionRequests::actions);
    routes.add("workspace/executeCommand", ExecuteCommandParams.class, EditCommand::execute);
    routes.add("textDocument/formatting", DocumentFormattingParams.class, FormatRequests::format);
  }

  public static void advertise(ClientCapabilities client, ServerCapabilities server) {
    var abilities = new Abilities(client);
    server.setHoverProvider(true);
    server.setSignatureHelpProvider(new SignatureHelpOptions(List.of(" ")));
    server.setCompletionProvider(new CompletionOptions(true, List.of(".")));
    server.setDefinitionProvider(true);
    server.setTypeDefinitionProvider(true);
    server.setImplementationProvider(true);
    server.setReferencesProvider(true);
    server.setDocumentHighlightProvider(true);
    server.setRenameProvider(
        abilities.preparesRenames()
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    server.setCallHierarchyProvider(true);
    server.setDocumentSymbolProvider(true);
    server.setWorkspaceSymbolProvider(true);
    server.setFoldingRangeProvider(true);
    server.setSelectionRangeProvider(true);
    server.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(AnnotationRequests.legend(), true, true));
    server.setInlayHintProvider(true);
    server.setCodeLensProvider(new CodeLensOptions(false));
    server.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(EditCommand.NAME)));
    server.setDocumentFormattingProvider(true);
    server.setCodeActionProvider(
        abilities.takesActionLiterals()
            ? Either.forRight(
                new CodeActionOptions(
                    List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite)))
            : Either.forLeft(true));
    server.setExperimental(Map.of("typeOfRange", true));
  }
}
