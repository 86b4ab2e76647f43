package dev.thrush.scope;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.report.WarningFlags;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The names of one version of a module. Declarations are resolved when first asked for, from any
 * thread, and an edit keeps all that it cannot have changed.
 */
public final class ResolvedModule {
  private final ParsedModule parsed;
  private final ModuleScope scope;
  private final TopLevel topLevel;
  private final Slots slots;
  private final Grouping grouping;
  private final ModuleWideChecks findings;

  private ResolvedModule(
      ParsedModule parsed,
      ModuleScope scope,
      TopLevel topLevel,
      Slots slots,
      Grouping grouping,
      ModuleWideChecks findings) {
    this.parsed = parsed;
    this.scope = scope;
    this.topLevel = topLevel;
    this.slots = slots;
    this.grouping = grouping;
    this.findings = findings;
  }

  /**
   * Resolves a module, reusing what it can of an earlier version, which it does not retain.
   *
   * @param finder asked once for each of {@link #importsOf}
   */
  public static ResolvedModule resolve(
      ModuleId module,
      ParsedModule parsed,
      Function<Import, ImportedModule> finder,
      @Nullable ResolvedModule previous) {
    ResolvedModule earlier =
        previous != null && previous.scope.module().equals(module) ? previous : null;
    ImportScope imports =
        ImportScope.of(parsed, finder, earlier == null ? null : earlier.scope.importScope());
    Change change = earlier == null ? null : Change.between(earlier.parsed, parsed);
    if (earlier != null && change != null && earlier.keepsTables(parsed, imports, change)) {
      return earlier.editedInPlace(parsed, change);
    }
    var topLevel = new TopLevel(module, parsed, imports);
    ModuleScope scope =
        ModuleScope.of(
            module,
            settingOf(parsed, topLevel),
            imports,
            topLevel.definitions(),
            earlier == null ? null : earlier.scope);
    Slots slots =
        earlier == null || change == null
            ? new Slots(parsed.declarations().size())
            : earlier.slots.moved(change, earlier.parsed, earlier.scope, scope);
    return new ResolvedModule(
        parsed, scope, topLevel, slots, new Grouping(), new ModuleWideChecks());
  }

  /** A module's imports, with the implicit one of the Prelude last. */
  public static List<Import> importsOf(ParsedModule parsed) {
    return importsOf(parsed.header(), parsed.language());
  }

  /** As {@link #importsOf(ParsedModule)}, for a module of which only the header is parsed. */
  public static List<Import> importsOf(ModuleHeader header, Language language) {
    return ImportScope.importsOf(header, language);
  }

  public ModuleScope scope() {
    return scope;
  }

  public ResolvedDeclaration resolved(Declaration declaration) {
    return resolvedAt(positionOf(declaration));
  }

  /** One view of several top-level declarations, for a task. */
  public Resolution resolution(List<Declaration> declarations) {
    if (declarations.size() == 1) {
      return resolved(declarations.getFirst());
    }
    List<ResolvedDeclaration> parts = new ArrayList<>(declarations.size());
    for (Declaration declaration : declarations) {
      parts.add(resolved(declaration));
    }
    return new CombinedResolution(parts);
  }

  /** The top-level declaration that defines one of this module's names. */
  public @Nullable Declaration declarationOf(Name name) {
    return declarationAt(topLevel.positionOf(name));
  }

  /**
   * The identifier that defines one of this module's names; a function's is its first equation's.
   */
  public @Nullable Identifier binderOf(Name name) {
    Declaration declaration = declarationOf(name);
    if (declaration == null) {
      return null;
    }
    for (Definition definition : topLevel.outlines().of(declaration)) {
      if (definition.name().equals(name)) {
        return definition.binder();
      }
    }
    for (Occurrence occurrence : resolved(declaration).occurrences()) {
      if (occurrence.name().equals(name) && occurrence.role() != Occurrence.Role.USE) {
        return occurrence.identifier();
      }
    }
    return null;
  }

  /** The top-level type, pattern or kind signature of one of this module's names. */
  public @Nullable Declaration signatureOf(Name name) {
    return declarationAt(topLevel.signatureOf(name));
  }

  /** The signatures of what a top-level binding or pattern synonym defines. */
  public List<Declaration> signaturesOf(Declaration binding) {
    Name only = soleName(binding);
    if (only != null) {
      Declaration signature = signatureOf(only);
      return signature == null ? List.of() : List.of(signature);
    }
    Set<Declaration> found = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Declaration> signatures = new ArrayList<>();
    for (Name name : resolved(binding).defines()) {
      Declaration signature = signatureOf(name);
      if (signature != null && found.add(signature)) {
        signatures.add(signature);
      }
    }
    return signatures;
  }

  /**
   * Whether a top-level function has a signature with no wildcards, and so is in no value group.
   */
  public boolean hasCompleteSignature(Declaration binding) {
    return binding instanceof Declaration.FunctionBinding
        && topLevel.hasCompleteSignature(requireNonNull(soleName(binding)));
  }

