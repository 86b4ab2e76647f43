package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.DataTypes;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.TypeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks patterns and binds their variables. A constructor that brings types or constraints into
 * scope opens a scope, which the caller closes once it has checked all that the pattern governs.
 */
final class Patterns {
  private final Inference inference;
  private final Session session;
  private Place place = Place.MATCH;
  private @Nullable BiConsumer<Name, Type> letBinder;

  /** Where a pattern stands. */
  enum Place {
    MATCH,
    LAZY,
    LET,
    ARROW
  }

  Patterns(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  Place place() {
    return place;
  }

  /** Checks the pattern of a pattern binding, whose variables go to the consumer. */
  void checkInLet(Pattern pattern, Expected expected, BiConsumer<Name, Type> binder) {
    Implication outer = session.scope();
    BiConsumer<Name, Type> outerBinder = letBinder;
    letBinder = binder;
    at(Place.LET, () -> check(pattern, expected));
    letBinder = outerBinder;
    inference.leaveTo(outer);
  }

  void at(Place inner, Runnable check) {
    Place outer = place;
    place = inner;
    check.run();
    place = outer;
  }

  /** A signature on the pattern may give a place that is being inferred a quantified type. */
  void check(Pattern pattern, Expected expected) {
    Pattern inner = pattern;
    while (inner instanceof Pattern.Parenthesized || inner instanceof Pattern.Bang) {
      inner =
          inner instanceof Pattern.Bang bang
              ? bang.inner()
              : ((Pattern.Parenthesized) inner).inner();
    }
    if (expected.isEmpty() && inner instanceof Pattern.Annotated annotated) {
      Type type = WrittenTypes.patternSignature(session, annotated.type());
      expected.meet(session, type, new TermOrigin.OfPattern(pattern, expected.why()));
      inference.table.keep(pattern, type);
      inference.table.keep(inner, type);
      check(annotated.inner(), type, new Expectation.Annotation(annotated.type().span()));
    } else {
      check(pattern, expected.type(), expected.why());
    }
  }

  void check(Pattern pattern, Type type, Expectation why) {
    session.budget().spend();
    inference.table.keep(pattern, type);
    switch (pattern) {
      case Pattern.Variable variable -> bind(variable.name(), type);
      case Pattern.Wildcard wildcard ->
          Representations.requireFixed(session, type, wildcard.span());
      case Pattern.Parenthesized parenthesized -> check(parenthesized.inner(), type, why);
      case Pattern.Bang bang -> check(bang.inner(), type, why);
      case Pattern.Lazy lazy -> checkLazy(lazy, type, why);
      case Pattern.Operators chain -> check(inference.resolution.associated(chain), type, why);
      case Pattern.As as -> {
        bind(as.name(), type);
        check(as.inner(), type, why);
      }
      case Pattern.Literal literal ->
          new Literals(inference)
              .checkPattern(literal, literal.constant(), instance(pattern, type), why);
      case Pattern.Constructor constructor -> checkConstructor(constructor, type, why);
      case Pattern.RecordOf record ->
          new ConstructorPatterns(inference).check(record, instance(pattern, type), why);
      case Pattern.Tuple tuple -> checkTuple(tuple, instance(pattern, type), why);
      case Pattern.UnboxedSum sum -> checkSum(sum, instance(pattern, type), why);
      case Pattern.ListOf list -> checkList(list, list.elements(), instance(pattern, type), why);
      case Pattern.View view -> checkView(view, type);
      case Pattern.Annotated annotated -> {
        Type written = WrittenTypes.patternSignature(session, annotated.type());
        Subsumption.check(session, type, written, new TermOrigin.PatternSignature(annotated, why));
        check(annotated.inner(), written, new Expectation.Annotation(annotated.type().span()));
      }
      case Pattern.Successor successor -> {
        if (!session.has(Extension.REBINDABLE_SYNTAX)) {
          session.require(
              Standard.INTEGRAL.apply(type), Origin.of(pattern.span(), "this n+k pattern"));
        }
        bind(successor.name(), type);
      }
      case Pattern.Or or -> or.alternatives().forEach(each -> checkAlone(each, type, why));
      case Pattern.TypeArgument argument -> misplacedType(argument, argument.type());
      case Pattern.EmbeddedType embedded -> misplacedType(embedded, embedded.type());
      case Pattern.Spliced spliced -> {
        new Quotations(inference).checkBody(spliced.splice(), "Pat");
        assumeUnknown(pattern, type);
      }
      case Pattern.Invalid invalid -> {
        assumeUnknown(pattern, type);
        session.silently(() -> checkUnknown(invalid.parts()));
      }
    }
  }

  /** Whether a pattern matches every value, so that a do block needs no {@code fail} for it. */
  boolean isIrrefutable(Pattern pattern) {
    return switch (pattern) {
      case Pattern.Variable variable -> true;
      case Pattern.Wildcard wildcard -> true;
      case Pattern.Lazy lazy -> !session.has(Extension.STRICT) || isIrrefutable(lazy.inner());
      case Pattern.Parenthesized parenthesized -> isIrrefutable(parenthesized.inner());
      case Pattern.Bang bang -> isIrrefutable(bang.inner());
      case Pattern.As as -> isIrrefutable(as.inner());
      case Pattern.View view -> isIrrefutable(view.inner());
      case Pattern.Annotated annotated -> isIrrefutable(annotated.inner());
      case Pattern.Operators chain -> isIrrefutable(inference.resolution.associated(chain));
      case Pattern.Tuple tuple -> tuple.elements().stream().allMatch(this::isIrrefutable);
      case Pattern.Constructor constructor ->
          isOnlyConstructor(constructor.name())
              && constructor.arguments().stream().allMatch(this::isIrrefutable);
      case Pattern.RecordOf record ->
          isOnlyConstructor(record.constructor())
              && record.fields().stream()
                  .allMatch(field -> field.value() == null || isIrrefutable(field.value()));
      case Pattern.Or or -> or.alternatives().stream().anyMatch(this::isIrrefutable);
      case Pattern.Literal literal -> false;
      case Pattern.UnboxedSum sum -> false;
      case Pattern.ListOf list -> false;
      case Pattern.Successor successor -> false;
      case Pattern.TypeArgument argument -> true;
      case Pattern.EmbeddedType embedded -> true;
      case Pattern.Spliced spliced -> true;
      case Pattern.Invalid invalid -> true;
    };
  }

  void bind(@Nullable Name name, Type type) {
    if (name == null) {
      return;
    }
    if (letBinder != null && place == Place.LET) {
      letBinder.accept(name, type);
    } else {
      inference.bind(name, type);
    }
  }

  /** A pattern that Thrush cannot see into may fix the value's type, and may refine others. */
  void assumeUnknown(Pattern pattern, Type type) {
    session.doubt(type);
    if (TypeWalk.any(type, TypeVariable.class::isInstance)
        || Types.resolve(type) instanceof Type.Unknown) {
      session.enter(new Rigidity(Rigidity.Sort.PATTERN, "", pattern.span()));
      session.assume(Type.UNKNOWN);
    }
  }

  /** Binds the variables of patterns whose types cannot be known; gives how many there were. */
  int checkUnknown(List<Pattern> patterns) {
    Implication outer = session.scope();
    checkUnknownFields(patterns);
    inference.leaveTo(outer);
    return patterns.size();
  }

  /** The same inside a pattern, where the scopes that they open must last as long as it does. */
  void checkUnknownFields(List<Pattern> patterns) {
    for (Pattern pattern : patterns) {
      if (pattern instanceof Pattern.TypeArgument argument) {
        WrittenTypes.bindPattern(session, argument.type(), Type.UNKNOWN);
      } else {
        check(pattern, Type.UNKNOWN, Expectation.NONE);
      }
    }
  }

  private void bind(Identifier binder, Type type) {
    bind(inference.resolution.nameOf(binder), type);
    Representations.requireFixed(session, type, binder.span());
  }

  private Type instance(Pattern pattern, Type type) {
    return Types.quantifierOf(type) == null
        ? type
        : Subsumption.instantiate(session, type, Origin.of(pattern.span(), "this pattern"));
  }

  private void checkConstructor(Pattern.Constructor constructor, Type type, Expectation why) {
    if (constructor.name().text().equals("[]") && session.has(Extension.OVERLOADED_LISTS)) {
      checkList(constructor, List.of(), instance(constructor, type), why);
    } else {
      new ConstructorPatterns(inference).check(constructor, instance(constructor, type), why);
    }
  }

  private void checkAlone(Pattern pattern, Type type, Expectation why) {
    Implication outer = session.scope();
    check(pattern, type, why);
    inference.leaveTo(outer);
  }

  private void checkLazy(Pattern.Lazy lazy, Type type, Expectation why) {
    at(place == Place.MATCH ? Place.LAZY : place, () -> checkAlone(lazy.inner(), type, why));
    if (!session.has(Extension.STRICT)) {
      session.afterSolving(() -> unliftedBinder(lazy.inner(), lazy.span()));
    }
    if (Kinds.kindOf(type) != Builtins.TYPE) {
      session.unify(session.newType(), type, new TermOrigin.OfPattern(lazy, why));
    }
  }

  private @Nullable Diagnostic unliftedBinder(Node node, Span lazy) {
    if (node instanceof Pattern.Variable variable
        && inference.table.rawTypeOf(variable) instanceof Type type
        && Kinds.isUnliftedType(type)) {
      String message =
          "a lazy pattern cannot bind `" + variable.name().text() + "`, whose type is unlifted";
      return Diagnostic.of(TypeCode.LAZY_UNLIFTED_PATTERN, lazy, message);
    }
    for (Node child : Children.of(node)) {
      if (!(child instanceof Expression)
          && unliftedBinder(child, lazy) instanceof Diagnostic found) {
        return found;
      }
    }
    return null;
  }

  private void checkTuple(Pattern.Tuple tuple, Type type, Expectation why) {
    int size = tuple.elements().size();
    Type.Constructor shape =
        Aggregates.shape(session, Aggregates.sortOf(tuple.boxity()), size, type);
    session.unify(shape, type, new TermOrigin.OfPattern(tuple, why));
    List<Type> elements = Aggregates.elementsOf(shape, size);
    for (int index = 0; index < size; index++) {
      check(tuple.elements().get(index), elements.get(index), why);
    }
  }

  private void checkSum(Pattern.UnboxedSum sum, Type type, Expectation why) {
    Type.Constructor shape = Aggregates.shape(session, Tuples.Sort.SUM, sum.arity(), type);
    session.unify(shape, type, new TermOrigin.OfPattern(sum, why));
    check(sum.value(), Aggregates.elementsOf(shape, sum.arity()).get(sum.alternative()), why);
  }

  private void checkList(Pattern list, List<Pattern> elements, Type type, Expectation why) {
    var origin = new TermOrigin.OfPattern(list, why);
    Type plain =
        session.has(Extension.OVERLOADED_LISTS)
            ? new Aggregates(inference).conversion(list, "toList").apply(session, origin, type)
            : type;
    Type element = Aggregates.elementOf(session, plain);
    session.unify(Builtins.listOf(element), plain, origin);
    for (Pattern each : elements) {
      check(each, element, why);
    }
  }

  private void checkView(Pattern.View view, Type type) {
    Expected hole = Expected.hole(session);
    at(Place.MATCH, () -> inference.expressions.check(view.function(), hole));
    var origin = new TermOrigin.OfExpression(view.function(), Expectation.NONE);
    Type.Arrow function = Calls.asFunction(session, hole.type(), origin);
    Subsumption.check(
        session, type, function.parameter(), Origin.of(view.span(), "this view pattern"));
    check(view.inner(), function.result(), new Expectation.Scrutinee(view.function().span()));
  }

  private void misplacedType(Pattern pattern, TypeSyntax type) {
    session.report(
        TypeCode.TOO_MANY_TYPE_PATTERNS,
        pattern.span(),
        "there is no type variable here for this pattern to name");
    WrittenTypes.bindPattern(session, type, Type.UNKNOWN);
  }

  private boolean isOnlyConstructor(Identifier identifier) {
    Name name = inference.resolution.nameOf(identifier);
    Entity entity = name == null ? null : session.environment().entity(name);
    if (entity instanceof Entity.DataConstructor constructor
        && constructor.head() instanceof Type.Constructor head) {
      return DataTypes.constructorsOf(session.environment(), head).size() <= 1;
    }
    return entity == null;
  }
}
