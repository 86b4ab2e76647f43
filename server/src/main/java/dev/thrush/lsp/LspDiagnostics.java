package dev.thrush.lsp;

import com.google.gson.JsonObject;
import dev.thrush.analysis.FileFindings;
import dev.thrush.analysis.Finding;
import dev.thrush.analysis.ModuleView;
import dev.thrush.report.Code;
import dev.thrush.report.Severity;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** Findings as the protocol's diagnostics. */
public final class LspDiagnostics {
  private static final String ERROR_INDEX = "https://errors.haskell.org/messages/";

  private LspDiagnostics() {}

  public static Diagnostic translate(Request request, ModuleView view, Finding finding) {
    return translate(request.uriOf(view.path()), view.parsed().text(), finding);
  }

  static List<Diagnostic> translate(String uri, FileFindings file) {
    List<Diagnostic> translated = new ArrayList<>(file.findings().size());
    for (Finding finding : file.findings()) {
      translated.add(translate(uri, file.text(), finding));
    }
    return translated;
  }

  private static Diagnostic translate(String uri, SourceText text, Finding finding) {
    Code code = finding.diagnostic().code();
    var message = new StringBuilder(finding.diagnostic().message());
    for (String note : finding.diagnostic().notes()) {
      message.append('\n').append(note);
    }
    var diagnostic =
        new Diagnostic(
            Ranges.range(text, finding.range()),
            message.toString(),
            severityOf(finding.severity()),
            "thrush",
            code.id());
    if (code.id().startsWith("GHC-")) {
      diagnostic.setCodeDescription(new DiagnosticCodeDescription(ERROR_INDEX + code.id()));
    }
    if (code instanceof WarningFlag flag) {
      var data = new JsonObject();
      data.addProperty("flag", flag.flag());
      diagnostic.setData(data);
      diagnostic.setTags(tagsOf(flag));
    }
    if (!finding.related().isEmpty()) {
      List<DiagnosticRelatedInformation> related = new ArrayList<>();
      for (Finding.Related place : finding.related()) {
        var location = new Location(uri, Ranges.range(text, place.range()));
        related.add(new DiagnosticRelatedInformation(location, place.message()));
      }
      diagnostic.setRelatedInformation(related);
    }
    return diagnostic;
  }

  private static @Nullable List<DiagnosticTag> tagsOf(WarningFlag flag) {
    if (flag == WarningFlag.DEPRECATIONS) {
      return List.of(DiagnosticTag.Deprecated);
    }
    boolean unused = flag.flag().startsWith("unused-") && flag != WarningFlag.UNUSED_DO_BIND;
    return unused || flag == WarningFlag.OVERLAPPING_PATTERNS
        ? List.of(DiagnosticTag.Unnecessary)
        : null;
  }

  private static DiagnosticSeverity severityOf(Severity severity) {
    return switch (severity) {
      case ERROR -> DiagnosticSeverity.Error;
      case WARNING -> DiagnosticSeverity.Warning;
      case INFO -> DiagnosticSeverity.Information;
      case HINT -> DiagnosticSeverity.Hint;
    };
  }
}
