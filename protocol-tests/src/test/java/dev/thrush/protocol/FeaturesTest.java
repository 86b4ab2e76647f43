package dev.thrush.protocol;

import static dev.thrush.protocol.TestEditor.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TypeDefinitionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every feature once, through a client that supports all that Thrush can use. */
class FeaturesTest {
  private static final String RICH_CLIENT =
      """
      {"workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true}},
       "textDocument": {
         "diagnostic": {},
         "hover": {"contentFormat": ["markdown"]},
         "completion": {"completionItem": {"documentationFormat": ["markdown"]}},
         "signatureHelp": {"signatureInformation":
           {"parameterInformation": {"labelOffsetSupport": true}}},
         "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
         "rename": {"prepareSupport": true},
         "codeAction": {"isPreferredSupport": true,
           "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}}}}
      """;
  private static final String SHAPES =
      """
      module Shapes where
      data Shape = Square Int | Dot
      class Sized a where
        size :: a -> Int
      instance Sized Shape where
        size _ = 1
      -- | Makes a shape /larger/.
      grow :: Int -> Shape -> Shape
      grow by (Square side) = Square (side + by)
      grow _ Dot = Dot
      """;

  /**
   * It has a syntax error, and a character outside the BMP before the names that are asked about.
   */
  private static final String GARDEN =
      """
      module Garden where
      import Shapes
      bed = ("🌱", grow 2 plot)
        where plot = Square 3
      broken = (1 +
      wrong :: Maybe Shape
      wrong = Dot
      """;

  private static final String FILE = "Garden.hs";

  @TempDir static Path folder;
  private static TestEditor editor;

  @BeforeAll
  static void start() throws IOException {
    Files.writeString(folder.resolve("Shapes.hs"), SHAPES);
    editor = TestEditor.start(folder, RICH_CLIENT);
    editor.open(FILE, GARDEN);
  }

  @AfterAll
  static void stop() throws IOException {
    editor.close();
  }

  @Test
  void hover() {
    Hover hover = await(editor.documents().hover(new HoverParams(editor.id(FILE), at("grow"))));
    String text = hover.getContents().getRight().getValue();
    assertTrue(text.startsWith("```haskell\ngrow :: Int -> Shape -> Shape\n```"), text);
    assertTrue(text.endsWith("Makes a shape *larger*."), text);
    assertEquals(editor.range(FILE, "grow"), hover.getRange());
  }

  @Test
  void completionAndItsDocumentation() {
    Position cursor = editor.range(FILE, "gro").getEnd();
    CompletionItem first =
        await(editor.documents().completion(new CompletionParams(editor.id(FILE), cursor)))
            .getRight()
            .getItems()
            .getFirst();
    assertEquals("grow", first.getLabel());
    assertEquals("Int -> Shape -> Shape", first.getDetail());
    assertEquals(editor.range(FILE, "gro"), first.getTextEdit().getLeft().getRange());
    assertEquals(
        "Makes a shape *larger*.",
        await(editor.documents().resolveCompletionItem(first))
            .getDocumentation()
            .getRight()
            .getValue());
  }

  @Test
  void definitionAndTypeDefinition() {
    assertEquals(
        List.of("Shapes.hs:9"),
        places(
            await(editor.documents().definition(new DefinitionParams(editor.id(FILE), at("grow"))))
                .getLeft()));
    assertEquals(
        List.of("Shapes.hs:2"),
        places(
            await(
                    editor
                        .documents()
                        .typeDefinition(new TypeDefinitionParams(editor.id(FILE), at("plot"))))
                .getLeft()));
  }

  @Test
  void aLibraryNameOpensAnInterfaceFileInWhichHoverAndDefinitionWork() throws IOException {
    Location maybe =
        await(editor.documents().definition(new DefinitionParams(editor.id(FILE), at("Maybe"))))
            .getLeft()
            .getFirst();
    List<String> lines = Files.readAllLines(Path.of(URI.create(maybe.getUri())));
    Position start = maybe.getRange().getStart();
    assertTrue(lines.get(start.getLine()).startsWith("Maybe", start.getCharacter()));
    var listing = new TextDocumentIdentifier(maybe.getUri());
    String hover =
        await(editor.documents().hover(new HoverParams(listing, start)))
            .getContents()
            .getRight()
            .getValue();
    assertTrue(hover.startsWith("```haskell\nMaybe :: Type -> Type\n"), hover);
    assertEquals(
        List.of(maybe),
        await(editor.documents().definition(new DefinitionParams(listing, start))).getLeft());
  }

