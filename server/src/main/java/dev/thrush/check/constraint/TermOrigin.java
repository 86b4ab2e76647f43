package dev.thrush.check.constraint;

import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Type;
import org.jspecify.annotations.Nullable;

/** The places in terms that ask for constraints. */
public sealed interface TermOrigin extends Origin {
  /** An expression, other than a name or a call, must have the type that its place expects. */
  record OfExpression(Expression expression, Expectation why) implements TermOrigin {
    @Override
    public Span span() {
      return expression.span();
    }
  }

  /** The result of a call, or a lone name, must have the type that its place expects. */
  record OfCall(Call call, Expectation why) implements TermOrigin {
    @Override
    public Span span() {
      return call.whole().span();
    }
  }

  /** What a call gives after {@code taken} arguments must be a function, since more follow. */
  record ExtraArgument(Call call, int taken) implements TermOrigin {
    @Override
    public Span span() {
      return call.whole().span();
    }
  }

  /** A pattern must fit the value that it matches. */
  record OfPattern(Pattern pattern, Expectation why) implements TermOrigin {
    @Override
    public Span span() {
      return pattern.span();
    }
  }

  /** Equations with {@code written} parameters need a function type with as many. */
  record Parameters(String subject, int written, Type whole, Span span, Expectation why)
      implements TermOrigin {}

  /** The constraints in the type of a name that is used, perhaps as the function of a call. */
  record Use(String name, Span span, @Nullable Call call) implements TermOrigin {
    public Use(String name, Span span) {
      this(name, span, null);
    }
  }

  /** The class that an overloaded literal needs. */
  record OfLiteral(Constant constant, Span span, Expectation why) implements TermOrigin {}

  /** A do block with more than one statement must be an action; the span is the first's. */
  record Block(Expression.Do block, Span span, Expectation why) implements TermOrigin {}

  /** A pattern that can fail in a do block needs {@code MonadFail}. */
  record FailingPattern(Span span) implements TermOrigin {}

  /** A superclass of an instance's class. */
  record Superclass(Type instance, Span span) implements TermOrigin {}

  /** The value that a pattern matches must have the type that the pattern is annotated with. */
  record PatternSignature(Pattern.Annotated pattern, Expectation why) implements TermOrigin {
    @Override
    public Span span() {
      return pattern.span();
    }
  }

  /** A method's signature in an instance must be as general as the class asks. */
  record InstanceSignature(String method, Span span) implements TermOrigin {}

  /** The program's entry point must be an action. */
  record Main(Span span) implements TermOrigin {}
}
