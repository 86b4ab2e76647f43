package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The local names in scope: a stack, indexed by spelling. */
final class Locals {
  /** The spelling of a marker for variables that are bound here, but whose names are unknown. */
  private static final String UNKNOWN = "";

  private final Renamer renamer;
  private final Map<String, Local> terms = new HashMap<>();
  private final Map<String, Local> types = new HashMap<>();
  private final List<Local> stack = new ArrayList<>();
  private final List<Facts.Stretch> hidden = new ArrayList<>();

  Locals(Renamer renamer) {
    this.renamer = renamer;
  }

  /** The height of the stack, to which {@link #release} returns it. */
  int mark() {
    return stack.size();
  }

  @Nullable Local term(String text) {
    return visible(terms.get(text));
  }

  @Nullable Local typeVariable(String text) {
    return visible(types.get(text));
  }

  void push(Local local) {
    local.position = stack.size();
    local.shadowed = tableOf(local).put(local.name.text(), local);
    stack.add(local);
  }

  /** Notes that a splice or a wildcard of an unknown constructor binds variables here. */
  void pushUnknown(Span place) {
    Name marker = Name.local(Namespace.VARIABLE, UNKNOWN, place);
    push(new Local(new Identifier("", UNKNOWN, place), marker, Local.Origin.OTHER, 0));
  }

  boolean hasUnknown() {
    return terms.containsKey(UNKNOWN);
  }

  /** Takes the names above a mark out of scope, to be pushed again later. */
  List<Local> detach(int mark) {
    List<Local> above = new ArrayList<>(stack.subList(mark, stack.size()));
    while (stack.size() > mark) {
      pop();
    }
    return above;
  }

  /** Ends the scope of the names above a mark, and reports those that nothing used. */
  void release(int mark) {
    boolean wildcardUsed = false;
    while (stack.size() > mark) {
      Local local = pop();
      if (local.group != null) {
        local.group.propagateUses();
      }
      if (local.origin != Local.Origin.WILDCARD) {
        reportIfUnused(local);
        continue;
      }
      wildcardUsed |= local.used;
      if (stack.size() == mark || !stack.getLast().binder.span().equals(local.binder.span())) {
        if (!wildcardUsed) {
          String message = "none of the variables that this `..` binds is used";
          renamer.report(
              Diagnostic.of(WarningFlag.UNUSED_RECORD_WILDCARDS, local.binder.span(), message));
        }
        wildcardUsed = false;
      }
    }
  }

  /** Runs an action with the names that are now above a mark out of sight. */
  void hiding(int mark, Runnable action) {
    hidden.add(new Facts.Stretch(mark, stack.size()));
    action.run();
    hidden.removeLast();
  }

  /** For code that cannot be read, and so may use anything. */
  void useAll() {
    for (Local local : stack) {
      local.used = true;
    }
  }

  /** The names in scope, nearest first. */
  List<Name> names() {
    List<Name> names = new ArrayList<>();
    for (Local local : stack.reversed()) {
      String text = local.name.text();
      if (!text.equals(UNKNOWN) && visible(tableOf(local).get(text)) == local) {
        names.add(local.name);
      }
    }
    return names;
  }

  private @Nullable Local visible(@Nullable Local nearest) {
    Local local = nearest;
    while (local != null && !hidden.isEmpty() && isHidden(local)) {
      local = local.shadowed;
    }
    return local;
  }

  private boolean isHidden(Local local) {
    for (Facts.Stretch stretch : hidden) {
      if (stretch.start() <= local.position && local.position < stretch.end()) {
        return true;
      }
    }
    return false;
  }

  private Local pop() {
    Local local = stack.removeLast();
    if (local.shadowed == null) {
      tableOf(local).remove(local.name.text());
    } else {
      tableOf(local).put(local.name.text(), local.shadowed);
    }
    return local;
  }

  private Map<String, Local> tableOf(Local local) {
    return local.name.namespace() == Namespace.TYPE_VARIABLE ? types : terms;
  }

  private void reportIfUnused(Local local) {
    if (local.used || local.isExempt()) {
      return;
    }
    WarningFlag flag =
        switch (local.origin) {
          case MATCH -> WarningFlag.UNUSED_MATCHES;
          case LET -> WarningFlag.UNUSED_LOCAL_BINDS;
          case FORALL -> WarningFlag.UNUSED_FORALLS;
          case WILDCARD, OTHER -> null;
        };
    if (flag != null) {
      Diagnostic unused =
          Diagnostic.of(
              flag, local.binder.span(), Words.code(local.name.text()) + " is never used");
      if (local.origin == Local.Origin.MATCH) {
        renamer.binders.explainUnused(local);
        unused = unused.withDetail(new ScopeDetail.UnusedVariable(local.binder));
      }
      renamer.report(unused);
    }
  }
}
