package dev.thrush.ide.complete;

import dev.thrush.ide.Document;
import dev.thrush.ide.Margins;
import dev.thrush.ide.TypeFit;
import dev.thrush.report.Diagnostic;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Import;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Offers what is in scope, and keywords, ranked by nearness and by fit to the expected type. */
final class NameOffers {
  private static final double LOCAL = 45;
  private static final double TOP_LEVEL = 15;

  /** Judging a fit decodes a library's types, so only this many of the likeliest are judged. */
  private static final int MOST_JUDGED = 300;

  private static final List<String> IN_EXPRESSIONS =
      List.of("case", "do", "if", "let", "where", "then", "else", "of", "in");
  private static final List<String> IN_DECLARATIONS =
      List.of(
          "data",
          "type",
          "newtype",
          "class",
          "instance",
          "import",
          "deriving",
          "module",
          "infixl",
          "infixr",
          "infix",
          "foreign",
          "default");

  private final Site site;
  private final Document document;
  private final Ranking ranking;
  private final Usage usage;
  private final @Nullable TypeFit fit;

  private record Scored(ScopeEntry entry, double score) {}

  NameOffers(Site site, Ranking ranking) {
    this.site = site;
    this.document = site.document();
    this.ranking = ranking;
    this.usage = new Usage(document, site.typed().range().start());
    Type expected = site.expected();
    this.fit = expected == null ? null : new TypeFit(document.view().environment(), expected);
  }

  static Offer offer(Document document, String label, Export export) {
    Type type = document.typeOf(export.name());
    return new Offer(
        label,
        Offer.Sort.of(export),
        type == null ? "" : TypePrinter.show(type),
        export.name(),
        null);
  }

  void add() {
    addGlobals();
    addQualifiers();
    if (site.typed().qualifier().isEmpty()) {
      addLocals();
      addKeywords();
      addUndefined();
    }
  }

  private void addLocals() {
    int rank = 0;
    for (Name local : document.localsAt(site.typed().range().start())) {
      if (!site.takes(local.namespace()) || !ranking.matches(local.text()) || isBeingTyped(local)) {
        continue;
      }
      Type type = document.typeOf(local);
      double score = LOCAL - Math.min(rank++, 10) + (usage.isUsedHere(local) ? 0 : 8) + fitOf(type);
      Offer.Sort sort = site.wantsType() ? Offer.Sort.TYPE_VARIABLE : Offer.Sort.VARIABLE;
      ranking.add(
          local.text(),
          score,
          () ->
              new Offer(
                  local.text(), sort, type == null ? "" : TypePrinter.show(type), null, null));
    }
  }

  private void addGlobals() {
    Set<String> shadowed = new HashSet<>();
    if (site.typed().qualifier().isEmpty() && !site.wantsType()) {
      document.localsAt(site.typed().range().start()).stream()
          .filter(local -> local.namespace() == Namespace.VARIABLE && !isBeingTyped(local))
          .forEach(local -> shadowed.add(local.text()));
    }
    Name instanceClass = instanceClass();
    List<Scored> candidates = new ArrayList<>();
    for (ScopeEntry entry : document.view().scope().entries()) {
      Name name = entry.name();
      if (site.takes(name.namespace())
          && ranking.matches(name.text())
          && entry.isVisibleAs(site.typed().qualifier())
          && entry.export().sort() != Export.Sort.FIELD_WITHOUT_SELECTOR
          && !shadowed.contains(name.text())
          && !isBeingTyped(name)) {
        boolean definable = instanceClass != null && instanceClass.equals(entry.export().parent());
        candidates.add(new Scored(entry, nearness(entry) + (definable ? 100 : 0)));
      }
    }
    candidates.sort(Comparator.comparingDouble(Scored::score).reversed());
    for (int index = 0; index < candidates.size(); index++) {
      Export export = candidates.get(index).entry().export();
      double fitting =
          fit != null && index < MOST_JUDGED ? fitOf(document.typeOf(export.name())) : 0;
      String label = export.name().text();
      ranking.add(
          label, candidates.get(index).score() + fitting, () -> offer(document, label, export));
    }
  }

