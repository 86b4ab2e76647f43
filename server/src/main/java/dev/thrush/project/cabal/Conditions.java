package dev.thrush.project.cabal;

import dev.thrush.library.catalogue.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/**
 * What the condition of an {@code if} is tested against.
 *
 * @param flags every declared flag, in lower case
 */
public record Conditions(Version ghc, Platform platform, Map<String, Boolean> flags) {
  private static final int VARIED_FLAG_LIMIT = 30;

  /** These conditions with one thing changed, by a description of the change. */
  public Map<String, Conditions> variants() {
    Map<String, Conditions> variants = new LinkedHashMap<>();
    for (String flag : new TreeSet<>(flags.keySet()).stream().limit(VARIED_FLAG_LIMIT).toList()) {
      Map<String, Boolean> flipped = new HashMap<>(flags);
      boolean on = !flags.getOrDefault(flag, false);
      flipped.put(flag, on);
      variants.put((on ? "+" : "-") + flag, new Conditions(ghc, platform, flipped));
    }
    for (String system : List.of("linux", "osx", "windows")) {
      var other = new Platform(Platform.canonical(system), platform.architecture());
      if (!other.system().equals(platform.system())) {
        variants.put("os(" + system + ")", new Conditions(ghc, other, flags));
      }
    }
    return variants;
  }

  /** The entries that apply, with each {@code if} replaced by the branch that is taken. */
  public List<Outline> select(List<Outline> entries, ProblemLog problems) {
    List<Outline> selected = new ArrayList<>();
    boolean taken = true;
    for (Outline entry : entries) {
      if (!(entry instanceof Outline.Section branch && isBranch(branch))) {
        selected.add(entry);
        continue;
      }
      taken &= !branch.name().equals("if");
      if (!taken && (branch.name().equals("else") || hold(branch.arguments(), problems))) {
        taken = true;
        selected.addAll(select(branch.entries(), problems));
      }
    }
    return selected;
  }

  static boolean isBranch(Outline.Section section) {
    return section.name().equals("if")
        || section.name().equals("elif")
        || section.name().equals("else");
  }

  /** A malformed condition is reported, and does not hold. */
  boolean hold(Words condition, ProblemLog problems) {
    try {
      var scanner = new Scanner(condition.text());
      boolean value = disjunction(scanner);
      scanner.expectEnd("`&&` or `||`");
      return value;
    } catch (Scanner.MalformedException problem) {
      problems.error(condition, "in this condition, " + problem.getMessage());
      return false;
    }
  }

  private boolean disjunction(Scanner scanner) throws Scanner.MalformedException {
    boolean any = false;
    do {
      boolean all = true;
      do {
        boolean negated = false;
        while (scanner.take("!")) {
          negated = !negated;
        }
        all &= test(scanner) != negated;
      } while (scanner.take("&&"));
      any |= all;
    } while (scanner.take("||"));
    return any;
  }

  private boolean test(Scanner scanner) throws Scanner.MalformedException {
    if (scanner.open()) {
      boolean inner = disjunction(scanner);
      scanner.close();
      return inner;
    }
    String test = scanner.word("a test such as `flag(name)`").toLowerCase(Locale.ROOT);
    if (test.equals("true") || test.equals("false")) {
      return test.equals("true");
    }
    scanner.expect("(");
    String subject = scanner.word("a name");
    boolean value =
        switch (test) {
          case "os" -> Platform.canonical(subject).equals(platform.system());
          case "arch" -> Platform.canonical(subject).equals(platform.architecture());
          case "flag" -> flag(subject);
          case "impl" ->
              (scanner.sees(")") || VersionRange.read(scanner).contains(ghc))
                  && subject.equalsIgnoreCase("ghc");
          default ->
              throw new Scanner.MalformedException(
                  "`" + test + "` is none of `os`, `arch`, `flag` and `impl`");
        };
    scanner.expect(")");
    return value;
  }

  private boolean flag(String name) throws Scanner.MalformedException {
    Boolean value = flags.get(name.toLowerCase(Locale.ROOT));
    if (value == null) {
      throw new Scanner.MalformedException("the flag `" + name + "` is not declared");
    }
    return value;
  }
}
