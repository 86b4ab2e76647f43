package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Literals, negation and labels, which stand for overloaded functions. */
final class Literals {
  private final Inference inference;
  private final Session session;

  Literals(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  void check(Expression.Literal literal, Expected expected) {
    check(literal, "", expected);
  }

  private void check(Expression.Literal literal, String sign, Expected expected) {
    Constant constant = literal.constant();
    Type fixed = fixedType(constant);
    if (fixed != null) {
      inference.expressions.meet(literal, fixed, expected);
    } else if (session.has(Extension.REBINDABLE_SYNTAX)) {
      inference.expressions.meet(literal, rebound(literal, constant), expected);
    } else {
      Type type = lifted(literal, expected);
      if (constant.form() == Constant.Form.INTEGER) {
        LiteralRanges.checkFits(session, sign + constant.value(), type, literal.span());
      }
      requireClass(
          constant, type, new TermOrigin.OfLiteral(constant, literal.span(), expected.why()));
    }
  }

  void checkPattern(Pattern pattern, Constant constant, Type type, Expectation why) {
    var mismatch = new TermOrigin.OfPattern(pattern, why);
    Type fixed = fixedType(constant);
    if (fixed != null) {
      session.unify(fixed, type, mismatch);
    } else if (session.has(Extension.REBINDABLE_SYNTAX)) {
      Type value = rebound(pattern, constant);
      if (constant.value().startsWith("-") && constant.form() != Constant.Form.STRING) {
        value =
            SyntaxCall.rebound(inference, pattern, "negate", 1, pattern.span())
                .apply(session, mismatch, value);
      }
      SyntaxCall.rebound(inference, pattern, "==", 2, pattern.span())
          .apply(session, mismatch, type, value);
    } else {
      makeLifted(type, mismatch);
      var origin = new TermOrigin.OfLiteral(constant, pattern.span(), why);
      if (!isPlainNumber(type)) {
        session.require(Standard.EQ.apply(type), origin);
      }
      requireClass(constant, type, origin);
    }
  }

  void checkNegation(Expression.Negation negation, Expected expected) {
    if (session.has(Extension.REBINDABLE_SYNTAX)) {
      SyntaxCall call = SyntaxCall.rebound(inference, negation, "negate", 1, negation.span());
      inference.expressions.meet(negation, call.result(), expected);
      inference.expressions.check(negation.operand(), call.parameter(0), Expectation.NONE);
      return;
    }
    Type type = lifted(negation, expected);
    session.require(Standard.NUM.apply(type), Origin.of(negation.span(), "the minus sign"));
    if (negation.operand() instanceof Expression.Literal literal
        && !literal.constant().value().startsWith("-")) {
      check(literal, "-", Expected.of(type, expected.why()));
      inference.table.note(literal, type);
    } else {
      inference.expressions.check(negation.operand(), type, expected.why());
    }
  }

  void checkLabel(Expression.Label label, Expected expected) {
    Type function =
        session.has(Extension.REBINDABLE_SYNTAX)
            ? SyntaxCall.typeOfRebound(inference, label, "fromLabel", label.span())
            : Standard.value(session, "fromLabel", "GHC.OverloadedLabels");
    var use = new TermOrigin.Use("#" + label.name(), label.span());
    Type type =
        Subsumption.instantiate(session, atLabel(session, function, label.name(), use), use);
    inference.expressions.meet(label, type, expected);
  }

  /** A function's type with its first specified variable made a type-level string. */
  static Type atLabel(Session session, Type function, String label, Origin origin) {
    Type.Forall forall = TypeArguments.nextSpecified(session, function, origin);
    if (forall == null) {
      return Type.UNKNOWN;
    }
    session.unify(Builtins.SYMBOL.type(), forall.binders().getFirst().variable().kind(), origin);
    return Types.instantiateFirst(forall, new Type.Literal(Type.Literal.Sort.SYMBOL, label));
  }

  private Type lifted(Expression expression, Expected expected) {
    Type type = expected.type();
    if (Kinds.kindOf(type) != Builtins.TYPE || Types.resolve(type) instanceof Type.Arrow) {
      makeLifted(type, new TermOrigin.OfExpression(expression, expected.why()));
    }
    return type;
  }

  private void makeLifted(Type type, Origin origin) {
    if (Types.resolve(type) instanceof MetaVariable meta && meta.kind() == Builtins.OPEN) {
      meta.narrowKind(Builtins.TYPE);
    } else if (Kinds.kindOf(type) != Builtins.TYPE) {
      session.unify(session.newType(), type, origin);
    }
  }

  private void requireClass(Constant constant, Type type, Origin origin) {
    if (isWhole(constant)) {
      if (!isPlainNumber(type)) {
        session.require(Standard.NUM.apply(type), origin);
      }
    } else if (constant.form() == Constant.Form.FRACTION) {
      session.require(Standard.FRACTIONAL.apply(type), origin);
    } else {
      session.require(Standard.IS_STRING.apply(type), origin);
    }
  }

  private boolean isWhole(Constant constant) {
    if (constant.form() != Constant.Form.FRACTION || !session.has(Extension.NUM_DECIMALS)) {
      return constant.form() == Constant.Form.INTEGER;
    }
    return constant.value().matches("-?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]{1,2})?")
        && new BigDecimal(constant.value()).stripTrailingZeros().scale() <= 0;
  }

  private static boolean isPlainNumber(Type type) {
    return Types.resolve(type) instanceof Type.Constructor constructor
        && (constructor.is(Builtins.INT)
            || constructor.is(Builtins.INTEGER)
            || constructor.is(Builtins.DOUBLE));
  }

  private @Nullable Type fixedType(Constant constant) {
    if (constant.primitive() != null) {
      return Standard.type(session, Builtins.PRIMITIVES.name(), constant.primitive());
    }
    return switch (constant.form()) {
      case CHARACTER -> Builtins.CHAR.type();
      case STRING -> session.has(Extension.OVERLOADED_STRINGS) ? null : Builtins.STRING;
      case INTEGER, FRACTION -> null;
    };
  }

  private Type rebound(Node node, Constant constant) {
    boolean text = constant.form() == Constant.Form.STRING;
    String name = isWhole(constant) ? "fromInteger" : text ? "fromString" : "fromRational";
    Type plain =
        isWhole(constant) ? Builtins.INTEGER.type() : text ? Builtins.STRING : Standard.RATIONAL;
    return SyntaxCall.rebound(inference, node, name, 1, node.span())
        .apply(session, new TermOrigin.Use(name, node.span()), plain);
  }
}
