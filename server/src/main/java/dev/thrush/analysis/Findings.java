package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.Severity;
import dev.thrush.report.SharedFinding;
import dev.thrush.report.SyntaxCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.report.WarningFlags;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns the phases' diagnostics into what the user sees. */
final class Findings {
  /** Total, so that the order in which phases and threads ran never shows. */
  private static final Comparator<Finding> SOURCE_ORDER =
      (first, second) -> {
        int order = Integer.compare(first.range().start(), second.range().start());
        order = order != 0 ? order : first.severity().compareTo(second.severity());
        order = order != 0 ? order : Integer.compare(first.range().end(), second.range().end());
        return order != 0
            ? order
            : first.diagnostic().message().compareTo(second.diagnostic().message());
      };

  private static final Pattern INCLUDE_OR_MACRO =
      Pattern.compile("#\\s*include|\\b[A-Z][A-Z0-9_]{2,}\\b");

  private Findings() {}

  /** Drops what is switched off or repeated, and places the rest in today's text. */
  static List<Finding> place(
      List<Diagnostic> diagnostics, ParsedModule parsed, WarningFlags warnings) {
    List<Finding> placed = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      Severity severity = warnings.severityOf(diagnostic.code());
      if (severity != null
          && !isWarningInBrokenCode(diagnostic, parsed)
          && !missesNameOfBrokenCode(diagnostic, parsed)
          && !mayLackHeader(diagnostic, parsed)) {
        placed.add(place(diagnostic, severity, parsed));
      }
    }
    placed.sort(SOURCE_ORDER);
    mergeShared(placed, parsed);
    List<Finding> distinct = new ArrayList<>(placed.size());
    for (Finding finding : placed) {
      if (distinct.isEmpty() || SOURCE_ORDER.compare(distinct.getLast(), finding) != 0) {
        distinct.add(finding);
      }
    }
    return Collections.unmodifiableList(ImportCycle.withoutRepeats(distinct, new HashSet<>()));
  }

  /** A diagnostic whose spans count from the start of its file. */
  static Finding inFile(Diagnostic diagnostic) {
    var range = new TextRange(diagnostic.span().start(), diagnostic.span().end());
    return new Finding(diagnostic, diagnostic.code().severity(), range, List.of());
  }

  private static Finding place(Diagnostic diagnostic, Severity severity, ParsedModule parsed) {
    List<Finding.Related> related = new ArrayList<>(diagnostic.related().size());
    for (Diagnostic.Related place : diagnostic.related()) {
      related.add(new Finding.Related(parsed.range(place.span()), place.message()));
    }
    return new Finding(diagnostic, severity, parsed.range(diagnostic.span()), related);
  }

  /** Makes one finding of those that several declarations each made of the same clash. */
  private static void mergeShared(List<Finding> sorted, ParsedModule parsed) {
    List<Diagnostic> shared = new ArrayList<>();
    Map<Code, Severity> severities = new HashMap<>();
    for (Finding finding : sorted) {
      if (finding.diagnostic().detail() instanceof SharedFinding) {
        shared.add(finding.diagnostic());
        severities.put(finding.diagnostic().code(), finding.severity());
      }
    }
    if (shared.size() > 1) {
      sorted.removeIf(finding -> finding.diagnostic().detail() instanceof SharedFinding);
      for (Diagnostic merged : SharedFinding.merge(shared)) {
        sorted.add(place(merged, requireNonNull(severities.get(merged.code())), parsed));
      }
      sorted.sort(SOURCE_ORDER);
    }
  }

  private static boolean isWarningInBrokenCode(Diagnostic diagnostic, ParsedModule parsed) {
    if (!(diagnostic.code() instanceof WarningFlag)) {
      return false;
    }
    int index = parsed.indexOf(diagnostic.span().anchor());
    return index >= 0 && parsed.isBroken(parsed.declarations().get(index));
  }

  /**
   * Whether a syntax error is in code that has an include or a macro from a header that was not
   * found.
   */
  private static boolean mayLackHeader(Diagnostic diagnostic, ParsedModule parsed) {
    int index =
        parsed.isIncomplete() && diagnostic.isError() && diagnostic.code() instanceof SyntaxCode
            ? parsed.indexOf(diagnostic.span().anchor())
            : -1;
    if (index < 0) {
      return false;
    }
    List<Declaration> all = parsed.declarations();
    int end =
        index + 1 < all.size()
            ? parsed.range(all.get(index + 1).span()).start()
            : parsed.text().length();
    int start = Math.min(parsed.range(all.get(index).span()).start(), end);
    return INCLUDE_OR_MACRO.matcher(parsed.text().text()).region(start, end).find();
  }

  private static boolean missesNameOfBrokenCode(Diagnostic diagnostic, ParsedModule parsed) {
    Code code = diagnostic.code();
    boolean missing =
        code == ScopeCode.NOT_IN_SCOPE
            || code == ScopeCode.TERM_NOT_IN_SCOPE
            || code == ScopeCode.WRONG_NAMESPACE
            || code == ScopeCode.MISSING_BINDING;
    return missing && parsed.mayDefine(parsed.text().slice(parsed.range(diagnostic.span())));
  }
}
