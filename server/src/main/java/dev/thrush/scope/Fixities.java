package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Chain;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Fixity;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Associates operator chains and checks sections. A chain that cannot be associated, or whose shape
 * depends on an unknown operator, becomes an invalid node with the same parts.
 */
final class Fixities {
  private static final Fixity CONS = new Fixity(Declaration.Side.RIGHT, 5);
  private static final Fixity EQUALITY = new Fixity(Declaration.Side.NONE, 4);

  private final Renamer renamer;

  Fixities(Renamer renamer) {
    this.renamer = renamer;
  }

  void associate(Expression.Operators node) {
    Expression tree = associate(node.chain(), new ExpressionGrammar());
    renamer.facts.associated.put(
        node, tree != null ? tree : new Expression.Invalid(partsOf(node.chain()), node.span()));
  }

  void associate(Pattern.Operators node) {
    Pattern tree = associate(node.chain(), new PatternGrammar());
    renamer.facts.associated.put(
        node, tree != null ? tree : new Pattern.Invalid(node.chain().operands(), node.span()));
  }

  void associate(TypeSyntax.Operators node) {
    TypeSyntax tree = associate(node.chain(), new TypeGrammar());
    renamer.facts.associated.put(
        node, tree != null ? tree : new TypeSyntax.Invalid(partsOf(node.chain()), node.span()));
  }

  /** A section's operand must bind more tightly than its operator (Haskell Report 3.5). */
  void checkSection(Span section, Expression operator, Expression operand, Declaration.Side side) {
    Fixity outer = fixityOf(operator);
    Node tree =
        operand instanceof Expression.Operators ? renamer.facts.associated.get(operand) : null;
    Node inner = tree instanceof Expression.Binary binary ? binary.operator() : null;
    Fixity innerFixity =
        inner != null
            ? fixityOf(inner)
            : tree instanceof Expression.Negation ? Association.NEGATION : null;
    if (outer == null || innerFixity == null || bindsTighter(innerFixity, outer, side)) {
      return;
    }
    String message =
        "the operand of this section needs parentheses: %s does not bind more tightly than %s"
            .formatted(describe(inner, innerFixity), describe(operator, outer));
    renamer.report(
        Diagnostic.of(ScopeCode.SECTION_PRECEDENCE, section, message)
            .withDetail(new ScopeDetail.NeedsParentheses(List.of(operand.span()))));
  }

  /** The operator that an infix equation defines must be the outermost on its left side. */
  void checkInfixEquation(Match equation) {
    Identifier name = equation.name();
    Fixity outer = name == null ? null : fixityOf(name);
    for (int index = 0; outer != null && index < Math.min(2, equation.patterns().size()); index++) {
      Pattern operand = equation.patterns().get(index);
      if (!(operand instanceof Pattern.Operators)
          || !(renamer.facts.associated.get(operand) instanceof Pattern.Constructor top)) {
        continue;
      }
      Fixity inner = fixityOf(top.name());
      Declaration.Side side = index == 0 ? Declaration.Side.LEFT : Declaration.Side.RIGHT;
      if (inner != null
          && !(inner.precedence() > outer.precedence()
              || (bindsTighter(inner, outer, side) && outer.side() == side))) {
        String message =
            "this pattern needs parentheses: %s does not bind more tightly than %s"
                .formatted(describe(top, inner), describe(name, outer));
        renamer.report(
            Diagnostic.of(ScopeCode.PRECEDENCE, operand.span(), message)
                .withDetail(new ScopeDetail.NeedsParentheses(List.of(operand.span()))));
      }
    }
  }

  private <T extends Node> @Nullable T associate(Chain<T> chain, Association.Grammar<T> grammar) {
    List<T> operators = chain.operators();
    if (operators.size() == 1 && chain.negations().isEmpty()) {
      return grammar.binary(
          chain.operands().getFirst(), operators.getFirst(), chain.operands().getLast());
    }
    List<Fixity> fixities = new ArrayList<>(operators.size());
    for (T operator : operators) {
      Fixity fixity = fixityOf(operator);
      if (fixity == null) {
        return null;
      }
      fixities.add(fixity);
    }
    var association = new Association<>(grammar);
    Association.Clash<T> clash = association.read(chain, fixities);
    if (clash == null) {
      return association.tree();
    }
    report(clash, chain);
    return null;
  }

