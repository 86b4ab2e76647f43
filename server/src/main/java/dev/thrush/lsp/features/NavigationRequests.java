package dev.thrush.lsp.features;

import dev.thrush.ide.Place;
import dev.thrush.ide.Target;
import dev.thrush.ide.navigate.Definition;
import dev.thrush.ide.navigate.Implementations;
import dev.thrush.ide.navigate.References;
import dev.thrush.ide.navigate.Rename;
import dev.thrush.lsp.Request;
import dev.thrush.scope.Occurrence;
import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TypeDefinitionParams;

/** Definitions, implementations, references, highlights and renaming. */
final class NavigationRequests {
  private NavigationRequests() {}

  static List<Location> definition(Request request, DefinitionParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    Place place = new Definition(exchange.document()).at(exchange.offset(parameters.getPosition()));
    return place == null ? List.of() : List.of(exchange.location(place));
  }

  static List<Location> typeDefinition(Request request, TypeDefinitionParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    return new Definition(exchange.document())
        .typesAt(exchange.offset(parameters.getPosition())).stream()
            .map(exchange::location)
            .toList();
  }

  static List<Location> implementation(Request request, ImplementationParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    return Implementations.at(exchange.document(), exchange.offset(parameters.getPosition()))
        .stream()
        .map(exchange::location)
        .toList();
  }

  static List<Location> references(Request request, ReferenceParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    if (!(Target.at(exchange.document(), exchange.offset(parameters.getPosition()))
        instanceof Target.Named target)) {
      return List.of();
    }
    boolean withBinder =
        parameters.getContext() == null || parameters.getContext().isIncludeDeclaration();
    return References.everywhere(exchange.document(), target.name()).stream()
        .filter(reference -> withBinder || !reference.binds())
        .map(reference -> exchange.location(reference.place()))
        .toList();
  }

  static List<DocumentHighlight> highlights(Request request, DocumentHighlightParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    Occurrence occurrence =
        exchange.document().occurrenceAt(exchange.offset(parameters.getPosition()));
    if (occurrence == null) {
      return List.of();
    }
    return References.within(exchange.document(), occurrence.name()).stream()
        .map(reference ->
            new DocumentHighlight(
                exchange.range(reference.range()),
                reference.binds() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
        .toList();
  }

  static Object prepareRename(Request request, PrepareRenameParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    return translate(
        exchange, Rename.prepare(exchange.document(), exchange.offset(parameters.getPosition())));
  }

  static Object rename(Request request, RenameParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    return translate(
        exchange,
        Rename.apply(
            exchange.document(),
            exchange.offset(parameters.getPosition()),
            parameters.getNewName()));
  }

  private static Object translate(Exchange exchange, Rename.Outcome outcome) {
    return switch (outcome) {
      case Rename.Refused refused -> throw Request.refusal(refused.reason());
      case Rename.Renamable renamable -> exchange.range(renamable.range());
      case Rename.Edits edits -> exchange.workspaceEdit(edits.files());
    };
  }
}
