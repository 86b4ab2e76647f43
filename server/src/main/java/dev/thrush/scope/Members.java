package dev.thrush.scope;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Dependency;
import dev.thrush.syntax.tree.EquationSyntax;
import dev.thrush.syntax.tree.Formula;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves classes and instances, whose members are looked up through the class. */
final class Members {
  private final Renamer renamer;
  private final TypeDeclarations declarations;
  private final Annotations seen;
  private final Map<String, TypeSyntax> signatures = new HashMap<>();
  private final Map<String, Integer> bindings = new LinkedHashMap<>();
  private @Nullable Name owner;

  Members(Renamer renamer) {
    this.renamer = renamer;
    this.declarations = new TypeDeclarations(renamer);
    this.seen = new Annotations(renamer::report);
  }

  void classDeclaration(Declaration.ClassDeclaration declaration) {
    declarations.head(declaration, declaration.head(), null);
    renamer.types.types(declaration.context());
    for (Dependency dependency : declaration.dependencies()) {
      dependency.from().forEach(renamer.types::variable);
      dependency.to().forEach(renamer.types::variable);
    }
    owner = Name.global(renamer.scope.module(), Namespace.TYPE, declaration.head().name().text());
    List<Declaration> members = declaration.members().declarations();
    indexBindings(members);
    Declaration.Minimal minimal = null;
    for (Declaration member : members) {
      if (member instanceof Declaration.Minimal pragma) {
        minimal(pragma, minimal);
        minimal = pragma;
      } else {
        classMember(member);
      }
    }
    bodies(members, "class");
    renamer.locals.release(0);
  }

  void instance(Declaration.Instance instance) {
    renamer.types.open(instance.type());
    Identifier head = headOf(instance.type());
    Name named = head == null ? null : renamer.facts.names.get(head);
    Namesakes.Candidate candidate = named == null ? null : renamer.lookup.candidateFor(named);
    boolean canHaveMembers =
        candidate != null
            && (candidate.export().sort() == Export.Sort.CLASS
                || candidate.export().sort() == Export.Sort.SYNONYM);
    owner = canHaveMembers ? named : null;
    List<Declaration> members = instance.members().declarations();
    indexBindings(members);
    if (head != null && candidate != null && !canHaveMembers && !bindings.isEmpty()) {
      Identifier first = Binders.of(members.get(bindings.values().iterator().next())).getFirst();
      String message =
          Words.code(head) + " is not a class, so it has no method " + Words.code(first);
      renamer.report(ScopeCode.UNKNOWN_MEMBER, first.span(), message);
    }
    for (Declaration member : members) {
      instanceMember(member);
    }
    bodies(members, "instance");
    renamer.locals.release(0);
  }

  private @Nullable Identifier headOf(TypeSyntax type) {
    TypeSyntax inner = TypeHeads.inside(type);
    return inner instanceof TypeSyntax.Operators
            && renamer.facts.associated.get(inner) instanceof TypeSyntax tree
        ? TypeHeads.of(tree)
        : TypeHeads.of(inner);
  }

  private void classMember(Declaration member) {
    if (member instanceof Declaration.Signature signature) {
      renamer.types.signature(signature.type());
      signature.names().forEach(name -> signatures.putIfAbsent(name.text(), signature.type()));
    } else if (member instanceof Declaration.DefaultSignature signature) {
      renamer.require(
          Extension.DEFAULT_SIGNATURES,
          ScopeCode.DEFAULT_SIGNATURE,
          signature.span(),
          "a default signature");
      renamer.types.signature(signature.type());
      for (Identifier name : signature.names()) {
        method(name);
        seen.add(Annotations.Sort.DEFAULT_SIGNATURE, name);
        signatures.put(name.text(), signature.type());
      }
    } else if (member instanceof Declaration.Family family) {
      declarations.family(family);
    } else if (member instanceof Declaration.TypeInstance fallback) {
      EquationSyntax equation = fallback.equation();
      renamer.locals.hiding(0, () -> declarations.equation(equation, family(equation.left())));
    } else if (member instanceof Declaration.FixityDeclaration fixity) {
      fixity.operators().forEach(new TopDeclarations(renamer)::mentionAny);
    } else if (member instanceof Declaration.BindingPragma pragma) {
      pragma.types().forEach(renamer.types::signature);
      seen.add(Annotations.Sort.of(pragma), pragma.name());
      if (method(pragma.name()) != null && !bindings.containsKey(pragma.name().text())) {
        String message =
            Words.code(pragma.name()) + " has a pragma, but no default definition in this class";
        renamer.report(ScopeCode.PRAGMA_WITHOUT_DEFAULT, pragma.span(), message);
      }
    } else {
      renamer.rejectMisplaced(member);
    }
  }

