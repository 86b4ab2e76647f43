package dev.thrush.check.solve;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ends the solving of a task, choosing types for ambiguous variables (Haskell Report 4.3.4). */
public final class Defaulting {
  private static final Set<String> NUMERIC =
      Set.of("Num", "Real", "Integral", "Fractional", "Floating", "RealFrac", "RealFloat");
  private static final Set<String> INTERACTIVE =
      Set.of("Show", "Eq", "Ord", "Foldable", "Traversable");
  private static final Set<String> OTHER_STANDARD =
      Set.of(
          "Enum",
          "Ix",
          "Bounded",
          "Read",
          "Functor",
          "Monad",
          "MonadPlus",
          "Semigroup",
          "Monoid",
          "Applicative",
          "Alternative",
          "IsString");

  private final Session session;
  private final boolean extended;
  private final boolean strings;

  private Defaulting(Session session) {
    this.session = session;
    this.extended = session.has(Extension.EXTENDED_DEFAULT_RULES);
    this.strings = session.has(Extension.OVERLOADED_STRINGS);
  }

  /** Solves all that the session has left; what then stays in its scope is an error. */
  public static void conclude(Session session) {
    session.solve();
    if (session.resolveDoubts(0)) {
      session.solve();
    }
    var defaulting = new Defaulting(session);
    while (!session.scope().isSolved()
        && (defaulting.defaultRepresentations() || defaulting.defaultClasses())) {
      session.solve();
      if (session.resolveDoubts(0)) {
        session.solve();
      }
    }
  }

  private boolean defaultRepresentations() {
    boolean any = false;
    for (Goal goal : Simplifier.unsolved(session.scope())) {
      for (MetaVariable meta : TypeWalk.metas(List.of(goal.predicate()))) {
        any |= meta.solution() == null && Quantifier.defaultRepresentation(meta);
      }
    }
    return any;
  }

  private boolean defaultClasses() {
    Map<MetaVariable, List<Goal>> groups = new LinkedHashMap<>();
    Set<MetaVariable> entangled = new HashSet<>();
    List<Goal> goals = new ArrayList<>();
    gather(session.scope(), goals);
    for (Goal goal : goals) {
      MetaVariable subject = subjectOf(goal);
      if (subject == null) {
        TypeWalk.addMetas(goal.predicate(), entangled);
      } else {
        groups.computeIfAbsent(subject, meta -> new ArrayList<>()).add(goal);
      }
    }
    boolean any = false;
    for (Map.Entry<MetaVariable, List<Goal>> group : groups.entrySet()) {
      if ((extended || !entangled.contains(group.getKey())) && isDefaultable(group.getValue())) {
        any |= choose(group.getKey(), group.getValue());
      }
    }
    return any;
  }

  private static void gather(Implication scope, List<Goal> goals) {
    for (Goal goal : scope.goals()) {
      if (!Simplifier.mentionsSkolemFrom(goal.predicate(), 1)) {
        goals.add(goal);
      }
    }
    scope.nested().forEach(inner -> gather(inner, goals));
  }

  /** The variable of a goal that has the form {@code C a}. */
  private static @Nullable MetaVariable subjectOf(Goal goal) {
    if (goal instanceof Goal.Holds
        && Types.expand(goal.predicate()) instanceof Type.Constructor constraint
        && Predicates.isClass(constraint)) {
      List<Type> arguments = Kinds.writtenArguments(constraint);
      if (arguments.size() == 1
          && Types.expand(arguments.getFirst()) instanceof MetaVariable meta) {
        return meta;
      }
    }
    return null;
  }

  private boolean isDefaultable(List<Goal> goals) {
    boolean prompted = false;
    for (Goal goal : goals) {
      Name name = requireNonNull(Types.headOf(goal.predicate()));
      String text = name.module().unit().equals("base") ? name.text() : "";
      boolean numeric = NUMERIC.contains(text) || (strings && text.equals("IsString"));
      prompted |= numeric || (extended && INTERACTIVE.contains(text));
      if (!extended && !numeric && !INTERACTIVE.contains(text) && !OTHER_STANDARD.contains(text)) {
        return false;
      }
    }
    return prompted;
  }

  private boolean choose(MetaVariable meta, List<Goal> goals) {
    Origin origin = goals.getFirst().cause().origin();
    for (Type candidate : candidates()) {
      if (!Types.equal(Kinds.kindOf(candidate), Kinds.closedKindOf(meta))) {
        continue;
      }
      List<Type> wanted = new ArrayList<>();
      goals.forEach(goal ->
          wanted.add(Types.replace(goal.predicate(), part -> part == meta ? candidate : null)));
      if (Simplifier.simplify(session, List.of(), wanted, origin).isEmpty()) {
        meta.solve(candidate);
        warn(candidate, goals);
        return true;
      }
    }
    return false;
  }

  private void warn(Type chosen, List<Goal> goals) {
    if (!session.warnings().isEnabled(WarningFlag.TYPE_DEFAULTS) || chosen == Type.UNKNOWN) {
      return;
    }
    session.report(
        WarningFlag.TYPE_DEFAULTS,
        goals.getFirst().cause().origin().span(),
        "nothing fixes a type here, so it defaults to `" + TypePrinter.show(chosen) + "`");
  }

  private List<Type> candidates() {
    List<Type> declared = session.environment().defaultTypes();
    if (declared != null) {
      return declared;
    }
    List<Type> types = new ArrayList<>();
    if (extended) {
      types.add(Tuples.UNIT);
      types.add(Builtins.LIST.type());
    }
    types.add(Builtins.INTEGER.type());
    types.add(Builtins.DOUBLE.type());
    if (strings) {
      types.add(Builtins.STRING);
    }
    return types;
  }
}
