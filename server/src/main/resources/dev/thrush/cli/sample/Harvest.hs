module Harvest (harvest, best, yields) where

import Control.Exception (SomeException, try)
import Data.Foldable (traverse_)
import Data.Maybe (fromMaybe)
import Data.Text.IO qualified as Text
import Ledger
import Season

instance Named Basket where
  nameOf basket = "a basket of " ++ show (length (contents basket))

orchard :: [Tree]
orchard = [iterate grow (Sapling kind) !! years | kind <- [minBound ..], years <- [1, 3 .. 9]]

best = fromMaybe (Sapling Pear) (heaviest orchard)

yields :: Double -> [Double]
yields rate = go 1 (map weight orchard)
  where
    go _ [] = []
    go factor (amount : rest) = factor * fromIntegral amount : go (factor * rate) rest

harvest :: IO ()
harvest = do
  outcome <- try (runLedger (traverse_ (record . pick) orchard))
  case outcome of
    Left (problem :: SomeException) -> print problem
    Right book -> Text.putStr (summary book)
  let basket = perform (Gather (Water (Water (Plant Plum))))
  if isHeavy basket || weight basket > limit
    then putStrLn (nameOf basket)
    else print (total [depth (Twig 'x' <+> Bare <+> Twig 'y')], everywhere isHeavy best)