  private void instanceMember(Declaration member) {
    if (member instanceof Declaration.Signature signature) {
      renamer.require(
          Extension.INSTANCE_SIGS,
          ScopeCode.INSTANCE_SIGNATURE,
          signature.span(),
          "a type signature in an instance");
      renamer.lookup.asBody(() -> renamer.types.signature(signature.type()));
      for (Identifier name : signature.names()) {
        annotation(name, Annotations.Sort.SIGNATURE);
        signatures.putIfAbsent(name.text(), signature.type());
      }
    } else if (member instanceof Declaration.BindingPragma pragma) {
      renamer.lookup.asBody(() -> pragma.types().forEach(renamer.types::signature));
      annotation(pragma.name(), Annotations.Sort.of(pragma));
    } else if (member instanceof Declaration.SpecializeInstance pragma) {
      renamer.lookup.asBody(
          () -> renamer.locals.hiding(0, () -> renamer.types.signature(pragma.type())));
    } else if (member instanceof Declaration.TypeInstance instance) {
      declarations.equation(instance.equation(), family(instance.equation().left()));
    } else if (member instanceof Declaration.DataInstance instance) {
      declarations.dataInstance(instance, family(instance.head()));
    } else {
      renamer.rejectMisplaced(member);
    }
  }

  private void annotation(Identifier name, Annotations.Sort sort) {
    if (!bindings.containsKey(name.text())) {
      renamer.report(Annotations.lacksBinding(sort, name, Namespace.VARIABLE, bindings.keySet()));
    } else if (seen.add(sort, name)) {
      renamer.silently(() -> method(name));
    }
  }

  private void indexBindings(List<Declaration> members) {
    for (int index = 0; index < members.size(); index++) {
      for (Identifier name : Binders.of(members.get(index))) {
        Integer earlier = bindings.putIfAbsent(name.text(), index);
        if (earlier != null
            && members.get(earlier) instanceof Declaration.FunctionBinding first
            && members.get(index) instanceof Declaration.FunctionBinding) {
          renamer.report(
              requireNonNull(
                  Redefinitions.ofFunction(
                      ScopeCode.CONFLICTING_DEFINITIONS,
                      first.name(),
                      name,
                      members.subList(earlier, index + 1))));
        }
      }
    }
  }

  /** The head's type variables are in scope in methods only under ScopedTypeVariables. */
  private void bodies(List<Declaration> members, String keyword) {
    int hiddenFrom = renamer.has(Extension.SCOPED_TYPE_VARIABLES) ? renamer.locals.mark() : 0;
    renamer.lookup.asBody(() ->
        renamer.locals.hiding(hiddenFrom, () -> members.forEach(member -> body(member, keyword))));
  }

  private void body(Declaration member, String keyword) {
    if (member instanceof Declaration.FunctionBinding function) {
      Identifier name = function.name();
      renamer.binders.checkUnqualified(name);
      TypeSyntax signature = signatures.get(name.text());
      renamer.equations.function(
          name,
          method(name),
          function.equations(),
          signature == null ? List.of() : FreeTypeVariables.scoped(signature, renamer.language));
    } else if (member instanceof Declaration.PatternBinding binding) {
      String message =
          "a pattern cannot be bound in this " + keyword + ": define each method by its name";
      renamer.report(ScopeCode.PATTERN_AS_METHOD, binding.pattern().span(), message);
      renamer.silently(() -> {
        renamer.patterns.detached(binding.pattern());
        renamer.equations.rightHandSide(binding.rightHandSide());
      });
    } else if (member instanceof Declaration.Invalid invalid) {
      renamer.expressions.resolveBroken(invalid.parts());
    }
  }

  private void minimal(Declaration.Minimal pragma, Declaration.@Nullable Minimal earlier) {
    if (earlier != null) {
      renamer.report(
          Diagnostic.of(
                  ScopeCode.DUPLICATE_MINIMAL,
                  pragma.span(),
                  "a class has at most one `MINIMAL` pragma")
              .withRelated(earlier.span(), "the first one"));
    }
    formula(pragma.formula());
  }

