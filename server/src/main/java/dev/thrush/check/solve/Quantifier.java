package dev.thrush.check.solve;

import dev.thrush.types.Builtins;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the metavariables that a scope left unsolved into variables to quantify over. */
public final class Quantifier {
  private Quantifier() {}

  /** The unsolved metavariables of the types that are deeper than the session's level. */
  public static List<MetaVariable> candidates(Session session, List<Type> types) {
    List<MetaVariable> found = new ArrayList<>();
    for (MetaVariable meta : TypeWalk.metas(types)) {
      if (meta.level() > session.level()) {
        found.add(meta);
      }
    }
    return found;
  }

  /**
   * Fills each metavariable with a new variable, in an order in which kinds come first. Those for a
   * representation, a levity or a multiplicity get their default instead and are left out.
   */
  public static List<TypeVariable> quantify(
      List<MetaVariable> metas, int level, @Nullable Rigidity rigidity) {
    List<TypeVariable> variables = new ArrayList<>(metas.size());
    for (MetaVariable meta : metas) {
      if (meta.solution() == null && !defaultRepresentation(meta)) {
        Type kind = meta.kind() == Builtins.OPEN ? Builtins.TYPE : Substitution.zonk(meta.kind());
        var variable = new TypeVariable(meta.hint(), kind, level, rigidity);
        meta.solve(variable);
        variables.add(variable);
      }
    }
    return variables;
  }

  /** Gives a metavariable its default if it is a representation, a levity or a multiplicity. */
  public static boolean defaultRepresentation(MetaVariable meta) {
    if (meta.kind() == Builtins.TYPE
        || meta.kind() == Builtins.OPEN
        || meta.flavour() == MetaVariable.Flavour.VARIABLE) {
      return false;
    }
    Name sort = Types.headOf(meta.kind());
    if (Builtins.RUNTIME_REP.name().equals(sort)) {
      meta.solve(Builtins.LIFTED_REP);
    } else if (Builtins.LEVITY.name().equals(sort)) {
      meta.solve(Builtins.LIFTED.type());
    } else if (sort != null && Predicates.isStandard(sort, "Multiplicity")) {
      Name many = Name.global(Builtins.TYPES, Namespace.CONSTRUCTOR, "Many");
      meta.solve(TypeConstructor.of(many, TypeConstructor.Flavour.PROMOTED, 0, meta.kind()).type());
    }
    return meta.solution() != null;
  }

  /**
   * Moves the metavariables of the types out to the session's level, so that none is quantified.
   */
  public static void promote(Session session, List<Type> types) {
    for (MetaVariable meta : TypeWalk.metas(types)) {
      meta.promote(session.level());
    }
  }
}
