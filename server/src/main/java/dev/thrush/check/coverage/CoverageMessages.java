package dev.thrush.check.coverage;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Namespace;
import java.util.List;

/** The wording of what coverage checking finds. */
final class CoverageMessages {
  private static final int SHOWN = 4;

  private CoverageMessages() {}

  static Diagnostic missing(
      WarningFlag flag, Span place, MissingCases detail, List<String> literals) {
    List<List<String>> rows = detail.rows();
    if (rows.getFirst().isEmpty()) {
      return Diagnostic.of(flag, place, "every guard here may fail; end with `| otherwise`");
    }
    boolean anything = rows.stream().allMatch(row -> row.stream().allMatch("_"::equals));
    List<String> cases = rows.stream().limit(SHOWN).map(row -> "`" + written(row) + "`").toList();
    String listed = joined(cases, rows.size());
    String others =
        "other than "
            + joined(
                literals.stream().limit(SHOWN).map(text -> "`" + text + "`").toList(),
                literals.size());
    String missed = !anything ? listed : literals.isEmpty() ? "every value" : "values " + others;
    Diagnostic diagnostic =
        Diagnostic.of(flag, place, subject(detail.owner()) + " does not cover " + missed)
            .withDetail(detail);
    return anything || literals.isEmpty()
        ? diagnostic
        : diagnostic.withNote("an `_` may stand for a value " + others);
  }

  static Diagnostic tooManyCases(WarningFlag flag, Span place) {
    String message =
        "these patterns split into more than %d cases, too many to tell whether they cover every value"
            .formatted(MatchCheck.PATHS);
    return Diagnostic.of(flag, place, message);
  }

  static Diagnostic redundant(Span place, Node owner, GuardedBody body) {
    String message =
        "this " + part(owner, body) + " is never reached: no value that it matches gets this far";
    return Diagnostic.of(WarningFlag.OVERLAPPING_PATTERNS, place, message);
  }

  static Diagnostic lowerCaseConstructor(
      Diagnostic warning, Identifier variable, String constructor) {
    String cause =
        "`%s` starts in lower case, so it is a variable and matches every value; did you mean `%s`?"
            .formatted(variable.text(), constructor);
    return warning
        .withRelated(variable.span(), cause)
        .withDetail(
            new ScopeDetail.Unresolved(variable, Namespace.CONSTRUCTOR, List.of(constructor)));
  }

  static Diagnostic neverMatches(Span place) {
    return Diagnostic.of(
        WarningFlag.OVERLAPPING_PATTERNS, place, "this pattern can never match its value");
  }

  static Diagnostic inaccessible(Span place, Node owner, GuardedBody body) {
    String message =
        "this " + part(owner, body) + " never matches, though trying it evaluates a value";
    return Diagnostic.of(WarningFlag.OVERLAPPING_PATTERNS, place, message);
  }

  private static String part(Node owner, GuardedBody body) {
    if (!body.guards().isEmpty()) {
      return "guard";
    }
    return owner instanceof Declaration ? "equation" : "alternative";
  }

  private static String subject(Node owner) {
    if (owner instanceof Declaration.FunctionBinding function) {
      return "`" + function.name().text() + "`";
    }
    if (owner instanceof Expression.Case) {
      return "this `case`";
    }
    if (owner instanceof Expression.LambdaCase) {
      return "this `\\case`";
    }
    if (owner instanceof Pattern.Lazy) {
      return "a lazy pattern here";
    }
    return owner instanceof Expression.RecordUpdate ? "this update" : "this pattern";
  }

  /** A lone pattern needs no parentheses around it, unless it is a tuple. */
  private static String written(List<String> row) {
    String text = String.join(" ", row);
    boolean bare = row.size() == 1 && text.startsWith("(") && !isTuple(text);
    return bare ? text.substring(1, text.length() - 1) : text;
  }

  private static boolean isTuple(String atom) {
    int depth = 0;
    for (int index = 0; index < atom.length(); index++) {
      char character = atom.charAt(index);
      depth +=
          character == '(' || character == '[' ? 1 : character == ')' || character == ']' ? -1 : 0;
      if (depth == 1 && character == ',') {
        return true;
      }
    }
    return atom.equals("()") || atom.startsWith("(#");
  }

  /** The first few of so many items. */
  private static String joined(List<String> cases, int total) {
    if (total > cases.size()) {
      return String.join(", ", cases) + " and " + (total - cases.size()) + " more";
    }
    return cases.size() <= 1
        ? String.join("", cases)
        : String.join(", ", cases.subList(0, cases.size() - 1)) + " or " + cases.getLast();
  }
}
