package dev.thrush.check.infer;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.TypeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.scope.Resolution;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Patterns on data constructors and pattern synonyms. */
final class ConstructorPatterns {
  private final Inference inference;
  private final Session session;
  private final Patterns patterns;

  ConstructorPatterns(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
    this.patterns = inference.patterns;
  }

  void check(Pattern.Constructor pattern, Type type, Expectation why) {
    Shape shape = Shape.of(session, inference.resolution.nameOf(pattern.name()));
    List<Pattern> arguments = pattern.arguments();
    if (shape == null) {
      patterns.assumeUnknown(pattern, type);
      patterns.checkUnknownFields(arguments);
      return;
    }
    int types = 0;
    while (types < arguments.size() && arguments.get(types) instanceof Pattern.TypeArgument) {
      types++;
    }
    int given = arguments.size() - types;
    boolean broken = shape.fields().size() == 1 && shape.fields().getFirst() == Type.UNKNOWN;
    Substitution instance =
        open(shape, pattern.name(), type, new TermOrigin.OfPattern(pattern, why));
    bindTypes(pattern, shape, arguments.subList(0, types), instance);
    if (given != shape.fields().size()) {
      if (!broken) {
        session.report(TermMessages.constructorArity(pattern, shape.fields().size(), given));
      }
      session.doubt(type);
      patterns.checkUnknownFields(arguments.subList(types, arguments.size()));
      return;
    }
    for (int index = 0; index < given; index++) {
      Pattern argument = arguments.get(types + index);
      Expectation reason =
          argument instanceof Pattern.Variable
              ? why
              : new Expectation.Component(pattern.name().text(), index, why);
      patterns.check(argument, instance.apply(shape.fields().get(index)), reason);
    }
  }

  void check(Pattern.RecordOf pattern, Type type, Expectation why) {
    Shape shape = Shape.of(session, inference.resolution.nameOf(pattern.constructor()));
    Substitution instance = new Substitution();
    if (shape == null) {
      patterns.assumeUnknown(pattern, type);
    } else {
      instance = open(shape, pattern.constructor(), type, new TermOrigin.OfPattern(pattern, why));
    }
    for (FieldBinding<Pattern> field : pattern.fields()) {
      Type fieldType = instance.apply(fieldType(shape, inference.resolution.nameOf(field.field())));
      Pattern value = field.value();
      if (value == null) {
        patterns.bind(inference.resolution.punned(field), fieldType);
        inference.table.keep(field, fieldType);
      } else {
        patterns.check(value, fieldType, new Expectation.Field(field.field().text()));
      }
    }
    if (pattern.wildcard() != null) {
      for (Resolution.WildcardField field : inference.resolution.wildcardFields(pattern)) {
        patterns.bind(field.variable(), instance.apply(fieldType(shape, field.field())));
      }
    }
  }

  /** Matches a value of the type against a constructor, and opens the scope that it brings. */
  Substitution open(Shape shape, Identifier constructor, Type type, Origin origin) {
    Substitution instance = universals(shape, type, origin);
    for (Type predicate : shape.required()) {
      session.require(
          instance.apply(predicate), new TermOrigin.Use(constructor.text(), origin.span()));
    }
    if (shape.isPlain()) {
      return instance;
    }
    checkPlace(shape, constructor.text(), origin.span());
    session.enter(new Rigidity(Rigidity.Sort.PATTERN, constructor.text(), origin.span()));
    for (TypeVariable existential : shape.existentials()) {
      instance.put(
          existential, session.newSkolem(existential.text(), instance.apply(existential.kind())));
    }
    shape.provided().forEach(predicate -> session.assume(instance.apply(predicate)));
    if (shape.provided().stream().anyMatch(predicate -> Predicates.sidesOf(predicate) != null)) {
      warnIfInaccessible(session.scope(), constructor.text(), origin.span());
    }
    return instance;
  }

  private Substitution universals(Shape shape, Type type, Origin origin) {
    Type known = Types.expand(type);
    if (known instanceof Type.Constructor actual
        && shape.result() instanceof Type.Constructor result
        && actual.is(result.head())
        && result.arguments().equals(shape.universals())) {
      return Substitution.of(shape.universals(), actual.arguments());
    }
    var instance = new Substitution();
    for (TypeVariable universal : shape.universals()) {
      instance.put(
          universal,
          known instanceof Type.Unknown
              ? known
              : session.newMeta(universal.text(), instance.apply(universal.kind())));
    }
    session.unify(instance.apply(shape.result()), type, origin);
    return instance;
  }

  private void warnIfInaccessible(Implication scope, String constructor, Span span) {
    session.afterSolving(() ->
        Simplifier.isUnreachable(session, scope)
                && !Simplifier.isUnreachable(session, requireNonNull(scope.parent()))
            ? Diagnostic.of(
                WarningFlag.INACCESSIBLE_CODE,
                span,
                "no value of this type is made with `"
                    + constructor
                    + "`, so this match is never taken")
            : null);
  }

  private void checkPlace(Shape shape, String constructor, Span span) {
    if (patterns.place() == Patterns.Place.ARROW) {
      session.report(
          TypeCode.ARROW_EXISTENTIAL_PATTERN,
          span,
          "`"
              + constructor
              + "` brings types or constraints into scope, which a pattern in `proc` cannot do");
    } else if (patterns.place() == Patterns.Place.LAZY
        && TypeWalk.any(shape.fields(), shape.existentials()::contains)) {
      session.report(
          TypeCode.LAZY_EXISTENTIAL_PATTERN,
          span,
          "`"
              + constructor
              + "` has an existential type, so it cannot stand in a lazy pattern; use `case`");
    }
  }

  private void bindTypes(
      Pattern.Constructor pattern, Shape shape, List<Pattern> types, Substitution instance) {
    if (types.size() > shape.written().size()) {
      session.report(
          TypeCode.TOO_MANY_TYPE_PATTERNS,
          pattern.span(),
          "`"
              + pattern.name().text()
              + "` has "
              + TermMessages.count(shape.written().size(), "type variable")
              + ", but this pattern names "
              + types.size());
    }
    for (int index = 0; index < types.size(); index++) {
      Type type =
          index < shape.written().size()
              ? instance.apply(shape.written().get(index))
              : Type.UNKNOWN;
      WrittenTypes.bindPattern(session, ((Pattern.TypeArgument) types.get(index)).type(), type);
    }
  }

  static Type fieldType(@Nullable Shape shape, @Nullable Name label) {
    int index = shape == null || label == null ? -1 : shape.labels().indexOf(label);
    return shape == null || index < 0 ? Type.UNKNOWN : shape.fields().get(index);
  }
}
