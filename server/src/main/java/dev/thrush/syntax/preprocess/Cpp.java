package dev.thrush.syntax.preprocess;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Includes;
import dev.thrush.syntax.ParseOptions;
import dev.thrush.syntax.lex.Characters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The C preprocessor in the traditional mode that GHC uses, over one file: a module or an include.
 */
final class Cpp {
  private static final int MAX_INCLUDE_DEPTH = 32;
  private static final int MAX_DIAGNOSTICS = 100;

  /**
   * What opening a file costs of the budget, so that includes of includes cannot multiply for long.
   */
  private static final int INCLUDE_COST = 4_000;

  private final String text;
  private final Includes includes;
  private final Macros macros;
  private final Includes.@Nullable Included file;
  private final int depth;
  private final StringBuilder output;
  private final Conditionals conditionals = new Conditionals();
  private final List<OffsetMap.Expansion> expansions = new ArrayList<>();
  private final List<TextRange> inactive = new ArrayList<>();
  private final List<TextRange> touched = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private boolean incomplete;
  private int offset;

  /** The offset up to which the text has been accounted for in the output. */
  private int written;

  Cpp(ParseOptions options, Preprocessed module) {
    this(module.text(), options.includes(), new Macros(options.macros()), null, 0);
    diagnostics.addAll(module.diagnostics());
    incomplete = module.incomplete();
  }

  private Cpp(
      String text, Includes includes, Macros macros, Includes.@Nullable Included file, int depth) {
    this.text = text;
    this.includes = includes;
    this.macros = macros;
    this.file = file;
    this.depth = depth;
    output = new StringBuilder(text.length());
  }

  Preprocessed run() {
    offset = text.startsWith("\uFEFF") ? 1 : 0;
    while (offset < text.length()) {
      Directive directive = text.charAt(offset) == '#' ? Directive.at(text, offset) : null;
      if (directive != null) {
        directive(directive);
      } else if (conditionals.isActive()) {
        activeLine();
      } else {
        inactiveLine();
      }
      offset = Lines.next(text, offset);
    }
    output.append(text, written, text.length());
    Directive unclosed = conditionals.unclosed();
    if (unclosed != null) {
      report(
          CppException.mistake("this `#" + unclosed.name() + "` has no `#endif`")
              .at(new TextRange(unclosed.start(), unclosed.end())));
    }
    return new Preprocessed(
        output.toString(),
        new OffsetMap(expansions),
        inactive,
        diagnostics,
        incomplete,
        new Footprint(touched, macros.everDefined()));
  }

  private void inactiveLine() {
    int start = offset;
    blank(Lines.end(text, offset));
    boolean continues = !inactive.isEmpty() && Lines.next(text, inactive.getLast().end()) == start;
    inactive.add(new TextRange(continues ? inactive.removeLast().start() : start, offset));
  }

  private void activeLine() {
    while (offset < text.length() && !Characters.isLineEnd(text.charAt(offset))) {
      char character = text.charAt(offset);
      int nameEnd = Lines.nameEnd(text, offset);
      if (nameEnd > offset) {
        name(nameEnd);
      } else if (character == '"' || character == '\'') {
        offset = Lines.quoteEnd(text, offset);
      } else if (character == '/' && text.startsWith("/*", offset)) {
        comment();
      } else {
        offset++;
      }
    }
  }

  private void name(int end) {
    String name = text.substring(offset, end);
    Macro macro = macros.named(name);
    if (macro == null) {
      offset = end;
      return;
    }
    try {
      Macros.Call call = macros.call(macro, text, end);
      if (call != null) {
        replace(call.end(), call.expansion());
        return;
      }
      touched.add(new TextRange(offset, Lines.spaceEnd(text, end)));
      offset = end;
    } catch (CppException problem) {
      report(problem.at(new TextRange(offset, end)));
      replace(end, macro.name());
      incomplete = true;
    }
  }

  private void comment() {
    int close = text.indexOf("*/", offset + 2);
    if (close < 0) {
      report(
          CppException.mistake("to CPP, `/*` opens a comment, and this one has no `*/`")
              .at(new TextRange(offset, offset + 2)));
      offset = Lines.end(text, offset);
    } else if (close < Lines.end(text, offset)) {
      replace(close + 2, "");
    } else {
      blank(close + 2);
    }
  }

