{-# LANGUAGE DataKinds #-}
{-# LANGUAGE DefaultSignatures #-}
{-# LANGUAGE DerivingVia #-}
{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE TypeFamilies #-}

module Season (Season (..), Next, Crate (..), Shelf (..), names, Chore (..), Named (..), Store (..), Tally (..), perform, everywhere, total, module Tree) where

import Data.Coerce (coerce)
import Data.Kind (Type)
import Data.Monoid (Sum (..))
import Data.Proxy
import GHC.Generics (Generic)
import GHC.TypeLits
import Tree

data Season = Spring | Summer | Autumn
  deriving stock (Show, Generic)

type Next :: Season -> Season
type family Next season where
  Next 'Spring = 'Summer
  Next 'Summer = 'Autumn
  Next 'Autumn = 'Spring

data Chore (season :: Season) :: Type -> Type where
  Plant :: Fruit -> Chore 'Spring Tree
  Water :: Chore season Tree -> Chore (Next season) Tree
  Gather :: Chore 'Autumn Tree -> Chore 'Autumn Basket
  Weigh :: Weighed a => Chore season a -> Chore season Weight

newtype Tally = Tally Int
  deriving newtype (Eq, Ord, Show)
  deriving (Semigroup, Monoid) via Sum Int

class Named a where
  type Label a :: Symbol
  type Label a = "thing"
  nameOf :: a -> String
  default nameOf :: KnownSymbol (Label a) => a -> String
  nameOf _ = symbolVal (Proxy @(Label a))

instance Named Tree where
  type Label Tree = "tree"

class Store shelf item | shelf -> item where
  store :: item -> shelf -> shelf

instance Store Basket (Fruit, Weight) where
  store item (Basket items) = Basket (item : items)

perform :: Chore season a -> a
perform (Plant kind) = Sapling kind
perform (Water chore) = grow (perform chore)
perform (Gather chore) = pick $ perform chore
perform (Weigh chore) = weight (perform chore)

everywhere :: (forall a. Weighed a => a -> r) -> Tree -> (r, r)
everywhere measure tree = (measure tree, measure (pick tree))

total :: [Int] -> Tally
total = mconcat . coerce

data Crate f a = Empty | Crate {top :: a, below :: f a}
  deriving (Functor, Foldable, Generic)

newtype Shelf a = Shelf [a]
  deriving newtype (Eq, Semigroup, Functor)

instance Show a => Show (Shelf a) where
  show :: Shelf a -> String
  show (Shelf items) = show items
  {-# INLINE show #-}

names :: forall a. Named a => Shelf a -> ([String], Int)
names ~(Shelf items) = (map label firsts ++ [text | item <- rest, let text = label item, text /= ""], count)
  where
    label :: a -> String
    label = nameOf
    (firsts, rest) = splitAt 2 items
    count = length (coerce items :: [a])
