package dev.thrush.check.coverage;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.TypeTable;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks every match in a declaration. What a row's patterns and guards teach is passed down to the
 * matches in its body, which is the paper's long-distance information.
 */
public final class Coverage {

  /** With more paths than this into a body, its matches start from nothing. */
  private static final int PATHS_IN = 30;

  /** In a match with more rows than this, a column of string literals is not split into letters. */
  private static final int TABLE = 4;

  private final Session session;
  private final Alternatives alternatives;
  private final Oracle oracle;
  private final List<Knowledge> anything = List.of(Knowledge.nothing());
  private final Values values;
  private final PatternFlow patterns;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private Coverage(Session session) {
    this.session = session;
    this.alternatives = new Alternatives(session);
    this.oracle = new Oracle(session, alternatives);
    this.values = new Values(session, alternatives);
    this.patterns = new PatternFlow(session, alternatives, values, this);
  }

  /** The warnings for a declaration whose types have been solved without error. */
  public static List<Diagnostic> check(Session session, Declaration declaration) {
    var coverage = new Coverage(session);
    try {
      coverage.walk(declaration, coverage.anything);
    } catch (Oracle.Exhausted exhausted) {
      String message =
          "the patterns here take more than two million steps to compare, so not all are checked"
              + " for coverage";
      coverage.report(Diagnostic.of(GeneralCode.UNCHECKED, declaration.span().atStart(), message));
    }
    return coverage.diagnostics;
  }

  Oracle oracle() {
    return oracle;
  }

  PatternFlow patterns() {
    return patterns;
  }

  @Nullable List<Alternative> constructorsOf(Type type) {
    return alternatives.constructorsOf(type);
  }

  boolean isEnabled(WarningFlag flag) {
    return session.warnings().isEnabled(flag);
  }

  void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  /** Checks the matches in a node, which is reached on some paths. */
  void walk(Node node, List<Knowledge> paths) {
    if (node instanceof Expression expression) {
      expression(expression, paths);
    } else if (node instanceof Declaration.FunctionBinding function) {
      rows(function, function.equations(), null, paths)
          .reportMissing(WarningFlag.INCOMPLETE_PATTERNS, function.name().span());
    } else if (node instanceof Bindings bindings) {
      walkAll(bindings.declarations(), paths);
    } else if (node instanceof Declaration.PatternBinding binding) {
      patternBinding(binding, paths);
    } else if (node instanceof Declaration.PatternSynonym synonym) {
      if (!synonym.builder().isEmpty()) {
        rows(synonym, synonym.builder(), null, paths)
            .reportMissing(WarningFlag.INCOMPLETE_PATTERNS, headOf(synonym.builder().getFirst()));
      }
    } else if (node instanceof Pattern.Lazy lazy) {
      lazyPattern(lazy, lazy, paths);
    } else if (!(node instanceof TypeSyntax
        || node instanceof Identifier
        || node instanceof Pattern.Variable)) {
      walkAll(Children.of(node), paths);
    }
  }

  /** A lazy pattern fails later, as a pattern binding would; GHC reports it at the whole match. */
  void lazyPattern(Pattern.Lazy lazy, Node match, List<Knowledge> paths) {
    var value = new Value(session.table().typeOf(lazy.inner()));
    var check = new MatchCheck(this, lazy, List.of(value), entering(lazy, paths));
    check.onlyPattern(lazy.inner());
    check.reportMissing(WarningFlag.INCOMPLETE_UNI_PATTERNS, match.span().to(lazy.span()));
  }

  private void expression(Expression expression, List<Knowledge> paths) {
    if (expression instanceof Expression.Variable
        || expression instanceof Expression.Literal
        || expression instanceof Expression.Constructor) {
      return;
    }
    if (expression instanceof Expression.Application application) {
      expression(application.function(), paths);
      expression(application.argument(), paths);
    } else if (expression instanceof Expression.Operators operators) {
      walkAll(operators.chain().operands(), paths);
    } else if (expression instanceof Expression.Parenthesized parenthesized) {
      expression(parenthesized.inner(), paths);
    } else if (expression instanceof Expression.Case choice) {
      expression(choice.scrutinee(), paths);
      rows(choice, choice.alternatives(), choice.scrutinee(), paths)
          .reportMissing(
              WarningFlag.INCOMPLETE_PATTERNS, choice.span().to(choice.scrutinee().span()));
    } else if (expression instanceof Expression.Lambda lambda) {
      lambda(lambda, lambda.parameters(), lambda.body(), paths);
    } else if (expression instanceof Expression.LambdaCase cases) {
      rows(cases, cases.alternatives(), null, paths)
          .reportMissing(WarningFlag.INCOMPLETE_PATTERNS, opening(cases, "\\case"));
    } else if (expression instanceof Expression.MultiWayIf choice) {
      var none = new Bindings(List.of(), choice.span());
      guards(
          choice,
          new RightHandSide(choice.branches(), none, choice.span()),
          opening(choice, "if"),
          paths);
    } else if (expression instanceof Expression.Proc proc) {
      lambda(proc, List.of(proc.parameter()), proc.command(), paths);
    } else if (expression instanceof Expression.RecordUpdate update) {
      update(update, paths);
    } else if (!(expression instanceof Expression.Quotation
        || expression instanceof Expression.Invalid)) {
      walkAll(Children.of(expression), paths);
    }
  }

  private void walkAll(List<? extends Node> nodes, List<Knowledge> paths) {
    for (int index = 0; index < nodes.size(); index++) {
      walk(nodes.get(index), paths);
    }
  }

