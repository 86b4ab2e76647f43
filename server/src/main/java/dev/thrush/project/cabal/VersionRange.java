package dev.thrush.project.cabal;

import dev.thrush.library.catalogue.Version;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of versions, as a union of half-open intervals. */
public record VersionRange(List<Interval> intervals) {
  private static final Version FIRST = Version.of();
  private static final Version BEYOND = Version.of(Integer.MAX_VALUE);
  private static final int INTERVAL_LIMIT = 200;

  public static final VersionRange ANY = between(FIRST, BEYOND);

  /** The versions from {@code least} up to, and not including, {@code limit}. */
  public record Interval(Version least, Version limit) {}

  public boolean contains(Version version) {
    for (Interval interval : intervals) {
      if (interval.least.compareTo(version) <= 0 && version.compareTo(interval.limit) < 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether every version in it is later than this one. */
  public boolean isAfter(Version version) {
    return intersect(between(FIRST, successor(version))).intervals.isEmpty();
  }

  /** The first version past all of it; absent if it has no upper bound. */
  public @Nullable Version limit() {
    Version limit = FIRST;
    for (Interval interval : intervals) {
      limit = interval.limit.compareTo(limit) > 0 ? interval.limit : limit;
    }
    return limit.equals(BEYOND) ? null : limit;
  }

  /** Whether it has a version with the same first number as this one. */
  public boolean sharesSeriesWith(Version version) {
    var series = between(Version.of(version.part(0), 0), Version.of(version.part(0) + 1));
    return !intersect(series).intervals.isEmpty();
  }

  public VersionRange intersect(VersionRange other) {
    List<Interval> common = new ArrayList<>();
    for (Interval mine : intervals) {
      for (Interval theirs : other.intervals) {
        Version least = mine.least.compareTo(theirs.least) > 0 ? mine.least : theirs.least;
        Version limit = mine.limit.compareTo(theirs.limit) < 0 ? mine.limit : theirs.limit;
        if (least.compareTo(limit) < 0 && common.size() < INTERVAL_LIMIT) {
          common.add(new Interval(least, limit));
        }
      }
    }
    return new VersionRange(common);
  }

  static VersionRange read(Scanner scanner) throws Scanner.MalformedException {
    List<Interval> union = new ArrayList<>();
    do {
      VersionRange range = atom(scanner);
      while (scanner.take("&&")) {
        range = range.intersect(atom(scanner));
      }
      union.addAll(range.intervals);
    } while (scanner.take("||"));
    return new VersionRange(union.subList(0, Math.min(union.size(), INTERVAL_LIMIT)));
  }

  private static VersionRange atom(Scanner scanner) throws Scanner.MalformedException {
    if (scanner.open()) {
      VersionRange inner = read(scanner);
      scanner.close();
      return inner;
    }
    if (scanner.take("-any")) {
      return ANY;
    }
    if (scanner.take("-none")) {
      return new VersionRange(List.of());
    }
    for (String operator : List.of("^>=", ">=", "<=", "==", ">", "<")) {
      if (scanner.take(operator)) {
        return operands(operator, scanner);
      }
    }
    throw scanner.expected("a comma or a comparison such as `>= 1.2`");
  }

  private static VersionRange operands(String operator, Scanner scanner)
      throws Scanner.MalformedException {
    boolean set = scanner.take("{");
    List<Interval> union = new ArrayList<>();
    do {
      union.add(interval(operator, scanner.word("a version")));
    } while (set && scanner.take(","));
    if (set) {
      scanner.expect("}");
    }
    return new VersionRange(union);
  }

  private static Interval interval(String operator, String text) throws Scanner.MalformedException {
    boolean wildcard = operator.equals("==") && text.endsWith(".*");
    Version version = Version.parse(wildcard ? text.substring(0, text.length() - 2) : text);
    if (version == null) {
      throw new Scanner.MalformedException("`" + text + "` is not a version");
    }
    return switch (operator) {
      case "^>=" -> new Interval(version, Version.of(version.part(0), version.part(1) + 1));
      case ">=" -> new Interval(version, BEYOND);
      case ">" -> new Interval(successor(version), BEYOND);
      case "<=" -> new Interval(FIRST, successor(version));
      case "<" -> new Interval(FIRST, version);
      default -> new Interval(version, wildcard ? nextSeries(version) : successor(version));
    };
  }

  private static Version successor(Version version) {
    List<Integer> parts = new ArrayList<>(version.parts());
    parts.add(0);
    return new Version(parts);
  }

  private static Version nextSeries(Version version) {
    List<Integer> parts = new ArrayList<>(version.parts());
    parts.add(parts.removeLast() + 1);
    return new Version(parts);
  }

  private static VersionRange between(Version least, Version limit) {
    return new VersionRange(List.of(new Interval(least, limit)));
  }
}
