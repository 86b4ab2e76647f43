package dev.thrush.syntax.recover;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.parse.Attempt;
import dev.thrush.syntax.parse.Findings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the extension that a broken item lacks, among those that change how text is lexed or that
 * give a meaning to what is otherwise a plain mistake.
 */
final class ExtensionTrial {
  private static final List<Clue> CLUES =
      List.of(
          new Clue(
              Extension.RECURSIVE_DO, "`mdo` or `rec`", List.of("mdo", "rec ", "rec\n", "rec\r")),
          new Clue(Extension.ARROWS, "arrow notation", List.of("proc ")),
          new Clue(Extension.PATTERN_SYNONYMS, "`pattern`", List.of("pattern ")),
          new Clue(Extension.FOREIGN_FUNCTION_INTERFACE, "`foreign`", List.of("foreign ")),
          new Clue(Extension.LAMBDA_CASE, "`\\cases`", List.of("\\cases")),
          new Clue(Extension.UNBOXED_TUPLES, "`(# ... #)`", List.of("(#")),
          new Clue(Extension.MAGIC_HASH, "a `#` at the end of a name or literal", List.of("#")),
          new Clue(Extension.OVERLOADED_LABELS, "a label such as `#name`", List.of(" #", "(#")),
          new Clue(
              Extension.IMPLICIT_PARAMS,
              "an implicit parameter such as `?name`",
              List.of(" ?", "(?")),
          new Clue(
              Extension.TEMPLATE_HASKELL,
              "a splice or quotation",
              List.of("[|", "[d|", "[t|", "$(", " ''")),
          new Clue(Extension.QUASI_QUOTES, "a quasi-quote", List.of("|]")),
          new Clue(Extension.LINEAR_TYPES, "a linear arrow", List.of(" %")),
          new Clue(
              Extension.UNICODE_SYNTAX,
              "a Unicode arrow, colon or quantifier",
              List.of("→", "←", "∷", "⇒", "∀")),
          new Clue(Extension.MULTILINE_STRINGS, "a string in triple quotes", List.of("\"\"\"")),
          new Clue(Extension.TRANSFORM_LIST_COMP, "`then` in a comprehension", List.of(", then ")),
          new Clue(Extension.REQUIRED_TYPE_ARGUMENTS, "a type as an argument", List.of("(type ")));

  private ExtensionTrial() {}

  /** The item as it parses with the missing extension, and the error that names it. */
  static @Nullable Item run(Trials trials) {
    Attempt first = trials.first();
    String text =
        trials.input().text().substring(first.tokens().get(0).start(), first.next().offset());
    for (Clue clue : CLUES) {
      if (trials.input().language().has(clue.extension())
          || clue.signs().stream().noneMatch(text::contains)) {
        continue;
      }
      Attempt attempt = trials.reparse(clue.extension());
      if (!attempt.findings().isBroken()) {
        Diagnostic error =
            Findings.needs(
                SyntaxCode.PARSE_ERROR, clue.extension(), placeOfError(trials), clue.subject());
        return new Item(attempt, List.of(error), false, trials.reach());
      }
    }
    return null;
  }

  private static Span placeOfError(Trials trials) {
    Findings findings = trials.first().findings();
    if (findings.failures().isEmpty()) {
      return findings.diagnostics().getLast().span();
    }
    return trials.spans().of(trials.first().tokens().get(findings.failures().getFirst().index()));
  }

  private record Clue(Extension extension, String subject, List<String> signs) {}
}
