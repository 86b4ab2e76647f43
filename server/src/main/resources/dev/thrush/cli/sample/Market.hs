{-# LANGUAGE MagicHash #-}
{-# LANGUAGE MultiWayIf #-}
{-# LANGUAGE NamedFieldPuns #-}
{-# LANGUAGE QuantifiedConstraints #-}
{-# LANGUAGE RoleAnnotations #-}
{-# LANGUAGE TemplateHaskellQuotes #-}
{-# LANGUAGE TypeFamilyDependencies #-}
{-# LANGUAGE UndecidableInstances #-}
{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE PatternSynonyms #-}

module Market where

import Data.Coerce (coerce)
import Data.Data (Data)
import Data.Functor.Identity (Identity (..))
import Data.Word (Word8)
import GHC.Exts (Int (I#), (+#))
import Language.Haskell.TH (Exp, Name, Q)
import Tree

type role Stall representational

data Stall goods = Stall {keeper :: String, stock :: [goods]} | Closed
  deriving (Eq, Ord, Read, Data)

newtype Price = Price Int

pattern Free :: Price
pattern Free = Price 0

pattern Pair :: a -> a -> [a]
pattern Pair left right = [left, right]

type family Packed goods = crate | crate -> goods

type instance Packed Fruit = [Fruit]

type instance Packed Weight = Maybe Weight

class Sells seller goods | seller -> goods where
  data Receipt seller
  offer :: seller -> [goods]

instance Sells (Stall goods) goods where
  newtype Receipt (Stall goods) = Receipt [goods]
  offer :: Stall goods -> [goods]
  offer Stall {stock} = stock
  offer Closed = []
  {-# INLINE offer #-}

instance Sells Basket Fruit where
  data Receipt Basket = Paid | Owed !Price
  offer = map fst . contents

class Labelled a where
  label :: a -> String

instance {-# OVERLAPPABLE #-} Show a => Labelled a where
  label = show

instance Labelled Price where
  label Free = "free"
  label (Price pence) = show pence

newtype Crate f = Crate (f Fruit)

deriving instance (forall a. Show a => Show (f a)) => Show (Crate f)

dearer :: Price -> Price
dearer (Price (I# pence)) = Price (I# (pence +# 1#))
{-# NOINLINE [1] dearer #-}

{-# RULES "dearer/price" forall pence. dearer (Price pence) = Price (pence + 1) #-}

grade :: Weight -> Word8
grade amount = if | amount > heavy -> 255 | amount > light -> 128 | otherwise -> 0
  where
    (light, heavy) = (10, limit)

signs :: [Identity Price] -> String
signs prices = case coerce prices of
  Pair first second -> label (Price (first + second))
  others -> concat [sign | pence <- others, let sign = label (pence :: Int), sign /= "0"]

quoted :: (Name, Q Exp)
quoted = ('dearer, [|\amount -> grade (amount + 1)|])
