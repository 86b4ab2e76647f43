-- | The file format of an indexed package. Its reader is dev.thrush.library.Pack.
module Pack
  ( Encoding, Record (..), Section (..)
  , number, flag, text, list, optional, shared, writePack
  ) where

import Data.Bits (shiftR, (.&.), (.|.))
import qualified Data.ByteString as Bytes
import Data.ByteString.Builder
import qualified Data.ByteString.Lazy as Lazy
import Data.Char (ord)
import Data.IORef
import Data.Int (Int32)
import Data.List (foldl', sortOn)
import qualified Data.Map.Strict as Map
import Data.Word (Word8)

formatVersion :: Int
formatVersion = 2

type Encoding = [Token]

data Token = Byte !Word8 | Shared Bytes.ByteString Encoding

-- | In the order of Pack.Section.
data Section = Exports | Contents | Entities | Instances | FamilyInstances | CompleteSets | Documentation
  deriving (Enum)

-- | A part that can be decoded alone. It is found by its section, its subject and its key.
data Record = Record Section String String Encoding

number :: Int -> Encoding
number value
  | value < 0x80 = [Byte (fromIntegral value)]
  | otherwise = Byte (fromIntegral (value .&. 0x7f .|. 0x80)) : number (value `shiftR` 7)

flag :: Bool -> Encoding
flag = number . fromEnum

text :: String -> Encoding
text string = shared ('"' : string) (list (pure . Byte) (Bytes.unpack (utf8 string)))

list :: (a -> Encoding) -> [a] -> Encoding
list each items = number (length items) ++ concatMap each items

optional :: (a -> Encoding) -> Maybe a -> Encoding
optional each = maybe (flag False) ((flag True ++) . each)

-- | Stores an encoding once for each identity, and refers to it by number.
shared :: String -> Encoding -> Encoding
shared identity encoding = [Shared (utf8 identity) encoding]

-- | Writes the header, the sorted index of records, the offsets of the shared parts, and the data.
writePack :: FilePath -> [Record] -> IO ()
writePack path records = do
  table <- newIORef (Map.empty, [])
  bodies <- mapM (\(Record _ _ _ encoding) -> flatten table encoding) records
  parts <- reverse . snd <$> readIORef table
  let start = 16 + 12 * length records + 4 * length parts
      offsets = scanl (+) start (map Bytes.length (parts ++ bodies))
      (partOffsets, bodyOffsets) = splitAt (length parts) offsets
      entry ((subject, key), offset) = int32BE subject <> int32BE key <> word offset
  Lazy.writeFile path . toLazyByteString $
    string7 "THRU" <> word formatVersion <> word (length records) <> word (length parts)
      <> foldMap entry (sortOn fst (zip (map hashes records) bodyOffsets))
      <> foldMap word partOffsets
      <> foldMap byteString (parts ++ bodies)
  where
    word = int32BE . fromIntegral

type Table = IORef (Map.Map Bytes.ByteString Int, [Bytes.ByteString])

flatten :: Table -> Encoding -> IO Bytes.ByteString
flatten table encoding = do
  bytes <- mapM token encoding
  pure $! Bytes.pack (concat bytes)
  where
    token (Byte byte) = pure [byte]
    token (Shared identity inner) = do
      known <- Map.lookup identity . fst <$> readIORef table
      position <- maybe (add identity =<< flatten table inner) pure known
      pure [byte | Byte byte <- number position]
    add identity bytes = do
      (positions, parts) <- readIORef table
      writeIORef table (Map.insert identity (Map.size positions) positions, bytes : parts)
      pure (Map.size positions)

hashes :: Record -> (Int32, Int32)
hashes (Record section subject key _) = (hash subject * 8 + fromIntegral (fromEnum section), hash key)

-- | Java's String.hashCode.
hash :: String -> Int32
hash = foldl' (\total unit -> total * 31 + fromIntegral unit) 0 . concatMap (utf16 . ord)
  where
    utf16 point
      | point < 0x10000 = [point]
      | otherwise = [0xD7C0 + point `shiftR` 10, 0xDC00 + point .&. 0x3FF]

utf8 :: String -> Bytes.ByteString
utf8 string
  | all (< '\x80') string = Bytes.pack (map (fromIntegral . ord) string)
  | otherwise = Lazy.toStrict (toLazyByteString (stringUtf8 string))
