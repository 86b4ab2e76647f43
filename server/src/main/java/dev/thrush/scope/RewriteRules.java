package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.VariableBinder;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.List;

/**
 * Resolves the rules of a RULES pragma and checks their form (GHC user's guide, "Rewrite rules").
 */
final class RewriteRules {
  private final Renamer renamer;

  RewriteRules(Renamer renamer) {
    this.renamer = renamer;
  }

  void resolve(Declaration.Rule rule) {
    List<VariableBinder> typeBinders = rule.typeBinders();
    if (typeBinders != null) {
      renamer.types.bindExplicit(typeBinders, Local.Origin.OTHER);
    }
    List<Local> variables = new ArrayList<>();
    int mark = renamer.locals.mark();
    for (Pattern binder : rule.binders()) {
      Pattern inner = binder instanceof Pattern.Parenthesized outer ? outer.inner() : binder;
      if (inner instanceof Pattern.Annotated annotated) {
        if (typeBinders == null) {
          renamer.types.patternSignature(annotated.type());
        } else {
          renamer.types.type(annotated.type());
        }
      }
      for (Identifier name : Binders.of(binder)) {
        variables.add(renamer.binders.spelt(name, Namespace.VARIABLE, Local.Origin.OTHER));
        renamer.binders.bind(variables.getLast(), mark);
      }
    }
    renamer.expressions.resolve(rule.left());
    checkHead(rule.left());
    for (Local variable : variables) {
      if (!variable.used) {
        String message =
            "the rule's variable "
                + Words.code(variable.binder)
                + " does not occur on its left side";
        renamer.report(
            Diagnostic.of(ScopeCode.RULE_VARIABLE_UNUSED, variable.binder.span(), message)
                .withRelated(rule.left().span(), "the left side"));
      }
    }
    renamer.expressions.resolve(rule.right());
    renamer.locals.release(0);
  }

  private void checkHead(Expression left) {
    Expression head = headOf(left);
    Identifier written = Fixities.identifierOf(head);
    Name name = written == null ? null : renamer.facts.names.get(written);
    if (written == null ? !(head instanceof Expression.Invalid) : name != null && name.isLocal()) {
      String message = "the left side of a rule must apply a function that the rule does not bind";
      renamer.report(ScopeCode.RULE_LEFT_SIDE, left.span(), message);
    }
  }

  private Expression headOf(Expression expression) {
    if (expression instanceof Expression.Operators
        && renamer.facts.associated.get(expression) instanceof Expression tree) {
      return headOf(tree);
    }
    if (expression instanceof Expression.Binary binary) {
      return binary.operator();
    }
    if (expression instanceof Expression.TypeApplication application) {
      return headOf(application.function());
    }
    return expression instanceof Expression.Application application
        ? headOf(application.function())
        : expression;
  }
}
