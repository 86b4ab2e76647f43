package dev.thrush.report;

/** How much a diagnostic matters. */
public enum Severity {
  ERROR,
  WARNING,
  INFO,
  HINT
}