  @Test
  void implementation() {
    var parameters = new ImplementationParams(editor.id("Shapes.hs"), new Position(3, 2));
    assertEquals(
        List.of("Shapes.hs:6"),
        places(await(editor.documents().implementation(parameters)).getLeft()));
  }

  @Test
  void referencesAndHighlights() {
    var parameters =
        new ReferenceParams(editor.id(FILE), at("Square"), new ReferenceContext(false));
    assertEquals(
        List.of("Garden.hs:4", "Shapes.hs:9", "Shapes.hs:9"),
        places(await(editor.documents().references(parameters))));
    assertEquals(
        List.of(DocumentHighlightKind.Read, DocumentHighlightKind.Write),
        await(
                editor
                    .documents()
                    .documentHighlight(new DocumentHighlightParams(editor.id(FILE), at("plot"))))
            .stream()
            .map(DocumentHighlight::getKind)
            .toList());
  }

  @Test
  void renameEditsEveryFileAndRefusesAClash() {
    assertEquals(
        editor.range(FILE, "grow"),
        await(
                editor
                    .documents()
                    .prepareRename(new PrepareRenameParams(editor.id(FILE), at("grow"))))
            .getFirst());
    WorkspaceEdit edit =
        await(editor.documents().rename(new RenameParams(editor.id(FILE), at("grow"), "enlarge")));
    assertEquals(
        List.of(1, 3),
        edit.getDocumentChanges().stream()
            .map(change -> change.getLeft().getEdits().size())
            .toList());
    CompletionException refusal =
        assertThrows(
            CompletionException.class,
            () ->
                await(
                    editor
                        .documents()
                        .rename(new RenameParams(editor.id(FILE), at("grow"), "size"))));
    assertTrue(
        refusal.getMessage().contains("Renaming `grow` to `size` would"), refusal.getMessage());
  }

  @Test
  void callHierarchy() {
    CallHierarchyItem grow =
        await(
                editor
                    .documents()
                    .prepareCallHierarchy(
                        new CallHierarchyPrepareParams(editor.id(FILE), at("grow"))))
            .getFirst();
    CallHierarchyIncomingCall caller =
        await(
                editor
                    .documents()
                    .callHierarchyIncomingCalls(new CallHierarchyIncomingCallsParams(grow)))
            .getFirst();
    assertEquals("bed", caller.getFrom().getName());
    assertEquals(List.of(editor.range(FILE, "grow")), caller.getFromRanges());
    assertEquals(
        List.of("grow"),
        await(
                editor
                    .documents()
                    .callHierarchyOutgoingCalls(
                        new CallHierarchyOutgoingCallsParams(caller.getFrom())))
            .stream()
            .map(call -> call.getTo().getName())
            .toList());
  }

  @Test
  void symbols() {
    List<DocumentSymbol> symbols =
        await(editor.documents().documentSymbol(new DocumentSymbolParams(editor.id(FILE)))).stream()
            .map(Either::getRight)
            .toList();
    assertEquals(
        List.of("bed", "broken", "wrong"), symbols.stream().map(DocumentSymbol::getName).toList());
    assertEquals("plot", symbols.getFirst().getChildren().getFirst().getName());
    Object found =
        await(editor.server().getWorkspaceService().symbol(new WorkspaceSymbolParams("sqr"))).get();
    assertTrue(found.toString().contains("Square"), found.toString());
  }

  @Test
  void signatureHelp() {
    SignatureHelp help =
        await(
            editor.documents().signatureHelp(new SignatureHelpParams(editor.id(FILE), at("plot"))));
    assertEquals("grow :: Int -> Shape -> Shape", help.getSignatures().getFirst().getLabel());
    assertEquals(1, help.getActiveParameter());
    assertEquals(
        15,
        help.getSignatures().getFirst().getParameters().get(1).getLabel().getRight().getFirst());
  }

