package dev.thrush.protocol;

import static dev.thrush.protocol.TestEditor.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a client gets when it supports little, and formatting. */
class PlainClientTest {
  private static final String FILE = "Plain.hs";

  @TempDir Path folder;

  @Test
  void answersKeepToWhatTheClientSupports() throws IOException {
    try (TestEditor editor = TestEditor.start(folder, "{\"workspace\": {\"applyEdit\": true}}")) {
      editor.open(
          FILE, "module Plain where\ndata Coin = Penny\nspare :: [Coin]\nspare = take 1 Penny\n");
      TextDocumentIdentifier id = editor.id(FILE);
      Position penny = new Position(3, 16);

      MarkupContent hover =
          await(editor.documents().hover(new HoverParams(id, penny))).getContents().getRight();
      assertEquals(MarkupKind.PLAINTEXT, hover.getKind());
      assertTrue(hover.getValue().startsWith("Penny :: Coin\n"), hover.getValue());

      var symbols = await(editor.documents().documentSymbol(new DocumentSymbolParams(id)));
      assertEquals(3, symbols.size());
      assertTrue(symbols.stream().allMatch(Either::isLeft));

      SignatureHelp help =
          await(editor.documents().signatureHelp(new SignatureHelpParams(id, penny)));
      assertEquals(
          "Int", help.getSignatures().getFirst().getParameters().getFirst().getLabel().getLeft());

      assertTrue(editor.capabilities().getRenameProvider().isLeft());
      WorkspaceEdit edit = await(editor.documents().rename(new RenameParams(id, penny, "Cent")));
      assertEquals(2, edit.getChanges().get(id.getUri()).size());

      var actions =
          await(
              editor
                  .documents()
                  .codeAction(
                      new CodeActionParams(
                          id, new Range(penny, penny), new CodeActionContext(List.of()))));
      assertEquals("Put `Penny` in a list", actions.getFirst().getLeft().getTitle());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void formattingKeepsLineEndsAndEditsOnlyWhatDiffers() throws IOException {
    Path tools = Files.createDirectory(folder.resolve("tools"));
    assertTrue(
        Files.writeString(tools.resolve("fourmolu"), "#!/bin/sh\ntr -s ' '\n")
            .toFile()
            .setExecutable(true));
    try (TestEditor editor =
        TestEditor.start(
            folder, TestEditor.PULLING, Map.of("PATH", tools + ":" + System.getenv("PATH")))) {
      editor.open(FILE, "module Plain where\r\none   = 1\r\ntwo   = 2\r\nthree = 3\r\n");
      var edits =
          await(
              editor
                  .documents()
                  .formatting(
                      new DocumentFormattingParams(
                          editor.id(FILE), new FormattingOptions(2, true))));
      assertEquals(
          List.of(
              new TextEdit(
                  new Range(new Position(1, 0), new Position(2, 9)), "one = 1\r\ntwo = 2")),
          edits);
    }
  }
}
