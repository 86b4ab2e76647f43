package dev.thrush.syntax;

import dev.thrush.report.Diagnostic;
import dev.thrush.source.Anchor;
import dev.thrush.source.SourceText;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.lex.Lexer;
import dev.thrush.syntax.parse.Input;
import dev.thrush.syntax.parse.Start;
import dev.thrush.syntax.pieces.Difference;
import dev.thrush.syntax.pieces.Pieces;
import dev.thrush.syntax.preprocess.OffsetMap;
import dev.thrush.syntax.preprocess.Preprocessed;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.syntax.tree.Node;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The immutable result of parsing one file. */
public final class ParsedModule {
  /** A documentation comment may stand before a pragma that stands before its declaration. */
  private static final int PIECES_BEFORE_DOCUMENTED = 2;

  private final SourceText text;
  private final ParseOptions options;
  private final Prepared prepared;
  private final Pieces pieces;
  private final List<Declaration> declarations = new DeclarationList();
  private final ModuleFindings findings;
  private final ModuleHeader header;
  private volatile @Nullable DoubtfulNames doubtfulNames;

  private ParsedModule(SourceText text, ParseOptions options, Prepared prepared, Pieces pieces) {
    this.text = text;
    this.options = options;
    this.prepared = prepared;
    this.pieces = pieces;
    findings = ModuleFindings.of(text, prepared, pieces);
    header = withImports((ModuleHeader) pieces.get(0).node(), findings.lateImports());
  }

  public static ParsedModule parse(SourceText text, ParseOptions options) {
    return parse(text, options, Prepared.of(text.text(), options));
  }

  /** The module after an edit. Declarations that the edit leaves alone stay the same objects. */
  public ParsedModule edit(TextEdit edit) {
    return edit(edit, text.apply(edit));
  }

  /** The same, for a caller that has already applied the edit to this module's text. */
  public ParsedModule edit(TextEdit edit, SourceText edited) {
    OffsetMap map = prepared.code().map();
    Prepared patched = prepared.patched(edit, edited.text(), options);
    if (patched != null) {
      int start = map.codeStart(edit.range().start());
      Difference changed = new Difference(start, start + edit.range().length(), edit.shift());
      return reparsed(
          edited, patched, changed.narrowed(prepared.code().text(), patched.code().text()));
    }
    Prepared fresh = Prepared.of(edited.text(), options);
    if (!fresh.pragmas().language().equals(language())) {
      return parse(edited, options, fresh);
    }
    String oldCode = prepared.code().text();
    Difference changed = Difference.between(oldCode, fresh.code().text());
    if (!map.isIdentity() || !fresh.code().map().isIdentity()) {
      // An edit in a macro's call or a directive, or at either end of one, may move text in the
      // file and leave the code as it was.
      int before = Math.max(edit.range().start() - 1, 0);
      int after = Math.min(edit.range().end() + 1, text.length());
      changed =
          new Difference(
              Math.min(changed.sameUpTo(), map.codeStart(before)),
              Math.max(changed.sameFrom(), map.codeEnd(after)),
              changed.shift());
    }
    return reparsed(edited, fresh, changed);
  }

  /** The module with a whole new text, reusing all that lies outside the stretch that differs. */
  public ParsedModule withText(String newText) {
    return edit(Difference.between(text.text(), newText).asEdit(newText));
  }

  public SourceText text() {
    return text;
  }

  public ParseOptions options() {
    return options;
  }

  /** The language after the file's own pragmas. */
  public Language language() {
    return prepared.pragmas().language();
  }

  /** The words of the file's OPTIONS_GHC pragmas. */
  public List<String> ghcOptions() {
    return Collections.unmodifiableList(prepared.pragmas().ghcOptions());
  }

  /** The header. It also has the imports that wrongly stand among the declarations. */
  public ModuleHeader header() {
    return header;
  }

  /** The top-level declarations in source order, each with an anchor of its own. */
  public List<Declaration> declarations() {
    return declarations;
  }

  /** Where the declarations differ from those of an earlier version. */
  public DeclarationDiff changesSince(ParsedModule earlier) {
    return DeclarationDiff.of(earlier.pieces, pieces);
  }

  /** Syntax errors, the tab warning, and hints about what CPP could not include. */
  public List<Diagnostic> diagnostics() {
    return findings.diagnostics();
  }

  /**
   * Whether some of a top-level declaration's text was skipped, so its tree may lack binders and
   * uses.
   */
  public boolean isBroken(Declaration declaration) {
    int index = pieces.indexOf(declaration.span().anchor());
    return index >= 0 && pieces.get(index).broken();
  }

  /**
   * Whether an {@code #include} was not found, so that macros, imports and definitions may be
   * missing.
   */
  public boolean isIncomplete() {
    return prepared.code().incomplete();
  }

  /**
   * Whether text that did not parse may have been meant to define a name, so that its absence is no
   * second error.
   */
  public boolean mayDefine(String written) {
    DoubtfulNames names = doubtfulNames;
    if (names == null) {
      names = new DoubtfulNames(prepared.input(), pieces);
      doubtfulNames = names;
    }
    return names.contains(written);
  }

  /** Where a span of this module's trees or diagnostics stands in the text. */
  public TextRange range(Span span) {
    int origin = offsetOf(span.anchor());
    return new TextRange(origin + span.start(), origin + span.end());
  }

  /** Where an anchor of this module stands in the text. */
  public int offsetOf(Anchor anchor) {
    if (anchor == Anchor.FILE) {
      return 0;
    }
    int index = pieces.indexOf(anchor);
    if (index < 0) {
      throw new IllegalArgumentException(
          "the anchor belongs to another module, or to another version of this one");
    }
    return prepared.code().map().sourceStart(pieces.offsetOf(index));
  }