  @Test
  void semanticTokensTellTypesFromConstructors() {
    var lastTwoLines = new Range(at("wrong ::"), new Position(7, 0));
    List<Integer> data =
        await(
                editor
                    .documents()
                    .semanticTokensRange(
                        new SemanticTokensRangeParams(editor.id(FILE), lastTwoLines)))
            .getData();
    List<String> legend =
        editor.capabilities().getSemanticTokensProvider().getLegend().getTokenTypes();
    assertEquals(
        List.of("variable", "type", "type", "variable", "enumMember"),
        IntStream.range(0, data.size() / 5)
            .mapToObj(index -> legend.get(data.get(5 * index + 3)))
            .toList());
    List<Integer> all =
        await(editor.documents().semanticTokensFull(new SemanticTokensParams(editor.id(FILE))))
            .getData();
    assertEquals(List.of(0, 7, 6, legend.indexOf("namespace"), 0), all.subList(0, 5));
  }

  @Test
  void inlayHints() {
    var parameters =
        new InlayHintParams(editor.id(FILE), new Range(new Position(0, 0), new Position(99, 0)));
    InlayHint hint = Iterables.getOnlyElement(await(editor.documents().inlayHint(parameters)));
    assertEquals(":: Shape", hint.getLabel().getLeft());
    assertEquals(new Position(3, 12), hint.getPosition());
  }

  @Test
  void theSignatureLensAsksTheClientToEdit() throws InterruptedException {
    Command command =
        await(editor.documents().codeLens(new CodeLensParams(editor.id(FILE))))
            .getFirst()
            .getCommand();
    assertEquals("bed :: (String, Shape)", command.getTitle());
    await(
        editor
            .server()
            .getWorkspaceService()
            .executeCommand(
                new ExecuteCommandParams(command.getCommand(), command.getArguments())));
    WorkspaceEdit edit =
        editor.client().await(ApplyWorkspaceEditParams.class, any -> true).getEdit();
    assertEquals(
        "bed :: (String, Shape)\n",
        edit.getDocumentChanges()
            .getFirst()
            .getLeft()
            .getEdits()
            .getFirst()
            .getLeft()
            .getNewText());
  }

  @Test
  void foldsAndSelections() {
    FoldingRange fold =
        await(editor.documents().foldingRange(new FoldingRangeRequestParams(editor.id(FILE))))
            .getFirst();
    assertEquals(List.of(2, 3), List.of(fold.getStartLine(), fold.getEndLine()));
    SelectionRange selection =
        await(
                editor
                    .documents()
                    .selectionRange(new SelectionRangeParams(editor.id(FILE), List.of(at("plot")))))
            .getFirst();
    assertEquals(editor.range(FILE, "grow 2 plot"), selection.getParent().getRange());
  }

  @Test
  void aQuickFixInABrokenFile() {
    var parameters =
        new CodeActionParams(
            editor.id(FILE), editor.range(FILE, "Dot"), new CodeActionContext(List.of()));
    CodeAction action = await(editor.documents().codeAction(parameters)).getFirst().getRight();
    assertEquals("Apply `Just` to `Dot`", action.getTitle());
    assertTrue(action.getIsPreferred());
    assertEquals(
        editor.version(),
        action.getEdit().getDocumentChanges().getFirst().getLeft().getTextDocument().getVersion());
  }

  @Test
  void theTypeOfASelection() throws IOException, InterruptedException {
    try (var client = new RawClient(ServerProcess.start(folder, Map.of(), "lsp"))) {
      client.request("initialize", "{\"capabilities\": {}}");
      String parameters =
          """
          {"textDocument": {"uri": "%s"},
           "range": {"start": {"line": 8, "character": 31}, "end": {"line": 8, "character": 40}}}
          """
              .formatted(editor.uri("Shapes.hs"));
      var answer = client.request("thrush/typeOfRange", parameters).getAsJsonObject("result");
      assertEquals("Int", answer.get("type").getAsString());
    }
  }

  private static Position at(String fragment) {
    return editor.position(FILE, fragment);
  }

  private static List<String> places(List<? extends Location> locations) {
    return locations.stream()
        .map(location ->
            Path.of(URI.create(location.getUri())).getFileName()
                + ":"
                + (location.getRange().getStart().getLine() + 1))
        .toList();
  }
}
