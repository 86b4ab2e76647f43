package dev.thrush.check.declare;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.Generalizer;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.kinds.Prenex;
import dev.thrush.check.kinds.Spine;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.KindCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code forall variables. context => head}, of an instance or a class.
 *
 * @param scope the variable that each written name stands for
 */
public record InstanceSignature(
    List<TypeVariable> variables,
    List<Type> context,
    Type.Constructor head,
    Map<Name, Type> scope) {

  /** Checks the type of an instance. Absent if it has no class at its head. */
  public static @Nullable InstanceSignature of(Session session, TypeSyntax syntax) {
    Prenex prenex = Prenex.of(syntax);
    KindChecker checker = KindChecker.forDeclarations(session);
    if (!isPrenex(checker, prenex)) {
      return null;
    }
    var generalizer = new Generalizer(checker, "this instance", syntax.span());
    Telescope telescope = Telescope.of(checker, Telescope.Mode.RIGID, syntax, prenex.binders());
    List<Type> context = checker.checkContext(prenex.context());
    Type head = checker.check(prenex.body(), Builtins.CONSTRAINT);
    List<Type> parts = telescope.variables();
    parts.addAll(context);
    parts.add(head);
    generalizer.quantify(parts);
    telescope.checkOrder(syntax.span());

    var closure = new Closure();
    Set<TypeVariable> free = TypeWalk.freeVariables(parts);
    List<TypeVariable> variables = closure.bindAll(free);
    Type.Constructor constraint = asClass(checker, closure.apply(head), prenex.body());
    return constraint == null
        ? null
        : new InstanceSignature(
            variables, closure.apply(context), constraint, telescope.scope(closure));
  }

  /** The head of a class that is already defined, which is its own context. */
  public static @Nullable InstanceSignature ofClass(
      Session session, Declaration.ClassDeclaration declaration) {
    Declared declared = requireNonNull(Declared.of(session, declaration));
    if (!(session.environment().entity(declared.name()) instanceof Entity.TypeClass owner)) {
      return null;
    }
    var head = new Type.Constructor(owner.head(), List.copyOf(owner.parameters()));
    Map<Name, Type> scope = declared.scopeOver(session.resolution(), owner.parameters());
    return new InstanceSignature(owner.parameters(), List.of(head), head, scope);
  }

  /** The head at new skolems of the current scope, with the context assumed and the names bound. */
  public Type.Constructor skolemise(Session session) {
    var skolems = new Substitution();
    for (TypeVariable variable : variables) {
      skolems.put(variable, session.newSkolem(variable.text(), skolems.apply(variable.kind())));
    }
    context.forEach(predicate -> session.assume(skolems.apply(predicate)));
    scope.forEach((name, variable) -> session.bindTypeVariable(name, skolems.apply(variable)));
    return (Type.Constructor) skolems.apply(head);
  }

  /** The instance, with the module's overlap extensions standing in for a missing pragma. */
  public ClassInstance toInstance(Session session, Declaration.OverlapPragma written) {
    Declaration.OverlapPragma overlap = written;
    if (written == Declaration.OverlapPragma.NONE) {
      if (session.has(Extension.INCOHERENT_INSTANCES)) {
        overlap = Declaration.OverlapPragma.INCOHERENT;
      } else if (session.has(Extension.OVERLAPPING_INSTANCES)) {
        overlap = Declaration.OverlapPragma.OVERLAPS;
      }
    }
    return new ClassInstance(
        head.head().name(), variables, context, head.arguments(), overlap, session.module());
  }

  /** Binds the names, and gives the head's arguments by the spellings of the class's parameters. */
  public Map<String, Type> enter(Session session) {
    scope.forEach(session::bindTypeVariable);
    Map<String, Type> arguments = new HashMap<>();
    if (session.environment().entity(head.head().name()) instanceof Entity.TypeClass owner) {
      int count = Math.min(owner.parameters().size(), head.arguments().size());
      for (int index = 0; index < count; index++) {
        arguments.put(owner.parameters().get(index).text(), head.arguments().get(index));
      }
    }
    return arguments;
  }

  /** Whether an instance's type has its quantifiers where it may; reports it if not. */
  public static boolean isPrenex(KindChecker checker, Prenex prenex) {
    Telescope.rejectInferred(checker, prenex.binders(), "an instance");
    if (Prenex.isQuantified(checker.session().resolution(), prenex.body())) {
      String message = "an instance has one `forall` and one context, outside any parentheses";
      checker.session().report(KindCode.NESTED_QUANTIFIER, prenex.body().span(), message);
      return false;
    }
    return true;
  }

  /**
   * An instance's head as a class, or nothing, which is reported. An ill-kinded head still names
   * its class, of which there is then an unknown instance.
   */
  public static Type.@Nullable Constructor asClass(
      KindChecker checker, Type head, TypeSyntax syntax) {
    Session session = checker.session();
    if (head instanceof Type.Unknown) {
      Name name = Spine.of(session.resolution(), syntax).name(session.resolution());
      return name != null && session.environment().entity(name) instanceof Entity.TypeClass owner
          ? new Type.Constructor(
              owner.head(), Collections.nCopies(owner.parameters().size(), Type.UNKNOWN))
          : null;
    }
    if (Predicates.isClass(head)) {
      return (Type.Constructor) head;
    }
    if (head instanceof Type.Constructor other) {
      String sort = other.head().isSynonym() ? " is a synonym" : " is a family";
      String message =
          Phrases.quote(other.head().name()) + sort + ", but an instance needs a class";
      session.report(DeclarationCode.INSTANCE_OF_NON_CLASS, syntax.span(), message);
    } else {
      String message =
          "an instance must begin with a class, which " + Phrases.quote(head) + " does not";
      session.report(DeclarationCode.HEAD_IS_NO_CLASS, syntax.span(), message);
    }
    return null;
  }
}
