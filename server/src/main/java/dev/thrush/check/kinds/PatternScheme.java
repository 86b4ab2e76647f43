package dev.thrush.check.kinds;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.solve.Session;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Binder;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The signature of a pattern synonym, in the parts of an {@link Entity.PatternSynonym}.
 *
 * @param fields fewer than the synonym's arity if the signature has too few arrows
 * @param scope the variable that each written name stands for
 */
public record PatternScheme(
    List<Binder> universals,
    List<Type> required,
    List<Binder> existentials,
    List<Type> provided,
    List<Type> fields,
    Type result,
    Map<Name, Type> scope) {

  /**
   * Checks a signature. An implicit variable is universal if the result or the required context
   * mentions it ("Typing of pattern synonyms" in the GHC user's guide).
   */
  public static PatternScheme of(Session session, TypeSyntax syntax, int arity) {
    var checker = new KindChecker(session);
    var generalizer = new Generalizer(checker, "this pattern signature", syntax.span());
    Prenex outer = Prenex.of(syntax);
    Prenex inner = Prenex.of(outer.body());
    Telescope universal = Telescope.of(checker, Telescope.Mode.RIGID, syntax, outer.binders());
    var existential = new Telescope(checker, Telescope.Mode.RIGID);
    existential.bindExplicit(requireNonNullElse(inner.binders(), List.of()));
    List<Type> required = checker.checkContext(outer.context());
    List<Type> provided = checker.checkContext(inner.context());
    Type result = checker.checkOpen(inner.body());

    List<Type> parts = universal.variables();
    parts.addAll(existential.variables());
    parts.addAll(required);
    parts.addAll(provided);
    parts.add(result);
    List<Binder> candidates = new ArrayList<>(generalizer.quantify(parts));
    candidates.addAll(universal.binders());
    universal.checkOrder(syntax.span());
    existential.checkOrder(syntax.span());

    List<Type> fields = new ArrayList<>();
    while (fields.size() < arity && Types.expand(result) instanceof Type.Arrow arrow) {
      fields.add(arrow.parameter());
      result = arrow.result();
    }
    Set<TypeVariable> fixed = TypeWalk.freeVariables(required);
    TypeWalk.addFreeVariables(result, fixed);
    for (Telescope.Bound bound : universal.explicit()) {
      TypeWalk.addFreeVariables(bound.variable(), fixed);
    }
    List<Binder> universals = new ArrayList<>();
    List<Binder> existentials = new ArrayList<>();
    for (Binder binder : candidates) {
      (fixed.contains(binder.variable()) ? universals : existentials).add(binder);
    }
    existentials.addAll(existential.binders());

    var closure = new Closure();
    universals = closure.rebind(universals);
    existentials = closure.rebind(existentials);
    Map<Name, Type> scope = universal.scope(closure);
    scope.putAll(existential.scope(closure));
    return new PatternScheme(
        universals,
        closure.apply(required),
        existentials,
        closure.apply(provided),
        closure.apply(fields),
        closure.apply(result),
        scope);
  }
}
