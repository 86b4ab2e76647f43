package dev.thrush.lsp.features;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import dev.thrush.ide.Document;
import dev.thrush.lsp.Request;
import dev.thrush.source.TextEdit;
import java.util.List;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.jspecify.annotations.Nullable;

/** The command behind a lens, and behind a fix for a client that takes only commands. */
final class EditCommand {
  static final String NAME = "thrush.applyEdit";

  private EditCommand() {}

  /** The digest of the text tells whether the edits still fit it when the command runs. */
  private record Argument(@Nullable String uri, int digest, @Nullable List<TextEdit> edits) {}

  /** For a client that cannot be asked to edit, the command only has a title. */
  static Command of(Exchange exchange, String title, List<TextEdit> edits) {
    if (!exchange.abilities().appliesEdits()) {
      return new Command(title, "");
    }
    Document document = exchange.document();
    String uri = exchange.request().uriOf(document.view().path());
    return new Command(
        title, NAME, List.of(new Argument(uri, document.text().text().hashCode(), edits)));
  }

  static @Nullable Object execute(Request request, ExecuteCommandParams parameters) {
    Argument argument = NAME.equals(parameters.getCommand()) ? argumentOf(parameters) : null;
    if (argument == null || argument.uri() == null || argument.edits() == null) {
      throw Request.refusal(
          "`" + parameters.getCommand() + "` with these arguments is no command of Thrush's");
    }
    Exchange exchange = Exchange.of(request, argument.uri());
    if (exchange.document().text().text().hashCode() != argument.digest()) {
      throw Request.refusal("The file has changed since this edit was offered");
    }
    var unused =
        request
            .client()
            .applyEdit(new ApplyWorkspaceEditParams(exchange.workspaceEdit(argument.edits())));
    return null;
  }

  private static @Nullable Argument argumentOf(ExecuteCommandParams parameters) {
    List<Object> arguments = parameters.getArguments();
    if (arguments == null
        || arguments.size() != 1
        || !(arguments.getFirst() instanceof JsonElement json)) {
      return null;
    }
    try {
      return new Gson().fromJson(json, Argument.class);
    } catch (JsonParseException malformed) {
      throw Request.refusal("Bad argument for " + NAME + ": " + malformed.getMessage());
    }
  }
}
