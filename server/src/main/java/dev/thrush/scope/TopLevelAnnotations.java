package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Export;
import dev.thrush.types.Fixity;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Matches top-level signatures, fixities and pragmas with the definitions that they are about. */
final class TopLevelAnnotations {
  /** Only so many errors get suggestions, since each one compares a name with all the others. */
  private static final int ADVISED = 50;

  private final ModuleId module;
  private final ParsedModule parsed;
  private final Map<Name, TopLevel.Placed> placed;
  private final List<Diagnostic> diagnostics;
  private final Annotations seen;
  private final int[] stages;
  private final Map<Name, Integer> signatures = new HashMap<>();
  private final Set<String> sharedLabels = new HashSet<>();
  private final Set<Name> complete = new HashSet<>();
  private final BitSet repeated = new BitSet();
  private final List<TopLevel.Placed> unboundSignatures = new ArrayList<>();
  private final Map<Name, Fixity> fixities = new HashMap<>();
  private final Map<Name, String> deprecations = new HashMap<>();

  /** What a splice defines joins the declarations after it, which may therefore annotate it. */
  private boolean afterSplice;

  TopLevelAnnotations(
      ModuleId module,
      ParsedModule parsed,
      Map<Name, TopLevel.Placed> placed,
      int[] stages,
      List<Diagnostic> diagnostics) {
    this.stages = stages;
    this.module = module;
    this.parsed = parsed;
    this.placed = placed;
    this.diagnostics = diagnostics;
    for (Name name : placed.keySet()) {
      if (!name.owner().isEmpty()) {
        sharedLabels.add(name.text());
      }
    }
    this.seen = new Annotations(diagnostics::add);
    List<Declaration> declarations = parsed.declarations();
    for (int position = 0; position < declarations.size(); position++) {
      afterSplice = stages[position] > 0;
      read(declarations.get(position), position);
    }
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.PatternSynonym synonym
          && !signatures.containsKey(global(Namespace.CONSTRUCTOR, synonym.name()))) {
        String message = "the pattern synonym " + Words.code(synonym.name()) + " has no signature";
        diagnostics.add(
            Diagnostic.of(
                WarningFlag.MISSING_PATTERN_SYNONYM_SIGNATURES, synonym.name().span(), message));
      }
    }
  }

  Map<Name, Integer> signatures() {
    return signatures;
  }

  /** The names whose signatures have no wildcards. */
  Set<Name> complete() {
    return complete;
  }

  /** The positions of signatures that say nothing which an earlier one has not. */
  BitSet repeated() {
    return repeated;
  }

  /** What signatures with no binding would define, so that uses of it are no further errors. */
  List<TopLevel.Placed> unboundSignatures() {
    return unboundSignatures;
  }

  @Nullable Fixity fixityOf(Name name) {
    return fixities.get(keyOf(name));
  }

  /** Deprecating a type or class deprecates its constructors, fields and methods. */
  @Nullable String deprecationOf(Name name, @Nullable Name parent) {
    String own = deprecations.get(keyOf(name));
    return own != null || parent == null ? own : deprecations.get(keyOf(parent));
  }

  private void read(Declaration declaration, int position) {
    if (declaration instanceof Declaration.Signature signature) {
      signature(signature, position);
    } else if (declaration instanceof Declaration.FixityDeclaration fixity) {
      fixity(fixity, null);
    } else if (declaration instanceof Declaration.ClassDeclaration owner) {
      for (Declaration member : owner.members().declarations()) {
        if (member instanceof Declaration.FixityDeclaration fixity) {
          fixity(fixity, global(Namespace.TYPE, owner.head().name()));
        }
      }
    } else if (declaration instanceof Declaration.PatternSignature signature) {
      for (Identifier name : signature.names()) {
        Name synonym = global(Namespace.CONSTRUCTOR, name);
        require(
            name,
            Annotations.Sort.PATTERN_SIGNATURE,
            sortOf(synonym) == Export.Sort.PATTERN_SYNONYM || isGuess(synonym));
        attach(synonym, name, Annotations.Sort.PATTERN_SIGNATURE, position);
      }
    } else if (declaration instanceof Declaration.KindSignature signature) {
      Name type = global(Namespace.TYPE, signature.name());
      require(signature.name(), Annotations.Sort.KIND_SIGNATURE, isTopLevelType(type));
      repeated.set(
          position, !attach(type, signature.name(), Annotations.Sort.KIND_SIGNATURE, position));
    } else if (declaration instanceof Declaration.RoleAnnotation roles) {
      require(
          roles.name(),
          Annotations.Sort.ROLES,
          sortOf(global(Namespace.TYPE, roles.name())) != null);
      repeated.set(position, !seen.add(Annotations.Sort.ROLES, roles.name()));
    } else if (declaration instanceof Declaration.BindingPragma pragma) {
      pragma(pragma);
    } else if (declaration instanceof Declaration.Deprecations pragma) {
      for (Declaration.Deprecation entry : pragma.entries()) {
        for (Identifier name : entry.names()) {
          for (Name target : annotated(name, entry.level(), Annotations.Sort.DEPRECATION, null)) {
            deprecations.put(target, entry.message());
          }
        }
      }
    }
  }

  private void signature(Declaration.Signature signature, int position) {
    boolean isComplete = FreeTypeVariables.isComplete(signature.type(), parsed.language());
    boolean anyNew = false;
    for (Identifier identifier : signature.names()) {
      Name name = global(Namespace.VARIABLE, identifier);
      TopLevel.Placed owner = placed.get(name);
      if (!isBinding(owner)) {
        require(identifier, Annotations.Sort.SIGNATURE, false);
        if (owner != null) {
          continue;
        }
        var definition =
            new Definition(identifier, name, Export.Sort.VALUE, null, null, List.of(), !isComplete);
        unboundSignatures.add(new TopLevel.Placed(definition, position));
      } else if (owner != null && stages[owner.declaration()] != stages[position]) {
        String message =
            "a declaration splice stands between the signature of "
                + Words.code(identifier)
                + " and its definition";
        diagnostics.add(
            Diagnostic.of(ScopeCode.MISSING_BINDING, identifier.span(), message)
                .withRelated(owner.definition().binder().span(), "its definition"));
      }
      if (attach(name, identifier, Annotations.Sort.SIGNATURE, position)) {
        anyNew = true;
        if (isComplete) {
          complete.add(name);
        }
      }
    }
    if (!anyNew) {
      repeated.set(position);
    }
  }

  private boolean attach(Name name, Identifier identifier, Annotations.Sort sort, int position) {
    if (!seen.add(sort, identifier)) {
      return false;
    }
    signatures.put(name, position);
    return true;
  }

  private void fixity(Declaration.FixityDeclaration declaration, @Nullable Name owner) {
    for (Identifier operator : declaration.operators()) {
      for (Name target : annotated(operator, declaration.level(), Annotations.Sort.FIXITY, owner)) {
        fixities.put(target, new Fixity(declaration.side(), declaration.precedence()));
      }
    }
  }

  /** A top-level SPECIALIZE pragma may name an imported function, so it is resolved as a use. */
  private void pragma(Declaration.BindingPragma pragma) {
    if (!pragma.types().isEmpty()) {
      return;
    }
    Identifier name = pragma.name();
    Name target = global(Words.termNamespace(name.text()), name);
    TopLevel.Placed owner = placed.get(target);
    boolean bound = isBinding(owner) || sortOf(target) == Export.Sort.PATTERN_SYNONYM;
    require(name, Annotations.Sort.of(pragma), bound);
    seen.add(Annotations.Sort.of(pragma), name);
  }

  private void require(Identifier name, Annotations.Sort sort, boolean defined) {
    if (defined
        || afterSplice
        || parsed.isIncomplete()
        || (name.isQualified() && sort == Annotations.Sort.SIGNATURE)) {
      return;
    }
    Namespace namespace =
        sort == Annotations.Sort.KIND_SIGNATURE || sort == Annotations.Sort.ROLES
            ? Namespace.TYPE
            : Words.termNamespace(name.text());
    List<String> others = new ArrayList<>();
    for (Name other : diagnostics.size() < ADVISED ? placed.keySet() : Set.<Name>of()) {
      if (other.namespace() == namespace && !other.text().equals(name.text())) {
        others.add(other.text());
      }
    }
    Diagnostic diagnostic = Annotations.lacksBinding(sort, name, namespace, others);
    TopLevel.Placed rival = placed.get(global(namespace, name));
    if (rival != null) {
      String noun = Words.noun(rival.definition().sort());
      diagnostic =
          diagnostic.withRelated(rival.definition().binder().span(), "declared here as a " + noun);
    }
    diagnostics.add(diagnostic);
  }

  private boolean isBinding(TopLevel.@Nullable Placed owner) {
    return owner != null
        && owner.definition().sort() == Export.Sort.VALUE
        && !(parsed.declarations().get(owner.declaration()) instanceof Declaration.Foreign);
  }

  private boolean isTopLevelType(Name type) {
    TopLevel.Placed owner = placed.get(type);
    return owner != null && owner.definition().parent() == null;
  }

  private boolean isGuess(Name name) {
    TopLevel.Placed owner = placed.get(name);
    return owner != null && owner.definition().doubtful();
  }

  /**
   * The term and the type that a fixity or a deprecation speaks of, unless it is a second one.
   *
   * @param owner the class that it stands in, whose members alone it may name
   */
  private List<Name> annotated(
      Identifier identifier, Declaration.Level level, Annotations.Sort sort, @Nullable Name owner) {
    List<Name> targets = new ArrayList<>(2);
    if (level != Declaration.Level.TYPE) {
      targets.add(global(Words.termNamespace(identifier.text()), identifier));
    }
    if (level != Declaration.Level.DATA) {
      targets.add(global(Namespace.TYPE, identifier));
    }
    boolean defined = level != Declaration.Level.TYPE && sharedLabels.contains(identifier.text());
    for (Name target : targets) {
      TopLevel.Placed found = placed.get(target);
      defined |= found != null && (owner == null || owner.equals(found.definition().parent()));
    }
    require(identifier, sort, defined);
    for (Name target : targets) {
      if (!seen.add(sort, identifier, target.namespace())) {
        return List.of();
      }
    }
    return targets;
  }

  /** Fields that share a label share its annotations. */
  private static Name keyOf(Name name) {
    return name.owner().isEmpty()
        ? name
        : Name.global(name.module(), name.namespace(), name.text());
  }

  private Export.@Nullable Sort sortOf(Name name) {
    TopLevel.Placed owner = placed.get(name);
    return owner == null ? null : owner.definition().sort();
  }

  private Name global(Namespace namespace, Identifier identifier) {
    return Name.global(module, namespace, identifier.text());
  }
}
