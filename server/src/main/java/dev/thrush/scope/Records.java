package dev.thrush.scope;

import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the fields of record constructions, patterns and updates, with puns and wildcards. */
final class Records {
  private final Renamer renamer;

  Records(Renamer renamer) {
    this.renamer = renamer;
  }

  static boolean mentions(List<? extends FieldBinding<?>> bindings, Name field) {
    for (FieldBinding<?> binding : bindings) {
      if (binding.field().text().equals(field.text())) {
        return true;
      }
    }
    return false;
  }

  void construction(Expression.RecordConstruction record) {
    Namesakes.Candidate constructor =
        renamer.lookup.resolve(record.constructor(), UnresolvedNames.Place.PATTERN);
    labels(record.constructor(), constructor, record.fields());
    values(record.fields());
    Span dots = record.wildcard();
    if (dots == null) {
      return;
    }
    if (constructor == null || constructor.doubtful()) {
      renamer.locals.useAll();
    }
    List<Resolution.WildcardField> filled = new ArrayList<>();
    for (Name field : omitted(record.constructor(), constructor, record.fields(), dots)) {
      // Only a local variable fills a field (GHC user's guide, "Record wildcards").
      Local local = renamer.locals.term(field.text());
      if (local != null) {
        renamer.lookup.note(GlobalUse.of(field, GlobalUse.Manner.INDIRECT));
        filled.add(new Resolution.WildcardField(field, renamer.lookup.use(local)));
        implied(new Identifier("", field.text(), dots), local.name);
      }
    }
    renamer.facts.wildcards.put(record, filled);
  }

  void pattern(Pattern.RecordOf record, Patterns.Site site) {
    Namesakes.Candidate constructor =
        renamer.lookup.resolve(record.constructor(), UnresolvedNames.Place.PATTERN);
    labels(record.constructor(), constructor, record.fields());
    for (FieldBinding<Pattern> field : record.fields()) {
      Pattern value = field.value();
      if (value != null) {
        renamer.patterns.resolve(value, site);
      } else {
        Identifier variable = unqualified(field.field());
        renamer.facts.puns.put(
            field, renamer.patterns.bindImplied(variable, Patterns.originOf(site), site));
      }
    }
    Span dots = record.wildcard();
    if (dots == null) {
      return;
    }
    List<Resolution.WildcardField> bound = new ArrayList<>();
    for (Name field : omitted(record.constructor(), constructor, record.fields(), dots)) {
      renamer.lookup.note(GlobalUse.of(field, GlobalUse.Manner.INDIRECT));
      var variable = new Identifier("", field.text(), dots);
      bound.add(
          new Resolution.WildcardField(
              field, renamer.patterns.bindImplied(variable, Local.Origin.WILDCARD, site)));
    }
    renamer.facts.wildcards.put(record, bound);
    if (constructor == null || constructor.doubtful()) {
      renamer.locals.pushUnknown(dots.atEnd());
    } else if (bound.isEmpty() && !constructor.export().fields().isEmpty()) {
      renamer.report(WarningFlag.REDUNDANT_RECORD_WILDCARDS, dots, "this `..` binds no variable");
    }
  }

  void update(Expression.RecordUpdate update) {
    renamer.expressions.resolve(update.record());
    if (update.fields().isEmpty()) {
      renamer.report(
          ScopeCode.EMPTY_UPDATE, update.span(), "a record update needs at least one field");
    }
    if (renamer.has(Extension.OVERLOADED_RECORD_UPDATE)) {
      renamer.rebinding.standard(update, Rebinding.UPDATE);
    } else {
      checkDistinct(update.fields());
      for (FieldBinding<Expression> field : update.fields()) {
        updated(field.field());
      }
    }
    values(update.fields());
  }

  /** The type decides which field {@code record.label} is, so each one in scope counts as used. */
  void selected(Identifier label) {
    List<Name> fields = new ArrayList<>();
    for (Namesakes.Candidate candidate : renamer.lookup.candidates(label.text())) {
      if (Words.isField(candidate.export())) {
        fields.add(candidate.name());
        renamer.lookup.note(GlobalUse.of(candidate.name(), GlobalUse.Manner.INDIRECT));
      }
    }
    renamer.facts.fieldCandidates.put(label, fields);
    if (fields.size() == 1) {
      renamer.facts.otherOccurrences.add(
          new Occurrence(label, fields.getFirst(), Occurrence.Role.LABEL));
    }
  }

  private void values(List<FieldBinding<Expression>> fields) {
    for (FieldBinding<Expression> field : fields) {
      if (field.value() != null) {
        renamer.expressions.resolve(field.value());
        continue;
      }
      Identifier variable = unqualified(field.field());
      boolean reported =
          renamer.facts.fieldCandidates.get(field.field()) == null
              && renamer.locals.term(variable.text()) == null;
      Name name = reported ? null : renamer.lookup.variableNamed(variable);
      if (name != null) {
        renamer.facts.puns.put(field, name);
        implied(variable, name);
      }
    }
  }

  private void labels(
      Identifier written,
      Namesakes.@Nullable Candidate constructor,
      List<? extends FieldBinding<?>> fields) {
    checkDistinct(fields);
    for (FieldBinding<?> field : fields) {
      if (constructor != null && !constructor.doubtful()) {
        label(field.field(), written, constructor.export().fields());
      } else if (Lookup.builtIn(written, Namespace.CONSTRUCTOR) != null) {
        label(field.field(), written, List.of());
      } else {
        renamer.silently(() -> updated(field.field()));
      }
    }
  }

