package dev.thrush.analysis;

import dev.thrush.project.DecodedFile;
import dev.thrush.report.Diagnostic;
import dev.thrush.scope.ResolvedModule;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.ParseOptions;
import dev.thrush.syntax.ParsedHeader;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Import;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One version of a file's text. An open file's also remembers the last edits that led to it. */
final class Source {
  private static final int REMEMBERED_EDITS = 32;

  private static final String IMPORT = "import ";

  private final SourceText text;
  private final @Nullable DecodedFile decoded;
  private final long revision;
  private final List<Change> history;
  private final Object identity = new Object();

  /** An edit, and the identity of the version that it was made to. */
  private record Change(Object from, TextEdit edit) {}

  private Source(
      SourceText text, @Nullable DecodedFile decoded, long revision, List<Change> history) {
    this.text = text;
    this.decoded = decoded;
    this.revision = revision;
    this.history = history;
  }

  static Source onDisk(DecodedFile file) {
    return new Source(SourceText.of(file.text()), file, 0, List.of());
  }

  static Source inEditor(String text, long revision) {
    return new Source(SourceText.of(text), null, revision, List.of());
  }

  SourceText text() {
    return text;
  }

  /** The workspace's revision when the editor last changed it. */
  long revision() {
    return revision;
  }

  boolean isFrom(DecodedFile file) {
    return decoded == file;
  }

  Source edited(TextEdit edit, long newRevision) {
    List<Change> changes =
        new ArrayList<>(
            history.subList(Math.max(history.size() - REMEMBERED_EDITS, 0), history.size()));
    changes.add(new Change(identity, edit));
    return new Source(text.apply(edit), null, newRevision, changes);
  }

  /** Parses the text, by editing an earlier version's trees if there are any. */
  ParsedModule parse(ParseOptions options, @Nullable ModuleAnalysis earlier, Work work) {
    if (earlier == null || !earlier.parsed().options().equals(options)) {
      return counted(ParsedModule.parse(text, options), work);
    }
    ParsedModule parsed = earlier.parsed();
    if (earlier.source() == this) {
      return parsed;
    }
    int first = history.size() - 1;
    while (first >= 0 && history.get(first).from() != earlier.source().identity) {
      first--;
    }
    if (first < 0) {
      return counted(parsed.withText(text.text()), work);
    }
    for (Change change : history.subList(first, history.size() - 1)) {
      parsed = counted(parsed.edit(change.edit()), work);
    }
    return counted(parsed.edit(history.getLast().edit(), text), work);
  }

  /** The imports, read from the header alone; absent if there may be others further down. */
  @Nullable List<Import> importsInHeader(ParseOptions options) {
    ParsedHeader parsed = ParsedHeader.parse(text.text(), options);
    int written = 0;
    for (int at = text.text().indexOf(IMPORT); at >= 0; at = text.text().indexOf(IMPORT, at + 1)) {
      String before = text.text().substring(Math.max(text.lineStart(text.lineOf(at)), at - 40), at);
      written += before.isBlank() || before.strip().equals(">") ? 1 : 0;
    }
    return written > parsed.header().imports().size()
        ? null
        : ResolvedModule.importsOf(parsed.header(), parsed.language());
  }

  /** An error for the first byte outside a comment that was not UTF-8. */
  List<Diagnostic> encodingErrors(ParsedModule parsed) {
    if (decoded == null) {
      return List.of();
    }
    for (int offset : decoded.legacyOffsets()) {
      for (Token token : parsed.tokens(new TextRange(offset, offset + 1))) {
        if (token.kind().category() != TokenKind.Category.COMMENT
            && token.range().start() <= offset
            && offset < token.range().end()) {
          return List.of(decoded.encodingError(offset));
        }
      }
    }
    return List.of();
  }

  private static ParsedModule counted(ParsedModule parsed, Work work) {
    work.add(Work.Unit.PARSED_DECLARATIONS, parsed.parsedDeclarations());
    return parsed;
  }
}
