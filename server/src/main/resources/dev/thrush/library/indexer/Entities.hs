-- | Declarations and instances. The reader is dev.thrush.library.EntityReader.
module Entities (World (..), entity, export, classInstance, familyInstance) where

import qualified Compat as G
import Control.Applicative ((<|>))
import Data.List (elemIndex, elemIndices)
import Data.Maybe (isJust, mapMaybe)
import qualified GHC.Data.BooleanFormula as Formula
import Names
import Pack
import Types

-- | What GHC has loaded.
data World = World {units :: Units, thingOf :: G.Name -> Maybe G.TyThing, interfaceOf :: G.Module -> Maybe G.ModIface}

-- | In the order of Export.Sort.
data Sort = Value | Method | Field | FieldWithoutSelector | Constructor | PatternSynonym | DataType | Synonym | Class | Family
  deriving (Enum)

export :: World -> Maybe G.Name -> G.TyThing -> Encoding
export world parent thing =
  shared (unwords ("export" : concatMap identity (named : maybe [] (pure . spell (units world)) parent))) $
    spelling named ++ number (fromEnum (sortOf world thing)) ++ optional (name (units world)) parent
      ++ optional fixity (declared G.declaredFixity original)
      ++ labels world (case thing of G.AConLike constructor -> G.conLikeFieldLabels constructor; _ -> [])
      ++ optional text (declared G.warningOf original <|> (declared G.warningOf =<< parent))
  where
    original = G.getName thing
    named = spell (units world) original
    identity (Spelling (unit, module') space word first) = [show space, word, first, module', unit]
    declared fact subject = interfaceOf world (G.nameModule subject) >>= \interface -> fact interface (G.nameOccName subject)
    fixity (direction, precedence) = number (side direction) ++ number (precedence + 1)
    side G.InfixL = 0
    side G.InfixR = 1
    side G.InfixN = 2

sortOf :: World -> G.TyThing -> Sort
sortOf world thing = case thing of
  G.AConLike (G.RealDataCon _) -> Constructor
  G.AConLike (G.PatSynCon _) -> PatternSynonym
  G.ATyCon constructor
    | G.isTypeSynonymTyCon constructor || namesTuple world constructor -> Synonym
    | G.isClassTyCon constructor -> Class
    | G.isFamilyTyCon constructor -> Family
    | otherwise -> DataType
  G.AnId variable
    | isJust (G.isClassOpId_maybe variable) -> Method
    | G.isRecordSelector variable -> if all (G.hasSelector . snd) (holders variable) then Field else FieldWithoutSelector
  _ -> Value

-- | From GHC 9.8 on, tuples also have names such as Tuple2. To Thrush those are synonyms.
namesTuple :: World -> G.TyCon -> Bool
namesTuple world constructor = spellHead (units world) constructor /= spell (units world) (G.getName constructor)

holders :: G.Id -> [(G.ConLike, G.FieldLabel)]
holders selector =
  [(holder, field) | holder <- candidates, field <- G.conLikeFieldLabels holder, G.flSelector field == G.getName selector]
  where
    candidates = case G.recordSelectorTyCon selector of
      G.RecSelData constructor -> map G.RealDataCon (G.tyConDataCons constructor)
      G.RecSelPatSyn synonym -> [G.PatSynCon synonym]

entity :: World -> G.TyThing -> Record
entity world thing = Record Entities (label named) "" (spelling named ++ number (fromEnum sort) ++ body)
  where
    named = spell (units world) (G.getName thing)
    sort = sortOf world thing
    top = topLevel (units world)
    body = case (thing, sort) of
      (G.AnId variable, Value) -> type' top (G.idType variable)
      (G.AnId variable, Method) -> foldMap (method world variable) (G.isClassOpId_maybe variable)
      (G.AnId variable, _) ->
        type' top (G.idType variable) ++ names world (map fst (holders variable)) ++ flag (G.isNaughtyRecordSelector variable)
      (G.AConLike (G.RealDataCon constructor), _) -> dataConstructor world constructor
      (G.AConLike (G.PatSynCon synonym), _) -> patternSynonym world synonym
      (G.ATyCon constructor, Synonym)
        | namesTuple world constructor -> typeLevel (aliasHead named) constructor [] (`type'` G.TyConApp constructor [])
      (G.ATyCon constructor, _) ->
        typeLevel (headOf named constructor) constructor (parametersOf constructor) (definition world constructor)
      _ -> []
    typeLevel head' constructor parameters rest = head' ++ type' top (G.tyConKind constructor) ++ bind top parameters rest

method :: World -> G.Id -> G.Class -> Encoding
method world variable owner' =
  methodType top (G.idType variable) ++ name (units world) (G.className owner') ++ flag (isJust fallback)
    ++ optional (methodType top) signature
  where
    top = topLevel (units world)
    fallback = lookup variable (G.classOpItems owner') >>= id
    signature = do
      (defaultName, G.GenericDM _) <- fallback
      G.AnId defaultMethod <- thingOf world defaultName
      pure (G.idType defaultMethod)

dataConstructor :: World -> G.DataCon -> Encoding
dataConstructor world constructor =
  bind top parameters (`type'` G.mkFamilyTyConApp parent (G.mkTyVarTys parameters))
    ++ bindSpecified top (G.dataConUserTyVarBinders constructor)
      (\scope -> types scope context ++ types scope (map G.scaledThing fields) ++ type' scope result)
    ++ labels world (G.dataConFieldLabels constructor)
    ++ list flag (take (length fields) (map G.isBanged (G.dataConImplBangs constructor) ++ repeat False))
    ++ flag (G.dataConIsInfix constructor)
  where
    top = topLevel (units world)
    parent = G.dataConTyCon constructor
    parameters = parametersOf parent
    (_, _, _, context, fields, result) = G.dataConFullSig constructor

patternSynonym :: World -> G.PatSyn -> Encoding
patternSynonym world synonym =
  bindSpecified (topLevel (units world)) universals
    (\outer -> types outer required ++ bindSpecified outer existentials
      (\scope -> types scope provided ++ types scope (map G.scaledThing fields) ++ type' scope result))
    ++ labels world (G.patSynFieldLabels synonym) ++ flag (isJust (G.patSynBuilder synonym))
  where
    (universals, required, existentials, provided, fields, result) = G.patSynSigBndr synonym

-- | What follows a type constructor's parameters.
definition :: World -> G.TyCon -> Scope -> Encoding
definition world constructor scope
  | Just body <- G.synTyConRhs_maybe constructor = type' scope body
  | Just class' <- G.tyConClass_maybe constructor =
      types scope (filter (not . G.isCoVarType) (G.classSCTheta class'))
        ++ list (\(from, to) -> positions from ++ positions to) (snd (G.classTvsFds class'))
        ++ names world (G.classMethods class') ++ names world (G.classATs class') ++ minimal (G.classMinimalDef class')
  | G.isFamilyTyCon constructor =
      list number (case G.tyConInjectivityInfo constructor of G.Injective flags -> elemIndices True flags; _ -> [])
        ++ optional (list branch) (if G.isOpenFamilyTyCon constructor then Nothing else Just branches)
        ++ optional (name (units world) . G.getName) (G.tyConAssoc_maybe constructor)
        ++ optional (equation world parameters (G.mkTyVarTys parameters)) defaultBody
  | otherwise =
      list (number . role) (G.tyConRoles constructor)
        ++ types scope (if G.isAlgTyCon constructor then G.tyConStupidTheta constructor else [])
        ++ names world (G.tyConDataCons constructor) ++ flag (G.isNewTyCon constructor)
  where
    parameters = parametersOf constructor
    positions = list number . mapMaybe (`elemIndex` parameters)
    branches = foldMap (G.fromBranches . G.coAxiomBranches) (G.isClosedSynFamilyTyConWithAxiom_maybe constructor)
    branch each = equation world (G.coAxBranchTyVars each) (G.coAxBranchLHS each) (G.coAxBranchRHS each)
    defaultBody = do
      class' <- G.tyConClass_maybe =<< G.tyConAssoc_maybe constructor
      lookup constructor [(family, body) | G.ATI family (Just (body, _)) <- G.classATItems class']
    role G.Nominal = 0
    role G.Representational = 1
    role G.Phantom = 2
    minimal (Formula.Var required) = number 0 ++ name (units world) (G.getName required)
    minimal (Formula.And parts) = number 1 ++ list (minimal . G.unLoc) parts
    minimal (Formula.Or parts) = number 2 ++ list (minimal . G.unLoc) parts
    minimal (Formula.Parens inner) = minimal (G.unLoc inner)

equation :: World -> [G.Var] -> [G.Type] -> G.Type -> Encoding
equation world variables patterns body =
  bind (topLevel (units world)) variables (\scope -> types scope patterns ++ type' scope body)

classInstance :: World -> G.ClsInst -> Record
classInstance world instance' =
  Record Instances (label named) (instanceKey (units world) arguments) $
    spelling named ++ home (homeOf (units world) (G.nameModule (G.is_dfun_name instance')))
      ++ flag (G.isOrphan (G.is_orphan instance')) ++ number (overlap (G.overlapMode (G.is_flag instance')))
      ++ bind (topLevel (units world)) variables (\scope -> types scope context ++ types scope arguments)
  where
    (variables, context, class', arguments) = G.instanceSig instance'
    named = spellHead (units world) (G.classTyCon class')
    overlap (G.NoOverlap _) = 0
    overlap (G.Overlappable _) = 1
    overlap (G.Overlapping _) = 2
    overlap (G.Overlaps _) = 3
    overlap _ = 4

familyInstance :: World -> G.FamInst -> Record
familyInstance world instance' = case G.fi_flavor instance' of
  G.DataFamilyInst representation ->
    record "" $ flag True
      ++ bind (topLevel (units world)) (parametersOf representation) (`types` foldMap snd (G.tyConFamInst_maybe representation))
      ++ names world (G.tyConDataCons representation) ++ flag (G.isNewTyCon representation)
  G.SynFamilyInst ->
    record (instanceKey (units world) (G.fi_tys instance')) $
      flag False ++ equation world (G.fi_tvs instance') (G.fi_tys instance') (G.fi_rhs instance')
  where
    named = spell (units world) (G.fi_fam instance')
    record key rest =
      Record FamilyInstances (label named) key $
        spelling named ++ home (homeOf (units world) (G.nameModule (G.getName instance'))) ++ rest

names :: G.NamedThing thing => World -> [thing] -> Encoding
names world = list (name (units world) . G.getName)

labels :: World -> [G.FieldLabel] -> Encoding
labels world = names world . map G.flSelector

-- | GHC's own @tyConTyVars@ fails on the function arrow before 9.2.
parametersOf :: G.TyCon -> [G.TyVar]
parametersOf = G.binderVars . G.tyConBinders
