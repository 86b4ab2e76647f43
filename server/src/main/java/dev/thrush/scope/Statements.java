package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Namespace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Resolves do blocks, comprehensions and guards. The caller ends the scope of what they bind. */
final class Statements {
  private final Renamer renamer;

  Statements(Renamer renamer) {
    this.renamer = renamer;
  }

  void block(Expression.Do block) {
    int mark = renamer.locals.mark();
    List<Statement> statements = block.statements();
    renamer.rebinding.block(block);
    if (block.recursive() && !statements.isEmpty()) {
      recursive(statements.subList(0, statements.size() - 1));
      resolve(statements.getLast(), mark);
    } else {
      for (int index = 0; index < statements.size(); index++) {
        resolve(statements.get(index), mark);
        int next =
            index + 1 < statements.size()
                ? statements.get(index + 1).span().start()
                : block.span().end();
        renamer.probeBetween(statements.get(index), next);
      }
    }
    renamer.locals.release(mark);
  }

  void comprehension(Expression.Comprehension list) {
    int mark = renamer.locals.mark();
    if (renamer.has(Extension.MONAD_COMPREHENSIONS)) {
      renamer.rebinding.standard(list, Rebinding.COMPREHENSION);
    }
    resolveAll(list.statements());
    renamer.expressions.resolve(list.result());
    renamer.locals.release(mark);
  }

  void resolveAll(List<Statement> statements) {
    int mark = renamer.locals.mark();
    for (int index = 0; index < statements.size(); index++) {
      resolve(statements.get(index), mark);
    }
  }

  /** The mark is where the variables of the statements before this one start. */
  private void resolve(Statement statement, int mark) {
    switch (statement) {
      case Statement.Plain plain -> renamer.expressions.resolve(plain.expression());
      case Statement.Bind bind -> {
        renamer.expressions.resolve(bind.source());
        renamer.patterns.match(List.of(bind.pattern()));
      }
      case Statement.Let let -> renamer.bindings.resolve(let.bindings());
      case Statement.Recursive block -> recursive(block.statements());
      case Statement.Parallel parallel -> parallel(parallel);
      case Statement.Transform transform -> {
        renamer.locals.hiding(mark, () -> renamer.expressions.resolve(transform.using()));
        renamer.expressions.resolve(transform.key());
      }
    }
  }

  /** In {@code rec} and {@code mdo}, every statement sees the variables of all the others. */
  private void recursive(List<Statement> statements) {
    List<Statement> flat = new ArrayList<>();
    flatten(statements, flat);
    int mark = renamer.locals.mark();
    List<Local> variables = new ArrayList<>();
    Deque<LocalGroup> groups = new ArrayDeque<>();
    for (Statement statement : flat) {
      if (statement instanceof Statement.Bind bind) {
        List<Local> bound = renamer.patterns.detached(bind.pattern());
        // As in GHC, the type variables of a recursive statement's pattern scope no further.
        bound.removeIf(variable -> variable.name.namespace() == Namespace.TYPE_VARIABLE);
        variables.addAll(bound);
      } else if (statement instanceof Statement.Let let) {
        rejectImplicit(let.bindings(), "a recursive block");
        groups.add(renamer.bindings.declare(let.bindings()));
        variables.addAll(groups.getLast().variables());
      }
    }
    for (Local variable : variables) {
      renamer.binders.bind(variable, mark);
    }
    for (Statement statement : flat) {
      if (statement instanceof Statement.Bind bind) {
        renamer.expressions.resolve(bind.source());
      } else if (statement instanceof Statement.Let let) {
        renamer.bindings.define(let.bindings(), groups.remove());
      } else {
        resolve(statement, mark);
      }
    }
  }

  private static void flatten(List<Statement> statements, List<Statement> flat) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Recursive block) {
        flatten(block.statements(), flat);
      } else {
        flat.add(statement);
      }
    }
  }

  /** No branch sees another's variables, and the result sees them all. */
  private void parallel(Statement.Parallel parallel) {
    int mark = renamer.locals.mark();
    List<List<Local>> branches = new ArrayList<>();
    for (List<Statement> branch : parallel.branches()) {
      for (Statement statement : branch) {
        if (statement instanceof Statement.Let let) {
          rejectImplicit(let.bindings(), "a parallel comprehension");
        }
      }
      resolveAll(branch);
      branches.add(renamer.locals.detach(mark));
    }
    for (List<Local> branch : branches) {
      int start = renamer.locals.mark();
      for (Local variable : branch) {
        Local rival = renamer.binders.rivalOf(variable, mark);
        if (rival != null && rival.position < start) {
          String message =
              Words.code(variable.binder) + " is bound in two branches of this comprehension";
          renamer.binders.reject(
              rival,
              variable,
              Diagnostic.of(ScopeCode.PARALLEL_DUPLICATE, variable.binder.span(), message)
                  .withRelated(rival.binder.span(), "first bound here"));
        }
        renamer.locals.push(variable);
      }
    }
  }

  private void rejectImplicit(Bindings bindings, String place) {
    for (Declaration declaration : bindings.declarations()) {
      if (declaration instanceof Declaration.ImplicitBinding) {
        String message = "an implicit parameter cannot be bound in " + place;
        renamer.report(ScopeCode.MISPLACED_IMPLICIT_BINDING, declaration.span(), message);
      }
    }
  }
}