  private void directive(Directive directive) {
    String included = "";
    try {
      if (!conditionals.handle(directive, macros) && conditionals.isActive()) {
        included = perform(directive);
      }
    } catch (CppException problem) {
      report(problem.at(new TextRange(directive.start(), directive.end())));
    }
    if (included.isBlank()) {
      blank(directive.end());
    } else {
      replace(directive.end(), included);
    }
  }

  /** The text that takes the directive's place. */
  private String perform(Directive directive) throws CppException {
    switch (directive.name()) {
      case "define" -> {
        Macro macro = Macro.parse(directive.argument());
        if (macro == null) {
          throw CppException.mistake("`#define` needs a name, and a `)` after any parameters");
        }
        macros.define(macro);
      }
      case "undef" -> macros.undefine(directive.firstName());
      case "error" ->
          throw CppException.mistake(
              "the file refuses to be built this way: " + directive.argument());
      case "include" -> {
        return include(directive);
      }
      default -> {}
    }
    return "";
  }

  private String include(Directive directive) throws CppException {
    String quoted =
        directive.firstName().isEmpty()
            ? directive.argument()
            : macros.expand(directive.argument());
    int close = quoted.indexOf(quoted.startsWith("<") ? '>' : '"', 1);
    if (close < 0 || !(quoted.startsWith("<") || quoted.startsWith("\""))) {
      throw CppException.mistake("`#include` needs a file's name in quotes or angle brackets");
    }
    if (depth >= MAX_INCLUDE_DEPTH) {
      throw CppException.limit(
          "includes are nested more than " + MAX_INCLUDE_DEPTH + " deep, which is Thrush's limit");
    }
    if (depth > 0
        && !diagnostics.isEmpty()
        && diagnostics.getLast().code() == GeneralCode.LIMIT_REACHED) {
      return "";
    }
    macros.spend(INCLUDE_COST);
    String name = quoted.substring(1, close);
    Span span = new Span(Anchor.FILE, directive.start(), directive.end());
    Includes.Included found = includes.find(name, file);
    if (found == null) {
      incomplete = true;
      report(
          Diagnostic.of(
              GeneralCode.UNCHECKED,
              span,
              "`"
                  + name
                  + "` was not found in the include folders, so what it defines is unknown"));
      return "";
    }
    macros.spend(found.text().length());
    Preprocessed inner = new Cpp(found.text(), includes, macros, found, depth + 1).run();
    incomplete |= inner.incomplete();
    if (!inner.diagnostics().isEmpty()) {
      Diagnostic first =
          inner.diagnostics().stream()
              .filter(each -> each.code() == GeneralCode.LIMIT_REACHED)
              .findFirst()
              .orElse(inner.diagnostics().getFirst());
      report(
          Diagnostic.of(
              first.code(),
              span,
              depth == 0 ? "in `" + name + "`: " + first.message() : first.message()));
    }
    // What an endless include has made so far is of no use, and may be very long.
    incomplete |= inner.reachedLimit();
    return inner.reachedLimit() ? "" : inner.text();
  }

  private void blank(int end) {
    output.append(text, written, offset);
    Lines.blank(output, text, offset, end);
    skipTo(end);
  }

  private void replace(int end, String replacement) {
    output.append(text, written, offset);
    expansions.add(
        new OffsetMap.Expansion(
            new TextRange(offset, end),
            new TextRange(output.length(), output.length() + replacement.length())));
    output.append(replacement);
    skipTo(end);
  }

  private void skipTo(int end) {
    boolean continues = !touched.isEmpty() && Lines.next(text, touched.getLast().end()) >= offset;
    touched.add(new TextRange(continues ? touched.removeLast().start() : offset, end));
    offset = end;
    written = end;
  }

  private void report(Diagnostic diagnostic) {
    boolean repeatsLimit =
        diagnostic.code() == GeneralCode.LIMIT_REACHED
            && !diagnostics.isEmpty()
            && diagnostics.getLast().message().equals(diagnostic.message());
    if (diagnostics.size() < MAX_DIAGNOSTICS && !repeatsLimit) {
      diagnostics.add(diagnostic);
    }
  }
}
