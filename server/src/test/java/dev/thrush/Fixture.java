package dev.thrush;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import dev.thrush.analysis.Finding;
import dev.thrush.analysis.ModuleView;
import dev.thrush.analysis.Snapshot;
import dev.thrush.analysis.Workspace;
import dev.thrush.library.LibraryStore;
import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.Severity;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Position;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A workspace of open files, written as one text. A line {@code -- file: Name.hs} starts a further
 * file; text before the first such line is {@code Test.hs}. A line that holds only a marker points
 * into the code line above it, and is taken out of the file:
 *
 * <pre>
 * answer = not 'x'
 * --           ^^^ GHC-83865 `Char`
 * -- &lt; points at the first column
 * </pre>
 */
public final class Fixture {
  private static final LibraryStore LIBRARIES = LibraryStore.bundledOnly();
  private static final Path FOLDER = Path.of("/thrush-fixture").toAbsolutePath();
  private static final Pattern FILE = Pattern.compile("-- file: (\\S+)");
  private static final Pattern MARKER = Pattern.compile("\\s*--\\s*(\\^+|<)(?: (.*))?");
  private static final String NO_MAIN = "GHC-67120";

  private final Workspace workspace = newWorkspace();
  private final Map<Path, StringBuilder> texts = new LinkedHashMap<>();
  private final List<Marker> markers = new ArrayList<>();

  /** The stretch above a marker's carets, and the text after them. */
  public record Marker(Path file, TextRange range, String text) {
    public int offset() {
      return range.start();
    }
  }

  private Fixture(String source, List<String> options) {
    Path file = path("Test.hs");
    int codeLine = 0;
    for (String line : source.lines().toList()) {
      Matcher start = FILE.matcher(line);
      Matcher marker = MARKER.matcher(line);
      if (start.matches()) {
        file = path(start.group(1));
        texts.put(file, new StringBuilder());
      } else if (marker.matches()) {
        int from = codeLine + (marker.group(1).equals("<") ? 0 : marker.start(1));
        var range = new TextRange(from, from + marker.group(1).length());
        markers.add(new Marker(file, range, requireNonNullElse(marker.group(2), "")));
      } else {
        StringBuilder text = texts.computeIfAbsent(file, path -> new StringBuilder());
        codeLine = text.length();
        text.append(line).append('\n');
      }
    }
    texts.putIfAbsent(file, new StringBuilder());
    workspace.useOptions(options);
    texts.forEach((path, text) -> workspace.open(path, text.toString()));
  }

  public static Fixture of(String source, String... ghcOptions) {
    return new Fixture(source, List.of(ghcOptions));
  }

  /** An empty workspace with the bundled libraries, which all tests share. */
  public static Workspace newWorkspace() {
    return new Workspace(LIBRARIES);
  }

  public static Path path(String name) {
    return FOLDER.resolve(name);
  }

  /**
   * Asserts that the errors and hints are exactly the marked ones, and the warnings too if any
   * option is given. A marker stands where a diagnostic starts, and holds its code or its warning
   * flag, then perhaps a part of its message or notes.
   */
  public static void assertDiagnostics(String source, String... ghcOptions) {
    Fixture fixture = of(source, ghcOptions);
    List<String> expected = new ArrayList<>();
    List<String> actual = new ArrayList<>();
    for (Path file : fixture.texts.keySet()) {
      List<Marker> open = new ArrayList<>(fixture.markers);
      open.removeIf(marker -> !marker.file().equals(file));
      for (Finding finding : fixture.diagnostics(file)) {
        Optional<Marker> marker = open.stream().filter(it -> fits(it, finding)).findFirst();
        marker.ifPresent(open::remove);
        if (marker.isEmpty() && (ghcOptions.length > 0 || finding.severity() != Severity.WARNING)) {
          actual.add(fixture.place(file, finding.range().start()) + describe(finding));
        }
      }
      open.forEach(marker -> expected.add(fixture.place(file, marker.offset()) + marker.text()));
    }
    assertEquals(String.join("\n", expected), String.join("\n", actual));
  }

  public Workspace workspace() {
    return workspace;
  }

  public Snapshot snapshot() {
    return workspace.snapshot();
  }

  /** The view of the first file. */
  public ModuleView view() {
    return view(texts.keySet().iterator().next());
  }

  public ModuleView view(Path file) {
    return requireNonNull(snapshot().view(file));
  }

  public List<Marker> markers() {
    return markers;
  }

  /** The only marker. */
  public Marker marker() {
    return Iterables.getOnlyElement(markers);
  }

  /** The first file's diagnostics. */
  public List<Finding> diagnostics() {
    return diagnostics(texts.keySet().iterator().next());
  }

  /** A file's diagnostics. One with no {@code module} line is let off for having no main. */
  public List<Finding> diagnostics(Path file) {
    List<Finding> findings = new ArrayList<>(snapshot().findings(file).findings());
    if (view(file).parsed().header().name() == null) {
      findings.removeIf(finding -> finding.diagnostic().code().id().equals(NO_MAIN));
    }
    return findings;
  }

  /** The first file's errors. */
  public List<Finding> errors() {
    return diagnostics().stream().filter(Finding::isError).toList();
  }

  /** Replaces the first occurrence of some text in a file, as an editor would. */
  public void replace(String name, String old, String replacement) {
    int start = workspace.textOf(path(name)).text().indexOf(old);
    assertTrue(start >= 0, () -> name + " does not hold " + old);
    workspace.edit(
        path(name), new TextEdit(new TextRange(start, start + old.length()), replacement));
  }

  private String place(Path file, int offset) {
    Position position = workspace.textOf(file).positionOf(offset);
    return "%s:%d:%d: ".formatted(file.getFileName(), position.line() + 1, position.column() + 1);
  }

  private static boolean fits(Marker marker, Finding finding) {
    String[] words = marker.text().split(" ", 2);
    String described = describe(finding);
    return marker.offset() == finding.range().start()
        && described.startsWith(words[0] + " ")
        && (words.length == 1 || described.contains(words[1]));
  }

  private static String describe(Finding finding) {
    Diagnostic diagnostic = finding.diagnostic();
    Code code = diagnostic.code();
    String label = code instanceof WarningFlag flag ? flag.flag() : code.id();
    return (label + " " + diagnostic.message() + " " + String.join(" ", diagnostic.notes()))
        .strip();
  }
}
