package dev.thrush.lsp.features;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.gson.JsonPrimitive;
import dev.thrush.ide.Document;
import dev.thrush.lsp.Request;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;

/** Formatting of a whole document. */
final class FormatRequests {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  private FormatRequests() {}

  static List<org.eclipse.lsp4j.TextEdit> format(
      Request request, DocumentFormattingParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    Document document = exchange.document();
    if (document.parsed().options().literate()) {
      throw Request.refusal("Neither fourmolu nor ormolu formats literate Haskell");
    }
    String setting =
        request.settings().get("formatter") instanceof JsonPrimitive value
            ? value.getAsString()
            : "auto";
    String original = document.text().text();
    int mark = original.startsWith("\uFEFF") ? 1 : 0;
    String formatted;
    try {
      Path program = Formatter.locate(setting, requireNonNullElse(System.getenv("PATH"), ""));
      formatted =
          new Formatter(program, TIME_LIMIT)
              .format(document.view().path(), withLineEnds(original.substring(mark), "\n"));
    } catch (Formatter.Failure failure) {
      throw Request.refusal(String.valueOf(failure.getMessage()));
    }
    String wanted =
        original.substring(0, mark) + withLineEnds(formatted, document.text().lineTerminator());
    return wanted.equals(original)
        ? List.of()
        : List.of(exchange.edit(difference(document.text(), SourceText.of(wanted))));
  }

  /** One edit over the lines that differ, so that cursors and folds elsewhere stay put. */
  private static TextEdit difference(SourceText old, SourceText wanted) {
    int common = Strings.commonPrefix(old.text(), wanted.text()).length();
    int start = old.lineStart(old.lineOf(common));
    int suffix =
        Strings.commonSuffix(old.text().substring(start), wanted.text().substring(start)).length();
    int end = Math.max(old.length() - suffix, old.lineEnd(old.lineOf(old.length() - suffix)));
    if (end > start && old.text().startsWith("\r\n", end - 1)) {
      end++;
    }
    return new TextEdit(
        new TextRange(start, end),
        wanted.text().substring(start, wanted.length() - (old.length() - end)));
  }

  private static String withLineEnds(String text, String terminator) {
    return text.replace("\r\n", "\n").replace('\r', '\n').replace("\n", terminator);
  }
}
