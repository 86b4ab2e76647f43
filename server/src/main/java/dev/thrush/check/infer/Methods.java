package dev.thrush.check.infer;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.declare.InstanceSignature;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.kinds.Scheme;
import dev.thrush.check.kinds.Signatures;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.TypeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.Minimal;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The bodies of methods, in instances and as a class's defaults. */
final class Methods {
  private final Inference inference;
  private final Session session;
  private final Environment environment;

  Methods(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
    this.environment = session.environment();
  }

  void check(Declaration.Instance instance) {
    if (inference.resolution.isAbstract(instance)) {
      return;
    }
    Span span = instance.type().span();
    InstanceSignature signature =
        session.silently(() -> InstanceSignature.of(session, instance.type()));
    for (Declaration member : instance.members().declarations()) {
      if (signature != null && member instanceof Declaration.SpecializeInstance pragma) {
        checkSpecialisation(signature, pragma);
      }
    }
    Implication scope =
        session.enter(
            new Rigidity(
                Rigidity.Sort.INSTANCE,
                signature == null ? "" : signature.head().head().name().text(),
                span));
    Type.Constructor head = signature == null ? null : signature.skolemise(session);
    if (head == null) {
      session.assume(Type.UNKNOWN);
    }
    Set<Name> defined = new HashSet<>();
    boolean broken = false;
    for (Declaration member : instance.members().declarations()) {
      if (member instanceof Declaration.FunctionBinding function) {
        Name name = inference.resolution.nameOf(function.name());
        defined.add(name);
        if (name != null
            && head != null
            && environment.entity(head.head().name()) instanceof Entity.TypeClass owner
            && !owner.methods().contains(name)
            && !name.module().equals(session.module())) {
          session.report(
              Diagnostic.of(
                  ScopeCode.UNKNOWN_MEMBER,
                  function.name().span(),
                  "the class `" + owner.name().text() + "` has no method `" + name.text() + "`"));
        }
        Type type =
            name != null && environment.entity(name) instanceof Entity.Method method
                ? at(method.type(), head)
                : Type.UNKNOWN;
        checkInInstance(
            function, type, signatureOf(function, instance.members(), Declaration.Signature.class));

      } else if (member instanceof Declaration.Invalid invalid) {
        broken = true;
        inference.inferSilently(invalid.parts());
      }
    }
    if (head != null
        && environment.entity(head.head().name()) instanceof Entity.TypeClass typeClass) {
      for (Type superclass : Predicates.superclasses(environment, head)) {
        session.require(superclass, new TermOrigin.Superclass(head, span));
      }
      checkDefaults(typeClass, head, defined, span);
      if (!broken) {
        warnOfMissing(instance, typeClass, defined);
      }
    }
    session.leave(scope);
  }

  void check(Declaration.ClassDeclaration declaration) {
    List<Declaration> members = declaration.members().declarations();
    if (members.stream()
        .noneMatch(member ->
            member instanceof Declaration.FunctionBinding
                || member instanceof Declaration.Invalid)) {
      return;
    }
    Identifier className = declaration.head().name();
    InstanceSignature signature =
        session.silently(() -> InstanceSignature.ofClass(session, declaration));
    Implication scope =
        session.enter(
            new Rigidity(
                Rigidity.Sort.DECLARATION,
                "the class `" + className.text() + "`",
                declaration.head().span()));
    Type.Constructor head = signature == null ? null : signature.skolemise(session);
    for (Declaration member : members) {
      if (member instanceof Declaration.FunctionBinding function) {
        checkDefault(function, declaration.members(), head);
      } else if (member instanceof Declaration.Invalid invalid) {
        inference.inferSilently(invalid.parts());
      }
    }
    session.leave(scope);
  }

  private void checkSpecialisation(
      InstanceSignature general, Declaration.SpecializeInstance pragma) {
    InstanceSignature special = InstanceSignature.of(session, pragma.type());
    if (special == null
        || TypeWalk.mentionsUnknown(special.head())
        || TypeWalk.mentionsUnknown(general.head())
        || TypeWalk.mentionsFamily(special.head())) {
      return;
    }
    if (TypeMatch.match(general.variables(), List.of(general.head()), List.of(special.head()))
        == null) {
      session.report(
          Diagnostic.of(
              TypeCode.MISMATCH,
              pragma.span(),
              "`"
                  + TypePrinter.show(special.head())
                  + "` is not a special case of this instance, `"
                  + TypePrinter.show(general.head())
                  + "`"));
    }
  }

  private void checkDefault(
      Declaration.FunctionBinding function, Bindings members, Type.@Nullable Constructor head) {
    Name name = inference.resolution.nameOf(function.name());
    var scheme = new Scheme(Type.UNKNOWN, List.of());
    TypeSyntax special = signatureOf(function, members, Declaration.DefaultSignature.class);
    TypeSyntax written =
        special == null ? signatureOf(function, members, Declaration.Signature.class) : special;
    if (name != null && environment.entity(name) instanceof Entity.Method method) {
      scheme =
          head != null && written != null && WrittenTypes.opensWithForall(written)
              ? session.silently(() -> Signatures.complete(session, written))
              : new Scheme(
                  at(requireNonNullElse(method.defaultType(), method.type()), head), List.of());
    }
    String text = function.name().text();
    Span span = written == null ? function.name().span() : written.span();
    inference.bindings.checkSigned(
        function,
        scheme,
        new Rigidity(Rigidity.Sort.SIGNATURE, text, span),
        new Expectation.Signature(text, span));
  }

