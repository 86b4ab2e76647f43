package dev.thrush.check.solve;

import dev.thrush.check.constraint.Failure;
import dev.thrush.types.Builtins;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a metavariable may stand for a type: no cycle, no quantifier and no escaping skolem. */
public final class FillCheck {
  private final MetaVariable meta;
  private final Budget budget;
  private @Nullable List<MetaVariable> deeper;
  private Failure.@Nullable Clash clash;
  private boolean sawFamily;

  public FillCheck(MetaVariable meta, Budget budget) {
    this.meta = meta;
    this.budget = budget;
  }

  public boolean passes(Type type) {
    budget.spend();
    Type resolved = Types.resolve(type);
    if (resolved instanceof Type.Constructor constructor) {
      return passesConstructor(constructor);
    }
    if (resolved instanceof MetaVariable other) {
      if (other == meta) {
        return fail(Failure.Clash.INFINITE);
      }
      if (other.level() > meta.level()) {
        deeper = deeper == null ? new ArrayList<>() : deeper;
        deeper.add(other);
      }
      return passesKind(other.kind());
    }
    if (resolved instanceof Type.Arrow arrow) {
      return passes(arrow.parameter()) && passes(arrow.result());
    }
    if (resolved instanceof TypeVariable variable) {
      return variable.level() > meta.level()
          ? fail(Failure.Clash.ESCAPE)
          : passesKind(variable.kind());
    }
    if (resolved instanceof Type.Application application) {
      return passes(application.function()) && passes(application.argument());
    }
    return !(resolved instanceof Type.Forall) || fail(Failure.Clash.POLYMORPHIC);
  }

  /** Why the type did not pass. */
  public Failure.@Nullable Clash clash() {
    return clash;
  }

  boolean sawFamily() {
    return sawFamily;
  }

  /** Moves the type's metavariables out to the level of the one that it fills. */
  void promoteDeeper(Progress progress) {
    if (deeper != null) {
      for (MetaVariable other : deeper) {
        other.promote(meta.level());
        progress.filled(other);
      }
    }
  }

  private boolean passesConstructor(Type.Constructor constructor) {
    if (constructor.head().hidesQuantifierOrFamily()) {
      Type expanded = Types.expandOnce(constructor);
      if (expanded != null) {
        return passes(expanded);
      }
    }
    sawFamily |= constructor.head().isTypeFamily();
    List<Type> arguments = constructor.arguments();
    for (int index = 0; index < arguments.size(); index++) {
      if (!passes(arguments.get(index))) {
        return false;
      }
    }
    return true;
  }

  /** A variable's kind may be quantified or mention families; only its variables matter. */
  private boolean passesKind(Type kind) {
    return kind == Builtins.TYPE
        || kind == Builtins.OPEN
        || !TypeWalk.any(
            kind,
            part ->
                (part instanceof MetaVariable || part instanceof TypeVariable) && !passes(part));
  }

  private boolean fail(Failure.Clash reason) {
    clash = reason;
    return false;
  }
}
