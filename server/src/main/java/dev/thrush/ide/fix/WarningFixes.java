package dev.thrush.ide.fix;

import dev.thrush.analysis.Finding;
import dev.thrush.check.coverage.MissingCases;
import dev.thrush.ide.Document;
import dev.thrush.report.Code;
import dev.thrush.report.Detail;
import dev.thrush.report.WarningFlag;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.source.TextEdit;
import java.util.List;

/** The fixes for a warning. They answer it directly, so nothing need be searched for. */
public final class WarningFixes {
  private WarningFixes() {}

  public static List<Fix> of(Document document, Finding warning) {
    var site = new Mistake(document, warning);
    Detail detail = site.detail();
    Code code = warning.diagnostic().code();
    if (detail instanceof ScopeDetail.UnusedImport unused) {
      return new UnusedImports(document).removing(unused);
    }
    if (detail instanceof ScopeDetail.UnusedVariable unused) {
      return List.of(
          Fix.of(
              "Mark `" + unused.binder().text() + "` as unused",
              site.before(unused.binder(), "_")));
    }
    if (detail instanceof MissingCases missing) {
      return new Stubs(site).cases(missing);
    }
    if (code == WarningFlag.MISSING_METHODS) {
      return new Stubs(site).methods();
    }
    if (code == WarningFlag.MISSING_FIELDS) {
      return new Stubs(site).fields();
    }
    if (code == WarningFlag.UNUSED_DO_BIND) {
      return List.of(
          Fix.of(
              "Discard the result with `_ <-`",
              TextEdit.insertion(warning.range().start(), "_ <- ")));
    }
    return code == WarningFlag.MISSING_SIGNATURES
        ? Refactorings.signatureAt(document, warning.range().start())
        : List.of();
  }
}