  private <T extends Node> void report(Association.Clash<T> clash, Chain<T> chain) {
    Association.Pending<T> left = clash.left();
    Association.Pending<T> right = clash.right();
    String message =
        isComparison(left.operator()) && isComparison(right.operator())
            ? "comparisons cannot be chained; join two of them with `&&`"
            : "%s and %s cannot be mixed without parentheses"
                .formatted(
                    describe(left.operator(), left.fixity()),
                    describe(right.operator(), right.fixity()));
    int middle = 0;
    while (middle < chain.operands().size() - 1
        && chain.operands().get(middle).span().start() < right.span().end()) {
      middle++;
    }
    Span after = chain.operands().get(middle).span();
    List<Span> choices = new ArrayList<>();
    if (right.operator() == null) {
      choices.add(right.span().to(after));
    } else {
      Span start = left.span();
      Span inner = after;
      for (T operand : chain.operands()) {
        if (left.operator() != null && operand.span().end() <= left.span().start()) {
          start = operand.span();
        } else if (operand.span().start() >= left.span().end()
            && operand.span().start() < inner.start()) {
          inner = operand.span();
        }
      }
      choices.add(start.to(chain.operands().get(Math.max(middle - 1, 0)).span()));
      choices.add(inner.to(after));
    }
    renamer.report(
        Diagnostic.of(ScopeCode.PRECEDENCE, right.span(), message)
            .withRelated(left.span(), "the other operator")
            .withDetail(new ScopeDetail.NeedsParentheses(choices)));
  }

  private static boolean bindsTighter(Fixity inner, Fixity outer, Declaration.Side side) {
    return inner.precedence() > outer.precedence()
        || (inner.precedence() == outer.precedence() && inner.side() == side);
  }

  /** Absent if the operator is unknown. */
  private @Nullable Fixity fixityOf(Node operator) {
    Identifier identifier = identifierOf(operator);
    if (identifier == null) {
      return Fixity.DEFAULT;
    }
    Name name = renamer.facts.names.get(identifier);
    if (name == null) {
      return identifier.text().startsWith("_") ? Fixity.DEFAULT : null;
    }
    if (name.isLocal()) {
      Local local =
          name.namespace() == Namespace.VARIABLE ? renamer.locals.term(name.text()) : null;
      return local == null || local.fixity == null ? Fixity.DEFAULT : local.fixity;
    }
    if (name.equals(Builtins.CONS.name())) {
      return CONS;
    }
    if (name.equals(Builtins.EQUALITY.name())
        || name.equals(Builtins.HETEROGENEOUS_EQUALITY.name())) {
      return EQUALITY;
    }
    Namesakes.Candidate candidate = renamer.lookup.candidateFor(name);
    Fixity declared = candidate == null ? null : candidate.export().fixity();
    return declared == null ? Fixity.DEFAULT : declared;
  }

  static @Nullable Identifier identifierOf(@Nullable Node operator) {
    if (operator instanceof Expression.Variable variable) {
      return variable.name();
    }
    if (operator instanceof Expression.Constructor constructor) {
      return constructor.name();
    }
    if (operator instanceof Pattern.Constructor constructor) {
      return constructor.name();
    }
    if (operator instanceof TypeSyntax.Constructor constructor) {
      return constructor.name();
    }
    if (operator instanceof TypeSyntax.Variable variable) {
      return variable.name();
    }
    return operator instanceof Identifier identifier ? identifier : null;
  }

  private static boolean isComparison(@Nullable Node operator) {
    Identifier identifier = identifierOf(operator);
    return identifier != null && Builtins.COMPARISONS.contains(identifier.text());
  }

  private static String describe(@Nullable Node operator, Fixity fixity) {
    Identifier identifier = identifierOf(operator);
    String keyword =
        switch (fixity.side()) {
          case LEFT -> "infixl";
          case RIGHT -> "infixr";
          case NONE -> "infix";
        };
    String name =
        operator == null ? "a minus sign" : identifier == null ? "`_`" : Words.code(identifier);
    return name + " (" + keyword + " " + fixity.precedence() + ")";
  }

  private static <T extends Node> List<T> partsOf(Chain<T> chain) {
    List<T> parts = new ArrayList<>(chain.operands());
    parts.addAll(chain.operators());
    return parts;
  }

  private final class ExpressionGrammar implements Association.Grammar<Expression> {
    @Override
    public Expression binary(Expression left, Expression operator, Expression right) {
      return new Expression.Binary(left, operator, right, left.span().to(right.span()));
    }

    @Override
    public Expression negation(Span minus, Expression operand) {
      var negation = new Expression.Negation(operand, minus.to(operand.span()));
      renamer.rebinding.standard(negation, Rebinding.NEGATION);
      return negation;
    }
  }

  private static final class PatternGrammar implements Association.Grammar<Pattern> {
    @Override
    public Pattern binary(Pattern left, Pattern operator, Pattern right) {
      Span span = left.span().to(right.span());
      return operator instanceof Pattern.Constructor constructor
          ? new Pattern.Constructor(constructor.name(), List.of(left, right), span)
          : new Pattern.Invalid(List.of(left, right), span);
    }
  }

  private static final class TypeGrammar implements Association.Grammar<TypeSyntax> {
    @Override
    public TypeSyntax binary(TypeSyntax left, TypeSyntax operator, TypeSyntax right) {
      var partial = new TypeSyntax.Application(operator, left, left.span().to(operator.span()));
      return new TypeSyntax.Application(partial, right, left.span().to(right.span()));
    }
  }
}
