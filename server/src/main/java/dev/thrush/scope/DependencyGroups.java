package dev.thrush.scope;

import dev.thrush.syntax.tree.Declaration;
import java.util.List;

/**
 * A module's declarations in an order in which they can be checked. After an edit that touches none
 * of them and changes no definition, it is the same object.
 *
 * @param types each with the instances to check right after it; a group may hold only instances
 * @param values the bindings that lack a complete signature, and all pattern bindings and pattern
 *     synonyms. A use of a name with a complete signature is no dependency.
 */
public record DependencyGroups(List<Types> types, List<Values> values) {
  /**
   * Types, classes and families that depend on each other, with their kind and role signatures.
   *
   * @param instances class instances, family instances and standalone deriving declarations
   */
  public record Types(List<Declaration> declarations, List<Declaration> instances) {}

  /** Bindings that depend on each other, with their signatures. */
  public record Values(
      List<Declaration> bindings, List<Declaration> signatures, boolean recursive) {}
}
