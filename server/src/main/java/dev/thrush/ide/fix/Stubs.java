package dev.thrush.ide.fix;

import dev.thrush.check.coverage.MissingCases;
import dev.thrush.ide.Document;
import dev.thrush.ide.Margins;
import dev.thrush.ide.NameText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Entity;
import dev.thrush.types.Minimal;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes out the cases, methods or fields that are missing, each with a typed hole to fill. */
record Stubs(Mistake site) {
  List<Fix> cases(MissingCases missing) {
    Node owner = missing.owner();
    List<Match> matches =
        Children.of(owner).stream().filter(Match.class::isInstance).map(Match.class::cast).toList();
    List<String> lines = new ArrayList<>();
    for (List<String> row : missing.rows()) {
      if (owner instanceof Declaration.FunctionBinding function) {
        lines.add(
            NameText.prefixForm(function.name().text()) + " " + String.join(" ", row) + " = _");
      } else if (owner instanceof Expression.Case || owner instanceof Expression.LambdaCase) {
        lines.add(
            (row.size() == 1 ? withoutParentheses(row.getFirst()) : String.join(" ", row))
                + " -> _");
      }
    }
    if (lines.isEmpty()) {
      return List.of();
    }
    return List.of(
        Fix.of(
            lines.size() == 1 ? "Add the missing case" : "Add the missing cases",
            append(owner, matches, lines)));
  }

  List<Fix> methods() {
    Document document = site.document();
    Name className =
        site.declaration() instanceof Declaration.Instance instance
            ? document.classOf(instance)
            : null;
    if (className == null
        || !(site.declaration() instanceof Declaration.Instance instance)
        || !(document.entity(className) instanceof Entity.TypeClass typeClass)) {
      return List.of();
    }
    List<Declaration> members = instance.members().declarations();
    Set<String> defined =
        members.stream()
            .flatMap(member -> Binders.of(member).stream())
            .map(Identifier::text)
            .collect(Collectors.toSet());
    List<String> lines =
        lacking(typeClass.minimal(), defined).stream()
            .distinct()
            .map(method -> method.prefixForm() + " = _")
            .toList();
    if (lines.isEmpty()) {
      return List.of();
    }
    List<TextEdit> edits = new ArrayList<>();
    if (document.lexemes(document.range(instance)).stream()
        .noneMatch(token -> token.kind() == TokenKind.WHERE)) {
      edits.add(site.after(instance.type(), " where"));
    }
    edits.add(append(instance, members, lines));
    return List.of(
        new Fix(lines.size() == 1 ? "Add the missing method" : "Add the missing methods", edits));
  }

  List<Fix> fields() {
    Expression.RecordConstruction record =
        site.path().innermost(Expression.RecordConstruction.class);
    Name name = record == null ? null : site.document().nameOf(record.constructor());
    if (record == null
        || name == null
        || !(site.document().entity(name) instanceof Entity.DataConstructor constructor)) {
      return List.of();
    }
    Set<String> given =
        record.fields().stream().map(field -> field.field().text()).collect(Collectors.toSet());
    String stubs =
        constructor.labels().stream()
            .filter(label -> !given.contains(label.text()))
            .map(label -> NameText.prefixForm(site.document().written(label)) + " = _")
            .collect(Collectors.joining(", "));
    TextEdit edit =
        record.fields().isEmpty()
            ? TextEdit.insertion(site.document().range(record).end() - 1, stubs)
            : site.after(record.fields().getLast(), ", " + stubs);
    return stubs.isEmpty() ? List.of() : List.of(Fix.of("Add the missing fields", edit));
  }

  /** Of the ways to meet a MINIMAL pragma, the one that takes the fewest further methods. */
  private static List<Name> lacking(Minimal minimal, Set<String> defined) {
    return switch (minimal) {
      case Minimal.Method method ->
          defined.contains(method.name().text()) ? List.of() : List.of(method.name());
      case Minimal.All all ->
          all.parts().stream().flatMap(part -> lacking(part, defined).stream()).toList();
      case Minimal.Any any ->
          any.parts().stream()
              .map(part -> lacking(part, defined))
              .min(Comparator.comparingInt(List::size))
              .orElse(List.of());
    };
  }

  /** Adds items to a block, whether it is laid out, between braces or empty. */
  private TextEdit append(Node owner, List<? extends Node> items, List<String> lines) {
    Margins margins = site.margins();
    TextRange whole = site.document().range(owner);
    boolean braced =
        site.source(owner).endsWith("}")
            && (items.isEmpty() || site.document().range(items.getLast()).end() < whole.end());
    if (braced) {
      String joined = String.join("; ", lines);
      return items.isEmpty()
          ? TextEdit.insertion(whole.end() - 1, joined)
          : site.after(items.getLast(), "; " + joined);
    }
    int column =
        items.isEmpty()
            ? margins.indentation(whole.start()) + 2
            : margins.column(site.document().range(items.getFirst()).start());
    String rest =
        site.document()
            .text()
            .slice(new TextRange(whole.end(), margins.lineEnd(whole.end())))
            .strip();
    String separator = margins.newLine(whole.end(), column);
    return rest.isEmpty() || rest.startsWith("--")
        ? margins.insertBelow(whole.end(), column, lines)
        : TextEdit.insertion(whole.end(), separator + String.join(separator, lines));
  }

  private static String withoutParentheses(String pattern) {
    boolean wrapped = pattern.startsWith("(") && pattern.length() > 2;
    int depth = 0;
    for (int index = 0; wrapped && index < pattern.length() - 1; index++) {
      char character = pattern.charAt(index);
      depth += "([{".indexOf(character) >= 0 ? 1 : ")]}".indexOf(character) >= 0 ? -1 : 0;
      wrapped = depth > 1 || (depth == 1 && character != ',');
    }
    return wrapped ? pattern.substring(1, pattern.length() - 1) : pattern;
  }
}
