package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.library.Libraries;
import dev.thrush.library.LibraryInstances;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.InstanceIndex;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a module's imports define, directly or not: its environment before it defines anything. */
final class ImportClosure implements Environment {
  private static final Comparator<ModuleInterface> BY_NAME =
      (first, second) -> {
        int order = first.id().name().compareTo(second.id().name());
        return order != 0 ? order : first.id().unit().compareTo(second.id().unit());
      };

  private final ModuleId importer;
  private final Direct direct;
  private final Numbering<ModuleId> slots;
  private final ModuleSet modules;
  private final ModuleSet strays;
  private final Set<ModuleId> libraryModules;
  private final boolean hidesInstances;
  private final Map<Question, List<?>> answers = new ConcurrentHashMap<>();
  private volatile @Nullable LibraryInstances libraryInstances;

  /**
   * A module's own imports.
   *
   * @param incomplete whether any of them is unknown or missing
   */
  record Direct(
      List<ModuleInterface> workspace,
      List<ModuleId> library,
      Libraries libraries,
      boolean incomplete) {

    boolean sameAs(Direct other) {
      boolean same = workspace.size() == other.workspace.size();
      for (int index = 0; same && index < workspace.size(); index++) {
        same = workspace.get(index) == other.workspace.get(index);
      }
      return same
          && libraries == other.libraries
          && incomplete == other.incomplete
          && library.equals(other.library);
    }
  }

  ImportClosure(ModuleId importer, Direct direct, Numbering<ModuleId> slots) {
    ModuleSet all = ModuleSet.EMPTY;
    ModuleSet withStrays = ModuleSet.EMPTY;
    Set<ModuleId> library = Set.of();
    boolean hides = direct.incomplete();
    for (ModuleInterface module : direct.workspace()) {
      all = all.union(module.imports().modules).with(module);
      withStrays = withStrays.union(module.imports().strays);
      withStrays = module.table().hasStrays() ? withStrays.with(module) : withStrays;
      Set<ModuleId> inherited = module.imports().libraryModules;
      library =
          library.size() < inherited.size() ? union(inherited, library) : union(library, inherited);
      hides |= module.hidesInstances();
    }
    this.importer = importer;
    this.direct = direct;
    this.slots = slots;
    this.modules = all;
    this.strays = withStrays;
    this.libraryModules = union(library, direct.library());
    this.hidesInstances = hides;
  }

  boolean isFor(ModuleId module, Direct imports) {
    return importer.equals(module) && direct.sameAs(imports);
  }

  Libraries libraries() {
    return direct.libraries();
  }

  /** The imported workspace module of this name. The importer's own boot file does not count. */
  @Nullable ModuleInterface module(ModuleId id) {
    int slot = modules == ModuleSet.EMPTY || id.equals(importer) ? -1 : slots.find(id);
    return slot < 0 ? null : modules.get(slot);
  }

  /** Whether a module is the importer, or one of the workspace's that it imports. */
  boolean isInWorkspace(ModuleId id) {
    return id.equals(importer) || module(id) != null;
  }

  @Override
  public @Nullable Entity entity(Name name) {
    ModuleInterface module = module(name.module());
    if (module != null) {
      return module.table().entity(name);
    }
    return name.module().equals(importer) ? null : libraries().entity(name);
  }

  @Override
  public List<ClassInstance> instances(Name className, @Nullable Name key) {
    var question = new Question(Question.Topic.INSTANCES, className, key);
    List<ClassInstance> known = recall(question);
    return known != null
        ? known
        : gather(
            question,
            library().instances(className, keyInLibraries(key)),
            DefinitionTable::instances);
  }

  @Override
  public List<FamilyInstance> familyInstances(Name family, @Nullable Name key) {
    var question = new Question(Question.Topic.FAMILY_INSTANCES, family, key);
    List<FamilyInstance> known = recall(question);
    return known != null
        ? known
        : gather(
            question,
            library().familyInstances(family, keyInLibraries(key)),
            DefinitionTable::familyInstances);
  }

  @Override
  public List<CompleteSet> completeSets(Name pattern) {
    // With the pattern as its own key, only its module and those with strays are searched.
    var question = new Question(Question.Topic.COMPLETE_SETS, pattern, pattern);
    List<CompleteSet> known = recall(question);
    return known != null
        ? known
        : gather(question, library().completeSets(pattern), DefinitionTable::completeSets);
  }

  @Override
  public boolean mayHideInstances() {
    return hidesInstances;
  }

  @Override
  public boolean isInScope(Name name) {
    return false;
  }

  @Override
  public @Nullable List<Type> defaultTypes() {
    return null;
  }

  @SuppressWarnings("unchecked") // Each topic has one type of answer.
  private <T> @Nullable List<T> recall(Question question) {
    return (List<T>) answers.get(question);
  }

  private <T> List<T> gather(
      Question question, List<T> fromLibraries, Function<DefinitionTable, InstanceIndex<T>> index) {
    Name owner = requireNonNull(question.subject());
    List<T> found = new ArrayList<>(0);
    for (ModuleInterface module : homesOf(owner, question.key())) {
      found.addAll(index.apply(module.table()).find(owner, question.key()));
    }
    List<T> all = InstanceIndex.joined(fromLibraries, found);
    answers.put(question, all);
    return all;
  }

  /** The modules that may hold instances, in an order that does not depend on their slots. */
  private Collection<ModuleInterface> homesOf(Name owner, @Nullable Name key) {
    if (modules == ModuleSet.EMPTY) {
      return List.of();
    }
    List<ModuleId> candidates = new ArrayList<>();
    for (ModuleInterface module : (key == null ? modules : strays).members()) {
      candidates.add(module.id());
    }
    candidates.add(owner.module());
    candidates.add((key == null ? owner : key).module());
    Set<ModuleInterface> homes = new TreeSet<>(BY_NAME);
    for (ModuleId candidate : candidates) {
      ModuleInterface module = module(candidate);
      if (module != null) {
        homes.add(module);
      }
    }
    return homes;
  }

  /**
   * One search, and one kept answer, serve all the workspace's types, unless their package is also
   * among the libraries.
   */
  private @Nullable Name keyInLibraries(@Nullable Name key) {
    boolean unknownToThem =
        key != null
            && isInWorkspace(key.module())
            && libraries().packages().ofUnit(key.module().unit()).isEmpty();
    return unknownToThem ? NO_HEAD : key;
  }

  private LibraryInstances library() {
    LibraryInstances known = libraryInstances;
    if (known == null) {
      known = libraries().instancesThrough(libraryModules);
      libraryInstances = known;
    }
    return known;
  }

  private static Set<ModuleId> union(Set<ModuleId> first, Collection<ModuleId> second) {
    if (first == second || first.containsAll(second)) {
      return first;
    }
    Set<ModuleId> both = new HashSet<>(first);
    both.addAll(second);
    return both;
  }
}
