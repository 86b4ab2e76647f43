package dev.thrush.check.solve;

import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Apartness;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Environment;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Instance lookup, by the rules under "Overlapping instances" in the GHC user's guide. */
public final class Instances {
  private Instances() {}

  /** The result of a lookup. */
  public sealed interface Lookup {}

  /** The one instance to use. */
  public record Found(ClassInstance instance, Substitution match) implements Lookup {}

  /** No instance matches. */
  public record None() implements Lookup {}

  /** Several match, or one does and others might once more is known. */
  public record Several(List<ClassInstance> instances) implements Lookup {}

  public static Lookup lookup(Environment environment, Type.Constructor constraint) {
    Name className = constraint.head().name();
    List<Type> arguments = constraint.arguments();
    Name key = Types.keyOf(arguments);
    List<ClassInstance> filed =
        near(arguments, environment.instances(className, key == null ? Environment.NO_HEAD : key));
    List<Found> matches = new ArrayList<>(1);
    for (ClassInstance instance : filed) {
      Substitution match = TypeMatch.match(instance.variables(), instance.arguments(), arguments);
      if (match != null) {
        matches.add(new Found(instance, match));
      }
    }
    if (matches.isEmpty()) {
      return new None();
    }
    if (filed.size() == 1 && key != null) {
      return matches.getFirst();
    }
    List<Found> best = new ArrayList<>(matches);
    best.removeIf(found -> matches.stream().anyMatch(other -> overrides(other, found)));
    List<Found> coherent = new ArrayList<>(best);
    coherent.removeIf(found -> isIncoherent(found.instance()));
    if (coherent.isEmpty()) {
      return best.getFirst();
    }
    List<ClassInstance> rivals = new ArrayList<>();
    coherent.forEach(found -> rivals.add(found.instance()));
    if (areDuplicates(rivals)) {
      // They are reported where they are declared.
      rivals.subList(1, rivals.size()).clear();
    }
    List<Type> flat = Families.flatten(arguments);
    for (ClassInstance instance :
        key == null ? near(arguments, environment.instances(className, null)) : filed) {
      if (!isIncoherent(instance)
          && matches.stream().noneMatch(found -> found.instance() == instance)
          && mayMatchLater(instance, flat)) {
        rivals.add(instance);
      }
    }
    return rivals.size() == 1 ? coherent.getFirst() : new Several(rivals);
  }

  /** Whether an instance whose head has a mistake, or an unknown type, may be meant for a goal. */
  static boolean hasBroken(Environment environment, Type.Constructor constraint) {
    for (ClassInstance instance :
        environment.instances(constraint.head().name(), Types.keyOf(constraint.arguments()))) {
      if (TypeWalk.anyUnknown(instance.arguments())
          && TypeMatch.unify(instance.arguments(), constraint.arguments())
              != TypeMatch.Outcome.APART) {
        return true;
      }
    }
    return false;
  }

  /** Leaves out the instances that plainly can neither match the arguments nor come to. */
  private static List<ClassInstance> near(List<Type> arguments, List<ClassInstance> instances) {
    if (instances.size() < 2) {
      return instances;
    }
    List<ClassInstance> near = new ArrayList<>(1);
    for (ClassInstance instance : instances) {
      if (!Apartness.isPlain(instance.arguments(), arguments)) {
        near.add(instance);
      }
    }
    return near;
  }

  private static boolean areDuplicates(List<ClassInstance> instances) {
    ClassInstance first = instances.getFirst();
    return instances.stream()
        .allMatch(other ->
            other.module().equals(first.module())
                && isInstanceOf(first, other)
                && isInstanceOf(other, first));
  }

  private static boolean mayMatchLater(ClassInstance instance, List<Type> arguments) {
    var match = new TypeMatch(variable -> !isOpaque(variable));
    return match.add(instance.arguments(), arguments) == TypeMatch.Outcome.UNIFIABLE
        && TypeMatch.match(instance.variables(), instance.arguments(), arguments) == null;
  }

  /** An existential or an instance's own variable never comes to be anything more specific. */
  private static boolean isOpaque(Type variable) {
    return variable instanceof TypeVariable skolem
        && skolem.rigidity() != null
        && (skolem.rigidity().sort() == Rigidity.Sort.PATTERN
            || skolem.rigidity().sort() == Rigidity.Sort.INSTANCE);
  }

  private static boolean overrides(Found specific, Found general) {
    ClassInstance one = specific.instance();
    ClassInstance other = general.instance();
    return one != other
        && (allows(one, Declaration.OverlapPragma.OVERLAPPING)
            || allows(other, Declaration.OverlapPragma.OVERLAPPABLE))
        && isInstanceOf(one, other)
        && !isInstanceOf(other, one);
  }

  private static boolean isInstanceOf(ClassInstance specific, ClassInstance general) {
    return TypeMatch.match(general.variables(), general.arguments(), specific.arguments()) != null;
  }

  private static boolean allows(ClassInstance instance, Declaration.OverlapPragma pragma) {
    return instance.overlap() == pragma
        || instance.overlap() == Declaration.OverlapPragma.OVERLAPS
        || isIncoherent(instance);
  }

  private static boolean isIncoherent(ClassInstance instance) {
    return instance.overlap() == Declaration.OverlapPragma.INCOHERENT;
  }
}
