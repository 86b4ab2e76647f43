package dev.thrush.check.infer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.Restriction;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.kinds.PartialScheme;
import dev.thrush.check.kinds.Scheme;
import dev.thrush.check.kinds.Signatures;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.solve.Generalisation;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.check.validity.Place;
import dev.thrush.check.validity.TypeValidity;
import dev.thrush.report.TypeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Binder;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Infers the types of one group of bindings that depend on each other (Haskell Report 4.5). */
final class BindingGroups {
  private final Inference inference;
  private final Session session;
  private final Declared declared;
  private final Map<Name, Member> members = new LinkedHashMap<>();
  private int level;
  private boolean generalising;

  /** A variable of the group, with the one type that it has inside the group. */
  private record Member(
      Declaration binding,
      Type type,
      @Nullable PartialScheme partial,
      Declared.@Nullable Signature complete) {}

  BindingGroups(Inference inference, Declared declared) {
    this.inference = inference;
    this.session = inference.session;
    this.declared = declared;
  }

  boolean hasPartialSignature(List<Declaration> bindings) {
    for (Declaration binding : bindings) {
      for (Identifier binder : Binders.of(binding)) {
        if (inference.resolution.nameOf(binder) instanceof Name name
            && declared.get(name) instanceof Declared.Signature signature
            && signature.scheme() == null) {
          return true;
        }
      }
    }
    return false;
  }

  /** Binds the group's variables at the types that they turn out to have, with no quantifier. */
  Map<Name, Type> inferMonomorphic(List<Declaration> bindings, boolean recursive) {
    infer(bindings, recursive);
    Map<Name, Type> types = new LinkedHashMap<>();
    members.forEach(
        (name, member) -> types.put(name, publish(name, member, member.type(), recursive)));
    return types;
  }

  /** Binds the group's variables at their most general types. */
  Map<Name, Type> generalise(List<Declaration> bindings, boolean recursive) {
    generalising = true;
    Declaration first = bindings.getFirst();
    String subject =
        first instanceof Declaration.FunctionBinding function ? function.name().text() : "";
    Span place =
        first instanceof Declaration.FunctionBinding function
            ? function.name().span()
            : first.span();
    Implication scope = session.enter(new Rigidity(Rigidity.Sort.INFERRED, subject, place));
    infer(bindings, recursive);
    session.suspend(scope);
    List<Type> monomorphic = new ArrayList<>(members.size());
    for (Member member : members.values()) {
      monomorphic.add(member.type());
      if (member.partial() instanceof PartialScheme partial) {
        partial.variables().forEach(bound -> monomorphic.add(bound.variable()));
      }
    }
    Generalisation.Policy policy = policy(bindings);
    Generalisation generalisation = Generalisation.of(session, scope, monomorphic, policy);
    Map<Name, Type> types = new LinkedHashMap<>();
    members.forEach((name, member) -> {
      Type type = close(generalisation, name, member);
      if (policy == Generalisation.Policy.RESTRICTED) {
        noteRestricted(name, member, type, generalisation.restricted());
      }
      types.put(name, publish(name, member, type, recursive));
    });
    checkUnliftedAreMonomorphic(generalisation);
    return types;
  }

  /** An expression under a partial signature is inferred like a binding of its own. */
  Type inferAnnotated(Expression.Annotated annotated) {
    Span span = annotated.type().span();
    Implication scope = session.enter(new Rigidity(Rigidity.Sort.ANNOTATION, "", span));
    PartialScheme partial = Signatures.partial(session, annotated.type());
    partial.context().forEach(session::assume);
    inference.expressions.check(
        annotated.expression(), partial.body(), new Expectation.Annotation(span));
    session.suspend(scope);
    Generalisation.Policy policy =
        partial.extraConstraints() != null
            ? Generalisation.Policy.FREE
            : partial.context().isEmpty()
                ? Generalisation.Policy.RESTRICTED
                : Generalisation.Policy.WRITTEN;
    Generalisation generalisation =
        Generalisation.of(session, scope, List.of(partial.body()), policy);
    return generalisation.close(partial.body(), conclude(partial, generalisation, span));
  }

