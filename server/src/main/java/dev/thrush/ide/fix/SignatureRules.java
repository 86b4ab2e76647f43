package dev.thrush.ide.fix;

import dev.thrush.check.constraint.Failure;
import dev.thrush.ide.Document;
import dev.thrush.ide.HeaderEdits;
import dev.thrush.ide.NameText;
import dev.thrush.scope.Occurrence;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Type errors in which the code is right and a signature is wrong or missing. */
record SignatureRules(Mistake mistake, Proposals proposals) {
  private static final int MOST_PARTS = 24;

  /** A much larger type in a signature is the mistake's shadow rather than its cure. */
  private static final int MOST_GROWTH = 10;

  void propose() {
    List<TypeSyntax> written = new ArrayList<>();
    mistake.signatures().forEach(signature -> written.add(signature.type()));
    mistake
        .path()
        .all(Expression.Annotated.class)
        .forEach(annotated -> written.add(annotated.type()));
    if (mistake.detail() instanceof Failure.Mismatch mismatch) {
      written.forEach(type -> replaceParts(type, mismatch));
      mistake.signatures().forEach(this::scopeVariables);
    }
    if (mistake.detail() instanceof Failure) {
      mistake.signatures().stream().limit(2).forEach(this::inferAgain);
      liftRestriction();
      written.forEach(this::capitalise);
    }
    if (mistake.detail() instanceof Failure.Unsolved unsolved) {
      written.forEach(type -> changeNumbers(type, unsolved));
    }
  }

  private void capitalise(TypeSyntax type) {
    for (Node part : mistake.document().descendants(type)) {
      String word = part instanceof TypeSyntax.Variable variable ? variable.name().text() : "";
      if (word.length() > 1
          && !mistake.document().view().scope().named(NameText.capitalised(word)).isEmpty()) {
        replace(type, word, NameText.capitalised(word), Cost.HINTED + 4);
      }
    }
  }

  /** Writes one side of the mismatch where the signature has the other. */
  private void replaceParts(TypeSyntax type, Failure.Mismatch mismatch) {
    List<List<Type>> pairs =
        List.of(
            List.of(mismatch.expectedPart(), mismatch.actualPart()),
            List.of(mismatch.expected(), mismatch.actual()));
    for (List<Type> pair : pairs) {
      replace(type, pair.getFirst(), pair.getLast(), Cost.LIKELY + 4);
      replace(type, pair.getLast(), pair.getFirst(), Cost.LIKELY + 6);
    }
  }

  private void replace(TypeSyntax type, Type old, Type wanted, int cost) {
    if (!TypeWalk.mentionsMeta(wanted) && !TypeWalk.mentionsUnknown(wanted)) {
      replace(type, mistake.document().written(old), mistake.document().written(wanted), cost);
    }
  }

  private void replace(TypeSyntax type, String old, String wanted, int cost) {
    if (wanted.length() > old.length() + MOST_GROWTH) {
      return;
    }
    List<TextEdit> edits = new ArrayList<>();
    for (Node part : mistake.document().descendants(type)) {
      if (part instanceof TypeSyntax
          && mistake.source(part).equals(old)
          && edits.size() < MOST_PARTS) {
        Node parent = mistake.document().pathTo(mistake.document().range(part)).parentOf(part);
        boolean tight =
            parent instanceof TypeSyntax.Application
                || (parent instanceof TypeSyntax.Arrow arrow
                    && arrow.parameter() == part
                    && wanted.contains("->"));
        boolean compound = wanted.contains(" ") && "([".indexOf(wanted.charAt(0)) < 0;
        edits.add(mistake.replace(part, tight && compound ? "(" + wanted + ")" : wanted));
      }
    }
    String title =
        "Change " + Mistake.quoted(old) + " to " + Mistake.quoted(wanted) + " in the signature";
    edits.reversed().forEach(edit -> proposals.add(cost, title, edit));
    proposals.add(cost + 3, title, edits);
  }

