module Menu (Item (..), cake, label) where

data Item = Item {name :: String, cents :: Int}

cake :: Item
cake = Item {name = "cake", cents = 350}

-- | What the menu says of an item.
label :: Item -> String
label item = name item ++ ", " ++ show (cents item)
