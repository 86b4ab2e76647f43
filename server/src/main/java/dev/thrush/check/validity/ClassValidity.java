package dev.thrush.check.validity;

import dev.thrush.check.kinds.Constraints;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Binder;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules for class declarations. */
public final class ClassValidity {
  private final Session session;
  private final Declaration.ClassDeclaration declaration;
  private final Entity.TypeClass owner;

  private ClassValidity(
      Session session, Declaration.ClassDeclaration declaration, Entity.TypeClass owner) {
    this.session = session;
    this.declaration = declaration;
    this.owner = owner;
  }

  /** Checks a class that is already defined. */
  public static void check(Session session, Declaration.ClassDeclaration declaration) {
    Name name = session.resolution().nameOf(declaration.head().name());
    if (name != null && session.environment().entity(name) instanceof Entity.TypeClass owner) {
      new ClassValidity(session, declaration, owner).check();
    }
  }

  private void check() {
    Span span = declaration.head().span();
    int arity = declaration.head().parameters().size();
    if (arity != 1
        && !session.has(Extension.MULTI_PARAM_TYPE_CLASSES)
        && !(arity == 0 && session.has(Extension.NULLARY_TYPE_CLASSES))) {
      String subject = "a class with " + Phrases.count(arity, "parameter");
      session.report(
          Phrases.needs(
              DeclarationCode.NEEDS_EXTENSION, span, subject, Extension.MULTI_PARAM_TYPE_CLASSES));
    }
    if (TypeValidity.checkContext(session, owner.superclasses(), Place.SUPERCLASS, span)
        && !session.has(Extension.UNDECIDABLE_SUPER_CLASSES)) {
      List<Name> path = new ArrayList<>(List.of(owner.name()));
      TypeValidity.passes(session, cycleThrough(owner.superclasses(), path, new HashSet<>()));
    }
    for (Declaration member : declaration.members().declarations()) {
      if (member instanceof Declaration.Signature signature) {
        checkMethod(signature);
      } else if (member instanceof Declaration.DefaultSignature signature) {
        signature.names().forEach(name -> checkDefault(name, signature));
      } else if (member instanceof Declaration.Family family) {
        checkFamily(family);
      }
    }
  }

  private @Nullable Entity entity(Identifier identifier) {
    Name name = session.resolution().nameOf(identifier);
    return name == null ? null : session.environment().entity(name);
  }

  /** A cycle that does not pass through this class is left to the classes that are on it. */
  private @Nullable Diagnostic cycleThrough(List<Type> context, List<Name> path, Set<Name> seen) {
    for (Type predicate : context) {
      Type function = Constraints.functionOf(predicate);
      Diagnostic problem = null;
      if (function instanceof Type.Constructor constraint && Predicates.isClass(constraint)) {
        problem = cycleThrough(constraint, path, seen);
      } else if (path.size() == 1
          && (function instanceof TypeVariable || function instanceof Type.Constructor)) {
        problem =
            cycle(
                Phrases.quote(predicate)
                    + " might stand for "
                    + Phrases.quote(owner.name())
                    + " itself");
      }
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  private @Nullable Diagnostic cycleThrough(
      Type.Constructor constraint, List<Name> path, Set<Name> seen) {
    Name name = constraint.head().name();
    if (Constraints.isTuple(constraint)) {
      return cycleThrough(constraint.arguments(), path, seen);
    }
    if (name.equals(owner.name())) {
      String way = path.size() == 1 ? "" : ", by way of " + Phrases.quote(path.get(1));
      return cycle(Phrases.quote(name) + " is its own superclass" + way);
    }
    if (!name.module().equals(session.module())
        || !seen.add(name)
        || !(session.environment().entity(name) instanceof Entity.TypeClass superclass)) {
      return null;
    }
    path.add(name);
    Diagnostic problem = cycleThrough(superclass.superclasses(), path, seen);
    path.removeLast();
    return problem;
  }

  private Diagnostic cycle(String message) {
    return Phrases.allowedBy(
        Diagnostic.of(DeclarationCode.SUPERCLASS_CYCLE, declaration.head().span(), message),
        Extension.UNDECIDABLE_SUPER_CLASSES);
  }

  private void checkMethod(Declaration.Signature signature) {
    if (!(entity(signature.names().getFirst()) instanceof Entity.Method method)
        || !TypeValidity.checkForm(session, method.type(), Place.SIGNATURE, signature.span())
        || !Ambiguity.checkMethod(session, method, signature.span())
        || session.has(Extension.CONSTRAINED_CLASS_METHODS)
        || !(method.type() instanceof Type.Forall outer)
        || !(Types.expand(outer.body()) instanceof Type.Forall own)) {
      return;
    }
    List<TypeVariable> parameters = outer.binders().stream().map(Binder::variable).toList();
    for (Type predicate : own.context()) {
      Set<TypeVariable> variables = TypeWalk.freeVariables(List.of(predicate));
      if (!variables.isEmpty()
          && parameters.containsAll(variables)
          && !TypeWalk.mentionsUnknown(predicate)) {
        String subject =
            Phrases.quote(predicate) + ", which constrains only the class's variables,";
        session.report(
            Phrases.needs(
                DeclarationCode.NEEDS_EXTENSION,
                signature.span(),
                subject,
                Extension.CONSTRAINED_CLASS_METHODS));
        return;
      }
    }
  }

  private void checkDefault(Identifier name, Declaration.DefaultSignature signature) {
    if (!(entity(name) instanceof Entity.Method method) || method.defaultType() == null) {
      return;
    }
    String quoted = Phrases.quote(method.name());
    if (!method.hasDefault()) {
      String message = quoted + " has a default signature, but no default definition";
      session.report(
          Diagnostic.of(DeclarationCode.DEFAULT_SIGNATURE_ALONE, signature.span(), message)
              .withRelated(declaration.head().span(), "in this class"));
    } else if (!Renaming.relates(
        unconstrained(method.type()), unconstrained(method.defaultType()))) {
      String message =
          "the default signature of " + quoted + " may differ from its own only in its context";
      session.report(DeclarationCode.DEFAULT_SIGNATURE, signature.span(), message);
    } else {
      TypeValidity.check(session, method.defaultType(), Place.SIGNATURE, signature.span());
    }
  }

  /**
   * A method's type with no contexts, joined to its class so that the class's variables line up.
   */
  private static Type unconstrained(Type methodType) {
    var outer = (Type.Forall) methodType;
    return new Type.Arrow(outer.context().getFirst(), withoutQuantifiers(outer.body()));
  }

  private static Type withoutQuantifiers(Type type) {
    Type expanded = Types.expand(type);
    if (expanded instanceof Type.Forall forall) {
      return withoutQuantifiers(forall.body());
    }
    return expanded instanceof Type.Arrow arrow
        ? new Type.Arrow(arrow.parameter(), withoutQuantifiers(arrow.result()))
        : type;
  }

  private void checkFamily(Declaration.Family syntax) {
    FamilyValidity.checkDeclaration(session, syntax);
    if (owner.parameters().isEmpty()
        || !(entity(syntax.head().name()) instanceof Entity.Family family)) {
      return;
    }
    for (TypeVariable parameter : family.parameters()) {
      for (TypeVariable shared : owner.parameters()) {
        if (shared.text().equals(parameter.text())) {
          return;
        }
      }
    }
    String message =
        Phrases.quote(family.name())
            + " mentions no variable of its class "
            + Phrases.quote(owner.name());
    session.report(
        Diagnostic.of(DeclarationCode.ASSOCIATED_TYPE, syntax.span(), message)
            .withRelated(declaration.head().span(), "the class's variables"));
  }
}