  /** The position in {@link #declarations} of the one with this anchor, or -1. */
  public int indexOf(Anchor anchor) {
    return Math.max(pieces.indexOf(anchor) - 1, -1);
  }

  /** The last declaration that starts at or before an offset; absent in the header. */
  public @Nullable Declaration declarationAt(int offset) {
    int index = pieceAt(offset);
    return index == 0 ? null : declarations.get(index - 1);
  }

  /**
   * The lexemes and comments that touch a range, lexed on demand. Those that CPP made are left out.
   */
  public List<Token> tokens(TextRange range) {
    int index = pieceAt(range.start() - 1);
    Input input = prepared.input();
    OffsetMap map = input.map();
    Lexer lexer = input.lexerAt(index == 0 ? new Start(0, 1, Start.BRACES) : pieces.startOf(index));
    List<Token> tokens = new ArrayList<>();
    for (Lexeme lexeme = lexer.nextOrComment();
        lexeme.kind() != TokenKind.END_OF_FILE;
        lexeme = lexer.nextOrComment()) {
      TextRange place = new TextRange(map.sourceStart(lexeme.start()), map.sourceEnd(lexeme.end()));
      if (place.start() > range.end()) {
        break;
      }
      if (place.touches(range) && !map.isExpanded(lexeme.start())) {
        tokens.add(
            new Token(lexeme.kind(), place, input.text().substring(lexeme.start(), lexeme.end())));
      }
    }
    return tokens;
  }

  /** Whether a cursor is in a comment, a string, literate prose or lines that CPP leaves out. */
  public boolean isOutsideCode(int offset) {
    for (Token token : tokens(new TextRange(offset, offset))) {
      boolean endsWithLine =
          token.kind() == TokenKind.LINE_COMMENT
              || (token.kind() == TokenKind.ERROR
                  && (token.text().startsWith("\"") || token.text().startsWith("{-")));
      boolean closed =
          token.kind() == TokenKind.BLOCK_COMMENT
              || token.kind().category() == TokenKind.Category.TEXT;
      if (token.range().start() < offset
          && (endsWithLine || (closed && offset < token.range().end()))) {
        return true;
      }
    }
    return isBlanked(offset) || inactiveRanges().stream().anyMatch(range -> range.touches(offset));
  }

  /**
   * The Haddock text, without comment marks, before or after a declaration, constructor, field or
   * the header.
   */
  public @Nullable String documentation(Node node) {
    TextRange range = range(node.span());
    int index = pieces.indexOf(node.span().anchor());
    OffsetMap map = prepared.code().map();
    int from =
        index <= PIECES_BEFORE_DOCUMENTED
            ? 0
            : map.sourceStart(pieces.offsetOf(index - PIECES_BEFORE_DOCUMENTED)) + 1;
    int to =
        index + 1 < pieces.size() ? map.sourceStart(pieces.offsetOf(index + 1)) : text.length();
    Haddock haddock = new Haddock(tokens(new TextRange(from, to)), text);
    String before = haddock.before(range);
    // After a signature of several lines, such a comment is about the result.
    boolean documentsResult =
        node instanceof Declaration && text.lineOf(range.start()) != text.lineOf(range.end());
    return before != null || documentsResult || node instanceof ModuleHeader
        ? before
        : haddock.after(range);
  }

  /** The runs of lines that CPP's conditionals leave out. */
  public List<TextRange> inactiveRanges() {
    return Collections.unmodifiableList(prepared.code().inactive());
  }

  /** How many top-level declarations the parse or edit that made this module gave a new tree. */
  public int parsedDeclarations() {
    return pieces.parsedDeclarations();
  }

  private static ParsedModule parse(SourceText text, ParseOptions options, Prepared prepared) {
    return new ParsedModule(
        text, options, prepared, Pieces.parse(prepared.input(), prepared.pragmas().firstToken()));
  }

  private ParsedModule reparsed(SourceText edited, Prepared next, Difference changed) {
    return new ParsedModule(
        edited, options, next, pieces.edit(next.input(), next.pragmas().firstToken(), changed));
  }

  private int pieceAt(int offset) {
    return pieces.indexAt(prepared.code().map().codeStart(offset));
  }

  /** Whether the line at an offset is prose or a directive, of which the lexer sees nothing. */
  private boolean isBlanked(int offset) {
    int line = text.lineOf(offset);
    String written = text.line(line);
    Preprocessed code = prepared.code();
    int start = Math.min(code.map().codeStart(text.lineStart(line)), code.text().length());
    int end = Math.clamp(code.map().codeEnd(text.lineEnd(line)), start, code.text().length());
    return !written.isBlank()
        && !written.startsWith(">")
        && code.text().substring(start, end).isBlank();
  }

  private static ModuleHeader withImports(ModuleHeader header, List<Import> late) {
    if (late.isEmpty()) {
      return header;
    }
    List<Import> imports = new ArrayList<>(header.imports());
    imports.addAll(late);
    return new ModuleHeader(
        header.name(), header.deprecation(), header.exports(), List.copyOf(imports), header.span());
  }

  private final class DeclarationList extends AbstractList<Declaration> implements RandomAccess {
    @Override
    public Declaration get(int index) {
      return (Declaration) pieces.get(Objects.checkIndex(index, size()) + 1).node();
    }

    @Override
    public int size() {
      return pieces.size() - 1;
    }
  }
}
