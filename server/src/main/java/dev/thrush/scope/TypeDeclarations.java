package dev.thrush.scope;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DeclarationHead;
import dev.thrush.syntax.tree.Dependency;
import dev.thrush.syntax.tree.DerivingClause;
import dev.thrush.syntax.tree.EquationSyntax;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves data types, synonyms, families and their equations. */
final class TypeDeclarations {
  private final Renamer renamer;
  private final TypeNames types;

  TypeDeclarations(Renamer renamer) {
    this.renamer = renamer;
    this.types = renamer.types;
  }

  void data(Declaration.Data data) {
    int mark = renamer.locals.mark();
    head(data, data.head(), data.body().kind());
    body(data.body(), mark);
    suggestParameters(data.head());
    renamer.locals.release(mark);
  }

  void synonym(Declaration.Synonym synonym) {
    int mark = renamer.locals.mark();
    head(synonym, synonym.head(), TypeHeads.outerKind(synonym.right()));
    types.type(synonym.right());
    suggestParameters(synonym.head());
    renamer.locals.release(mark);
  }

  /**
   * Binds a head's parameters, and before them the variables that only kinds mention. In a class, a
   * parameter that is spelt as one of the class's is that very variable.
   */
  void head(Declaration owner, DeclarationHead head, @Nullable TypeSyntax resultKind) {
    var free = new FreeTypeVariables();
    Set<String> parameters = new HashSet<>();
    for (VariableBinder parameter : head.parameters()) {
      free.add(parameter.kind());
      parameters.add(parameter.name().text());
    }
    List<Identifier> implicit = free.add(resultKind).found();
    implicit.removeIf(variable -> parameters.contains(variable.text()));
    types.bindImplicit(owner, implicit);
    int mark = renamer.locals.mark();
    Set<String> shared = new HashSet<>();
    for (VariableBinder parameter : head.parameters()) {
      types.kind(parameter.kind());
      Local outer = renamer.locals.typeVariable(parameter.name().text());
      Local own =
          renamer.binders.spelt(parameter.name(), Namespace.TYPE_VARIABLE, Local.Origin.OTHER);
      if (outer == null || outer.position >= mark) {
        renamer.binders.bind(own, mark);
      } else if (shared.add(outer.name.text())) {
        renamer.facts.names.put(parameter.name(), outer.name);
      } else {
        renamer.report(LocalBinders.conflict(outer, own));
      }
    }
    if (Words.isSymbolic(head.name().text())) {
      String construct = "declaring the type operator " + Words.code(head.name());
      renamer.require(
          Extension.TYPE_OPERATORS,
          ScopeCode.TYPE_OPERATOR_DECLARATION,
          head.name().span(),
          construct);
    }
  }

  void family(Declaration.Family family) {
    int mark = renamer.locals.mark();
    VariableBinder result = family.resultVariable();
    head(family, family.head(), result == null ? family.resultKind() : result.kind());
    types.kind(family.resultKind());
    if (result != null) {
      resultVariable(result, family.injectivity());
    }
    renamer.locals.release(mark);
    for (EquationSyntax equation :
        requireNonNullElse(family.equations(), List.<EquationSyntax>of())) {
      Identifier written = TypeHeads.of(equation.left());
      if (written != null && !written.text().equals(family.head().name().text())) {
        String message =
            "an equation of the closed family %s must define it, not %s"
                .formatted(Words.code(family.head().name()), Words.code(written));
        renamer.report(
            Diagnostic.of(ScopeCode.WRONG_FAMILY, written.span(), message)
                .withDetail(
                    new ScopeDetail.MisspeltEquation(written, family.head().name().text())));
        renamer.silently(() -> equation(equation, null));
      } else {
        equation(equation, null);
      }
    }
  }

  /** The family's name is given if it is not to be looked up as other types are. */
  void equation(EquationSyntax equation, @Nullable FamilyName family) {
    int mark = renamer.locals.mark();
    var left =
        new FreeTypeVariables().add(equation.left()).add(TypeHeads.outerKind(equation.right()));
    leftSide(equation, equation.binders(), left, equation.left(), family);
    types.type(equation.right());
    var right = new FreeTypeVariables().add(equation.right());
    checkBoundOnLeft(right, left, mark);
    for (Identifier variable : left.found()) {
      Local local = renamer.locals.typeVariable(variable.text());
      if (local != null
          && local.position >= mark
          && !local.isExempt()
          && !left.isRepeated(variable)
          && !right.contains(variable.text())) {
        String message = Words.code(variable) + " is not used on the right side";
        renamer.report(
            Diagnostic.of(WarningFlag.UNUSED_TYPE_PATTERNS, variable.span(), message)
                .withDetail(new ScopeDetail.UnusedVariable(variable)));
      }
    }
    renamer.locals.release(mark);
  }

  void dataInstance(Declaration.DataInstance instance, @Nullable FamilyName family) {
    int mark = renamer.locals.mark();
    var left = new FreeTypeVariables().add(instance.head()).add(instance.body().kind());
    leftSide(instance, instance.binders(), left, instance.head(), family);
    body(instance.body(), 0);
    for (ConstructorDeclaration constructor : instance.body().constructors()) {
      if (constructor.result() == null) {
        checkBoundOnLeft(variablesOf(constructor), left, mark);
      }
    }
    renamer.locals.release(mark);
  }

