package dev.thrush.scope;

import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The resolved form of each declaration, with an earlier version's as a candidate for reuse. */
final class Slots {
  private final @Nullable ResolvedDeclaration[] current;
  private final @Nullable ResolvedDeclaration[] candidates;

  /** The candidates that were valid in this very scope. */
  private final BitSet sameScope;

  Slots(int size) {
    this(new ResolvedDeclaration[size], new ResolvedDeclaration[size], new BitSet());
  }

  private Slots(
      @Nullable ResolvedDeclaration[] current,
      @Nullable ResolvedDeclaration[] candidates,
      BitSet sameScope) {
    this.current = current;
    this.candidates = candidates;
    this.sameScope = sameScope;
  }

  /**
   * A copy for a version with the same scope and positions, in which some must be looked at again.
   */
  synchronized Slots inPlace(Change change, List<Integer> stale) {
    var copy = new Slots(current.clone(), candidates.clone(), (BitSet) sameScope.clone());
    for (int position : stale) {
      if (change.isReplaced(position)) {
        copy.candidates[position] = null;
      } else if (current[position] != null) {
        copy.candidates[position] = current[position];
        copy.sameScope.set(position);
      }
      copy.current[position] = null;
    }
    return copy;
  }

  /** The slots of a version in which any declaration may have moved or changed its meaning. */
  synchronized Slots moved(
      Change change, ParsedModule before, ModuleScope oldScope, ModuleScope newScope) {
    List<Declaration> after = change.after();
    var copy = new Slots(after.size());
    int shift = change.before().size() - after.size();
    for (int position = 0; position < after.size(); position++) {
      Declaration declaration = after.get(position);
      int old =
          position < change.start()
              ? position
              : position >= change.end()
                  ? position + shift
                  : before.indexOf(declaration.span().anchor());
      if (old >= 0 && change.before().get(old) == declaration) {
        copy.candidates[position] = current[old] != null ? current[old] : candidates[old];
        copy.sameScope.set(
            position, oldScope == newScope && (current[old] != null || sameScope.get(old)));
      }
    }
    return copy;
  }

  /** Reading needs no lock, since the fields of a resolved declaration are final. */
  @Nullable ResolvedDeclaration get(int position) {
    return current[position];
  }

  ResolvedDeclaration resolve(
      int position,
      Declaration declaration,
      ModuleScope scope,
      ResolvedDeclaration.Context context) {
    ResolvedDeclaration candidate = candidates[position];
    boolean reusable =
        candidate != null
            && candidate.hasContext(context)
            && (sameScope.get(position) || candidate.isValidIn(scope));
    return publish(
        position,
        candidate != null && reusable
            ? candidate
            : new ResolvedDeclaration(declaration, scope, context));
  }

  private synchronized ResolvedDeclaration publish(int position, ResolvedDeclaration resolved) {
    ResolvedDeclaration first = current[position];
    if (first != null) {
      return first;
    }
    current[position] = resolved;
    candidates[position] = null;
    return resolved;
  }
}
