package dev.thrush.scope;

import dev.thrush.syntax.Language;
import dev.thrush.syntax.tree.Declaration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The bindings of one let or where, and which of them use which. */
final class LocalGroup {
  private static final int OUTSIDE = -1;

  private final List<Declaration> bindings;
  private final List<List<Local>> uses = new ArrayList<>();
  private final List<Local> variables = new ArrayList<>();
  private final Map<String, Declaration.Signature> signatures = new HashMap<>();
  private int current = OUTSIDE;
  private boolean propagated;

  LocalGroup(List<Declaration> bindings) {
    this.bindings = bindings;
    for (int index = 0; index < bindings.size(); index++) {
      uses.add(new ArrayList<>());
    }
  }

  List<Declaration> bindings() {
    return bindings;
  }

  List<Local> variables() {
    return variables;
  }

  Map<String, Declaration.Signature> signatures() {
    return signatures;
  }

  void add(Local variable, int binding) {
    variable.group = this;
    variable.binding = binding;
    variables.add(variable);
  }

  /** Adds a variable of broken code, which belongs to no binding. */
  void addLoose(Local variable) {
    variables.add(variable);
  }

  /** Uses from now on are those of one binding. */
  void enter(int binding) {
    current = binding;
  }

  void leave() {
    current = OUTSIDE;
  }

  /** Whether the use lies in one of the group's own bindings. */
  boolean recordUse(Local variable) {
    return current != OUTSIDE && uses.get(current).add(variable);
  }

  /** Marks as used all that the used bindings reach, once the group's scope has been resolved. */
  void propagateUses() {
    if (propagated) {
      return;
    }
    propagated = true;
    boolean[] reached = new boolean[bindings.size()];
    Deque<Local> pending = new ArrayDeque<>();
    for (Local variable : variables) {
      if (variable.group == this && (variable.used || variable.isExempt())) {
        pending.add(variable);
      }
    }
    while (!pending.isEmpty()) {
      Local variable = pending.pop();
      variable.used = true;
      if (!reached[variable.binding]) {
        reached[variable.binding] = true;
        pending.addAll(uses.get(variable.binding));
      }
    }
  }

  /** The bindings in dependency order; a use of a variable with a complete signature is none. */
  List<Resolution.BindingGroup> ordered(Language language) {
    Set<String> complete = new HashSet<>();
    for (Map.Entry<String, Declaration.Signature> entry : signatures.entrySet()) {
      if (FreeTypeVariables.isComplete(entry.getValue().type(), language)) {
        complete.add(entry.getKey());
      }
    }
    int[][] edges = new int[bindings.size()][];
    for (int from = 0; from < edges.length; from++) {
      int[] targets = new int[uses.get(from).size()];
      int count = 0;
      for (Local variable : uses.get(from)) {
        if (!complete.contains(variable.name.text())) {
          targets[count++] = variable.binding;
        }
      }
      edges[from] = Arrays.copyOf(targets, count);
    }
    List<Resolution.BindingGroup> groups = new ArrayList<>(edges.length);
    for (Components.Component component : Components.of(edges)) {
      List<Declaration> members = new ArrayList<>(component.vertices().length);
      for (int vertex : component.vertices()) {
        members.add(bindings.get(vertex));
      }
      groups.add(new Resolution.BindingGroup(members, component.cyclic()));
    }
    return groups;
  }
}
