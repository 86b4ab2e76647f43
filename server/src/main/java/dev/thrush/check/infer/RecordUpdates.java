package dev.thrush.check.infer;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.TypeCode;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record update is checked as the case expression that it stands for (Haskell Report 3.15.3). */
final class RecordUpdates {
  private final Inference inference;
  private final Session session;
  private final Environment environment;

  RecordUpdates(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
    this.environment = session.environment();
  }

  void check(Expression.RecordUpdate update, Expected expected) {
    List<Name> constructors = constructorsOf(update, expected);
    Shape first = constructors.isEmpty() ? null : Shape.of(session, constructors.getFirst());
    var records = new Records(inference);
    if (first == null) {
      update.fields().forEach(field -> records.checkField(field, Type.UNKNOWN));
      session.doubt(inference.expressions.infer(update.record()));
      inference.expressions.meet(update, Type.UNKNOWN, expected);
      return;
    }
    Set<String> changed = new HashSet<>();
    update.fields().forEach(field -> changed.add(field.field().text()));
    Substitution after = new Substitution();
    Type before = instantiate(first, changed, after);
    Type result = after.apply(first.result());
    Map<String, Type> values = new HashMap<>();
    for (int index = 0; index < first.labels().size(); index++) {
      if (changed.contains(first.labels().get(index).text())) {
        values.put(first.labels().get(index).text(), after.apply(first.fields().get(index)));
      }
    }
    inference.expressions.meet(update, result, expected);
    inference.expressions.check(
        update.record(),
        before,
        new Expectation.Updated(update.fields().getFirst().field().text()));
    for (FieldBinding<Expression> field : update.fields()) {
      records.checkField(field, requireNonNullElse(values.get(field.field().text()), Type.UNKNOWN));
    }
    for (Name constructor : constructors) {
      rebuild(update, constructor, before, values, result);
    }
  }

  /** The record's type before the update; variables that other fields fix are shared with after. */
  private Type instantiate(Shape shape, Set<String> changed, Substitution after) {
    List<Type> kept = new ArrayList<>(shape.provided());
    for (int index = 0; index < shape.labels().size(); index++) {
      if (!changed.contains(shape.labels().get(index).text())) {
        kept.add(shape.fields().get(index));
      }
    }
    kept.removeIf(TypeWalk::mentionsFamily);
    Set<TypeVariable> fixed =
        TypeWalk.freeVariables(
            shape.isPlain() ? kept.stream().map(Types::expandAll).toList() : List.of());
    var before = new Substitution();
    for (TypeVariable universal : shape.universals()) {
      Type meta = session.newMeta(universal.text(), after.apply(universal.kind()));
      after.put(universal, meta);
      before.put(
          universal,
          fixed.contains(universal)
              ? meta
              : session.newMeta(universal.text(), before.apply(universal.kind())));
    }
    for (TypeVariable existential : shape.existentials()) {
      after.put(existential, session.newMeta(existential.text(), after.apply(existential.kind())));
    }
    return before.apply(shape.result());
  }

  private void rebuild(
      Expression.RecordUpdate update,
      Name constructor,
      Type before,
      Map<String, Type> values,
      Type result) {
    Shape shape = Shape.of(session, constructor);
    if (shape == null) {
      return;
    }
    Implication outer = session.scope();
    Origin origin = Origin.of(update.span(), "this record update");
    var written = new Identifier("", constructor.text(), update.span());
    Substitution matched = new ConstructorPatterns(inference).open(shape, written, before, origin);
    if (environment.entity(constructor) instanceof Entity.PatternSynonym synonym
        && !synonym.bidirectional()) {
      session.report(
          TypeCode.UNIDIRECTIONAL_SYNONYM,
          update.span(),
          "`" + constructor.text() + "` is defined with `<-`, so its fields cannot be updated");
    }
    SyntaxCall build =
        SyntaxCall.of(session, inference.typeOf(constructor), shape.fields().size(), origin);
    session.unify(build.result(), result, origin);
    for (int index = 0; index < shape.labels().size(); index++) {
      Type value = values.get(shape.labels().get(index).text());
      Subsumption.check(
          session,
          value == null ? matched.apply(shape.fields().get(index)) : value,
          build.parameter(index),
          origin);
    }
    inference.leaveTo(outer);
  }

  /** The constructors that have all the fields; none, with any error reported, if that fails. */
  private List<Name> constructorsOf(Expression.RecordUpdate update, Expected expected) {
    Set<Name> common = null;
    for (FieldBinding<Expression> field : update.fields()) {
      Set<Name> having = new LinkedHashSet<>();
      List<Name> candidates = inference.resolution.fieldCandidates(field.field());
      if (candidates.isEmpty() && inference.resolution.nameOf(field.field()) instanceof Name only) {
        candidates = List.of(only);
      }
      for (Name candidate : candidates) {
        if (environment.entity(candidate) instanceof Entity.Field entity) {
          having.addAll(entity.constructors());
        }
      }
      if (having.isEmpty()) {
        return List.of();
      }
      if (common == null) {
        common = having;
      }
      common.retainAll(having);
    }
    if (common == null) {
      return List.of();
    }
    String labels =
        TermMessages.quotedList(
            update.fields().stream().map(field -> field.field().text()).toList());
    if (common.isEmpty()) {
      session.report(
          TypeCode.NO_COMMON_CONSTRUCTOR,
          update.span(),
          "no one constructor has all the fields " + labels);
      return List.of();
    }
    if (common.stream().map(this::parentOf).distinct().count() == 1) {
      return List.copyOf(common);
    }
    Name parent = obviousParent(update, expected);
    common.removeIf(constructor -> !parentOf(constructor).equals(parent));
    if (common.isEmpty()) {
      session.report(
          TypeCode.AMBIGUOUS_UPDATE,
          update.span(),
          "several record types have " + labels + "; give this update a type signature");
    }
    return List.copyOf(common);
  }

  private @Nullable Name obviousParent(Expression.RecordUpdate update, Expected expected) {
    if (expected.given() instanceof Type given && Types.headOf(given) instanceof Name head) {
      return head;
    }
    return Spine.of(update.record(), inference).head() instanceof Expression.Annotated annotated
        ? Types.headOf(
            session.silently(() -> WrittenTypes.signature(session, annotated.type())).type())
        : null;
  }

  private Name parentOf(Name constructor) {
    return environment.entity(constructor) instanceof Entity.DataConstructor data
        ? requireNonNullElse(Types.headOf(data.result()), constructor)
        : constructor;
  }
}
