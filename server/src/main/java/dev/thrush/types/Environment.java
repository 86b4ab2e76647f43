package dev.thrush.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that checking a declaration may ask of the world outside it. The answers to these questions
 * are a check's only dependencies, which is what lets its result be reused.
 */
public interface Environment {
  /** A key under which only the instances that fit every type are filed. */
  Name NO_HEAD = Name.global(Builtins.PRIMITIVES, Namespace.TYPE, "_");

  /** The entity of any global name, in scope or not; absent if it is broken or unknown. */
  @Nullable Entity entity(Name name);

  /**
   * The visible instances of a class that have this key or none; with no key, all of them. See
   * {@link Types#keyOf}.
   */
  List<ClassInstance> instances(Name className, @Nullable Name key);

  /** As {@link #instances}, for an open family. */
  List<FamilyInstance> familyInstances(Name family, @Nullable Name key);

  /** The visible COMPLETE pragmas that name a constructor or pattern synonym. */
  List<CompleteSet> completeSets(Name pattern);

  /** Whether a splice, an unknown module or a broken declaration may hold further instances. */
  boolean mayHideInstances();

  /** Whether the module can name a constructor or field, as coercions and deriving require. */
  boolean isInScope(Name name);

  /** The types of the module's {@code default} declaration, if it has one. */
  @Nullable List<Type> defaultTypes();
}
