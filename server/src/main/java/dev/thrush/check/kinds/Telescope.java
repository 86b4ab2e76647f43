package dev.thrush.check.kinds;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import dev.thrush.types.Binder;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The type variables that one construct binds, in order; each kind may mention earlier ones. */
public final class Telescope {
  private final KindChecker checker;
  private final Session session;
  private final Mode mode;
  private final List<Bound> implicit = new ArrayList<>();
  private final List<Bound> explicit = new ArrayList<>();

  /** What the variables stand for while the construct is checked. */
  public enum Mode {
    /** Skolems. */
    RIGID,
    /** Metavariables that may turn out to be other variables, as in kind inference. */
    ALIASED,
    /** Metavariables that may be any type, as in a pattern. */
    FLEXIBLE
  }

  /** A variable under its name. */
  public record Bound(Name name, Type variable, Binder.Visibility visibility) {}

  public Telescope(KindChecker checker, Mode mode) {
    this.checker = checker;
    this.session = checker.session();
    this.mode = mode;
  }

  /** Binds a node's implicit variables, and then those of its forall if it has one. */
  public static Telescope of(
      KindChecker checker, Mode mode, Node owner, @Nullable List<VariableBinder> binders) {
    var telescope = new Telescope(checker, mode);
    telescope.bindImplicit(checker.session().resolution().implicitVariables(owner));
    if (binders != null) {
      telescope.bindExplicit(binders);
    }
    return telescope;
  }

  public void bindImplicit(Collection<Name> names) {
    for (Name name : names) {
      implicit.add(bind(name, session.newKind(), Binder.Visibility.SPECIFIED));
    }
  }

  public void bindExplicit(List<VariableBinder> binders) {
    for (VariableBinder binder : binders) {
      TypeSyntax kind = binder.kind();
      bindExplicit(binder, kind == null ? session.newKind() : checker.checkKind(kind));
    }
  }

  public Bound bindExplicit(VariableBinder binder, Type kind) {
    Binder.Visibility visibility =
        binder.form() == VariableBinder.Form.INFERRED
            ? Binder.Visibility.INFERRED
            : Binder.Visibility.SPECIFIED;
    explicit.add(bind(Mentions.nameOf(session.resolution(), binder), kind, visibility));
    return explicit.getLast();
  }

  public List<Bound> implicit() {
    return implicit;
  }

  public List<Bound> explicit() {
    return explicit;
  }

  /** All the variables: the implicit ones, each after those in its kind, and then the others. */
  public List<Bound> sorted() {
    List<Bound> sorted = new ArrayList<>(implicit.size() + explicit.size());
    if (implicit.size() < 2) {
      sorted.addAll(implicit);
    } else {
      IdentityHashMap<Type, Bound> own = new IdentityHashMap<>(implicit.size());
      Set<TypeVariable> order = new LinkedHashSet<>();
      for (Bound bound : implicit) {
        own.put(Types.resolve(bound.variable()), bound);
        TypeWalk.addFreeVariables(bound.variable(), order);
      }
      for (TypeVariable variable : order) {
        Bound bound = own.get(variable);
        if (bound != null) {
          sorted.add(bound);
        }
      }
    }
    sorted.addAll(explicit);
    return sorted;
  }

  /** The {@link #sorted} variables of a rigid telescope, in a list that the caller may change. */
  public List<Binder> binders() {
    List<Binder> binders = new ArrayList<>();
    for (Bound bound : sorted()) {
      binders.add(new Binder((TypeVariable) bound.variable(), bound.visibility()));
    }
    return binders;
  }

  /** The variables in the order in which they were bound. */
  public List<Type> variables() {
    List<Type> variables = new ArrayList<>(implicit.size() + explicit.size());
    for (Bound bound : implicit) {
      variables.add(bound.variable());
    }
    for (Bound bound : explicit) {
      variables.add(bound.variable());
    }
    return variables;
  }

  /** What each name stands for once the variables are closed. */
  public Map<Name, Type> scope(Closure closure) {
    Map<Name, Type> scope = new HashMap<>();
    for (Bound bound : implicit) {
      scope.put(bound.name(), closure.apply(bound.variable()));
    }
    for (Bound bound : explicit) {
      scope.put(bound.name(), closure.apply(bound.variable()));
    }
    return scope;
  }

  /** Whether no variable's kind mentions a later variable; if one does, it is reported. */
  public boolean checkOrder(Span span) {
    Set<TypeVariable> needed = new HashSet<>();
    for (Bound bound : explicit) {
      Type variable = Types.resolve(bound.variable());
      TypeWalk.addFreeVariables(Kinds.kindOf(variable), needed);
      if (needed.contains(variable)) {
        String message =
            Phrases.quote(bound.name()) + " must be bound before the variables whose kinds use it";
        checker.equations().report(Diagnostic.of(KindCode.VARIABLES_OUT_OF_ORDER, span, message));
        return false;
      }
    }
    return true;
  }

  /** Reports a {@code {a}} among the binders of a construct that takes no type arguments. */
  public static void rejectInferred(
      KindChecker checker, @Nullable List<VariableBinder> binders, String construct) {
    for (VariableBinder binder : requireNonNullElse(binders, List.<VariableBinder>of())) {
      if (binder.form() == VariableBinder.Form.INFERRED) {
        String message = construct + " cannot mark a variable as inferred with braces";
        checker.equations().report(Diagnostic.of(KindCode.INFERRED_BINDER, binder.span(), message));
      }
    }
  }

  private Bound bind(Name name, Type kind, Binder.Visibility visibility) {
    Type variable =
        switch (mode) {
          case RIGID -> session.newSkolem(name.text(), kind);
          case ALIASED ->
              new MetaVariable(name.text(), MetaVariable.Flavour.VARIABLE, kind, session.level());
          case FLEXIBLE -> session.newMeta(name.text(), kind);
        };
    session.bindTypeVariable(name, variable);

    return new Bound(name, variable, visibility);
  }
}
