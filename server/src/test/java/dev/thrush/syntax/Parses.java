package dev.thrush.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.report.Diagnostic;
import dev.thrush.source.SourceText;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The one way in for the parser's tests. */
final class Parses {
  private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new ConcurrentHashMap<>();

  private Parses() {}

  static ParsedModule parse(String source, Extension... extensions) {
    Language language = Language.GHC2021;
    for (Extension extension : extensions) {
      language = language.with(extension);
    }
    return ParsedModule.parse(SourceText.of(source), ParseOptions.of(language));
  }

  /** Asserts that a source has no errors, and that its declarations have the given outline. */
  static void assertShape(String expected, String source, Extension... extensions) {
    ParsedModule module = parse(source, extensions);
    assertEquals(List.of(), errors(module));
    assertEquals(expected, outline(module));
  }

  /** Asserts that a source has just one error, at the given text and with the given words. */
  static ParsedModule assertError(
      String culprit, String words, String source, Extension... extensions) {
    ParsedModule module = parse(source, extensions);
    List<String> errors = errors(module);
    assertEquals(1, errors.size(), errors::toString);
    assertTrue(
        errors.getFirst().startsWith(culprit + ": ") && errors.getFirst().contains(words),
        errors::toString);
    return module;
  }

  /**
   * Asserts that a source has just one error, with the given words, whose first fix gives a clean
   * text.
   */
  static void assertRepair(String words, String source, String repaired) {
    ParsedModule module = parse(source);
    List<String> errors = errors(module);
    assertEquals(1, errors.size(), errors::toString);
    assertTrue(errors.getFirst().contains(words), errors::toString);
    SourceText text = module.text();
    for (SyntaxFix.Change change :
        ((SyntaxFix) module.diagnostics().getFirst().detail())
            .candidates()
            .getFirst()
            .changes()
            .reversed()) {
      text = text.apply(new TextEdit(module.range(change.span()), change.replacement()));
    }
    assertEquals(repaired, text.text());
    assertEquals(List.of(), errors(parse(repaired)));
  }

  /** Each error as the text it stands at and its message. */
  static List<String> errors(ParsedModule module) {
    return module.diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(error -> module.text().slice(module.range(error.span())) + ": " + error.message())
        .toList();
  }

  /**
   * The declarations, one a line: names and literals as written, and other nodes as {@code
   * Kind(parts)}.
   */
  static String outline(ParsedModule module) {
    return String.join("\n", module.declarations().stream().map(Parses::outline).toList());
  }

  /** Every component of every tree and diagnostic, with its place in the file. */
  static String everything(ParsedModule module) {
    StringBuilder dump = new StringBuilder();
    dump(
        List.of(
            module.language(),
            module.ghcOptions(),
            module.header(),
            module.declarations(),
            module.diagnostics(),
            module.inactiveRanges(),
            module.declarations().stream().map(module::isBroken).toList()),
        module,
        dump);
    return dump.toString();
  }

  static String outline(Node node) {
    List<String> parts =
        Children.of(node).stream().map(Parses::outline).filter(part -> !part.isEmpty()).toList();
    String kind = node.getClass().getSimpleName();
    return switch (node) {
      case Identifier name -> name.written();
      case Expression.Literal literal -> literal.constant().value();
      case Pattern.Literal literal -> literal.constant().value();
      case TypeSyntax.Literal literal -> literal.constant().value();
      default -> {
        boolean transparent =
            List.of(
                    "Variable",
                    "Constructor",
                    "RightHandSide",
                    "GuardedBody",
                    "Plain",
                    "VariableBinder",
                    "FieldDeclaration",
                    "FunctionBinding",
                    "Bindings")
                .contains(kind);
        yield transparent && parts.size() <= 1
            ? String.join("", parts)
            : kind + "(" + String.join(" ", parts) + ")";
      }
    };
  }

  private static void dump(Object value, ParsedModule module, StringBuilder dump) {
    switch (value) {
      case Span span -> {
        TextRange range = module.range(span);
        assertTrue(
            0 <= range.start()
                && range.start() <= range.end()
                && range.end() <= module.text().length(),
            range::toString);
        dump.append(range.start()).append('-').append(range.end());
      }
      case List<?> list -> list.forEach(element -> dump(element, module, dump.append(' ')));
      case Record record -> {
        dump.append('\n').append(record.getClass().getSimpleName()).append('(');
        for (RecordComponent component :
            COMPONENTS.computeIfAbsent(record.getClass(), Class::getRecordComponents)) {
          dump(read(component, record), module, dump.append(','));
        }
        dump.append(')');
      }
      case null, default -> dump.append(value);
    }
  }

  private static Object read(RecordComponent component, Record record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("cannot read " + component, failure);
    }
  }
}
