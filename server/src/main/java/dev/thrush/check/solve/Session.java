package dev.thrush.check.solve;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.constraint.Cause;
import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.Restriction;
import dev.thrush.check.constraint.TypeTable;
import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlags;
import dev.thrush.scope.Resolution;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The mutable state of one task: its variables, its open constraints and its findings. */
public final class Session {
  private final ModuleId module;
  private final Language language;
  private final WarningFlags warnings;
  private final Resolution resolution;
  private final LocalEnvironment environment;
  private final TypeTable table;
  private final Budget budget;
  private final Unifier eager = Unifier.eager(this);
  private final Map<Name, Type> typeVariables = new HashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Supplier<@Nullable Diagnostic>> postponed = new ArrayList<>();
  private final List<Type> doubtful = new ArrayList<>();
  private final List<Restriction> restrictions = new ArrayList<>();
  private Implication scope = new Implication();
  private boolean representationVariables;

  public Session(
      ModuleId module,
      Language language,
      WarningFlags warnings,
      Resolution resolution,
      Environment environment,
      TypeTable table,
      Budget budget) {
    this.module = module;
    this.language = language;
    this.warnings = warnings;
    this.resolution = resolution;
    this.environment = new LocalEnvironment(environment);
    this.table = table;
    this.budget = budget;
  }

  public ModuleId module() {
    return module;
  }

  public Language language() {
    return language;
  }

  public boolean has(Extension extension) {
    return language.has(extension);
  }

  public WarningFlags warnings() {
    return warnings;
  }

  public Resolution resolution() {
    return resolution;
  }

  /** The task's environment, with what the task itself has defined laid over it. */
  public LocalEnvironment environment() {
    return environment;
  }

  public TypeTable table() {
    return table;
  }

  public Budget budget() {
    return budget;
  }

  /** Makes an entity visible to the rest of this task, in place of any earlier one of its name. */
  public void define(Entity entity) {
    environment.define(entity);
  }

  public void bindTypeVariable(Name name, Type type) {
    typeVariables.put(name, type);
    if (table.isFull()) {
      table.note(name, Kinds.closedKindOf(type));
    }
  }

  public @Nullable Type typeVariable(Name name) {
    return typeVariables.get(name);
  }

  public void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  public void report(Code code, Span span, String message) {
    diagnostics.add(Diagnostic.of(code, span, message));
  }

  /** Runs a check, or makes a message, once all types are known. */
  public void afterSolving(Supplier<@Nullable Diagnostic> check) {
    postponed.add(check);
  }

