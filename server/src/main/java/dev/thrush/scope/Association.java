package dev.thrush.scope;

import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Chain;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Fixity;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one chain of operands and operators into a tree (Haskell Report 10.6). */
final class Association<T extends Node> {
  static final Fixity NEGATION = new Fixity(Declaration.Side.LEFT, 6);

  private final Grammar<T> grammar;
  private final Deque<T> operands = new ArrayDeque<>();
  private final Deque<Pending<T>> pending = new ArrayDeque<>();

  /** How one kind of syntax builds its nodes. */
  interface Grammar<T> {
    T binary(T left, T operator, T right);

    default T negation(Span minus, T operand) {
      return operand;
    }
  }

  /** An operator that waits for its right operand; a prefix minus has no node. */
  record Pending<T>(@Nullable T operator, Span span, Fixity fixity) {}

  /** Two operators that cannot stand side by side. */
  record Clash<T>(Pending<T> left, Pending<T> right) {}

  Association(Grammar<T> grammar) {
    this.grammar = grammar;
  }

  /** Reads a chain, and gives its first clash or else leaves its {@link #tree}. */
  @Nullable Clash<T> read(Chain<T> chain, List<Fixity> fixities) {
    int negation = 0;
    for (int index = 0; index < chain.operands().size(); index++) {
      T operand = chain.operands().get(index);
      while (negation < chain.negations().size()
          && chain.negations().get(negation).start() <= operand.span().start()) {
        var minus = new Pending<T>(null, chain.negations().get(negation++), NEGATION);
        if (!pending.isEmpty() && pending.peek().fixity().precedence() >= NEGATION.precedence()) {
          return new Clash<>(pending.peek(), minus);
        }
        pending.push(minus);
      }
      operands.push(operand);
      if (index < chain.operators().size()) {
        T operator = chain.operators().get(index);
        var next = new Pending<>(operator, operator.span(), fixities.get(index));
        if (!makeRoomFor(next.fixity())) {
          return new Clash<>(pending.element(), next);
        }
        pending.push(next);
      }
    }
    return null;
  }

  T tree() {
    while (!pending.isEmpty()) {
      reduce();
    }
    return operands.element();
  }

  private boolean makeRoomFor(Fixity next) {
    while (!pending.isEmpty()) {
      Fixity waiting = pending.element().fixity();
      boolean tie = waiting.precedence() == next.precedence();
      if (tie && (waiting.side() != next.side() || next.side() == Declaration.Side.NONE)) {
        return false;
      }
      if (tie ? next.side() == Declaration.Side.RIGHT : waiting.precedence() < next.precedence()) {
        return true;
      }
      reduce();
    }
    return true;
  }

  private void reduce() {
    Pending<T> top = pending.pop();
    T right = operands.pop();
    T operator = top.operator();
    operands.push(
        operator == null
            ? grammar.negation(top.span(), right)
            : grammar.binary(operands.pop(), operator, right));
  }
}
