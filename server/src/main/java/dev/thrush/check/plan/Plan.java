package dev.thrush.check.plan;

import dev.thrush.check.derive.Deriving;
import dev.thrush.check.kinds.Signatures;
import dev.thrush.check.task.Task;
import dev.thrush.scope.DependencyGroups;
import dev.thrush.scope.Occurrence;
import dev.thrush.scope.ResolvedModule;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tasks of one module. */
public final class Plan {
  private final List<Declaration> declarations;
  private final Language language;
  private final ResolvedModule names;

  public Plan(ParsedModule parsed, ResolvedModule names) {
    this.declarations = parsed.declarations();
    this.language = parsed.language();
    this.names = names;
  }

  /** The declarations that a task reads, the one that identifies it first. */
  public static List<Declaration> declarationsOf(Task task) {
    return switch (task) {
      case Task.TypeGroup group -> group.declarations();
      case Task.InstanceHead head -> List.of(head.declaration());
      case Task.Deriving deriving -> deriving.declarations();
      case Task.Signature signature -> List.of(signature.declaration());
      case Task.InferredGroup group -> joined(group.bindings(), group.signatures());
      case Task.Validity validity -> List.of(validity.declaration());
      case Task.Body body -> joined(List.of(body.declaration()), body.signatures());
      case Task.Main main -> List.of();
      case Task.Cluster cluster -> {
        List<Declaration> all = new ArrayList<>();
        for (Task part : cluster.parts()) {
          all.addAll(declarationsOf(part));
        }
        yield all;
      }
    };
  }

  /** The tasks that define types, instances and declared values, in the order they must run. */
  public List<Task> declaringTasks() {
    List<Task> tasks = new ArrayList<>();
    for (DependencyGroups.Types group : names.groups().types()) {
      if (!group.declarations().isEmpty()) {
        tasks.add(new Task.TypeGroup(group.declarations()));
      }
      for (Declaration instance : group.instances()) {
        tasks.add(new Task.InstanceHead(instance));
      }
    }
    List<Declaration> deriving = new ArrayList<>();
    List<Task> signatures = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.FunctionBinding || names.isRedefinition(declaration)) {
        continue;
      }
      if (declaresValue(declaration)) {
        signatures.add(new Task.Signature(declaration));
      } else if (declaration instanceof Declaration.Defaults
          || declaration instanceof Declaration.Complete) {
        tasks.add(new Task.InstanceHead(declaration));
      } else if (Deriving.applies(declaration)) {
        deriving.add(declaration);
      }
    }
    if (!deriving.isEmpty()) {
      tasks.add(new Task.Deriving(deriving));
    }
    tasks.addAll(signatures);
    return tasks;
  }

  /** The bindings whose types are inferred, each after those that it uses. */
  public List<Task.InferredGroup> inferredGroups() {
    List<Task.InferredGroup> groups = new ArrayList<>();
    for (DependencyGroups.Values group : names.groups().values()) {
      groups.add(new Task.InferredGroup(group.bindings(), group.signatures(), group.recursive()));
    }
    return groups;
  }

  public Task.@Nullable Validity validityOf(Declaration declaration) {
    boolean hasOne =
        declaration instanceof Declaration.Data
            || declaration instanceof Declaration.Synonym
            || (declaration instanceof Declaration.Foreign foreign && foreign.exported())
            || declaration instanceof Declaration.ClassDeclaration
            || declaration instanceof Declaration.Family
            || declaration instanceof Declaration.Instance
            || declaration instanceof Declaration.TypeInstance
            || declaration instanceof Declaration.DataInstance
            || declaration instanceof Declaration.Defaults;
    return hasOne && !names.isRedefinition(declaration) ? new Task.Validity(declaration) : null;
  }

  public Task.@Nullable Body bodyOf(Declaration declaration) {
    if (!hasBody(declaration) || names.isRedefinition(declaration)) {
      return null;
    }
    boolean signed =
        declaration instanceof Declaration.FunctionBinding
            || declaration instanceof Declaration.PatternSynonym;
    return new Task.Body(declaration, signed ? names.signaturesOf(declaration) : List.of());
  }

  public Task.@Nullable Main entryPoint() {
    Occurrence main = names.entryPoint();
    return main == null ? null : new Task.Main(main.name(), main.identifier().span());
  }

  /** Starts to track the bindings that the monomorphism restriction leaves unsettled. */
  public Clusters newClusters() {
    return new Clusters(names);
  }

  private boolean hasBody(Declaration declaration) {
    return switch (declaration) {
      case Declaration.FunctionBinding function -> names.hasCompleteSignature(function);
      case Declaration.PatternSynonym synonym ->
          synonym.direction() != Declaration.Direction.UNIDIRECTIONAL;
      case Declaration.Foreign foreign -> foreign.exported();
      case Declaration.BindingPragma pragma -> !pragma.types().isEmpty();
      case Declaration.ClassDeclaration it -> true;
      case Declaration.Instance it -> true;
      case Declaration.Rules it -> true;
      case Declaration.SpecializeInstance it -> true;
      case Declaration.Annotation it -> true;
      case Declaration.Spliced it -> true;
      case Declaration.Invalid it -> true;
      case Declaration.PatternBinding it -> false;
      case Declaration.ImplicitBinding it -> false;
      case Declaration.Signature it -> false;
      case Declaration.DefaultSignature it -> false;
      case Declaration.FixityDeclaration it -> false;
      case Declaration.Data it -> false;
      case Declaration.Synonym it -> false;
      case Declaration.KindSignature it -> false;
      case Declaration.RoleAnnotation it -> false;
      case Declaration.StandaloneDeriving it -> false;
      case Declaration.Family it -> false;
      case Declaration.TypeInstance it -> false;
      case Declaration.DataInstance it -> false;
      case Declaration.PatternSignature it -> false;
      case Declaration.Defaults it -> false;
      case Declaration.Deprecations it -> false;
      case Declaration.Minimal it -> false;
      case Declaration.Complete it -> false;
    };
  }

  private boolean declaresValue(Declaration declaration) {
    return declaration instanceof Declaration.Signature signature
        ? !Signatures.isPartial(language, signature.type())
        : declaration instanceof Declaration.Foreign foreign && !foreign.exported();
  }

  private static List<Declaration> joined(List<Declaration> first, List<Declaration> second) {
    if (second.isEmpty()) {
      return first;
    }
    List<Declaration> all = new ArrayList<>(first.size() + second.size());
    all.addAll(first);
    all.addAll(second);
    return all;
  }
}
