package dev.thrush.report;

/** Diagnostics about project files, the modules they lead to, and files as they are stored. */
public enum ProjectCode implements Code {
  /** A cabal, hpack or stack file that its tool would refuse. */
  BROKEN_FILE("project", Severity.ERROR),
  /** Something in a project file that has no effect. */
  DOUBTFUL_FIELD("project", Severity.WARNING),
  ENCODING("encoding", Severity.ERROR),
  MISSING_MODULE(Code.ghc(87110), Severity.ERROR),
  AMBIGUOUS_MODULE(Code.ghc(45102), Severity.ERROR);

  private final String id;
  private final Severity severity;

  ProjectCode(String id, Severity severity) {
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
