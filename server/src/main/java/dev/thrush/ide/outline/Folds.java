package dev.thrush.ide.outline;

import dev.thrush.ide.Document;
import dev.thrush.ide.Margins;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ListedItem;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.syntax.tree.Node;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The stretches of lines that an editor may hide. */
public final class Folds {
  private final Document document;
  private final NavigableMap<Integer, Fold> byFirstLine = new TreeMap<>();

  /** The first line stays in view. */
  public record Fold(int firstLine, int lastLine, Sort sort) {}

  /** What a fold holds. */
  public enum Sort {
    CODE,
    IMPORTS,
    COMMENT
  }

  private Folds(Document document) {
    this.document = document;
  }

  /** At most one fold starts on each line: the largest. */
  public static List<Fold> of(Document document) {
    var folds = new Folds(document);
    folds.addHeader();
    for (Declaration declaration : document.parsed().declarations()) {
      folds.addCode(declaration);
    }
    folds.addComments();
    document.parsed().inactiveRanges().forEach(range -> folds.add(range, Sort.COMMENT));
    return List.copyOf(folds.byFirstLine.values());
  }

  private void addHeader() {
    ModuleHeader header = document.parsed().header();
    List<ListedItem> exports = header.exports();
    Identifier name = header.name();
    if (name != null && exports != null && !exports.isEmpty()) {
      add(document.range(name.span().to(exports.getLast().span())), Sort.CODE);
    }
    List<Import> imports = header.imports();
    if (!imports.isEmpty()) {
      add(document.range(imports.getFirst().span().to(imports.getLast().span())), Sort.IMPORTS);
    }
  }

  private void addCode(Node node) {
    TextRange range = document.range(node);
    if (document.text().lineOf(range.start()) == document.text().lineOf(range.end())) {
      return;
    }
    if (node instanceof Declaration
        || node instanceof Match
        || node instanceof Bindings
        || node instanceof ConstructorDeclaration
        || node instanceof Expression.Do
        || node instanceof Expression.Case
        || node instanceof Expression.LambdaCase
        || node instanceof Expression.ListOf
        || node instanceof Expression.RecordConstruction) {
      add(range, Sort.CODE);
    }
    Children.of(node).forEach(this::addCode);
  }

  private void addComments() {
    SourceText text = document.text();
    var margins = new Margins(text);
    TextRange run = null;
    for (Token token : document.parsed().tokens(new TextRange(0, text.length()))) {
      TextRange range = token.range();
      if (token.kind() == TokenKind.BLOCK_COMMENT) {
        add(range, Sort.COMMENT);
      } else if (token.kind() == TokenKind.LINE_COMMENT && margins.startsLine(range.start())) {
        boolean continues = run != null && text.lineOf(run.end()) + 1 == text.lineOf(range.start());
        run = run != null && continues ? new TextRange(run.start(), range.end()) : range;
        add(run, Sort.COMMENT);
      }
    }
  }

  private void add(TextRange range, Sort sort) {
    int first = document.text().lineOf(range.start());
    int last = document.text().lineOf(Math.max(range.start(), range.end() - 1));
    if (last > first) {
      byFirstLine.merge(
          first, new Fold(first, last, sort), (old, fold) -> old.lastLine() >= last ? old : fold);
    }
  }
}
