package dev.thrush.check.coverage;

import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What is known on one path through some patterns: the paper's normalised refinement type. */
final class Knowledge {
  /** Facts are kept in blocks by their values' serial numbers, so a new fact copies little. */
  private static final int BLOCK = 32;

  private static final BitSet NONE = new BitSet();

  private final Fact[][] blocks;
  private final AtomicInteger serials;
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

  private Knowledge(Fact[][] blocks, List<Type> givens, AtomicInteger serials) {
    this.blocks = blocks;
    this.givens = givens;
    this.serials = serials;
  }

  /** The start of all the paths through one declaration. */
  static Knowledge nothing() {
    return new Knowledge(new Fact[0][], List.of(), new AtomicInteger());
  }

  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    for (Fact[] block : blocks) {
      for (int slot = 0; block != null && slot < BLOCK; slot++) {
        if (block[slot] != null) {
          facts.add(block[slot]);
        }
      }
    }
    return facts;
  }

  List<Type> givens() {
    return givens;
  }

  Fact about(Value value) {
    int serial = value.serial(serials);
    Fact[] block = serial / BLOCK < blocks.length ? blocks[serial / BLOCK] : null;
    if (block != null && block[serial % BLOCK] != null) {
      return block[serial % BLOCK];
    }
    var blank = new Fact(value, null, NONE, NONE, false);
    Alternative written = value.written();
    return written == null ? blank : blank.matching(written);
  }

  Knowledge with(Fact fact) {
    int serial = fact.value().serial(serials);
    Fact[][] copy = Arrays.copyOf(blocks, Math.max(blocks.length, serial / BLOCK + 1));
    Fact[] block = copy[serial / BLOCK] == null ? new Fact[BLOCK] : copy[serial / BLOCK].clone();
    block[serial % BLOCK] = fact;
    copy[serial / BLOCK] = block;
    return new Knowledge(copy, givens, serials);
  }

  Knowledge assuming(List<Type> more) {
    List<Type> all = new ArrayList<>(givens);
    for (Type given : more) {
      if (givens.stream().noneMatch(known -> known == given)) {
        all.add(given);
      }
    }
    return all.size() == givens.size() ? this : new Knowledge(blocks, all, serials);
  }
}
