package dev.thrush.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.Fixture;
import dev.thrush.cli.Sample;
import dev.thrush.project.RealPaths;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.TypePrinter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After any edits, in the editor or on disk, with work skipped or cancelled on the way, the results
 * equal those of a fresh workspace. {@code -Dthrush.seeds=N} runs more seeds.
 */
class IncrementalTest {
  private static final int EDITS = 40;

  private final Workspace workspace = Fixture.newWorkspace();
  private final Map<Path, SourceText> texts = new LinkedHashMap<>();
  private final Set<Path> open = new HashSet<>();

  static IntStream seeds() {
    int first = Integer.getInteger("thrush.firstSeed", 1);
    return IntStream.range(first, first + Integer.getInteger("thrush.seeds", 8));
  }

  @Test
  void theSampleHasNoDiagnostics(@TempDir Path folder) throws IOException {
    writeSample(folder);
    for (FileFindings file : workspace.snapshot().findings(List.copyOf(texts.keySet()))) {
      assertEquals(List.of(), file.findings().stream().map(IncrementalTest::describe).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void incrementalResultsEqualFreshOnes(int seed, @TempDir Path folder) throws IOException {
    writeSample(folder);
    var random = new Random(seed);
    var edits = new RandomEdits(random);
    List<Path> files = List.copyOf(texts.keySet());
    for (int step = 0; step < EDITS; step++) {
      Path file = files.get(random.nextInt(files.size()));
      if (random.nextInt(4) == 0) {
        openOrClose(file);
      }
      apply(file, edits.next(texts.get(file), Sample.textOf(file.getFileName().toString())));
      Path asked = files.get(Math.min(random.nextInt(files.size() + 1), files.size() - 1));
      if (random.nextInt(4) == 0) {
        startAndCancel(asked, random.nextInt(60));
        continue;
      }
      Workspace fresh = Fixture.newWorkspace();
      texts.forEach((path, text) -> fresh.open(path, text.text()));
      List<String> expected = resultsOf(fresh.snapshot(), asked);
      List<String> actual = resultsOf(workspace.snapshot(), asked);
      String place = "seed %d, step %d, %s".formatted(seed, step, asked.getFileName());
      assertEquals(without(expected, actual), without(actual, expected), place);
      assertEquals(expected, actual, place);
    }
  }

  private void writeSample(Path folder) throws IOException {
    Sample.writeTo(folder);
    for (String module : Sample.MODULES) {
      texts.put(RealPaths.ofFile(folder.resolve(module)), SourceText.of(Sample.textOf(module)));
    }
  }

  private void openOrClose(Path file) throws IOException {
    if (open.add(file)) {
      workspace.open(file, texts.get(file).text());
    } else {
      open.remove(file);
      save(file);
      workspace.close(file);
    }
  }

  private void apply(Path file, TextEdit edit) throws IOException {
    texts.put(file, texts.get(file).apply(edit));
    if (open.contains(file)) {
      workspace.edit(file, edit);
    } else {
      save(file);
    }
  }

  private void save(Path file) throws IOException {
    Files.writeString(file, texts.get(file).text());
    workspace.refresh();
  }

  private void startAndCancel(Path file, int polls) {
    var left = new AtomicInteger(polls);
    try {
      workspace.snapshot().cancelledBy(() -> left.decrementAndGet() < 0).findings(file);
    } catch (CancellationException cancelled) {
      assertTrue(left.get() < 0, "cancelled unasked");
    }
  }

  /** A module's diagnostics, and the type of each of its values. */
  private static List<String> resultsOf(Snapshot snapshot, Path file) {
    ModuleView view = snapshot.view(file);
    List<String> results = new ArrayList<>();
    view.diagnostics().forEach(finding -> results.add(describe(finding)));
    for (Declaration declaration : view.parsed().declarations()) {
      for (Name name : view.resolved(declaration).defines()) {
        if (view.environment().entity(name) instanceof Entity.Term term) {
          results.add(name + " :: " + TypePrinter.show(term.type()));
        }
      }
    }
    return results;
  }

  private static String describe(Finding finding) {
    Diagnostic diagnostic = finding.diagnostic();
    return "%s %s %s %s %s"
        .formatted(
            finding.range(),
            diagnostic.code(),
            diagnostic.message(),
            diagnostic.notes(),
            finding.related());
  }

  private static List<String> without(List<String> results, List<String> others) {
    return results.stream().filter(result -> !others.contains(result)).toList();
  }
}
