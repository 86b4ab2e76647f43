package dev.thrush.check.task;

import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Name;
import java.util.List;

/**
 * A unit of checking, and so of reuse. A module's tasks run in the order of the records here, each
 * in an environment that holds what the earlier ones defined; {@link Validity}, {@link Body} and
 * {@link Main} define nothing and may run in parallel.
 */
public sealed interface Task {
  /** Types, classes and families that depend on each other, with their kind and role signatures. */
  record TypeGroup(List<Declaration> declarations) implements Task {}

  /**
   * The head of a class instance with its associated instances, a family instance, a standalone
   * deriving declaration, a default declaration or a COMPLETE pragma. As in GHC, a family instance
   * runs right after the last type group that it mentions, since later kinds may need it.
   */
  record InstanceHead(Declaration declaration) implements Task {}

  /** All that needs an instance's context inferred, which is one fixed point for the module. */
  record Deriving(List<Declaration> declarations) implements Task {}

  /** A signature with no wildcards, or a foreign import. */
  record Signature(Declaration declaration) implements Task {}

  /**
   * Bindings that depend on each other and lack a complete signature, or one pattern synonym.
   *
   * @param signatures the partial signatures, those of a pattern binding's variables, or the
   *     pattern synonym's
   */
  record InferredGroup(List<Declaration> bindings, List<Declaration> signatures, boolean recursive)
      implements Task {}

  /**
   * Groups whose result is {@link CheckResult#unsettled}, and every group and body that uses them,
   * directly or through other groups, in dependency order. The monomorphism restriction lets any of
   * those uses fix their types, so they are solved together (Haskell Report 4.5.5, rule 2).
   */
  record Cluster(List<Task> parts) implements Task {}

  /** The checks on a type, class, instance or signature that need all instances to be known. */
  record Validity(Declaration declaration) implements Task {}

  /**
   * The terms of a declaration: a function under its complete signature, the methods of a class or
   * instance, a pattern synonym's builder, rules, a foreign export, a pragma or a broken piece.
   *
   * @param signatures those of the function or pattern synonym, for their scoped type variables
   */
  record Body(Declaration declaration, List<Declaration> signatures) implements Task {}

  /** That the program's entry point is an action. */
  record Main(Name name, Span span) implements Task {}
}
