package dev.thrush.check.infer;

import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.TypeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.List;

/** A use of a function that syntax stands for, such as a rebound {@code >>=}. */
record SyntaxCall(List<Type> parameters, Type result) {

  /** Instantiates a function's type and takes off as many parameters as the syntax supplies. */
  static SyntaxCall of(Session session, Type function, int arity, Origin origin) {
    List<Type> parameters = new ArrayList<>(arity);
    Type rest = Subsumption.instantiate(session, function, origin);
    while (parameters.size() < arity) {
      Type.Arrow arrow = Calls.asFunction(session, rest, origin);
      parameters.add(arrow.parameter());
      rest = Subsumption.instantiate(session, arrow.result(), origin);
    }
    return new SyntaxCall(parameters, rest);
  }

  /** A use of whatever has a standard name at a node, under RebindableSyntax or QualifiedDo. */
  static SyntaxCall rebound(Inference inference, Node node, String name, int arity, Span span) {
    return of(
        inference.session,
        typeOfRebound(inference, node, name, span),
        arity,
        new TermOrigin.Use(name, span));
  }

  static Type typeOfRebound(Inference inference, Node node, String name, Span span) {
    Name found = inference.resolution.rebound(node, name);
    if (found == null && !inference.session.environment().mayHideInstances()) {
      inference.session.report(
          TypeCode.NOT_IN_SCOPE,
          span,
          "this syntax stands for `" + name + "`, which is not in scope");
    }
    return found == null ? Type.UNKNOWN : inference.typeOf(found);
  }

  Type parameter(int index) {
    return parameters.get(index);
  }

  /** Passes values of these types, and gives the result's. */
  Type apply(Session session, Origin origin, Type... arguments) {
    for (int index = 0; index < arguments.length; index++) {
      Subsumption.check(session, arguments[index], parameters.get(index), origin);
    }
    return result;
  }
}
