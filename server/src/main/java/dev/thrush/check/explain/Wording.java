package dev.thrush.check.explain;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.types.Rigidity;
import dev.thrush.types.TypePrinter;
import java.util.List;

/** Phrases for the things that a message about types speaks of. */
final class Wording {
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth");

  private Wording() {}

  /** The reason why an origin's place expects its type. */
  static Expectation whyOf(Origin origin) {
    if (!(origin instanceof TermOrigin term)) {
      return Expectation.NONE;
    }
    return switch (term) {
      case TermOrigin.OfExpression expression -> expression.why();
      case TermOrigin.OfCall call -> call.why();
      case TermOrigin.OfPattern pattern -> pattern.why();
      case TermOrigin.PatternSignature signature -> signature.why();
      case TermOrigin.Parameters parameters -> parameters.why();
      case TermOrigin.OfLiteral literal -> literal.why();
      case TermOrigin.Block block -> block.why();
      case TermOrigin.ExtraArgument extra -> Expectation.NONE;
      case TermOrigin.Use use -> Expectation.NONE;
      case TermOrigin.FailingPattern pattern -> Expectation.NONE;
      case TermOrigin.Superclass superclass -> Expectation.NONE;
      case TermOrigin.InstanceSignature signature -> new Expectation.Method(signature.method());
      case TermOrigin.Main main -> Expectation.NONE;
    };
  }

  /** What stands at an origin, as the subject of a sentence. */
  static String subject(Origin origin) {
    if (!(origin instanceof TermOrigin term)) {
      return origin instanceof Origin.Described described ? described.phrase() : "this";
    }
    return switch (term) {
      case TermOrigin.OfExpression expression -> subject(expression.expression());
      case TermOrigin.OfCall call -> subject(call.call());
      case TermOrigin.ExtraArgument extra -> TermMessages.nameOf(extra.call().function());
      case TermOrigin.OfPattern pattern -> "this pattern";
      case TermOrigin.PatternSignature signature -> "the value matched here";
      case TermOrigin.Parameters parameters -> parameters.subject();
      case TermOrigin.Use use -> "`" + use.name() + "`";
      case TermOrigin.OfLiteral literal -> subject(literal.constant());
      case TermOrigin.Block block -> "this `do` block";
      case TermOrigin.FailingPattern pattern -> "this pattern, which may not match,";
      case TermOrigin.Superclass superclass -> "this instance";
      case TermOrigin.InstanceSignature signature ->
          "this signature of `" + signature.method() + "`";
      case TermOrigin.Main main -> "`main`";
    };
  }

  /** Who asks for a type, as the end of a sentence. */
  static String demand(Expectation why, String type) {
    return switch (why) {
      case Expectation.Signature signature ->
          "the signature of `" + signature.name() + "` calls for " + type;
      case Expectation.Method method ->
          "the class's type for `" + method.name() + "` calls for " + type;
      case Expectation.Annotation annotation -> "its annotation says " + type;
      case Expectation.Argument argument -> position(argument) + " must be " + type;
      case Expectation.Sibling sibling -> sibling.phrase() + " has type " + type;
      case Expectation.Condition condition -> "a condition must be " + type;
      case Expectation.Action action -> "this statement of the `do` block must be " + type;
      case Expectation.Generator generator -> "a generator must draw from a list, " + type;
      case Expectation.Field field -> "the field `" + field.name() + "` has type " + type;
      case Expectation.Updated updated -> "the field `" + updated.field() + "` belongs to " + type;
      case Expectation.Scrutinee scrutinee -> "the value that it matches has type " + type;
      case Expectation.Matched matched -> "the pattern that it is bound to has type " + type;
      case Expectation.Component component ->
          "the "
              + ordinal(component.index())
              + " field of `"
              + component.constructor()
              + "` has type "
              + type;
      case Expectation.Uses uses -> "the rest of `" + uses.name() + "` calls for " + type;
      case Expectation.Part part -> type + " is needed here";
      case Expectation.None none -> type + " is needed here";
    };
  }