  private void infer(List<Declaration> bindings, boolean recursive) {
    level = session.level();
    if (!recursive && bindings.size() == 1 && inferFromRight(bindings.getFirst())) {
      return;
    }
    List<Type> types = new ArrayList<>(bindings.size());
    for (Declaration binding : bindings) {
      if (binding instanceof Declaration.PatternBinding pattern) {
        Expected hole = Expected.hole(session);
        inference.patterns.checkInLet(
            pattern.pattern(), hole, (name, type) -> addMatched(pattern, name, type));
        types.add(hole.type());
      } else {
        Name name =
            binding instanceof Declaration.FunctionBinding function
                ? inference.resolution.nameOf(function.name())
                : null;
        types.add(name == null ? session.newOpen() : add(binding, name, null));
      }
    }
    for (int index = 0; index < bindings.size(); index++) {
      Type type = types.get(index);
      if (bindings.get(index) instanceof Declaration.FunctionBinding function) {
        checkFunction(function, Expected.of(type, reasonFor(function)));
      } else if (bindings.get(index) instanceof Declaration.PatternBinding pattern) {
        inference.matches.keep(pattern, List.of(type));
        inference.matches.checkRightHandSide(
            pattern.rightHandSide(),
            Expected.of(type, new Expectation.Matched(pattern.pattern().span())));
      }
    }
  }

  /** A lone binding with no signature may get a type of higher rank from its right side. */
  private boolean inferFromRight(Declaration binding) {
    for (Identifier binder : Binders.of(binding)) {
      if (inference.resolution.nameOf(binder) instanceof Name name && declared.get(name) != null) {
        return false;
      }
    }
    Expected hole = Expected.hole(session);
    if (binding instanceof Declaration.FunctionBinding function) {
      checkFunction(function, hole);
      if (inference.resolution.nameOf(function.name()) instanceof Name name) {
        members.put(name, new Member(binding, hole.type(), null, null));
      }
    } else if (binding instanceof Declaration.PatternBinding pattern) {
      if (pattern.pattern() instanceof Pattern.Annotated) {
        return false;
      }
      inference.matches.checkRightHandSide(pattern.rightHandSide(), hole);
      inference.matches.keep(pattern, List.of(hole.type()));
      Expected value =
          Expected.of(hole.type(), new Expectation.Scrutinee(pattern.rightHandSide().span()));
      inference.patterns.checkInLet(
          pattern.pattern(), value, (name, type) -> addMatched(pattern, name, type));
    }
    return true;
  }

  private void checkFunction(Declaration.FunctionBinding function, Expected expected) {
    inference.matches.checkFunction(
        function, "`" + function.name().text() + "`", function.equations(), expected);
  }

  private Expectation reasonFor(Declaration.FunctionBinding function) {
    Name name = inference.resolution.nameOf(function.name());
    return name != null && declared.get(name) instanceof Declared.Signature signature
        ? new Expectation.Signature(name.text(), signature.syntax().span())
        : new Expectation.Uses(function.name().text());
  }

  private void addMatched(Declaration.PatternBinding binding, Name name, Type matched) {
    if (session.level() == level && declared.get(name) == null) {
      add(binding, name, matched);
      return;
    }
    Span span = requireNonNullElse(name.binder(), binding.pattern().span());
    Subsumption.check(
        session,
        matched,
        add(binding, name, null),
        Origin.of(span, "the variable `" + name.text() + "`"));
  }

  private Type add(Declaration binding, Name name, @Nullable Type known) {
    Declared.Signature signature = declared.get(name);
    Implication current = session.scope();
    Implication own = current;
    while (own.level() > level) {
      own = requireNonNull(own.parent());
    }
    session.resume(own);
    Member member;
    if (signature == null) {
      member = new Member(binding, known == null ? session.newOpen() : known, null, null);
    } else if (signature.scheme() instanceof Scheme scheme) {
      member =
          new Member(
              binding,
              generalising ? openSignature(scheme.type()) : scheme.type(),
              null,
              signature);
    } else {
      PartialScheme partial = Signatures.partial(session, signature.syntax());
      partial.context().forEach(session::assume);
      member = new Member(binding, partial.body(), partial, null);
    }
    session.resume(current);
    members.put(name, member);
    if (member.complete() == null) {
      inference.bind(name, member.type());
    }
    return member.type();
  }

  /** The body of a pattern variable's signature; the pattern decides what its variables are. */
  private Type openSignature(Type type) {
    if (!(Types.quantifierOf(type) instanceof Type.Forall forall)) {
      return type;
    }
    var instance = new Substitution();
    for (Binder binder : forall.binders()) {
      TypeVariable bound = binder.variable();
      instance.put(
          bound,
          new MetaVariable(
              bound.text(), MetaVariable.Flavour.VARIABLE, instance.apply(bound.kind()), level));
    }
    return openSignature(instance.apply(forall.body()));
  }

