package dev.thrush.scope;

import dev.thrush.syntax.tree.Import;
import dev.thrush.types.Export;
import dev.thrush.types.Fixity;
import dev.thrush.types.Name;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All the global names in scope that are spelt one way. These are the answers that a resolved
 * declaration depends on, so it stays valid in any scope that gives the same ones.
 */
record Namesakes(String text, List<Candidate> candidates) {
  /**
   * One of the names.
   *
   * @param stage how many declaration splices precede its definition
   * @param doubtful whether it is defined twice or by broken code, so that its type is unknown
   */
  record Candidate(ScopeEntry entry, int stage, boolean doubtful) {
    Export export() {
      return entry.export();
    }

    Name name() {
      return entry.export().name();
    }
  }

  @Nullable Candidate candidateFor(Name name) {
    for (Candidate candidate : candidates) {
      if (candidate.name().equals(name)) {
        return candidate;
      }
    }
    return null;
  }

  boolean sameAs(Namesakes other) {
    if (candidates == other.candidates) {
      return true;
    }
    if (candidates.size() != other.candidates.size()) {
      return false;
    }
    for (int index = 0; index < candidates.size(); index++) {
      Candidate mine = candidates.get(index);
      Candidate theirs = other.candidates.get(index);
      if (mine.stage != theirs.stage
          || mine.doubtful != theirs.doubtful
          || !same(mine.export(), theirs.export())
          || !sameRoutes(mine.entry.imports(), theirs.entry.imports())) {
        return false;
      }
    }
    return true;
  }

  /** As {@code equals}, whose generated form costs tens of milliseconds on its first call. */
  static boolean same(Export one, Export other) {
    Fixity mine = one.fixity();
    Fixity theirs = other.fixity();
    boolean sameFixity =
        (mine == null && theirs == null)
            || (mine != null
                && theirs != null
                && mine.side() == theirs.side()
                && mine.precedence() == theirs.precedence());
    return sameFixity
        && one.name().equals(other.name())
        && one.sort() == other.sort()
        && Objects.equals(one.parent(), other.parent())
        && one.fields().equals(other.fields())
        && Objects.equals(one.deprecation(), other.deprecation());
  }

  private static boolean sameRoutes(List<Import> mine, List<Import> theirs) {
    if (mine.size() != theirs.size()) {
      return false;
    }
    for (int index = 0; index < mine.size(); index++) {
      Import one = mine.get(index);
      Import other = theirs.get(index);
      if (one.qualified() != other.qualified()
          || !one.module().text().equals(other.module().text())
          || !ScopeEntry.qualifierOf(one).equals(ScopeEntry.qualifierOf(other))) {
        return false;
      }
    }
    return true;
  }
}
