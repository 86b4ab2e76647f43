package dev.thrush.ide.fix;

import dev.thrush.check.constraint.Failure;
import dev.thrush.ide.Document;
import dev.thrush.ide.HeaderEdits;
import dev.thrush.ide.NameText;
import dev.thrush.ide.NodePath;
import dev.thrush.library.Exporter;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** A value that lacks a wrapper or a conversion, or has one too many. */
record WrapperRules(Mistake mistake, Suspect suspect, Proposals proposals) {
  private static final int MOST_CONSTRUCTORS = 10;

  private static final String BY_HAND = ": numbers are never converted by themselves";

  /** A function that only converts, with when it may be the one that is missing, and why. */
  private record Conversion(String function, int cost, Predicate<Clues> applies, String reason) {}

  private static final List<Conversion> CONVERSIONS =
      List.of(
          new Conversion("Just", Cost.RECOGNISED + 4, clues -> clues.involves("Maybe"), ""),
          new Conversion("Right", Cost.RECOGNISED + 6, clues -> clues.involves("Either"), ""),
          new Conversion("fromIntegral", Cost.RECOGNISED + 4, Clues::mixesNumbers, BY_HAND),
          new Conversion("map fromIntegral", Cost.SLIP, Clues::mixesNumbers, BY_HAND),
          new Conversion("realToFrac", Cost.SLIP + 14, Clues::mixesNumbers, BY_HAND),
          new Conversion(
              "round", Cost.LIKELY + 6, Clues::mixesNumbers, ": a whole number is needed"),
          new Conversion(
              "return",
              Cost.RECOGNISED + 8,
              clues -> clues.wantsAction() && !clues.hasIo(),
              ": an action is needed"),
          new Conversion("liftIO", Cost.RECOGNISED + 8, clues -> clues.involves("IO"), ""),
          new Conversion("lift", Cost.SLIP, Clues::wantsAction, ""),
          new Conversion("putStrLn", Cost.SLIP + 6, Clues::wantsAction, ": an action is needed"),
          new Conversion("print", Cost.SLIP + 8, Clues::wantsAction, ": an action is needed"),
          new Conversion("sequence_", Cost.SLIP + 8, Clues::involvesAction, ": it holds actions"),
          new Conversion("sequence", Cost.LIKELY, Clues::involvesAction, ": it holds actions"),
          new Conversion("show", Cost.SLIP + 8, Clues::wantsString, ": a `String` is needed"),
          new Conversion(
              "concat", Cost.SLIP + 8, clues -> clues.involves("List"), ": it is a list of lists"),
          new Conversion(
              "map", Cost.LIKELY + 6, clues -> clues.involves("List"), ": the argument is a list"),
          new Conversion("words", Cost.GUESS, Clues::wantsString, ""),
          new Conversion(
              "sum", Cost.GUESS, clues -> clues.wantsNumber() && clues.involves("List"), ""),
          new Conversion(
              "uncurry", Cost.SLIP + 6, Clues::involvesTuple, ": the arguments come as a pair"),
          new Conversion(
              "fromEnum",
              Cost.GUESS,
              clues -> clues.lacksNumberClass() && clues.involves("Char"),
              ": a `Char` is not a number"));

  void propose() {
    if (!(mistake.detail() instanceof Failure failure)) {
      return;
    }
    if (failure instanceof Failure.Mismatch) {
      unwrap();
    }
    if (suspect.isCalled()) {
      return;
    }
    var clues = new Clues(mistake.document().view().environment(), failure);
    for (Conversion conversion : CONVERSIONS) {
      if (conversion.applies().test(clues)) {
        apply(conversion.cost(), conversion.function(), conversion.reason());
      }
    }
    if (clues.wants("()")
        && suspect.isArgument()
        && suspect.expression() instanceof Expression.Variable) {
      proposals.add(
          Cost.SLIP + suspect.cost(),
          "Give `()` instead of " + quoted() + ": no result is wanted here",
          mistake.replace(suspect.expression(), "()"));
    }
    if (clues.involves("List") && !(suspect.expression() instanceof Expression.Parenthesized)) {
      proposals.add(
          Cost.SLIP + (suspect.isArgument() ? 4 : -4) + suspect.cost(),
          "Put " + quoted() + " in a list",
          suspect.surrounding(mistake, "[", "]"));
    }
    for (Name head :
        clues.types().stream().map(Types::headOf).filter(Objects::nonNull).distinct().toList()) {
      useConstructors(head);
      useLibraryConversions(head);
    }
  }

  private void apply(int cost, String function, String reason) {
    proposals.add(
        cost + suspect.cost(),
        "Apply `" + function + "` to " + quoted() + reason,
        suspect.applying(mistake, function));
  }

  private void unwrap() {
    Expression expression = suspect.expression();
    Expression function = null;
    Expression argument = null;
    if (expression instanceof Expression.Application call) {
      function = call.function();
      argument = call.argument();
    } else if (expression instanceof Expression.Binary binary
        && mistake.source(binary.operator()).equals("$")) {
      function = binary.left();
      argument = binary.right();
    } else if (expression instanceof Expression.Lambda lambda) {
      var head =
          new TextRange(
              mistake.document().range(lambda).start(),
              mistake.document().range(lambda.body()).start());
      proposals.add(
          Cost.GUESS + suspect.cost(),
          "Remove "
              + Mistake.quoted(mistake.document().text().slice(head).strip())
              + ": a value is needed here, not a function",
          new TextEdit(head, ""));
    }
    if (function == null || argument == null || suspect.isCalled()) {
      return;
    }
    boolean wrapper =
        Set.of("return", "pure", "Just", "Right", "show", "fromIntegral", "liftIO", "lift")
            .contains(mistake.source(function));
    if (wrapper || (function instanceof Expression.Constructor && suspect.cost() == 0)) {
      boolean bare = !(suspect.parent() instanceof Expression.Binary);
      Expression kept =
          bare && argument instanceof Expression.Parenthesized parenthesized
              ? parenthesized.inner()
              : argument;
      proposals.add(
          (wrapper ? Cost.SLIP - 4 : Cost.LIKELY + 6) + suspect.cost(),
          "Remove the extra " + mistake.quoted(function),
          mistake.replace(expression, mistake.source(kept)));
    }
  }

