package dev.thrush.lsp.features;

import dev.thrush.ide.Document;
import dev.thrush.ide.Place;
import dev.thrush.lsp.Ranges;
import dev.thrush.lsp.Request;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** A request about one document, with the conversions that every feature needs. */
record Exchange(Request request, Document document) {
  static Exchange of(Request request, TextDocumentIdentifier document) {
    return of(request, document.getUri());
  }

  static Exchange of(Request request, String uri) {
    return new Exchange(request, new Document(request.view(uri)));
  }

  Abilities abilities() {
    return new Abilities(request.capabilities());
  }

  int offset(Position position) {
    return Ranges.offset(document.text(), position);
  }

  Range range(TextRange range) {
    return Ranges.range(document.text(), range);
  }

  TextRange textRange(Range range) {
    return Ranges.textRange(document.text(), range);
  }

  Location location(Place place) {
    return location(request, place);
  }

  static Location location(Request request, Place place) {
    return new Location(request.uriOf(place.file()), Ranges.range(place.text(), place.range()));
  }

  org.eclipse.lsp4j.TextEdit edit(TextEdit edit) {
    return new org.eclipse.lsp4j.TextEdit(range(edit.range()), edit.replacement());
  }

  WorkspaceEdit workspaceEdit(List<TextEdit> edits) {
    return workspaceEdit(Map.of(document, edits));
  }

  /** With versions if the client takes them, so that it refuses edits made for an older text. */
  WorkspaceEdit workspaceEdit(Map<Document, List<TextEdit>> files) {
    Map<String, List<org.eclipse.lsp4j.TextEdit>> plain = new LinkedHashMap<>();
    List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
    files.forEach((file, edits) -> {
      Path path = file.view().path();
      var translated = edits.stream().map(new Exchange(request, file)::edit).toList();
      plain.put(request.uriOf(path), translated);
      var identifier =
          new VersionedTextDocumentIdentifier(request.uriOf(path), request.versionOf(path));
      versioned.add(
          Either.forLeft(
              new TextDocumentEdit(
                  identifier,
                  translated.stream()
                      .map(Either::<org.eclipse.lsp4j.TextEdit, SnippetTextEdit>forLeft)
                      .toList())));
    });
    return abilities().takesDocumentChanges()
        ? new WorkspaceEdit(versioned)
        : new WorkspaceEdit(plain);
  }

  /** Whether a setting that is on by default has been left on. */
  boolean isEnabled(String setting) {
    return !(request.settings().get(setting) instanceof com.google.gson.JsonPrimitive value
        && value.isBoolean()
        && !value.getAsBoolean());
  }
}
