package dev.thrush.ide.annotate;

import dev.thrush.ide.Document;
import dev.thrush.ide.FunctionShape;
import dev.thrush.scope.Occurrence;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells apart the names that a grammar cannot, such as types and constructors. */
public final class Colours {
  private final Document document;
  private final Map<Name, Sort> known = new HashMap<>();

  /** What a name stands for. */
  public enum Sort {
    MODULE,
    TYPE,
    CLASS,
    TYPE_VARIABLE,
    CONSTRUCTOR,
    FIELD,
    METHOD,
    FUNCTION,
    VARIABLE,
    OPERATOR,
    /** A line that CPP leaves out. */
    INACTIVE
  }

  /** What else is true of an occurrence. */
  public enum Trait {
    DECLARATION,
    LIBRARY,
    DEPRECATED
  }

  /** A coloured stretch of one line. */
  public record Mark(TextRange range, Sort sort, Set<Trait> traits) {}

  public Colours(Document document) {
    this.document = document;
  }

  /** The marks that touch a range, in order and without overlaps. */
  public List<Mark> within(TextRange wanted) {
    List<Mark> marks = new ArrayList<>();
    ModuleHeader header = document.parsed().header();
    addModule(header.name(), marks);
    for (Import from : header.imports()) {
      addModule(from.module(), marks);
      addModule(from.alias(), marks);
    }
    addNames(document.view().scope().occurrences(), marks);
    for (Declaration declaration : document.declarationsIn(wanted)) {
      addNames(document.view().resolved(declaration).occurrences(), marks);
    }
    addInactiveLines(marks);
    marks.sort(Comparator.comparingInt(mark -> mark.range().start()));
    List<Mark> kept = new ArrayList<>(marks.size());
    int end = 0;
    for (Mark mark : marks) {
      if (mark.range().start() >= end
          && mark.range().length() > 0
          && mark.range().touches(wanted)) {
        kept.add(mark);
        end = mark.range().end();
      }
    }
    return kept;
  }

  private void addModule(@Nullable Identifier module, List<Mark> marks) {
    if (module != null) {
      marks.add(new Mark(document.range(module), Sort.MODULE, Set.of()));
    }
  }

  private void addNames(List<Occurrence> occurrences, List<Mark> marks) {
    for (Occurrence occurrence : occurrences) {
      Identifier identifier = occurrence.identifier();
      TextRange range = document.range(identifier);
      int start = range.end() - identifier.text().length();
      // Wildcards, macros and built-in syntax have no text of their own to colour.
      if (start < range.start()
          || !document.text().text().startsWith(identifier.text(), start)
          || "([".indexOf(identifier.text().charAt(0)) >= 0) {
        continue;
      }
      if (identifier.isQualified() && start > range.start()) {
        marks.add(new Mark(new TextRange(range.start(), start - 1), Sort.MODULE, Set.of()));
      }
      Sort sort = known.computeIfAbsent(occurrence.name(), this::sortOf);
      marks.add(new Mark(new TextRange(start, range.end()), sort, traitsOf(occurrence)));
    }
  }

  private void addInactiveLines(List<Mark> marks) {
    SourceText text = document.text();
    for (TextRange range : document.parsed().inactiveRanges()) {
      for (int line = text.lineOf(range.start()); line <= text.lineOf(range.end() - 1); line++) {
        marks.add(
            new Mark(
                new TextRange(text.lineStart(line), text.lineEnd(line)), Sort.INACTIVE, Set.of()));
      }
    }
  }

  private Set<Trait> traitsOf(Occurrence occurrence) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Name name = occurrence.name();
    if (occurrence.role() == Occurrence.Role.BINDER) {
      traits.add(Trait.DECLARATION);
    }
    if (name.isLocal()) {
      return traits;
    }
    if (name.module().unit().equals("base")) {
      traits.add(Trait.LIBRARY);
    }
    ScopeEntry entry = document.view().scope().entryOf(name);
    if (entry != null && entry.export().deprecation() != null) {
      traits.add(Trait.DEPRECATED);
    }
    return traits;
  }

  private Sort sortOf(Name name) {
    ScopeEntry entry = name.isLocal() ? null : document.view().scope().entryOf(name);
    Export.Sort declared = entry == null ? Export.Sort.VALUE : entry.export().sort();
    return switch (name.namespace()) {
      case TYPE_VARIABLE -> Sort.TYPE_VARIABLE;
      case CONSTRUCTOR -> Sort.CONSTRUCTOR;
      case TYPE -> declared == Export.Sort.CLASS ? Sort.CLASS : Sort.TYPE;
      case VARIABLE -> name.isOperator() ? Sort.OPERATOR : sortOfVariable(name, declared);
    };
  }

  private Sort sortOfVariable(Name name, Export.Sort declared) {
    if (declared == Export.Sort.METHOD) {
      return Sort.METHOD;
    }
    if (declared == Export.Sort.FIELD || declared == Export.Sort.FIELD_WITHOUT_SELECTOR) {
      return Sort.FIELD;
    }
    // A local's type would need its body checked again, which colours should not wait for.
    Type type = name.isLocal() ? null : document.typeOf(name);
    return type == null || FunctionShape.of(type).parameters().isEmpty()
        ? Sort.VARIABLE
        : Sort.FUNCTION;
  }
}
