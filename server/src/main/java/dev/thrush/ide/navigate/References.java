package dev.thrush.ide.navigate;

import dev.thrush.analysis.ModuleView;
import dev.thrush.analysis.Snapshot;
import dev.thrush.ide.Document;
import dev.thrush.ide.NodePath;
import dev.thrush.scope.Occurrence;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the occurrences of a name in one module or in the whole workspace. */
public final class References {
  private References() {}

  /** Every occurrence, file by file in source order, those of the asking module first. */
  public static List<Reference> everywhere(Document from, Name name) {
    List<Reference> found = new ArrayList<>(within(from, name));
    if (!name.isLocal()) {
      otherModules(from, name.text()).forEach(other -> found.addAll(within(other, name)));
    }
    return found;
  }

  public static List<Reference> within(Document document, Name name) {
    List<Reference> found = new ArrayList<>();
    Span binder = name.binder();
    Declaration owner = binder == null ? null : document.ownerOf(binder);
    // A top-level signature's variables scope over its binding, which is another declaration.
    boolean inSignature =
        owner instanceof Declaration.Signature || owner instanceof Declaration.PatternSignature;
    if (binder != null && !inSignature) {
      add(document, document.occurrencesAround(document.range(binder).start()), name, found);
    } else {
      add(document, document.view().scope().occurrences(), name, found);
      boolean isField =
          document.parsed().language().has(Extension.OVERLOADED_RECORD_DOT)
              && document.entity(name) instanceof Entity.Field;
      for (Declaration declaration : document.parsed().declarations()) {
        add(
            document,
            isField
                ? document.occurrencesIn(declaration)
                : document.view().resolved(declaration).occurrences(),
            name,
            found);
      }
    }
    found.sort(Comparator.comparingInt(reference -> reference.range().start()));
    return found;
  }

  /** The other modules whose text has a spelling, or a record wildcard that could stand for it. */
  public static List<Document> otherModules(Document from, String spelling) {
    Snapshot snapshot = from.view().snapshot();
    List<Document> found = new ArrayList<>();
    for (Path file : snapshot.files()) {
      snapshot.checkCancelled();
      ModuleView view = file.equals(from.view().path()) ? null : snapshot.view(file);
      if (view != null
          && (view.parsed().text().text().contains(spelling)
              || view.parsed().language().has(Extension.RECORD_WILD_CARDS))) {
        found.add(new Document(view));
      }
    }
    return found;
  }

  private static void add(
      Document document, List<Occurrence> occurrences, Name name, List<Reference> found) {
    for (Occurrence occurrence : occurrences) {
      if (occurrence.name().equals(name)) {
        found.add(new Reference(document, occurrence));
      } else if (standsForField(document, occurrence, name)) {
        var label = new Occurrence(occurrence.identifier(), name, Occurrence.Role.LABEL);
        found.add(new Reference(document, label));
      }
    }
  }

  private static boolean standsForField(Document document, Occurrence variable, Name field) {
    if (variable.role() != Occurrence.Role.IMPLIED
        || !variable.name().text().equals(field.text())) {
      return false;
    }
    NodePath path = document.pathTo(document.range(variable.identifier()));
    Node record = path.nodes().isEmpty() ? null : path.nodes().getFirst();
    Declaration owner = document.ownerOf(variable.identifier());
    return owner != null
        && (record instanceof Pattern.RecordOf || record instanceof Expression.RecordConstruction)
        && document.view().resolved(owner).wildcardFields(record).stream()
            .anyMatch(filled -> filled.field().equals(field));
  }
}
