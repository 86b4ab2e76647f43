package dev.thrush.check.derive;

import dev.thrush.check.declare.InstanceSignature;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DerivingClause;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One instance that the user asks to have derived.
 *
 * @param context absent if it is to be inferred
 * @param standalone whether it is a {@code deriving instance} declaration
 */
record Request(
    Span span,
    DerivingClause.Strategy strategy,
    List<TypeVariable> variables,
    @Nullable List<Type> context,
    Type.Constructor head,
    @Nullable Type via,
    Declaration.OverlapPragma overlap,
    boolean standalone) {

  Name className() {
    return head.head().name();
  }

  /** The type that the instance is for: the class's last argument. */
  Type target() {
    return head.arguments().getLast();
  }

  /** The class with the same arguments but the last. */
  Type.Constructor headFor(Type last) {
    List<Type> arguments = new ArrayList<>(head.arguments());
    arguments.set(arguments.size() - 1, last);
    return new Type.Constructor(head.head(), arguments);
  }

  InstanceSignature signature(List<Type> givens) {
    return new InstanceSignature(variables, givens, head, Map.of());
  }

  Diagnostic refuse(Code code, String reason) {
    return Diagnostic.of(code, span, Phrases.quote(head) + " cannot be derived: " + reason);
  }
}
