package dev.thrush.library.installed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs `sleep`")
class SubprocessTest {
  @TempDir Path folder;

  @Test
  void aSilentProgramIsGivenUpOn() {
    IOException problem =
        assertThrows(
            IOException.class,
            () -> Subprocess.run(List.of("sleep", "600"), folder, Duration.ZERO, line -> {}));
    assertEquals("`sleep` gave no answer in 0 s", problem.getMessage());
  }
}
