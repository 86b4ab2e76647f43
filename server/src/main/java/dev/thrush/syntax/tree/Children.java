package dev.thrush.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The direct parts of any node, for walks that treat most nodes alike. */
public final class Children {
  private final List<Node> nodes = new ArrayList<>(4);

  private Children() {}

  /**
   * The nodes directly inside a node, identifiers included, in the order of its record's
   * components, which is nearly always source order. A function's name is reached through its
   * equations.
   */
  public static List<Node> of(Node node) {
    return new Children().addPartsOf(node).nodes;
  }

  private Children addPartsOf(Node node) {
    return switch (node) {
      case Identifier it -> this;
      case Expression it -> addPartsOfExpression(it);
      case Pattern it -> addPartsOfPattern(it);
      case TypeSyntax it -> addPartsOfTypeSyntax(it);
      case Statement it -> addPartsOfStatement(it);
      case Declaration it -> addPartsOfDeclaration(it);
      case ListedItem it -> addPartsOfListedItem(it);
      case Formula it -> addPartsOfFormula(it);
      case Bindings it -> addAll(it.declarations());
      case ConstructorDeclaration it ->
          addAll(it.names())
              .addAll(it.binders())
              .addAll(it.context())
              .addAll(it.fields())
              .add(it.result());
      case DataBody it ->
          addAll(it.context()).add(it.kind()).addAll(it.constructors()).addAll(it.deriving());
      case DeclarationHead it -> add(it.name()).addAll(it.parameters());
      case Dependency it -> addAll(it.from()).addAll(it.to());
      case DerivingClause it -> add(it.via()).addAll(it.classes());
      case EquationSyntax it -> addAll(it.binders()).add(it.left()).add(it.right());
      case FieldBinding<?> it -> add(it.field()).add(it.value());
      case FieldDeclaration it -> addAll(it.labels()).add(it.type());
      case GuardedBody it -> addAll(it.guards()).add(it.body());
      case Import it -> add(it.module()).add(it.alias()).addAll(it.items());
      case Match it -> addMatch(it);
      case ModuleHeader it -> add(it.name()).addAll(it.exports()).addAll(it.imports());
      case RightHandSide it -> addAll(it.bodies()).add(it.where());
      case Splice it -> add(it.body());
      case VariableBinder it -> add(it.name()).add(it.kind());
      case Declaration.Rule it ->
          addAll(it.typeBinders()).addAll(it.binders()).add(it.left()).add(it.right());
      case Declaration.Deprecation it -> addAll(it.names());
      default -> throw new IllegalArgumentException("not a node of the tree: " + node.getClass());
    };
  }

  private Children addPartsOfExpression(Expression node) {
    return switch (node) {
      case Expression.Variable it -> add(it.name());
      case Expression.Constructor it -> add(it.name());
      case Expression.Literal it -> this;
      case Expression.Hole it -> this;
      case Expression.ImplicitParameter it -> this;
      case Expression.Label it -> this;
      case Expression.Application it -> add(it.function()).add(it.argument());
      case Expression.TypeApplication it -> add(it.function()).add(it.argument());
      case Expression.Operators it -> addChain(it.chain());
      case Expression.Binary it -> add(it.left()).add(it.operator()).add(it.right());
      case Expression.Negation it -> add(it.operand());
      case Expression.LeftSection it -> add(it.operand()).add(it.operator());
      case Expression.RightSection it -> add(it.operator()).add(it.operand());
      case Expression.Parenthesized it -> add(it.inner());
      case Expression.Tuple it -> addAll(it.elements());
      case Expression.Missing it -> this;
      case Expression.UnboxedSum it -> add(it.value());
      case Expression.ListOf it -> addAll(it.elements());
      case Expression.Sequence it -> add(it.from()).add(it.then()).add(it.to());
      case Expression.Comprehension it -> add(it.result()).addAll(it.statements());
      case Expression.Lambda it -> addAll(it.parameters()).add(it.body());
      case Expression.LambdaCase it -> addAll(it.alternatives());
      case Expression.Case it -> add(it.scrutinee()).addAll(it.alternatives());
      case Expression.If it -> add(it.condition()).add(it.whenTrue()).add(it.whenFalse());
      case Expression.MultiWayIf it -> addAll(it.branches());
      case Expression.Let it -> add(it.bindings()).add(it.body());
      case Expression.Do it -> addAll(it.statements());
      case Expression.RecordConstruction it -> add(it.constructor()).addAll(it.fields());
      case Expression.RecordUpdate it -> add(it.record()).addAll(it.fields());
      case Expression.FieldAccess it -> add(it.record()).add(it.field());
      case Expression.Projection it -> addAll(it.fields());
      case Expression.Annotated it -> add(it.expression()).add(it.type());
      case Expression.EmbeddedType it -> add(it.type());
      case Expression.Static it -> add(it.body());
      case Expression.Proc it -> add(it.parameter()).add(it.command());
      case Expression.ArrowApplication it -> add(it.arrow()).add(it.input());
      case Expression.ArrowForm it -> add(it.operator()).addAll(it.commands());
      case Expression.Spliced it -> add(it.splice());
      case Expression.Quotation it -> add(it.body());
      case Expression.NameQuotation it -> add(it.name());
      case Expression.Invalid it -> addAll(it.parts());
    };
  }

