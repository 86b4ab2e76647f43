package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.kinds.Scheme;
import dev.thrush.check.kinds.Signatures;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.scope.Resolution;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The bindings of a let or where, and any binding or expression under a complete signature. */
final class LocalBindings {
  private final Inference inference;
  private final Session session;

  LocalBindings(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  static Type implicitParameter(String name, Type type) {
    return Builtins.IMPLICIT_PARAMETER.apply(
        new Type.Literal(Type.Literal.Sort.SYMBOL, name), type);
  }

  /** Checks and binds them all. Implicit parameters open a scope, which the caller closes. */
  void check(Bindings bindings) {
    if (bindings.declarations().isEmpty()) {
      return;
    }
    var declared = new Declared();
    List<Type> implicit = new ArrayList<>(0);
    for (Declaration declaration : bindings.declarations()) {
      if (declaration instanceof Declaration.Signature signature) {
        declare(signature, declared);
      } else if (declaration instanceof Declaration.ImplicitBinding binding) {
        Type type = session.newType();
        inference.expressions.check(binding.value(), type, Expectation.NONE);
        implicit.add(implicitParameter(binding.name(), type));
      }
    }
    for (Resolution.BindingGroup group : inference.resolution.groups(bindings)) {
      check(group, declared);
    }
    for (Declaration declaration : bindings.declarations()) {
      if (declaration instanceof Declaration.Invalid invalid) {
        inference.inferSilently(invalid.parts());
      } else if (declaration instanceof Declaration.BindingPragma pragma) {
        checkSpecialisations(pragma);
      }
    }
    if (!implicit.isEmpty()) {
      session.enter(
          new Rigidity(Rigidity.Sort.DECLARATION, "these implicit parameters", bindings.span()));
      implicit.forEach(session::assume);
    }
  }

  /** Checks a function against a type, with the type's named variables in scope. */
  void checkSigned(
      Declaration.FunctionBinding function, Scheme scheme, Rigidity rigidity, Expectation why) {
    String subject = "`" + function.name().text() + "`";
    under(
        scheme,
        rigidity,
        why,
        expected ->
            inference.matches.checkFunction(function, subject, function.equations(), expected));
  }

  /** Checks {@code expression :: type}, and gives the type. */
  Type checkAnnotated(Expression.Annotated annotated) {
    TypeSyntax syntax = annotated.type();
    if (Signatures.isPartial(session.language(), syntax)) {
      return new BindingGroups(inference, new Declared()).inferAnnotated(annotated);
    }
    Scheme scheme = WrittenTypes.signature(session, syntax);
    var rigidity = new Rigidity(Rigidity.Sort.ANNOTATION, "", syntax.span());
    under(
        scheme,
        rigidity,
        new Expectation.Annotation(syntax.span()),
        expected -> inference.expressions.check(annotated.expression(), expected));
    return scheme.type();
  }

  /** Each type of a SPECIALIZE pragma must be an instance of the binding's. */
  void checkSpecialisations(Declaration.BindingPragma pragma) {
    Name name = pragma.types().isEmpty() ? null : inference.resolution.nameOf(pragma.name());
    for (TypeSyntax syntax : pragma.types()) {
      Type special = WrittenTypes.signature(session, syntax).type();
      Type general = name != null && isOwnBinding(name) ? inference.typeOf(name) : Type.UNKNOWN;
      Subsumption.check(
          session, general, special, Origin.of(pragma.span(), "this SPECIALIZE pragma"));
    }
  }

  /** GHC checks no pragma for a class's method, and one for an import only when it optimises. */
  private boolean isOwnBinding(Name name) {
    return name.isLocal()
        || (name.module().equals(session.module())
            && session.environment().entity(name) instanceof Entity.Value);
  }

  private void under(Scheme scheme, Rigidity rigidity, Expectation why, Consumer<Expected> check) {
    Type type = scheme.type();
    if (!Subsumption.needsSkolemising(session, type)) {
      scheme.names().forEach(name -> session.bindTypeVariable(name, Type.UNKNOWN));
      check.accept(Expected.of(type, why));
      return;
    }
    Implication scope = session.enter(rigidity);
    Type body = Subsumption.skolemise(session, type);
    if (!scheme.names().isEmpty() && type instanceof Type.Forall outermost) {
      List<Type> skolems = new ArrayList<>();
      for (int index = 0; index < outermost.binders().size(); index++) {
        skolems.add(index < scope.skolems().size() ? scope.skolems().get(index) : Type.UNKNOWN);
      }
      scheme.bind(session, skolems);
    }
    check.accept(Expected.of(body, why).under(Matches.specified(type, scope.skolems())));
    session.leave(scope);
  }

  private void declare(Declaration.Signature signature, Declared declared) {
    boolean partial = Signatures.isPartial(session.language(), signature.type());
    Scheme scheme = partial ? null : WrittenTypes.signature(session, signature.type());
    for (Identifier identifier : signature.names()) {
      if (inference.resolution.nameOf(identifier) instanceof Name name
          && declared.add(name, signature.type(), scheme)
          && scheme != null) {
        inference.bind(name, scheme.type());
        if (isClosedType(scheme.type())) {
          inference.markClosed(name);
        }
      }
    }
  }

  private void check(Resolution.BindingGroup group, Declared declared) {
    List<Declaration> unsigned = new ArrayList<>(group.bindings().size());
    for (Declaration binding : group.bindings()) {
      if (binding instanceof Declaration.FunctionBinding function
          && inference.resolution.nameOf(function.name()) instanceof Name name
          && declared.get(name) instanceof Declared.Signature signature
          && signature.scheme() instanceof Scheme scheme) {
        Span span = signature.syntax().span();
        checkSigned(
            function,
            scheme,
            new Rigidity(Rigidity.Sort.SIGNATURE, name.text(), span),
            new Expectation.Signature(name.text(), span));
        Representations.checkBinder(
            session, name, scheme.type(), function.span(), group.recursive());
      } else if (!(binding instanceof Declaration.Invalid) && !checkedAsStrict(binding, declared)) {
        unsigned.add(binding);
      }
    }
    if (unsigned.isEmpty()) {
      return;
    }
    boolean tracksClosedness =
        session.has(Extension.MONO_LOCAL_BINDS) || session.has(Extension.STATIC_POINTERS);
    boolean closed = tracksClosedness && isClosed(unsigned);
    var groups = new BindingGroups(inference, declared);
    Map<Name, Type> types =
        closed || !session.has(Extension.MONO_LOCAL_BINDS) || groups.hasPartialSignature(unsigned)
            ? groups.generalise(unsigned, group.recursive())
            : groups.inferMonomorphic(unsigned, group.recursive());
    types.forEach((name, type) -> {
      if (closed && isClosedType(type)) {
        inference.markClosed(name);
      }
    });
  }

  /** {@code !x = e} is a function binding to GHC, so it may have any signature. */
  private boolean checkedAsStrict(Declaration declaration, Declared declared) {
    if (!(declaration instanceof Declaration.PatternBinding binding
        && binding.pattern() instanceof Pattern.Bang bang
        && bang.inner() instanceof Pattern.Variable variable
        && inference.resolution.nameOf(variable.name()) instanceof Name name
        && declared.get(name) instanceof Declared.Signature signature
        && signature.scheme() instanceof Scheme scheme
        && Types.quantifierOf(scheme.type()) != null)) {
      return false;
    }
    Span span = signature.syntax().span();
    inference.table.keep(bang, scheme.type());
    inference.table.keep(variable, scheme.type());
    under(
        scheme,
        new Rigidity(Rigidity.Sort.SIGNATURE, name.text(), span),
        new Expectation.Signature(name.text(), span),
        expected -> {
          inference.matches.keep(binding, List.of(expected.type()));
          inference.matches.checkRightHandSide(binding.rightHandSide(), expected);
        });
    return true;
  }

  private boolean isClosed(List<Declaration> group) {
    for (Declaration binding : group) {
      for (Name used : inference.resolution.freeVariables(binding)) {
        Span binder = used.binder();
        boolean own =
            binder != null && group.stream().anyMatch(other -> other.span().contains(binder));
        if (!own && !inference.isClosed(used)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isClosedType(Type type) {
    return !TypeWalk.mentionsMeta(type) && TypeWalk.freeVariables(List.of(type)).isEmpty();
  }
}
