package dev.thrush.ide.fix;

import dev.thrush.analysis.Finding;
import dev.thrush.ide.Document;
import dev.thrush.report.GeneralCode;
import dev.thrush.scope.ScopeDetail;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Searches for the edits that repair an error. */
public final class Repairs {
  private static final int MOST_FIXES = 4;
  private static final int MOST_TRIALS = 4000;

  /** This many are tried whatever the time, so that a slow machine still finds the plain fixes. */
  private static final int SURE_TRIALS = 16;

  /** Once a fix is found, how much costlier a proposal may be and still be tried. */
  private static final int MARGIN = 20;

  /** How much worse than the best a fix may be and still be shown. */
  private static final int SHOWN_MARGIN = 15;

  /** A guess is dropped if this many, at about its cost, would all do in its place. */
  private static final int TOO_MANY_RIVALS = 3;

  private static final int RIVAL_MARGIN = 12;

  /** Once the module is repaired, the search for better fixes gets this fraction of the time. */
  private static final int SHARE_FOR_RIVALS = 8;

  private Repairs() {}

  private record Ranked(int cost, int blemish, Fix fix) {
    int score() {
      return cost + blemish;
    }

    /**
     * Whether both write something else over the same text, and the code is no better for either.
     */
    boolean isRivalledBy(Ranked other) {
      return other.blemish <= blemish
          && other.cost <= cost + RIVAL_MARGIN
          && fix.edits().size() == 1
          && other.fix.edits().size() == 1
          && fix.edits().getFirst().range().equals(other.fix.edits().getFirst().range());
    }
  }

  /**
   * The fixes that remove an error and add none: the likeliest first, and of those the smallest.
   *
   * @param patience how long to keep trying; cheap proposals are tried first
   */
  public static List<Fix> of(Document document, Finding error, Duration patience) {
    if (error.diagnostic().code() == GeneralCode.LIMIT_REACHED) {
      // Each trial would run all the way to the limit again.
      return List.of();
    }
    var mistake = new Mistake(document, error);
    var trial = new Trial(mistake);
    List<Proposals.Proposal> proposals = propose(mistake).cheapestFirst();
    long deadline = System.nanoTime() + patience.toNanos();
    List<Ranked> found = new ArrayList<>();
    Set<String> results = new HashSet<>();
    int ceiling = Integer.MAX_VALUE;
    int trials = 0;
    for (Proposals.Proposal proposal : proposals) {
      boolean late =
          trials >= SURE_TRIALS && proposal.cost() > Cost.HINTED && System.nanoTime() > deadline;
      if (proposal.cost() > ceiling || late || ++trials > MOST_TRIALS) {
        break;
      }
      document.view().snapshot().checkCancelled();
      Trial.Success success = trial.of(proposal);
      if (success != null && results.add(success.text())) {
        found.add(new Ranked(proposal.cost(), success.blemish(), success.fix()));
        if (success.complete()) {
          deadline = Math.min(deadline, System.nanoTime() + patience.toNanos() / SHARE_FOR_RIVALS);
        }
        ceiling = Math.min(ceiling, proposal.cost() + (success.complete() ? MARGIN : 2 * MARGIN));
      }
    }
    return best(found);
  }

  private static List<Fix> best(List<Ranked> found) {
    List<Ranked> plausible =
        found.stream()
            .filter(ranked ->
                ranked.cost() < Cost.LIKELY
                    || found.stream().filter(ranked::isRivalledBy).count() < TOO_MANY_RIVALS)
            .sorted(
                Comparator.comparingInt(Ranked::score)
                    .thenComparingInt(ranked -> sizeOf(ranked.fix())))
            .toList();
    Set<String> titles = new HashSet<>();
    return plausible.stream()
        .filter(ranked -> ranked.score() <= plausible.getFirst().score() + SHOWN_MARGIN)
        .filter(ranked -> titles.add(ranked.fix().title()))
        .limit(MOST_FIXES)
        .map(Ranked::fix)
        .toList();
  }

  private static Proposals propose(Mistake mistake) {
    var proposals = new Proposals();
    new HintedRules(mistake, proposals).propose();
    new ImportRules(mistake, proposals).propose();
    if (new HoleRules(mistake, proposals).propose()) {
      return proposals;
    }
    for (Stretch stretch : Stretch.around(mistake)) {
      new LexemeRules(mistake, stretch, proposals).propose();
      new BracketRules(mistake, stretch, proposals).propose();
      new NameRules(mistake, stretch, proposals).propose();
    }
    new IndentationRules(mistake, proposals).propose();
    new BinderRules(mistake, proposals).propose();
    unboundNearby(mistake).forEach(other -> new BinderRules(other, proposals).propose());
    new DataRules(mistake, proposals).propose();
    new StatementRules(mistake, proposals).propose();
    new PatternRules(mistake, proposals).propose();
    new HabitRules(mistake, proposals).propose();
    if (!mistake.isSyntactic()) {
      new DeclarationRules(mistake, proposals).propose();
      new KindRules(mistake, proposals).propose();
      new InstanceRules(mistake, proposals).propose();
      new SignatureRules(mistake, proposals).propose();
      new ResultRules(mistake, proposals).propose();
      for (Suspect suspect : Suspect.around(mistake)) {
        new WrapperRules(mistake, suspect, proposals).propose();
        new ArgumentRules(mistake, suspect, proposals).propose();
      }
    }
    return proposals;
  }

  /** A lost binder often shows first as a type error in the pattern that should have had it. */
  private static List<Mistake> unboundNearby(Mistake mistake) {
    Document document = mistake.document();
    return mistake.errors().stream()
        .filter(error ->
            error.diagnostic().detail() instanceof ScopeDetail.Unresolved
                && !error.equals(mistake.finding()))
        .filter(error ->
            document.parsed().declarationAt(error.range().start()) == mistake.declaration())
        .limit(2)
        .map(error -> new Mistake(document, error))
        .toList();
  }

  private static int sizeOf(Fix fix) {
    return fix.edits().stream()
        .mapToInt(edit -> edit.range().length() + edit.replacement().length())
        .sum();
  }
}
