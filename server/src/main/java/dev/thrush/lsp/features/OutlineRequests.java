package dev.thrush.lsp.features;

import static java.util.Objects.requireNonNull;

import dev.thrush.ide.Document;
import dev.thrush.ide.Place;
import dev.thrush.ide.outline.Folds;
import dev.thrush.ide.outline.Outline;
import dev.thrush.ide.outline.Selections;
import dev.thrush.ide.outline.Symbol;
import dev.thrush.lsp.Request;
import dev.thrush.source.TextRange;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Symbols, folds and selection ranges. */
final class OutlineRequests {
  private OutlineRequests() {}

  static List<?> documentSymbols(Request request, DocumentSymbolParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    List<Symbol> symbols = new Outline(exchange.document()).symbols();
    if (exchange.abilities().nestsSymbols()) {
      return nested(exchange, symbols);
    }
    List<WorkspaceSymbol> flat = new ArrayList<>();
    flatten(exchange, symbols, null, flat);
    return flat;
  }

  static List<WorkspaceSymbol> workspaceSymbols(Request request, WorkspaceSymbolParams parameters) {
    var abilities = new Abilities(request.capabilities());
    return Outline.search(request.snapshot(), parameters.getQuery()).stream()
        .map(hit ->
            new WorkspaceSymbol(
                hit.name(),
                kindOf(abilities, hit.sort()),
                Either.forLeft(Exchange.location(request, hit.place())),
                hit.container()))
        .toList();
  }

  static List<FoldingRange> folds(Request request, FoldingRangeRequestParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    return Folds.of(exchange.document()).stream()
        .limit(Math.max(0, exchange.abilities().foldLimit()))
        .map(OutlineRequests::fold)
        .toList();
  }

  static List<SelectionRange> selections(Request request, SelectionRangeParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    List<SelectionRange> answers = new ArrayList<>();
    for (var position : parameters.getPositions()) {
      SelectionRange selection = null;
      for (TextRange range :
          Selections.at(exchange.document(), exchange.offset(position)).reversed()) {
        selection = new SelectionRange(exchange.range(range), selection);
      }
      answers.add(requireNonNull(selection));
    }
    return answers;
  }

  private static List<DocumentSymbol> nested(Exchange exchange, List<Symbol> symbols) {
    return symbols.stream()
        .map(symbol ->
            new DocumentSymbol(
                symbol.name(),
                kindOf(exchange.abilities(), symbol.sort()),
                exchange.range(symbol.range()),
                exchange.range(symbol.nameRange()),
                symbol.detail(),
                nested(exchange, symbol.children())))
        .toList();
  }

  /** A workspace symbol with a whole location is, on the wire, the older symbol information. */
  private static void flatten(
      Exchange exchange,
      List<Symbol> symbols,
      @Nullable String container,
      List<WorkspaceSymbol> flat) {
    Document document = exchange.document();
    for (Symbol symbol : symbols) {
      Location location =
          exchange.location(new Place(document.view().path(), document.text(), symbol.range()));
      flat.add(
          new WorkspaceSymbol(
              symbol.name(),
              kindOf(exchange.abilities(), symbol.sort()),
              Either.forLeft(location),
              container));
      flatten(exchange, symbol.children(), symbol.name(), flat);
    }
  }

  private static FoldingRange fold(Folds.Fold fold) {
    var range = new FoldingRange(fold.firstLine(), fold.lastLine());
    range.setKind(
        switch (fold.sort()) {
          case CODE -> null;
          case IMPORTS -> FoldingRangeKind.Imports;
          case COMMENT -> FoldingRangeKind.Comment;
        });
    return range;
  }

  private static SymbolKind kindOf(Abilities abilities, Symbol.Sort sort) {
    SymbolKind kind =
        switch (sort) {
          case FUNCTION -> SymbolKind.Function;
          case VALUE -> SymbolKind.Constant;
          case DATA_TYPE -> SymbolKind.Struct;
          case SYNONYM -> SymbolKind.TypeParameter;
          case CLASS -> SymbolKind.Interface;
          case INSTANCE -> SymbolKind.Object;
          case METHOD -> SymbolKind.Method;
          case CONSTRUCTOR -> SymbolKind.Constructor;
          case FIELD -> SymbolKind.Field;
        };
    return abilities.knowsSymbolKind(kind) ? kind : SymbolKind.Class;
  }
}
