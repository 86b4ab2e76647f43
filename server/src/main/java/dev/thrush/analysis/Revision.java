package dev.thrush.analysis;

import dev.thrush.project.Disk;
import dev.thrush.project.SourceFiles;
import dev.thrush.source.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The inputs of one snapshot, and the modules that have been asked about in it. */
final class Revision {
  /** The revision of text that is only being tried, which no earlier result can have seen. */
  private static final long TRIAL = Long.MAX_VALUE;

  /** How many characters of closed files may be parsed ahead of their turn, and wait as trees. */
  private static final long PARSED_AHEAD = 1_000_000;

  private final long number;
  private final Layout layout;
  private final Map<Path, Source> documents;
  private final Memory memory;
  private final @Nullable Revision base;
  private final Map<Path, ModuleNode> nodes = new ConcurrentHashMap<>();
  private final ImportGraph graph = new ImportGraph();
  private final AtomicLong parsedAhead = new AtomicLong();

  Revision(long number, Layout layout, Map<Path, Source> documents, Memory memory) {
    this(number, layout, documents, memory, null);
  }

  private Revision(
      long number,
      Layout layout,
      Map<Path, Source> documents,
      Memory memory,
      @Nullable Revision base) {
    this.number = number;
    this.layout = layout;
    this.documents = documents;
    this.memory = memory;
    this.base = base;
  }

  long number() {
    return number;
  }

  Layout layout() {
    return layout;
  }

  Memory memory() {
    return memory;
  }

  ImportGraph graph() {
    return graph;
  }

  Set<Path> openFiles() {
    return documents.keySet();
  }

  ModuleNode node(Path file) {
    return nodes.computeIfAbsent(file, path -> new ModuleNode(this, path));
  }

  /** A file's text, unless it is unreadable or above the limit on size. */
  @Nullable Source sourceOf(Path file) {
    Source open = documents.get(file);
    if (open != null) {
      return open.text().length() > SourceFiles.SIZE_LIMIT ? null : open;
    }
    return layout.disk().read(file) instanceof Disk.Contents.Text text
        ? memory.sourceOf(file, text.file())
        : null;
  }

  /** Whether a file may be parsed whole just to find its imports, which saves lexing it twice. */
  boolean mayParseAhead(Path file, Source source) {
    return documents.containsKey(file)
        || parsedAhead.addAndGet(source.text().length()) < PARSED_AHEAD;
  }

  /** Why {@link #sourceOf} gives nothing. */
  Disk.Contents obstacleOf(Path file) {
    return documents.containsKey(file)
        ? new Disk.Contents.TooLarge(
            "the text is longer than 10 million characters, the most that Thrush reads")
        : layout.disk().read(file);
  }

  /** A revision that differs in one file, and whose results are kept apart. */
  Revision fork(Path file, List<TextEdit> edits) {
    Source source = sourceOf(file);
    if (source == null) {
      return this;
    }
    // From the back, so that offsets stay valid; of two insertions at one place, the later first.
    List<TextEdit> ordered = new ArrayList<>(edits);
    ordered.sort(
        Comparator.comparingInt((TextEdit edit) -> edit.range().start())
            .thenComparingInt(edit -> edit.range().end()));
    for (TextEdit edit : ordered.reversed()) {
      source = source.edited(edit, TRIAL);
    }
    Map<Path, Source> edited = new HashMap<>(documents);
    edited.put(file, source);
    return new Revision(number, layout, edited, memory, this);
  }

  /** Whether no file that a summary depends on has changed since it was found to hold. */
  boolean vouchesFor(Summary summary) {
    BitSet dependencies = summary.dependencies();
    if (dependencies == null
        || summary.layout() != layout.identity()
        || summary.revision() > number) {
      return false;
    }
    for (Map.Entry<Path, Source> document : documents.entrySet()) {
      if (document.getValue().revision() > summary.revision()) {
        int file = memory.files().find(document.getKey());
        if (file >= 0 && dependencies.get(file)) {
          return false;
        }
      }
    }
    return true;
  }

  @Nullable Summary earlierSummaryOf(Path file) {
    if (base == null) {
      return memory.summaryOf(file);
    }
    Summary known = base.node(file).knownSummary();
    return known != null ? known : base.earlierSummaryOf(file);
  }

  @Nullable ModuleAnalysis earlierAnalysisOf(Path file) {
    if (base == null) {
      return memory.analysisOf(file);
    }
    ModuleAnalysis known = base.node(file).knownAnalysis();
    return known != null ? known : base.earlierAnalysisOf(file);
  }

  void keep(Path file, Summary summary) {
    if (base == null) {
      memory.keep(file, summary);
    }
  }

  void keep(Path file, ModuleAnalysis analysis) {
    if (base == null) {
      memory.keep(file, analysis, number);
    }
  }
}
