package dev.thrush.scope;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Resolves a top-level declaration. */
final class TopDeclarations {
  private final Renamer renamer;

  TopDeclarations(Renamer renamer) {
    this.renamer = renamer;
  }

  /** The scoped type variables are those that the declaration's signature brings into scope. */
  void resolve(Declaration declaration, List<Definition> definitions, List<Name> scoped) {
    binders(declaration, definitions);
    switch (declaration) {
      case Declaration.FunctionBinding function -> {
        rejectInBootFile(function);
        renamer.equations.function(
            function.name(), definitions.getFirst().name(), function.equations(), scoped);
      }
      case Declaration.Signature signature -> {
        signature.names().forEach(this::signatureName);
        renamer.types.signature(signature.type());
      }
      case Declaration.Instance instance -> new Members(renamer).instance(instance);
      case Declaration.Data data -> new TypeDeclarations(renamer).data(data);
      case Declaration.BindingPragma pragma -> pragma(pragma);
      case Declaration.Synonym synonym -> new TypeDeclarations(renamer).synonym(synonym);
      case Declaration.ClassDeclaration owner -> new Members(renamer).classDeclaration(owner);
      case Declaration.PatternBinding binding -> {
        rejectInBootFile(binding);
        renamer.patterns.resolve(List.of(binding.pattern()), Patterns.Use.TOP_LEVEL);
        renamer.bindings.patternBinding(binding);
      }
      case Declaration.FixityDeclaration fixity -> fixity.operators().forEach(this::mentionAny);
      case Declaration.KindSignature signature -> {
        mention(signature.name(), Namespace.TYPE);
        renamer.types.asKind(() -> renamer.types.signature(signature.kind()));
      }
      case Declaration.RoleAnnotation roles -> mention(roles.name(), Namespace.TYPE);
      case Declaration.StandaloneDeriving deriving ->
          new TypeDeclarations(renamer).deriving(deriving.clause());
      case Declaration.Family family -> new TypeDeclarations(renamer).family(family);
      case Declaration.TypeInstance instance ->
          new TypeDeclarations(renamer).equation(instance.equation(), null);
      case Declaration.DataInstance instance ->
          new TypeDeclarations(renamer).dataInstance(instance, null);
      case Declaration.PatternSynonym synonym -> patternSynonym(synonym, definitions, scoped);
      case Declaration.PatternSignature signature -> {
        signature.names().forEach(name -> mention(name, Namespace.CONSTRUCTOR));
        renamer.types.signature(signature.type());
      }
      case Declaration.Defaults defaults -> renamer.types.types(defaults.types());
      case Declaration.Foreign foreign -> {
        renamer.types.signature(foreign.type());
        if (foreign.exported()) {
          renamer.lookup.resolve(foreign.name(), UnresolvedNames.Place.LISTED_VARIABLE);
        }
      }
      case Declaration.Rules rules -> rules.rules().forEach(new RewriteRules(renamer)::resolve);
      case Declaration.Deprecations pragma ->
          pragma.entries().forEach(entry -> entry.names().forEach(this::mentionAny));
      case Declaration.Complete pragma -> complete(pragma);
      case Declaration.Annotation annotation -> annotation(annotation);
      case Declaration.Spliced spliced -> renamer.quotations.splice(spliced.splice());
      case Declaration.Invalid invalid -> renamer.expressions.resolveBroken(invalid.parts());
      case Declaration.SpecializeInstance pragma -> renamer.rejectMisplaced(pragma);
      case Declaration.Minimal pragma -> renamer.rejectMisplaced(pragma);
      // The parser has reported these, which may not stand at the top level.
      case Declaration.ImplicitBinding binding ->
          renamer.expressions.resolveBroken(List.of(binding.value()));
      case Declaration.DefaultSignature signature -> renamer.types.signature(signature.type());
    }
    new ImpliedUses(renamer).record(declaration);
    new InstanceStyle(renamer).check(declaration);
  }

  /** Records a name of a fixity or a pragma, which speaks of both a term and a type. */
  void mentionAny(Identifier name) {
    if (!mention(name, Words.termNamespace(name.text()))) {
      mention(name, Namespace.TYPE);
    }
  }

  /** Whether the module defines the name; the lack of a definition is a module-wide finding. */
  private boolean mention(Identifier written, Namespace namespace) {
    for (Namesakes.Candidate candidate : renamer.lookup.candidates(written.text())) {
      if (candidate.entry().isDefinedHere() && candidate.name().namespace() == namespace) {
        renamer.record(written, candidate.name(), Occurrence.Role.MENTION);
        return true;
      }
    }
    return false;
  }

  private void signatureName(Identifier written) {
    renamer.binders.checkUnqualified(written);
    Name name = Name.global(renamer.scope.module(), Namespace.VARIABLE, written.text());
    Namesakes.Candidate candidate = renamer.lookup.candidateFor(name);
    if (candidate != null && candidate.export().sort() == Export.Sort.VALUE) {
      boolean defines = renamer.scope.setting().boot();
      renamer.record(written, name, defines ? Occurrence.Role.BINDER : Occurrence.Role.MENTION);
    }
  }

