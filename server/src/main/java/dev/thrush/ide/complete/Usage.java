package dev.thrush.ide.complete;

import dev.thrush.ide.Document;
import dev.thrush.scope.Occurrence;
import dev.thrush.scope.ResolvedDeclaration;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How much the code around the cursor suggests each name. */
final class Usage {
  /** How many declarations on each side are looked at, so that a huge module costs no more. */
  private static final int WINDOW = 150;

  private final Map<Name, Double> nearby = new HashMap<>();
  private final Set<Name> usedHere = new HashSet<>();
  private final Set<Name> listed = new HashSet<>();

  Usage(Document document, int offset) {
    for (Occurrence occurrence : document.view().scope().occurrences()) {
      if (occurrence.role() == Occurrence.Role.IMPORT) {
        listed.add(occurrence.name());
      }
    }
    Declaration current = document.parsed().declarationAt(offset);
    if (current == null) {
      return;
    }
    for (Occurrence occurrence : document.occurrencesAround(offset)) {
      if (occurrence.role() == Occurrence.Role.USE) {
        usedHere.add(occurrence.name());
      }
    }
    List<Declaration> declarations = document.parsed().declarations();
    int middle = document.indexOf(current);
    for (int index = Math.max(0, middle - WINDOW);
        index < Math.min(declarations.size(), middle + WINDOW);
        index++) {
      ResolvedDeclaration resolved = document.view().resolved(declarations.get(index));
      double weight = 0.3 + 4.0 / (4 + Math.abs(index - middle));
      for (Name name : resolved.uses()) {
        nearby.merge(name, weight, Double::sum);
      }
      for (Name name : resolved.defines()) {
        nearby.merge(name, weight, Double::sum);
      }
    }
  }

  /** From 0 for a name that the code does not mention to about 30 for one that it is full of. */
  double of(Name name) {
    Double weight = nearby.get(name);
    if (weight == null) {
      // A name that was imported by hand and is not used yet is about to be.
      return listed.contains(name) ? 30 : 0;
    }
    return Math.min(30, 12 + 8 * Math.log1p(weight));
  }

  boolean isUsedHere(Name local) {
    return usedHere.contains(local);
  }
}
