package dev.thrush.check.infer;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.kinds.PatternScheme;
import dev.thrush.check.solve.Generalisation;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.check.validity.Place;
import dev.thrush.check.validity.TypeValidity;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.TypeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Binder;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The types of pattern synonyms ("Typing of pattern synonyms" in the GHC user's guide). */
final class PatternSynonyms {
  private final Inference inference;
  private final Session session;
  private final Declaration.PatternSynonym synonym;
  private final Declaration.@Nullable PatternSignature signature;

  PatternSynonyms(
      Inference inference, Declaration.PatternSynonym synonym, List<Declaration> signatures) {
    this.inference = inference;
    this.session = inference.session;
    this.synonym = synonym;
    this.signature =
        signatures.stream()
            .filter(Declaration.PatternSignature.class::isInstance)
            .map(Declaration.PatternSignature.class::cast)
            .findFirst()
            .orElse(null);
  }

  /** Checks the pattern. The result is to be asked for once all types are known. */
  Supplier<List<Entity>> define() {
    PatternScheme scheme = signature == null ? infer() : check(signature.type());
    return () -> entities(scheme);
  }

  /** Checks the synonym's use as an expression. */
  void checkBuilder() {
    Name name = inference.resolution.nameOf(synonym.name());
    if (synonym.direction() == Declaration.Direction.UNIDIRECTIONAL
        || name == null
        || !(session.environment().entity(name) instanceof Entity.PatternSynonym entity)) {
      return;
    }
    Implication scope = session.enter(rigidity());
    Type type;
    if (signature == null) {
      type = Subsumption.skolemise(session, entity.type());
    } else {
      PatternScheme scheme =
          session.silently(
              () -> PatternScheme.of(session, signature.type(), synonym.parameters().size()));
      Substitution skolems = skolemise(scheme.universals(), scheme.required(), new Substitution());
      skolemise(scheme.existentials(), scheme.provided(), skolems);
      scheme
          .scope()
          .forEach((variable, bound) -> session.bindTypeVariable(variable, skolems.apply(bound)));
      type = skolems.apply(Types.arrows(scheme.fields(), scheme.result()));
    }
    Expectation why =
        signature == null
            ? Expectation.NONE
            : new Expectation.Signature(name.text(), signature.type().span());
    if (synonym.direction() == Declaration.Direction.EXPLICIT) {
      if (!synonym.builder().isEmpty()) {
        inference.matches.checkFunction(
            synonym, "`" + name.text() + "`", synonym.builder(), Expected.of(type, why));
      }
    } else {
      checkInverse(type, why);
    }
    session.leave(scope);
  }

  private void checkInverse(Type type, Expectation why) {
    if (synonym.parameters().stream().anyMatch(parameter -> variableOf(parameter) == null)) {
      return;
    }
    var inverse = new Inverse(inference.resolution, synonym.parameters());
    Expression body = inverse.of(synonym.pattern());
    if (inverse.obstacle() instanceof Pattern obstacle) {
      session.report(
          Diagnostic.of(
                  TypeCode.NOT_INVERTIBLE,
                  synonym.pattern().span(),
                  "`"
                      + synonym.name().text()
                      + "` is defined with `=`, but its pattern cannot be read as an expression")
              .withRelated(obstacle.span(), "this part has no value")
              .withNote(
                  "define it with `<-`, and give a `where` clause if it should build values too"));
      return;
    }
    Type rest = type;
    for (Identifier parameter : synonym.parameters()) {
      Type.Arrow arrow =
          Types.expand(rest) instanceof Type.Arrow known
              ? known
              : new Type.Arrow(Type.UNKNOWN, Type.UNKNOWN);
      if (variableOf(parameter) instanceof Name variable) {
        inference.bind(variable, arrow.parameter());
      }
      rest = arrow.result();
    }
    inference.expressions.check(body, rest, why);
  }

  private PatternScheme infer() {
    Implication scope = session.enter(rigidity());
    Expected hole = Expected.hole(session);
    inference.patterns.check(synonym.pattern(), hole);
    List<Binder> existentials = new ArrayList<>();
    List<Type> provided = new ArrayList<>();
    for (Implication inner = session.scope();
        inner != scope;
        inner = requireNonNull(inner.parent())) {
      existentials.addAll(0, inner.skolems().stream().map(Binder::inferred).toList());
      provided.addAll(0, inner.givens());
    }
    inference.leaveTo(scope);
    session.suspend(scope);
    List<Type> fields = synonym.parameters().stream().map(this::typeOf).toList();
    List<Type> parts = new ArrayList<>(List.of(hole.type()));
    parts.addAll(fields);
    parts.addAll(provided);
    Generalisation general = Generalisation.of(session, scope, parts, Generalisation.Policy.FREE);
    List<Binder> universals = general.variables().stream().map(Binder::inferred).toList();
    return new PatternScheme(
        universals, general.context(), existentials, provided, fields, hole.type(), Map.of());
  }

  private PatternScheme check(TypeSyntax syntax) {
    int arity = synonym.parameters().size();
    PatternScheme scheme = PatternScheme.of(session, syntax, arity);
    List<Type> fields = new ArrayList<>(scheme.fields());
    Type result = scheme.result();
    if (fields.size() < arity && !(result instanceof Type.Unknown)) {
      session.report(
          TypeCode.SYNONYM_ARITY,
          synonym.span(),
          "`"
              + synonym.name().text()
              + "` has "
              + TermMessages.count(arity, "parameter")
              + ", but its signature has room for "
              + fields.size());
      result = Type.UNKNOWN;
    } else if (TypeWalk.mentions(result, Shape.variables(scheme.existentials()))) {
      session.report(
          TypeCode.ESCAPING_VARIABLE,
          syntax.span(),
          "an existential variable of a pattern cannot appear in its result type");
      result = Type.UNKNOWN;
    }
    fields.addAll(Collections.nCopies(arity - fields.size(), Type.UNKNOWN));
    Type inner =
        Types.forall(scheme.existentials(), scheme.provided(), Types.arrows(fields, result));
    TypeValidity.check(
        session,
        Types.forall(scheme.universals(), scheme.required(), inner),
        Place.CONSTRUCTOR,
        syntax.span());
    Implication outer = session.scope();
    session.enter(rigidity());
    Substitution instance = skolemise(scheme.universals(), scheme.required(), new Substitution());
    scheme
        .scope()
        .forEach((variable, bound) -> session.bindTypeVariable(variable, instance.apply(bound)));
    inference.patterns.check(
        synonym.pattern(),
        instance.apply(result),
        new Expectation.Signature(synonym.name().text(), syntax.span()));
    for (TypeVariable existential : Shape.variables(scheme.existentials())) {
      instance.put(
          existential, session.newMeta(existential.text(), instance.apply(existential.kind())));
    }
    for (int index = 0; index < arity; index++) {
      Identifier parameter = synonym.parameters().get(index);
      Origin origin = Origin.of(binderOf(parameter), "the parameter `" + parameter.text() + "`");
      Subsumption.check(session, typeOf(parameter), instance.apply(fields.get(index)), origin);
    }
    Origin origin =
        Origin.of(synonym.pattern().span(), "the constraints that the pattern provides");
    scheme.provided().forEach(predicate -> session.require(instance.apply(predicate), origin));
    inference.leaveTo(outer);
    return new PatternScheme(
        scheme.universals(),
        scheme.required(),
        scheme.existentials(),
        scheme.provided(),
        fields,
        result,
        Map.of());
  }

  private Substitution skolemise(List<Binder> binders, List<Type> context, Substitution skolems) {
    for (TypeVariable bound : Shape.variables(binders)) {
      skolems.put(bound, session.newSkolem(bound.text(), skolems.apply(bound.kind())));
    }
    context.forEach(predicate -> session.assume(skolems.apply(predicate)));
    return skolems;
  }

  private List<Entity> entities(PatternScheme scheme) {
    Name name = inference.resolution.nameOf(synonym.name());
    if (name == null) {
      return List.of();
    }
    List<Type> parts = new ArrayList<>(scheme.fields());
    parts.add(scheme.result());
    parts.addAll(scheme.required());
    parts.addAll(scheme.provided());
    TypeWalk.metas(parts).forEach(meta -> meta.solve(Type.UNKNOWN));
    var fresh = new Substitution();
    List<Binder> universals = rebind(scheme.universals(), fresh);
    List<Binder> existentials = rebind(scheme.existentials(), fresh);
    List<Type> required = fresh.apply(scheme.required());
    List<Type> fields = fresh.apply(scheme.fields());
    Type result = fresh.apply(scheme.result());
    List<Name> labels =
        synonym.form() == ConstructorDeclaration.Form.RECORD
            ? synonym.parameters().stream().map(this::labelOf).toList()
            : List.of();
    boolean bidirectional = synonym.direction() != Declaration.Direction.UNIDIRECTIONAL;
    List<Entity> entities = new ArrayList<>();
    entities.add(
        new Entity.PatternSynonym(
            name,
            universals,
            required,
            existentials,
            fresh.apply(scheme.provided()),
            fields,
            result,
            labels,
            bidirectional));
    for (int index = 0; index < labels.size(); index++) {
      boolean escapes = TypeWalk.mentions(fields.get(index), Shape.variables(existentials));
      Type selector =
          escapes
              ? Type.UNKNOWN
              : Types.forall(universals, required, new Type.Arrow(result, fields.get(index)));
      entities.add(new Entity.Field(labels.get(index), selector, List.of(name), escapes));
    }
    return entities;
  }

  private static List<Binder> rebind(List<Binder> binders, Substitution fresh) {
    List<Binder> rebound = new ArrayList<>();
    for (Binder binder : binders) {
      var variable =
          new TypeVariable(binder.variable().text(), fresh.apply(binder.variable().kind()));
      fresh.put(binder.variable(), variable);
      rebound.add(new Binder(variable, binder.visibility()));
    }
    return rebound;
  }

  private Rigidity rigidity() {
    return signature == null
        ? new Rigidity(Rigidity.Sort.INFERRED, synonym.name().text(), synonym.name().span())
        : new Rigidity(Rigidity.Sort.SIGNATURE, synonym.name().text(), signature.type().span());
  }

  private Name labelOf(Identifier parameter) {
    return inference.resolution.fieldCandidates(parameter).getFirst();
  }

  private Type typeOf(Identifier parameter) {
    Name variable = variableOf(parameter);
    return variable == null ? Type.UNKNOWN : inference.typeOf(variable);
  }

  private Span binderOf(Identifier parameter) {
    return variableOf(parameter) instanceof Name variable
            && variable.binder() instanceof Span binder
        ? binder
        : parameter.span();
  }

  /** The pattern's variable that a parameter names. */
  private @Nullable Name variableOf(Identifier parameter) {
    if (inference.resolution.nameOf(parameter) instanceof Name name && name.isLocal()) {
      return name;
    }
    for (Identifier binder : Binders.of(synonym.pattern())) {
      if (binder.text().equals(parameter.text())) {
        return inference.resolution.nameOf(binder);
      }
    }
    return null;
  }
}
