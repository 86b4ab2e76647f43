-- | A small program with one mistake in it, to try `thrush check` and an editor on.
module Inventory (Item (..), restock, report) where

import Data.List (sortOn)
import Data.Map (Map)
import Data.Map qualified as Map

-- | Something that the shop sells.
data Item = Item {name :: String, price :: Double}
  deriving (Eq, Ord, Show)

-- | Adds a delivery to the shelves.
restock :: [(Item, Int)] -> Map Item Int -> Map Item Int
restock delivery = Map.unionWith (+) (Map.fromListWith (+) delivery)

-- | One line for each item, the cheapest first.
report :: Map Item Int -> [String]
report shelves = map line (sortOn (price . fst) (Map.toList shelves))
  where
    line :: (Item, Int) -> String
    line (item, count) = name item ++ ": " ++ show (price item * count)
