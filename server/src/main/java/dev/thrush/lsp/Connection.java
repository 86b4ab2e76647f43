package dev.thrush.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.CancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC over two streams. LSP4J's endpoint pairs requests with replies and cancellations; this
 * class feeds it, because LSP4J's own reader leaves some malformed messages with no reply.
 */
final class Connection {
  private static final String CONFIGURATION = "workspace/configuration";

  private final Frames frames;
  private final MessageJsonHandler json;
  private final StreamMessageConsumer output;
  private final RemoteEndpoint remote;

  Connection(InputStream input, OutputStream output, Endpoint local) {
    this.frames = new Frames(input);
    // With no method declared, parameters stay JSON until a handler names their type.
    this.json =
        new MessageJsonHandler(
            Map.of(
                CONFIGURATION,
                JsonRpcMethod.request(CONFIGURATION, List.class, ConfigurationParams.class)));
    this.output = new StreamMessageConsumer(new BufferedOutputStream(output, 1 << 16), json);
    this.remote = new RemoteEndpoint(this.output, local);
    json.setMethodProvider(remote);
    remote.setJsonHandler(json);
  }

  Gson gson() {
    return json.getGson();
  }

  LanguageClient newClient() {
    return ServiceEndpoints.toServiceObject(remote, LanguageClient.class);
  }

  /** Handles the next message, and says whether the input is still open. */
  boolean receive() throws IOException {
    switch (frames.next()) {
      case Frames.Frame.Body body -> handle(body.text());
      case Frames.Frame.TooLarge large -> refuse(large);
      case Frames.Frame.NoLength missing ->
          reject(null, ResponseErrorCode.ParseError, "The message has no Content-Length");
      case Frames.Frame.End end -> {
        return false;
      }
    }
    return true;
  }

  private void handle(String text) {
    Message message;
    try {
      message = json.parseMessage(text);
    } catch (RuntimeException malformed) {
      explain(text);
      return;
    }
    if (message == null) {
      explain(text);
    } else if (isActionable(message)) {
      remote.consume(message);
    }
  }

  /** False for a reply or a cancellation that names no request, on which LSP4J would fail. */
  private static boolean isActionable(Message message) {
    if (message instanceof NotificationMessage notification
        && notification.getParams() instanceof CancelParams cancel) {
      return cancel.getRawId() != null;
    }
    return !(message instanceof ResponseMessage response) || response.getRawId() != null;
  }

  /** Replies to a message that LSP4J cannot read, under its id if it has one. */
  private void explain(String text) {
    JsonElement parsed;
    try {
      parsed = JsonParser.parseString(text);
    } catch (JsonParseException malformed) {
      reject(null, ResponseErrorCode.ParseError, "The message is not valid JSON");
      return;
    }
    if (parsed instanceof JsonObject object
        && !object.has("id")
        && object.get("method") instanceof JsonPrimitive method) {
      System.err.println("thrush: ignored a malformed " + method.getAsString());
      return;
    }
    JsonElement id = parsed instanceof JsonObject object ? object.get("id") : null;
    reject(id, ResponseErrorCode.InvalidRequest, "The message is not a JSON-RPC request");
  }

  private void refuse(Frames.Frame.TooLarge large) {
    String message =
        "A message of %d MB is above Thrush's limit of %d MB"
            .formatted(large.length() >> 20, Frames.LARGEST_BODY >> 20);
    Matcher id = Pattern.compile("\"id\"\\s*:\\s*(\\d+|\"[^\"\\\\]*\")").matcher(large.start());
    if (id.find()) {
      reject(JsonParser.parseString(id.group(1)), ResponseErrorCode.InvalidRequest, message);
    } else {
      remote.notify("window/showMessage", new MessageParams(MessageType.Error, message));
    }
  }

  private void reject(@Nullable JsonElement id, ResponseErrorCode code, String message) {
    var response = new ResponseMessage();
    if (id instanceof JsonPrimitive key) {
      response.setRawId(
          key.isNumber() ? Either.forRight(key.getAsNumber()) : Either.forLeft(key.getAsString()));
    }
    response.setError(new ResponseError(code, message, null));
    output.consume(response);
  }
}
