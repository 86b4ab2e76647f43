package dev.thrush.syntax.preprocess;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The {@code #if} groups that are open at a point of one file. */
final class Conditionals {
  private final Deque<Group> open = new ArrayDeque<>();

  boolean isActive() {
    return open.isEmpty() || open.getFirst().state() == State.TAKEN;
  }

  /** The opening directive of the innermost group. */
  @Nullable Directive unclosed() {
    return open.isEmpty() ? null : open.getFirst().opening();
  }

  /**
   * Acts on a directive if it is a conditional, and tells whether it is. A broken condition is
   * false.
   */
  boolean handle(Directive directive, Macros macros) throws CppException {
    switch (directive.name()) {
      case "if", "ifdef", "ifndef" ->
          branch(new Group(directive, isActive() ? State.WAITING : State.DONE), directive, macros);
      case "elif", "else" -> branch(close(directive), directive, macros);
      case "endif" -> close(directive);
      default -> {
        return false;
      }
    }
    return true;
  }

  private Group close(Directive directive) throws CppException {
    if (open.isEmpty()) {
      throw CppException.mistake("this `#" + directive.name() + "` has no `#if` before it");
    }
    return open.removeFirst();
  }

  private void branch(Group group, Directive directive, Macros macros) throws CppException {
    boolean waiting = group.state() == State.WAITING;
    open.addFirst(new Group(group.opening(), waiting ? State.WAITING : State.DONE));
    if (waiting && holds(directive, macros)) {
      open.removeFirst();
      open.addFirst(new Group(group.opening(), State.TAKEN));
    }
  }

  private static boolean holds(Directive directive, Macros macros) throws CppException {
    return switch (directive.name()) {
      case "ifdef" -> macros.named(directive.firstName()) != null;
      case "ifndef" -> macros.named(directive.firstName()) == null;
      case "else" -> true;
      default -> Condition.holds(directive.argument(), macros);
    };
  }

  private enum State {
    WAITING,
    TAKEN,
    DONE
  }

  private record Group(Directive opening, State state) {}
}
