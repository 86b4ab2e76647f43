package dev.thrush.check.infer;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.TypeCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks names and applications: the function is instantiated, its result meets the expected type,
 * and only then are the arguments checked (Serrano et al., "A Quick Look at Impredicativity").
 */
final class Calls {
  private final Inference inference;
  private final Session session;

  /** A call whose function is instantiated, and whose arguments are yet to be checked. */
  record Prepared(
      Call call, Spine spine, List<Pending> arguments, Type result, Set<MetaVariable> open) {}

  /** An argument with its parameter's type, and what a quick look already made of it. */
  record Pending(Expression argument, int index, Type type, @Nullable Prepared looked) {}

  Calls(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  /** A type as a function's; it is made one if it is not yet known to be. */
  static Type.Arrow asFunction(Session session, Type type, Origin origin) {
    Type expanded = Types.expand(type);
    if (expanded instanceof Type.Arrow arrow) {
      return arrow;
    }
    if (expanded instanceof Type.Unknown) {
      return new Type.Arrow(expanded, expanded);
    }
    var arrow = new Type.Arrow(session.newOpen(), session.newOpen());
    session.unify(type, arrow, origin);
    return arrow;
  }

  static Origin useOf(Expression head, @Nullable Call call) {
    if (head instanceof Expression.Variable variable) {
      return new TermOrigin.Use(variable.name().written(), head.span(), call);
    }
    return head instanceof Expression.Constructor constructor
        ? new TermOrigin.Use(constructor.name().written(), head.span(), call)
        : Origin.of(head.span(), "this expression");
  }

  void check(Expression expression, Expected expected) {
    QuickLook look = session.has(Extension.IMPREDICATIVE_TYPES) ? new QuickLook(inference) : null;
    Prepared prepared = prepare(expression, Spine.of(expression, inference), look);
    if (look != null && expected.given() instanceof Type given) {
      look.learn(prepared.result(), given);
    }
    finish(prepared, expected);
  }

  /** The type of a call's function, quantifiers and all. */
  Type typeOfHead(Expression head) {
    if (head instanceof Expression.Variable variable) {
      return typeOfName(variable.name(), head);
    }
    if (head instanceof Expression.Constructor constructor) {
      return typeOfName(constructor.name(), head);
    }
    if (head instanceof Expression.Hole) {
      return hole("_", head);
    }
    return head instanceof Expression.Annotated annotated
        ? inference.bindings.checkAnnotated(annotated)
        : inference.expressions.infer(head);
  }

  Prepared prepare(Expression whole, Spine spine, @Nullable QuickLook look) {
    Expression head = spine.head();
    Type type = typeOfHead(head);
    var call = new Call(whole, head, type, spine.terms());
    Origin use = useOf(head, call);
    List<Pending> arguments =
        spine.steps().isEmpty() ? List.of() : new ArrayList<>(spine.steps().size());
    Expression applied = head;
    int index = 0;
    boolean surplus = false;
    for (Spine.Step step : spine.steps()) {
      if (step.argument() instanceof Expression argument) {
        type = instantiate(type, use, look);
        note(applied, type);
        if (Types.expand(type) instanceof Type.Forall required) {
          type = TypeArguments.applyRequired(session, required, argument);
        } else {
          Type.Arrow arrow = next(type, call, index, look);
          surplus |= !(Types.expand(type) instanceof Type.Arrow) && Types.headOf(type) != null;
          if (session.has(Extension.MAGIC_HASH)
              && step.applied() instanceof Expression.Binary binary
              && Spine.isDollar(binary.operator(), inference)
              && Kinds.isUnliftedType(arrow.parameter())) {
            session.report(
                TypeCode.MISMATCH,
                binary.span(),
                "`$` cannot pass a value of the unlifted type `"
                    + TypePrinter.show(arrow.parameter())
                    + "`; use parentheses");
          }
          Prepared looked = look == null ? null : look.at(argument, arrow.parameter());
          arguments.add(new Pending(argument, index, arrow.parameter(), looked));
          type = surplus ? Type.UNKNOWN : arrow.result();
        }
        index++;
      } else {
        note(applied, type);
        type = TypeArguments.apply(session, type, (TypeSyntax) step.argument(), call, use);
      }
      applied = step.applied();
    }
    type = instantiate(type, use, look);
    if (session.has(Extension.DEEP_SUBSUMPTION)) {
      type = instantiateDeeply(type, use);
    }
    note(applied, type);
    return new Prepared(call, spine, arguments, type, look == null ? Set.of() : look.open());
  }

  private void finish(Prepared prepared, Expected expected) {
    Call call = prepared.call();
    expected.meet(session, prepared.result(), new TermOrigin.OfCall(call, expected.why()));
    for (Pending pending : prepared.arguments()) {
      var why = new Expectation.Argument(call, pending.index(), prepared.result(), expected.why());
      Prepared looked = pending.looked();
      if (looked != null) {
        finishLooked(looked, pending.type(), why);
      } else if (call.type() == Type.UNKNOWN || isUnresolved(call.function())) {
        checkForUnknownFunction(pending, why);
      } else {
        inference.expressions.check(pending.argument(), pending.type(), why);
      }
      Representations.requireFixed(session, pending.type(), pending.argument().span());
    }
    if (session.has(Extension.MAGIC_HASH)
        && call.function() instanceof Expression.Variable variable
        && inference.resolution.nameOf(variable.name()) instanceof Name name
        && Predicates.isStandard(name, "tagToEnum#")) {
      Representations.checkTagToEnum(
          session, prepared.result(), call.arguments().size(), call.whole().span());
    }
    if (inference.table.isFull()) {
      noteDollars(prepared.spine());
    }
  }

  private void finishLooked(Prepared looked, Type type, Expectation why) {
    Implication outer = session.scope();
    Type body = type;
    if (Subsumption.needsSkolemising(session, type)) {
      Implication scope =
          session.enter(new Rigidity(Rigidity.Sort.EXPECTED, "", looked.call().whole().span()));
      body = Subsumption.skolemise(session, type);
      QuickLook.deepen(looked, outer, scope);
    }
    QuickLook.resume(inference, looked).learn(looked.result(), body);
    finish(looked, Expected.of(body, why));
    inference.leaveTo(outer);
  }

  /** An unknown function may give its argument polymorphic values, or constraints. */
  private void checkForUnknownFunction(Pending pending, Expectation why) {
    Expression argument = pending.argument();
    while (argument instanceof Expression.Parenthesized parenthesized) {
      argument = parenthesized.inner();
    }
    Implication outer = session.scope();
    if (session.environment().mayHideInstances()
        && outer.level() > 0
        && !(argument instanceof Expression.Literal)) {
      session.enter(null);
      session.assume(Type.UNKNOWN);
    }
    if (argument instanceof Expression.Lambda || argument instanceof Expression.LambdaCase) {
      session.doubt(pending.type());
      inference.expressions.check(pending.argument(), Type.UNKNOWN, why);
    } else {
      inference.expressions.check(pending.argument(), pending.type(), why);
    }
    inference.leaveTo(outer);
  }

  private Type.Arrow next(Type type, Call call, int index, @Nullable QuickLook look) {
    if (type instanceof Type.Arrow arrow) {
      return arrow;
    }
    Type.Arrow split = look == null ? null : look.split(type);
    return split != null
        ? split
        : asFunction(session, type, new TermOrigin.ExtraArgument(call, index));
  }

  private Type instantiate(Type type, Origin use, @Nullable QuickLook look) {
    return look == null ? Subsumption.instantiate(session, type, use) : look.instantiate(type, use);
  }

  private Type instantiateDeeply(Type type, Origin use) {
    if (Subsumption.needsSkolemising(session, type)
        && Types.expand(type) instanceof Type.Arrow arrow) {
      Type result = Subsumption.instantiate(session, arrow.result(), use);
      return new Type.Arrow(arrow.parameter(), instantiateDeeply(result, use));
    }
    return type;
  }

  private void note(@Nullable Expression node, Type type) {
    if (node != null) {
      inference.table.note(node, type);
    }
  }

  private void noteDollars(Spine spine) {
    for (Spine.Step step : spine.steps()) {
      if (step.applied() instanceof Expression.Binary binary
          && Spine.isDollar(binary.operator(), inference)) {
        Expression function = binary.left();
        while (function instanceof Expression.Parenthesized parenthesized) {
          function = parenthesized.inner();
        }
        if (inference.table.rawTypeOf(function) instanceof Type type) {
          inference.table.note(binary.operator(), new Type.Arrow(type, type));
        }
      }
    }
  }

  private boolean isUnresolved(Expression head) {
    return (head instanceof Expression.Variable variable
            && inference.resolution.nameOf(variable.name()) == null)
        || (head instanceof Expression.Constructor constructor
            && inference.resolution.nameOf(constructor.name()) == null);
  }

  private Type typeOfName(Identifier identifier, Expression use) {
    Name name = inference.resolution.nameOf(identifier);
    if (name == null) {
      if (identifier.text().startsWith("_")
          && !identifier.isQualified()
          && !session.environment().mayHideInstances()) {
        return hole(identifier.text(), use);
      }
      Type type = session.newOpen();
      session.doubt(type);
      return type;
    }
    if (name.namespace() == Namespace.TYPE || name.namespace() == Namespace.TYPE_VARIABLE) {
      session.report(
          TypeCode.ILLEGAL_TYPE_TERM,
          use.span(),
          "`" + name.text() + "` is a type, but a value is needed here");
      return Type.UNKNOWN;
    }
    Entity entity = name.isLocal() ? null : session.environment().entity(name);
    if (entity instanceof Entity.Field field && field.escapes()) {
      session.report(
          TypeCode.ESCAPING_FIELD,
          use.span(),
          "the field `"
              + name.text()
              + "` has an existential type, so only a pattern can take it out");
      return Type.UNKNOWN;
    }
    if (entity instanceof Entity.PatternSynonym synonym && !synonym.bidirectional()) {
      session.report(
          TypeCode.UNIDIRECTIONAL_SYNONYM,
          use.span(),
          "`" + name.text() + "` is defined with `<-`, so it can match values but not build them");
      return Type.UNKNOWN;
    }
    return entity instanceof Entity.DataConstructor constructor
        ? Shape.withDatatypeContext(session, constructor)
        : inference.typeOf(name);
  }

  private Type hole(String text, Expression use) {
    Type type = session.newOpen();
    session.afterSolving(() -> TermMessages.hole(text, type, use.span()));

    return type;
  }
}
