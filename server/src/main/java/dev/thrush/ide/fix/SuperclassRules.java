package dev.thrush.ide.fix;

import dev.thrush.source.TextEdit;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instances that a {@code Monad} or a {@code Monoid} implies, which older books leave out. */
record SuperclassRules(Mistake mistake, Declaration.Instance instance, Proposals proposals) {
  void propose(Name missing) {
    if (missing.text().equals("Applicative")
        && method("return") instanceof Declaration.FunctionBinding unit) {
      List<String> applicative = instanceOf("Monad", "Applicative", renamed(unit, "pure"));
      applicative.add("  mf <*> mx = mf >>= \\f -> mx >>= \\x -> pure (f x)");
      List<String> both =
          instanceOf("Monad", "Functor", List.of("fmap f mx = mx >>= \\x -> pure (f x)"));
      both.add("");
      both.addAll(applicative);
      TextEdit canonical = mistake.replace(unit, "return = pure");
      add(
          Cost.RECOGNISED,
          "Add the `Applicative` instance that this `Monad` implies",
          applicative,
          canonical);
      add(
          Cost.RECOGNISED + 1,
          "Add the `Functor` and `Applicative` instances that this `Monad` implies",
          both,
          canonical);
    } else if (missing.text().equals("Semigroup")
        && method("mappend") instanceof Declaration.FunctionBinding append) {
      add(
          Cost.RECOGNISED,
          "Move `mappend` to a `Semigroup` instance, as `<>`",
          instanceOf("Monoid", "Semigroup", renamed(append, "(<>)")),
          mistake.replace(append, "mappend = (<>)"));
    }
  }

  private Declaration.@Nullable FunctionBinding method(String name) {
    for (Declaration member : instance.members().declarations()) {
      if (member instanceof Declaration.FunctionBinding function
          && function.name().text().equals(name)) {
        return function;
      }
    }
    return null;
  }

  /** A method's lines under another name, without the instance's indentation. */
  private List<String> renamed(Declaration.FunctionBinding method, String name) {
    String old = method.name().text();
    String margin = " ".repeat(mistake.margins().column(mistake.document().range(method).start()));
    return mistake
        .source(method)
        .lines()
        .map(line -> line.startsWith(margin) ? line.substring(margin.length()) : line)
        .map(line ->
            line.startsWith(old + " ")
                ? name + line.substring(old.length())
                : line.replace(
                    "`" + old + "`",
                    name.startsWith("(") ? name.substring(1, name.length() - 1) : "`" + name + "`"))
        .toList();
  }

  private List<String> instanceOf(String ownClass, String superclass, List<String> body) {
    String head = mistake.source(instance.type());
    int context = head.lastIndexOf("=>") + 1;
    List<String> lines = new ArrayList<>();
    lines.add(
        "instance "
            + head.substring(0, context)
            + head.substring(context).replaceFirst(ownClass, superclass)
            + " where");
    body.forEach(line -> lines.add("  " + line));
    return lines;
  }

  private void add(int cost, String title, List<String> lines, TextEdit canonical) {
    int start = mistake.document().range(instance).start();
    String newLine = mistake.margins().newLine(start, mistake.margins().column(start));
    proposals.add(
        cost,
        title,
        TextEdit.insertion(start, String.join(newLine, lines) + newLine + newLine),
        canonical);
  }
}
