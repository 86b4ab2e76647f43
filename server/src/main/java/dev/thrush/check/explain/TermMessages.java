package dev.thrush.check.explain;

import dev.thrush.check.solve.Session;
import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.Severity;
import dev.thrush.report.TypeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Minimal;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The messages about terms that need no solver, and the words that all messages share. */
public final class TermMessages {
  private TermMessages() {}

  public static Diagnostic hole(String text, Type type, Span span) {
    String message =
        Types.resolve(type) instanceof MetaVariable
            ? "the hole `" + text + "` could have any type"
            : "the hole `" + text + "` needs a value of type `" + TypePrinter.show(type) + "`";
    return Diagnostic.of(TypeCode.HOLE, span, message)
        .withDetail(new TermDetail.Hole(Substitution.zonk(type)));
  }

  /** A wildcard that stands for one type, or for any number of constraints. */
  public static Diagnostic wildcard(Session session, String text, List<Type> types, Span span) {
    var printer = new TypePrinter().reserve(types);
    List<String> shown = types.stream().map(printer::quantified).toList();
    String meaning = shown.size() == 1 ? shown.getFirst() : "(" + String.join(", ", shown) + ")";
    boolean allowed = session.has(Extension.PARTIAL_TYPE_SIGNATURES);
    Diagnostic diagnostic =
        Diagnostic.of(
                allowed ? WarningFlag.PARTIAL_TYPE_SIGNATURES : TypeCode.HOLE,
                span,
                "`" + text + "` stands for `" + meaning + "`")
            .withDetail(new TermDetail.Wildcard(meaning));
    return allowed
        ? diagnostic
        : diagnostic.withNote(
            "write that in its place, or allow wildcards with PartialTypeSignatures");
  }

  public static Diagnostic missingSignature(Name name, Type type, Span span) {
    String known =
        TypeWalk.mentionsUnknown(type) ? "" : "; its type is `" + TypePrinter.show(type) + "`";
    return Diagnostic.of(
            WarningFlag.MISSING_SIGNATURES, span, "`" + name.text() + "` has no signature" + known)
        .withDetail(new TermDetail.MissingSignature(name, Substitution.zonk(type)));
  }

  public static Diagnostic discardedResult(Type type, Span span) {
    String what =
        Types.resolve(type) instanceof MetaVariable
            ? ""
            : ", of type `" + TypePrinter.show(type) + "`,";
    return Diagnostic.of(
            WarningFlag.UNUSED_DO_BIND,
            span,
            "the result of this action" + what + " is thrown away")
        .withNote("write `_ <-` before it if that is meant");
  }

  public static Diagnostic constructorArity(Pattern.Constructor pattern, int fields, int given) {
    String name = pattern.name().text();
    Diagnostic diagnostic =
        Diagnostic.of(
                TypeCode.CONSTRUCTOR_ARITY,
                pattern.span(),
                "`"
                    + name
                    + "` has "
                    + count(fields, "field")
                    + ", but this pattern gives it "
                    + (given == 0 ? "none" : given))
            .withDetail(new TermDetail.ConstructorArity(pattern, fields));
    return given == 0
        ? diagnostic.withNote(
            "a constructor and its fields go in parentheses: `("
                + name
                + " _".repeat(Math.min(fields, 8))
                + ")`")
        : diagnostic;
  }

  /** Fields that a construction leaves out; one with no label is the empty string. */
  public static Diagnostic missingFields(
      Code code, Expression.RecordConstruction record, List<String> labels) {
    String sort = code.severity() == Severity.ERROR ? "strict field" : "field";
    String which =
        labels.contains("")
            ? "its " + sort + "s"
            : "the " + sort + (labels.size() == 1 ? " " : "s ") + quotedList(labels);
    return Diagnostic.of(
            code,
            record.span(),
            "`" + record.constructor().text() + "` is given no value for " + which)
        .withDetail(new TermDetail.MissingFields(labels));
  }

  public static Diagnostic missingMethods(Minimal missing, Span span) {
    List<Name> methods = new ArrayList<>();
    firstChoice(missing, methods);
    return Diagnostic.of(
            WarningFlag.MISSING_METHODS,
            span,
            "this instance must also define " + describe(missing))
        .withDetail(new TermDetail.MissingMethods(methods));
  }

  /** As "1 field" or "no fields". */
  public static String count(int number, String noun) {
    return (number == 0 ? "no" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String quotedList(List<String> texts) {
    return list(texts.stream().map(text -> "`" + text + "`").toList(), " and ");
  }

  /** A function by its name if it has one. */
  public static String nameOf(Expression function) {
    String name = plainName(function);
    return name == null ? "this expression" : "`" + name + "`";
  }

  static @Nullable String plainName(Expression function) {
    if (function instanceof Expression.Variable variable) {
      return variable.name().written();
    }
    return function instanceof Expression.Constructor constructor
        ? constructor.name().written()
        : null;
  }

  private static String list(List<String> parts, String conjunction) {
    int last = parts.size() - 1;
    return last <= 0
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + conjunction + parts.get(last);
  }

  private static String describe(Minimal minimal) {
    return switch (minimal) {
      case Minimal.Method method -> "`" + method.name().text() + "`";
      case Minimal.All all ->
          list(all.parts().stream().map(TermMessages::describe).toList(), " and ");
      case Minimal.Any any ->
          "either " + list(any.parts().stream().map(TermMessages::describe).toList(), " or ");
    };
  }

  private static void firstChoice(Minimal minimal, List<Name> methods) {
    switch (minimal) {
      case Minimal.Method method -> methods.add(method.name());
      case Minimal.All all -> all.parts().forEach(part -> firstChoice(part, methods));
      case Minimal.Any any -> firstChoice(any.parts().getFirst(), methods);
    }
  }
}