  private void formula(Formula formula) {
    switch (formula) {
      case Formula.Method method -> method(method.name());
      case Formula.All all -> all.parts().forEach(this::formula);
      case Formula.Any any -> any.parts().forEach(this::formula);
    }
  }

  private @Nullable Name method(Identifier written) {
    Name name = member(written, Namespace.VARIABLE, GlobalUse.Manner.DEFINED);
    if (name != null) {
      renamer.record(written, name, Occurrence.Role.MENTION);
    }
    return name;
  }

  private TypeDeclarations.@Nullable FamilyName family(TypeSyntax left) {
    Identifier written = TypeHeads.of(left);
    if (written != null) {
      renamer.binders.checkUnqualified(written);
    }
    return written == null
        ? null
        : new TypeDeclarations.FamilyName(
            written, member(written, Namespace.TYPE, GlobalUse.Manner.INDIRECT));
  }

  /** A member must be in scope, but under any qualifier (Haskell Report 4.3.2). */
  private @Nullable Name member(Identifier written, Namespace namespace, GlobalUse.Manner manner) {
    if (owner == null) {
      return null;
    }
    for (Namesakes.Candidate candidate : renamer.lookup.candidates(written.text())) {
      if (candidate.name().namespace() == namespace
          && (owner.equals(candidate.export().parent())
              || (candidate.doubtful() && candidate.entry().isDefinedHere()))) {
        renamer.lookup.accept(written, candidate, manner);
        return Lookup.nameOf(candidate);
      }
    }
    if (!owner.module().equals(renamer.scope.module()) && mayComeUnseen(written)) {
      // Only the checker can tell whether the class has such a method.
      return namespace == Namespace.TYPE
          ? null
          : Name.global(owner.module(), namespace, written.text());
    }
    if (!renamer.isSilent() && !renamer.scope.setting().incomplete()) {
      renamer.report(notMember(written, namespace, owner));
    }
    return null;
  }

  /** Whether an unknown module may bring a name into scope, under any qualifier. */
  private boolean mayComeUnseen(Identifier written) {
    for (ResolvedImport from : renamer.scope.importScope().all()) {
      var qualified =
          new Identifier(ScopeEntry.qualifierOf(from.syntax()), written.text(), written.span());
      if (from.mayBring(qualified)) {
        return renamer.lookup.isUnknown(qualified);
      }
    }
    return false;
  }

  private Diagnostic notMember(Identifier written, Namespace namespace, Name parent) {
    String noun = namespace == Namespace.TYPE ? "associated type" : "method";
    for (ResolvedImport from : renamer.scope.importScope().all()) {
      ModuleExports exports = from.exports();
      for (Export export : exports == null ? List.<Export>of() : exports.childrenOf(parent)) {
        if (export.name().text().equals(written.text())) {
          String message =
              "the %s %s is not imported, so it cannot be defined here"
                  .formatted(noun, Words.code(written));
          return Diagnostic.of(ScopeCode.UNKNOWN_MEMBER, written.span(), message)
              .withNote("import it with its class, as " + Words.code(parent.prefixForm() + "(..)"))
              .withDetail(new ScopeDetail.Unresolved(written, namespace, List.of()));
        }
      }
    }
    List<String> members =
        renamer.scope.childrenOf(parent).stream()
            .filter(child -> child.name().namespace() == namespace)
            .map(child -> child.name().text())
            .toList();
    String message =
        "the class %s has no %s %s".formatted(Words.code(parent.text()), noun, Words.code(written));
    Diagnostic diagnostic = Diagnostic.of(ScopeCode.UNKNOWN_MEMBER, written.span(), message);
    if (!members.isEmpty()) {
      String its = "its " + noun + (members.size() == 1 ? " is " : "s are ");
      diagnostic = diagnostic.withNote(its + Words.listed(members, "and"));
    }
    List<String> near = Similarity.among(written.text(), members);
    if (!near.isEmpty()) {
      return UnresolvedNames.suggesting(diagnostic, written, namespace, near);
    }
    List<String> undefined = members.stream().filter(text -> !bindings.containsKey(text)).toList();
    return diagnostic.withDetail(new ScopeDetail.Unresolved(written, namespace, undefined));
  }
}
