package dev.thrush.ide.fix;

import dev.thrush.check.kinds.KindDetail;
import dev.thrush.ide.Document;
import dev.thrush.report.Detail;
import dev.thrush.source.TextEdit;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Types with too few or too many arguments, and classes written as types. */
record KindRules(Mistake mistake, Proposals proposals) {
  void propose() {
    Detail detail = mistake.detail();
    if (detail instanceof KindDetail.MissingArguments missing) {
      addArguments(missing.type(), missing.kinds().size());
    } else if (detail instanceof KindDetail.ClassAsType misplaced) {
      constrain(misplaced.type());
    }
    TypeSyntax type = mistake.path().innermost(TypeSyntax.class);
    if (type == null) {
      return;
    }
    for (TypeSyntax around : mistake.path().all(TypeSyntax.class).stream().limit(3).toList()) {
      dropArgument(around);
    }
  }

  private void addArguments(TypeSyntax type, int count) {
    List<String> variables = new ArrayList<>();
    for (Node node : mistake.nodes()) {
      if (node instanceof VariableBinder binder) {
        variables.add(binder.name().text());
      } else if (node instanceof TypeSyntax.Variable variable) {
        variables.add(variable.name().text());
      }
    }
    Set<String> choices = new LinkedHashSet<>();
    List<String> distinct = variables.stream().distinct().toList();
    if (distinct.size() >= count) {
      choices.add(String.join(" ", distinct.subList(0, count)));
    }
    if (count == 1) {
      choices.addAll(distinct);
      choices.addAll(argumentsElsewhere(type));
    }
    choices.add(
        "abcdefgh"
            .chars()
            .mapToObj(Character::toString)
            .filter(name -> !distinct.contains(name))
            .limit(count)
            .collect(Collectors.joining(" ")));
    if (count == 1) {
      choices.addAll(List.of("()", "Int", "String"));
    }
    List<Node> alike =
        mistake.errors().stream()
            .map(error -> error.diagnostic().detail())
            .<Node>mapMulti((detail, sink) -> {
              if (detail instanceof KindDetail.MissingArguments other
                  && mistake.source(other.type()).equals(mistake.source(type))) {
                sink.accept(other.type());
              }
            })
            .toList();
    int rank = 0;
    for (String choice : choices) {
      String title = "Write " + Mistake.quoted(mistake.source(type) + " " + choice);
      int cost = Cost.SLIP + 2 * rank++;
      proposals.add(cost, title, applied(mistake, type, choice));
      if (alike.size() > 1) {
        proposals.add(
            cost,
            title + " in all " + alike.size() + " places",
            alike.stream().flatMap(other -> applied(mistake, other, choice).stream()).toList());
      }
    }
  }

  /** What the module applies the same type to in other places. */
  private List<String> argumentsElsewhere(TypeSyntax type) {
    Document document = mistake.document();
    String head = mistake.source(type);
    return document.parsed().declarations().stream()
        .filter(declaration -> document.source(declaration).contains(head))
        .flatMap(declaration -> document.descendants(declaration).stream())
        .<String>mapMulti((node, sink) -> {
          if (node instanceof TypeSyntax.Application applied
              && mistake.source(applied.function()).equals(head)) {
            sink.accept(mistake.source(applied.argument()));
          }
        })
        .distinct()
        .limit(5)
        .toList();
  }

  /** The edits that give a type further arguments, in parentheses if its place needs them. */
  static List<TextEdit> applied(Mistake mistake, Node type, String arguments) {
    Node parent = mistake.document().pathTo(mistake.document().range(type)).parentOf(type);
    boolean atomic =
        parent instanceof TypeSyntax.Application
            || (parent instanceof FieldDeclaration field && field.labels().isEmpty());
    return atomic && !(type instanceof TypeSyntax.Parenthesized)
        ? List.of(mistake.before(type, "("), mistake.after(type, " " + arguments + ")"))
        : List.of(mistake.after(type, " " + arguments));
  }

  private void dropArgument(TypeSyntax type) {
    TypeSyntax inner =
        type instanceof TypeSyntax.Parenthesized parenthesized ? parenthesized.inner() : type;
    if (!(inner instanceof TypeSyntax.Application applied)) {
      return;
    }
    boolean bare = !(applied.function() instanceof TypeSyntax.Application);
    boolean variable = applied.argument() instanceof TypeSyntax.Variable;
    boolean inInstanceHead =
        mistake.path().innermost(Declaration.class) instanceof Declaration.Instance;
    int cost = variable && inInstanceHead ? Cost.RECOGNISED : Cost.GUESS + 6;
    String function = mistake.source(applied.function());
    proposals.add(
        cost,
        "Write " + Mistake.quoted(function) + " without " + mistake.quoted(applied.argument()),
        mistake.replace(bare ? type : inner, function));
  }

  /** {@code Num -> Num} becomes {@code Num a => a -> a}. */
  private void constrain(TypeSyntax misplaced) {
    Declaration.Signature signature = mistake.path().innermost(Declaration.Signature.class);
    if (signature == null) {
      return;
    }
    String written = mistake.source(misplaced);
    String variable =
        misplaced instanceof TypeSyntax.Application applied
            ? mistake.source(applied.argument())
            : "a";
    String constraint =
        misplaced instanceof TypeSyntax.Application ? written : written + " " + variable;
    List<TextEdit> edits = new ArrayList<>(Contexts.adding(mistake, signature.type(), constraint));
    for (Node node : mistake.document().descendants(signature.type())) {
      if (node instanceof TypeSyntax && mistake.source(node).equals(written)) {
        edits.add(mistake.replace(node, variable));
      }
    }
    proposals.add(
        Cost.RECOGNISED,
        "Write `" + constraint + " =>` and use `" + variable + "`: a class is not a type",
        edits);
  }
}
