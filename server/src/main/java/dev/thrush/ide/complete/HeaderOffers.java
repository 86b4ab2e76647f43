package dev.thrush.ide.complete;

import dev.thrush.ide.Document;
import dev.thrush.ide.Margins;
import dev.thrush.scope.ModuleScope;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Completes imports and the export list. It reads lexemes, since the line is seldom whole. */
final class HeaderOffers {
  private final Document document;
  private final Typed typed;
  private final Ranking ranking;

  HeaderOffers(Document document, Typed typed, Ranking ranking) {
    this.document = document;
    this.typed = typed;
    this.ranking = ranking;
  }

  /** Adds the offers, and says whether the cursor is in an import or in the module's head. */
  boolean add() {
    List<Token> before = itemBeforeCursor();
    if (before.isEmpty()) {
      return false;
    }
    if (before.getFirst().kind() == TokenKind.IMPORT) {
      addForImport(before);
    } else {
      addForHead(before);
    }
    return true;
  }

  /** The lexemes from the {@code import} or {@code module} that the cursor's line continues. */
  private List<Token> itemBeforeCursor() {
    SourceText text = document.text();
    var margins = new Margins(text);
    int narrowest = Integer.MAX_VALUE;
    for (int line = text.lineOf(typed.start()); line >= 0 && narrowest > 0; line--) {
      int code = Math.min(margins.codeStart(text.lineStart(line)), typed.start());
      boolean blank = code == text.lineEnd(line) && code < typed.start();
      if (blank || text.text().startsWith("--", code) || margins.column(code) >= narrowest) {
        continue;
      }
      narrowest = margins.column(code);
      if (text.text().startsWith("import", code) || text.text().startsWith("module", code)) {
        List<Token> tokens =
            document.lexemes(new TextRange(code, typed.start())).stream()
                .filter(
                    token -> token.range().start() >= code && token.range().end() <= typed.start())
                .toList();
        boolean opens =
            !tokens.isEmpty()
                && (tokens.getFirst().kind() == TokenKind.IMPORT
                    || tokens.getFirst().kind() == TokenKind.MODULE);
        return opens && tokens.stream().noneMatch(token -> token.kind() == TokenKind.WHERE)
            ? tokens
            : List.of();
      }
    }
    return List.of();
  }

  private void addForImport(List<Token> before) {
    Token module =
        before.stream()
            .filter(token -> token.kind() == TokenKind.CONSTRUCTOR)
            .findFirst()
            .orElse(null);
    if (module == null) {
      addModules(document.view().component().importableModules());
      if (before.size() == 1 && typed.qualifier().isEmpty()) {
        ranking.addWords(List.of("qualified"), Offer.Sort.KEYWORD, 1);
      }
      return;
    }
    ModuleExports exports = document.view().exportsOf(module.text());
    if (depth(before) > 0 && exports != null) {
      addItems(exports.all(), before);
    } else if (before.getLast().text().equals("as")) {
      String last = module.text().substring(module.text().lastIndexOf('.') + 1);
      ranking.addWords(List.of(last, last.substring(0, 1)), Offer.Sort.MODULE, 0);
    } else if (depth(before) == 0) {
      ranking.addWords(List.of("as", "hiding", "qualified"), Offer.Sort.KEYWORD, 0);
    }
  }

  private void addForHead(List<Token> before) {
    ModuleScope scope = document.view().scope();
    if (depth(before) == 0) {
      ranking.addWords(before.size() > 1 ? List.of("where") : List.of(), Offer.Sort.KEYWORD, 0);
    } else if (before.getLast().kind() == TokenKind.MODULE) {
      addModules(scope.imports().stream().map(ScopeEntry::qualifierOf).toList());
    } else {
      addItems(
          scope.entries().stream()
              .filter(entry -> entry.isVisibleAs(typed.qualifier()))
              .map(ScopeEntry::export)
              .toList(),
          before);
    }
  }

  /** After {@code Data.} an offer is the rest of the name, which is what it replaces. */
  private void addModules(List<String> modules) {
    String lead = typed.qualifier().isEmpty() ? "" : typed.qualifier() + ".";
    for (String module : modules) {
      if (module.startsWith(lead)) {
        String rest = module.substring(lead.length());
        double score =
            -rest.chars().filter(character -> character == '.').count()
                - (module.contains("Internal") ? 5 : 0);
        ranking.add(rest, score, () -> new Offer(rest, Offer.Sort.MODULE, module, null, null));
      }
    }
  }

  private void addItems(List<Export> exports, List<Token> before) {
    String parent = depth(before) > 1 ? parentOfMembers(before) : null;
    Set<String> listed = before.stream().map(Token::text).collect(Collectors.toSet());
    for (Export export : exports) {
      Name name = export.name();
      Name owner = export.parent();
      boolean belongs =
          parent == null
              ? name.namespace() != Namespace.CONSTRUCTOR && !listed.contains(name.text())
              : owner != null && owner.text().equals(parent);
      if (belongs) {
        double score =
            (name.module().equals(document.view().id()) ? 2 : 0) - (name.isOperator() ? 1 : 0);
        ranking.add(
            name.prefixForm(), score, () -> NameOffers.offer(document, name.prefixForm(), export));
      }
    }
  }

  private static @Nullable String parentOfMembers(List<Token> before) {
    int depth = 0;
    for (int index = before.size() - 1; index > 0; index--) {
      depth += nesting(before.get(index));
      if (depth > 0) {
        return before.get(index - 1).kind() == TokenKind.CONSTRUCTOR
            ? before.get(index - 1).text()
            : null;
      }
    }
    return null;
  }

  private static int depth(List<Token> tokens) {
    return tokens.stream().mapToInt(HeaderOffers::nesting).sum();
  }

  private static int nesting(Token token) {
    return token.kind() == TokenKind.OPEN_PARENTHESIS
        ? 1
        : token.kind() == TokenKind.CLOSE_PARENTHESIS ? -1 : 0;
  }
}
