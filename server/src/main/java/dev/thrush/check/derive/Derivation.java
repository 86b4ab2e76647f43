package dev.thrush.check.derive;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.declare.InstanceDefinitions;
import dev.thrush.check.declare.InstanceSignature;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.check.validity.FamilyValidity;
import dev.thrush.check.validity.InstanceHeads;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Detail;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.MissingExtension;
import dev.thrush.syntax.tree.DerivingClause;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Minimal;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out one request: its strategy, what its methods need, and its associated instances. */
final class Derivation {
  private final Session session;
  private final Request request;
  private final Entity.TypeClass owner;
  private final List<FamilyInstance> familyInstances = new ArrayList<>(0);
  private Obligations obligations;

  Derivation(Session session, Request request, Entity.TypeClass owner) {
    this.session = session;
    this.request = request;
    this.owner = owner;
    this.obligations = new Obligations(request.span());
  }

  Request request() {
    return request;
  }

  Obligations obligations() {
    return obligations;
  }

  List<FamilyInstance> familyInstances() {
    return familyInstances;
  }

  /** Reports why there can be no instance, if so; one is then assumed, and needs nothing. */
  void plan() {
    Diagnostic problem = TypeWalk.mentionsUnknown(request.head()) ? null : byStrategy();
    if (problem != null) {
      session.report(problem);
      obligations = new Obligations(request.span());
      familyInstances.clear();
      defineFamilies(family -> Type.UNKNOWN);
      return;
    }
    for (Type superclass : Predicates.superclasses(session.environment(), request.head())) {
      obligations.add(superclass, () -> "the superclass of " + Phrases.quote(owner.name()));
    }
  }

  private @Nullable Diagnostic byStrategy() {
    Diagnostic builtIn = InstanceHeads.ofClass(session, request.head(), request.span());
    if (builtIn != null) {
      return builtIn;
    }
    if (request.strategy() == DerivingClause.Strategy.ANYCLASS) {
      return anyClass();
    }
    if (request.head().arguments().isEmpty()) {
      return request.strategy() == DerivingClause.Strategy.UNSPECIFIED
          ? (session.has(Extension.DERIVE_ANY_CLASS) ? anyClass() : notStock())
          : request.refuse(DeclarationCode.DERIVING_NULLARY, "the class has no parameter");
    }
    if (request.via() != null) {
      return coerced(request.via());
    }
    StockClass stock = StockClass.of(owner.name());
    if (request.strategy() == DerivingClause.Strategy.UNSPECIFIED
        && stock == null
        && session.has(Extension.DERIVE_ANY_CLASS)) {
      return anyClass();
    }
    Subject subject = Subject.of(session, request.target());
    if (subject == null) {
      return noSubject();
    }
    if (!subject.complete()) {
      defineFamilies(family -> Type.UNKNOWN);
      return null;
    }
    Diagnostic hidden = hiddenConstructor(subject);
    return hidden != null ? hidden : forSubject(subject, stock);
  }

  private @Nullable Diagnostic forSubject(Subject subject, @Nullable StockClass stock) {
    subject
        .context()
        .forEach(needed -> obligations.add(needed, () -> "the context of " + subject.quoted()));
    if (request.strategy() == DerivingClause.Strategy.NEWTYPE) {
      return subject.newtype()
          ? generalized(subject)
          : request.refuse(
              DeclarationCode.DERIVING_NEWTYPE_ON_DATA, subject.quoted() + " is not a newtype");
    }
    boolean mayShare =
        request.strategy() == DerivingClause.Strategy.UNSPECIFIED
            && subject.newtype()
            && (stock == null || stock.mayShareRepresentation());
    boolean generalizes = session.has(Extension.GENERALIZED_NEWTYPE_DERIVING);
    if (stock == null) {
      return mayShare ? generalized(subject) : notStock();
    }
    mayShare &= subject.newtype() && subject.representation() != null;
    if (mayShare
        && generalizes
        && !stock.equalsRepresentation()
        && !session.has(Extension.DERIVE_ANY_CLASS)) {
      return generalized(subject);
    }
    Diagnostic problem = new StockDeriving(session, request, subject, stock, obligations).derive();
    if (problem != null && mayShare) {
      return generalizes
          ? generalized(subject)
          : Phrases.allowedBy(problem, Extension.GENERALIZED_NEWTYPE_DERIVING);
    }
    if (problem == null && (stock == StockClass.GENERIC || stock == StockClass.GENERIC1)) {
      defineFamilies(family -> new GenericDeriving(session, request, subject).representation());
    }
    return problem;
  }

