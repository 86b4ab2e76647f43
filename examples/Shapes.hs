-- | A small program that type-checks, and has one case missing.
module Shapes (Shape (..), area, largest) where

import Data.List (maximumBy)
import Data.Ord (comparing)

data Shape
  = Circle Double
  | Rectangle Double Double
  | Triangle Double Double
  deriving (Eq, Show)

area :: Shape -> Double
area (Circle radius) = pi * radius * radius
area (Rectangle width height) = width * height

largest :: [Shape] -> Maybe Shape
largest [] = Nothing
largest shapes = Just (maximumBy (comparing area) shapes)