  private void binders(Declaration declaration, List<Definition> definitions) {
    if (declaration instanceof Declaration.PatternBinding) {
      return;
    }
    for (Definition definition : definitions) {
      Identifier binder = definition.binder();
      renamer.record(binder, definition.name(), Occurrence.Role.BINDER);
      if (definition.doubtful()) {
        continue;
      }
      renamer.binders.checkUnqualified(binder);
      if (Lookup.builtIn(binder, definition.name().namespace()) != null) {
        String message = Words.code(binder) + " is built-in syntax, and cannot be defined again";
        renamer.report(ScopeCode.BUILT_IN_BINDER, binder.span(), message);
      }
    }
    for (DataBody body : ImpliedUses.bodiesIn(declaration)) {
      sharedLabels(body);
    }
  }

  /** A field is defined by the first constructor that has it, and mentioned by the others. */
  private void sharedLabels(DataBody body) {
    var outlines = new Outlines(renamer.scope.module(), renamer.language);
    for (ConstructorDeclaration constructor : body.constructors()) {
      for (FieldDeclaration field : constructor.fields()) {
        for (Identifier label : field.labels()) {
          if (renamer.facts.names.get(label) == null) {
            renamer.record(label, outlines.fieldName(label, body), Occurrence.Role.MENTION);
          }
        }
      }
    }
  }

  private void pragma(Declaration.BindingPragma pragma) {
    Identifier name = pragma.name();
    Namespace namespace = Words.termNamespace(name.text());
    if (!mention(name, namespace) && !pragma.types().isEmpty()) {
      renamer.lookup.resolve(name, UnresolvedNames.Place.exportOf(namespace));
    }
    pragma.types().forEach(renamer.types::signature);
  }

  /** The parameters are uses of the pattern's variables; in a record they also define fields. */
  private void patternSynonym(
      Declaration.PatternSynonym synonym, List<Definition> definitions, List<Name> scoped) {
    renamer.types.bindScoped(scoped);
    renamer.patterns.resolve(List.of(synonym.pattern()), Patterns.Use.DEFINITION);
    for (Definition field : definitions.subList(1, definitions.size())) {
      renamer.facts.fieldCandidates.put(field.binder(), List.of(field.name()));
      renamer.facts.otherOccurrences.add(
          new Occurrence(field.binder(), field.name(), Occurrence.Role.BINDER));
    }
    Map<String, Identifier> seen = new HashMap<>();
    for (Identifier parameter : synonym.parameters()) {
      Local local = renamer.locals.term(parameter.text());
      Identifier first = seen.putIfAbsent(parameter.text(), parameter);
      if (first != null && definitions.size() == 1) {
        String message = "the parameter " + Words.code(parameter) + " is named twice";
        renamer.report(ScopeCode.CONFLICTING_DEFINITIONS, parameter.span(), message);
      }
      if (local != null) {
        renamer.record(parameter, local.name, Occurrence.Role.USE);
      } else if (!renamer.locals.hasUnknown()) {
        String message = "the pattern does not bind the parameter " + Words.code(parameter);
        renamer.report(ScopeCode.NOT_IN_SCOPE, parameter.span(), message);
      }
    }
    renamer.locals.release(0);
    Name name = definitions.getFirst().name();
    renamer.lookup.asBody(
        () -> renamer.equations.function(synonym.name(), name, synonym.builder(), scoped));
  }

  private void complete(Declaration.Complete pragma) {
    boolean orphan = true;
    for (Identifier constructor : pragma.constructors()) {
      Namesakes.Candidate found =
          renamer.lookup.resolve(constructor, UnresolvedNames.Place.PATTERN);
      orphan &=
          found == null
              ? renamer.facts.names.get(constructor) != null
              : !found.entry().isDefinedHere();
    }
    if (orphan) {
      String message =
          "a `COMPLETE` pragma must name a constructor or pattern synonym of its own module";
      renamer.report(ScopeCode.ORPHAN_COMPLETE, pragma.span(), message);
    }
    Identifier type = pragma.type();
    if (type != null) {
      renamer.lookup.resolve(type, UnresolvedNames.Place.TYPE);
    }
  }

  private void annotation(Declaration.Annotation annotation) {
    Identifier target = annotation.target();
    if (target != null) {
      Namespace namespace =
          annotation.onType() ? Namespace.TYPE : Words.termNamespace(target.text());
      if (mention(target, namespace)) {
        renamer.lookup.note(
            GlobalUse.of(
                requireNonNull(renamer.facts.names.get(target)), GlobalUse.Manner.INDIRECT));
      } else if (!renamer.lookup.isUnknown(target)) {
        String message = Words.code(target) + " is annotated, but this module does not define it";
        renamer.report(ScopeCode.ANNOTATION_WITHOUT_BINDING, target.span(), message);
      }
    }
    renamer.quotations.runAtCompileTime(annotation.value());
  }

  private void rejectInBootFile(Declaration binding) {
    if (renamer.scope.setting().boot()) {
      String message = "a boot file gives only the signatures of values, not their definitions";
      renamer.report(ScopeCode.BINDING_IN_BOOT_FILE, binding.span(), message);
    }
  }
}