  private void useConstructors(Name type) {
    Document document = mistake.document();
    if (!(document.entity(type) instanceof Entity.DataType data)) {
      return;
    }
    for (Name name :
        data.constructors().stream()
            .filter(document.view().scope()::isInScope)
            .limit(MOST_CONSTRUCTORS)
            .toList()) {
      if (!(document.entity(name) instanceof Entity.DataConstructor constructor)
          || constructor.fields().isEmpty()) {
        continue;
      }
      String written = NameText.prefixForm(document.written(name));
      boolean only = data.constructors().size() == 1;
      constructor
          .labels()
          .forEach(label ->
              apply(
                  Cost.SLIP + (only ? -4 : 12), NameText.prefixForm(document.written(label)), ""));
      if (constructor.fields().size() > 1) {
        if (suspect.expression() instanceof Expression.Application) {
          proposals.add(
              Cost.SLIP + suspect.cost(),
              "Add the constructor `" + written + "` before " + quoted(),
              mistake.before(suspect.expression(), written + " "));
        }
        continue;
      }
      apply(Cost.RECOGNISED + (only ? 4 : 10), written, "");
      if (only) {
        matchAtBinder(written);
      }
    }
  }

  /** Takes the wrapper off where the variable is bound, and perhaps puts it on the result. */
  private void matchAtBinder(String constructor) {
    Document document = mistake.document();
    Name name =
        suspect.expression() instanceof Expression.Variable variable
            ? document.nameOf(variable.name())
            : null;
    Span binder = name == null ? null : name.binder();
    if (name == null || binder == null) {
      return;
    }
    NodePath path = document.pathTo(document.range(binder));
    if (!(path.innermost(Pattern.class) instanceof Pattern.Variable pattern)) {
      return;
    }
    String unwrapped = "(" + constructor + " " + name.text() + ")";
    String title = "Match `" + unwrapped + "`, to get at what is inside";
    int cost = Cost.RECOGNISED + 2 + suspect.cost();
    List<TextEdit> edits = List.of(mistake.replace(pattern, unwrapped));
    proposals.add(cost, title, edits);
    Match match = path.innermost(Match.class);
    if (match == null) {
      return;
    }
    List<TextEdit> all = new ArrayList<>();
    for (Pattern parameter : match.patterns()) {
      document.descendants(parameter).stream()
          .filter(Pattern.Variable.class::isInstance)
          .forEach(other -> all.addAll(unwrapping(other)));
    }
    proposals.add(
        cost + 2, "Match the constructor of each parameter, to get at what is inside", all);
    for (List<TextEdit> matching : List.of(edits, all)) {
      List<TextEdit> rewrapped = new ArrayList<>(matching);
      match
          .rightHandSide()
          .bodies()
          .forEach(body ->
              rewrapped.addAll(
                  new Suspect(document.grouped(body.body()), body, 0)
                      .applying(mistake, constructor)));
      proposals.add(cost + 3, title + ", and wrap the result again", rewrapped);
    }
  }

  private List<TextEdit> unwrapping(Node variable) {
    Document document = mistake.document();
    Type type = document.typeOf(variable);
    Name head = type == null ? null : Types.headOf(type);
    if (head != null
        && mistake.dataOf(head) != null
        && document.entity(head) instanceof Entity.DataType data
        && data.constructors().size() == 1) {
      return List.of(
          mistake.replace(
              variable,
              "("
                  + data.constructors().getFirst().prefixForm()
                  + " "
                  + mistake.source(variable)
                  + ")"));
    }
    return List.of();
  }

  /** A library's type, such as {@code Text} or {@code Map}, converts by functions beside it. */
  private void useLibraryConversions(Name type) {
    Document document = mistake.document();
    for (String function : List.of("pack", "unpack", "toList", "fromList")) {
      for (Exporter exporter : document.view().component().exportersOf(function)) {
        Type converter =
            exporter.module().unit().equals(type.module().unit())
                    && !type.module().unit().equals("base")
                ? document.typeOf(exporter.export().name())
                : null;
        if (converter != null
            && TypeWalk.anyExpanded(converter, part -> type.equals(Types.headOf(part)))) {
          convertWith(exporter, type.text());
          break;
        }
      }
    }
  }

  private void convertWith(Exporter exporter, String type) {
    Document document = mistake.document();
    ScopeEntry entry = document.view().scope().entryOf(exporter.export().name());
    String function = exporter.export().name().text();
    List<TextEdit> imports = new ArrayList<>();
    String written = type + "." + function;
    if (entry == null) {
      imports.add(
          new HeaderEdits(document)
              .addImport("import qualified " + exporter.module().name() + " as " + type));
    } else {
      written = entry.written();
    }
    for (String applied : List.of(written, "fmap " + written)) {
      List<TextEdit> edits = new ArrayList<>(imports);
      edits.addAll(suspect.applying(mistake, applied));
      proposals.add(
          Cost.RECOGNISED + 4 + suspect.cost(),
          "Convert " + quoted() + " with `" + applied + "`",
          edits);
    }
  }

  private String quoted() {
    return mistake.quoted(suspect.expression());
  }
}
