{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE RecordWildCards #-}
{-# LANGUAGE ViewPatterns #-}

-- | Trees and what grows on them.
module Tree where

import Data.List (foldl', sortBy)
import Data.Ord (comparing)

infixr 5 :^:
infixl 6 <+>

type Weight = Int

data Fruit = Apple | Pear | Plum
  deriving (Eq, Ord, Show, Enum, Bounded)

-- | A tree, with fruit at the ends of its branches.
data Branch a = Bare | Twig a | Branch a :^: Branch a
  deriving (Eq, Show, Functor, Foldable, Traversable)

data Tree = Tree {fruit :: !Fruit, age :: Int, crown :: Branch Weight}
  deriving (Eq, Show)

newtype Basket = Basket {contents :: [(Fruit, Weight)]}
  deriving (Show, Semigroup, Monoid)

class Weighed a where
  weight :: a -> Weight
  isHeavy :: a -> Bool
  isHeavy thing = weight thing > limit
  {-# MINIMAL weight #-}

instance Weighed Tree where
  weight Tree {..} = sum crown + age

instance Weighed Basket where
  weight = foldl' (\total (_, more) -> total + more) 0 . contents

instance Weighed a => Weighed [a] where
  weight = sum . map weight

pattern Sapling :: Fruit -> Tree
pattern Sapling kind <- Tree kind (compare 2 -> GT) _
  where
    Sapling kind = Tree kind 0 Bare

limit = 40

(<+>) :: Branch a -> Branch a -> Branch a
Bare <+> right = right
left <+> Bare = left
left <+> right = left :^: right

depth = \case
  left :^: right -> 1 + max (depth' left) (depth' right)
  _ -> 0 :: Int

depth' branch = depth branch

grow :: Tree -> Tree
grow tree@(Sapling _) = tree {age = age tree + 1}
grow tree
  | old, not (null (crown tree)) = tree
  | otherwise = tree {age = age tree + 1, crown = crown tree <+> Twig 3}
  where
    old = age tree >= 30

heaviest :: Weighed a => [a] -> Maybe a
heaviest things = case sortBy (flip (comparing weight)) things of
  [] -> Nothing
  first : _ -> Just first

pick tree = Basket [(fruit tree, each) | each <- foldr (:) [] (crown tree), each > 0]
