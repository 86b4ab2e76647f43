package dev.thrush.ide.fix;

import dev.thrush.analysis.Finding;
import dev.thrush.ide.Document;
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

  /** Once a fix is found, how much costlier a proposal may be and still be tried or shown. */
  private static final int MARGIN = 22;

  private Repairs() {}

  private record Ranked(int score, int size, Fix fix) {}

  /**
   * The fixes that remove an error and add none: the likeliest first, and of those the smallest.
   *
   * @param patience how long to keep trying; cheap proposals are tried first
   */
  public static List<Fix> of(Document document, Finding error, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    var mistake = new Mistake(document, error);
    var trial = new Trial(mistake);
    List<Ranked> found = new ArrayList<>();
    Set<String> results = new HashSet<>();
    int ceiling = Integer.MAX_VALUE;
    int trials = 0;
    for (Proposals.Proposal proposal : propose(mistake).cheapestFirst()) {
      boolean late = proposal.cost() > Cost.HINTED && System.nanoTime() > deadline;
      if (proposal.cost() > ceiling || late || ++trials > MOST_TRIALS) {
        break;
      }
      document.view().snapshot().checkCancelled();
      Trial.Success success = trial.of(proposal.fix());
      if (success != null && results.add(success.text())) {
        found.add(
            new Ranked(proposal.cost() + success.blemish(), sizeOf(success.fix()), success.fix()));
        ceiling = Math.min(ceiling, proposal.cost() + (success.complete() ? MARGIN : 2 * MARGIN));
      }
    }
    found.sort(Comparator.comparingInt(Ranked::score).thenComparingInt(Ranked::size));
    return found.stream()
        .filter(ranked -> ranked.score() <= found.getFirst().score() + MARGIN)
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
    new DataRules(mistake, proposals).propose();
    new StatementRules(mistake, proposals).propose();
    new PatternRules(mistake, proposals).propose();
    if (!mistake.isSyntactic()) {
      new DeclarationRules(mistake, proposals).propose();
      new KindRules(mistake, proposals).propose();
      new InstanceRules(mistake, proposals).propose();
      new SignatureRules(mistake, proposals).propose();
      for (Suspect suspect : Suspect.around(mistake)) {
        new WrapperRules(mistake, suspect, proposals).propose();
        new ArgumentRules(mistake, suspect, proposals).propose();
      }
    }
    return proposals;
  }

  private static int sizeOf(Fix fix) {
    return fix.edits().stream()
        .mapToInt(edit -> edit.range().length() + edit.replacement().length())
        .sum();
  }
}
