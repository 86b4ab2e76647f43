package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.Splice;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.List;

/** Resolves Template Haskell's quotations and splices, and keeps track of their levels. */
final class Quotations {
  private final Renamer renamer;

  /** Quotations raise the level by one, and splices lower it. */
  private int level;

  private boolean untyped;

  Quotations(Renamer renamer) {
    this.renamer = renamer;
  }

  int level() {
    return level;
  }

  /** An untyped quotation may mention a term that is bound only where it is spliced. */
  boolean allowsUnboundTerms() {
    return untyped;
  }

  /** Code that runs while its module is compiled cannot use what that module defines. */
  void checkLevel(Identifier use, int bindingLevel) {
    if (level >= bindingLevel) {
      return;
    }
    if (bindingLevel == 0) {
      String message =
          Words.code(use)
              + " is defined in this module, so a splice, quasi-quote or annotation here cannot run"
              + " it";
      renamer.report(
          Diagnostic.of(ScopeCode.STAGE_RESTRICTION, use.span(), message)
              .withNote("move it to another module and import it"));
    } else {
      String message =
          Words.code(use) + " is bound inside the quotation, so a splice there cannot run it";
      renamer.report(ScopeCode.BADLY_STAGED, use.span(), message);
    }
  }

  void splice(Splice splice) {
    if (level > 0
        && splice.form() != Splice.Form.QUASI_QUOTE
        && untyped == (splice.form() == Splice.Form.TYPED)) {
      String message =
          untyped
              ? "a splice in `[| |]` is written with one `$`"
              : "a splice in `[|| ||]` is written with `$$`";
      renamer.report(ScopeCode.MISMATCHED_SPLICE, splice.span(), message);
    }
    if (level == 0) {
      renamer.facts.splices.add(splice);
      // The code that the splice makes may mention any variable in scope.
      renamer.locals.useAll();
    }
    runAtCompileTime(splice.body());
  }

  void runAtCompileTime(Expression code) {
    boolean outer = untyped;
    untyped = false;
    level--;
    renamer.expressions.resolve(code);
    level++;
    untyped = outer;
  }

  void quotation(Expression.Quotation quotation) {
    boolean outer = untyped;
    untyped = !quotation.typed();
    level++;
    int mark = renamer.locals.mark();
    Node body = quotation.body();
    if (body instanceof Expression expression) {
      renamer.expressions.resolve(expression);
    } else if (body instanceof TypeSyntax type) {
      renamer.types.type(type);
    } else if (body instanceof Pattern pattern) {
      renamer.patterns.resolve(List.of(pattern), Patterns.Use.DEFINITION);
    } else {
      renamer.silently(() -> quotedDeclarations(body));
    }
    renamer.locals.release(mark);
    level--;
    untyped = outer;
  }

  /** A quoted name is not run, so a top-level one may be quoted at any level. */
  void name(Expression.NameQuotation quotation) {
    Identifier name = quotation.name();
    if (quotation.ofType()) {
      boolean variable = !Words.isConstructorLike(name.text()) && !Words.isSymbolic(name.text());
      renamer.types.type(
          variable
              ? new TypeSyntax.Variable(name, name.span())
              : new TypeSyntax.Constructor(name, false, name.span()));
      return;
    }
    Local local = name.isQualified() ? null : renamer.locals.term(name.text());
    if (local != null) {
      renamer.facts.names.put(name, renamer.lookup.use(local));
      if (local.level != level + 1) {
        String message =
            "the local variable "
                + Words.code(name)
                + " can be quoted by name only inside a splice in its scope";
        renamer.report(ScopeCode.BADLY_STAGED, quotation.span(), message);
      }
    } else {
      renamer.lookup.resolve(
          name, UnresolvedNames.Place.exportOf(Words.termNamespace(name.text())));
    }
  }

  /**
   * Quoted declarations are checked where they are spliced. Here they only count as uses, and their
   * own splices are resolved.
   */
  private void quotedDeclarations(Node node) {
    if (node instanceof Expression expression) {
      renamer.expressions.resolve(expression);
    } else if (node instanceof TypeSyntax type) {
      renamer.types.type(type);
    } else if (node instanceof Match equation) {
      renamer.equations.alternatives(List.of(equation));
    } else if (node instanceof Splice splice) {
      splice(splice);
    } else if (node instanceof Pattern pattern) {
      renamer.patterns.resolve(List.of(pattern), Patterns.Use.DEFINITION);
    } else {
      Children.of(node).forEach(this::quotedDeclarations);
    }
  }
}
