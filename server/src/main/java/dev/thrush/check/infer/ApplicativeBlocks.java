package dev.thrush.check.infer;

import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Name;
import java.util.List;

/** Which do blocks need no monad under ApplicativeDo ("Applicative do-notation" in the guide). */
final class ApplicativeBlocks {
  private ApplicativeBlocks() {}

  /** Whether no statement uses another's result, and the last is {@code return} or {@code pure}. */
  static boolean isApplicative(Inference inference, Expression.Do block) {
    List<Statement> statements = block.statements();
    if (statements.isEmpty()
        || !(statements.getLast() instanceof Statement.Plain last)
        || Spine.of(last.expression(), inference).terms().size() != 1
        || !(Spine.of(last.expression(), inference).head() instanceof Expression.Variable head)
        || !(head.name().text().equals("return") || head.name().text().equals("pure"))) {
      return false;
    }
    boolean closing = false;
    for (Statement statement : statements.subList(0, statements.size() - 1)) {
      Span earlier =
          new Span(block.span().anchor(), block.span().start(), statement.span().start());
      if (statement instanceof Statement.Let) {
        closing = true;
      } else if (closing || uses(inference, statement, earlier)) {
        return false;
      }
    }
    return true;
  }

  private static boolean uses(Inference inference, Node node, Span binders) {
    if (node instanceof Expression.Variable variable) {
      return inference.resolution.nameOf(variable.name()) instanceof Name name
          && name.binder() instanceof Span binder
          && binders.contains(binder);
    }
    return Children.of(node).stream().anyMatch(child -> uses(inference, child, binders));
  }
}
