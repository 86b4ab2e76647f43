package dev.thrush.editors;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmacsTest {
  private static final String PACKAGES =
      "(progn (package-initialize) (princ (and (locate-library \"eglot\") (locate-library"
          + " \"haskell-mode\") 'present)))";

  @Test
  void theManualsSnippetGivesAWorkingSession(@TempDir Path home) throws Exception {
    Sandbox.require(Sandbox.isOnPath("emacs"), "Emacs");
    var sandbox = new Sandbox(home);
    Sandbox.require(
        sandbox.run("emacs", "--batch", "--eval", PACKAGES).contains("present"),
        "eglot or haskell-mode");
    Path snippet = sandbox.snippet("Emacs", "init.el");
    Sandbox.assertSteps(
        sandbox.run(
            "emacs",
            "--batch",
            "--funcall",
            "package-initialize",
            "--load",
            snippet.toString(),
            "--load",
            Sandbox.SCRIPTS.resolve("emacs.el").toString()));
  }
}
