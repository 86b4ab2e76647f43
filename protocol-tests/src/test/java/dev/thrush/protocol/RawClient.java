package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Speaks to the server in bytes, so that it can break rules that LSP4J's client keeps. */
public final class RawClient implements AutoCloseable {
  private static final String HEADER = "Content-Length: ";

  private final ServerProcess server;
  private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
  private int lastId;

  public RawClient(ServerProcess server) {
    this.server = server;
    Thread.ofPlatform().daemon().start(this::read);
  }

  public ServerProcess server() {
    return server;
  }

  public void write(byte[] bytes) throws IOException {
    server.process().getOutputStream().write(bytes);
    server.process().getOutputStream().flush();
  }

  public void send(String body) throws IOException {
    int length = body.getBytes(StandardCharsets.UTF_8).length;
    write((HEADER + length + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
  }

  public void notify(String method, String parameters) throws IOException {
    send("{\"jsonrpc\":\"2.0\",\"method\":\"" + method + "\",\"params\":" + parameters + "}");
  }

  /** Sends a request, and gives its id. */
  public int ask(String method, String parameters) throws IOException {
    lastId++;
    send(
        "{\"jsonrpc\":\"2.0\",\"id\":%d,\"method\":\"%s\",\"params\":%s}"
            .formatted(lastId, method, parameters));
    return lastId;
  }

  /** Sends a request and gives the next message, which must be its reply. */
  public JsonObject request(String method, String parameters)
      throws IOException, InterruptedException {
    int id = ask(method, parameters);
    JsonObject reply = next();
    assertEquals(String.valueOf(id), String.valueOf(reply.get("id")), reply::toString);
    return reply;
  }

  public JsonObject next() throws InterruptedException {
    JsonObject message = inbox.poll(ServerProcess.PATIENCE.toSeconds(), TimeUnit.SECONDS);
    assertNotNull(message, "no message came");
    return message;
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  /** Queues each message, and anything that is not one as an object with no id. */
  private void read() {
    var input = new BufferedInputStream(server.process().getInputStream());
    try {
      while (true) {
        var header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
          int next = input.read();
          if (next < 0) {
            throw new IOException("the output ended after `" + header + "`");
          }
          header.append((char) next);
        }
        int length = Integer.parseInt(header.toString().replace(HEADER, "").strip());
        String body = new String(input.readNBytes(length), StandardCharsets.UTF_8);
        inbox.add(JsonParser.parseString(body).getAsJsonObject());
      }
    } catch (IOException | RuntimeException broken) {
      var end = new JsonObject();
      end.addProperty("broken", broken.toString());
      inbox.add(end);
    }
  }
}
