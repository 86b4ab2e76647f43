package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The base protocol and the lifecycle of LSP 3.17, with a client that breaks their rules. */
class LifecycleTest {
  private static final String INITIALIZE =
      """
      {"processId": %s, "capabilities": {"textDocument": {"diagnostic": {}}}}\
      """;
  private static final String DOCUMENT =
      """
      {"textDocument": {"uri": "untitled:a"}, "position": {"line": 0, "character": 0}}\
      """;

  @TempDir Path folder;

  @Test
  void requestsAreServedOnlyBetweenInitializeAndShutdown() throws Exception {
    try (RawClient client = start()) {
      assertEquals(-32002, errorOf(client.request("textDocument/hover", DOCUMENT)));
      initialize(client);
      assertEquals(-32600, errorOf(client.request("initialize", INITIALIZE.formatted("null"))));
      assertTrue(client.request("shutdown", "null").get("result").isJsonNull());
      assertEquals(-32600, errorOf(client.request("textDocument/hover", DOCUMENT)));
      client.notify("exit", "null");
      assertEquals(0, client.server().awaitExit());
    }
  }

  @Test
  void exitWithNoShutdownHasStatusOne() throws Exception {
    try (RawClient client = start("--stdio")) {
      client.notify("exit", "null");
      assertEquals(1, client.server().awaitExit());
    }
  }

  @Test
  void theServerRepliesAndExitsWhenItsInputCloses() throws Exception {
    try (RawClient client = start()) {
      initialize(client);
      int id = client.ask("textDocument/diagnostic", DOCUMENT);
      client.server().process().getOutputStream().close();
      assertEquals(id, client.next().get("id").getAsInt());
      assertEquals(1, client.server().awaitExit());
    }
  }

  @Test
  void theServerExitsWhenItsParentDies() throws Exception {
    try (RawClient parent = start();
        RawClient named = start();
        RawClient flagged = start("--clientProcessId=" + parent.server().process().pid())) {
      named.request("initialize", INITIALIZE.formatted(parent.server().process().pid()));
      initialize(flagged);
      parent.server().process().destroyForcibly();
      assertEquals(1, named.server().awaitExit());
      assertEquals(1, flagged.server().awaitExit());
    }
  }

  @Test
  void everyMalformedMessageGetsOneReplyAndTheServerGoesOn() throws Exception {
    try (RawClient client = start()) {
      initialize(client);
      assertEquals("null -32700", replyTo(client, "{\"id\": 1, \"method\""));
      assertEquals("null -32700", replyTo(client, "[".repeat(100_000)));
      assertEquals("null -32600", replyTo(client, ""));
      assertEquals("null -32600", replyTo(client, "[1, 2]"));
      assertEquals("null -32600", replyTo(client, "{}"));
      assertEquals("\"a\" -32600", replyTo(client, "{\"id\": \"a\", \"method\": {}}"));
      assertEquals(-32601, errorOf(client.request("no/such", "{}")));
      assertEquals(-32601, errorOf(client.request("$/optional", "{}")));
      for (String parameters : List.of("null", "3", "[]", "{}", "{\"textDocument\": 1}")) {
        assertEquals(-32602, errorOf(client.request("textDocument/hover", parameters)));
        client.notify("textDocument/didOpen", parameters);
        client.notify("textDocument/didChange", parameters);
        client.notify("$/cancelRequest", parameters);
        client.notify("no/such", parameters);
      }
      client.write("Content-Type: none\r\n\r\n".getBytes(StandardCharsets.UTF_8));
      assertEquals(-32700, errorOf(client.next()));
      assertTrue(client.request("textDocument/hover", DOCUMENT).get("result").isJsonNull());
    }
  }

  @Test
  void aMessageAboveTheLimitIsRefusedWithoutBreakingTheFraming() throws Exception {
    try (RawClient client = start()) {
      initialize(client);
      assertEquals(-32600, errorOf(client.request("a", "\"" + "x".repeat(65 << 20) + "\"")));
      assertTrue(client.request("textDocument/diagnostic", DOCUMENT).has("result"));
    }
  }

  @Test
  void aCancelledRequestStillGetsExactlyOneReply() throws Exception {
    try (RawClient client = start()) {
      initialize(client);
      client.notify(
          "textDocument/didOpen",
          """
          {"textDocument": {"uri": "untitled:a", "version": 1, "text": "main = print 1"}}\
          """);
      Set<Integer> waiting = new HashSet<>();
      for (int count = 0; count < 50; count++) {
        int id = client.ask("textDocument/diagnostic", DOCUMENT);
        waiting.add(id);
        client.notify("$/cancelRequest", "{\"id\": " + id + "}");
      }
      while (!waiting.isEmpty()) {
        JsonObject reply = client.next();
        assertTrue(waiting.remove(reply.get("id").getAsInt()), reply::toString);
        assertTrue(reply.has("result") || errorOf(reply) == -32800, reply::toString);
      }
      assertTrue(client.request("shutdown", "null").has("result"));
    }
  }

  private RawClient start(String... flags) throws IOException {
    String[] arguments = Stream.concat(Stream.of("lsp"), Stream.of(flags)).toArray(String[]::new);
    return new RawClient(ServerProcess.start(folder, Map.of(), arguments));
  }

  private static void initialize(RawClient client) throws Exception {
    assertTrue(client.request("initialize", INITIALIZE.formatted("null")).has("result"));
  }

  private static String replyTo(RawClient client, String body) throws Exception {
    client.send(body);
    JsonObject reply = client.next();
    return reply.get("id") + " " + errorOf(reply);
  }

  private static int errorOf(JsonObject reply) {
    assertTrue(reply.has("error"), reply::toString);
    return reply.getAsJsonObject("error").get("code").getAsInt();
  }
}
