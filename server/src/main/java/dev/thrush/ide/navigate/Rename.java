package dev.thrush.ide.navigate;

import static java.util.Objects.requireNonNull;

import dev.thrush.analysis.Finding;
import dev.thrush.analysis.Snapshot;
import dev.thrush.ide.Alignment;
import dev.thrush.ide.Document;
import dev.thrush.ide.NameText;
import dev.thrush.ide.Place;
import dev.thrush.report.Diagnostic;
import dev.thrush.scope.Occurrence;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.ParseOptions;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Renames across the workspace. The edits are tried on a fork of the snapshot, and are refused
 * unless exactly the renamed occurrences then refer to the new name and no name clashes.
 */
public final class Rename {
  private final Document document;
  private final Name name;
  private final String newName;

  /** What a request comes to. */
  public sealed interface Outcome {}

  /** The name can be renamed; this is where it stands. */
  public record Renamable(TextRange range) implements Outcome {}

  /** The edits of each file, in source order. */
  public record Edits(Map<Document, List<TextEdit>> files) implements Outcome {}

  public record Refused(String reason) implements Outcome {}

  /** An edit, and where the new name starts in its replacement. */
  private record Change(Reference reference, TextEdit edit, int nameOffset) {}

  private Rename(Document document, Name name, String newName) {
    this.document = document;
    this.name = name;
    this.newName = newName;
  }

  public static Outcome prepare(Document document, int offset) {
    Occurrence occurrence = document.occurrenceAt(offset);
    if (occurrence == null || isWildcard(new Reference(document, occurrence))) {
      return new Refused("There is no variable, constructor or type to rename here");
    }
    Name name = occurrence.name();
    Document definer = document.definerOf(name);
    if (definer == null
        || document.view().libraries().interfaceFileAt(definer.view().path()) != null) {
      return new Refused("`" + name.text() + "` belongs to a library, so it cannot be renamed");
    }
    return new Renamable(new Reference(document, occurrence).range());
  }

  public static Outcome apply(Document document, int offset, String newName) {
    Outcome prepared = prepare(document, offset);
    Occurrence occurrence = document.occurrenceAt(offset);
    if (occurrence == null || prepared instanceof Refused) {
      return prepared;
    }
    return new Rename(document, occurrence.name(), newName.strip()).run();
  }

  private Outcome run() {
    if (newName.equals(name.text())) {
      return new Edits(Map.of());
    }
    TokenKind kind = kindOf(name.text());
    if (kind != kindOf(newName)) {
      return new Refused(
          "`" + newName + "` cannot replace `" + name.text() + "`: it must be " + describe(kind));
    }
    Map<Document, List<Change>> changes = new LinkedHashMap<>();
    for (Reference reference : References.everywhere(document, name)) {
      changes
          .computeIfAbsent(reference.document(), key -> new ArrayList<>())
          .add(change(reference));
    }
    Map<Document, List<TextEdit>> files = new LinkedHashMap<>();
    Snapshot after = document.view().snapshot();
    for (Map.Entry<Document, List<Change>> file : changes.entrySet()) {
      List<TextEdit> edits =
          Alignment.kept(file.getKey(), file.getValue().stream().map(Change::edit).toList());
      files.put(file.getKey(), edits);
      after = after.withEdits(file.getKey().view().path(), edits);
    }
    String problem = clash(after);
    if (problem == null) {
      problem = capture(after, changes, files);
    }
    return problem == null
        ? new Edits(files)
        : new Refused("Renaming `" + name.text() + "` to `" + newName + "` would " + problem);
  }

  /** A pun or a wildcard ties a field to a variable of the same spelling, so it is written out. */
  private Change change(Reference reference) {
    TextRange range = reference.range();
    String old = name.prefixForm();
    boolean isField = reference.occurrence().role() == Occurrence.Role.LABEL;
    if (isWildcard(reference)) {
      String binding = isField ? newName + " = " + old : old + " = " + newName;
      return new Change(
          reference,
          TextEdit.insertion(range.start(), binding + ", "),
          isField ? 0 : old.length() + 3);
    }
    FieldBinding<?> binding = reference.document().pathTo(range).innermost(FieldBinding.class);
    if (binding == null || binding.value() != null) {
      return new Change(reference, new TextEdit(range, newName), 0);
    }
    return isField
        ? new Change(reference, new TextEdit(range, newName + " = " + old), 0)
        : new Change(reference, new TextEdit(range, old + " = " + newName), old.length() + 3);
  }

