package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The names of one version of a module. Declarations are resolved when first asked for, from any
 * thread, and an edit keeps all that it cannot have changed.
 */
public abstract class ResolvedModule {
  /**
   * Resolves a module, reusing what it can of an earlier version, which it does not retain.
   *
   * @param finder asked once for each of {@link #importsOf}
   */
  public static ResolvedModule resolve(
      ModuleId module,
      Object parsed,
      Function<Import, ImportedModule> finder,
      @Nullable ResolvedModule previous) {
    throw new UnsupportedOperationException("name resolution");
  }

  /** A module's imports, with the implicit one of the Prelude last. */
  public static List<Import> importsOf(Object parsed) {
    throw new UnsupportedOperationException("name resolution");
  }

  public abstract ModuleScope scope();

  public abstract ResolvedDeclaration resolved(Declaration declaration);

  /** One view of several top-level declarations, for a task. */
  public abstract Resolution resolution(List<Declaration> declarations);

  /** The top-level declaration that defines one of this module's names. */
  public abstract @Nullable Declaration declarationOf(Name name);

  /**
   * The identifier that defines one of this module's names; a function's is its first equation's.
   */
  public abstract @Nullable Identifier binderOf(Name name);

  /** The top-level type, pattern or kind signature of one of this module's names. */
  public abstract @Nullable Declaration signatureOf(Name name);

  /** The signatures of what a top-level binding or pattern synonym defines. */
  public abstract List<Declaration> signaturesOf(Declaration binding);

  /**
   * Whether a top-level function has a signature with no wildcards, and so is in no value group.
   */
  public abstract boolean hasCompleteSignature(Declaration binding);

  /**
   * Whether a declaration repeats an earlier definition or signature, and so must define nothing.
   */
  public abstract boolean isRedefinition(Declaration declaration);

  public abstract DependencyGroups groups();

  /** The program's {@code main}, if this is its main module, and where to report its type. */
  public abstract @Nullable Occurrence entryPoint();

  /**
   * The local variables and type variables in scope at an offset from the anchor, nearest first.
   */
  public abstract List<Name> localsAt(Declaration declaration, int offset);

  /** What belongs to no single declaration: imports, exports, duplicates and unused names. */
  public abstract List<Diagnostic> moduleDiagnostics();

  /** Those of the module and of every declaration. */
  public abstract List<Diagnostic> diagnostics();
}
