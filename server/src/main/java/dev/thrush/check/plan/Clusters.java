package dev.thrush.check.plan;

import dev.thrush.check.task.Task;
import dev.thrush.scope.ResolvedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gathers the tasks that must be solved together because they share a type that the monomorphism
 * restriction left open (Haskell Report 4.5.5, rule 2). Tasks are offered in dependency order.
 */
public final class Clusters {
  private final ResolvedModule names;
  private final Map<Name, Member> unsettled = new HashMap<>();
  private final List<Member> members = new ArrayList<>();

  /** A task, and a node of the union-find forest whose trees are the clusters. */
  private static final class Member {
    final Task task;
    Member parent = this;

    Member(Task task) {
      this.task = task;
    }

    Member root() {
      Member current = this;
      while (current.parent != current) {
        current.parent = current.parent.parent;
        current = current.parent;
      }
      return current;
    }
  }

  Clusters(ResolvedModule names) {
    this.names = names;
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  /** The variables whose types their uses may still fix. */
  public Set<Name> unsettledNames() {
    return Set.copyOf(unsettled.keySet());
  }

  /** Starts a cluster with a group whose result is unsettled. */
  public void start(Task.InferredGroup group) {
    add(new Member(group));
  }

  /** Adds a task to the clusters whose variables it uses, and says whether there were any. */
  public boolean join(Task task) {
    if (isEmpty()) {
      return false;
    }
    var member = new Member(task);
    boolean joined = false;
    for (Name used : usesOf(task)) {
      Member owner = unsettled.get(used);
      if (owner != null) {
        owner.root().parent = member.root();
        joined = true;
      }
    }
    if (joined) {
      add(member);
    }
    return joined;
  }

  /** The tasks of each cluster, in the order in which they were offered. */
  public Collection<List<Task>> parts() {
    Map<Member, List<Task>> byRoot = new LinkedHashMap<>();
    for (Member member : members) {
      byRoot.computeIfAbsent(member.root(), root -> new ArrayList<>()).add(member.task);
    }
    return byRoot.values();
  }

  private void add(Member member) {
    members.add(member);
    if (member.task instanceof Task.InferredGroup group) {
      for (Declaration binding : group.bindings()) {
        for (Name defined : names.resolved(binding).defines()) {
          unsettled.put(defined, member);
        }
      }
    }
  }

  private Collection<Name> usesOf(Task task) {
    if (task instanceof Task.Main main) {
      return List.of(main.name());
    }
    List<Name> uses = new ArrayList<>();
    for (Declaration declaration : Plan.declarationsOf(task)) {
      uses.addAll(names.resolved(declaration).usesAmong(unsettled.keySet()));
    }
    // A pattern synonym's builder needs the synonym's own type.
    if (task instanceof Task.Body body) {
      uses.addAll(names.resolved(body.declaration()).defines());
    }
    return uses;
  }
}
