package dev.thrush.syntax;

import org.jspecify.annotations.Nullable;

/** Finds the files of CPP's {@code #include}, since the parser itself touches no file. */
public interface Includes {
  Includes NONE =
      new Includes() {
        @Override
        public @Nullable Included find(String name, @Nullable Included from) {
          return null;
        }
      };

  /**
   * The file that a directive names, if it exists and may be read.
   *
   * @param from the included file that holds the directive; absent if the module itself does
   */
  @Nullable Included find(String name, @Nullable Included from);

  /** A file's text; the path means something only to the finder. */
  record Included(String path, String text) {}
}