  private void checkInInstance(
      Declaration.FunctionBinding function, Type type, @Nullable TypeSyntax written) {
    String text = function.name().text();
    var ofClass = new Rigidity(Rigidity.Sort.METHOD, text, function.name().span());
    inference.table.note(function.name(), type);
    if (written == null) {
      inference.bindings.checkSigned(
          function, new Scheme(type, List.of()), ofClass, new Expectation.Method(text));
      return;
    }
    Scheme scheme = WrittenTypes.signature(session, written);
    Subsumption.check(
        session,
        scheme.type(),
        type,
        new TermOrigin.InstanceSignature(text, written.span()),
        ofClass);
    var own = new Rigidity(Rigidity.Sort.SIGNATURE, text, written.span());
    inference.bindings.checkSigned(
        function, scheme, own, new Expectation.Signature(text, written.span()));
  }

  /** A default with a signature of its own must fit each instance that relies on it. */
  private void checkDefaults(
      Entity.TypeClass typeClass, Type.Constructor head, Set<Name> defined, Span span) {
    for (Name name : typeClass.methods()) {
      if (!defined.contains(name)
          && environment.entity(name) instanceof Entity.Method method
          && method.hasDefault()) {
        // A default is called with this very instance, which another may overlap.
        session.require(head, Origin.of(span, "the default for `" + name.text() + "`"));
      }
      if (!defined.contains(name)
          && environment.entity(name) instanceof Entity.Method method
          && method.defaultType() instanceof Type special) {
        Origin origin = Origin.of(span, "the default for `" + name.text() + "`");
        Subsumption.check(session, at(special, head), at(method.type(), head), origin);
      }
    }
  }

  private void warnOfMissing(
      Declaration.Instance instance, Entity.TypeClass typeClass, Set<Name> defined) {
    Span span = instance.type().span();
    Minimal missing = missing(typeClass.minimal(), defined);
    if (missing != null) {
      session.report(TermMessages.missingMethods(missing, span));
    }
    for (Name name : typeClass.families()) {
      if (environment.entity(name) instanceof Entity.Family family
          && family.defaultEquation() == null
          && instance.members().declarations().stream()
              .noneMatch(member -> isInstanceOf(member, name))) {
        session.report(
            WarningFlag.MISSING_METHODS,
            span,
            "this instance does not define the associated type `" + name.text() + "`");
      }
    }
  }

  private boolean isInstanceOf(Declaration member, Name family) {
    Node left =
        member instanceof Declaration.TypeInstance type
            ? type.equation().left()
            : member instanceof Declaration.DataInstance data ? data.head() : null;
    return left != null && mentions(left, family);
  }

  private boolean mentions(Node node, Name family) {
    return node instanceof TypeSyntax.Constructor constructor
        ? family.equals(inference.resolution.nameOf(constructor.name()))
        : Children.of(node).stream().anyMatch(child -> mentions(child, family));
  }

  /** What is left of a MINIMAL condition; absent if it is met. */
  private static @Nullable Minimal missing(Minimal minimal, Set<Name> defined) {
    List<Minimal> parts =
        switch (minimal) {
          case Minimal.Method method -> List.of();
          case Minimal.All all -> all.parts();
          case Minimal.Any any -> any.parts();
        };
    if (minimal instanceof Minimal.Method method) {
      return defined.contains(method.name()) ? null : minimal;
    }
    List<Minimal> left = new ArrayList<>();
    for (Minimal part : parts) {
      if (missing(part, defined) instanceof Minimal rest) {
        left.add(rest);
      } else if (minimal instanceof Minimal.Any) {
        return null;
      }
    }
    if (left.size() <= 1) {
      return left.isEmpty() ? null : left.getFirst();
    }
    return minimal instanceof Minimal.All ? new Minimal.All(left) : new Minimal.Any(left);
  }

  /** A method's own type, at the arguments of an instance. */
  private static Type at(Type method, Type.@Nullable Constructor head) {
    if (head == null
        || !(method instanceof Type.Forall forall)
        || forall.binders().size() != head.arguments().size()) {
      return Type.UNKNOWN;
    }
    return Substitution.of(Shape.variables(forall.binders()), head.arguments())
        .apply(forall.body());
  }

  private static @Nullable TypeSyntax signatureOf(
      Declaration.FunctionBinding function, Bindings members, Class<? extends Declaration> sort) {
    for (Declaration member : members.declarations()) {
      if (sort.isInstance(member)) {
        List<Identifier> names =
            member instanceof Declaration.Signature own
                ? own.names()
                : ((Declaration.DefaultSignature) member).names();
        if (names.stream().anyMatch(name -> name.text().equals(function.name().text()))) {
          return member instanceof Declaration.Signature own
              ? own.type()
              : ((Declaration.DefaultSignature) member).type();
        }
      }
    }
    return null;
  }
}
