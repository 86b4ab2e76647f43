package dev.thrush.ide;

import dev.thrush.library.InterfaceFile;
import dev.thrush.scope.ImportedModule;
import dev.thrush.scope.Occurrence;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ListedItem;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import org.jspecify.annotations.Nullable;

/** The name or module that a cursor is on, in a source file or in a library's interface file. */
public sealed interface Target {
  TextRange range();

  record Named(Name name, TextRange range) implements Target {}

  record ModuleName(ModuleId module, TextRange range) implements Target {}

  static @Nullable Target at(Document document, int offset) {
    InterfaceFile listing = document.view().libraries().interfaceFileAt(document.view().path());
    if (listing != null) {
      InterfaceFile.Mention mention = listing.mentionAt(offset);
      return mention == null ? null : new Named(mention.name(), mention.range());
    }
    Occurrence occurrence = document.occurrenceAt(offset);
    if (occurrence != null) {
      return new Named(occurrence.name(), document.range(occurrence.identifier()));
    }
    return document.parsed().declarationAt(offset) == null ? moduleAt(document, offset) : null;
  }

  private static @Nullable Target moduleAt(Document document, int offset) {
    NodePath path = document.pathTo(offset);
    Identifier written = path.innermost(Identifier.class);
    if (written == null) {
      return null;
    }
    Node parent = path.parentOf(written);
    TextRange range = document.range(written);
    for (Import from : document.parsed().header().imports()) {
      boolean exported =
          parent instanceof ListedItem.WholeModule
              && ScopeEntry.qualifierOf(from).equals(written.text());
      if ((parent == from || exported)
          && document.view().scope().imported(from) instanceof ImportedModule.Found found) {
        return new ModuleName(found.exports().module(), range);
      }
    }
    boolean own = written.text().equals(document.view().id().name()) && !(parent instanceof Import);
    return own ? new ModuleName(document.view().id(), range) : null;
  }
}
