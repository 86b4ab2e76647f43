package dev.thrush.lsp.features;

import dev.thrush.ide.annotate.CallHelp;
import dev.thrush.ide.hover.Haddock;
import dev.thrush.ide.hover.HoverText;
import dev.thrush.ide.hover.Hovers;
import dev.thrush.lsp.Request;
import dev.thrush.source.TextRange;
import java.util.List;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** Hover, signature help and the type of a selection. */
final class HoverRequests {
  private HoverRequests() {}

  /** The parameters of {@code thrush/typeOfRange}. */
  record RangeParams(TextDocumentIdentifier textDocument, Range range) {}

  /** The answer to {@code thrush/typeOfRange}. */
  record RangeType(Range range, String type) {}

  static @Nullable Hover hover(Request request, HoverParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    HoverText text = new Hovers(exchange.document()).at(exchange.offset(parameters.getPosition()));
    if (text == null) {
      return null;
    }
    MarkupContent content =
        exchange.abilities().hoversInMarkdown()
            ? new MarkupContent(MarkupKind.MARKDOWN, text.markdown())
            : new MarkupContent(MarkupKind.PLAINTEXT, text.plainText());
    return new Hover(content, exchange.range(text.range()));
  }

  static @Nullable RangeType typeOfRange(Request request, RangeParams parameters) {
    if (parameters.textDocument() == null || parameters.range() == null) {
      throw Request.refusal("thrush/typeOfRange needs a `textDocument` and a `range`");
    }
    Exchange exchange = Exchange.of(request, parameters.textDocument());
    Hovers.TypedRange typed =
        new Hovers(exchange.document()).typeOf(exchange.textRange(parameters.range()));
    return typed == null ? null : new RangeType(exchange.range(typed.range()), typed.type());
  }

  static @Nullable SignatureHelp signatureHelp(Request request, SignatureHelpParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    CallHelp help = CallHelp.at(exchange.document(), exchange.offset(parameters.getPosition()));
    if (help == null) {
      return null;
    }
    var signature = new SignatureInformation(help.label());
    signature.setParameters(
        help.parameters().stream().map(range -> parameter(exchange, help.label(), range)).toList());
    String comment = help.documentation();
    if (comment != null && exchange.abilities().documentsSignaturesInMarkdown()) {
      signature.setDocumentation(
          new MarkupContent(MarkupKind.MARKDOWN, Haddock.toMarkdown(comment)));
    } else if (comment != null) {
      signature.setDocumentation(comment.strip());
    }
    return new SignatureHelp(List.of(signature), 0, help.active());
  }

  private static ParameterInformation parameter(Exchange exchange, String label, TextRange range) {
    var parameter = new ParameterInformation(label.substring(range.start(), range.end()));
    if (exchange.abilities().takesParameterOffsets()) {
      parameter.setLabel(org.eclipse.lsp4j.jsonrpc.messages.Tuple.two(range.start(), range.end()));
    }
    return parameter;
  }
}