  private void label(Identifier label, Identifier constructor, List<Name> fields) {
    List<Namesakes.Candidate> visible = renamer.lookup.visible(label, Namespace.VARIABLE);
    Namesakes.Candidate own = null;
    for (Name field : fields) {
      if (field.text().equals(label.text())) {
        own = renamer.lookup.candidateFor(field);
      }
    }
    boolean disambiguates = renamer.has(Extension.DISAMBIGUATE_RECORD_FIELDS);
    if (own != null && disambiguates && !label.isQualified()) {
      accept(label, List.of(own), GlobalUse.Manner.INDIRECT);
    } else if (own != null && isAmong(own, visible) && (disambiguates || visible.size() == 1)) {
      accept(label, List.of(own), GlobalUse.Manner.WRITTEN);
    } else if (own != null && visible.size() > 1) {
      renamer.lookup.ambiguous(label, visible);
    } else if (visible.isEmpty()
        && fields.stream().anyMatch(field -> field.text().equals(label.text()))) {
      renamer.lookup.missing(label, UnresolvedNames.Place.FIELD);
    } else {
      notOwnField(
          label,
          constructor,
          fields,
          visible.isEmpty() ? ScopeCode.NOT_IN_SCOPE : ScopeCode.FIELD_OF_OTHER_CONSTRUCTOR);
    }
  }

  private static boolean isAmong(Namesakes.Candidate own, List<Namesakes.Candidate> visible) {
    return new Namesakes("", visible).candidateFor(own.name()) != null;
  }

  private void notOwnField(Identifier label, Identifier constructor, List<Name> fields, Code code) {
    List<String> texts = fields.stream().map(Name::text).toList();
    String message =
        "the constructor " + Words.code(constructor) + " has no field " + Words.code(label);
    Diagnostic diagnostic = Diagnostic.of(code, label.span(), message);
    if (!texts.isEmpty()) {
      String are = texts.size() == 1 ? "its field is " : "its fields are ";
      diagnostic = diagnostic.withNote(are + Words.listed(texts, "and"));
    }
    List<String> near = Similarity.among(label.text(), texts);
    renamer.report(
        near.isEmpty()
            ? diagnostic.withDetail(new ScopeDetail.Unresolved(label, Namespace.VARIABLE, texts))
            : UnresolvedNames.suggesting(diagnostic, label, Namespace.VARIABLE, near));
  }

  private void updated(Identifier label) {
    List<Namesakes.Candidate> visible = renamer.lookup.visible(label, Namespace.VARIABLE);
    List<Namesakes.Candidate> fields = fieldsAmong(visible);
    if (visible.isEmpty()) {
      renamer.lookup.missing(label, UnresolvedNames.Place.FIELD);
    } else if (fields.isEmpty()) {
      if (!visible.getFirst().doubtful() && !renamer.lookup.isUnknown(label)) {
        String message = Words.code(label) + " is not a record field, so it cannot be updated";
        renamer.report(ScopeCode.NOT_A_FIELD, label.span(), message);
      }
    } else if (renamer.has(Extension.DUPLICATE_RECORD_FIELDS)
        || (fields.size() == 1
            && (renamer.has(Extension.DISAMBIGUATE_RECORD_FIELDS) || visible.size() == 1))) {
      accept(label, fields, GlobalUse.Manner.WRITTEN);
    } else {
      renamer.lookup.ambiguous(label, visible);
    }
  }

  private static List<Namesakes.Candidate> fieldsAmong(List<Namesakes.Candidate> candidates) {
    List<Namesakes.Candidate> fields = new ArrayList<>(candidates.size());
    for (Namesakes.Candidate candidate : candidates) {
      if (Words.isField(candidate.export())) {
        fields.add(candidate);
      }
    }
    return fields;
  }

  private void accept(Identifier label, List<Namesakes.Candidate> fields, GlobalUse.Manner manner) {
    List<Name> names = new ArrayList<>(fields.size());
    for (Namesakes.Candidate field : fields) {
      renamer.lookup.accept(label, field, manner);
      if (!field.doubtful()) {
        names.add(field.name());
      }
    }
    renamer.facts.fieldCandidates.put(label, names);
    if (names.size() == 1) {
      renamer.record(label, names.getFirst(), Occurrence.Role.LABEL);
    }
  }

  /** The fields in scope that a wildcard stands for. */
  private List<Name> omitted(
      Identifier written,
      Namesakes.@Nullable Candidate constructor,
      List<? extends FieldBinding<?>> bindings,
      Span dots) {
    if (constructor == null) {
      return List.of();
    }
    if (constructor.export().fields().isEmpty() && !constructor.doubtful()) {
      String message = Words.code(written) + " has no named fields for `..` to stand for";
      renamer.report(ScopeCode.WILDCARD_WITHOUT_FIELDS, dots, message);
    }
    List<Name> fields = new ArrayList<>();
    for (Name field : constructor.export().fields()) {
      if (!mentions(bindings, field) && renamer.lookup.candidateFor(field) != null) {
        fields.add(field);
      }
    }
    return fields;
  }

  private void checkDistinct(List<? extends FieldBinding<?>> fields) {
    Map<String, Identifier> seen = new HashMap<>();
    for (FieldBinding<?> field : fields) {
      Identifier label = field.field();
      Identifier first = seen.putIfAbsent(label.written(), label);
      if (first != null) {
        renamer.report(
            Diagnostic.of(
                    ScopeCode.DUPLICATE_FIELD,
                    label.span(),
                    "the field " + Words.code(label) + " is given twice")
                .withRelated(first.span(), "first given here"));
      }
    }
  }

  private void implied(Identifier variable, Name name) {
    renamer.facts.otherOccurrences.add(new Occurrence(variable, name, Occurrence.Role.IMPLIED));
  }

  private static Identifier unqualified(Identifier label) {
    return label.isQualified() ? new Identifier("", label.text(), label.span()) : label;
  }
}
