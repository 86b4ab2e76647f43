package dev.thrush.ide.complete;

import dev.thrush.ide.Document;
import dev.thrush.ide.DottedFields;
import dev.thrush.scope.Occurrence;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Name;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Completes a label between a record's braces, or after a record and a dot. */
final class FieldOffers {
  private final Site site;
  private final Document document;
  private final Ranking ranking;

  FieldOffers(Site site, Ranking ranking) {
    this.site = site;
    this.document = site.document();
    this.ranking = ranking;
  }

  /** Adds the offers, and says whether only a label can stand at the cursor. */
  boolean add() {
    Expression.FieldAccess access = site.path().innermost(Expression.FieldAccess.class);
    if (access != null && access.field() == site.path().innermost(Identifier.class)) {
      addLabels(DottedFields.labelsOf(document, document.typeOf(access.record())), Set.of());
      return true;
    }
    int brace = openBrace();
    if (brace < 1 || site.wantsType()) {
      return false;
    }
    List<Token> before = site.before();
    Token subject = before.get(brace - 1);
    if (subject.kind().category() == TokenKind.Category.KEYWORD) {
      return false;
    }
    Set<String> given = new HashSet<>();
    for (int index = brace + 1; index < before.size(); index++) {
      TokenKind previous = before.get(index - 1).kind();
      if (previous == TokenKind.OPEN_BRACE || previous == TokenKind.COMMA) {
        given.add(before.get(index).text());
      }
    }
    addLabels(
        subject.kind() == TokenKind.CONSTRUCTOR
            ? labelsOfConstructor(subject)
            : labelsForUpdate(subject),
        given);
    return true;
  }

  /** The brace that the cursor starts an entry of, or -1. */
  private int openBrace() {
    List<Token> before = site.before();
    TokenKind last = before.isEmpty() ? null : before.getLast().kind();
    if (last != TokenKind.OPEN_BRACE && last != TokenKind.COMMA) {
      return -1;
    }
    int depth = 0;
    for (int index = before.size() - 1; index >= 0; index--) {
      TokenKind kind = before.get(index).kind();
      depth += kind.category() == TokenKind.Category.CLOSING ? 1 : 0;
      if (kind.category() == TokenKind.Category.OPENING && --depth < 0) {
        return kind == TokenKind.OPEN_BRACE ? index : -1;
      }
    }
    return -1;
  }

  private List<Name> labelsOfConstructor(Token constructor) {
    String text = constructor.text().substring(constructor.text().lastIndexOf('.') + 1);
    return document.view().scope().named(text).stream()
        .flatMap(entry -> entry.export().fields().stream())
        .toList();
  }

  private List<Name> labelsForUpdate(Token subject) {
    Occurrence variable = document.occurrenceAt(subject.range().start());
    List<Name> labels =
        DottedFields.labelsOf(document, variable == null ? null : document.typeOf(variable.name()));
    if (!labels.isEmpty()) {
      return labels;
    }
    return document.view().scope().entries().stream()
        .filter(entry ->
            Offer.Sort.of(entry.export()) == Offer.Sort.FIELD
                && entry.isVisibleAs(site.typed().qualifier()))
        .map(ScopeEntry::name)
        .toList();
  }

  private void addLabels(List<Name> labels, Set<String> given) {
    for (int index = 0; index < labels.size(); index++) {
      Name label = labels.get(index);
      ScopeEntry entry = document.view().scope().entryOf(label);
      if (entry != null && !given.contains(label.text())) {
        ranking.add(
            label.text(), -index, () -> NameOffers.offer(document, label.text(), entry.export()));
      }
    }
  }
}
