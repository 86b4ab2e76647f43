package dev.thrush.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class WarningFlagsTest {
  @Test
  void withNoFlagsThrushAddsTwoWarningsToTheDefaults() {
    WarningFlags flags = WarningFlags.of(List.of("-O2"));
    assertTrue(flags.isEnabled(WarningFlag.TABS));
    assertTrue(flags.isEnabled(WarningFlag.INCOMPLETE_PATTERNS));
    assertTrue(flags.isEnabled(WarningFlag.NAME_SHADOWING));
    assertFalse(flags.isEnabled(WarningFlag.UNUSED_IMPORTS));
  }

  @Test
  void thoseTwoNeverBecomeErrors() {
    WarningFlags flags = WarningFlags.of(List.of("-Werror"));
    assertEquals(Severity.ERROR, flags.severityOf(WarningFlag.TABS));
    assertNull(flags.severityOf(WarningFlag.NAME_SHADOWING));
  }

  @Test
  void laterFlagsWin() {
    WarningFlags flags =
        WarningFlags.of(List.of("-Wall", "-Werror", "-fno-warn-unused-binds", "-Wwarn=tabs"));
    assertNull(flags.severityOf(WarningFlag.UNUSED_LOCAL_BINDS));
    assertEquals(Severity.WARNING, flags.severityOf(WarningFlag.TABS));
    assertEquals(Severity.ERROR, flags.severityOf(WarningFlag.UNUSED_MATCHES));
  }

  @Test
  void deferredErrorsAreWarnings() {
    WarningFlags flags = WarningFlags.of(List.of("-fdefer-type-errors", "-fno-defer-typed-holes"));
    assertEquals(Severity.WARNING, flags.severityOf(ScopeCode.TERM_NOT_IN_SCOPE));
    assertEquals(Severity.ERROR, flags.severityOf(ScopeCode.NOT_IN_SCOPE));
    assertEquals(Severity.ERROR, flags.severityOf(TypeCode.HOLE));
  }
}
