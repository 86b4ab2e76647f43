package dev.thrush.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.protocol.Extreme;
import dev.thrush.protocol.ServerProcess;
import dev.thrush.protocol.TestEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * Measures the built server against its targets and prints a Markdown table. Arguments name the
 * cases to run; with none, all do. The exit status is 1 if a target is missed.
 */
public final class Benchmark {
  private final Path folder;
  private boolean missed;

  private interface Case {
    void run() throws IOException, InterruptedException;
  }

  private Benchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("thrush-benchmark");
    var benchmark = new Benchmark(folder);
    try {
      benchmark.run(List.of(arguments));
    } finally {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    System.exit(benchmark.missed ? 1 : 0);
  }

  private void run(List<String> chosen) throws IOException, InterruptedException {
    Map<String, Case> cases = new LinkedHashMap<>();
    cases.put("requests", this::requests);
    cases.put("module", this::largeModule);
    cases.put("project", this::largeProject);
    cases.put("check", this::fullCheck);
    cases.put("throughput", this::throughput);
    cases.put("signature", this::signatureChange);
    cases.put("heap", this::heap);
    cases.put("shapes", this::shapes);
    cases.put("limits", this::limits);
    if (!cases.keySet().containsAll(chosen)) {
      throw new IllegalArgumentException("the cases are " + cases.keySet());
    }
    System.out.println("| Case | Measured | Target | Met |\n|---|---|---|---|");
    for (String name : chosen.isEmpty() ? cases.keySet() : chosen) {
      cases.get(name).run();
    }
  }

  private void requests() throws IOException {
    try (TestEditor editor = opened(folder, "A", Programs.module("A", 5_000))) {
      TextDocumentIdentifier id = editor.id("A.hs");
      List<Position> uses =
          IntStream.range(0, 100)
              .mapToObj(block -> editor.range("A.hs", "counts = tallyA_" + block + " ").getStart())
              .map(start ->
                  new Position(start.getLine(), start.getCharacter() + "counts = ta".length()))
              .toList();
      Function<Function<Position, CompletableFuture<?>>, Double> slowest =
          request ->
              Measure.percentile(
                  95, 300, run -> TestEditor.await(request.apply(uses.get(run % 100))));
      TextDocumentService server = editor.documents();
      double hover = slowest.apply(at -> server.hover(new HoverParams(id, at)));
      double definition = slowest.apply(at -> server.definition(new DefinitionParams(id, at)));
      double completion = slowest.apply(at -> server.completion(new CompletionParams(id, at)));
      row("Hover, 95th percentile", "%.1f ms".formatted(hover), "under 10 ms", hover < 10);
      row(
          "Definition, 95th percentile",
          "%.1f ms".formatted(definition),
          "under 10 ms",
          definition < 10);
      row(
          "Completion, 95th percentile",
          "%.1f ms".formatted(completion),
          "under 30 ms",
          completion < 30);
    }
  }

  private void largeModule() throws IOException {
    double small = bodyEdit(folder, "A", Programs.module("A", 5_000));
    double large = bodyEdit(folder, "A", Programs.module("A", 50_000));
    row(
        "A body edit in 50,000 lines, against 5,000",
        compared(large, small, "%.1f ms"),
        "3 times, and under 50 ms",
        large <= 3 * small && large < 50);
    note(
        "A new function in 50,000 lines, against 5,000",
        compared(newFunction(50_000), newFunction(5_000), "%.0f ms"));
  }

  /** The median time from an edit that adds or removes a function to its diagnostics. */
  private double newFunction(int lines) throws IOException {
    try (TestEditor editor = opened(folder, "A", Programs.module("A", lines))) {
      Position start = editor.range("A.hs", "data OrderA_50 ").getStart();
      var written = new Range(start, new Position(start.getLine() + 1, 0));
      return Measure.percentile(
          50,
          20,
          run -> {
            boolean adding = run % 2 == 0;
            editor.change(
                "A.hs", adding ? new Range(start, start) : written, adding ? "fresh = 'x'\n" : "");
            assertEquals(List.of(), editor.diagnostics("A.hs"));
          });
    }
  }

