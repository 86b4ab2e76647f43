package dev.thrush.ide.hover;

import com.google.common.base.Splitter;
import dev.thrush.source.TextRange;
import java.util.List;
import java.util.StringJoiner;

/** What a hover shows, as sections that can be rendered with or without markup. */
public record HoverText(TextRange range, List<Section> sections) {
  /** One paragraph of a hover. */
  public sealed interface Section {}

  /** Haskell. */
  public record Snippet(String code) implements Section {}

  /** A sentence of Thrush's, with code between backquotes. */
  public record Note(String text) implements Section {}

  /** A documentation comment in Haddock's markup. */
  public record Comment(String haddock) implements Section {}

  public String markdown() {
    var text = new StringJoiner("\n\n");
    for (Section section : sections) {
      text.add(
          switch (section) {
            case Snippet snippet -> Markdown.block(snippet.code());
            case Note note -> noteAsMarkdown(note.text());
            case Comment comment -> "---\n\n" + Haddock.toMarkdown(comment.haddock());
          });
    }
    return text.toString();
  }

  public String plainText() {
    var text = new StringJoiner("\n\n");
    for (Section section : sections) {
      text.add(
          switch (section) {
            case Snippet snippet -> snippet.code();
            case Note note -> note.text();
            case Comment comment -> comment.haddock().strip();
          });
    }
    return text.toString();
  }

  private static String noteAsMarkdown(String note) {
    var text = new StringBuilder();
    boolean inCode = false;
    for (String part : Splitter.on('`').split(note)) {
      text.append(inCode ? Markdown.code(part) : Markdown.text(part));
      inCode = !inCode;
    }
    return text.toString();
  }
}
