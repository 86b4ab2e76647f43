package dev.thrush.scope;

import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.MissingExtension;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds and explains a second top-level definition of a name. */
final class Redefinitions {
  private final List<Declaration> declarations;
  private final Map<Name, TopLevel.Placed> placed;
  private final boolean duplicateFields;
  private final boolean selectors;
  private final Map<String, TopLevel.Placed> fields = new HashMap<>();

  Redefinitions(ParsedModule parsed, Map<Name, TopLevel.Placed> placed) {
    this.declarations = parsed.declarations();
    this.placed = placed;
    this.duplicateFields = parsed.language().has(Extension.DUPLICATE_RECORD_FIELDS);
    this.selectors = parsed.language().has(Extension.FIELD_SELECTORS);
  }

  /** The earlier definition that a new one clashes with, if any. */
  TopLevel.@Nullable Placed rivalOf(TopLevel.Placed entry) {
    Name name = entry.definition().name();
    TopLevel.Placed same = placed.get(name);
    if (same != null || name.namespace() != Namespace.VARIABLE) {
      return same;
    }
    if (name.owner().isEmpty()) {
      return selectors && !fields.isEmpty() ? fields.get(name.text()) : null;
    }
    TopLevel.Placed field = fields.putIfAbsent(name.text(), entry);
    if (field != null && !duplicateFields) {
      return field;
    }
    return selectors
        ? placed.get(Name.global(name.module(), Namespace.VARIABLE, name.text()))
        : null;
  }

  Diagnostic describe(TopLevel.Placed first, TopLevel.Placed second) {
    Identifier earlier = first.definition().binder();
    Identifier binder = second.definition().binder();
    List<Declaration> between =
        declarations.subList(
            Math.min(first.declaration(), second.declaration()),
            Math.max(first.declaration(), second.declaration()) + 1);
    Diagnostic split = ofFunction(ScopeCode.MULTIPLE_DECLARATIONS, earlier, binder, between);
    if (split != null) {
      return split;
    }
    Export.Sort sort = second.definition().sort();
    Export.Sort earlierSort = first.definition().sort();
    Name parent = first.definition().parent();
    String message =
        parent == null
            ? Words.code(binder) + " is already defined as a " + Words.noun(earlierSort)
            : "%s is already a %s of %s"
                .formatted(Words.code(binder), Words.noun(earlierSort), Words.code(parent.text()));
    Diagnostic diagnostic =
        Diagnostic.of(ScopeCode.MULTIPLE_DECLARATIONS, binder.span(), message)
            .withRelated(earlier.span(), "first defined here")
            .withDetail(
                new ScopeDetail.Duplicate(earlier, binder, second.definition().name().namespace()));
    String note = note(first.definition(), second.definition());
    diagnostic = note == null ? diagnostic : diagnostic.withNote(note);
    boolean twoTypes =
        sort == Export.Sort.FIELD
            && earlierSort == Export.Sort.FIELD
            && first.declaration() != second.declaration();
    return twoTypes
        ? diagnostic
            .withNote("two types may share a field's name only with `DuplicateRecordFields`")
            .withDetail(new MissingExtension(Extension.DUPLICATE_RECORD_FIELDS))
        : diagnostic;
  }

  /**
   * Explains two runs of equations for one function; absent if they are something else.
   *
   * @param run the declarations from the first of the two to the second
   */
  static @Nullable Diagnostic ofFunction(
      Code code, Identifier first, Identifier second, List<Declaration> run) {
    if (run.size() < 2
        || !(run.getFirst() instanceof Declaration.FunctionBinding earlier)
        || !(run.getLast() instanceof Declaration.FunctionBinding later)) {
      return null;
    }
    var detail = new ScopeDetail.Duplicate(first, second, Namespace.VARIABLE);
    if (earlier.equations().getFirst().patterns().isEmpty()
        || later.equations().getFirst().patterns().isEmpty()) {
      return Diagnostic.of(code, second.span(), Words.code(second) + " is defined twice")
          .withNote("a definition is not an assignment: a name has one value throughout its scope")
          .withRelated(first.span(), "first defined here")
          .withDetail(detail);
    }
    if (run.size() == 3
        && run.get(1) instanceof Declaration.FunctionBinding middle
        && !Words.isSymbolic(first.text())
        && !Similarity.among(middle.name().text(), List.of(first.text())).isEmpty()) {
      String message =
          "%s is probably a misspelling of %s, whose equations it splits in two"
              .formatted(Words.code(middle.name()), Words.code(first));
      return Diagnostic.of(code, middle.name().span(), message)
          .withRelated(second.span(), "this starts a second definition")
          .withRelated(first.span(), "first defined here")
          .withDetail(new ScopeDetail.MisspeltEquation(middle.name(), first.text()));
    }
    String message =
        "the equations of "
            + Words.code(second)
            + " must stand together, with nothing between them";
    return Diagnostic.of(code, second.span(), message)
        .withRelated(first.span(), "its first equation")
        .withDetail(detail);
  }

  private @Nullable String note(Definition first, Definition second) {
    Name name = second.name();
    if (first.sort() == Export.Sort.CONSTRUCTOR && second.sort() == Export.Sort.CONSTRUCTOR) {
      boolean alsoType =
          placed.containsKey(Name.global(name.module(), Namespace.TYPE, name.text()));
      return alsoType && !Objects.equals(first.parent(), second.parent())
          ? "a `data` declaration lists new constructors, not existing types; to hold a %s, write a new constructor before it, as in `A%s %s`"
              .formatted(Words.code(name.text()), name.text(), name.text())
          : "a constructor belongs to exactly one type, so this one needs a name of its own";
    }
    if (first.sort() == Export.Sort.METHOD && second.sort() == Export.Sort.VALUE) {
      return "to define a method, indent its equations under a `class` or `instance` declaration";
    }
    return first.sort() == Export.Sort.FIELD && second.sort() == Export.Sort.VALUE
        ? "a field is also a top-level function, which selects it"
        : null;
  }
}