  /** Runs what {@link #afterSolving} put off. */
  public void runPostponed() {
    for (int index = 0; index < postponed.size(); index++) {
      Diagnostic found = postponed.get(index).get();
      if (found != null) {
        diagnostics.add(found);
      }
    }
    postponed.clear();
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** How many errors have been reported; unsolved constraints are not yet among them. */
  public int errorCount() {
    int count = 0;
    for (Diagnostic diagnostic : diagnostics) {
      count += diagnostic.isError() ? 1 : 0;
    }
    return count;
  }

  /**
   * Does work whose findings another task reports, such as reading a signature again. Its
   * unifications stay; its diagnostics and unsolved constraints go.
   */
  public <T extends @Nullable Object> T silently(Supplier<T> work) {
    int reported = diagnostics.size();
    int waiting = postponed.size();
    int goals = scope.goals().size();
    int nested = scope.nested().size();
    List<Goal> earlierGoals = goals == 0 ? List.of() : new ArrayList<>(scope.goals());
    List<Implication> earlierScopes = nested == 0 ? List.of() : new ArrayList<>(scope.nested());
    scope.goals().clear();
    scope.nested().clear();
    T result = work.get();
    solve();
    diagnostics.subList(reported, diagnostics.size()).clear();
    postponed.subList(waiting, postponed.size()).clear();
    scope.goals().clear();
    scope.goals().addAll(earlierGoals);
    scope.nested().clear();
    scope.nested().addAll(earlierScopes);
    return result;
  }

  public int level() {
    return scope.level();
  }

  /** The scope that constraints are being added to. */
  public Implication scope() {
    return scope;
  }

  public MetaVariable newMeta(String hint, Type kind) {
    return new MetaVariable(hint, MetaVariable.Flavour.MONOTYPE, kind, scope.level());
  }

  /** A metavariable for a lifted type. */
  public MetaVariable newType() {
    return newMeta("a", Builtins.TYPE);
  }

  public MetaVariable newKind() {
    return newMeta("k", Builtins.TYPE);
  }

  /** A metavariable for any type of values, lifted or not. */
  public MetaVariable newOpen() {
    return newMeta("a", Builtins.OPEN);
  }

  /** Opens a scope one level deeper. Close it with {@link #leave} or {@link #suspend}. */
  public Implication enter(@Nullable Rigidity rigidity) {
    scope = new Implication(scope, rigidity);
    return scope;
  }

  /** A rigid variable of the current scope. */
  public TypeVariable newSkolem(String text, Type kind) {
    var skolem = new TypeVariable(text, kind, scope.level(), scope.rigidity());
    scope.skolems().add(skolem);
    representationVariables |=
        kind != Builtins.TYPE
            && (Types.equal(kind, Builtins.RUNTIME_REP.type())
                || Types.equal(kind, Builtins.LEVITY.type()));
    return skolem;
  }

  /** Whether any skolem so far stands for a representation or a levity. */
  public boolean hasRepresentationVariables() {
    return representationVariables;
  }

  /** The bindings so far that the monomorphism restriction has kept to one type. */
  public List<Restriction> restrictions() {
    return restrictions;
  }

  /** Takes a constraint as given in the current scope. */
  public void assume(Type predicate) {
    scope.givens().add(predicate);
  }

  /** Closes a scope, and leaves what is unsolved in it for later. */
  public void leave(Implication inner) {
    suspend(inner);
    emit(inner);
  }

  /** Closes a scope and keeps its constraints out of the enclosing one, until {@link #emit}. */
  public void suspend(Implication inner) {
    scope = requireNonNull(inner.parent());
  }

  /** Goes back into a scope that was suspended. */
  public void resume(Implication inner) {
    scope = inner;
  }

  public void emit(Implication inner) {
    if (!inner.isSolved()) {
      scope.nested().add(inner);
    }
  }

  /** Makes two types equal now if that is plain, and otherwise leaves it to the solver. */
  public void unify(Type actual, Type expected, Origin origin) {
    if (actual != expected) {
      eager.unify(actual, expected, Cause.ofEquality(origin, actual, expected));
    }
  }

  /**
   * Unifies what it can now, and gives back the equalities that are left instead of keeping them.
   */
  public List<Goal> tryUnify(Type actual, Type expected, Origin origin) {
    if (actual == expected) {
      return List.of();
    }
    int before = scope.goals().size();
    unify(actual, expected, origin);
    if (scope.goals().size() == before) {
      return List.of();
    }
    List<Goal> added = scope.goals().subList(before, scope.goals().size());
    List<Goal> deferred = List.copyOf(added);
    added.clear();
    return new Pass(this, scope, Givens.at(this, scope), new Progress()).run(deferred);
  }

  public void require(Type predicate, Origin origin) {
    scope.goals().add(new Goal.Holds(predicate, Cause.of(origin)));
  }

  /** Solves what it can of the current scope, under the givens around it. */
  public void solve() {
    solve(scope);
  }

  /** Solves what it can of a scope, open or closed, under the givens around it. */
  public void solve(Implication inner) {
    if (!inner.isSolved()) {
      new Solver(this).solveInPlace(inner);
    }
  }

  /**
   * Notes that a type has met one that is unknown. Metavariables that stay unsolved in it become
   * unknown too, rather than ambiguous or general.
   */
  public void doubt(Type type) {
    doubtful.add(type);
  }

  /** Makes unknown the doubted metavariables of this level or deeper; says if there were any. */
  public boolean resolveDoubts(int level) {
    if (doubtful.isEmpty()) {
      return false;
    }
    boolean any = false;
    List<Type> outer = new ArrayList<>();
    for (MetaVariable meta : TypeWalk.metas(doubtful)) {
      if (meta.level() >= level) {
        meta.solve(Type.UNKNOWN);
        any = true;
      } else {
        outer.add(meta);
      }
    }
    doubtful.clear();
    doubtful.addAll(outer);
    return any;
  }
}
