module Main (main) where

import Menu

main :: IO ()
main = putStrLn ("Café 🍰 " ++ label cake)
