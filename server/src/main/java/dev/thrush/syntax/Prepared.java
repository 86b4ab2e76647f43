package dev.thrush.syntax;

import dev.thrush.source.TextEdit;
import dev.thrush.syntax.lex.Spellings;
import dev.thrush.syntax.parse.Input;
import dev.thrush.syntax.preprocess.Preprocessed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file that is ready to parse: preprocessed, and with its own pragmas read. */
record Prepared(Preprocessed code, FilePragmas pragmas, boolean boot) {
  /** As in GHC, the pragmas are read once to see whether CPP is on, and again from its output. */
  static Prepared of(String source, ParseOptions options) {
    Preprocessed code = Preprocessed.withoutProse(source, options);
    FilePragmas pragmas = new FilePragmas(code, options.language());
    if (pragmas.ghcOptions().contains("-F")) {
      Preprocessed unknown = code.unknownFrom(pragmas.firstToken().offset());
      return new Prepared(unknown, new FilePragmas(unknown, options.language()), options.boot());
    }
    if (!pragmas.language().has(Extension.CPP)) {
      return new Prepared(code, pragmas, options.boot());
    }
    Preprocessed expanded = code.expand(withDefinitions(options, pragmas.ghcOptions()));
    return new Prepared(expanded, new FilePragmas(expanded, options.language()), options.boot());
  }

  /**
   * The edited file, if the edit passes through preprocessing unchanged and leaves the pragmas
   * alone.
   */
  @Nullable Prepared patched(TextEdit edit, String edited, ParseOptions options) {
    if (options.literate()
        || (code.incomplete() && code.footprint() == null)
        || edited.length() > Preprocessed.MAX_LENGTH
        || code.map().codeStart(edit.range().start()) <= pragmas.reach()) {
      return null;
    }
    Preprocessed patched =
        code.footprint() == null
            ? Preprocessed.withoutProse(edited, options)
            : code.patched(edit, edited);
    return patched == null ? null : new Prepared(patched, pragmas, boot);
  }

  Input input() {
    return new Input(code.text(), code.map(), pragmas.language(), boot, new Spellings());
  }

  private static ParseOptions withDefinitions(ParseOptions options, List<String> flags) {
    Map<String, String> macros = new HashMap<>(options.macros());
    for (String written : flags) {
      String flag = written.startsWith("-optP") ? written.substring("-optP".length()) : written;
      int equals = flag.indexOf('=');
      if (flag.startsWith("-D")) {
        macros.put(
            flag.substring(2, equals < 0 ? flag.length() : equals),
            equals < 0 ? "1" : flag.substring(equals + 1));
      }
    }
    return options.withPreprocessor(macros, options.includes());
  }
}
