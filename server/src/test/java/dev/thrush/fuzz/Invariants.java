package dev.thrush.fuzz;

import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.report.Diagnostic;
import dev.thrush.source.SourceText;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.ParseOptions;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** What must hold of the parse of any text at all. */
final class Invariants {
  private static final int MAX_MOVED = 12;

  private Invariants() {}

  /**
   * Parses a text, and then the same text with a stretch of itself pasted in, both anew and by an
   * edit.
   */
  static void check(String text, ParseOptions options) {
    ParsedModule module = ParsedModule.parse(SourceText.of(text), options);
    summary(module);
    Random random = new Random(text.hashCode());
    int start = random.nextInt(text.length() + 1);
    int copied = random.nextInt(text.length() + 1);
    module.tokens(new TextRange(start, text.length()));
    module.isOutsideCode(start);
    module.documentation(requireNonNullElse(module.declarationAt(start), module.header()));
    TextRange replaced =
        new TextRange(start, Math.min(text.length(), start + random.nextInt(MAX_MOVED)));
    ParsedModule edited =
        module.edit(
            new TextEdit(
                replaced,
                text.substring(
                    copied, Math.min(text.length(), copied + random.nextInt(MAX_MOVED)))));
    assertEquals(summary(ParsedModule.parse(edited.text(), options)), summary(edited));
  }

  private static List<Object> summary(ParsedModule module) {
    List<Object> summary = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(module.declarations());
    pending.add(module.header());
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      assertFalse(node instanceof Identifier name && name.text().isEmpty(), "a name is empty");
      summary.add(node.getClass());
      summary.add(checked(node.span(), module));
      pending.addAll(Children.of(node));
    }
    for (Diagnostic diagnostic : module.diagnostics()) {
      summary.add(diagnostic.message());
      summary.add(checked(diagnostic.span(), module));
      diagnostic.related().forEach(related -> summary.add(checked(related.span(), module)));
      if (diagnostic.detail() instanceof SyntaxFix fix) {
        fix.candidates()
            .forEach(candidate ->
                candidate.changes().forEach(change -> summary.add(checked(change.span(), module))));
      }
    }
    return summary;
  }

  private static TextRange checked(Span span, ParsedModule module) {
    TextRange range = module.range(span);
    assertTrue(
        0 <= range.start() && range.start() <= range.end() && range.end() <= module.text().length(),
        "a span is outside the text");
    return range;
  }
}