  /** Adds the place that an expectation comes from. */
  static Diagnostic withSource(Diagnostic diagnostic, Expectation why) {
    return switch (why) {
      case Expectation.Signature signature ->
          diagnostic.withRelated(signature.span(), "the signature of `" + signature.name() + "`");
      case Expectation.Annotation annotation ->
          diagnostic.withRelated(annotation.span(), "the annotation");
      case Expectation.Argument argument -> withFunction(diagnostic, argument.call());
      case Expectation.Sibling sibling -> diagnostic.withRelated(sibling.span(), sibling.phrase());
      case Expectation.Scrutinee scrutinee ->
          diagnostic.withRelated(scrutinee.span(), "the value that is matched");
      case Expectation.Matched matched -> diagnostic.withRelated(matched.span(), "the pattern");
      case Expectation.Part part -> withSource(diagnostic, part.whole());
      case Expectation.Component component -> withSource(diagnostic, component.whole());
      case Expectation.Method method -> diagnostic;
      case Expectation.Condition condition -> diagnostic;
      case Expectation.Action action -> diagnostic;
      case Expectation.Generator generator -> diagnostic;
      case Expectation.Field field -> diagnostic;
      case Expectation.Updated updated -> diagnostic;
      case Expectation.Uses uses -> diagnostic;
      case Expectation.None none -> diagnostic;
    };
  }

  static Diagnostic withFunction(Diagnostic diagnostic, Call call) {
    return diagnostic.withRelated(
        call.function().span(),
        TermMessages.nameOf(call.function()) + " has type `" + TypePrinter.show(call.type()) + "`");
  }

  static String ordinal(int index) {
    return index < ORDINALS.size() ? ORDINALS.get(index) : "number " + (index + 1);
  }

  /** Where a rigid variable comes from, as the subject of a sentence. */
  static String binder(Rigidity rigidity) {
    return switch (rigidity.sort()) {
      case SIGNATURE -> "the signature of `" + rigidity.subject() + "`";
      case METHOD -> "the class's type for `" + rigidity.subject() + "`";
      case ANNOTATION -> "the annotation";
      case EXPECTED -> "the polymorphic type expected here";
      case PATTERN -> "the match on `" + rigidity.subject() + "`";
      case INFERRED ->
          rigidity.subject().isEmpty()
              ? "the inferred type"
              : "the inferred type of `" + rigidity.subject() + "`";
      case INSTANCE -> "the instance";
      case DECLARATION -> rigidity.subject();
    };
  }

  static boolean isInfix(Call call) {
    return !call.arguments().isEmpty()
        && call.arguments().getFirst().span().start() < call.function().span().start();
  }

  private static String position(Expectation.Argument argument) {
    Call call = argument.call();
    String function = TermMessages.nameOf(call.function());
    if (isInfix(call) && argument.index() < 2) {
      return "the " + (argument.index() == 0 ? "left" : "right") + " side of " + function;
    }
    return "the "
        + (call.arguments().size() == 1 && TypeShapes.parameters(call.type()).size() <= 1
            ? ""
            : ordinal(argument.index()) + " ")
        + "argument of "
        + function;
  }

  private static String subject(Call call) {
    String name = TermMessages.plainName(call.function());
    if (name == null) {
      return "this expression";
    }
    return call.arguments().isEmpty()
        ? "`" + name + "`"
        : (isInfix(call) ? "this use of `" : "this call of `") + name + "`";
  }

  private static String subject(Constant constant) {
    return switch (constant.form()) {
      case INTEGER, FRACTION -> "the number `" + constant.value() + "`";
      case CHARACTER, STRING -> "this literal";
    };
  }

  private static String subject(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return subject(literal.constant());
    }
    if (expression instanceof Expression.ListOf
        || expression instanceof Expression.Sequence
        || expression instanceof Expression.Comprehension) {
      return "this list";
    }
    if (expression instanceof Expression.RecordConstruction
        || expression instanceof Expression.RecordUpdate) {
      return "this record";
    }
    return expression instanceof Expression.Tuple
        ? "this tuple"
        : expression instanceof Expression.Lambda ? "this lambda" : "this expression";
  }
}
