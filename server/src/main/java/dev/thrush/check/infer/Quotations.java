package dev.thrush.check.infer;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.Splice;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Template Haskell's quotations and splices. A splice is never run, so it may have any type. */
final class Quotations {
  private final Inference inference;
  private final Session session;

  Quotations(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  void checkSplice(Expression.Spliced spliced, Expected expected) {
    Splice splice = spliced.splice();
    if (splice.form() == Splice.Form.TYPED) {
      Type monad = Standard.newMonad(session);
      session.doubt(monad);
      inference.expressions.check(splice.body(), code(monad, expected.type()), Expectation.NONE);
      return;
    }
    checkBody(splice, "Exp");
    inference.doubtAllVariables();
    inference.expressions.meet(spliced, Type.UNKNOWN, expected);
  }

  /** Checks the code that a splice would run, which must give this sort of syntax. */
  void checkBody(Splice splice, String sort) {
    Type type =
        splice.form() == Splice.Form.QUASI_QUOTE
            ? Type.UNKNOWN
            : Types.apply(Standard.quoted(session, "Q"), syntax(sort));
    inference.expressions.check(splice.body(), type, Expectation.NONE);
  }

  void check(Expression.Quotation quotation, Expected expected) {
    Type monad = Standard.newMonad(session);
    session.require(
        Types.apply(Standard.quoted(session, "Quote"), monad),
        Origin.of(quotation.span(), "this quotation"));
    if (quotation.typed() && quotation.body() instanceof Expression body) {
      Type type = session.newOpen();
      inference.expressions.meet(quotation, code(monad, type), expected);
      inference.expressions.check(body, type, Expectation.NONE);
      return;
    }
    inference.expressions.meet(
        quotation, Types.apply(monad, syntax(sortOf(quotation.body()))), expected);
    checkNested(quotation.body(), quotation.span(), monad);
  }

  /** Quoted code is checked where it is spliced; only the splices inside it are checked here. */
  private void checkNested(Node node, Span quotation, Type monad) {
    Splice splice = spliceOf(node);
    if (splice != null) {
      if (splice.form() == Splice.Form.UNTYPED) {
        inference.expressions.check(
            splice.body(), Types.apply(monad, syntax(sortOf(node))), Expectation.NONE);
      }
      return;
    }
    if (node instanceof Expression.Variable variable
        && inference.resolution.nameOf(variable.name()) instanceof Name name
        && name.binder() instanceof Span binder
        && !quotation.contains(binder)) {
      Origin origin = Origin.of(node.span(), "quoting `" + name.text() + "`");
      Type type = Subsumption.instantiate(session, inference.typeOf(name), origin);
      Type representation =
          requireNonNullElse(Kinds.representationOf(Kinds.closedKindOf(type)), Builtins.LIFTED_REP);
      session.require(
          Types.apply(Standard.quoted(session, "Lift"), List.of(representation, type)), origin);
    }
    Children.of(node).forEach(child -> checkNested(child, quotation, monad));
  }

  private static @Nullable Splice spliceOf(Node node) {
    if (node instanceof Expression.Spliced spliced) {
      return spliced.splice();
    }
    if (node instanceof Pattern.Spliced spliced) {
      return spliced.splice();
    }
    if (node instanceof TypeSyntax.Spliced spliced) {
      return spliced.splice();
    }
    return node instanceof Declaration.Spliced spliced ? spliced.splice() : null;
  }

  private static String sortOf(Node node) {
    if (node instanceof Expression) {
      return "Exp";
    }
    return node instanceof Pattern ? "Pat" : node instanceof TypeSyntax ? "Type" : "Dec";
  }

  private Type syntax(String sort) {
    Type type = Standard.quoted(session, sort);
    return sort.equals("Dec") ? Builtins.listOf(type) : type;
  }

  /** {@code Code m a}, whatever invisible arguments this version of the library gives it. */
  private Type code(Type monad, Type content) {
    Type type = Standard.quoted(session, "Code");
    Origin origin = Origin.of(new Span(Anchor.FILE, 0, 0), "typed code");
    for (Type argument : List.of(monad, content)) {
      while (Types.quantifierOf(Kinds.kindOf(type)) instanceof Type.Forall forall) {
        type =
            Types.apply(type, session.newMeta("r", forall.binders().getFirst().variable().kind()));
      }
      if (Types.expand(Kinds.kindOf(type)) instanceof Type.Arrow kind
          && Kinds.kindOf(argument) != Builtins.OPEN) {
        session.tryUnify(Kinds.kindOf(argument), kind.parameter(), origin);
      }
      type = Types.apply(type, argument);
    }
    return type;
  }
}