  private double nearness(ScopeEntry entry) {
    Name name = entry.name();
    double score =
        usage.of(name) + (entry.isDefinedHere() ? TOP_LEVEL : CommonNames.weightOf(name.text()));
    if (site.wantsType()) {
      boolean isClass = entry.export().sort() == Export.Sort.CLASS;
      score += isClass == (site.role() == Site.Role.CLASS) ? (isClass ? 50 : 20) : 0;
    }
    if (name.isOperator() && !site.typed().isOperator()) {
      score -= 40;
    }
    return entry.export().deprecation() == null ? score : score - 20;
  }

  private double fitOf(@Nullable Type type) {
    if (fit == null || type == null) {
      return 0;
    }
    return switch (fit.of(type)) {
      case EXACT -> 30;
      case WITH_ARGUMENTS -> site.role() == Site.Role.PATTERN ? 30 : 14;
      case VAGUE -> 8;
      case NONE -> -15;
    };
  }

  /** The class whose method is being defined, if the cursor starts a member of an instance. */
  private @Nullable Name instanceClass() {
    int start = site.typed().start();
    if (!(document.parsed().declarationAt(start) instanceof Declaration.Instance instance)
        || !new Margins(document.text()).startsLine(start)) {
      return null;
    }
    Expression around = site.path().innermost(Expression.class);
    return around == null || document.range(around).start() == start
        ? document.classOf(instance)
        : null;
  }

  private void addQualifiers() {
    String lead = site.typed().qualifier().isEmpty() ? "" : site.typed().qualifier() + ".";
    for (Import from : document.parsed().header().imports()) {
      String qualifier = ScopeEntry.qualifierOf(from);
      if ((from.qualified() || from.alias() != null) && qualifier.startsWith(lead)) {
        ranking.addWords(List.of(qualifier.substring(lead.length())), Offer.Sort.MODULE, 18);
      }
    }
  }

  /** A declaration is likely to define what the module speaks of and does not have yet. */
  private void addUndefined() {
    if (site.role() != Site.Role.DECLARATION) {
      return;
    }
    for (Diagnostic diagnostic : document.view().names().diagnostics()) {
      String name =
          diagnostic.detail() instanceof ScopeDetail.MissingMain missing
              ? missing.function()
              : null;
      if (diagnostic.detail() instanceof ScopeDetail.Unresolved unresolved
          && unresolved.namespace() == Namespace.VARIABLE
          && document.range(unresolved.identifier()).start() != site.typed().start()) {
        name = unresolved.identifier().text();
      }
      if (name != null) {
        ranking.addWords(List.of(name), Offer.Sort.FUNCTION, 90);
      }
    }
  }

  private void addKeywords() {
    List<String> words =
        switch (site.role()) {
          case DECLARATION -> site.before().isEmpty() ? IN_DECLARATIONS : List.<String>of();
          case EXPRESSION -> IN_EXPRESSIONS;
          case TYPE, CLASS -> List.of("forall", "deriving", "where");
          case PATTERN -> List.of();
        };
    for (String word : words) {
      double score = site.role() == Site.Role.DECLARATION || isAwaited(word) ? 70 : 19;
      boolean closes = List.of("then", "else", "of", "in").contains(word);
      ranking.addWords(List.of(word), Offer.Sort.KEYWORD, closes && !isAwaited(word) ? -20 : score);
    }
  }

  /** Whether the declaration opens more constructs than this keyword continues. */
  private boolean isAwaited(String keyword) {
    String opener = Map.of("then", "if", "else", "then", "of", "case", "in", "let").get(keyword);
    Declaration declaration = document.parsed().declarationAt(site.typed().start());
    if (opener == null || declaration == null || !document.parsed().isBroken(declaration)) {
      return false;
    }
    return site.before().stream().filter(token -> token.text().equals(opener)).count()
        > site.before().stream().filter(token -> token.text().equals(keyword)).count();
  }

  private boolean isBeingTyped(Name name) {
    TextRange binder = document.binderOf(name);
    return binder != null && binder.start() == site.typed().start();
  }
}
