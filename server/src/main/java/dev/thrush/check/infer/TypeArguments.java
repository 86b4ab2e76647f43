package dev.thrush.check.infer;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.TypeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Binder;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types that are given to a function, with {@code @} or as required arguments. */
final class TypeArguments {
  private TypeArguments() {}

  /** The type from its next specified variable on, with all before that instantiated. */
  static Type.@Nullable Forall nextSpecified(Session session, Type type, Origin use) {
    Type current = type;
    while (Types.quantifierOf(current) instanceof Type.Forall forall) {
      if (forall.binders().isEmpty()) {
        forall.context().forEach(predicate -> session.require(predicate, use));
        current = forall.body();
        continue;
      }
      Binder first = forall.binders().getFirst();
      if (first.visibility() == Binder.Visibility.SPECIFIED) {
        return forall;
      }
      current =
          Types.instantiateFirst(
              forall, session.newMeta(first.variable().text(), first.variable().kind()));
    }
    return null;
  }

  static Type apply(Session session, Type function, TypeSyntax argument, Call call, Origin use) {
    Type.Forall forall = nextSpecified(session, function, use);
    if (forall != null) {
      return applyTo(session, forall, argument);
    }
    boolean unresolved =
        call.function() instanceof Expression.Variable variable
            && session.resolution().nameOf(variable.name()) == null;
    if (!unresolved
        && !TypeWalk.mentionsUnknown(function)
        && !(call.type() instanceof MetaVariable
            && call.function() instanceof Expression.Constructor)) {
      session.report(
          Diagnostic.of(
                  TypeCode.TYPE_ARGUMENT,
                  call.whole().span(),
                  TermMessages.nameOf(call.function())
                      + " takes no type argument here: its type is `"
                      + TypePrinter.show(function)
                      + "`")
              .withNote("only the variables of a written signature can be given with `@`"));
    }
    return Type.UNKNOWN;
  }

  static Type applyRequired(Session session, Type.Forall forall, Expression argument) {
    TypeSyntax type = asType(session, argument);
    if (type == null) {
      session.report(TypeCode.TYPE_ARGUMENT, argument.span(), "this argument must be a type");
      return Types.instantiateFirst(forall, Type.UNKNOWN);
    }
    return applyTo(session, forall, type);
  }

  private static Type applyTo(Session session, Type.Forall forall, TypeSyntax argument) {
    Type kind = forall.binders().getFirst().variable().kind();
    return Types.instantiateFirst(forall, WrittenTypes.argument(session, argument, kind));
  }

  /** The type that an expression spells (GHC proposal 281, "T2T"). */
  private static @Nullable TypeSyntax asType(Session session, Expression expression) {
    Span span = expression.span();
    if (expression instanceof Expression.EmbeddedType embedded) {
      return embedded.type();
    }
    if (expression instanceof Expression.Variable variable) {
      return new TypeSyntax.Variable(variable.name(), span);
    }
    if (expression instanceof Expression.Constructor constructor) {
      return new TypeSyntax.Constructor(constructor.name(), false, span);
    }
    if (expression instanceof Expression.Literal literal) {
      return new TypeSyntax.Literal(literal.constant(), span);
    }
    if (expression instanceof Expression.Hole) {
      return new TypeSyntax.Wildcard(span);
    }
    if (expression instanceof Expression.Parenthesized parenthesized) {
      return asType(session, parenthesized.inner());
    }
    if (expression instanceof Expression.Operators chain) {
      return asType(session, session.resolution().associated(chain));
    }
    if (expression instanceof Expression.Binary binary) {
      var partial = new Expression.Application(binary.operator(), binary.left(), span);
      return asType(session, new Expression.Application(partial, binary.right(), span));
    }
    if (expression instanceof Expression.Application application) {
      List<TypeSyntax> parts =
          asTypes(session, List.of(application.function(), application.argument()));
      return parts == null
          ? null
          : new TypeSyntax.Application(parts.getFirst(), parts.getLast(), span);
    }
    if (expression instanceof Expression.ListOf list) {
      List<TypeSyntax> parts = asTypes(session, list.elements());
      return parts == null ? null : new TypeSyntax.PromotedList(parts, span);
    }
    List<TypeSyntax> parts =
        expression instanceof Expression.Tuple tuple ? asTypes(session, tuple.elements()) : null;
    return parts == null ? null : new TypeSyntax.PromotedTuple(parts, span);
  }

  private static @Nullable List<TypeSyntax> asTypes(Session session, List<Expression> expressions) {
    List<TypeSyntax> types = new ArrayList<>();
    for (Expression expression : expressions) {
      TypeSyntax type = asType(session, expression);
      if (type == null) {
        return null;
      }
      types.add(type);
    }
    return types;
  }
}
