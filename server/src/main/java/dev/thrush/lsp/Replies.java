package dev.thrush.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import dev.thrush.analysis.Faults;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/** Decodes parameters, and makes the protocol's errors. */
final class Replies {
  private Replies() {}

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  static <P> P decode(Gson gson, @Nullable Object parameters, Class<P> type) {
    if (!(parameters instanceof JsonElement json) || !json.isJsonObject()) {
      throw error(ResponseErrorCode.InvalidParams, "The parameters must be an object");
    }
    try {
      return gson.fromJson(json, type);
    } catch (JsonParseException | IllegalArgumentException | IllegalStateException malformed) {
      throw error(ResponseErrorCode.InvalidParams, "Bad parameters: " + malformed.getMessage());
    }
  }

  /**
   * The error for a handler that failed. Parameters are validated only now, by reflection, so that
   * well-formed requests never pay for it.
   */
  static ResponseErrorException blame(String method, Object parameters, Throwable failure) {
    if (!new ReflectiveMessageValidator().isValid(parameters)) {
      return error(ResponseErrorCode.InvalidParams, "A required parameter is missing");
    }
    Faults.log("answering " + method, failure);
    return error(ResponseErrorCode.InternalError, "Thrush failed on " + method + ": " + failure);
  }
}