  private MatchCheck rows(
      Node owner, List<Match> rows, @Nullable Expression scrutinee, List<Knowledge> paths) {
    List<Value> parameters =
        scrutinee != null
            ? List.of(values.of(scrutinee, session.table().typeOf(scrutinee)))
            : parametersOf(owner, rows.isEmpty() ? null : rows.getFirst().patterns());
    var check = new MatchCheck(this, owner, parameters, entering(owner, paths));
    for (int column = 0; rows.size() > TABLE && column < parameters.size(); column++) {
      if (isTable(rows, column)) {
        parameters.get(column).makeAtomic();
      }
    }
    for (Match row : rows) {
      check.row(row.patterns(), row.rightHandSide(), headOf(row));
    }
    if (rows.isEmpty()) {
      check.noRows();
    }
    return check;
  }

  private void lambda(
      Expression owner, List<Pattern> parameters, Expression body, List<Knowledge> paths) {
    var check =
        new MatchCheck(this, owner, parametersOf(owner, parameters), entering(owner, paths));
    Span head = parameters.isEmpty() ? owner.span() : owner.span().to(parameters.getLast().span());
    var only = new GuardedBody(List.of(), body, body.span());
    check.row(
        parameters, new RightHandSide(List.of(only), new Bindings(List.of(), head), head), head);
    check.reportMissing(WarningFlag.INCOMPLETE_UNI_PATTERNS, head);
  }

  private void patternBinding(Declaration.PatternBinding binding, List<Knowledge> paths) {
    Pattern pattern = binding.pattern();
    guards(binding, binding.rightHandSide(), pattern.span(), paths);
    Type type = session.table().typeOf(pattern);
    Expression body = PatternFlow.plainBody(binding.rightHandSide());
    Value value = body == null ? new Value(type) : values.of(body, type);
    var check = new MatchCheck(this, binding, List.of(value), entering(binding, paths));
    check.onlyPattern(pattern);
    check.reportMissing(WarningFlag.INCOMPLETE_UNI_PATTERNS, pattern.span());
    // The binding is lazy, so its variables say nothing of the value until they are used.
    for (Identifier variable : Binders.of(pattern)) {
      values.bind(session.resolution().nameOf(variable), new Value(null));
    }
  }

  private void guards(Node owner, RightHandSide side, Span place, List<Knowledge> paths) {
    var check = new MatchCheck(this, owner, List.of(), entering(owner, paths));
    check.row(List.of(), side, place);
    check.reportMissing(WarningFlag.INCOMPLETE_PATTERNS, place);
  }

  private void update(Expression.RecordUpdate update, List<Knowledge> paths) {
    walkAll(Children.of(update), paths);
    if (!isEnabled(WarningFlag.INCOMPLETE_RECORD_UPDATES)) {
      return;
    }
    Set<Name> common = null;
    for (FieldBinding<Expression> field : update.fields()) {
      Name label = session.resolution().nameOf(field.field());
      if (label == null || !(session.environment().entity(label) instanceof Entity.Field entity)) {
        return;
      }
      common = common == null ? new LinkedHashSet<>(entity.constructors()) : common;
      common.retainAll(entity.constructors());
    }
    var check =
        new MatchCheck(this, update, List.of(values.of(update.record())), entering(update, paths));
    for (Name name : requireNonNullElse(common, Set.<Name>of())) {
      Alternative constructor = alternatives.named(name);
      if (constructor == null || constructor.refinesTypes()) {
        return;
      }
      check.onlyConstructor(constructor);
    }
    check.reportMissing(WarningFlag.INCOMPLETE_RECORD_UPDATES, update.span());
  }

  /** The patterns are those of the first row, if there is one. */
  private List<Value> parametersOf(Node owner, @Nullable List<Pattern> first) {
    TypeTable.MatchTypes types = session.table().matchAt(owner);
    List<Value> parameters = new ArrayList<>();
    if (first == null) {
      parameters.add(
          new Value(
              types == null || types.parameters().isEmpty()
                  ? null
                  : types.parameters().getFirst()));
      return parameters;
    }
    for (Pattern pattern : first) {
      if (!(pattern instanceof Pattern.TypeArgument)) {
        boolean typed = types != null && parameters.size() < types.parameters().size();
        parameters.add(
            new Value(types != null && typed ? types.parameters().get(parameters.size()) : null));
      }
    }
    return parameters;
  }

  /** The paths into a match, with the constraints that the checker had there. */
  private List<Knowledge> entering(Node owner, List<Knowledge> paths) {
    TypeTable.MatchTypes types = session.table().matchAt(owner);
    if (paths.isEmpty()) {
      return anything;
    }
    List<Knowledge> known = paths.size() > PATHS_IN ? anything : paths;
    if (types == null || types.givens().isEmpty()) {
      return known;
    }
    List<Knowledge> all = new ArrayList<>(known.size());
    for (Knowledge path : known) {
      all.add(path.assuming(types.givens()));
    }
    return all;
  }

  private static boolean isTable(List<Match> rows, int column) {
    for (Match row : rows) {
      Pattern pattern = column < row.patterns().size() ? row.patterns().get(column) : null;
      if (!(pattern instanceof Pattern.Literal
          || pattern instanceof Pattern.Variable
          || pattern instanceof Pattern.Wildcard)) {
        return false;
      }
    }
    return true;
  }

  private static Span headOf(Match row) {
    return row.patterns().isEmpty() ? row.span() : row.span().to(row.patterns().getLast().span());
  }

  private static Span opening(Node node, String keyword) {
    Span span = node.span();
    return new Span(
        span.anchor(), span.start(), Math.min(span.end(), span.start() + keyword.length()));
  }
}
