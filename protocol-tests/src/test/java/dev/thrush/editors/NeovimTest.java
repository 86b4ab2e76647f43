package dev.thrush.editors;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeovimTest {
  @Test
  void theManualsSnippetGivesAWorkingSession(@TempDir Path home) throws Exception {
    Sandbox.require(Sandbox.isOnPath("nvim"), "Neovim");
    var sandbox = new Sandbox(home);
    boolean recent =
        sandbox
            .run("nvim", "--headless", "--clean", "+echo has('nvim-0.11')", "+quit")
            .strip()
            .equals("1");
    Path snippet =
        sandbox.snippet(recent ? "Neovim 0.11 and later" : "Neovim 0.7 to 0.10", "init.lua");
    Sandbox.assertSteps(
        sandbox.run(
            "nvim",
            "--headless",
            "-n",
            "-i",
            "NONE",
            "-u",
            snippet.toString(),
            "-S",
            Sandbox.SCRIPTS.resolve("neovim.lua").toString()));
  }
}