  private @Nullable Diagnostic noSubject() {
    if (Types.expand(request.target()) instanceof Type.Constructor type) {
      if (type.head().flavour() == TypeConstructor.Flavour.DATA_FAMILY) {
        return session.environment().mayHideInstances()
            ? null
            : request.refuse(
                DeclarationCode.DERIVING_NO_FAMILY_INSTANCE,
                "there is no `data instance` " + Phrases.quote(type));
      }
      if (type.head().flavour() == TypeConstructor.Flavour.DATA && !type.is(Builtins.ARROW)) {
        return null;
      }
    }
    return request.refuse(
        DeclarationCode.DERIVING_NOT_DATA,
        Phrases.quote(request.target()) + " is not a data type or newtype");
  }

  private @Nullable Diagnostic hiddenConstructor(Subject subject) {
    Name type = subject.type().head().name();
    if (!request.standalone() || Builtins.entity(type) != null) {
      return null;
    }
    for (Subject.Case one : subject.cases()) {
      if (!session.environment().isInScope(one.constructor().name())) {
        return request.refuse(
            DeclarationCode.DERIVING_HIDDEN_CONSTRUCTORS,
            "the constructor " + one.quoted() + " is not in scope");
      }
    }
    return null;
  }

  private Diagnostic notStock() {
    String reason = Phrases.quote(owner.name()) + " is not among the classes that can be";
    return request
        .refuse(DeclarationCode.DERIVING_NOT_STOCK, reason)
        .withNote("write an `instance`, or turn on DeriveAnyClass if the class's defaults will do")
        .withDetail(
            needsNoMethod(owner.minimal())
                ? new MissingExtension(Extension.DERIVE_ANY_CLASS)
                : Detail.NONE);
  }

  private @Nullable Diagnostic generalized(Subject subject) {
    if (!session.has(Extension.GENERALIZED_NEWTYPE_DERIVING)) {
      return Phrases.needs(
          DeclarationCode.DERIVING_NEEDS_NEWTYPE,
          request.span(),
          "deriving " + Phrases.quote(owner.name()) + " from the wrapped type",
          Extension.GENERALIZED_NEWTYPE_DERIVING);
    }
    Type representation = subject.representation();
    return representation != null
        ? coerced(representation)
        : request.refuse(
            DeclarationCode.DERIVING_REPRESENTATION_ETA,
            "the type that " + subject.quoted() + " wraps does not end in its last parameter");
  }

