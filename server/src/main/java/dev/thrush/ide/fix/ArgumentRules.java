package dev.thrush.ide.fix;

import dev.thrush.check.constraint.Failure;
import dev.thrush.ide.Call;
import dev.thrush.ide.Document;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Builtins;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Calls with arguments too few, too many, swapped, tupled, or inside a list or an action. */
record ArgumentRules(Mistake mistake, Suspect suspect, Proposals proposals) {
  private static final int MOST_ARGUMENTS = 8;
  private static final int MOST_LOCALS = 8;

  void propose() {
    if (suspect.isCalled() || !(mistake.detail() instanceof Failure failure)) {
      return;
    }
    var clues = new Clues(mistake.document().view().environment(), failure);
    if (suspect.expression() instanceof Expression.Lambda lambda) {
      swapParameters(lambda);
    }
    if (suspect.expression() instanceof Expression.Binary binary) {
      operands(binary, clues);
      return;
    }
    Call call = Call.of(suspect.expression());
    if (call.arguments().size() > MOST_ARGUMENTS
        || (call.name() == null && call.arguments().isEmpty())) {
      return;
    }
    addArgument(call);
    if (!call.arguments().isEmpty()) {
      swap(call);
      retuple(call);
      lift(call, clues);
      for (Expression argument : call.arguments().reversed()) {
        if (mistake.source(argument).length() <= 12) {
          add(
              Cost.LAST_RESORT,
              "Remove the extra argument " + mistake.quoted(argument),
              List.of(mistake.remove(argument)));
        }
      }
    }
  }

  private void operands(Expression.Binary binary, Clues clues) {
    String left = mistake.source(binary.left());
    String right = mistake.source(binary.right());
    add(
        Cost.LIKELY,
        "Swap the two sides of " + mistake.quoted(binary.operator()),
        List.of(mistake.replace(binary.left(), right), mistake.replace(binary.right(), left)));
    if (mistake.source(binary.operator()).equals(":")) {
      add(
          isHeadOfList(binary.right()) ? Cost.RECOGNISED - 2 : Cost.RECOGNISED + 6,
          "Write `++ [" + right + "]`: `:` adds only at the front",
          List.of(
              mistake.replace(binary.operator(), "++"),
              mistake.replace(binary.right(), "[" + right + "]")));
    }
    if (!clues.mixesNumbers()) {
      return;
    }
    List<TextEdit> both =
        new ArrayList<>(new Suspect(binary.left(), binary, 0).applying(mistake, "fromIntegral"));
    both.addAll(new Suspect(binary.right(), binary, 0).applying(mistake, "fromIntegral"));
    add(
        Cost.RECOGNISED + 6,
        "Apply `fromIntegral` to both sides of " + mistake.quoted(binary.operator()),
        both);
  }

  /** Whether it is the {@code x} of a pattern {@code x : xs}. */
  private boolean isHeadOfList(Expression expression) {
    Document document = mistake.document();
    Name name =
        expression instanceof Expression.Variable variable
            ? document.nameOf(variable.name())
            : null;
    TextRange binder = name == null ? null : document.binderOf(name);
    if (binder == null) {
      return false;
    }
    List<Token> after =
        document.lexemes(
            new TextRange(binder.end(), Math.min(binder.end() + 2, document.text().length())));
    return after.stream().anyMatch(token -> token.text().equals(":"));
  }

  /**
   * The parameters of a lambda, as when {@code foldl} is given a function meant for {@code foldr}.
   */
  private void swapParameters(Expression.Lambda lambda) {
    if (lambda.parameters().size() == 2) {
      Pattern one = lambda.parameters().getFirst();
      Pattern other = lambda.parameters().getLast();
      proposals.add(
          Cost.RECOGNISED + 2,
          "Swap the parameters " + mistake.quoted(one) + " and " + mistake.quoted(other),
          mistake.replace(one, mistake.source(other)),
          mistake.replace(other, mistake.source(one)));
    }
  }

