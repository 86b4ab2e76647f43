package dev.thrush.scope;

import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts a module's types and its inferred bindings by dependency (Haskell Report 4.5.1, 4.6). */
final class Grouping {
  private @Nullable DependencyGroups groups;

  /** The declarations of the groups that edits have since replaced, by position. */
  private final Map<Integer, ResolvedDeclaration> replaced = new HashMap<>();

  synchronized DependencyGroups groups(ResolvedModule module) {
    if (groups == null) {
      groups = new DependencyGroups(types(module), values(module));
    } else if (!replaced.isEmpty()) {
      groups = updated(module, groups);
      replaced.clear();
    }
    return groups;
  }

  /** What still holds after an edit that keeps every outline; the module is the one before it. */
  synchronized Grouping after(ResolvedModule module, Change change) {
    var next = new Grouping();
    next.groups = groups;
    next.replaced.putAll(replaced);
    for (int position = change.start(); groups != null && position < change.end(); position++) {
      Declaration old = change.before().get(position);
      if (change.isReplaced(position)
          && !replaced.containsKey(position)
          && !module.hasCompleteSignature(old)) {
        next.replaced.put(position, module.resolvedAt(position));
      }
    }
    return next;
  }

  /** A declaration that depends on the same names as the one that it replaces takes its place. */
  private DependencyGroups updated(ResolvedModule module, DependencyGroups earlier) {
    var successors = new IdentityHashMap<Declaration, Declaration>(replaced.size());
    boolean sameTypes = true;
    boolean sameValues = true;
    for (Map.Entry<Integer, ResolvedDeclaration> entry : replaced.entrySet()) {
      ResolvedDeclaration fresh = module.resolvedAt(entry.getKey());
      Declaration declaration = fresh.declaration();
      successors.put(entry.getValue().declaration(), declaration);
      if (!fresh.dependencies().equals(entry.getValue().dependencies())) {
        sameTypes &= !isType(declaration) && !isInstance(declaration);
        sameValues &= !isInferred(module, declaration);
      }
    }
    List<DependencyGroups.Types> types =
        new ArrayList<>(sameTypes ? earlier.types() : types(module));
    types.replaceAll(group ->
        holdsAny(group.declarations(), successors) || holdsAny(group.instances(), successors)
            ? new DependencyGroups.Types(
                renewed(group.declarations(), successors), renewed(group.instances(), successors))
            : group);
    List<DependencyGroups.Values> values =
        new ArrayList<>(sameValues ? earlier.values() : values(module));
    values.replaceAll(group ->
        holdsAny(group.bindings(), successors) || holdsAny(group.signatures(), successors)
            ? new DependencyGroups.Values(
                renewed(group.bindings(), successors),
                renewed(group.signatures(), successors),
                group.recursive())
            : group);
    return new DependencyGroups(types, values);
  }

  private static boolean holdsAny(
      List<Declaration> declarations, Map<Declaration, Declaration> successors) {
    for (int index = 0; index < declarations.size(); index++) {
      if (successors.containsKey(declarations.get(index))) {
        return true;
      }
    }
    return false;
  }

  private static List<Declaration> renewed(
      List<Declaration> declarations, Map<Declaration, Declaration> successors) {
    List<Declaration> fresh = new ArrayList<>(declarations);
    fresh.replaceAll(declaration -> successors.getOrDefault(declaration, declaration));
    return fresh;
  }

  private static List<DependencyGroups.Values> values(ResolvedModule module) {
    List<Declaration> declarations = module.parsed().declarations();
    TopLevel topLevel = module.topLevel();
    var graph = new DeclarationGraph(declarations.size());
    for (int position = 0; position < declarations.size(); position++) {
      if (isInferred(module, declarations.get(position)) && !topLevel.isRedefinition(position)) {
        graph.add(position);
      }
    }
    for (int position : graph.positions()) {
      for (Name name : module.resolvedAt(position).dependencies()) {
        if (!topLevel.hasCompleteSignature(name)) {
          graph.connect(position, topLevel.positionOf(name));
        }
      }
    }
    List<DependencyGroups.Values> groups = new ArrayList<>();
    for (Components.Component component : graph.components()) {
      List<Declaration> bindings = new ArrayList<>(component.vertices().length);
      List<Declaration> signatures = new ArrayList<>(0);
      for (int position : component.vertices()) {
        bindings.add(declarations.get(position));
        for (Declaration signature : module.signaturesOf(bindings.getLast())) {
          if (signatures.stream().noneMatch(other -> other == signature)) {
            signatures.add(signature);
          }
        }
      }
      groups.add(new DependencyGroups.Values(bindings, signatures, component.cyclic()));
    }
    return groups;
  }

