package dev.thrush.cli;

import com.google.gson.JsonPrimitive;
import dev.thrush.analysis.Workers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Does on the {@link Sample} what users do most. The launcher has the JVM watch one run of it, and
 * later starts find the classes that it needed already loaded and linked.
 */
public final class Rehearsal {

  private static final String MISTAKE =
"""
import Data.List (nub, sort)
import Data.Maybe
partial (Just True) [] = sort "fruit"
partial _ (_ : _) = let sort = 1 in show sort
mistake = not 'x' + lenght [1, "two"] where {
""";
  private static final List<String> FEATURES =
      List.of(
          "hover",
          "completion",
          "definition",
          "documentHighlight",
          "documentSymbol",
          "semanticTokens/full",
          "inlayHint",
          "codeLens",
          "foldingRange",
          "codeAction");

  private final PipedOutputStream toServer = new PipedOutputStream();
  private final Semaphore replies = new Semaphore(0);
  private int requests;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    HeapKeeper.start();
    Path folder = Files.createTempDirectory("thrush-rehearsal");
    try {
      Sample.writeTo(folder);
      run(folder, "check", ".");
      new Rehearsal().edit(folder);
      Files.writeString(folder.resolve("Mistake.hs"), MISTAKE);
      run(folder, "check", ".");
      run(folder, "check", "--format", "json", ".");
    } finally {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
    System.exit(0);
  }

  private static void run(Path folder, String... command) throws InterruptedException {
    Main.runOnDeepStack(
        List.of(command),
        terminal(folder, InputStream.nullInputStream(), OutputStream.nullOutputStream()));
  }

  private static Terminal terminal(Path folder, InputStream input, OutputStream output) {
    var silence = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    return new Terminal(input, output, silence, Map.of("THRUSH_GHC", "none"), folder);
  }

  private void edit(Path folder) throws IOException, InterruptedException {
    var input = new PipedInputStream(toServer, 1 << 16);
    // The server flushes once for each message, and it sends this client nothing but replies.
    var output =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            reset();
            replies.release();
          }
        };
    Thread server =
        Workers.newThread(
            "thrush-main", () -> Main.run(List.of("lsp"), terminal(folder, input, output)));
    server.start();
    request(
        "initialize",
        """
        {"rootUri":"%s","initializationOptions":{},"capabilities":{"textDocument":{"diagnostic":{},
         "hover":{"contentFormat":["markdown"]},"publishDiagnostics":{"relatedInformation":true},
         "codeAction":{"codeActionLiteralSupport":{"codeActionKind":{"valueSet":["quickfix"]}}}}}}\
        """
            .formatted(folder.toUri()));
    send("\"method\":\"initialized\",\"params\":{}");
    for (String module : Sample.MODULES.reversed()) {
      editModule(folder.resolve(module).toUri(), Sample.textOf(module));
    }
    request("shutdown", "null");
    toServer.close();
    server.join();
  }

  private void editModule(URI uri, String text) throws IOException, InterruptedException {
    String document = "\"textDocument\":{\"uri\":\"" + uri + "\",\"version\":1";
    send(
        "\"method\":\"textDocument/didOpen\",\"params\":{%s,\"text\":%s}}"
            .formatted(document, new JsonPrimitive(text)));
    List<String> lines = text.lines().toList();
    for (int line = lines.size() / 2; line < lines.size(); line++) {
      int end = lines.get(line).length();
      for (String added : List.of(" (not 'x')", "")) {
        String range = range(line, end, Integer.MAX_VALUE);
        send(
            "\"method\":\"textDocument/didChange\",\"params\":{%s},\"contentChanges\":[{%s,\"text\":\"%s\"}]}"
                .formatted(document, range, added));
        request("textDocument/diagnostic", "{" + document + "}}");
      }
      request(
          "textDocument/" + FEATURES.get(line % FEATURES.size()),
          "{%s},%s,\"position\":%s,\"context\":{\"diagnostics\":[],\"triggerKind\":1}}"
              .formatted(document, range(line, 0, end), position(line, end / 2)));
    }
    send("\"method\":\"textDocument/didClose\",\"params\":{" + document + "}}");
  }

  private static String range(int line, int start, int end) {
    return "\"range\":{\"start\":%s,\"end\":%s}"
        .formatted(position(line, start), position(line, end));
  }

  private static String position(int line, int column) {
    return "{\"line\":" + line + ",\"character\":" + column + "}";
  }

  private void request(String method, String parameters) throws IOException, InterruptedException {
    send("\"id\":%d,\"method\":\"%s\",\"params\":%s".formatted(++requests, method, parameters));
    if (!replies.tryAcquire(1, TimeUnit.MINUTES)) {
      throw new IOException("the server did not answer " + method);
    }
  }

  private void send(String fields) throws IOException {
    byte[] body = ("{\"jsonrpc\":\"2.0\"," + fields + "}").getBytes(StandardCharsets.UTF_8);
    toServer.write(
        ("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    toServer.write(body);
    toServer.flush();
  }
}
