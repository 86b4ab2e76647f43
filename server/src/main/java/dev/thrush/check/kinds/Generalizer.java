package dev.thrush.check.kinds;

import dev.thrush.check.constraint.Implication;
import dev.thrush.check.solve.Quantifier;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * A scope whose leftover metavariables are defaulted or become variables ("Kind generalisation" in
 * the GHC user's guide). Creating one enters the scope, and generalising leaves it.
 */
public final class Generalizer {
  private final KindChecker checker;
  private final Session session;
  private final int outerLevel;
  private final Span span;
  private final Implication frame;

  /** Enters the scope of a construct that messages call by a phrase, as "this instance". */
  public Generalizer(KindChecker checker, String phrase, Span span) {
    this.checker = checker;
    this.session = checker.session();
    this.outerLevel = session.level();
    this.span = span;
    this.frame = session.enter(new Rigidity(Rigidity.Sort.DECLARATION, phrase, span));
  }

  /**
   * Generalises a signature. The new variables are to be bound outside the written ones, so their
   * kinds may not mention those.
   */
  public List<Binder> quantify(List<Type> types) {
    List<Binder> inferred = new ArrayList<>(0);
    for (TypeVariable variable : generalize(types, List.of())) {
      inferred.add(Binder.inferred(variable));
      for (TypeVariable needed : TypeWalk.freeVariables(List.of(variable.kind()))) {
        if (needed.level() > outerLevel) {
          undetermined("a type of kind " + Phrases.quote(variable.kind()), span);
          return List.of();
        }
      }
    }
    return inferred;
  }

  /** Generalises, defaulting none of the metavariables that the user's own variables became. */
  public List<TypeVariable> generalize(List<Type> types, List<Type> written) {
    settle();
    Set<MetaVariable> metas = TypeWalk.metas(types);
    if (!metas.isEmpty()) {
      Set<Type> kept = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Type type : written) {
        kept.add(Types.resolve(type));
      }
      for (MetaVariable meta : metas) {
        if (isLocal(meta) && !kept.contains(meta)) {
          applyDefault(meta);
        }
      }
      checker.equations().retry();
    }
    List<TypeVariable> variables = toVariables(metas, types);
    leave();
    return variables;
  }

  /**
   * Generalises the patterns of a family instance, where even a representation stays general, since
   * the instance matches on it.
   */
  public void generalizePatterns(List<Type> patterns, List<Type> written) {
    settle();
    List<Type> kept = new ArrayList<>(written);
    if (session.has(Extension.POLY_KINDS)) {
      kept.addAll(TypeWalk.metas(patterns));
    }
    generalize(patterns, kept);
  }

  /** Leaves a scope that can bind no more variables; see {@link #requireDetermined}. */
  public void close(List<Type> types) {
    settle();
    requireDetermined(types, span);
    leave();
  }

  /** Defaults the metavariables of types that nothing quantifies over, or else reports them. */
  public void requireDetermined(List<Type> types, Span place) {
    Set<MetaVariable> metas = TypeWalk.metas(types);
    boolean quiet = metas.isEmpty() || TypeWalk.any(types, part -> part instanceof Type.Unknown);
    for (MetaVariable meta : metas) {
      if (isLocal(meta)) {
        applyDefault(meta);
      }
      if (isLocal(meta)) {
        if (!quiet) {
          undetermined("a kind", place);
        }
        quiet = true;
        meta.solve(Type.UNKNOWN);
      }
    }
  }

  /** Leaves the scope with its metavariables as they are. */
  public void leave() {
    checker.equations().finish();
    session.leave(frame);
  }

  private void settle() {
    checker.equations().retry();
    session.resolveDoubts(outerLevel + 1);
  }

  private boolean isLocal(MetaVariable meta) {
    return meta.solution() == null && meta.level() > outerLevel;
  }

  private void undetermined(String what, Span place) {
    String message = "nothing determines " + what + " that this type depends on";
    checker
        .equations()
        .report(
            Diagnostic.of(KindCode.UNDETERMINED_KIND, place, message)
                .withNote("a kind annotation, as in `(a :: Type)`, settles it"));
  }

  private void applyDefault(MetaVariable meta) {
    if (meta.flavour() == MetaVariable.Flavour.VARIABLE) {
      return;
    }
    if (!Quantifier.defaultRepresentation(meta)
        && !session.has(Extension.POLY_KINDS)
        && Kinds.isLifted(meta.kind())) {
      meta.solve(Builtins.TYPE);
    }
  }

  private List<TypeVariable> toVariables(Set<MetaVariable> metas, List<Type> types) {
    List<TypeVariable> variables = new ArrayList<>(0);
    Set<String> taken = null;
    for (MetaVariable meta : metas) {
      if (!isLocal(meta)) {
        continue;
      }
      String text = meta.hint();
      if (meta.flavour() != MetaVariable.Flavour.VARIABLE) {
        taken = taken == null ? writtenNames(metas, types) : taken;
        for (int suffix = 1; !taken.add(text); suffix++) {
          text = meta.hint() + suffix;
        }
      }
      variables.add(new TypeVariable(text, meta.kind()));
      meta.solve(variables.getLast());
    }
    return variables;
  }

  private static Set<String> writtenNames(Set<MetaVariable> metas, List<Type> types) {
    Set<String> names = new HashSet<>();
    for (TypeVariable variable : TypeWalk.freeVariables(types)) {
      names.add(variable.text());
    }
    for (MetaVariable meta : metas) {
      if (meta.flavour() == MetaVariable.Flavour.VARIABLE) {
        names.add(meta.hint());
      }
    }
    return names;
  }
}
