package dev.thrush.check.infer;

import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TypeTable;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.scope.Resolution;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The checkers of one task's terms, and the types of the variables that they have bound. */
final class Inference {
  final Session session;
  final Resolution resolution;
  final TypeTable table;
  final Expressions expressions;
  final Calls calls;
  final Patterns patterns;
  final Matches matches;
  final Statements statements;
  final LocalBindings bindings;

  private final Map<Name, Type> variables = new HashMap<>();
  private final Map<Name, Type> forwardUses = new HashMap<>();
  private final Set<Name> closed = new HashSet<>();
  private int recursionLevel = -1;
  private int forwardUseCount;

  Inference(Session session) {
    this.session = session;
    this.resolution = session.resolution();
    this.table = session.table();
    this.expressions = new Expressions(this);
    this.calls = new Calls(this);
    this.patterns = new Patterns(this);
    this.matches = new Matches(this);
    this.statements = new Statements(this);
    this.bindings = new LocalBindings(this);
  }

  void bind(Name name, Type type) {
    variables.put(name, type);
    table.note(name, type);
    Type used = forwardUses.isEmpty() ? null : forwardUses.remove(name);
    if (used != null && name.binder() instanceof Span binder) {
      Subsumption.check(session, type, used, Origin.of(binder, "a recursive statement"));
    }
  }

  /** The type of a variable or constructor; unknown if its definition is broken. */
  Type typeOf(Name name) {
    Type type = variables.get(name);
    if (type != null) {
      return type;
    }
    if (!name.isLocal()) {
      return session.environment().entity(name) instanceof Entity.Term term
          ? term.type()
          : Type.UNKNOWN;
    }
    if (recursionLevel < 0) {
      return Type.UNKNOWN;
    }
    forwardUseCount++;
    return forwardUses.computeIfAbsent(
        name,
        later ->
            new MetaVariable("a", MetaVariable.Flavour.MONOTYPE, Builtins.TYPE, recursionLevel));
  }

  /** Runs statements that may use a variable before it is bound, and says whether any did. */
  boolean allowingForwardUses(Runnable check) {
    int outer = recursionLevel;
    int before = forwardUseCount;
    recursionLevel = outer < 0 ? session.level() : outer;
    check.run();
    recursionLevel = outer;
    return forwardUseCount > before;
  }

  /** Notes that a local binding depends on nothing that a lambda or pattern binds. */
  void markClosed(Name name) {
    closed.add(name);
  }

  /** See "Let-generalisation" in the GHC user's guide. */
  boolean isClosed(Name name) {
    if (name.isLocal()) {
      return closed.contains(name);
    }
    Type inferred = variables.get(name);
    return inferred == null || !TypeWalk.mentionsMeta(inferred);
  }

  /** Closes the scopes that patterns and quantifiers have opened since this one was current. */
  void leaveTo(Implication outer) {
    while (session.scope() != outer) {
      session.leave(session.scope());
    }
  }

  /** Checks what is left of broken code, for the editor's sake, and reports nothing from it. */
  void inferSilently(List<Expression> parts) {
    for (Expression part : parts) {
      session.silently(() -> expressions.infer(part));
      doubtVariables(part);
    }
  }

  /** The variables that unchecked code mentions may be used there at any type. */
  void doubtVariables(Node node) {
    if (node instanceof Expression.Variable variable
        && resolution.nameOf(variable.name()) instanceof Name name
        && variables.get(name) instanceof Type type) {
      session.doubt(type);
    }
    Children.of(node).forEach(this::doubtVariables);
  }

  /** A splice may use any variable that is in scope. */
  void doubtAllVariables() {
    variables.values().forEach(session::doubt);
  }

  /** Changes the types of the variables that are bound in a stretch of code. */
  void rebindWithin(Span binders, UnaryOperator<Type> change) {
    variables.replaceAll((name, type) ->
        name.binder() instanceof Span binder && binders.contains(binder)
            ? change.apply(type)
            : type);
  }
}
