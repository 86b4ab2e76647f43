package dev.thrush.project;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ProjectCode;
import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import java.util.List;

/**
 * The text of a file, without its byte-order mark.
 *
 * @param legacyOffsets where the text has a character for a byte that is not UTF-8, read as
 *     Latin-1; harmless in a comment, and an error anywhere else
 */
public record DecodedFile(String text, List<Integer> legacyOffsets) {
  /** The error for one of the {@link #legacyOffsets}. */
  public Diagnostic encodingError(int offset) {
    String message =
        "the byte 0x%02X is not UTF-8, which Haskell source must be; in Latin-1 it is `%c`"
            .formatted((int) text.charAt(offset), text.charAt(offset));
    return Diagnostic.of(ProjectCode.ENCODING, new Span(Anchor.FILE, offset, offset + 1), message)
        .withNote("save the file as UTF-8");
  }
}
