package dev.thrush.library;

import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;
import dev.thrush.types.Name;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A generated listing of what a library's module declares. It is for reading, not for checking.
 *
 * @param declarations where each of the module's names is declared
 * @param mentions every name in the text, declarations included, in order
 */
public record InterfaceFile(
    Path path, SourceText text, Map<Name, TextRange> declarations, List<Mention> mentions) {
  /** One occurrence of a name. */
  public record Mention(Name name, TextRange range) {}

  public @Nullable Mention mentionAt(int offset) {
    for (Mention mention : mentions) {
      if (mention.range().touches(offset)) {
        return mention;
      }
    }
    return null;
  }
}
