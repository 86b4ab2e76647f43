package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration at any level. The parser reports one that stands where it may not. */
public sealed interface Declaration extends Node {
  /**
   * Adjacent equations of one name. {@code x = 1} is a function with one equation and no patterns,
   * and is never joined to a neighbour.
   */
  record FunctionBinding(Identifier name, List<Match> equations, Span span)
      implements Declaration {}

  record PatternBinding(Pattern pattern, RightHandSide rightHandSide, Span span)
      implements Declaration {}

  /** {@code ?name = value}. */
  record ImplicitBinding(String name, Expression value, Span span) implements Declaration {}

  record Signature(List<Identifier> names, TypeSyntax type, Span span) implements Declaration {}

  /** {@code default method :: type}, in a class. */
  record DefaultSignature(List<Identifier> names, TypeSyntax type, Span span)
      implements Declaration {}

  record FixityDeclaration(
      Side side, int precedence, Level level, List<Identifier> operators, Span span)
      implements Declaration {}

  record Data(DeclarationHead head, DataBody body, Span span) implements Declaration {}

  record Synonym(DeclarationHead head, TypeSyntax right, Span span) implements Declaration {}

  /** {@code type T :: kind}. */
  record KindSignature(Identifier name, TypeSyntax kind, Span span) implements Declaration {}

  /** {@code type role T nominal _}. */
  record RoleAnnotation(Identifier name, List<Identifier> roles, Span span)
      implements Declaration {}

  /** A class. An associated type is a {@link Family}, and its default a {@link TypeInstance}. */
  record ClassDeclaration(
      List<TypeSyntax> context,
      DeclarationHead head,
      List<Dependency> dependencies,
      Bindings members,
      Span span)
      implements Declaration {}

  /** An instance; its type is all of {@code forall a. context => C t}. */
  record Instance(OverlapPragma overlap, TypeSyntax type, Bindings members, Span span)
      implements Declaration {}

  /** {@code deriving instance}; the clause's only class is the instance's whole type. */
  record StandaloneDeriving(OverlapPragma overlap, DerivingClause clause, Span span)
      implements Declaration {}

  /**
   * A type or data family.
   *
   * @param resultVariable the {@code r} of {@code = r | r -> a}, with its kind if it has one
   * @param equations those of a closed family
   */
  record Family(
      boolean data,
      DeclarationHead head,
      @Nullable TypeSyntax resultKind,
      @Nullable VariableBinder resultVariable,
      @Nullable Dependency injectivity,
      @Nullable List<EquationSyntax> equations,
      Span span)
      implements Declaration {}

  record TypeInstance(EquationSyntax equation, Span span) implements Declaration {}

  record DataInstance(
      @Nullable List<VariableBinder> binders, TypeSyntax head, DataBody body, Span span)
      implements Declaration {}

  /**
   * A pattern synonym.
   *
   * @param builder the equations after {@code where}, if it is explicitly bidirectional
   */
  record PatternSynonym(
      Identifier name,
      ConstructorDeclaration.Form form,
      List<Identifier> parameters,
      Direction direction,
      Pattern pattern,
      List<Match> builder,
      Span span)
      implements Declaration {}

  record PatternSignature(List<Identifier> names, TypeSyntax type, Span span)
      implements Declaration {}

  /** {@code default (types)}. */
  record Defaults(List<TypeSyntax> types, Span span) implements Declaration {}

  /** A foreign import, which binds its name, or export, which uses it. */
  record Foreign(
      boolean exported,
      String convention,
      @Nullable String entity,
      Identifier name,
      TypeSyntax type,
      Span span)
      implements Declaration {}

  /** A RULES pragma. */
  record Rules(List<Rule> rules, Span span) implements Declaration {}

  /** A DEPRECATED or WARNING pragma; one pragma may hold several entries. */
  record Deprecations(List<Deprecation> entries, Span span) implements Declaration {}

  /** A pragma about one binding: INLINE and its kin, SCC, or SPECIALIZE with its types. */
  record BindingPragma(String keyword, Identifier name, List<TypeSyntax> types, Span span)
      implements Declaration {}

  /** {@code SPECIALIZE instance type}. */
  record SpecializeInstance(TypeSyntax type, Span span) implements Declaration {}

  record Minimal(Formula formula, Span span) implements Declaration {}

  record Complete(List<Identifier> constructors, @Nullable Identifier type, Span span)
      implements Declaration {}

  /** An ANN pragma; one on the module has no target. */
  record Annotation(@Nullable Identifier target, boolean onType, Expression value, Span span)
      implements Declaration {}

  /** A declaration splice or quasi-quote, or a naked expression under TemplateHaskell. */
  record Spliced(Splice splice, Span span) implements Declaration {}

  /**
   * Text that did not parse and has been reported.
   *
   * @param names what it seems meant to define, so that uses of those are no further errors
   * @param parts the pieces that did parse
   */
  record Invalid(List<Identifier> names, List<Expression> parts, Span span)
      implements Declaration {}

  /** A rewrite rule. Its term binders are variables, with or without a signature. */
  record Rule(
      String name,
      @Nullable List<VariableBinder> typeBinders,
      List<Pattern> binders,
      Expression left,
      Expression right,
      Span span)
      implements Node {}

  /** Names and the text to show at their uses. */
  record Deprecation(Level level, List<Identifier> names, String message, Span span)
      implements Node {}

  /** The keyword of a fixity declaration. */
  enum Side {
    LEFT,
    RIGHT,
    NONE
  }

  /** The namespace that {@code type} or {@code data} confines a fixity or a warning to. */
  enum Level {
    BOTH,
    TYPE,
    DATA
  }

  /** The pragma after {@code instance}. */
  enum OverlapPragma {
    NONE,
    OVERLAPPABLE,
    OVERLAPPING,
    OVERLAPS,
    INCOHERENT
  }

  /** Whether and how a pattern synonym is also an expression. */
  enum Direction {
    UNIDIRECTIONAL,
    IMPLICIT,
    EXPLICIT
  }
}
