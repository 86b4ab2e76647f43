package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Types and damages one document, and asks for every feature at random places on the way. */
final class Typist {
  private static final List<String> METHODS =
      List.of(
          "hover",
          "completion",
          "definition",
          "typeDefinition",
          "implementation",
          "references",
          "documentHighlight",
          "prepareRename",
          "rename",
          "prepareCallHierarchy",
          "signatureHelp",
          "documentSymbol",
          "foldingRange",
          "selectionRange",
          "semanticTokens/full",
          "semanticTokens/range",
          "inlayHint",
          "codeLens",
          "codeAction");

  private static final String DEBRIS = "()[]{}\"'`\\|,;=-:#@_. \t\n\rxX0λ";
  private static final int REQUEST_FAILED = -32803;

  private final RawClient client;
  private final Random random;
  private final String uri;
  private final StringBuilder text = new StringBuilder();
  private final List<String> failures = new ArrayList<>();
  private int version;
  private int requests;

  Typist(RawClient client, Random random, String uri) {
    this.client = client;
    this.random = random;
    this.uri = new JsonPrimitive(uri).toString();
  }

  /** The error replies so far, apart from refusals that are meant for the user. */
  List<String> failures() {
    return failures;
  }

  int requests() {
    return requests;
  }

  void open(String initial) throws IOException {
    text.replace(0, text.length(), initial);
    client.notify(
        "textDocument/didOpen",
        "{\"textDocument\":{\"uri\":%s,\"version\":%d,\"text\":%s}}"
            .formatted(uri, ++version, new JsonPrimitive(initial)));
  }

  void close() throws IOException {
    client.notify("textDocument/didClose", "{\"textDocument\":{\"uri\":" + uri + "}}");
  }

  void type(String source) throws IOException, InterruptedException {
    for (int character : source.codePoints().toArray()) {
      replace(text.length(), text.length(), Character.toString(character));
      diagnostics();
      askNear(random.nextBoolean() ? text.length() : random.nextInt(text.length()));
    }
  }

  /** Cuts, moves or inserts a little text, asks about it, and most often undoes it. */
  void damage() throws IOException, InterruptedException {
    int start = boundary(random.nextInt(text.length() + 1));
    int end =
        boundary(Math.min(start + random.nextInt(random.nextBoolean() ? 2 : 20), text.length()));
    int from = boundary(random.nextInt(text.length() + 1));
    String debris =
        switch (random.nextInt(3)) {
          case 0 -> "";
          case 1 -> String.valueOf(DEBRIS.charAt(random.nextInt(DEBRIS.length())));
          default -> text.substring(from, boundary(Math.min(from + 15, text.length())));
        };
    String before = text.toString();
    replace(start, end, debris);
    diagnostics();
    askNear(Math.min(start + random.nextInt(3), text.length()));
    askNear(random.nextInt(text.length() + 1));
    if (random.nextInt(4) > 0) {
      replace(0, text.length(), before);
    }
  }

  /** Asserts that the diagnostics are those of the same text opened anew. */
  void assertFresh() throws IOException, InterruptedException {
    JsonArray incremental = diagnostics();
    close();
    open(text.toString());
    assertEquals(diagnostics(), incremental, text::toString);
  }

  private JsonArray diagnostics() throws IOException, InterruptedException {
    JsonElement report = ask("diagnostic", "{\"textDocument\":{\"uri\":" + uri + "}}");
    return report == null ? new JsonArray() : report.getAsJsonObject().getAsJsonArray("items");
  }

  private void askNear(int offset) throws IOException, InterruptedException {
    String at = position(offset);
    String to = position(Math.min(offset + random.nextInt(40), text.length()));
    // One object serves every method, since each reads only the fields that it knows.
    ask(
        METHODS.get(random.nextInt(METHODS.size())),
        """
        {"textDocument":{"uri":%s},"position":%s,"positions":[%2$s],"range":{"start":%2$s,"end":%s},
         "newName":"renamed","context":{"includeDeclaration":true,"diagnostics":[],"triggerKind":1}}\
        """
            .formatted(uri, at, to));
  }

  private JsonElement ask(String method, String parameters)
      throws IOException, InterruptedException {
    requests++;
    JsonObject reply = client.request("textDocument/" + method, parameters);
    if (reply.get("error") instanceof JsonObject error
        && error.get("code").getAsInt() != REQUEST_FAILED) {
      failures.add(error.get("message") + " for " + parameters + " in\n" + text);
    }
    return reply.get("result");
  }

  private void replace(int start, int end, String replacement) throws IOException {
    client.notify(
        "textDocument/didChange",
        """
        {"textDocument":{"uri":%s,"version":%d},
         "contentChanges":[{"range":{"start":%s,"end":%s},"text":%s}]}\
        """
            .formatted(
                uri, ++version, position(start), position(end), new JsonPrimitive(replacement)));
    text.replace(start, end, replacement);
  }

  /** The nearest offset before that is inside neither a surrogate pair nor a CRLF. */
  private int boundary(int offset) {
    boolean inside =
        offset > 0
            && offset < text.length()
            && (Character.isLowSurrogate(text.charAt(offset))
                || (text.charAt(offset - 1) == '\r' && text.charAt(offset) == '\n'));
    return inside ? offset - 1 : offset;
  }

  private String position(int offset) {
    int line = 0;
    int start = 0;
    for (int index = 0; index < offset; index++) {
      char character = text.charAt(index);
      boolean pair = index + 1 < text.length() && text.charAt(index + 1) == '\n';
      if (character == '\n' || (character == '\r' && !pair)) {
        line++;
        start = index + 1;
      }
    }
    return "{\"line\":" + line + ",\"character\":" + (offset - start) + "}";
  }
}
