package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.Session;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Boxity;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Builtins;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tuples, sums, lists and arithmetic sequences. */
final class Aggregates {
  private final Inference inference;
  private final Session session;

  Aggregates(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  /** The element types of a tuple or sum: those of the known type if it is one, or else new. */
  static Type.Constructor shape(Session session, Tuples.Sort sort, int size, @Nullable Type known) {
    TypeConstructor head = Tuples.head(sort, size);
    if (known != null && Types.expand(known) instanceof Type.Constructor tuple && tuple.is(head)) {
      return tuple;
    }
    List<Type> representations = new ArrayList<>();
    List<Type> elements = new ArrayList<>(size);
    boolean unknown = known != null && Types.expand(known) instanceof Type.Unknown;
    for (int index = 0; index < size; index++) {
      Type kind = Builtins.TYPE;
      if (sort != Tuples.Sort.BOXED) {
        representations.add(session.newMeta("r", Builtins.RUNTIME_REP.type()));
        kind = Builtins.TYPE_OF.apply(representations.getLast());
      }
      elements.add(unknown ? Type.UNKNOWN : session.newMeta("a", kind));
    }
    representations.addAll(elements);
    return new Type.Constructor(head, representations);
  }

  static List<Type> elementsOf(Type.Constructor tuple, int size) {
    return tuple.arguments().subList(tuple.arguments().size() - size, tuple.arguments().size());
  }

  static Tuples.Sort sortOf(Boxity boxity) {
    return boxity == Boxity.BOXED ? Tuples.Sort.BOXED : Tuples.Sort.UNBOXED;
  }

  /** The element type of a list: that of the known type if it is one, or else new. */
  static Type elementOf(Session session, @Nullable Type known) {
    if (known != null && Types.expand(known) instanceof Type.Unknown) {
      return Type.UNKNOWN;
    }
    List<Type> arguments = known == null ? null : Types.argumentsOf(known, Builtins.LIST);
    return arguments == null || arguments.isEmpty() ? session.newType() : arguments.getFirst();
  }

  void checkTuple(Expression.Tuple tuple, Expected expected) {
    List<Expression> written = tuple.elements();
    boolean section = written.stream().anyMatch(Expression.Missing.class::isInstance);
    Type.Constructor type =
        shape(session, sortOf(tuple.boxity()), written.size(), section ? null : expected.given());
    List<Type> elements = elementsOf(type, written.size());
    Type whole = type;
    for (int index = written.size() - 1; section && index >= 0; index--) {
      if (written.get(index) instanceof Expression.Missing) {
        whole = new Type.Arrow(elements.get(index), whole);
      }
    }
    Expectation why = expected.isUndecided() ? Expectation.NONE : expected.why();
    inference.expressions.meet(tuple, whole, expected);
    for (int index = 0; index < written.size(); index++) {
      if (!(written.get(index) instanceof Expression.Missing)) {
        inference.expressions.check(written.get(index), elements.get(index), partOf(why));
        Representations.requireFixed(session, elements.get(index), written.get(index).span());
      }
    }
  }

  void checkSum(Expression.UnboxedSum sum, Expected expected) {
    Type.Constructor type = shape(session, Tuples.Sort.SUM, sum.arity(), expected.given());
    inference.expressions.meet(sum, type, expected);
    Type alternative = elementsOf(type, sum.arity()).get(sum.alternative());
    inference.expressions.check(sum.value(), alternative, Expectation.NONE);
  }

  void checkList(Expression list, List<Expression> elements, Expected expected) {
    Type element = meetList(list, "fromListN", expected);
    boolean undecided = Types.resolve(element) instanceof MetaVariable;
    Expectation why = partOf(expected.why());
    for (Expression each : elements) {
      inference.expressions.check(each, element, why);
      if (undecided && !(Types.resolve(element) instanceof MetaVariable)) {
        why = new Expectation.Sibling("an earlier element of the list", each.span());
        undecided = false;
      }
    }
  }

  void checkSequence(Expression.Sequence sequence, Expected expected) {
    List<Expression> bounds = new ArrayList<>(List.of(sequence.from()));
    String name = "enumFrom";
    if (sequence.then() != null) {
      bounds.add(sequence.then());
      name += "Then";
    }
    if (sequence.to() != null) {
      bounds.add(sequence.to());
      name += "To";
    }
    Type element = meetList(sequence, "fromList", expected);
    Origin origin = Origin.of(sequence.span(), "this range");
    LiteralRanges.checkNotEmpty(session, sequence, element);
    List<Type> types = Collections.nCopies(bounds.size(), element);
    if (session.has(Extension.REBINDABLE_SYNTAX) && session.has(Extension.OVERLOADED_LISTS)) {
      SyntaxCall call =
          SyntaxCall.rebound(inference, sequence, name, bounds.size(), sequence.span());
      session.unify(call.result(), Builtins.listOf(element), origin);
      types = call.parameters();
    } else {
      session.require(Standard.ENUM.apply(element), origin);
    }
    for (int index = 0; index < bounds.size(); index++) {
      inference.expressions.check(bounds.get(index), types.get(index), partOf(expected.why()));
    }
  }

  /** A use of {@code fromList}, {@code fromListN} or {@code toList} under OverloadedLists. */
  SyntaxCall conversion(Node list, String name) {
    int arity = name.endsWith("N") ? 2 : 1;
    if (session.has(Extension.REBINDABLE_SYNTAX)) {
      return SyntaxCall.rebound(inference, list, name, arity, list.span());
    }
    Type function = Standard.value(session, name, "GHC.IsList", "GHC.Exts");
    return SyntaxCall.of(session, function, arity, Origin.of(list.span(), "this overloaded list"));
  }

  /** A part of a value is not itself the argument or branch that the whole is. */
  private static Expectation partOf(Expectation why) {
    return why == Expectation.NONE || why instanceof Expectation.Part
        ? why
        : new Expectation.Part(why);
  }

  private Type meetList(Expression list, String conversion, Expected expected) {
    if (!session.has(Extension.OVERLOADED_LISTS)) {
      Type element = elementOf(session, expected.given());
      inference.expressions.meet(list, Builtins.listOf(element), expected);
      return element;
    }
    SyntaxCall call = conversion(list, conversion);
    inference.expressions.meet(list, call.result(), expected);
    Type element = elementOf(session, call.parameters().getLast());
    var origin = new TermOrigin.OfExpression(list, expected.why());
    session.unify(Builtins.listOf(element), call.parameters().getLast(), origin);
    return element;
  }
}
