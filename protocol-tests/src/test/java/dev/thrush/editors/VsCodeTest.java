package dev.thrush.editors;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The session itself is in vscode-client/test/editor, since a browser is driven from Node. */
class VsCodeTest {
  @Test
  void thePackedExtensionGivesAWorkingSession(@TempDir Path scratch) throws Exception {
    Sandbox.require(System.getenv("THRUSH_CODE_SERVER") != null, "VS Code (code-server)");
    var npm =
        new ProcessBuilder("npm", "run", "test:editor")
            .directory(Sandbox.CHECKOUT.resolve("vscode-client").toFile());
    String output = Sandbox.output(npm, scratch.resolve("output.log"));
    assertTrue(output.contains("pass 9") && output.contains("fail 0"), output);
  }
}