  private void largeProject() throws IOException {
    double small =
        bodyEdit(project(200), "M199", Files.readString(project(200).resolve("M199.hs")));
    double large =
        bodyEdit(project(2_000), "M1999", Files.readString(project(2_000).resolve("M1999.hs")));
    row(
        "A body edit among 2,000 modules, against 200",
        compared(large, small, "%.1f ms"),
        "2 times",
        large <= 2 * small);
  }

  private void fullCheck() throws IOException, InterruptedException {
    double[] small = check(project(200));
    double[] large = check(project(2_000));
    row(
        "Checking 2,000 modules, against 200: time",
        compared(large[0], small[0], "%.1f s"),
        "12 times",
        large[0] <= 12 * small[0]);
    row(
        "The same: peak memory",
        compared(large[1], small[1], "%.0f MB"),
        "12 times, and under 1.5 GB",
        large[1] <= 12 * small[1] && large[1] < 1_500);
  }

  private void throughput() throws IOException {
    double rate = linesPerSecond("", 30);
    row("A warm full check on one core", "%,.0f lines/s".formatted(rate), "100,000", rate >= 1e5);
    double optimised = linesPerSecond("-XX:TieredStopAtLevel=4 -Xms1g -Xmn800m", 120);
    note(
        "The same with the optimising compiler and a large nursery",
        "%,.0f lines/s".formatted(optimised));
  }

  /** Over all of some runs, so that every collection counts. */
  private double linesPerSecond(String javaOptions, int runs) throws IOException {
    var oneCore = Map.of("THRUSH_JAVA_OPTIONS", "-XX:ActiveProcessorCount=1 " + javaOptions);
    try (var editor = TestEditor.start(folder, TestEditor.PULLING, oneCore)) {
      return 10_000 * 1_000 / Measure.mean(runs, freshCheck(editor, Programs.module("A", 10_000)));
    }
  }

  private void signatureChange() throws IOException {
    Path root = project(2_000);
    try (TestEditor editor = opened(root, "M499", Files.readString(root.resolve("M499.hs")))) {
      editor.open("Common.hs", Files.readString(root.resolve("Common.hs")));
      List<String> types = List.of("Int -> Int", "Integer -> Integer");
      IntConsumer change =
          run -> {
            editor.replace("Common.hs", types.get(run % 2), types.get(1 - run % 2));
            assertEquals(List.of(), editor.diagnostics("Common.hs"));
          };
      double own = Measure.percentile(95, 20, change);
      double all = Measure.percentile(50, 5, change.andThen(run -> editor.diagnostics("M499.hs")));
      row(
          "A signature change with 500 importers",
          "%.1f ms (the last importer: %.0f ms)".formatted(own, all),
          "under 100 ms",
          own < 100);
    }
  }

  private void heap() throws IOException {
    try (TestEditor editor = opened(folder, "A", Programs.module("A", 5_000))) {
      List<Range> places = literalsOf(Programs.module("A", 5_000));
      IntStream.range(0, 100).forEach(run -> toggle(editor, "A", places, run));
      double early = Measure.liveMegabytes(editor.process().process());
      IntStream.range(100, 10_000).forEach(run -> toggle(editor, "A", places, run));
      double late = Measure.liveMegabytes(editor.process().process());
      row(
          "Live heap after 10,000 edits, against 100",
          compared(late, early, "%.1f MB"),
          "1.1 times",
          late <= 1.1 * early);
    }
  }

  private void shapes() throws IOException {
    try (var editor = TestEditor.start(folder)) {
      shape(editor, "A list of %,d elements", 10_000, Programs::list);
      shape(editor, "A do block of %,d statements", 2_000, Programs::doBlock);
      shape(
          editor,
          "A do block of %,d statements in an inferred `MonadState`",
          2_000,
          Programs::stateBlock);
      shape(editor, "A type of %,d constructors with deriving", 500, Programs::dataType);
    }
  }