  /** Resolves the classes of a deriving clause, or the instance of a standalone one. */
  void deriving(DerivingClause clause) {
    int mark = renamer.locals.mark();
    TypeSyntax via = clause.via();
    if (via != null) {
      types.open(via);
    }
    clause.classes().forEach(types::signature);
    renamer.locals.release(mark);
  }

  /** A family's name in an equation, when its place rather than the scope says what it means. */
  record FamilyName(Identifier written, @Nullable Name name) {}

  /** Says of each type variable that was not in scope how the head would bind it. */
  private void suggestParameters(DeclarationHead head) {
    List<Diagnostic> diagnostics = renamer.facts.diagnostics;
    for (int index = 0; index < diagnostics.size(); index++) {
      if (diagnostics.get(index).detail() instanceof ScopeDetail.Unresolved unresolved
          && unresolved.namespace() == Namespace.TYPE_VARIABLE
          && (unresolved.replacements().isEmpty() || unresolved.identifier().text().length() < 3)) {
        var longer = new StringBuilder(head.name().text());
        head.parameters().forEach(parameter -> longer.append(' ').append(parameter.name().text()));
        longer.append(' ').append(unresolved.identifier().text());
        String note =
            "a type's variables must be its parameters, as in " + Words.code(longer.toString());
        diagnostics.set(index, diagnostics.get(index).withNote(note));
      }
    }
  }

  private void leftSide(
      Node owner,
      @Nullable List<VariableBinder> binders,
      FreeTypeVariables variables,
      TypeSyntax left,
      @Nullable FamilyName family) {
    if (binders == null) {
      types.bindImplicit(owner, variables.found());
    } else {
      types.bindExplicit(binders, Local.Origin.OTHER);
    }
    if (family == null) {
      types.type(left);
      return;
    }
    Name name = family.name();
    if (name != null) {
      renamer.record(family.written(), name, Occurrence.Role.USE);
    }
    types.typeWithout(left, family.written());
  }

  /** The right side of an associated instance may use only the instance's variables on its left. */
  private void checkBoundOnLeft(FreeTypeVariables right, FreeTypeVariables left, int mark) {
    for (Identifier variable : right.found()) {
      Local local = renamer.locals.typeVariable(variable.text());
      if (local != null && local.position < mark && !left.contains(variable.text())) {
        String message =
            Words.code(variable) + " is used on the right of this instance, but is not on its left";
        renamer.report(ScopeCode.VARIABLE_NOT_ON_LEFT, variable.span(), message);
      }
    }
  }

  private void resultVariable(VariableBinder result, @Nullable Dependency injectivity) {
    types.kind(result.kind());
    Identifier binder = result.name();
    if (renamer.locals.typeVariable(binder.text()) != null) {
      String message =
          Words.code(binder) + " is already bound, so it cannot also name the family's result";
      renamer.report(ScopeCode.RESULT_VARIABLE_SHADOWS, binder.span(), message);
    }
    renamer.locals.push(renamer.binders.spelt(binder, Namespace.TYPE_VARIABLE, Local.Origin.OTHER));
    if (injectivity == null) {
      return;
    }
    for (Identifier variable : injectivity.from()) {
      types.variable(variable);
      if (!variable.text().equals(binder.text()) && renamer.facts.names.get(variable) != null) {
        String message =
            "an injectivity annotation starts with the family's result, " + Words.code(binder);
        renamer.report(ScopeCode.INJECTIVITY_LEFT, variable.span(), message);
      }
    }
    for (Identifier variable : injectivity.to()) {
      types.variable(variable);
      if (variable.text().equals(binder.text())) {
        String message =
            "the result " + Words.code(binder) + " can determine only the family's parameters";
        renamer.report(ScopeCode.INJECTIVITY_RIGHT, variable.span(), message);
      }
    }
  }

  /**
   * A constructor in GADT style does not see the variables above the mark, which are the head's.
   */
  private void body(DataBody body, int mark) {
    types.types(body.context());
    types.kind(body.kind());
    for (ConstructorDeclaration constructor : body.constructors()) {
      if (constructor.result() == null) {
        constructor(constructor);
      } else {
        renamer.locals.hiding(mark, () -> constructor(constructor));
      }
    }
    renamer.lookup.asBody(() -> body.deriving().forEach(this::deriving));
  }

  private void constructor(ConstructorDeclaration constructor) {
    int mark = renamer.locals.mark();
    List<VariableBinder> binders = constructor.binders();
    if (binders != null) {
      types.bindExplicit(binders, Local.Origin.FORALL);
    } else if (constructor.result() != null) {
      types.bindImplicit(constructor, variablesOf(constructor).found());
    }
    types.types(constructor.context());
    for (FieldDeclaration field : constructor.fields()) {
      // A literal is no field's type even with DataKinds, and the kind checker says so.
      if (!(field.type() instanceof TypeSyntax.Literal)) {
        types.type(field.type());
      }
    }
    types.type(constructor.result());
    renamer.locals.release(mark);
  }

  private static FreeTypeVariables variablesOf(ConstructorDeclaration constructor) {
    var variables = new FreeTypeVariables();
    variables
        .under(requireNonNullElse(constructor.binders(), List.of()))
        .addAll(constructor.context());
    for (FieldDeclaration field : constructor.fields()) {
      variables.add(field.type());
    }
    return variables.add(constructor.result());
  }
}
