package dev.thrush.syntax.preprocess;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.ParseOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file as the lexer sees it. Ranges and diagnostics count in the file's own offsets.
 *
 * @param inactive the runs of lines that conditionals leave out
 * @param incomplete whether text is missing, because an include was not found or a limit was
 *     reached
 * @param footprint what CPP acted on; absent if it did not run
 */
public record Preprocessed(
    String text,
    OffsetMap map,
    List<TextRange> inactive,
    List<Diagnostic> diagnostics,
    boolean incomplete,
    @Nullable Footprint footprint) {
  /** The most characters that a file may have. */
  public static final int MAX_LENGTH = 10 * 1024 * 1024;

  /** The file with any literate prose blanked, which is the text that may ask for CPP. */
  public static Preprocessed withoutProse(String source, ParseOptions options) {
    if (source.length() > MAX_LENGTH) {
      return plain(
              "",
              List.of(
                  Diagnostic.of(
                      GeneralCode.LIMIT_REACHED,
                      new Span(Anchor.FILE, 0, 0),
                      "this file is larger than 10 MB, which is Thrush's limit")))
          .asIncomplete();
    }
    return switch (options.form()) {
      case PLAIN -> plain(source, List.of());
      case LITERATE -> new Literate(source).blankProse();
      case MARKDOWN -> plain(Markdown.blankProse(source), List.of());
      case UNKNOWN -> plain(source, List.of()).unknownFrom(0);
    };
  }

  /** The text before an offset, for a file whose code is the input of some other program. */
  public Preprocessed unknownFrom(int offset) {
    Span place = new Span(Anchor.FILE, 0, Lines.end(text, 0));
    Diagnostic hint =
        Diagnostic.of(
            GeneralCode.UNCHECKED,
            place,
            "this file's code comes from the program that `-F` or `-pgmL` names, which Thrush never runs");
    StringBuilder blanked = new StringBuilder(text.length()).append(text, 0, offset);
    Lines.blank(blanked, text, offset, text.length());
    return plain(blanked.toString(), List.of(hint)).asIncomplete();
  }

  /** This text after CPP. */
  public Preprocessed expand(ParseOptions options) {
    return new Cpp(options, this).run();
  }

  /** The result of CPP after an edit, if the edit is one that CPP would pass through as it is. */
  public @Nullable Preprocessed patched(TextEdit edit, String editedSource) {
    if (footprint == null
        || !diagnostics.stream().allMatch(found -> found.code() == GeneralCode.UNCHECKED)
        || !footprint.ignores(edit, editedSource)) {
      return null;
    }
    int start = map.codeStart(edit.range().start());
    String edited =
        new StringBuilder(text.length() + edit.shift())
            .append(text, 0, start)
            .append(edit.replacement())
            .append(text, start + edit.range().length(), text.length())
            .toString();
    List<Diagnostic> hints = new ArrayList<>();
    for (Diagnostic hint : diagnostics) {
      int shift = hint.span().start() >= edit.range().end() ? edit.shift() : 0;
      hints.add(
          Diagnostic.of(
              hint.code(),
              new Span(Anchor.FILE, hint.span().start() + shift, hint.span().end() + shift),
              hint.message()));
    }
    return new Preprocessed(
        edited,
        map.after(edit),
        Footprint.after(edit, inactive),
        hints,
        incomplete,
        footprint.after(edit));
  }

  boolean reachedLimit() {
    return diagnostics.stream().anyMatch(each -> each.code() == GeneralCode.LIMIT_REACHED);
  }

  static Preprocessed plain(String text, List<Diagnostic> diagnostics) {
    return new Preprocessed(text, OffsetMap.IDENTITY, List.of(), diagnostics, false, null);
  }

  private Preprocessed asIncomplete() {
    return new Preprocessed(text, map, inactive, diagnostics, true, footprint);
  }
}