  private void addArgument(Call call) {
    Set<Name> enclosing = NameRules.enclosingNames(mistake, mistake.range());
    List<Name> locals =
        mistake.document().localsAt(mistake.document().range(call.function()).start()).stream()
            .filter(local -> local.namespace() == Namespace.VARIABLE && !enclosing.contains(local))
            .limit(MOST_LOCALS)
            .toList();
    for (Name local : locals) {
      String name = local.prefixForm();
      String title = "Pass `" + name + "` to " + mistake.quoted(call.function());
      add(
          Cost.LIKELY,
          title,
          suspect.isArgument()
              ? suspect.surrounding(mistake, "(", " " + name + ")")
              : List.of(mistake.after(suspect.expression(), " " + name)));
      call.arguments()
          .forEach(argument ->
              add(
                  Cost.LIKELY + 1,
                  title + " before " + mistake.quoted(argument),
                  List.of(mistake.before(argument, name + " "))));
      add(
          Cost.LIKELY + 8,
          "Apply `" + name + "` to " + mistake.quoted(suspect.expression()),
          suspect.applying(mistake, name));
    }
  }

  private void swap(Call call) {
    List<Expression> arguments = call.arguments();
    for (int first = 0; first < arguments.size(); first++) {
      for (int second = first + 1; second < arguments.size(); second++) {
        Expression one = arguments.get(first);
        Expression other = arguments.get(second);
        add(
            Cost.RECOGNISED + 4,
            "Swap the arguments " + mistake.quoted(one) + " and " + mistake.quoted(other),
            List.of(
                mistake.replace(one, mistake.source(other)),
                mistake.replace(other, mistake.source(one))));
      }
    }
  }

  private void retuple(Call call) {
    List<Expression> arguments = call.arguments();
    for (Expression argument : arguments) {
      if (argument instanceof Expression.Tuple tuple) {
        String separate =
            tuple.elements().stream().map(mistake::asArgument).collect(Collectors.joining(" "));
        boolean touches =
            mistake.document().range(call.function()).end()
                == mistake.document().range(tuple).start();
        add(
            Cost.RECOGNISED,
            "Write "
                + Mistake.quoted(separate)
                + ": "
                + mistake.quoted(call.function())
                + " takes its arguments one by one, not as a tuple",
            List.of(mistake.replace(tuple, (touches ? " " : "") + separate)));
      }
    }
    for (int first = 0; first + 1 < arguments.size(); first++) {
      List<Expression> rest = arguments.subList(first, arguments.size());
      String tuple = rest.stream().map(mistake::source).collect(Collectors.joining(", ", "(", ")"));
      TextRange range = mistake.document().range(rest.getFirst().span().to(rest.getLast().span()));
      add(
          Cost.RECOGNISED + 6,
          "Write "
              + Mistake.quoted(tuple)
              + ": "
              + mistake.quoted(call.function())
              + " takes a tuple",
          List.of(new TextEdit(range, tuple)));
    }
  }

  private void lift(Call call, Clues clues) {
    if (!(suspect.expression() instanceof Expression.Application last)) {
      return;
    }
    String argument = mistake.quoted(last.argument());
    if (clues.involvesAction() || clues.involves("Maybe") || clues.involves("Either")) {
      add(
          Cost.SLIP + 6,
          "Use `<$>`, to reach the value inside " + argument,
          List.of(mistake.before(last.argument(), "<$> ")));
      add(
          Cost.SLIP + 4,
          "Use `=<<`, to pass on the result of " + argument,
          List.of(mistake.before(last.argument(), "=<< ")));
    }
    Type type = mistake.document().typeOf(last.argument());
    if (type == null
        || Types.argumentsOf(type, Builtins.LIST) == null
        || !clues.involves("List")
        || Set.of("return", "pure").contains(mistake.source(last.function()))) {
      return;
    }
    var function = new Suspect(last.function(), null, 0);
    int rank = 0;
    for (String mapping : List.of("map", "mapM_", "concatMap", "all")) {
      add(
          Cost.SLIP + 4 + 8 * rank++,
          "Use `"
              + mapping
              + "`: "
              + argument
              + " is a list, and "
              + mistake.quoted(call.function())
              + " takes one element",
          function.applying(mistake, mapping));
    }
  }

  private void add(int cost, String title, List<TextEdit> edits) {
    proposals.add(cost + suspect.cost(), title, edits);
  }
}
