package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings local names into scope, checking them against those that are there already. */
final class LocalBinders {
  private final Renamer renamer;

  LocalBinders(Renamer renamer) {
    this.renamer = renamer;
  }

  /** A variable that is not yet in scope. */
  Local create(Identifier binder, Namespace namespace, Local.Origin origin) {
    Name name = Name.local(namespace, binder.text(), binder.span());
    return new Local(binder, name, origin, renamer.quotations.level());
  }

  /** As {@link #create}, for a variable that an identifier spells out. */
  Local spelt(Identifier binder, Namespace namespace, Local.Origin origin) {
    checkUnqualified(binder);
    Local local = create(binder, namespace, origin);
    renamer.facts.names.put(binder, local.name);
    return local;
  }

  void checkUnqualified(Identifier binder) {
    if (binder.isQualified()) {
      String message =
          "a name that is being defined takes no qualifier: write " + Words.code(binder.text());
      renamer.report(
          Diagnostic.of(ScopeCode.QUALIFIED_BINDER, binder.span(), message)
              .withDetail(
                  new ScopeDetail.Unresolved(
                      binder, Words.termNamespace(binder.text()), List.of(binder.text()))));
    }
  }

  /** The variable above a mark that a new one would repeat. */
  @Nullable Local rivalOf(Local local, int mark) {
    Local earlier = nearest(local);
    return earlier != null && earlier.position >= mark && !local.name.text().isEmpty()
        ? earlier
        : null;
  }

  /** Pushes one of the variables that are bound together, which start at a mark. */
  void bind(Local local, int mark) {
    Local rival = rivalOf(local, mark);
    if (rival == null) {
      checkShadowing(local);
      renamer.locals.push(local);
      return;
    }
    Diagnostic conflict = conflict(rival, local);
    reject(
        rival,
        local,
        local.origin == Local.Origin.MATCH
            ? conflict.withNote(
                "a pattern cannot test that two values are equal: use two names, and compare them"
                    + " with `==` in a guard")
            : conflict);
  }

  /** Reports a repeated variable, and lets neither of the two count as unused. */
  void reject(Local rival, Local local, Diagnostic diagnostic) {
    renamer.report(diagnostic);
    rival.used = true;
    local.used = true;
  }

  static Diagnostic conflict(Local first, Local second) {
    String message = Words.code(second.name.text()) + " is bound twice";
    return Diagnostic.of(ScopeCode.CONFLICTING_DEFINITIONS, second.binder.span(), message)
        .withRelated(first.binder.span(), "first bound here")
        .withDetail(
            new ScopeDetail.Duplicate(first.binder, second.binder, second.name.namespace()));
  }

  void checkShadowing(Local local) {
    String text = local.name.text();
    if (local.isExempt() || text.isEmpty()) {
      return;
    }
    Local outer = nearest(local);
    if (outer != null) {
      Diagnostic shadowing = shadowing(local, "bound further out");
      Span place = outer.binder.span();
      local.shadowWarning = renamer.isSilent() ? -1 : renamer.facts.diagnostics.size();
      renamer.report(
          place.anchor() == local.binder.span().anchor()
              ? shadowing.withRelated(place, "the outer " + Words.code(text))
              : shadowing);
      return;
    }
    if (local.name.namespace() == Namespace.TYPE_VARIABLE) {
      return;
    }
    for (Namesakes.Candidate candidate : renamer.lookup.candidates(text)) {
      if (canBeShadowed(candidate)) {
        renamer.report(shadowing(local, Words.origin(candidate.entry())));
        return;
      }
    }
  }

  /** A pattern variable that hides a local one and is then not used was meant to compare. */
  void explainUnused(Local local) {
    List<Diagnostic> diagnostics = renamer.facts.diagnostics;
    if (local.shadowWarning >= 0 && diagnostics.get(local.shadowWarning).notes().isEmpty()) {
      diagnostics.set(
          local.shadowWarning,
          diagnostics.get(local.shadowWarning).withNote(comparisonNote(local.binder)));
    }
  }

  static String comparisonNote(Identifier variable) {
    return "a variable in a pattern matches every value; to compare with %s, bind another name and test it with `==`"
        .formatted(Words.code(variable));
  }

  /** Puns and wildcards are meant to shadow fields, so GHC is silent where either is allowed. */
  private boolean canBeShadowed(Namesakes.Candidate candidate) {
    Export.Sort sort = candidate.export().sort();
    boolean meant =
        sort == Export.Sort.FIELD
            && (renamer.has(Extension.NAMED_FIELD_PUNS)
                || renamer.has(Extension.RECORD_WILD_CARDS));
    return candidate.name().namespace() == Namespace.VARIABLE
        && candidate.stage() <= renamer.stage
        && sort != Export.Sort.FIELD_WITHOUT_SELECTOR
        && !meant
        && candidate.entry().isUnqualified();
  }

  private static Diagnostic shadowing(Local local, String origin) {
    String name = Words.code(local.name.text());
    return Diagnostic.of(
        WarningFlag.NAME_SHADOWING,
        local.binder.span(),
        "this new " + name + " hides the " + name + " " + origin);
  }

  private @Nullable Local nearest(Local local) {
    return local.name.namespace() == Namespace.TYPE_VARIABLE
        ? renamer.locals.typeVariable(local.name.text())
        : renamer.locals.term(local.name.text());
  }
}
