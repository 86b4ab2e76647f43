package dev.thrush.ide.complete;

import dev.thrush.ide.Document;
import dev.thrush.ide.HeaderEdits;
import dev.thrush.library.Exporter;
import dev.thrush.scope.ModuleScope;
import dev.thrush.source.TextEdit;
import dev.thrush.types.Name;
import java.util.HashSet;
import java.util.Set;

/** Offers library names that are not in scope, below all that is, with the import they need. */
final class ImportOffers {
  private static final int SHORTEST_PREFIX = 3;
  private static final int MOST_SPELLINGS = 30;
  private static final double BELOW_ALL_IN_SCOPE = -5000;

  private final Document document;
  private final Site site;
  private final Ranking ranking;

  ImportOffers(Document document, Site site, Ranking ranking) {
    this.document = document;
    this.site = site;
    this.ranking = ranking;
  }

  void add() {
    Typed typed = site.typed();
    if (typed.prefix().length() < SHORTEST_PREFIX
        || !typed.qualifier().isEmpty()
        || site.role() == Site.Role.DECLARATION) {
      return;
    }
    ModuleScope scope = document.view().scope();
    Set<Name> seen = new HashSet<>();
    for (Exporter exporter :
        document.view().component().exportersStartingWith(typed.prefix(), MOST_SPELLINGS)) {
      Name name = exporter.export().name();
      boolean taken =
          scope.named(name.text()).stream()
              .anyMatch(
                  entry -> entry.isUnqualified() && entry.name().namespace() == name.namespace());
      if (site.takes(name.namespace()) && !taken && seen.add(name)) {
        double score = BELOW_ALL_IN_SCOPE + CommonNames.weightOf(name.text()) - seen.size() / 10.0;
        ranking.add(name.toString(), name.text(), score, () -> offer(exporter));
      }
    }
  }

  private Offer offer(Exporter exporter) {
    String module = exporter.module().name();
    Offer plain = NameOffers.offer(document, exporter.export().name().text(), exporter.export());
    TextEdit edit = new HeaderEdits(document).importName(module, exporter.export());
    return new Offer(
        plain.label(),
        plain.sort(),
        plain.detail(),
        plain.name(),
        new Offer.Importing(module, edit));
  }
}