  private void limits() throws IOException {
    Extreme slowest = null;
    double longest = 0;
    for (Extreme extreme : Extreme.values()) {
      var smallHeap = Map.of("THRUSH_JAVA_OPTIONS", "-Xmx512m");
      try (var editor = TestEditor.start(folder, TestEditor.PULLING, smallHeap)) {
        editor.write("self.h", Extreme.HEADER);
        editor.open("Extreme.hs", extreme.text());
        double millis = Measure.millis(() -> editor.diagnostics("Extreme.hs"));
        slowest = millis > longest ? extreme : slowest;
        longest = Math.max(longest, millis);
      }
    }
    row(
        "The slowest file past a limit, in a new server",
        "%.0f ms (%s)".formatted(longest, slowest),
        "under 2 s",
        longest < 2_000);
  }

  private void shape(TestEditor editor, String what, int size, IntFunction<String> program) {
    double large = Measure.percentile(50, 10, freshCheck(editor, program.apply(size)));
    double small = Measure.percentile(50, 10, freshCheck(editor, program.apply(size / 4)));
    row(
        what.formatted(size) + ", against a quarter",
        compared(large, small, "%.1f ms"),
        "about 4 times (under 6)",
        large < 6 * small);
  }

  /** A run that opens a text, has its diagnostics and closes it. */
  private static IntConsumer freshCheck(TestEditor editor, String text) {
    return run -> {
      editor.open("Fresh.hs", text);
      assertEquals(List.of(), editor.diagnostics("Fresh.hs"));
      editor.close("Fresh.hs");
    };
  }

  /** The median time from an edit that makes or mends an error to its diagnostics. */
  private static double bodyEdit(Path root, String module, String text) throws IOException {
    try (TestEditor editor = opened(root, module, text)) {
      List<Range> places = literalsOf(text);
      return Measure.percentile(50, 300, run -> toggle(editor, module, places, run));
    }
  }

  private static void toggle(TestEditor editor, String module, List<Range> places, int run) {
    boolean breaking = run % 2 == 0;
    Range place = places.get(run / 2 * 37 % places.size());
    editor.change(module + ".hs", place, breaking ? Programs.MISTAKE : Programs.LITERAL);
    assertEquals(breaking, !editor.diagnostics(module + ".hs").isEmpty());
  }

  private static List<Range> literalsOf(String text) {
    List<String> lines = text.lines().toList();
    List<Range> places = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      int column = lines.get(line).indexOf(Programs.LITERAL);
      if (column >= 0) {
        var end = new Position(line, column + Programs.LITERAL.length());
        places.add(new Range(new Position(line, column), end));
      }
    }
    return places;
  }

  /** The seconds and the peak megabytes of {@code thrush check}. */
  private static double[] check(Path root) throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (ServerProcess check = ServerProcess.start(root, Map.of(), "check", ".")) {
      double peak = Measure.peakMegabytesAtExit(check.process());
      assertEquals(0, check.awaitExit());
      return new double[] {(System.nanoTime() - start) / 1e9, peak};
    }
  }

  private static TestEditor opened(Path root, String module, String text) throws IOException {
    var editor = TestEditor.start(root);
    editor.open(module + ".hs", text);
    assertEquals(List.of(), editor.diagnostics(module + ".hs"));
    return editor;
  }

  private Path project(int modules) throws IOException {
    Path root = folder.resolve("project" + modules);
    if (!Files.exists(root)) {
      Programs.writeProject(root, modules);
    }
    return root;
  }

  private static String compared(double large, double small, String unit) {
    return (unit + " against " + unit + ": %.2f times").formatted(large, small, large / small);
  }

  private void row(String what, String measured, String target, boolean met) {
    missed |= !met;
    System.out.println(
        "| " + String.join(" | ", what, measured, target, met ? "yes" : "no") + " |");
  }

  /** A figure that has no target. */
  private static void note(String what, String measured) {
    System.out.println("| " + what + " | " + measured + " | none | |");
  }
}