  private Generalisation.Policy policy(List<Declaration> bindings) {
    boolean restricted = false;
    for (Declaration binding : bindings) {
      if (binding instanceof Declaration.FunctionBinding function) {
        Member member = members.get(inference.resolution.nameOf(function.name()));
        PartialScheme partial = member == null ? null : member.partial();
        boolean overloaded =
            partial != null && (partial.extraConstraints() != null || !partial.context().isEmpty());
        restricted |= !overloaded && function.equations().getFirst().patterns().isEmpty();
      } else {
        restricted = true;
      }
    }
    if (restricted && session.has(Extension.MONOMORPHISM_RESTRICTION)) {
      return Generalisation.Policy.RESTRICTED;
    }
    for (Member member : members.values()) {
      if (member.partial() == null || member.partial().extraConstraints() != null) {
        return Generalisation.Policy.FREE;
      }
    }
    return members.isEmpty() ? Generalisation.Policy.FREE : Generalisation.Policy.WRITTEN;
  }

  private Type close(Generalisation generalisation, Name name, Member member) {
    Span span = member.binding().span();
    Set<Type> specified =
        member.partial() == null ? Set.of() : conclude(member.partial(), generalisation, span);
    boolean families = TypeWalk.mentionsFamily(member.type());
    Type body = families ? Simplifier.normalise(session, List.of(), member.type()) : member.type();
    Type type = generalisation.close(body, specified);
    if (member.complete() == null
        && (families || (type instanceof Type.Forall forall && !forall.context().isEmpty()))
        && !TypeValidity.check(session, type, Place.INFERRED, span)) {
      return Type.UNKNOWN;
    }
    int own = type instanceof Type.Forall forall ? forall.context().size() : 0;
    if (own < generalisation.context().size()) {
      // The constraints that only the group's other bindings bear on must still be met here.
      List<Binder> all = generalisation.variables().stream().map(Binder::inferred).toList();
      Type whole = Substitution.zonk(Types.forall(all, generalisation.context(), member.type()));
      Subsumption.check(
          session, whole, type, Origin.of(span, "the inferred type of `" + name.text() + "`"));
    }
    return type;
  }

  /** Reports what a partial signature left open, and gives the variables that it names. */
  private Set<Type> conclude(PartialScheme partial, Generalisation generalisation, Span span) {
    WrittenTypes.reportWildcards(session, partial.wildcards());
    if (partial.extraConstraints() instanceof Span extra) {
      List<Type> context = generalisation.context();
      List<Type> inferred =
          context.subList(Math.min(partial.context().size(), context.size()), context.size());
      session.afterSolving(() -> TermMessages.wildcard(session, "_", inferred, extra));
    }
    Set<Type> named = new HashSet<>();
    for (Telescope.Bound bound : partial.variables()) {
      Type variable = Types.resolve(bound.variable());
      boolean quantified =
          variable instanceof TypeVariable own && generalisation.variables().contains(own);
      if (!(variable instanceof Type.Unknown) && (!quantified || !named.add(variable))) {
        session.report(
            TypeCode.PARTIAL_SIGNATURE,
            span,
            "the signature lets `"
                + bound.name().text()
                + "` be any type, but the definition ties it to another");
      }
    }
    return named;
  }

  private void noteRestricted(Name name, Member member, Type type, Set<MetaVariable> restricted) {
    if (member.complete() instanceof Declared.Signature signature) {
      if (Types.quantifierOf(requireNonNull(signature.scheme()).type())
              instanceof Type.Forall forall
          && !forall.context().isEmpty()) {
        session.report(
            TypeCode.OVERLOADED_RESTRICTED_BINDING,
            signature.syntax().span(),
            "`"
                + name.text()
                + "` is bound by a pattern, so the monomorphism restriction forbids constraints in"
                + " its type");
      }
    } else if (member.binding() instanceof Declaration.FunctionBinding function
        && TypeWalk.mentions(type, restricted)) {
      session.restrictions().add(new Restriction(name, function.name().span(), type));
    }
  }

  private Type publish(Name name, Member member, Type inferred, boolean recursive) {
    Type type = inferred;
    if (member.complete() instanceof Declared.Signature signature) {
      type = requireNonNull(signature.scheme()).type();
      var rigidity = new Rigidity(Rigidity.Sort.SIGNATURE, name.text(), signature.syntax().span());
      Subsumption.check(
          session,
          inferred,
          type,
          Origin.of(member.binding().span(), "the signature of `" + name.text() + "`"),
          rigidity);
    }
    inference.bind(name, type);
    Representations.checkBinder(session, name, member.type(), member.binding().span(), recursive);
    return type;
  }

  private void checkUnliftedAreMonomorphic(Generalisation generalisation) {
    if (generalisation.variables().isEmpty()) {
      return;
    }
    for (Map.Entry<Name, Member> entry : members.entrySet()) {
      if (entry.getKey().isLocal() && Kinds.isUnliftedType(entry.getValue().type())) {
        session.report(
            TypeCode.POLYMORPHIC_UNLIFTED,
            entry.getValue().binding().span(),
            "`"
                + entry.getKey().text()
                + "` has an unlifted type, so its binding cannot be polymorphic; add a signature");
        return;
      }
    }
  }
}
