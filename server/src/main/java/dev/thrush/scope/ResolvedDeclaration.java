package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of one top-level declaration. It is the same object while none changes meaning. */
public final class ResolvedDeclaration extends TableResolution {
  private final Declaration declaration;
  private final Context context;
  private final ModuleScope.Setting setting;
  private final Facts facts;
  private final List<Name> defines;
  private final List<Namesakes> consulted;
  private final List<GlobalUse> globalUses;
  private final List<Name> dependencies;
  private final boolean hasErrors;

  /**
   * What a declaration's meaning depends on, apart from the module's scope.
   *
   * @param stage how many declaration splices precede it
   * @param scoped the type variables that its signature brings into scope
   * @param broken whether the parser skipped some of its text
   */
  record Context(int stage, List<Name> scoped, boolean broken) {}

  ResolvedDeclaration(Declaration declaration, ModuleScope scope, Context context) {
    this.declaration = declaration;
    this.context = context;
    this.setting = scope.setting();
    var renamer = new Renamer(scope, context.stage(), Renamer.NO_PROBE);
    List<Definition> definitions = run(renamer, declaration, context);
    facts = renamer.facts;
    facts.inBootFile = setting.boot();
    defines = new ArrayList<>(definitions.size());
    for (Definition definition : definitions) {
      defines.add(definition.name());
    }
    consulted = List.copyOf(renamer.lookup.consulted());
    globalUses = List.copyOf(renamer.lookup.uses());
    dependencies = List.copyOf(renamer.lookup.dependencies());
    boolean errors = false;
    for (Diagnostic diagnostic : facts.diagnostics) {
      errors |= diagnostic.isError();
    }
    hasErrors = errors;
    if (context.broken()) {
      facts.diagnostics.removeIf(ResolvedDeclaration::mayStemFromSkippedText);
    } else if (errors) {
      new DistantBinders(facts).explain();
    }
  }

  public Declaration declaration() {
    return declaration;
  }

  public List<Diagnostic> diagnostics() {
    return facts.diagnostics;
  }

  /** The global names that it defines. */
  public List<Name> defines() {
    if (!(declaration instanceof Declaration.PatternBinding binding)) {
      return defines;
    }
    List<Name> all = new ArrayList<>(defines);
    for (Pattern.RecordOf record : Outlines.wildcardsIn(binding.pattern())) {
      wildcardFields(record).forEach(field -> all.add(field.variable()));
    }
    return all;
  }

  /** The global names that it uses. */
  public Set<Name> uses() {
    Set<Name> names = HashSet.newHashSet(globalUses.size());
    for (GlobalUse use : globalUses) {
      names.add(use.name());
    }
    return names;
  }

  /** Those of some global names that it uses, each at least once. */
  public List<Name> usesAmong(Set<Name> names) {
    List<Name> used = new ArrayList<>(0);
    for (int index = 0; index < globalUses.size() && !names.isEmpty(); index++) {
      if (names.contains(globalUses.get(index).name())) {
        used.add(globalUses.get(index).name());
      }
    }
    return used;
  }

  /** Every identifier that refers to something, in source order. */
  public List<Occurrence> occurrences() {
    return facts.occurrences();
  }

  /** The local names in scope at an offset of a declaration, which is resolved again for that. */
  static List<Name> localsAt(
      Declaration declaration, ModuleScope scope, Context context, int offset) {
    var renamer = new Renamer(scope, context.stage(), offset);
    renamer.silently(() -> run(renamer, declaration, context));
    return renamer.probed();
  }

  @Override
  Facts factsOf(Node node) {
    return facts;
  }

  Facts facts() {
    return facts;
  }

  List<GlobalUse> globalUses() {
    return globalUses;
  }

  /** The module's own names that its interface needs, in the order of their first uses. */
  public List<Name> dependencies() {
    return dependencies;
  }

  /** Whether it may use more than it is known to. */
  boolean mayUseAnything() {
    return context.broken()
        || !facts.splices.isEmpty()
        || declaration instanceof Declaration.Invalid;
  }

  /** Whether it was resolved in the same surroundings, the scope aside. */
  boolean hasContext(Context other) {
    return context.stage() == other.stage()
        && context.broken() == other.broken()
        && context.scoped().equals(other.scoped());
  }

  /** Whether another scope gives the same answers. An error's advice depends on all of a scope. */
  boolean isValidIn(ModuleScope scope) {
    if (hasErrors
        || !setting.language().equals(scope.setting().language())
        || setting.boot() != scope.setting().boot()
        || setting.incomplete() != scope.setting().incomplete()) {
      return false;
    }
    for (Namesakes spelling : consulted) {
      if (!spelling.sameAs(scope.spelling(spelling.text()))) {
        return false;
      }
    }
    for (Identifier name : facts.unimported) {
      if (scope.importScope().possibleSourceOf(name) != null) {
        return false;
      }
    }
    for (Identifier name : facts.unknown) {
      if (!scope.mayDefine(name, context.stage())) {
        return false;
      }
    }
    return true;
  }

  private static List<Definition> run(Renamer renamer, Declaration declaration, Context context) {
    List<Definition> definitions =
        new Outlines(renamer.scope.module(), renamer.language).of(declaration);
    new TopDeclarations(renamer).resolve(declaration, definitions, context.scoped());
    return definitions;
  }

  private static boolean mayStemFromSkippedText(Diagnostic diagnostic) {
    return diagnostic.code() != ScopeCode.CONFLICTING_DEFINITIONS
        && diagnostic.code() != ScopeCode.AMBIGUOUS_NAME
        && diagnostic.code() != ScopeCode.UNKNOWN_MEMBER;
  }
}
