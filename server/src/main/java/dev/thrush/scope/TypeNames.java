package dev.thrush.scope;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the names in types and kinds, and binds type variables. */
final class TypeNames {
  private final Renamer renamer;
  private int kindDepth;

  /** An occurrence that has been resolved in another way. */
  private @Nullable Identifier settled;

  TypeNames(Renamer renamer) {
    this.renamer = renamer;
  }

  /** Resolves a signature's type, whose variables are in scope only inside it. */
  void signature(TypeSyntax type) {
    int mark = renamer.locals.mark();
    open(type);
    renamer.locals.release(mark);
  }

  /**
   * Resolves a signature's type and leaves its outermost variables in scope. It binds those that it
   * does not name only if it names none (GHC user's guide, "The forall-or-nothing rule").
   */
  void open(TypeSyntax type) {
    List<Identifier> free = new FreeTypeVariables().add(type).found();
    if (type instanceof TypeSyntax.Forall forall && !forall.visible()) {
      free.removeIf(
          variable -> !FreeTypeVariables.isNamedWildcard(variable.text(), renamer.language));
      bindImplicit(type, free);
      bindExplicit(forall.binders(), Local.Origin.FORALL);
      type(forall.body());
    } else {
      bindImplicit(type, free);
      type(type);
    }
  }

  /** A pattern's signature binds the variables that are not in scope, for the rest of the match. */
  void patternSignature(TypeSyntax type) {
    bindImplicit(type, new FreeTypeVariables().add(type).found());
    type(type);
  }

  /** A type as a pattern binds all its variables; the mark is where its match's variables start. */
  void typePattern(TypeSyntax type, int mark) {
    TypeSyntax kind = TypeHeads.outerKind(type);
    FreeTypeVariables inKind = new FreeTypeVariables().add(kind);
    List<Name> names = new ArrayList<>();
    for (Identifier variable : new FreeTypeVariables().add(type).found()) {
      Local outer = renamer.locals.typeVariable(variable.text());
      if (outer != null && inKind.contains(variable.text())) {
        continue;
      }
      boolean mayShadow =
          renamer.has(Extension.TYPE_ABSTRACTIONS)
              || renamer.has(Extension.REQUIRED_TYPE_ARGUMENTS);
      if (outer != null && (outer.position >= mark || !mayShadow)) {
        String message =
            Words.code(variable)
                + " is already in scope, but a type argument in a pattern must bind a new variable";
        renamer.report(ScopeCode.TYPE_VARIABLE_ALREADY_BOUND, variable.span(), message);
      }
      names.add(push(variable));
    }
    renamer.facts.implicitVariables.put(type, names);
    type(type);
  }

  /** Binds those of some variables that are not in scope, as the implicit ones of a node. */
  void bindImplicit(Node owner, List<Identifier> variables) {
    if (variables.isEmpty()) {
      return;
    }
    List<Name> names = new ArrayList<>(variables.size());
    for (Identifier variable : variables) {
      if (find(variable.text()) == null) {
        names.add(push(variable));
      }
    }
    renamer.facts.implicitVariables.put(owner, names);
  }

  /** Binds written variables; each one's kind sees those before it. */
  void bindExplicit(List<VariableBinder> binders, Local.Origin origin) {
    int mark = renamer.locals.mark();
    for (VariableBinder binder : binders) {
      kind(binder.kind());
      renamer.binders.bind(
          renamer.binders.spelt(binder.name(), Namespace.TYPE_VARIABLE, origin), mark);
    }
  }

  /** Brings the variables of a signature, which may be another declaration, back into scope. */
  void bindScoped(List<Name> variables) {
    for (int index = 0; index < variables.size(); index++) {
      Name name = variables.get(index);
      var binder = new Identifier("", name.text(), requireNonNull(name.binder()));
      renamer.locals.push(new Local(binder, name, Local.Origin.OTHER, renamer.quotations.level()));
    }
  }

