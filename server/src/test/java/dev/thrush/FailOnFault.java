package dev.thrush;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.analysis.Faults;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails any test during which Thrush logs an internal fault. JUnit finds it as a service. */
public final class FailOnFault implements BeforeEachCallback, AfterEachCallback {
  /** The tag of a test that causes a fault on purpose. */
  public static final String EXPECTED = "fault";

  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final PrintStream errors = System.err;

  @Override
  public void beforeEach(ExtensionContext context) {
    log.reset();
    System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    System.setErr(errors);
    String text = log.toString(StandardCharsets.UTF_8);
    boolean expected = context.getTags().contains(EXPECTED);
    assertEquals(
        expected,
        text.contains(Faults.MARK),
        () -> expected ? "no fault was logged" : text.substring(0, Math.min(text.length(), 3000)));
    if (!expected) {
      errors.print(text);
    }
  }
}
