package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.TypeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.scope.Resolution;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Record construction and the dot syntax for fields. */
final class Records {
  private final Inference inference;
  private final Session session;

  Records(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  void construct(Expression.RecordConstruction record, Expected expected) {
    Name name = inference.resolution.nameOf(record.constructor());
    Shape shape = Shape.of(session, name);
    if (name == null || shape == null) {
      record.fields().forEach(field -> checkField(field, Type.UNKNOWN));
      inference.expressions.meet(record, Type.UNKNOWN, expected);
      return;
    }
    var constructor = new Expression.Constructor(record.constructor(), record.constructor().span());
    SyntaxCall call =
        SyntaxCall.of(
            session,
            inference.calls.typeOfHead(constructor),
            shape.fields().size(),
            Calls.useOf(constructor, null));
    // Only polymorphic fields need the result first; otherwise GHC's order blames the same place.
    boolean resultFirst = session.has(Extension.IMPREDICATIVE_TYPES);
    if (resultFirst) {
      inference.expressions.meet(record, call.result(), expected);
    }
    Set<Name> given = new HashSet<>();
    boolean allKnown = true;
    for (FieldBinding<Expression> field : record.fields()) {
      Name label = inference.resolution.nameOf(field.field());
      int index = label == null ? -1 : shape.labels().indexOf(label);
      allKnown &= index >= 0;
      given.add(label);
      checkField(field, index < 0 ? Type.UNKNOWN : call.parameter(index));
    }
    if (record.wildcard() instanceof Span dots) {
      for (Resolution.WildcardField field : inference.resolution.wildcardFields(record)) {
        int index = shape.labels().indexOf(field.field());
        if (index >= 0 && given.add(field.field())) {
          checkVariable(field.variable(), call.parameter(index), dots);
        }
      }
    }
    if (allKnown) {
      reportMissing(record, name, shape, given);
    }
    if (!resultFirst) {
      inference.expressions.meet(record, call.result(), expected);
    }
  }

  void checkField(FieldBinding<Expression> field, Type type) {
    Expression value = field.value();
    if (value != null) {
      inference.expressions.check(value, type, new Expectation.Field(field.field().text()));
    } else if (inference.resolution.punned(field) instanceof Name variable) {
      checkVariable(variable, type, field.span());
    } else {
      session.doubt(type);
    }
  }

  void access(Expression.FieldAccess access, Expected expected) {
    SyntaxCall getter = getter(access, access.field());
    inference.expressions.meet(access, getter.result(), expected);
    inference.expressions.check(access.record(), getter.parameter(0), Expectation.NONE);
  }

  void project(Expression.Projection projection, Expected expected) {
    Type record = session.newType();
    Type current = record;
    for (Identifier field : projection.fields()) {
      current =
          getter(projection, field).apply(session, Origin.of(field.span(), "this field"), current);
    }
    inference.expressions.meet(projection, new Type.Arrow(record, current), expected);
  }

  private SyntaxCall getter(Expression node, Identifier field) {
    Type function =
        session.has(Extension.REBINDABLE_SYNTAX)
            ? SyntaxCall.typeOfRebound(inference, node, "getField", node.span())
            : Standard.value(session, "getField", "GHC.Records");
    var use = new TermOrigin.Use("." + field.text(), node.span());
    SyntaxCall call =
        SyntaxCall.of(session, Literals.atLabel(session, function, field.text(), use), 1, use);
    inference.table.note(field, new Type.Arrow(call.parameter(0), call.result()));
    return call;
  }

  private void checkVariable(Name variable, Type type, Span span) {
    Subsumption.check(
        session, inference.typeOf(variable), type, new TermOrigin.Use(variable.text(), span));
  }

  private void reportMissing(
      Expression.RecordConstruction record, Name name, Shape shape, Set<Name> given) {
    List<Boolean> strict =
        session.environment().entity(name) instanceof Entity.DataConstructor data
            ? data.strict()
            : List.of();
    List<String> missing = new ArrayList<>();
    List<String> missingStrict = new ArrayList<>();
    for (int index = 0; index < shape.fields().size(); index++) {
      Name label = shape.labels().isEmpty() ? null : shape.labels().get(index);
      if (label == null || !given.contains(label)) {
        boolean isStrict = index < strict.size() && strict.get(index);
        (isStrict ? missingStrict : missing).add(label == null ? "" : label.text());
      }
    }
    if (!missingStrict.isEmpty()) {
      session.report(
          TermMessages.missingFields(TypeCode.MISSING_STRICT_FIELD, record, missingStrict));
    } else if (!missing.isEmpty()) {
      session.report(TermMessages.missingFields(WarningFlag.MISSING_FIELDS, record, missing));
    }
  }
}
