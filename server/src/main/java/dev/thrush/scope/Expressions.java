package dev.thrush.scope;

import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Namespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the names in expressions and arrow commands. */
final class Expressions {
  private static final int NO_PROC = -1;

  private final Renamer renamer;

  /** Where the variables of the innermost {@code proc} start among the locals. */
  private int procMark = NO_PROC;

  Expressions(Renamer renamer) {
    this.renamer = renamer;
  }

  void resolve(@Nullable Expression expression) {
    if (expression == null) {
      return;
    }
    renamer.probeAt(expression);
    // The two commonest forms skip the switch, which is slow until it has been compiled.
    if (expression instanceof Expression.Variable variable) {
      renamer.lookup.variable(variable.name());
    } else if (expression instanceof Expression.Application application) {
      resolve(application.function());
      resolve(application.argument());
    } else {
      resolveAny(expression);
    }
  }

  void resolveAll(List<Expression> expressions) {
    for (int index = 0; index < expressions.size(); index++) {
      resolve(expressions.get(index));
    }
  }

  /** Resolves the readable parts of broken code, which may have used any variable. */
  void resolveBroken(List<Expression> parts) {
    renamer.silently(() -> resolveAll(parts));
    renamer.locals.useAll();
  }

  private void resolveAny(Expression expression) {
    switch (expression) {
      case Expression.Operators operators -> {
        resolveAll(operators.chain().operands());
        resolveAll(operators.chain().operators());
        renamer.fixities.associate(operators);
      }
      case Expression.Constructor constructor -> constructor(constructor.name());
      case Expression.Parenthesized parenthesized -> resolve(parenthesized.inner());
      case Expression.Literal literal -> renamer.rebinding.literal(literal, literal.constant());
      case Expression.Variable variable -> resolve(variable);
      case Expression.Application application -> resolve(application);
      case Expression.Tuple tuple -> {
        renamer.checkTupleSize(tuple, tuple.elements().size());
        resolveAll(tuple.elements());
      }
      case Expression.ListOf list -> rebound(list, Rebinding.LIST, list.elements());
      case Expression.Lambda lambda -> lambda(lambda);
      case Expression.Do block -> renamer.statements.block(block);
      case Expression.Case choice -> {
        resolve(choice.scrutinee());
        renamer.equations.alternatives(choice.alternatives());
      }
      case Expression.If choice ->
          rebound(
              choice,
              Rebinding.IF,
              List.of(choice.condition(), choice.whenTrue(), choice.whenFalse()));
      case Expression.Let let -> {
        int mark = renamer.locals.mark();
        renamer.bindings.resolve(let.bindings());
        renamer.probeBetween(let.bindings(), let.span().end());
        resolve(let.body());
        renamer.locals.release(mark);
      }
      case Expression.LeftSection section ->
          section(section, section.operator(), section.operand(), Declaration.Side.LEFT);
      case Expression.RightSection section ->
          section(section, section.operator(), section.operand(), Declaration.Side.RIGHT);
      case Expression.LambdaCase choice -> renamer.equations.alternatives(choice.alternatives());
      case Expression.MultiWayIf choice -> renamer.equations.bodies(choice.branches());
      case Expression.Comprehension list -> renamer.statements.comprehension(list);
      case Expression.RecordConstruction record -> renamer.records.construction(record);
      case Expression.RecordUpdate update -> renamer.records.update(update);
      case Expression.Annotated annotated -> annotated(annotated);
      case Expression.TypeApplication application -> {
        resolve(application.function());
        renamer.types.type(application.argument());
      }
      case Expression.Sequence sequence -> {
        rebound(sequence, Rebinding.SEQUENCE, List.of(sequence.from()));
        resolve(sequence.then());
        resolve(sequence.to());
      }
      case Expression.Negation negation ->
          rebound(negation, Rebinding.NEGATION, List.of(negation.operand()));
      case Expression.Binary binary ->
          resolveAll(List.of(binary.left(), binary.operator(), binary.right()));
      case Expression.UnboxedSum sum -> resolve(sum.value());
      case Expression.FieldAccess access -> {
        rebound(access, Rebinding.FIELD, List.of(access.record()));
        renamer.records.selected(access.field());
      }
      case Expression.Projection projection -> {
        renamer.rebinding.standard(projection, Rebinding.FIELD);
        projection.fields().forEach(renamer.records::selected);
      }
      case Expression.Label label -> renamer.rebinding.standard(label, Rebinding.LABEL);
      case Expression.EmbeddedType embedded -> renamer.types.type(embedded.type());
      case Expression.Static pointer -> resolve(pointer.body());
      case Expression.Proc proc -> proc(proc);
      case Expression.ArrowApplication command -> arrowApplication(command);
      case Expression.ArrowForm form -> {
        outsideProc(form.operator());
        resolveAll(form.commands());
      }
      case Expression.Spliced spliced -> renamer.quotations.splice(spliced.splice());
      case Expression.Quotation quotation -> renamer.quotations.quotation(quotation);
      case Expression.NameQuotation quotation -> renamer.quotations.name(quotation);
      case Expression.Invalid invalid -> resolveBroken(invalid.parts());
      case Expression.Hole hole -> {}
      case Expression.Missing missing -> {}
      case Expression.ImplicitParameter parameter -> {}
    }
  }

  private void rebound(Expression node, List<String> standardNames, List<Expression> parts) {
    renamer.rebinding.standard(node, standardNames);
    resolveAll(parts);
  }

  private void constructor(Identifier name) {
    boolean typeArgument =
        renamer.has(Extension.REQUIRED_TYPE_ARGUMENTS)
            && renamer.lookup.visible(name, Namespace.CONSTRUCTOR).isEmpty()
            && !renamer.lookup.visible(name, Namespace.TYPE).isEmpty();
    renamer.lookup.resolve(
        name, typeArgument ? UnresolvedNames.Place.TYPE : UnresolvedNames.Place.CONSTRUCTOR);
  }

  private void lambda(Expression.Lambda lambda) {
    int mark = renamer.locals.mark();
    renamer.patterns.match(lambda.parameters());
    resolve(lambda.body());
    renamer.locals.release(mark);
  }

  private void section(
      Expression section, Expression operator, Expression operand, Declaration.Side side) {
    resolve(operator);
    resolve(operand);
    renamer.fixities.checkSection(section.span(), operator, operand, side);
  }

  private void annotated(Expression.Annotated annotated) {
    renamer.types.signature(annotated.type());
    int mark = renamer.locals.mark();
    renamer.types.bindScoped(FreeTypeVariables.scoped(annotated.type(), renamer.language));
    resolve(annotated.expression());
    renamer.locals.release(mark);
  }

  private void proc(Expression.Proc proc) {
    int outer = procMark;
    renamer.rebinding.standard(proc, Rebinding.ARROW);
    procMark = renamer.locals.mark();
    renamer.patterns.match(List.of(proc.parameter()));
    resolve(proc.command());
    renamer.locals.release(procMark);
    procMark = outer;
  }

  private void arrowApplication(Expression.ArrowApplication command) {
    if (command.higherOrder()) {
      resolve(command.arrow());
    } else {
      outsideProc(command.arrow());
    }
    resolve(command.input());
  }

  /** The arrow of {@code -<} does not see the variables of its {@code proc}. */
  private void outsideProc(Expression arrow) {
    if (procMark == NO_PROC) {
      resolve(arrow);
    } else {
      renamer.locals.hiding(procMark, () -> resolve(arrow));
    }
  }
}
