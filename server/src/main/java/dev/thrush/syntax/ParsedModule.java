package dev.thrush.syntax;

import dev.thrush.report.Diagnostic;
import dev.thrush.source.Anchor;
import dev.thrush.source.SourceText;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.syntax.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The immutable result of parsing one file. */
public final class ParsedModule {
  private final SourceText text;
  private final ParseOptions options;

  private ParsedModule(SourceText text, ParseOptions options) {
    this.text = text;
    this.options = options;
  }

  public static ParsedModule parse(SourceText text, ParseOptions options) {
    return new ParsedModule(text, options);
  }

  /** The module after an edit. Declarations that the edit leaves alone stay the same objects. */
  public ParsedModule edit(TextEdit edit) {
    return parse(text.apply(edit), options);
  }

  /** The module with a whole new text, reusing all that lies outside the stretch that differs. */
  public ParsedModule withText(String newText) {
    return parse(SourceText.of(newText), options);
  }

  public SourceText text() {
    return text;
  }

  public ParseOptions options() {
    return options;
  }

  /** The language after the file's own pragmas. */
  public Language language() {
    throw pending();
  }

  /** The words of the file's OPTIONS_GHC pragmas. */
  public List<String> ghcOptions() {
    throw pending();
  }

  public ModuleHeader header() {
    throw pending();
  }

  /** The top-level declarations in source order, each with an anchor of its own. */
  public List<Declaration> declarations() {
    throw pending();
  }

  /** Syntax errors, the tab warning, and hints about what CPP could not include. */
  public List<Diagnostic> diagnostics() {
    throw pending();
  }

  /**
   * Whether some of a top-level declaration's text was skipped, so its tree may lack binders and
   * uses.
   */
  public boolean isBroken(Declaration declaration) {
    throw pending();
  }

  /**
   * Whether an {@code #include} was not found, so that macros, imports and definitions may be
   * missing.
   */
  public boolean isIncomplete() {
    throw pending();
  }

  /** Where a span of this module's trees or diagnostics stands in the text. */
  public TextRange range(Span span) {
    throw pending();
  }

  /** Where an anchor stands in the text. */
  public int offsetOf(Anchor anchor) {
    throw pending();
  }

  /** The position in {@link #declarations} of the one with this anchor, or -1. */
  public int indexOf(Anchor anchor) {
    throw pending();
  }

  /** The last declaration that starts at or before an offset; absent in the header. */
  public @Nullable Declaration declarationAt(int offset) {
    throw pending();
  }

  /** The lexemes and comments that touch a range, lexed on demand. */
  public List<Token> tokens(TextRange range) {
    throw pending();
  }

  /** Whether a cursor is in a comment, a string, literate prose or lines that CPP leaves out. */
  public boolean isOutsideCode(int offset) {
    throw pending();
  }

  /**
   * The Haddock text, without comment marks, before or after a declaration, constructor, field or
   * the header.
   */
  public @Nullable String documentation(Node node) {
    throw pending();
  }

  /** The runs of lines that CPP's conditionals leave out. */
  public List<TextRange> inactiveRanges() {
    throw pending();
  }

  /** How many top-level declarations the parse or edit that made this module parsed anew. */
  public int parsedDeclarations() {
    throw pending();
  }

  private static UnsupportedOperationException pending() {
    return new UnsupportedOperationException("no parser yet");
  }
}
