{-# LANGUAGE CPP #-}
{-# LANGUAGE OverloadedStrings #-}

module Ledger (Ledger, Book, record, summary, runLedger) where

import Control.Monad (forM_, unless, when)
import Control.Monad.State
import Data.Map.Strict qualified as Map
import Data.Text (Text)
import Data.Text qualified as Text
import Season hiding (total)

#define UNIT(name) (" " <> name)

type Book = Map.Map Fruit Weight

newtype Ledger a = Ledger (StateT Book IO a)
  deriving (Functor, Applicative, Monad, MonadIO, MonadState Book)

runLedger :: Ledger a -> IO Book
runLedger (Ledger action) = execStateT action Map.empty

record :: Basket -> Ledger ()
record basket = do
  before <- gets Map.size
  forM_ (contents basket) $ \(kind, amount) ->
    when (amount > 0) $ modify' (Map.insertWith (+) kind amount)
  after <- gets Map.size
  let fresh = after - before
  unless (fresh == 0) . liftIO $ putStrLn (show fresh ++ " new kinds")

summary book = Text.unlines (map line (Map.toList book))

line :: (Fruit, Weight) -> Text
#if MIN_VERSION_base(4,14,0) && !defined(VERBOSE)
line (kind, amount) = Text.pack (show kind) <> ": " <> Text.pack (show amount) <> UNIT("kg")
#else
line = Text.pack . show
#endif
