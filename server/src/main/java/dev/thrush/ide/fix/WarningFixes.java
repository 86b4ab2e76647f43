package dev.thrush.ide.fix;

import dev.thrush.analysis.Finding;
import dev.thrush.check.coverage.MissingCases;
import dev.thrush.ide.Document;
import dev.thrush.ide.NameText;
import dev.thrush.ide.navigate.References;
import dev.thrush.report.Code;
import dev.thrush.report.Detail;
import dev.thrush.report.WarningFlag;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.source.TextEdit;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
      List<Fix> fixes = new ArrayList<>(respellNext(site));
      fixes.addAll(new Stubs(site).cases(missing));
      return fixes;
    }
    if (detail instanceof ScopeDetail.EqualityTest test) {
      return ifHarmless(document, PatternRules.comparedInGuard(site, test.row(), test.variable()));
    }
    if (code == WarningFlag.NAME_SHADOWING) {
      return compareInGuard(site);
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

  /** A function's last equation under another spelling starts a new function, with no error. */
  private static List<Fix> respellNext(Mistake site) {
    Document document = site.document();
    List<Declaration> all = document.parsed().declarations();
    if (site.path().innermost(Declaration.class) instanceof Declaration.FunctionBinding function
        && function == site.declaration()
        && document.indexOf(function) + 1 < all.size()
        && all.get(document.indexOf(function) + 1) instanceof Declaration.FunctionBinding next
        && NameText.areAlike(function.name().text(), next.name().text())) {
      String name = function.name().text();
      List<TextEdit> edits =
          next.equations().stream()
              .map(Match::name)
              .filter(Objects::nonNull)
              .map(written -> site.replace(written, name))
              .toList();
      return ifHarmless(
          document,
          new Fix(
              "Rename `"
                  + next.name().text()
                  + "` to `"
                  + name
                  + "`: it seems to be a further equation",
              edits));
    }
    return List.of();
  }

  /**
   * A variable in a pattern that is never used may have been meant as a test against its namesake.
   */
  private static List<Fix> compareInGuard(Mistake site) {
    Document document = site.document();
    Match match = site.path().innermost(Match.class);
    if (match == null
        || !(site.path().innermost(Pattern.class) instanceof Pattern.Variable variable)
        || match.patterns().stream()
            .noneMatch(pattern -> pattern.span().contains(variable.span()))) {
      return List.of();
    }
    Name name = document.nameOf(variable.name());
    return name == null || References.within(document, name).size() > 1
        ? List.of()
        : ifHarmless(document, PatternRules.comparedInGuard(site, match, variable.name()));
  }

  private static List<Fix> ifHarmless(Document document, Fix fix) {
    return Trial.addsNoError(document, fix) ? List.of(fix) : List.of();
  }
}
