package dev.thrush.report;

/** Diagnostics about how the workspace's modules import each other. */
public enum ImportCode implements Code {
  CYCLE(92213),
  MISNAMED_MODULE(28623),
  MISSING_BOOT_FILE(87110);

  private final String id;

  ImportCode(int number) {
    this.id = Code.ghc(number);
  }

  @Override
  public String id() {
    return id;
  }
}
