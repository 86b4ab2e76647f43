package dev.thrush.report;

/** Diagnostics that any phase may give. */
public enum GeneralCode implements Code {
  /** Something that Thrush cannot know; the message gives the reason. */
  UNCHECKED("unchecked", Severity.HINT),
  /** A fault in Thrush itself, which leaves one declaration unchecked. */
  INTERNAL_FAULT("unchecked", Severity.HINT),
  /** One of the stated limits on size, depth or work was reached. */
  LIMIT_REACHED("limit", Severity.ERROR);

  private final String id;
  private final Severity severity;

  GeneralCode(String id, Severity severity) {
    this.id = id;
    this.severity = severity;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
