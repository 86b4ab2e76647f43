package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.solve.Quantifier;
import dev.thrush.check.solve.Session;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import java.util.ArrayList;
import java.util.List;

/** Rewrite rules: both sides have one type, and the left side's constraints serve the right. */
final class Rules {
  private Rules() {}

  static void check(Inference inference, Declaration.Rule rule) {
    Session session = inference.session;
    Implication scope =
        session.enter(
            new Rigidity(
                Rigidity.Sort.DECLARATION, "the rule \"" + rule.name() + "\"", rule.span()));
    if (rule.typeBinders() != null) {
      var checker = new KindChecker(session);
      new Telescope(checker, Telescope.Mode.ALIASED).bindExplicit(rule.typeBinders());
      checker.equations().finish();
    }
    List<Type> types = new ArrayList<>();
    for (Pattern binder : rule.binders()) {
      if (binder instanceof Pattern.Annotated annotated) {
        Type written = WrittenTypes.ruleSignature(session, annotated.type());
        inference.patterns.check(annotated.inner(), written, Expectation.NONE);
        types.add(written);
      } else {
        Expected hole = Expected.hole(session);
        inference.patterns.check(binder, hole);
        types.add(hole.type());
      }
    }
    Type type = inference.expressions.infer(rule.left());
    types.add(type);
    List<Type> provided = new ArrayList<>();
    for (Goal goal : scope.goals()) {
      if (goal instanceof Goal.Holds || TypeWalk.mentionsFamily(goal.predicate())) {
        provided.add(goal.predicate());
      }
    }
    inference.expressions.check(
        rule.right(), type, new Expectation.Sibling("the rule's left side", rule.left().span()));
    // A trial run finds the types. The goals are then proved afresh, from those of the left side.
    List<Goal> asked = List.copyOf(scope.goals());
    session.solve();
    scope.goals().clear();
    scope.goals().addAll(asked);
    types.addAll(provided);
    session.suspend(scope);
    scope.givens().addAll(provided);
    if (session.environment().mayHideInstances()) {
      // A function on the left that is unknown may have any constraint.
      scope.givens().add(Type.UNKNOWN);
    }
    session.resolveDoubts(scope.level());
    scope
        .skolems()
        .addAll(
            Quantifier.quantify(
                Quantifier.candidates(session, types), scope.level(), scope.rigidity()));
    session.emit(scope);
  }
}
