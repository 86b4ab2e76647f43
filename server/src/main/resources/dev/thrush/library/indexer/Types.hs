-- | GHC's types as Thrush models them: with no multiplicities, casts or coercions.
-- The reader is dev.thrush.library.TypeReader.
module Types
  ( Scope, topLevel, type', types, headOf, aliasHead, bind, bindSpecified, methodType, instanceKey
  ) where

import qualified Compat as G
import Data.List (elemIndex)
import Data.Maybe (isJust, maybeToList)
import Names
import Pack

-- | The variables in scope, innermost first. A variable is written as its position among them.
data Scope = Scope Units [G.Var]

-- | In the order of TypeReader.Tag.
data Tag = Star | Variable | Constructor | Application | Arrow | Forall | Natural | Symbol | Character | Unknown
  deriving (Enum)

topLevel :: Units -> Scope
topLevel units = Scope units []

types :: Scope -> [G.Type] -> Encoding
types scope = list (type' scope) . filter (not . G.isCoercionTy)

type' :: Scope -> G.Type -> Encoding
type' scope@(Scope _ variables) subject = case subject of
  G.TyVarTy variable -> maybe (tag Unknown) ((tag Variable ++) . number) (elemIndex variable variables)
  G.AppTy function argument
    | G.isCoercionTy argument -> type' scope function
    | otherwise -> tag Application ++ type' scope function ++ type' scope argument
  G.TyConApp constructor arguments -> applied scope constructor arguments
  G.FunTy _ _ parameter result
    | not (G.isPredTy parameter) -> tag Arrow ++ type' scope parameter ++ type' scope result
  G.LitTy (G.NumTyLit value) -> tag Natural ++ text (show value)
  G.LitTy (G.StrTyLit value) -> tag Symbol ++ text (G.unpackFS value)
  G.LitTy other -> tag Character ++ text (maybeToList (G.characterLiteral other))
  G.CastTy inner _ -> type' scope inner
  G.CoercionTy _ -> tag Unknown
  _ -> quantified maxBound scope subject

-- | A method's type, in which the class has a quantifier to itself.
methodType :: Scope -> G.Type -> Encoding
methodType = quantified 1

quantified :: Int -> Scope -> G.Type -> Encoding
quantified limit scope subject =
  tag Forall ++ bindVisible scope binders (\inner -> types inner (filter isWritten context) ++ type' inner body)
  where
    (binders, qualified) = splitBinders subject
    (context, body) = splitContext limit qualified
    isWritten = not . G.isCoVarType
    splitBinders (G.ForAllTy (G.Bndr variable visibility) rest) =
      let (more, end) = splitBinders rest in ([(variable, position visibility) | G.isTyVar variable] ++ more, end)
    splitBinders end = ([], end)
    splitContext count (G.FunTy _ _ constraint rest)
      | count > 0, G.isPredTy constraint = let (more, end) = splitContext (count - 1) rest in (constraint : more, end)
    splitContext _ end = ([], end)
    position G.Required = 2
    position (G.Invisible specificity) = specificityPosition specificity

applied :: Scope -> G.TyCon -> [G.Type] -> Encoding
applied scope@(Scope units _) constructor arguments = case (definedIn named, namespace named, label named) of
  (("base", "GHC.Types"), 2, "Type") -> tag Star
  (("base", "GHC.Prim"), 2, "TYPE") | G.isLiftedTypeKind (G.TyConApp constructor arguments) -> tag Star
  (("base", "GHC.Prim"), 2, "CONSTRAINT") | [_] <- arguments -> builtin "GHC.Types" 2 "Constraint" []
  (("base", "GHC.Prim"), 2, "FUN") | length arguments >= 3 -> arrow (drop 3 arguments)
  (_, 2, "->") -> arrow (drop 2 arguments)
  -- Before GHC 9.2 these two were constructors of RuntimeRep.
  (("base", "GHC.Types"), 1, "LiftedRep") -> boxed "Lifted"
  (("base", "GHC.Types"), 1, "UnliftedRep") -> boxed "Unlifted"
  _ -> tag Constructor ++ headOf named constructor ++ types scope arguments
  where
    named = spellHead units constructor
    arrow = builtin "GHC.Prim" 2 "->" . map (type' scope)
    boxed levity = builtin "GHC.Types" 1 "BoxedRep" [builtin "GHC.Types" 1 levity []]
    builtin module' space word parts =
      tag Constructor ++ headWith (Spelling ("base", module') space word "") 0 0 ++ list id parts

-- | A type constructor's name, its position in TypeConstructor.Flavour, and its arity.
headOf :: Spelling -> G.TyCon -> Encoding
headOf named constructor = headWith named flavour (G.tyConArity constructor)
  where
    flavour
      | G.isClassTyCon constructor = 1
      | G.isTypeSynonymTyCon constructor = 2
      | G.isTypeFamilyTyCon constructor = 3
      | G.isDataFamilyTyCon constructor = 4
      | isJust (G.isPromotedDataCon_maybe constructor) = 5
      | otherwise = 0

-- | The head of a synonym with no parameters.
aliasHead :: Spelling -> Encoding
aliasHead named = headWith named 2 0

headWith :: Spelling -> Int -> Int -> Encoding
headWith named@(Spelling (unit, module') space word _) flavour arity =
  shared (unwords ["head", show space, word, module', unit]) (spelling named ++ number flavour ++ number arity)

-- | Writes variables, and then what they scope over.
bind :: Scope -> [G.Var] -> (Scope -> Encoding) -> Encoding
bind scope variables = bindVisible scope [(variable, 1) | variable <- variables, G.isTyVar variable]

bindSpecified :: Scope -> [G.VarBndr G.Var G.Specificity] -> (Scope -> Encoding) -> Encoding
bindSpecified scope binders =
  bindVisible scope [(variable, specificityPosition specificity) | G.Bndr variable specificity <- binders]

-- | Each variable comes with its position in Binder.Visibility.
bindVisible :: Scope -> [(G.Var, Int)] -> (Scope -> Encoding) -> Encoding
bindVisible outer binders continue = number (length binders) ++ go outer binders
  where
    go scope [] = continue scope
    go scope@(Scope units variables) ((variable, visibility) : rest) =
      text (G.getOccString variable) ++ number visibility ++ type' scope (G.tyVarKind variable)
        ++ go (Scope units (variable : variables)) rest

specificityPosition :: G.Specificity -> Int
specificityPosition G.InferredSpec = 0
specificityPosition G.SpecifiedSpec = 1

-- | The text of what Types.keyOf gives for these arguments, or none.
instanceKey :: Units -> [G.Type] -> String
instanceKey _ [] = ""
instanceKey units arguments = key (G.expandTypeSynonyms (last arguments))
  where
    key (G.CastTy inner _) = key inner
    key (G.FunTy _ _ parameter _) | not (G.isPredTy parameter) = "->"
    key (G.TyConApp constructor _) | not (G.isTypeFamilyTyCon constructor) = renamed (spellHead units constructor)
    key _ = ""
    renamed (Spelling ("base", module') _ word _)
      | module' `elem` ["GHC.Prim", "GHC.Types"], Just other <- lookup word replacements = other
    renamed named = label named
    replacements =
      [("FUN", "->"), ("CONSTRAINT", "Constraint"), ("Nat", "Natural"), ("LiftedRep", "BoxedRep"), ("UnliftedRep", "BoxedRep")]

tag :: Tag -> Encoding
tag = number . fromEnum
