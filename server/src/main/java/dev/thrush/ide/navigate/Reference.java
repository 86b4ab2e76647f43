package dev.thrush.ide.navigate;

import dev.thrush.ide.Document;
import dev.thrush.ide.Place;
import dev.thrush.scope.Occurrence;
import dev.thrush.source.TextRange;

/** An occurrence of a name in some module of the workspace. */
public record Reference(Document document, Occurrence occurrence) {
  /** The name without its qualifier, or the dots of a record wildcard. */
  public TextRange range() {
    TextRange whole = document.range(occurrence.identifier());
    return occurrence.identifier().isQualified()
        ? new TextRange(whole.end() - occurrence.identifier().text().length(), whole.end())
        : whole;
  }

  public Place place() {
    return new Place(document.view().path(), document.text(), range());
  }

  public boolean binds() {
    return occurrence.role() == Occurrence.Role.BINDER
        || occurrence.identifier().span().equals(occurrence.name().binder());
  }
}