  private Children addPartsOfPattern(Pattern node) {
    return switch (node) {
      case Pattern.Variable it -> add(it.name());
      case Pattern.Wildcard it -> this;
      case Pattern.Literal it -> this;
      case Pattern.Constructor it -> add(it.name()).addAll(it.arguments());
      case Pattern.RecordOf it -> add(it.constructor()).addAll(it.fields());
      case Pattern.Operators it -> addChain(it.chain());
      case Pattern.Parenthesized it -> add(it.inner());
      case Pattern.Tuple it -> addAll(it.elements());
      case Pattern.UnboxedSum it -> add(it.value());
      case Pattern.ListOf it -> addAll(it.elements());
      case Pattern.As it -> add(it.name()).add(it.inner());
      case Pattern.Lazy it -> add(it.inner());
      case Pattern.Bang it -> add(it.inner());
      case Pattern.View it -> add(it.function()).add(it.inner());
      case Pattern.Annotated it -> add(it.inner()).add(it.type());
      case Pattern.Successor it -> add(it.name());
      case Pattern.Or it -> addAll(it.alternatives());
      case Pattern.TypeArgument it -> add(it.type());
      case Pattern.EmbeddedType it -> add(it.type());
      case Pattern.Spliced it -> add(it.splice());
      case Pattern.Invalid it -> addAll(it.parts());
    };
  }

  private Children addPartsOfTypeSyntax(TypeSyntax node) {
    return switch (node) {
      case TypeSyntax.Variable it -> add(it.name());
      case TypeSyntax.Constructor it -> add(it.name());
      case TypeSyntax.Star it -> this;
      case TypeSyntax.Application it -> add(it.function()).add(it.argument());
      case TypeSyntax.KindApplication it -> add(it.function()).add(it.kind());
      case TypeSyntax.Arrow it -> add(it.parameter()).add(it.multiplicity()).add(it.result());
      case TypeSyntax.Operators it -> addChain(it.chain());
      case TypeSyntax.Forall it -> addAll(it.binders()).add(it.body());
      case TypeSyntax.Qualified it -> addAll(it.context()).add(it.body());
      case TypeSyntax.Parenthesized it -> add(it.inner());
      case TypeSyntax.Tuple it -> addAll(it.elements());
      case TypeSyntax.UnboxedSum it -> addAll(it.alternatives());
      case TypeSyntax.ListOf it -> add(it.element());
      case TypeSyntax.PromotedList it -> addAll(it.elements());
      case TypeSyntax.PromotedTuple it -> addAll(it.elements());
      case TypeSyntax.Literal it -> this;
      case TypeSyntax.Annotated it -> add(it.type()).add(it.kind());
      case TypeSyntax.ImplicitParameter it -> add(it.type());
      case TypeSyntax.Wildcard it -> this;
      case TypeSyntax.Spliced it -> add(it.splice());
      case TypeSyntax.Invalid it -> addAll(it.parts());
    };
  }

