package dev.thrush.lsp.features;

import dev.thrush.analysis.Finding;
import dev.thrush.ide.Document;
import dev.thrush.ide.fix.Fix;
import dev.thrush.ide.fix.Refactorings;
import dev.thrush.ide.fix.Repairs;
import dev.thrush.ide.fix.WarningFixes;
import dev.thrush.lsp.LspDiagnostics;
import dev.thrush.lsp.Request;
import dev.thrush.report.GeneralCode;
import dev.thrush.source.TextRange;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;

/** Quick fixes for the diagnostics in a range, and the refactorings at its start. */
final class CodeActionRequests {
  /** Editors ask on every move of the cursor, so only an explicit request gets a long search. */
  private static final Duration WHEN_AUTOMATIC = Duration.ofMillis(600);

  private static final Duration WHEN_ASKED = Duration.ofSeconds(4);
  private static final int MOST_FINDINGS = 8;

  private CodeActionRequests() {}

  static List<?> actions(Request request, CodeActionParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    Document document = exchange.document();
    CodeActionContext context = parameters.getContext();
    TextRange range = exchange.textRange(parameters.getRange());
    Map<Fix, CodeAction> actions = new LinkedHashMap<>();
    if (wants(context, CodeActionKind.QuickFix)) {
      List<Finding> findings = findingsAt(exchange, range, context);
      Duration patience =
          context.getTriggerKind() == CodeActionTriggerKind.Automatic ? WHEN_AUTOMATIC : WHEN_ASKED;
      for (Finding finding : findings) {
        List<Fix> fixes =
            finding.diagnostic().isError()
                ? Repairs.of(document, finding, patience.dividedBy(findings.size()))
                : WarningFixes.of(document, finding);
        for (Fix fix : fixes) {
          CodeAction action = action(exchange, fix, CodeActionKind.QuickFix);
          action.setDiagnostics(
              List.of(LspDiagnostics.translate(request, document.view(), finding)));
          if (fix == fixes.getFirst() && exchange.abilities().marksPreferredActions()) {
            action.setIsPreferred(true);
          }
          actions.putIfAbsent(fix, action);
        }
      }
    }
    if (wants(context, CodeActionKind.RefactorRewrite)) {
      Refactorings.at(document, range.start())
          .forEach(fix ->
              actions.putIfAbsent(fix, action(exchange, fix, CodeActionKind.RefactorRewrite)));
    }
    if (!exchange.abilities().takesActionLiterals() && exchange.abilities().appliesEdits()) {
      return actions.keySet().stream()
          .map(fix -> EditCommand.of(exchange, fix.title(), fix.edits()))
          .toList();
    }
    return exchange.abilities().takesActionLiterals() ? List.copyOf(actions.values()) : List.of();
  }

  /** Those that the client names or, if it names none of Thrush's, all there; errors first. */
  private static List<Finding> findingsAt(
      Exchange exchange, TextRange range, CodeActionContext context) {
    List<Finding> all = exchange.document().view().diagnostics();
    List<Finding> named =
        all.stream()
            .filter(finding ->
                context.getDiagnostics().stream()
                    .anyMatch(diagnostic -> isSame(exchange, diagnostic, finding)))
            .toList();
    return (named.isEmpty()
            ? all.stream().filter(finding -> finding.range().touches(range))
            : named.stream())
        .filter(finding -> !(finding.diagnostic().code() instanceof GeneralCode))
        .sorted(Comparator.comparing(finding -> !finding.isError()))
        .limit(MOST_FINDINGS)
        .toList();
  }

  private static boolean isSame(
      Exchange exchange, org.eclipse.lsp4j.Diagnostic diagnostic, Finding finding) {
    return exchange.textRange(diagnostic.getRange()).equals(finding.range())
        && (diagnostic.getCode() == null
            || finding.diagnostic().code().id().equals(diagnostic.getCode().get()));
  }

  private static boolean wants(CodeActionContext context, String kind) {
    return context.getOnly() == null
        || context.getOnly().stream()
            .anyMatch(only -> only.isEmpty() || kind.equals(only) || kind.startsWith(only + "."));
  }

  private static CodeAction action(Exchange exchange, Fix fix, String kind) {
    var action = new CodeAction(fix.title());
    action.setKind(kind);
    action.setEdit(exchange.workspaceEdit(fix.edits()));
    return action;
  }
}
