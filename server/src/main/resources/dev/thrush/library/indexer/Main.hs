-- | Indexes installed packages for Thrush. It reads interface files, and runs no package's code.
--
-- > indexer LIBDIR OUTPUT-FOLDER [GHC-FLAG...] -- [ID NAME]...
--
-- For each package it writes ID.pack and ID.docs and prints "done ID", or prints "failed ID REASON".
module Main (main) where

import qualified Compat as G
import Control.Applicative ((<|>))
import Control.Exception (SomeException, displayException)
import Control.Monad (forM_)
import Control.Monad.Catch (handle)
import Control.Monad.IO.Class (liftIO)
import Data.List (sortOn)
import qualified Data.Map as Map
import Data.Maybe (catMaybes, mapMaybe)
import qualified Data.Set as Set
import Entities
import Names
import Pack
import System.Environment (getArgs)
import System.FilePath ((</>))
import System.IO

main :: IO ()
main = do
  hSetEncoding stdout utf8
  hSetBuffering stdout LineBuffering
  libraryFolder : output : rest <- getArgs
  let (flags, requests) = break (== "--") rest
  G.runGhc (Just libraryFolder) $ do
    G.applyFlags flags
    known <- G.knownUnits
    let byId = Map.fromList [(G.unitString (G.mkUnit unit), unit) | unit <- known]
    forM_ (pairs (drop 1 requests)) $ \(identifier, package) -> handle (report identifier) $ do
      -- The packages that GHC has wired in go by their bare names.
      unit <- maybe (liftIO (fail "GHC cannot use this package")) pure (Map.lookup identifier byId <|> Map.lookup package byId)
      index (G.unitPackageNameString <$> byId) (output </> identifier) unit
      liftIO (putStrLn ("done " ++ identifier))
  where
    pairs (first : second : more) = (first, second) : pairs more
    pairs _ = []
    report identifier problem =
      liftIO (putStrLn (unwords ("failed" : identifier : words (displayException (problem :: SomeException)))))

index :: Units -> FilePath -> G.UnitInfo -> G.Ghc ()
index packages output unit = do
  own <- load (map (G.mkModule (G.mkUnit unit)) (exposed ++ G.unitHiddenModules unit))
  let exported = concatMap (map fst . exportsOf) (Map.elems own)
  origins <- load (map G.nameModule exported)
  state <- liftIO . G.hscEPS =<< G.getSession
  let world = World packages (\n -> G.wiredInNameTyThing_maybe n <|> G.lookupNameEnv (G.eps_PTE state) n) (`Map.lookup` Map.union own origins)
      isOwn subject = G.nameModule subject `Map.member` own
      inOrder named = sortOn (spell packages . named) . filter (isOwn . named)
      candidates = exported ++ map G.getName (filter isDeclared (G.loadedThings state))
      things = mapMaybe (thingOf world) (filter (not . isSyntax . spell packages) (inOrder id (unique candidates)))
      interfaces = sortOn (moduleText . G.mi_module) (Map.elems own)
  liftIO . writePack (output ++ ".pack") $
    map (exports world) interfaces ++ contents world things ++ map (entity world) things
      ++ map (classInstance world) (inOrder G.is_dfun_name (G.instEnvElts (G.eps_inst_env state)))
      ++ map (familyInstance world) (inOrder G.getName (G.famInstEnvElts (G.eps_fam_inst_env state)))
      ++ concatMap (completeSets packages) interfaces
  liftIO (writePack (output ++ ".docs") (documentation world interfaces things))
  where
    exposed = [module' | (module', Nothing) <- G.unitExposedModules unit]
    load modules = Map.fromList . catMaybes <$> mapM loadOne (unique modules)
    loadOne module' = fmap ((,) module') . (G.modInfoIface =<<) <$> G.getModuleInfo module'

-- | Whether an export's type could lead to the thing, though nothing exports it.
isDeclared :: G.TyThing -> Bool
isDeclared thing = case thing of
  G.ATyCon constructor -> not (G.isFamInstTyCon constructor)
  G.AConLike (G.RealDataCon constructor) -> not (G.isClassTyCon (G.dataConTyCon constructor))
  G.AnId variable ->
    G.isRecordSelector variable || any ((variable `elem`) . G.classMethods) (G.isClassOpId_maybe variable)
  _ -> False

-- | Each exported name, with its parent.
exportsOf :: G.ModIface -> [(G.Name, Maybe G.Name)]
exportsOf interface =
  [ (each, if each == G.availName group then Nothing else Just (G.availName group))
  | group <- G.mi_exports interface, each <- G.exportedNames group ]
    ++ [(each, Nothing) | each <- G.builtinExports (G.mi_module interface)]

exports :: World -> G.ModIface -> Record
exports world interface =
  Record Exports (moduleText module') "" $
    text (moduleText module')
      ++ list (home . homeOf (units world)) ([module' | G.hasOrphans interface] ++ G.dep_orphs (G.mi_deps interface))
      -- No declaration has the empty name, so only the module's own pragma applies to it.
      ++ optional text (G.warningOf interface (G.mkVarOcc ""))
      ++ list id
        [ export world parent thing
        | (each, parent) <- exportsOf interface, not (isSyntax (spell (units world) each)), Just thing <- [thingOf world each] ]
  where
    module' = G.mi_module interface

-- | The names that each module defines.
contents :: World -> [G.TyThing] -> [Record]
contents world things =
  [Record Contents module' "" (home place ++ list spelling (reverse named)) | (place@(_, module'), named) <- Map.toList byModule]
  where
    byModule = Map.fromListWith (++) [(definedIn named, [named]) | named <- map (spell (units world) . G.getName) things]

completeSets :: Units -> G.ModIface -> [Record]
completeSets packages interface =
  [ Record CompleteSets (label (spell packages member)) "" $
      name packages member ++ list (name packages) members ++ optional (name packages) limit
  | (members, limit) <- G.completePragmas interface, member <- members ]

documentation :: World -> [G.ModIface] -> [G.TyThing] -> [Record]
documentation world interfaces things =
  [ Record Documentation (moduleText (G.mi_module interface)) "module" (text (moduleText (G.mi_module interface)) ++ text markup)
  | interface <- interfaces, Just markup <- [G.moduleDocumentation interface] ]
    ++ [ Record Documentation (label (spell (units world) subject)) "" (name (units world) subject ++ text markup)
       | subject <- map G.getName things
       , Just markup <- [interfaceOf world (G.nameModule subject) >>= (`G.nameDocumentation` subject)] ]

moduleText :: G.Module -> String
moduleText = G.moduleNameString . G.moduleName

unique :: Ord a => [a] -> [a]
unique = Set.toList . Set.fromList