  private @Nullable String clash(Snapshot after) {
    List<Document> affected = new ArrayList<>(List.of(document));
    if (!name.isLocal()) {
      Set<Path> seen = new HashSet<>();
      for (String spelling : List.of(name.text(), newName)) {
        References.otherModules(document, spelling).stream()
            .filter(other -> seen.add(other.view().path()))
            .forEach(affected::add);
      }
    }
    for (Document before : affected) {
      List<Diagnostic> known = errorsOf(before);
      Document edited = in(after, before);
      List<Diagnostic> errors = errorsOf(edited);
      if (errors.size() > known.size()) {
        Diagnostic error =
            errors.stream()
                .filter(found -> found.message().contains(newName))
                .findFirst()
                .orElse(errors.getLast());
        return "cause an error at "
            + where(edited, edited.range(error.span()))
            + ": "
            + error.message();
      }
    }
    return null;
  }

  private @Nullable String capture(
      Snapshot after, Map<Document, List<Change>> changes, Map<Document, List<TextEdit>> files) {
    Name renamed = null;
    Set<Place> expected = new LinkedHashSet<>();
    for (Map.Entry<Document, List<Change>> file : changes.entrySet()) {
      Document edited = in(after, file.getKey());
      Map<TextEdit, Integer> starts = startsAfter(requireNonNull(files.get(file.getKey())));
      for (Change change : file.getValue()) {
        int start = requireNonNull(starts.get(change.edit())) + change.nameOffset();
        expected.add(
            new Place(
                edited.view().path(),
                edited.text(),
                new TextRange(start, start + newName.length())));
        Occurrence occurrence = change.reference().binds() ? edited.occurrenceAt(start) : null;
        renamed = occurrence == null ? renamed : occurrence.name();
      }
    }
    if (renamed == null) {
      return "lose its definition";
    }
    Set<String> missing = new LinkedHashSet<>();
    expected.forEach(place -> missing.add(key(place)));
    for (Reference reference : References.everywhere(in(after, document), renamed)) {
      if (!missing.remove(key(reference.place()))) {
        return "capture the `" + newName + "` at " + where(reference.document(), reference.range());
      }
    }
    for (Place place : expected) {
      if (missing.contains(key(place))) {
        return "leave its use at " + where(place) + " hidden by another `" + newName + "`";
      }
    }
    return null;
  }

  /** Where each replacement starts once all the edits are made. */
  private static Map<TextEdit, Integer> startsAfter(List<TextEdit> edits) {
    Map<TextEdit, Integer> starts = new HashMap<>();
    int shift = 0;
    for (TextEdit edit : edits) {
      starts.put(edit, edit.range().start() + shift);
      shift += edit.shift();
    }
    return starts;
  }

  private @Nullable TokenKind kindOf(String text) {
    var parsed =
        ParsedModule.parse(
            SourceText.of("(" + text + " )"),
            ParseOptions.of(document.parsed().language().without(Extension.CPP)));
    List<Token> tokens = parsed.tokens(new TextRange(0, parsed.text().length()));
    boolean qualified = NameText.isCapitalised(text) && text.contains(".");
    return tokens.size() == 3 && tokens.get(1).text().equals(text) && !qualified
        ? tokens.get(1).kind()
        : null;
  }

  private static String describe(@Nullable TokenKind kind) {
    if (kind == TokenKind.VARIABLE) {
      return "a name that starts with a lower-case letter and is no keyword";
    }
    if (kind == TokenKind.CONSTRUCTOR) {
      return "a name that starts with a capital letter";
    }
    return kind == TokenKind.CONSTRUCTOR_OPERATOR
        ? "an operator that starts with a colon"
        : "an operator that does not start with a colon";
  }

  private static boolean isWildcard(Reference reference) {
    return reference.document().source(reference.occurrence().identifier()).equals("..");
  }

  /** Type variables and fields after a dot are also matched by the checker, so it is asked too. */
  private List<Diagnostic> errorsOf(Document module) {
    boolean needsTypes =
        name.namespace() == Namespace.TYPE_VARIABLE
            || module.parsed().language().has(Extension.OVERLOADED_RECORD_DOT);
    Stream<Diagnostic> all =
        needsTypes
            ? module.view().diagnostics().stream().map(Finding::diagnostic)
            : module.view().names().diagnostics().stream();
    return all.filter(Diagnostic::isError).toList();
  }

  private static Document in(Snapshot snapshot, Document document) {
    return new Document(requireNonNull(snapshot.view(document.view().path())));
  }

  private static String key(Place place) {
    return place.file() + ":" + place.range().start();
  }

  private static String where(Document document, TextRange range) {
    return where(new Place(document.view().path(), document.text(), range));
  }

  private static String where(Place place) {
    return place.file().getFileName() + ":" + (place.text().lineOf(place.range().start()) + 1);
  }
}
