package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Name;
import java.util.List;
import java.util.Set;

/** The names of one top-level declaration. It is the same object while none changes meaning. */
public abstract class ResolvedDeclaration implements Resolution {
  public abstract Declaration declaration();

  public abstract List<Diagnostic> diagnostics();

  /** The global names that it defines. */
  public abstract List<Name> defines();

  /** The global names that it uses. */
  public abstract Set<Name> uses();

  /** Every identifier that refers to something, in no special order. */
  public abstract List<Occurrence> occurrences();
}
