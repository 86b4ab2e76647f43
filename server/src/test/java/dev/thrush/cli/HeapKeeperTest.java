package dev.thrush.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class HeapKeeperTest {
  private final HeapKeeper keeper = new HeapKeeper();

  @Test
  void aQuietMomentIsTakenOnceTheHeapHasGrownByHalf() {
    keeper.collected(megabytes(200));
    assertFalse(keeper.isDue(megabytes(350)));
    assertTrue(keeper.isDue(megabytes(350)));
  }

  @Test
  void workIsInterruptedOnlyOnceTheHeapHasDoubled() {
    keeper.collected(megabytes(200));
    assertFalse(keeper.isDue(megabytes(400)));
    assertFalse(keeper.isDue(megabytes(480)));
    assertTrue(keeper.isDue(megabytes(500)));
  }

  @Test
  void theFirstCollectionComesAsSoonAsWorkOutgrowsTheFirstNursery() {
    assertFalse(keeper.isDue(megabytes(20)));
    assertFalse(keeper.isDue(megabytes(30)));
    assertTrue(keeper.isDue(megabytes(40)));
  }

  @Test
  void anIdleServerIsLeftAlone() {
    keeper.collected(megabytes(200));
    assertFalse(keeper.isDue(megabytes(200)));
    assertFalse(keeper.isDue(megabytes(200)));
  }

  private static long megabytes(long count) {
    return count << 20;
  }
}
