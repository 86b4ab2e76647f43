package dev.thrush.ide.annotate;

import dev.thrush.ide.Document;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The types of the variables that {@code let}, {@code where} and {@code <-} bind. */
public final class TypeHints {
  private final Document document;
  private final List<Hint> hints = new ArrayList<>();

  /** A type to draw after the name that ends at an offset. */
  public record Hint(int offset, String type) {}

  private TypeHints(Document document) {
    this.document = document;
  }

  /** Variables whose type is written already get no hint. */
  public static List<Hint> within(Document document, TextRange range) {
    var collector = new TypeHints(document);
    for (Declaration declaration : document.declarationsIn(range)) {
      document.view().snapshot().checkCancelled();
      document.descendants(declaration).forEach(collector::visit);
    }
    return collector.hints.stream()
        .filter(hint -> range.touches(hint.offset()))
        .sorted(Comparator.comparingInt(Hint::offset))
        .toList();
  }

  private void visit(Node node) {
    if (node instanceof Statement.Bind bind) {
      addPattern(bind.pattern(), Set.of());
    } else if (node instanceof Bindings bindings) {
      Set<String> declared = new HashSet<>();
      for (Declaration declaration : bindings.declarations()) {
        if (declaration instanceof Declaration.Signature signature) {
          signature.names().forEach(name -> declared.add(name.text()));
        }
      }
      for (Declaration declaration : bindings.declarations()) {
        if (declaration instanceof Declaration.FunctionBinding function) {
          add(function.name(), declared);
        } else if (declaration instanceof Declaration.PatternBinding binding) {
          addPattern(binding.pattern(), declared);
        }
      }
    }
  }

  private void addPattern(Pattern pattern, Set<String> declared) {
    Pattern inner =
        pattern instanceof Pattern.Parenthesized parenthesized ? parenthesized.inner() : pattern;
    if (!(inner instanceof Pattern.Annotated)) {
      Binders.of(pattern).forEach(variable -> add(variable, declared));
    }
  }

  private void add(Identifier variable, Set<String> declared) {
    Name name = declared.contains(variable.text()) ? null : document.nameOf(variable);
    Type type = name == null || !name.isLocal() ? null : document.typeOf(name);
    if (type != null && !TypeWalk.mentionsUnknown(type)) {
      hints.add(new Hint(document.range(variable).end(), TypePrinter.show(type)));
    }
  }
}
