package dev.thrush.analysis;

import dev.thrush.project.Component;
import dev.thrush.source.TextEdit;
import dev.thrush.types.ModuleId;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The workspace at one moment. It never changes, computes on demand, and may be used from any
 * thread with a large stack. Any question may end in a {@link CancellationException}.
 */
public interface Snapshot {
  /** The module in a file, unless the file is neither open nor readable. */
  @Nullable ModuleView view(Path file);

  /** A workspace module that has been seen; {@link ModuleView#definerOf} tells namesakes apart. */
  @Nullable ModuleView view(ModuleId module);

  /** The findings of a module or a project file; none for any other file. */
  FileFindings findings(Path file);

  /** Checks files in parallel, imports first, and holds no more than their interfaces after. */
  List<FileFindings> findings(List<Path> files);

  /** The Haskell files that are open or in the workspace's folders, sorted. */
  List<Path> files();

  List<Path> openFiles();

  /** The project files that have been read and have something wrong with them. */
  List<Path> faultyProjectFiles();

  /** Why a file cannot be read, if it cannot. */
  @Nullable String obstacleOf(Path file);

  /** A file's component, which has its libraries and the modules that it can import. */
  Component componentOf(Path file);

  /**
   * This snapshot with a file edited, for trying a fix. It leaves the workspace as it is.
   *
   * @param edits edits that do not overlap, all in offsets of the present text
   */
  Snapshot withEdits(Path file, List<TextEdit> edits);

  /** The same moment, for work that stops when it is no longer wanted. */
  Snapshot cancelledBy(Cancellation cancellation);

  boolean isCancelled();

  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
