package dev.thrush.lsp.features;

import com.google.common.base.Strings;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import dev.thrush.analysis.ModuleView;
import dev.thrush.ide.Document;
import dev.thrush.ide.Documentation;
import dev.thrush.ide.complete.Completions;
import dev.thrush.ide.complete.Offer;
import dev.thrush.ide.hover.Haddock;
import dev.thrush.lsp.Request;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemLabelDetails;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completion. Documentation is left for the client to resolve, one item at a time. */
final class CompletionRequests {
  private static final int DATA_PARTS = 5;

  private CompletionRequests() {}

  static CompletionList complete(Request request, CompletionParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    Completions completions =
        Completions.at(exchange.document(), exchange.offset(parameters.getPosition()));
    Range range = exchange.range(completions.range());
    List<CompletionItem> items = new ArrayList<>();
    for (Offer offer : completions.offers()) {
      CompletionItem item = item(exchange, offer);
      item.setSortText(Strings.padStart(Integer.toString(items.size()), 4, '0'));
      item.setTextEdit(Either.forLeft(new org.eclipse.lsp4j.TextEdit(range, offer.label())));
      Name name = offer.name();
      if (name != null) {
        item.setData(
            List.of(
                parameters.getTextDocument().getUri(),
                name.module().unit(),
                name.module().name(),
                name.namespace().name(),
                name.text()));
      }
      items.add(item);
    }
    return new CompletionList(completions.incomplete(), items);
  }

  static CompletionItem resolve(Request request, CompletionItem item) {
    if (!(item.getData() instanceof JsonArray data)
        || data.size() != DATA_PARTS
        || !data.asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
      return item;
    }
    List<String> parts = data.asList().stream().map(JsonElement::getAsString).toList();
    ModuleView view = request.snapshot().view(request.fileOf(parts.getFirst()));
    Namespace namespace =
        com.google.common.base.Enums.getIfPresent(Namespace.class, parts.get(3)).orNull();
    if (view == null || namespace == null) {
      return item;
    }
    Name name = Name.global(new ModuleId(parts.get(1), parts.get(2)), namespace, parts.get(4));
    String comment = Documentation.of(new Document(view), name);
    if (comment != null && new Abilities(request.capabilities()).documentsCompletionsInMarkdown()) {
      item.setDocumentation(new MarkupContent(MarkupKind.MARKDOWN, Haddock.toMarkdown(comment)));
    } else if (comment != null) {
      item.setDocumentation(comment.strip());
    }
    return item;
  }

  private static CompletionItem item(Exchange exchange, Offer offer) {
    var item = new CompletionItem(offer.label());
    CompletionItemKind kind = kindOf(offer.sort());
    item.setKind(
        exchange.abilities().knowsCompletionKind(kind) ? kind : CompletionItemKind.Variable);
    item.setDetail(offer.detail().isEmpty() ? null : offer.detail());
    Offer.Importing importing = offer.importing();
    if (importing == null) {
      return item;
    }
    item.setAdditionalTextEdits(List.of(exchange.edit(importing.edit())));
    if (exchange.abilities().showsLabelDetails()) {
      var details = new CompletionItemLabelDetails();
      details.setDescription("import " + importing.module());
      item.setLabelDetails(details);
    } else {
      item.setDetail(offer.detail() + "  (import " + importing.module() + ")");
    }
    return item;
  }

  private static CompletionItemKind kindOf(Offer.Sort sort) {
    return switch (sort) {
      case VARIABLE -> CompletionItemKind.Variable;
      case FUNCTION -> CompletionItemKind.Function;
      case METHOD -> CompletionItemKind.Method;
      case FIELD -> CompletionItemKind.Field;
      case CONSTRUCTOR -> CompletionItemKind.Constructor;
      case TYPE -> CompletionItemKind.Class;
      case CLASS -> CompletionItemKind.Interface;
      case TYPE_VARIABLE -> CompletionItemKind.TypeParameter;
      case MODULE -> CompletionItemKind.Module;
      case KEYWORD -> CompletionItemKind.Keyword;
      case OPTION -> CompletionItemKind.Value;
    };
  }
}
