package dev.thrush.analysis;

import dev.thrush.scope.ResolvedDeclaration;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.types.Definitions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/**
 * Says which step of an interface checked each declaration and made each definition, so that one
 * step can run again in the environment that it saw. Patching an interface leaves it true.
 */
final class StepIndex {
  /** The step of a declaration that has none, or several. */
  static final int NO_SINGLE_STEP = -1;

  private final int[] stepOfDeclaration;
  private final IdentityHashMap<Object, Integer> positionOfDefinition = new IdentityHashMap<>();

  StepIndex(ParsedModule parsed, CheckedInterface checked) {
    stepOfDeclaration = new int[parsed.declarations().size()];
    Arrays.fill(stepOfDeclaration, NO_SINGLE_STEP);
    var seen = new BitSet();
    for (int step = 0; step < checked.steps().size(); step++) {
      for (ResolvedDeclaration part : checked.steps().get(step).record().resolved()) {
        int position = parsed.indexOf(part.declaration().span().anchor());
        stepOfDeclaration[position] = seen.get(position) ? NO_SINGLE_STEP : step;
        seen.set(position);
      }
    }
    for (int position = 0; position < checked.defined().size(); position++) {
      Definitions definitions = checked.defined().get(position);
      note(definitions.entities(), position);
      note(definitions.instances(), position);
      note(definitions.familyInstances(), position);
      note(definitions.completeSets(), position);
      positionOfDefinition.put(definitions.defaultTypes(), position);
    }
  }

  int stepOf(int declaration) {
    return stepOfDeclaration[declaration];
  }

  /** Tells the definitions that a step saw from those that came after it. */
  Predicate<Object> seenBy(CheckedInterface.Step step) {
    return definition -> positionOfDefinition.getOrDefault(definition, 0) < step.seen();
  }

  private void note(List<?> definitions, Integer position) {
    for (Object definition : definitions) {
      positionOfDefinition.put(definition, position);
    }
  }
}
