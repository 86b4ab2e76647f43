-- | Names as Thrush spells them, which is as GHC 9.6 does whatever GHC is being read.
module Names
  ( Units, Spelling (..), spell, spellHead, isSyntax, unitOf, homeOf, name, spelling, home
  ) where

import qualified Compat as G
import Data.List (isPrefixOf, stripPrefix)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe)
import Pack

-- | The package name of each unit.
type Units = Map.Map String String

-- | The namespace is a position in dev.thrush.types.Namespace.
data Spelling = Spelling {definedIn :: (String, String), namespace :: Int, label :: String, owner :: String}
  deriving (Eq, Ord)

name :: Units -> G.Name -> Encoding
name units = spelling . spell units

spelling :: Spelling -> Encoding
spelling (Spelling place@(unit, module') space word first) =
  shared (unwords [show space, word, first, module', unit]) (home place ++ number space ++ text word ++ text first)

home :: (String, String) -> Encoding
home (unit, module') = shared (unwords ["module", module', unit]) (text unit ++ text module')

spell :: Units -> G.Name -> Spelling
spell units original
  | original == G.listTyConName = Spelling ("base", "GHC.Types") 2 "List" ""
  | "(" `isPrefixOf` word = Spelling ("base", "GHC.Tuple") space word ""
  | otherwise = Spelling (moved (homeOf units (G.nameModule original))) space word first
  where
    occurrence = G.nameOccName original
    (word, first) = fromMaybe (G.occNameString occurrence, "") (G.fieldOwner occurrence)
    space | G.isTcOcc occurrence = 2 | G.isDataOcc occurrence = 1 | otherwise = 0
    moved ("base", "GHC.Exts") | word `elem` words "IsList Item fromList fromListN toList" = ("base", "GHC.IsList")
    moved ("base", "GHC.TypeLits") | word `elem` words "TypeError ErrorMessage Text ShowType :<>: :$$:" =
      ("base", "GHC.TypeError")
    moved place = place

-- | As 'spell', and tuples and sums have the spellings of dev.thrush.types.Tuples.
spellHead :: Units -> G.TyCon -> Spelling
spellHead units constructor = case G.isPromotedDataCon_maybe constructor of
  Just promoted -> maybe plain (tuple 1) (tupleSyntax (G.dataConTyCon promoted))
  Nothing -> maybe plain (tuple 2) (tupleSyntax constructor)
  where
    plain = spell units (G.getName constructor)
    tuple space word = Spelling ("base", "GHC.Tuple") space word ""

tupleSyntax :: G.TyCon -> Maybe String
tupleSyntax constructor
  | G.isUnboxedSumTyCon constructor = Just ("(#" ++ replicate (arity `div` 2 - 1) '|' ++ "#)")
  | G.isUnboxedTupleTyCon constructor = Just (if arity == 2 then "(#_#)" else "(#" ++ commas (arity `div` 2) ++ "#)")
  | arity == 1 = Nothing
  -- GHC counts a tuple of constraints as boxed too.
  | G.isCTupleTyConName (G.getName constructor) = Just ("(%" ++ commas arity ++ "%)")
  | G.isBoxedTupleTyCon constructor = Just ("(" ++ commas arity ++ ")")
  | otherwise = Nothing
  where
    arity = G.tyConArity constructor
    commas size = replicate (size - 1) ','

-- | Whether a name is built-in syntax, which no module needs to export or define.
isSyntax :: Spelling -> Bool
isSyntax named = "(" `isPrefixOf` label named || label named `elem` ["[]", ":", "->"]

unitOf :: Units -> G.Module -> String
unitOf units module'
  | package `elem` ["ghc-prim", "ghc-bignum", "ghc-internal"] = "base"
  | otherwise = package
  where
    unit = G.unitString (G.moduleUnit module')
    package = Map.findWithDefault unit unit units

-- | The module that names are said to come from. GHC 9.10 moved base's under GHC.Internal.
homeOf :: Units -> G.Module -> (String, String)
homeOf units module' = case stripPrefix "GHC.Internal." written of
  Just "TH.Quote" -> ("template-haskell", "Language.Haskell.TH.Quote")
  Just "TH.Lib" -> ("template-haskell", "Language.Haskell.TH.Lib.Internal")
  Just rest
    | rest `elem` ["TH.Syntax", "TH.Lift", "TH.Monad"] -> ("template-haskell", "Language.Haskell.TH.Syntax")
    | takeWhile (/= '.') rest `elem` words "Control Data Debug Foreign Numeric System Text Type Unsafe" -> ("base", rest)
    | otherwise -> ("base", "GHC." ++ rest)
  Nothing -> (unitOf units module', written)
  where
    written = G.moduleNameString (G.moduleName module')