  /**
   * Whether a declaration repeats an earlier definition or signature, and so must define nothing.
   */
  public boolean isRedefinition(Declaration declaration) {
    return topLevel.hasRedefinitions() && topLevel.isRedefinition(positionOf(declaration));
  }

  public DependencyGroups groups() {
    return grouping.groups(this);
  }

  /** The program's {@code main}, if this is its main module, and where to report its type. */
  public @Nullable Occurrence entryPoint() {
    return new EntryPoint(this).occurrence();
  }

  /**
   * The local variables and type variables in scope at an offset from the anchor, nearest first.
   */
  public List<Name> localsAt(Declaration declaration, int offset) {
    return ResolvedDeclaration.localsAt(
        declaration, scope, contextAt(positionOf(declaration)), offset);
  }

  /** What belongs to no single declaration: imports, exports, duplicates and unused names. */
  public List<Diagnostic> moduleDiagnostics() {
    return findings.diagnostics(this, flag -> true);
  }

  /** As {@link #moduleDiagnostics()}, sparing the work for warnings that are off. */
  public List<Diagnostic> moduleDiagnostics(WarningFlags warnings) {
    return findings.diagnostics(this, warnings::isEnabled);
  }

  /** Those of the module and of every declaration. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(moduleDiagnostics());
    findings.addThoseOfDeclarations(this, all);
    return all;
  }

  /** A checker's diagnostic, with what only the declarations around its own can tell. */
  public Diagnostic explained(Diagnostic diagnostic) {
    return diagnostic.code() == WarningFlag.INCOMPLETE_PATTERNS
        ? StrayEquations.explain(this, diagnostic)
        : diagnostic;
  }

  ParsedModule parsed() {
    return parsed;
  }

  TopLevel topLevel() {
    return topLevel;
  }

  ResolvedDeclaration resolvedAt(int position) {
    ResolvedDeclaration known = slots.get(position);
    return known != null
        ? known
        : slots.resolve(position, parsed.declarations().get(position), scope, contextAt(position));
  }

  private static ModuleScope.Setting settingOf(ParsedModule parsed, TopLevel topLevel) {
    return new ModuleScope.Setting(
        parsed.language(), parsed.options().boot(), topLevel.hasSplices(), parsed.isIncomplete());
  }

  private boolean keepsTables(ParsedModule next, ImportScope imports, Change change) {
    return scope.importScope() == imports
        && scope.setting().sameAs(settingOf(next, topLevel))
        && change.keepsOutlines(topLevel.outlines())
        && !change.outdates(topLevel.diagnostics());
  }

  /** A new signature may scope other type variables over its binding, so that is stale too. */
  private ResolvedModule editedInPlace(ParsedModule next, Change change) {
    List<Integer> stale = new ArrayList<>();
    for (int position = change.start(); position < change.end(); position++) {
      if (!change.isReplaced(position)) {
        continue;
      }
      stale.add(position);
      if (change.after().get(position) instanceof Declaration.Signature signature) {
        for (Identifier name : signature.names()) {
          int binding =
              topLevel.positionOf(Name.global(scope.module(), Namespace.VARIABLE, name.text()));
          if (binding >= 0) {
            stale.add(binding);
          }
        }
      }
    }
    return new ResolvedModule(
        next,
        scope,
        topLevel,
        slots.inPlace(change, stale),
        grouping.after(this, change),
        findings.after(stale));
  }

  private ResolvedDeclaration.Context contextAt(int position) {
    Declaration declaration = parsed.declarations().get(position);
    Name name = soleName(declaration);
    Declaration signature = name == null ? null : signatureOf(name);
    List<Name> scoped = List.of();
    if (signature instanceof Declaration.Signature written) {
      scoped = FreeTypeVariables.scoped(written.type(), parsed.language());
    } else if (signature instanceof Declaration.PatternSignature written) {
      scoped = FreeTypeVariables.scoped(written.type(), parsed.language());
    }
    return new ResolvedDeclaration.Context(
        topLevel.stageAt(position), scoped, parsed.isBroken(declaration));
  }

  private @Nullable Name soleName(Declaration declaration) {
    if (declaration instanceof Declaration.FunctionBinding function) {
      return Name.global(scope.module(), Namespace.VARIABLE, function.name().text());
    }
    return declaration instanceof Declaration.PatternSynonym synonym
        ? Name.global(scope.module(), Namespace.CONSTRUCTOR, synonym.name().text())
        : null;
  }

  private @Nullable Declaration declarationAt(int position) {
    return position < 0 ? null : parsed.declarations().get(position);
  }

  private int positionOf(Declaration declaration) {
    int position = parsed.indexOf(declaration.span().anchor());
    if (position < 0) {
      throw new IllegalArgumentException(
          "not a declaration of this version of " + scope.module().name());
    }
    return position;
  }
}
