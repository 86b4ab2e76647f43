package dev.thrush.syntax.pieces;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.Diagnostic;
import dev.thrush.source.Anchor;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.lex.Lexer;
import dev.thrush.syntax.lex.SkippedPragmas;
import dev.thrush.syntax.parse.Attempt;
import dev.thrush.syntax.parse.Equations;
import dev.thrush.syntax.parse.Input;
import dev.thrush.syntax.parse.Spans;
import dev.thrush.syntax.parse.Start;
import dev.thrush.syntax.recover.Item;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.syntax.tree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses one piece out of its items: the module line with the imports, or the equations of a
 * function.
 */
final class PieceParser {
  private final Input input;
  private final Start start;
  private final Spans spans;
  private final List<Diagnostic> diagnostics = new ArrayList<>(0);
  private Start next;
  private boolean broken;
  private int end;
  private int reach;
  private int firstTab;
  private int tabs;

  PieceParser(Input input, Start start) {
    this.input = input;
    this.start = start;
    spans = new Spans(new Anchor(), input.map(), start.offset());
    next = start;
  }

  /** Where the piece after this one starts. */
  Start next() {
    return next;
  }

  Piece header() {
    Attempt last = keep(parse(Attempt.Goal.MODULE_LINE));
    ModuleHeader line = (ModuleHeader) requireNonNull(last.node());
    List<Import> imports = new ArrayList<>();
    while (last.nextToken().kind() == TokenKind.IMPORT) {
      last = keep(parse(Attempt.Goal.IMPORT_OR_DECLARATION));
      if (last.node() instanceof Import imported) {
        imports.add(imported);
      }
    }
    return piece(
        new ModuleHeader(
            line.name(),
            line.deprecation(),
            line.exports(),
            List.copyOf(imports),
            spans.of(start.offset(), end)),
        null);
  }

  Piece declaration() {
    Attempt last = keep(parse(Attempt.Goal.IMPORT_OR_DECLARATION));
    if (!(last.node() instanceof Declaration first)) {
      return piece(
          new Declaration.Invalid(List.of(), List.of(), spans.of(start.offset(), end)),
          (Import) last.node());
    }
    String function = Equations.opens(first);
    if (function == null) {
      return piece(first, null);
    }
    List<Declaration> equations = new ArrayList<>(List.of(first));
    while (mayContinue(function, last.nextToken())) {
      Item item = parse(Attempt.Goal.IMPORT_OR_DECLARATION);
      if (!(item.attempt().node() instanceof Declaration equation
          && function.equals(Equations.nameOf(equation)))) {
        break;
      }
      last = keep(item);
      equations.add(equation);
    }
    return piece(Equations.join(equations), null);
  }

  /** Whether the next item's left side mentions the function; its right side is not looked at. */
  private boolean mayContinue(String function, Lexeme first) {
    if (first.kind() == TokenKind.END_OF_FILE
        || first.kind() == TokenKind.OPEN_PRAGMA
        || (first.kind().category() == TokenKind.Category.KEYWORD
            && first.kind() != TokenKind.UNDERSCORE)) {
      return false;
    }
    Lexer lexer = input.lexerAt(next);
    Lexeme token = lexer.next();
    int depth = 0;
    while (!token.text().equals(function)) {
      depth += token.nesting();
      token = lexer.next();
      TokenKind kind = token.kind();
      if (kind == TokenKind.END_OF_FILE
          || (token.startsLine() && token.column() <= next.indent())
          || (depth <= 0
              && (kind == TokenKind.EQUALS
                  || kind == TokenKind.BAR
                  || kind == TokenKind.DOUBLE_COLON))) {
        break;
      }
    }
    reach = Math.max(reach, lexer.reach());
    return token.text().equals(function);
  }

  private Item parse(Attempt.Goal goal) {
    Item item = Item.parse(input, next, spans, goal);
    reach = Math.max(reach, item.reach());
    return item;
  }

  private Attempt keep(Item item) {
    Attempt attempt = item.attempt();
    diagnostics.addAll(item.diagnostics());
    broken |= item.broken();
    end = attempt.end();
    next = attempt.next();
    for (int tab : attempt.tokens().lexer().tabs()) {
      if (tab < next.offset() && tabs++ == 0) {
        firstTab = tab - start.offset();
      }
    }
    for (Lexeme pragma : attempt.tokens().lexer().skippedPragmas()) {
      Diagnostic warning =
          SkippedPragmas.warning(SkippedPragmas.keyword(input.text(), pragma), spans.of(pragma));
      if (warning != null && pragma.start() < next.offset()) {
        diagnostics.add(warning);
      }
    }
    return attempt;
  }

  private Piece piece(Node node, @Nullable Import lateImport) {
    return new Piece(
        node,
        lateImport,
        List.copyOf(diagnostics),
        broken,
        start.column(),
        start.indent(),
        end - start.offset(),
        reach - start.offset(),
        firstTab,
        tabs);
  }
}