  private void changeNumbers(TypeSyntax type, Failure.Unsolved unsolved) {
    if (Types.expand(unsolved.predicate()) instanceof Type.Constructor predicate
        && predicate.arguments().size() == 1) {
      String wanted =
          Map.of(
                  "Fractional",
                  "Double",
                  "Floating",
                  "Double",
                  "RealFrac",
                  "Double",
                  "Integral",
                  "Int",
                  "Num",
                  "Int")
              .get(predicate.head().name().text());
      if (wanted != null) {
        replace(
            type,
            mistake.document().written(predicate.arguments().getFirst()),
            wanted,
            Cost.LIKELY + 8);
      }
    }
  }

  /** An inner signature shares a variable with an outer one only if that says {@code forall}. */
  private void scopeVariables(Declaration.Signature signature) {
    if (signature.type() instanceof TypeSyntax.Forall) {
      return;
    }
    Declaration owner = mistake.document().ownerOf(signature);
    List<Name> variables =
        owner == null
            ? List.of()
            : mistake.document().view().resolved(owner).implicitVariables(signature.type());
    if (!variables.isEmpty()) {
      String forall =
          variables.stream().map(Name::text).collect(Collectors.joining(" ", "forall ", "."));
      proposals.add(
          Cost.RECOGNISED + 6,
          "Add `" + forall + "`: without it, an inner signature's variables are new ones",
          mistake.before(signature.type(), forall + " "));
    }
  }

  private void inferAgain(Declaration.Signature signature) {
    Document document = mistake.document();
    Name name =
        signature.names().size() == 1 ? document.nameOf(signature.names().getFirst()) : null;
    TextRange binder = name == null ? null : document.binderOf(name);
    if (binder == null) {
      return;
    }
    // Blanks of the same length keep every other offset as it is.
    Document without =
        document.edited(
            List.of(
                mistake.replace(
                    signature, mistake.source(signature).replaceAll("[^\\r\\n]", " "))));
    String inferred = typeAt(without, binder.start());
    if (inferred != null) {
      proposals.add(
          Cost.GUESS + 8,
          "Change the signature to the type of the code, " + Mistake.quoted(inferred),
          mistake.replace(signature.type(), inferred));
    }
  }

  /** A binding with no parameters and no signature may not be overloaded (Haskell Report 4.5.5). */
  private void liftRestriction() {
    Document document = mistake.document();
    if (!document.parsed().language().has(Extension.MONOMORPHISM_RESTRICTION)) {
      return;
    }
    List<Declaration.FunctionBinding> restricted = restrictedBindings();
    TextEdit pragma = new HeaderEdits(document).addExtension("NoMonomorphismRestriction");
    Document free = restricted.isEmpty() ? document : document.edited(List.of(pragma));
    for (Declaration.FunctionBinding binding : restricted) {
      int start = document.range(binding).start();
      String inferred = typeAt(free, document.range(binding.name()).start() + pragma.shift());
      if (inferred != null && inferred.contains("=>")) {
        String signature = NameText.prefixForm(binding.name().text()) + " :: " + inferred;
        proposals.add(
            Cost.RECOGNISED + 4,
            "Add "
                + Mistake.quoted(signature)
                + ": with no parameters and no signature, a binding has only one type",
            mistake.margins().insertAbove(start, signature));
      }
    }
  }

  /** The bindings without parameters or signature that hold the error or are used near it. */
  private List<Declaration.FunctionBinding> restrictedBindings() {
    Document document = mistake.document();
    Set<Name> names = new LinkedHashSet<>();
    document
        .occurrencesAround(mistake.range().start())
        .forEach(occurrence -> names.add(occurrence.name()));
    List<Declaration.FunctionBinding> found = new ArrayList<>();
    for (Name name : names) {
      TextRange binder = document.binderOf(name);
      Declaration.FunctionBinding binding =
          binder == null
              ? null
              : document.pathTo(binder).innermost(Declaration.FunctionBinding.class);
      if (binding != null
          && document.range(binding.name()).equals(binder)
          && binding.equations().getFirst().patterns().isEmpty()
          && document.signatureOf(name) == null
          && found.size() < MOST_PARTS) {
        found.add(binding);
      }
    }
    return found;
  }

  private static @Nullable String typeAt(Document document, int offset) {
    Occurrence binder = document.occurrenceAt(offset);
    Type type = binder == null ? null : document.typeOf(binder.name());
    boolean usable =
        type != null && !TypeWalk.mentionsUnknown(type) && !Blemishes.hasOddConstraint(type);
    return type != null && usable ? document.written(type) : null;
  }
}
