package dev.thrush.check.coverage;

import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known on one path through some patterns: the paper's normalised refinement type. */
final class Knowledge {
  static final Knowledge NOTHING = new Knowledge(new Fact[0], List.of());

  private static final BitSet NONE = new BitSet();

  private final Fact[] facts;
  private final List<Type> givens;

  /**
   * What is known of one value. The sets hold its numbers for alternatives, and never change.
   *
   * @param decided the exclusive alternative that it matches
   * @param evaluated whether it is known not to be undefined
   */
  record Fact(
      Value value,
      @Nullable Alternative decided,
      BitSet matched,
      BitSet excluded,
      boolean evaluated) {

    Fact matching(Alternative alternative) {
      return alternative.isExclusive()
          ? new Fact(
              value,
              alternative,
              matched,
              excluded,
              evaluated || alternative.sort() != Alternative.Sort.NEWTYPE)
          : new Fact(value, decided, plus(matched, alternative), excluded, true);
    }

    Fact excluding(Alternative alternative) {
      return new Fact(value, decided, matched, plus(excluded, alternative), true);
    }

    Fact forced() {
      return new Fact(value, decided, matched, excluded, true);
    }

    boolean matches(Alternative alternative) {
      return decided == alternative
          || (!matched.isEmpty() && matched.get(value.numberOf(alternative)));
    }

    boolean rulesOut(Alternative alternative) {
      return (decided != null
              && decided != alternative
              && alternative.isExclusive()
              && decided.isLiteral() == alternative.isLiteral())
          || (!excluded.isEmpty() && excluded.get(value.numberOf(alternative)));
    }

    private BitSet plus(BitSet set, Alternative alternative) {
      var larger = (BitSet) set.clone();
      larger.set(value.numberOf(alternative));
      return larger;
    }
  }

  private Knowledge(Fact[] facts, List<Type> givens) {
    this.facts = facts;
    this.givens = givens;
  }

  List<Fact> facts() {
    return Arrays.asList(facts);
  }

  List<Type> givens() {
    return givens;
  }

  Fact about(Value value) {
    int position = positionOf(value);
    if (position >= 0) {
      return facts[position];
    }
    var blank = new Fact(value, null, NONE, NONE, false);
    Alternative written = value.written();
    return written == null ? blank : blank.matching(written);
  }

  Knowledge with(Fact fact) {
    int position = positionOf(fact.value());
    Fact[] copy = Arrays.copyOf(facts, position < 0 ? facts.length + 1 : facts.length);
    copy[position < 0 ? facts.length : position] = fact;
    return new Knowledge(copy, givens);
  }

  Knowledge assuming(List<Type> more) {
    List<Type> all = new ArrayList<>(givens);
    for (Type given : more) {
      if (givens.stream().noneMatch(known -> known == given)) {
        all.add(given);
      }
    }
    return all.size() == givens.size() ? this : new Knowledge(facts, all);
  }

  private int positionOf(Value value) {
    int position = facts.length - 1;
    while (position >= 0 && facts[position].value() != value) {
      position--;
    }
    return position;
  }
}
