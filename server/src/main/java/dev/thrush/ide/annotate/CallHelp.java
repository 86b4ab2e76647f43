package dev.thrush.ide.annotate;

import dev.thrush.ide.Call;
import dev.thrush.ide.Document;
import dev.thrush.ide.Documentation;
import dev.thrush.ide.FunctionShape;
import dev.thrush.ide.NodePath;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The signature of the function whose arguments are being typed.
 *
 * @param parameters where each parameter's type is in the label
 * @param active the parameter that the cursor is at
 */
public record CallHelp(
    String label, List<TextRange> parameters, int active, @Nullable String documentation) {
  public static @Nullable CallHelp at(Document document, int offset) {
    String text = document.text().text();
    int last = offset;
    while (last > 0 && Character.isWhitespace(text.charAt(last - 1))) {
      last--;
    }
    if (last == 0 || (last < offset && document.parsed().isOutsideCode(offset))) {
      return null;
    }
    NodePath path = document.pathTo(new TextRange(last - 1, last));
    for (Expression expression : path.all(Expression.class)) {
      boolean unfinished =
          path.parentOf(expression) instanceof Expression.Application outer
              && (outer.function() == expression || isAtom(expression));
      // A call that a bracket has closed is over, but that bracket is not part of it.
      CallHelp help = unfinished ? null : of(document, Call.of(expression), offset);
      if (help != null) {
        return help;
      }
    }
    return null;
  }

  private static boolean isAtom(Expression expression) {
    return !(expression instanceof Expression.Application);
  }

  private static @Nullable CallHelp of(Document document, Call call, int offset) {
    Identifier identifier = call.name();
    Name name = identifier == null ? null : document.nameOf(identifier);
    Type type = name == null ? null : document.typeOf(name);
    if (name == null || type == null || offset <= document.range(call.function()).end()) {
      return null;
    }
    FunctionShape shape = FunctionShape.asWritten(type);
    if (shape.parameters().isEmpty()) {
      shape = FunctionShape.of(type);
    }
    int active =
        (int)
            call.arguments().stream()
                .filter(argument -> document.range(argument).end() < offset)
                .count();
    if (active >= shape.parameters().size()) {
      return null;
    }
    var label =
        new StringBuilder(name.prefixForm() + " :: " + new TypePrinter().context(shape.context()));
    List<TextRange> parameters = new ArrayList<>();
    for (Type parameter : shape.parameters()) {
      int start = label.length();
      label.append(new TypePrinter().parameter(parameter));
      parameters.add(new TextRange(start, label.length()));
      label.append(" -> ");
    }
    label.append(TypePrinter.show(shape.result()));
    return new CallHelp(label.toString(), parameters, active, Documentation.of(document, name));
  }
}
