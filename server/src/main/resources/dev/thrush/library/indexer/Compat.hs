{-# LANGUAGE CPP #-}

-- | All that differs between the versions of GHC's API, from 9.0 on.
module Compat
  ( module Api
  , applyFlags, knownUnits, loadedThings, exportedNames, fieldOwner, hasSelector
  , declaredFixity, warningOf, completePragmas, moduleDocumentation, nameDocumentation
  , characterLiteral, builtinExports, hasOrphans
  ) where

import Control.Monad (mfilter)
import Data.Data (Data, cast, gmapQ, toConstr)
import GHC as Api
  ( Ghc, getModuleInfo, getSession, getSessionDynFlags, modInfoIface, parseDynamicFlags, runGhc
  , setSessionDynFlags )
import GHC.Builtin.Types as Api
import GHC.Core as Api (isOrphan)
import GHC.Core.Class as Api
import GHC.Core.Coercion.Axiom as Api
import GHC.Core.ConLike as Api
import GHC.Core.DataCon as Api
import GHC.Core.FamInstEnv as Api
import GHC.Core.InstEnv as Api
import GHC.Core.PatSyn as Api
import GHC.Core.Predicate as Api
import GHC.Core.TyCo.Rep as Api
import GHC.Core.TyCon as Api
import GHC.Core.Type as Api
import GHC.Data.FastString as Api (unpackFS)
import GHC.Hs.Doc
import GHC.Iface.Syntax
import GHC.Types.Avail as Api
import GHC.Types.Basic as Api
import GHC.Types.Id as Api (idType, isClassOpId_maybe, isNaughtyRecordSelector, isRecordSelector, recordSelectorTyCon)
import GHC.Types.Id.Info as Api (RecSelParent (..))
import GHC.Types.Name as Api hiding (varName)
import GHC.Types.Name.Env as Api (lookupNameEnv)
import GHC.Types.SrcLoc as Api (noLoc, unLoc)
import GHC.Types.Var as Api (Id, Specificity (..), VarBndr (..))
import GHC.Unit as Api
#if __GLASGOW_HASKELL__ >= 902
import GHC (getLogger)
import GHC.Driver.Env as Api (hscEPS, hsc_units)
import GHC.Types.FieldLabel
import GHC.Types.Fixity as Api
import GHC.Types.SourceText
import GHC.Types.TyThing as Api (TyThing (..))
import GHC.Types.TypeEnv (typeEnvElts)
import GHC.Unit.External as Api
import GHC.Unit.Module.Deps as Api
import GHC.Unit.Module.ModIface as Api
#else
import GHC.Driver.Session (unitState)
import GHC.Driver.Types as Api
#endif
#if __GLASGOW_HASKELL__ >= 904
import GHC.Types.Unique.Map (lookupUniqMap)
#else
import qualified Data.Map as Map
#endif

applyFlags :: [String] -> Ghc ()
applyFlags arguments = do
  flags <- getSessionDynFlags
#if __GLASGOW_HASKELL__ >= 902
  logger <- getLogger
  (parsed, _, _) <- parseDynamicFlags logger flags (map noLoc arguments)
#else
  (parsed, _, _) <- parseDynamicFlags flags (map noLoc arguments)
#endif
  () <$ setSessionDynFlags parsed

knownUnits :: Ghc [UnitInfo]
#if __GLASGOW_HASKELL__ >= 902
knownUnits = listUnitInfo . hsc_units <$> getSession
#else
knownUnits = listUnitInfo . unitState <$> getSessionDynFlags
#endif

loadedThings :: ExternalPackageState -> [TyThing]
loadedThings = typeEnvElts . eps_PTE

exportedNames :: AvailInfo -> [Name]
#if __GLASGOW_HASKELL__ >= 908
exportedNames = availNames
#else
exportedNames = availNamesWithSelectors
#endif

-- | The label and first constructor of a field that may share its label with another.
fieldOwner :: OccName -> Maybe (String, String)
#if __GLASGOW_HASKELL__ >= 908
fieldOwner name = (\owner -> (occNameString name, unpackFS owner)) <$> fieldOcc_maybe name
#else
fieldOwner name = case splitAt 5 (occNameString name) of
  ("$sel:", first : rest) | (label, _ : owner) <- break (== ':') rest -> Just (first : label, owner)
  _ -> Nothing
#endif

hasSelector :: FieldLabel -> Bool
#if __GLASGOW_HASKELL__ >= 902
hasSelector field = flHasFieldSelector field == FieldSelectors
#else
hasSelector _ = True
#endif

declaredFixity :: ModIface -> OccName -> Maybe (FixityDirection, Int)
declaredFixity interface name = parts <$> lookup written (mi_fixities interface)
  where
#if __GLASGOW_HASKELL__ >= 908
    written = name
#else
    written = maybe name (mkVarOcc . fst) (fieldOwner name)
#endif
#if __GLASGOW_HASKELL__ >= 912
    parts (Fixity precedence direction) = (direction, precedence)
#else
    parts (Fixity _ precedence direction) = (direction, precedence)
#endif

-- | The text of a name's DEPRECATED or WARNING pragma, or else of its module's. One in a category
-- of its own, as @head@ has from GHC 9.8 on, is no deprecation.
warningOf :: ModIface -> OccName -> Maybe String
warningOf interface name = unwords . literals <$> mfilter (not . hasCategory) (pragma name)
  where
#if __GLASGOW_HASKELL__ >= 914
    pragma = mi_decl_warn_fn interface
#elif __GLASGOW_HASKELL__ >= 908
    pragma = mi_decl_warn_fn (mi_final_exts interface)
#else
    pragma = mi_warn_fn (mi_final_exts interface)
#endif
    hasCategory :: Data a => a -> Bool
    hasCategory node = show (toConstr node) == "InWarningCategory" || or (gmapQ hasCategory node)
    literals :: Data a => a -> [String]
    literals node = maybe (concat (gmapQ literals node)) (pure . unpackFS . sl_fs) (cast node)

completePragmas :: ModIface -> [([Name], Maybe Name)]
#if __GLASGOW_HASKELL__ >= 912
completePragmas interface = [(names, limit) | IfaceCompleteMatch names limit <- mi_complete_matches interface]
#elif __GLASGOW_HASKELL__ >= 902
completePragmas interface =
  [(names, ifaceTyConName <$> limit) | IfaceCompleteMatch names limit <- mi_complete_matches interface]
#else
completePragmas interface = [(names, Just limit) | IfaceCompleteMatch names limit <- mi_complete_sigs interface]
#endif

moduleDocumentation :: ModIface -> Maybe String
nameDocumentation :: ModIface -> Name -> Maybe String
#if __GLASGOW_HASKELL__ >= 904
moduleDocumentation interface = renderHsDocString . hsDocString <$> (docs_mod_hdr =<< mi_docs interface)
nameDocumentation interface name = do
  documentation <- mi_docs interface
  renderHsDocStrings . map hsDocString <$> lookupUniqMap (docs_decls documentation) name
#else
moduleDocumentation = fmap unpackHDS . mi_doc_hdr
nameDocumentation interface name = unpackHDS <$> Map.lookup name texts
  where
    DeclDocMap texts = mi_decl_docs interface
#endif

hasOrphans :: ModIface -> Bool
#if __GLASGOW_HASKELL__ >= 914
hasOrphans = mi_orphan
#else
hasOrphans = mi_orphan . mi_final_exts
#endif

characterLiteral :: TyLit -> Maybe Char
#if __GLASGOW_HASKELL__ >= 902
characterLiteral (CharTyLit character) = Just character
#endif
characterLiteral _ = Nothing

-- | What a module exports today, and older versions treated as syntax.
builtinExports :: Module -> [Name]
#if __GLASGOW_HASKELL__ >= 904
builtinExports _ = []
#else
builtinExports home = [eqTyConName | moduleNameString (moduleName home) `elem` ["Prelude", "Data.Type.Equality", "GHC.Types"]]
#endif
