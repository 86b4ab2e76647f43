package dev.thrush.ide;

import dev.thrush.scope.Occurrence;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields that {@code record.field} and {@code (.field)} mean, which only types can tell. */
public final class DottedFields {
  private DottedFields() {}

  /** The occurrences of such fields in a top-level declaration. */
  public static List<Occurrence> in(Document document, Declaration declaration) {
    if (!document.parsed().language().has(Extension.OVERLOADED_RECORD_DOT)) {
      return List.of();
    }
    List<Occurrence> found = new ArrayList<>();
    for (Node node : document.descendants(declaration)) {
      if (node instanceof Expression.FieldAccess access) {
        follow(document, document.typeOf(access.record()), List.of(access.field()), found);
      } else if (node instanceof Expression.Projection projection
          && document.typeOf(projection) instanceof Type.Arrow selector) {
        follow(document, selector.parameter(), projection.fields(), found);
      }
    }
    return found;
  }

  /** The labels of all the constructors of a type. */
  public static List<Name> labelsOf(Document document, @Nullable Type type) {
    Name head = type == null ? null : Types.headOf(FunctionShape.of(type).result());
    List<Name> labels = new ArrayList<>();
    if (head != null && document.entity(head) instanceof Entity.DataType data) {
      for (Name name : data.constructors()) {
        if (document.entity(name) instanceof Entity.DataConstructor constructor) {
          labels.addAll(constructor.labels());
        }
      }
    }
    return labels;
  }

  private static void follow(
      Document document, @Nullable Type start, List<Identifier> path, List<Occurrence> found) {
    Type record = start;
    for (Identifier written : path) {
      Name field =
          labelsOf(document, record).stream()
              .filter(label -> label.text().equals(written.text()))
              .findFirst()
              .orElse(null);
      if (field == null) {
        return;
      }
      found.add(new Occurrence(written, field, Occurrence.Role.USE));
      record = document.typeOf(field);
    }
  }
}