  /** The instance whose methods are those of another type, coerced. */
  private @Nullable Diagnostic coerced(Type representation) {
    Type.Constructor source = request.headFor(representation);
    if (!owner.methods().isEmpty()) {
      obligations.add(source, () -> "the instance whose methods it reuses");
    }
    for (Name name : owner.methods()) {
      if (session.environment().entity(name) instanceof Entity.Method method) {
        obligations.add(
            coercion(at(method.type(), source), at(method.type(), request.head())),
            () -> "the method " + Phrases.quote(name));
      }
    }
    Map<String, Type> sourceArguments =
        new InstanceSignature(List.of(), List.of(), source, Map.of()).enter(session);
    for (Entity.Family family : families()) {
      Diagnostic problem = coercedFamily(family, sourceArguments);
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  private @Nullable Diagnostic coercedFamily(
      Entity.Family family, Map<String, Type> sourceArguments) {
    String last = owner.parameters().getLast().text();
    List<Type> patterns = InstanceDefinitions.patternsOf(family, classArguments());
    List<Type> arguments = new ArrayList<>(patterns);
    boolean mentioned = false;
    for (int index = 0; index < patterns.size(); index++) {
      if (family.parameters().get(index).text().equals(last)) {
        arguments.set(index, requireNonNull(sourceArguments.get(last)));
        mentioned = true;
      }
    }
    if (!family.head().isTypeFamily() || !mentioned) {
      String flaw = mentioned ? " is a data family" : " does not take the class's last parameter";
      return request.refuse(
          DeclarationCode.DERIVING_ASSOCIATED, "its " + Phrases.quote(family.name()) + flaw);
    }
    Type right = new Type.Constructor(family.head(), arguments);
    FamilyValidity.checkRight(
        session, new Type.Constructor(family.head(), patterns), right, request.span());
    familyInstances.add(InstanceDefinitions.equation(session, family, patterns, right));
    return null;
  }

  /** That one method type coerces to the other, under the quantifiers that the other opens with. */
  private static Type coercion(Type from, Type to) {
    if (Types.expand(from) instanceof Type.Forall one
        && Types.expand(to) instanceof Type.Forall other) {
      var renaming = new Substitution();
      for (int index = 0; index < one.binders().size(); index++) {
        renaming.put(one.binders().get(index).variable(), other.binders().get(index).variable());
      }
      return new Type.Forall(
          other.binders(), other.context(), coercion(renaming.apply(one.body()), other.body()));
    }
    return Builtins.COERCIBLE.apply(Builtins.TYPE, from, to);
  }

  /** A method's own type in the instance with this head. */
  private static Type at(Type methodType, Type.Constructor head) {
    var outer = (Type.Forall) methodType;
    List<TypeVariable> parameters = outer.binders().stream().map(Binder::variable).toList();
    return Substitution.of(parameters, head.arguments()).apply(outer.body());
  }

  /** The empty instance, which needs what the class's default signatures do. */
  private @Nullable Diagnostic anyClass() {
    if (!session.has(Extension.DERIVE_ANY_CLASS)) {
      return Phrases.needs(
          DeclarationCode.DERIVING_NEEDS_ANY_CLASS,
          request.span(),
          "`deriving anyclass`",
          Extension.DERIVE_ANY_CLASS);
    }
    for (Name name : owner.methods()) {
      if (session.environment().entity(name) instanceof Entity.Method method
          && method.defaultType() != null) {
        requireDefault(
            name, at(method.type(), request.head()), at(method.defaultType(), request.head()));
      }
    }
    for (Entity.Family family : families()) {
      if (InstanceDefinitions.defaultOf(session, family, classArguments())
          instanceof FamilyInstance one) {
        familyInstances.add(one);
      } else {
        warnOfMissing("the associated type " + Phrases.quote(family.name()));
      }
    }
    if (!needsNoMethod(owner.minimal())) {
      warnOfMissing("the methods that " + Phrases.quote(owner.name()) + " requires");
    }
    return null;
  }

  private void warnOfMissing(String members) {
    String message = "this derived instance is empty, and so lacks " + members;
    session.report(WarningFlag.MISSING_METHODS, request.span(), message);
  }

  private static boolean needsNoMethod(Minimal minimal) {
    return switch (minimal) {
      case Minimal.Method method -> false;
      case Minimal.All all -> all.parts().stream().allMatch(Derivation::needsNoMethod);
      case Minimal.Any any -> any.parts().stream().anyMatch(Derivation::needsNoMethod);
    };
  }

  private void requireDefault(Name method, Type declared, Type fallback) {
    Type.Forall given = opened(declared);
    Type.Forall wanted = opened(fallback);
    List<TypeVariable> variables = wanted.binders().stream().map(Binder::variable).toList();
    Substitution match = TypeMatch.match(variables, List.of(wanted.body()), List.of(given.body()));
    for (Type predicate : match == null ? List.<Type>of() : match.apply(wanted.context())) {
      if (Collections.disjoint(variables, TypeWalk.freeVariables(List.of(predicate)))) {
        obligations.add(
            Types.forall(given.binders(), given.context(), predicate),
            () -> "the default of " + Phrases.quote(method));
      }
    }
  }

  /** A type with all its outer quantifiers gathered into one, which may be empty. */
  private static Type.Forall opened(Type type) {
    List<Binder> binders = new ArrayList<>();
    List<Type> context = new ArrayList<>();
    Type body = type;
    while (Types.quantifierOf(body) instanceof Type.Forall forall) {
      binders.addAll(forall.binders());
      context.addAll(forall.context());
      body = forall.body();
    }
    return new Type.Forall(binders, context, body);
  }

  private void defineFamilies(Function<Entity.Family, Type> right) {
    for (Entity.Family family : families()) {
      if (family.head().isTypeFamily()) {
        List<Type> patterns = InstanceDefinitions.patternsOf(family, classArguments());
        familyInstances.add(
            InstanceDefinitions.equation(session, family, patterns, right.apply(family)));
      }
    }
  }

  private List<Entity.Family> families() {
    List<Entity.Family> families = new ArrayList<>(owner.families().size());
    for (Name name : owner.families()) {
      if (session.environment().entity(name) instanceof Entity.Family family) {
        families.add(family);
      }
    }
    return families;
  }

  private Map<String, Type> classArguments() {
    return request.signature(List.of()).enter(session);
  }
}
