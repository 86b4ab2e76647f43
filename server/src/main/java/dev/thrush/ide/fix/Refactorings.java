package dev.thrush.ide.fix;

import dev.thrush.ide.Document;
import dev.thrush.ide.annotate.MissingSignature;
import dev.thrush.scope.Occurrence;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import java.util.ArrayList;
import java.util.List;

/** Changes that are offered at a cursor although nothing is wrong there. */
public final class Refactorings {
  private Refactorings() {}

  public static List<Fix> at(Document document, int offset) {
    List<Fix> fixes = new ArrayList<>(signatureAt(document, offset));
    Fix split = CaseSplit.at(document, offset);
    if (split != null) {
      fixes.add(split);
    }
    return fixes;
  }

  /** The inferred signature of the top-level or local binding whose name is at an offset. */
  static List<Fix> signatureAt(Document document, int offset) {
    Occurrence occurrence = document.occurrenceAt(offset);
    Declaration binding = document.pathTo(offset).innermost(Declaration.class);
    if (occurrence == null
        || !(binding instanceof Declaration.FunctionBinding
            || binding instanceof Declaration.PatternBinding)
        || Binders.of(binding).stream()
            .noneMatch(binder -> binder.span().equals(occurrence.identifier().span()))
        || occurrence.role() != Occurrence.Role.BINDER
        || document.signatureOf(occurrence.name()) != null) {
      return List.of();
    }
    MissingSignature missing = MissingSignature.of(document, binding, occurrence.identifier());
    if (missing == null) {
      return List.of();
    }
    var fix = Fix.of("Add the signature `" + missing.signature() + "`", missing.edit());
    // A local's type may mention variables that are not in scope where its signature would stand.
    return !occurrence.name().isLocal() || Trial.addsNoError(document, fix)
        ? List.of(fix)
        : List.of();
  }
}
