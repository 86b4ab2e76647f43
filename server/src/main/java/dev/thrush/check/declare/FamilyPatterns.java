package dev.thrush.check.declare;

import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.Generalizer;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.Kinded;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.kinds.Wildcard;
import dev.thrush.check.solve.Session;
import dev.thrush.check.validity.InstanceHeads;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The left side of a type or data instance, from its first check until it is generalised. */
final class FamilyPatterns {
  private final KindChecker checker;
  private final Session session;
  private final Span span;
  private final Generalizer scope;
  private final Telescope telescope;
  private final List<Wildcard> wildcards = new ArrayList<>(0);
  private final int errors;

  /** Binds the variables of an equation or a data instance. */
  FamilyPatterns(KindChecker checker, Node owner, @Nullable List<VariableBinder> binders) {
    this.checker = checker;
    this.session = checker.session();
    this.span = owner.span();
    this.errors = checker.equations().errors();
    this.scope = new Generalizer(checker, "this family instance", span);
    Telescope.rejectInferred(checker, binders, "a family instance");
    this.telescope = Telescope.of(checker, Telescope.Mode.RIGID, owner, binders);
  }

  Kinded infer(TypeSyntax left) {
    return checker.withWildcards(wildcards).infer(left);
  }

  /**
   * Requires that an associated instance repeat the types of its class instance.
   *
   * @param classArguments those types, by the spellings of the class's parameters
   */
  void agreeWith(Map<String, Type> classArguments, Type left) {
    if (classArguments.isEmpty()
        || !(left instanceof Type.Constructor applied)
        || !(session.environment().entity(applied.head().name()) instanceof Entity.Family family)) {
      return;
    }
    int count = Math.min(family.parameters().size(), applied.arguments().size());
    for (int index = 0; index < count; index++) {
      Type required = classArguments.get(family.parameters().get(index).text());
      Type written = applied.arguments().get(index);
      if (required != null
          && !checker.equations().unify(written, required, () -> disagreement(written, required))) {
        return;
      }
    }
  }

  /**
   * Generalises, and gives the family with its patterns if they are legal.
   *
   * @param others further types whose variables the instance binds
   */
  Type.@Nullable Constructor generalize(Type left, List<Type> others) {
    List<Type> roots = telescope.variables();
    roots.add(left);
    roots.addAll(others);
    scope.generalizePatterns(roots, wildcards.stream().map(Wildcard::type).toList());
    if (!(Substitution.zonk(left) instanceof Type.Constructor applied)
        || !telescope.checkOrder(span)) {
      return null;
    }
    Diagnostic problem = InstanceHeads.ofPatterns(session, applied.arguments(), span);
    if (problem != null) {
      checker.equations().report(problem);
      return null;
    }
    return applied;
  }

  /** Reports a variable of the forall that the patterns leave out. */
  void requireUsed(Set<TypeVariable> used) {
    for (Telescope.Bound bound : telescope.explicit()) {
      if (isSound() && !used.contains(bound.variable())) {
        String message = Phrases.quote(bound.name()) + " is bound here, but is in no pattern";
        checker.equations().report(Diagnostic.of(DeclarationCode.FAMILY_EQUATION, span, message));
      }
    }
  }

  void requireDetermined(Type type) {
    scope.requireDetermined(List.of(type), span);
  }

  Map<Name, Type> scope(Closure closure) {
    return telescope.scope(closure);
  }

  /** Whether no error has been found in the instance. */
  boolean isSound() {
    return checker.equations().errors() == errors;
  }

  private Diagnostic disagreement(Type written, Type required) {
    String message =
        "an associated instance must repeat its class instance's "
            + Phrases.quote(required)
            + ", but this one has "
            + Phrases.quote(written);
    return Diagnostic.of(DeclarationCode.ASSOCIATED_TYPE, span, message);
  }
}
