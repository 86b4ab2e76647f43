package dev.thrush.lsp.features;

import dev.thrush.ide.navigate.CallHierarchy;
import dev.thrush.lsp.Ranges;
import dev.thrush.lsp.Request;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;
import java.util.List;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** The call hierarchy. An item is found again by the place of its name. */
final class CallHierarchyRequests {
  private CallHierarchyRequests() {}

  static @Nullable List<CallHierarchyItem> prepare(
      Request request, CallHierarchyPrepareParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    CallHierarchy.Callable callable =
        CallHierarchy.at(exchange.document(), exchange.offset(parameters.getPosition()));
    return callable == null ? null : List.of(item(request, callable));
  }

  static List<CallHierarchyIncomingCall> incoming(
      Request request, CallHierarchyIncomingCallsParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getItem().getUri());
    int offset = exchange.offset(parameters.getItem().getSelectionRange().getStart());
    return CallHierarchy.incoming(exchange.document(), offset).stream()
        .map(calls ->
            new CallHierarchyIncomingCall(
                item(request, calls.other()), ranges(calls.other().place().text(), calls.sites())))
        .toList();
  }

  static List<CallHierarchyOutgoingCall> outgoing(
      Request request, CallHierarchyOutgoingCallsParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getItem().getUri());
    int offset = exchange.offset(parameters.getItem().getSelectionRange().getStart());
    return CallHierarchy.outgoing(exchange.document(), offset).stream()
        .map(calls ->
            new CallHierarchyOutgoingCall(
                item(request, calls.other()), ranges(exchange.document().text(), calls.sites())))
        .toList();
  }

  private static CallHierarchyItem item(Request request, CallHierarchy.Callable callable) {
    Location name = Exchange.location(request, callable.place());
    Range extent = Ranges.range(callable.place().text(), callable.extent());
    var item =
        new CallHierarchyItem(
            callable.name(), SymbolKind.Function, name.getUri(), extent, name.getRange());
    item.setDetail(callable.module());
    return item;
  }

  private static List<Range> ranges(SourceText text, List<TextRange> sites) {
    return sites.stream().map(site -> Ranges.range(text, site)).toList();
  }
}