  private Children addPartsOfStatement(Statement node) {
    return switch (node) {
      case Statement.Bind it -> add(it.pattern()).add(it.source());
      case Statement.Let it -> add(it.bindings());
      case Statement.Plain it -> add(it.expression());
      case Statement.Recursive it -> addAll(it.statements());
      case Statement.Parallel it -> addBranches(it.branches());
      case Statement.Transform it -> add(it.using()).add(it.key());
    };
  }

  private Children addPartsOfDeclaration(Declaration node) {
    return switch (node) {
      case Declaration.FunctionBinding it -> addAll(it.equations());
      case Declaration.PatternBinding it -> add(it.pattern()).add(it.rightHandSide());
      case Declaration.ImplicitBinding it -> add(it.value());
      case Declaration.Signature it -> addAll(it.names()).add(it.type());
      case Declaration.DefaultSignature it -> addAll(it.names()).add(it.type());
      case Declaration.FixityDeclaration it -> addAll(it.operators());
      case Declaration.Data it -> add(it.head()).add(it.body());
      case Declaration.Synonym it -> add(it.head()).add(it.right());
      case Declaration.KindSignature it -> add(it.name()).add(it.kind());
      case Declaration.RoleAnnotation it -> add(it.name()).addAll(it.roles());
      case Declaration.ClassDeclaration it ->
          addAll(it.context()).add(it.head()).addAll(it.dependencies()).add(it.members());
      case Declaration.Instance it -> add(it.type()).add(it.members());
      case Declaration.StandaloneDeriving it -> add(it.clause());
      case Declaration.Family it ->
          add(it.head())
              .add(it.resultKind())
              .add(it.resultVariable())
              .add(it.injectivity())
              .addAll(it.equations());
      case Declaration.TypeInstance it -> add(it.equation());
      case Declaration.DataInstance it -> addAll(it.binders()).add(it.head()).add(it.body());
      case Declaration.PatternSynonym it ->
          add(it.name()).addAll(it.parameters()).add(it.pattern()).addAll(it.builder());
      case Declaration.PatternSignature it -> addAll(it.names()).add(it.type());
      case Declaration.Defaults it -> addAll(it.types());
      case Declaration.Foreign it -> add(it.name()).add(it.type());
      case Declaration.Rules it -> addAll(it.rules());
      case Declaration.Deprecations it -> addAll(it.entries());
      case Declaration.BindingPragma it -> add(it.name()).addAll(it.types());
      case Declaration.SpecializeInstance it -> add(it.type());
      case Declaration.Minimal it -> add(it.formula());
      case Declaration.Complete it -> addAll(it.constructors()).add(it.type());
      case Declaration.Annotation it -> add(it.target()).add(it.value());
      case Declaration.Spliced it -> add(it.splice());
      case Declaration.Invalid it -> addAll(it.names()).addAll(it.parts());
    };
  }

  private Children addPartsOfListedItem(ListedItem node) {
    return switch (node) {
      case ListedItem.Value it -> add(it.name());
      case ListedItem.TypeItem it -> add(it.name()).addAll(it.members());
      case ListedItem.WholeModule it -> add(it.module());
      case ListedItem.Invalid it -> this;
    };
  }

  private Children addPartsOfFormula(Formula node) {
    return switch (node) {
      case Formula.Method it -> add(it.name());
      case Formula.All it -> addAll(it.parts());
      case Formula.Any it -> addAll(it.parts());
    };
  }

  private Children addMatch(Match match) {
    List<Pattern> patterns = match.patterns();
    int before = match.infix() && !patterns.isEmpty() ? 1 : 0;
    return addAll(patterns.subList(0, before))
        .add(match.name())
        .addAll(patterns.subList(before, patterns.size()))
        .add(match.rightHandSide());
  }

  private Children addBranches(List<List<Statement>> branches) {
    for (List<Statement> branch : branches) {
      addAll(branch);
    }
    return this;
  }

  private Children addChain(Chain<?> chain) {
    add(chain.operands().getFirst());
    for (int index = 0; index < chain.operators().size(); index++) {
      add(chain.operators().get(index)).add(chain.operands().get(index + 1));
    }
    return this;
  }

  private Children addAll(@Nullable List<? extends Node> parts) {
    if (parts != null) {
      nodes.addAll(parts);
    }
    return this;
  }

  private Children add(@Nullable Node part) {
    if (part != null) {
      nodes.add(part);
    }
    return this;
  }
}
