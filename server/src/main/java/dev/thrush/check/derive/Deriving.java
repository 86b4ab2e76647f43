package dev.thrush.check.derive;

import dev.thrush.check.solve.LimitReached;
import dev.thrush.check.solve.Session;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Definitions;
import dev.thrush.types.Entity;
import dev.thrush.types.FamilyInstance;
import java.util.ArrayList;
import java.util.List;

/** Derives all of a module's instances, whose inferred contexts are one fixed point. */
public final class Deriving {
  /** Contexts only grow, so each round past one for each instance means that they never settle. */
  private static final int SPARE_ROUNDS = 20;

  private Deriving() {}

  /** Whether a declaration asks for any derived instance. */
  public static boolean applies(Declaration declaration) {
    if (declaration instanceof Declaration.Data data) {
      return !data.body().deriving().isEmpty();
    }
    if (declaration instanceof Declaration.DataInstance data) {
      return !data.body().deriving().isEmpty();
    }
    if (declaration instanceof Declaration.Instance instance) {
      for (Declaration member : instance.members().declarations()) {
        if (applies(member)) {
          return true;
        }
      }
    }
    return declaration instanceof Declaration.StandaloneDeriving;
  }

  /** The instances that the declarations derive, with their associated types. */
  public static Definitions run(Session session, List<Declaration> declarations) {
    var requests = new Requests(session);
    declarations.forEach(requests::read);
    List<DerivedInstance> derived = new ArrayList<>();
    List<FamilyInstance> familyInstances = new ArrayList<>();
    for (Request request : requests.all()) {
      if (session.environment().entity(request.className()) instanceof Entity.TypeClass owner) {
        var derivation = new Derivation(session, request, owner);
        derivation.plan();
        derivation.familyInstances().forEach(session.environment()::add);
        familyInstances.addAll(derivation.familyInstances());
        derived.add(new DerivedInstance(session, request, derivation.obligations()));
      }
    }
    inferContexts(derived.stream().filter(DerivedInstance::mayGrow).toList());
    List<ClassInstance> instances = new ArrayList<>(derived.size());
    for (DerivedInstance one : derived) {

      one.report();
      instances.add(one.instance());
    }
    return new Definitions(List.of(), instances, familyInstances, List.of());
  }

  /**
   * Rounds alternate in direction, so a chain of types settles at once in whichever order it is.
   */
  private static void inferContexts(List<DerivedInstance> growing) {
    boolean changed = true;
    for (int round = 0; changed; round++) {
      if (round > growing.size() + SPARE_ROUNDS) {
        throw new LimitReached("the contexts of the derived instances never stop growing", null);
      }
      changed = false;
      for (DerivedInstance instance : round % 2 == 0 ? growing : growing.reversed()) {
        changed |= instance.grow();
      }
    }
  }
}