  private static List<DependencyGroups.Types> types(ResolvedModule module) {
    List<Declaration> declarations = module.parsed().declarations();
    TopLevel topLevel = module.topLevel();
    var graph = new DeclarationGraph(declarations.size());
    List<Integer> instances = new ArrayList<>();
    for (int position = 0; position < declarations.size(); position++) {
      if (isInstance(declarations.get(position))) {
        instances.add(position);
      } else if (isType(declarations.get(position)) && !topLevel.isRedefinition(position)) {
        graph.add(position);
      }
    }
    for (int position : graph.positions()) {
      for (int target : neededTypes(module, position)) {
        graph.connect(position, target);
      }
      // A kind or role signature belongs to the group of its type.
      int annotated = annotatedBy(module, declarations.get(position));
      graph.connect(position, annotated);
      graph.connect(annotated, position);
    }
    List<DependencyGroups.Types> groups = new ArrayList<>();
    groups.add(new DependencyGroups.Types(List.of(), new ArrayList<>()));
    int[] groupOf = new int[declarations.size()];
    for (Components.Component component : graph.components()) {
      List<Declaration> members = new ArrayList<>(component.vertices().length);
      for (int position : component.vertices()) {
        members.add(declarations.get(position));
        groupOf[position] = groups.size();
      }
      if (members.size() > 1 || !isAnnotation(members.getFirst())) {
        groups.add(new DependencyGroups.Types(members, new ArrayList<>(0)));
      }
    }
    for (int position : instances) {
      int latest = 0;
      for (int target : neededTypes(module, position)) {
        latest = Math.max(latest, groupOf[target]);
      }
      groups.get(latest).instances().add(declarations.get(position));
    }
    return groups.getFirst().instances().isEmpty() ? groups.subList(1, groups.size()) : groups;
  }

  /** A data instance's constructor needs all that its instance does. */
  private static Set<Integer> neededTypes(ResolvedModule module, int position) {
    Set<Integer> needed = new LinkedHashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(position));
    while (!pending.isEmpty()) {
      for (Name name : module.resolvedAt(pending.pop()).dependencies()) {
        int target = module.topLevel().positionOf(name);
        if (target >= 0
            && needed.add(target)
            && isInstance(module.parsed().declarations().get(target))) {
          pending.add(target);
        }
      }
    }
    return needed;
  }

  private static int annotatedBy(ResolvedModule module, Declaration declaration) {
    Identifier name =
        declaration instanceof Declaration.KindSignature signature
            ? signature.name()
            : declaration instanceof Declaration.RoleAnnotation roles ? roles.name() : null;
    return name == null
        ? -1
        : module
            .topLevel()
            .positionOf(Name.global(module.scope().module(), Namespace.TYPE, name.text()));
  }

  private static boolean isInferred(ResolvedModule module, Declaration declaration) {
    return declaration instanceof Declaration.PatternBinding
        || declaration instanceof Declaration.PatternSynonym
        || (declaration instanceof Declaration.FunctionBinding
            && !module.hasCompleteSignature(declaration));
  }

  private static boolean isType(Declaration declaration) {
    return declaration instanceof Declaration.Data
        || declaration instanceof Declaration.Synonym
        || declaration instanceof Declaration.ClassDeclaration
        || declaration instanceof Declaration.Family
        || isAnnotation(declaration);
  }

  private static boolean isAnnotation(Declaration declaration) {
    return declaration instanceof Declaration.KindSignature
        || declaration instanceof Declaration.RoleAnnotation;
  }

  private static boolean isInstance(Declaration declaration) {
    return declaration instanceof Declaration.Instance
        || declaration instanceof Declaration.TypeInstance
        || declaration instanceof Declaration.DataInstance
        || declaration instanceof Declaration.StandaloneDeriving;
  }
}
