package dev.thrush.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.Fixture;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a missing package may supply never leads to an error. */
class UnknownImportsTest {
  @Test
  void anInstanceForOneUnknownTypeIsNotUsedForAnother() {
    assertNoError(
        """
        import Remote (Bag, Stamp)
        class Sized a
        instance Sized a => Sized (Bag a)
        data Parcel = Parcel Stamp deriving Show
        instance Show a => Show (Bag a)
        """);
  }

  @Test
  void anInstanceOfAnUnknownClassMayAssumeAnything() {
    assertNoError(
        """
        import Remote (Sample (..))
        instance Bounded a => Sample [a] where
          sample = [minBound :: a]
        """);
  }

  @Test
  void anExistentialInsideAnUnknownConstructorStaysInScope() {
    assertNoError(
        """
        import Remote (Slot (..))
        data Some = forall a. Some a
        again slot = case slot of Slot (Some value) -> Some value
        """);
  }

  @Test
  void anUnknownTypeWinsOverAPromotedConstructor() {
    assertNoError(
        """
        {-# LANGUAGE DataKinds #-}
        import Remote (Stamp)
        data Mark = Stamp Stamp
        """);
  }

  @Test
  void aMethodMayComeThroughAnUnknownModule() {
    assertNoError(
        """
        import Prelude hiding (fmap)
        import Remote
        newtype Box a = Box a
        instance Functor Box where
          fmap change (Box inside) = Box (change inside)
        """);
  }

  @Test
  void aMethodThatTheClassLacksIsStillAnError() {
    Fixture.assertDiagnostics(
        """
        import Remote
        --     ^ unchecked
        newtype Box a = Box a
        instance Functor Box where
          fmap change (Box inside) = Box (change inside)
          fmpa = fmap
        --^ GHC-54721 has no method `fmpa`
        """);
  }

  @Test
  void theWildcardOfAnUnknownConstructorMayHideAField() {
    assertNoError(
        """
        {-# LANGUAGE RecordWildCards #-}
        import Remote qualified
        data Item = Item {size :: Int}
        convert Remote.Item {..} = Item size
        """);
  }

  @Test
  void aGivenAboutAnUnknownTypeMayBeTheOneWanted() {
    assertNoError(
        """
        {-# LANGUAGE TypeFamilies #-}
        import Remote (Element)
        same :: Ord (Element a) => a -> a -> Bool
        same one other = one == other
        """);
  }

  private static void assertNoError(String source) {
    assertEquals(List.of(), Fixture.of(source).errors());
  }
}
