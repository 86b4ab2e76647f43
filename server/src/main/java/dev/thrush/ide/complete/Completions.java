package dev.thrush.ide.complete;

import dev.thrush.ide.Document;
import dev.thrush.source.TextRange;
import java.util.List;

/**
 * What may be written at a cursor, best first.
 *
 * @param range the text that an offer replaces
 * @param incomplete whether typing more could bring offers that are not listed
 */
public record Completions(TextRange range, List<Offer> offers, boolean incomplete) {
  public static Completions at(Document document, int offset) {
    Completions inPragma = PragmaOffers.at(document, offset);
    if (inPragma != null) {
      return inPragma;
    }
    Typed typed = Typed.before(document.text(), offset);
    boolean number = !typed.prefix().isEmpty() && Character.isDigit(typed.prefix().charAt(0));
    if (number || document.parsed().isOutsideCode(offset)) {
      return new Completions(typed.range(), List.of(), false);
    }
    var ranking = new Ranking(typed);
    if (new HeaderOffers(document, typed, ranking).add()) {
      return of(typed, ranking);
    }
    Site site = Site.at(document, typed);
    if (new FieldOffers(site, ranking).add()) {
      return of(typed, ranking);
    }
    new NameOffers(site, ranking).add();
    new ImportOffers(document, site, ranking).add();
    return new Completions(typed.range(), ranking.best(), true);
  }

  static Completions of(Typed typed, Ranking ranking) {
    return new Completions(typed.range(), ranking.best(), ranking.isCut());
  }
}
