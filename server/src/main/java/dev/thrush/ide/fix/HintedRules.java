package dev.thrush.ide.fix;

import dev.thrush.analysis.Finding;
import dev.thrush.check.explain.TermDetail;
import dev.thrush.ide.Document;
import dev.thrush.ide.HeaderEdits;
import dev.thrush.ide.NameText;
import dev.thrush.report.Detail;
import dev.thrush.report.ScopeCode;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.MissingExtension;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The cures that the phase which found the error has named in its detail. */
record HintedRules(Mistake mistake, Proposals proposals) {
  void propose() {
    Detail detail = mistake.detail();
    if (detail instanceof SyntaxFix fix) {
      for (int rank = 0; rank < fix.candidates().size(); rank++) {
        SyntaxFix.Candidate candidate = fix.candidates().get(rank);
        List<TextEdit> edits = candidate.changes().stream().map(this::edit).toList();
        boolean deletes =
            edits.stream()
                .allMatch(edit ->
                    edit.replacement().isBlank()
                        && !mistake.document().text().slice(edit.range()).isBlank());
        proposals.add(
            (deletes && !isComma(edits) ? Cost.LIKELY + 4 : Cost.RECOGNISED - 1) + 3 * rank,
            candidate.title(),
            edits);
      }
    } else if (detail instanceof MissingExtension missing) {
      extension(missing.extension().ghcName());

    } else if (detail instanceof ScopeDetail.NeedsParentheses mixed) {
      for (Span choice : mixed.choices()) {
        TextRange range = mistake.document().range(choice);
        proposals.add(
            Cost.HINTED,
            "Put " + Mistake.quoted(mistake.document().text().slice(range)) + " in parentheses",
            TextEdit.insertion(range.start(), "("),
            TextEdit.insertion(range.end(), ")"));
      }
    } else if (detail instanceof TermDetail.Wildcard wildcard) {
      for (String type : List.of(wildcard.type(), "(" + wildcard.type() + ")")) {
        proposals.add(
            Cost.HINTED + type.length() - wildcard.type().length(),
            "Write " + Mistake.quoted(type) + " for the wildcard",
            new TextEdit(mistake.range(), type));
      }
    } else if (detail instanceof ScopeDetail.MissingMain) {
      nameModule();
    } else if (detail instanceof ScopeDetail.MisspeltEquation misspelt) {
      replace(Cost.HINTED, misspelt.written(), misspelt.intended());
    } else if (detail instanceof ScopeDetail.Unresolved unresolved) {
      for (int rank = 0; rank < unresolved.replacements().size(); rank++) {
        String intended = unresolved.replacements().get(rank);
        replace(costOf(unresolved, intended) + 2 * rank, unresolved.identifier(), intended);
      }
    }
  }

  private boolean isComma(List<TextEdit> edits) {
    return mistake.document().text().slice(edits.getFirst().range()).strip().equals(",");
  }

  /** A name that is merely a letter or two away from a short one is only a guess. */
  private int costOf(ScopeDetail.Unresolved unresolved, String intended) {
    String written = unresolved.identifier().text();
    if (intended.endsWith("." + written)
        && !intended.startsWith("Prelude.")
        && !intended.equals(mistake.document().view().id().name() + "." + written)
        && unresolved.replacements().contains("Prelude." + written)) {
      // An unqualified name that clashes with the Prelude's nearly always means the Prelude's.
      return Cost.HINTED + 4;
    }
    if (mistake.path().parentOf(unresolved.identifier()) instanceof Declaration.Signature) {
      return Cost.SLIP;
    }
    boolean bySpelling =
        mistake.finding().diagnostic().code() != ScopeCode.WRONG_NAMESPACE
            && mistake.document().view().scope().named(written).isEmpty();
    boolean sure =
        !bySpelling
            || intended.endsWith("." + written)
            || NameText.areAlike(written, intended.replaceFirst("^(\\p{Lu}[^.]*\\.)+", ""));
    return sure ? Cost.HINTED : Cost.LIKELY + 6;
  }

  private void extension(String name) {
    // These make a slip legal more often than they are what the author forgot.
    boolean lenient =
        Set.of(
                "AllowAmbiguousTypes",
                "UndecidableInstances",
                "DataKinds",
                "BlockArguments",
                "DeriveAnyClass",
                "DuplicateRecordFields")
            .contains(name);
    proposals.add(
        lenient ? Cost.LIKELY : Cost.HINTED,
        "Switch on the extension `" + name + "`",
        new HeaderEdits(mistake.document()).addExtension(name));
  }

  /** A file with no header is a program, and must have a {@code main}; a named module need not. */
  private void nameModule() {
    Document document = mistake.document();
    String stem = com.google.common.io.MoreFiles.getNameWithoutExtension(document.view().path());
    if (document.parsed().header().name() == null && !stem.isEmpty()) {
      String header = "module " + NameText.capitalised(stem) + " where";
      proposals.add(
          Cost.HINTED,
          "Add `" + header + "`: only a program needs a `main`",
          new HeaderEdits(document).addHead(header));
    }
  }

  private void replace(int cost, Identifier written, String intended) {
    String title = "Replace `" + written.written() + "` with `" + intended + "`";
    proposals.add(cost, title, mistake.replace(written, intended));
    List<TextEdit> everywhere = new ArrayList<>();
    for (Finding error : mistake.errors()) {
      if (error.diagnostic().detail() instanceof ScopeDetail.Unresolved other
          && other.identifier().written().equals(written.written())) {
        everywhere.add(mistake.replace(other.identifier(), intended));
      }
    }
    if (everywhere.size() > 1) {
      proposals.add(cost + 1, title + " in all " + everywhere.size() + " places", everywhere);
    }
  }

  private TextEdit edit(SyntaxFix.Change change) {
    Document document = mistake.document();
    return new TextEdit(
        document.range(change.span()),
        change.replacement().replace("\n", document.text().lineTerminator()));
  }
}