  void kind(@Nullable TypeSyntax kind) {
    if (kind != null) {
      asKind(() -> type(kind));
    }
  }

  void asKind(Runnable action) {
    kindDepth++;
    action.run();
    kindDepth--;
  }

  /** Resolves all of a type but one of its names. */
  void typeWithout(TypeSyntax type, Identifier name) {
    settled = name;
    type(type);
    settled = null;
  }

  void types(List<TypeSyntax> types) {
    for (int index = 0; index < types.size(); index++) {
      type(types.get(index));
    }
  }

  void type(@Nullable TypeSyntax type) {
    if (type == null) {
      return;
    }
    renamer.probeAt(type);
    switch (type) {
      case TypeSyntax.Constructor constructor -> constructor(constructor);
      case TypeSyntax.Variable variable -> variable(variable.name());
      case TypeSyntax.Application application -> {
        type(application.function());
        type(application.argument());
      }
      case TypeSyntax.Arrow arrow -> {
        type(arrow.parameter());
        if (!(arrow.multiplicity() instanceof TypeSyntax.Literal)) {
          type(arrow.multiplicity());
        }
        type(arrow.result());
      }
      case TypeSyntax.Parenthesized parenthesized -> type(parenthesized.inner());
      case TypeSyntax.ListOf list -> {
        requireDataKindsInKind(list, "a list");
        type(list.element());
      }
      case TypeSyntax.Tuple tuple -> {
        requireDataKindsInKind(tuple, "a tuple");
        renamer.checkTupleSize(tuple, tuple.elements().size());
        types(tuple.elements());
      }
      case TypeSyntax.Qualified qualified -> {
        types(qualified.context());
        type(qualified.body());
      }
      case TypeSyntax.Forall forall -> {
        if (kindDepth > 0) {
          renamer.require(
              Extension.POLY_KINDS,
              ScopeCode.QUANTIFIED_KIND,
              forall.span(),
              "a `forall` in a kind");
        }
        int mark = renamer.locals.mark();
        bindExplicit(forall.binders(), Local.Origin.FORALL);
        type(forall.body());
        renamer.locals.release(mark);
      }
      case TypeSyntax.Operators operators -> operators(operators);
      case TypeSyntax.KindApplication application -> {
        type(application.function());
        kind(application.kind());
      }
      case TypeSyntax.UnboxedSum sum -> types(sum.alternatives());
      case TypeSyntax.PromotedList list -> promoted(list, "a list of types", list.elements());
      case TypeSyntax.PromotedTuple tuple -> promoted(tuple, "a promoted tuple", tuple.elements());
      case TypeSyntax.Literal literal -> promoted(literal, "a literal in a type", List.of());
      case TypeSyntax.Annotated annotated -> {
        type(annotated.type());
        kind(annotated.kind());
      }
      case TypeSyntax.ImplicitParameter parameter -> type(parameter.type());
      case TypeSyntax.Spliced spliced -> renamer.quotations.splice(spliced.splice());
      case TypeSyntax.Invalid invalid -> {
        renamer.silently(() -> types(invalid.parts()));
        renamer.locals.useAll();
      }
      case TypeSyntax.Star star ->
          renamer.report(
              WarningFlag.STAR_IS_TYPE,
              star.span(),
              "`*` as a kind depends on `StarIsType`; `Type`, from `Data.Kind`, does not");
      case TypeSyntax.Wildcard wildcard -> {}
    }
  }

  void variable(Identifier variable) {
    Local local = find(variable.text());
    if (local == null) {
      renamer.lookup.missing(variable, UnresolvedNames.Place.TYPE_VARIABLE);
      return;
    }
    renamer.facts.names.put(variable, renamer.lookup.use(local));
    if (kindDepth > 0) {
      renamer.require(
          Extension.POLY_KINDS,
          ScopeCode.KIND_VARIABLE,
          variable.span(),
          "the kind variable " + Words.code(variable));
    }
  }

