package dev.thrush.ide;

import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ListedItem;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.List;
import java.util.Locale;

/** Edits that bring a name into scope or switch an extension on. */
public final class HeaderEdits {
  private final Document document;
  private final Margins margins;

  public HeaderEdits(Document document) {
    this.document = document;
    this.margins = new Margins(document.text());
  }

  /** Adds a name to its module's import list, or else imports it on a new line. */
  public TextEdit importName(String module, Export export) {
    String item = itemFor(export);
    for (Import from : document.parsed().header().imports()) {
      List<ListedItem> items = from.items();
      if (items != null
          && !from.qualified()
          && !from.hiding()
          && from.module().text().equals(module)) {
        return addItem(from, items, item);
      }
    }
    return addImport("import " + module + " (" + item + ")");
  }

  /** Adds an entry to an import's list. */
  public TextEdit addItem(Import from, List<ListedItem> items, String item) {
    return items.isEmpty()
        ? TextEdit.insertion(document.range(from).end() - 1, item)
        : TextEdit.insertion(document.range(items.getLast()).end(), ", " + item);
  }

  public TextEdit addImport(String line) {
    List<Import> imports = document.parsed().header().imports();
    if (!imports.isEmpty()) {
      TextRange last = document.range(lastUnconditional(imports));
      return margins.insertBelow(last.end(), margins.column(last.start()), List.of(line));
    }
    ModuleHeader header = document.parsed().header();
    List<Declaration> declarations = document.parsed().declarations();
    int first =
        declarations.isEmpty()
            ? document.text().length()
            : document.range(declarations.getFirst()).start();
    if (header.name() != null && document.range(header).end() < first) {
      int column = declarations.isEmpty() ? 0 : margins.column(first);
      int end = document.range(header).end();
      return TextEdit.insertion(
          margins.lineEnd(end), margins.newLine(end, 0) + margins.newLine(end, column) + line);
    }
    int start = startOfComments(first);
    return TextEdit.insertion(
        start, line + margins.newLine(start, 0) + margins.newLine(start, margins.column(first)));
  }

  /** Gives a file that has none its {@code module} line. */
  public TextEdit addHead(String line) {
    int first = endOfPragmas();
    int start = startOfComments(first);
    return TextEdit.insertion(
        start, line + margins.newLine(start, 0) + margins.newLine(start, margins.column(first)));
  }

  public TextEdit addExtension(String extension) {
    String pragma = "{-# LANGUAGE " + extension + " #-}";
    TextRange head = new TextRange(0, endOfPragmas());
    Token last = null;
    int firstCode = head.end();
    for (Token token : document.parsed().tokens(head)) {
      firstCode = Math.min(firstCode, token.range().start());
      if (token.text().startsWith("{-#")
          && token.text().toUpperCase(Locale.ROOT).contains("LANGUAGE")) {
        last = token;
      }
    }
    return last == null
        ? margins.insertAbove(firstCode, pragma)
        : margins.insertBelow(
            last.range().end(), margins.column(last.range().start()), List.of(pragma));
  }

  /** The entry of an import list that brings a name. */
  public static String itemFor(Export export) {
    String name = export.name().prefixForm();
    Name parent = export.parent();
    if (export.name().namespace() == Namespace.CONSTRUCTOR) {
      return parent == null ? "pattern " + name : parent.prefixForm() + " (..)";
    }
    return name;
  }

  private int endOfPragmas() {
    ModuleHeader header = document.parsed().header();
    Identifier name = header.name();
    if (name != null) {
      return margins.codeStart(document.range(name).start());
    }
    List<? extends Node> first =
        header.imports().isEmpty() ? document.parsed().declarations() : header.imports();
    return first.isEmpty() ? document.text().length() : document.range(first.getFirst()).start();
  }

  /** The start of the line comments right above an offset, which belong to what follows them. */
  private int startOfComments(int offset) {
    SourceText text = document.text();
    int start = offset;
    for (int line = text.lineOf(offset) - 1; line >= 0; line--) {
      int code = margins.codeStart(text.lineStart(line));
      if (!text.text().startsWith("--", code)) {
        break;
      }
      start = code;
    }
    return start;
  }

  /** An import after the last one would be inside a CPP conditional if that one is. */
  private Import lastUnconditional(List<Import> imports) {
    Import found = imports.getFirst();
    int depth = 0;
    int line = 0;
    for (Import from : imports) {
      for (int end = document.text().lineOf(document.range(from).start()); line < end; line++) {
        String text = document.text().line(line);
        depth += text.startsWith("#if") ? 1 : text.startsWith("#endif") ? -1 : 0;
      }
      if (depth == 0) {
        found = from;
      }
    }
    return found;
  }
}