  /** Under RequiredTypeArguments, a type may mention a variable that a term pattern binds. */
  private @Nullable Local find(String text) {
    Local local = renamer.locals.typeVariable(text);
    return local == null && renamer.has(Extension.REQUIRED_TYPE_ARGUMENTS)
        ? renamer.locals.term(text)
        : local;
  }

  private Name push(Identifier variable) {
    Local local = renamer.binders.create(variable, Namespace.TYPE_VARIABLE, Local.Origin.OTHER);
    renamer.locals.push(local);
    return local.name;
  }

  private void constructor(TypeSyntax.Constructor constructor) {
    Identifier name = constructor.name();
    if (name == settled) {
      return;
    }
    if (constructor.ticked() || name.text().equals(":")) {
      if (!renamer.has(Extension.DATA_KINDS)) {
        String construct = "the data constructor " + Words.code(name) + " in a type";
        renamer.require(
            Extension.DATA_KINDS, ScopeCode.UNPROMOTABLE, constructor.span(), construct);
      }
      promote(name);
      return;
    }
    if (Lookup.builtIn(name, Namespace.TYPE) == null
        && renamer.lookup.visible(name, Namespace.TYPE).isEmpty()) {
      if (name.written().equals("~")) {
        renamer.facts.names.put(name, Builtins.EQUALITY.name());
        return;
      }
      if (renamer.has(Extension.DATA_KINDS)
          && !renamer.lookup.visible(name, Namespace.CONSTRUCTOR).isEmpty()) {
        // An unknown module's type would win over a constructor of the same name.
        if (!renamer.lookup.mayBeImported(name)) {
          promote(name);
        }
        return;
      }
    }
    renamer.lookup.resolve(name, UnresolvedNames.Place.TYPE);
  }

  private void promote(Identifier name) {
    List<Namesakes.Candidate> found = renamer.lookup.visible(name, Namespace.CONSTRUCTOR);
    if (found.size() == 1 && found.getFirst().export().sort() == Export.Sort.PATTERN_SYNONYM) {
      String message =
          Words.code(name)
              + " is a pattern synonym, and only a data constructor can be used in a type";
      renamer.report(ScopeCode.UNPROMOTABLE, name.span(), message);
    } else {
      renamer.lookup.resolve(name, UnresolvedNames.Place.LISTED_CONSTRUCTOR);
    }
  }

  private void operators(TypeSyntax.Operators operators) {
    types(operators.chain().operands());
    for (TypeSyntax operator : operators.chain().operators()) {
      int reported = renamer.facts.diagnostics.size();
      type(operator);
      Identifier name = Fixities.identifierOf(operator);
      if (name == null || renamer.has(Extension.TYPE_OPERATORS)) {
        continue;
      }
      if (name.text().equals("~")) {
        renamer.require(
            Extension.TYPE_OPERATORS,
            WarningFlag.TYPE_EQUALITY_REQUIRES_OPERATORS,
            name.span(),
            "in a later GHC, `~`");
      } else if (renamer.facts.diagnostics.size() == reported) {
        String construct = "the operator " + Words.code(name) + " in a type";
        renamer.require(Extension.TYPE_OPERATORS, ScopeCode.TYPE_OPERATOR, name.span(), construct);
      }
    }
    renamer.fixities.associate(operators);
  }

  private void promoted(TypeSyntax type, String construct, List<TypeSyntax> elements) {
    renamer.require(Extension.DATA_KINDS, ScopeCode.DATA_KINDS, type.span(), construct);
    types(elements);
  }

  private void requireDataKindsInKind(TypeSyntax type, String construct) {
    if (kindDepth > 0) {
      renamer.require(
          Extension.DATA_KINDS, ScopeCode.DATA_KINDS, type.span(), construct + " as a kind");
    }
  }
}
