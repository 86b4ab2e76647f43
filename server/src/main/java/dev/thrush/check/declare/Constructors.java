package dev.thrush.check.declare;

import dev.thrush.check.constraint.Origin;
import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.Generalizer;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.kinds.Prenex;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Role;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Checks the constructors of a data type or data instance, in either style. */
final class Constructors {
  private final KindChecker checker;
  private final Session session;
  private final DataBody body;
  private final Type.Constructor head;
  private final List<Binder> universals;
  private final List<Name> names = new ArrayList<>();
  private List<Type> context = List.of();

  /**
   * Prepares the check; the head's names must be in scope.
   *
   * @param head the type with all its arguments
   * @param universals the variables of the head
   */
  Constructors(KindChecker checker, DataBody body, Type.Constructor head, List<Binder> universals) {
    this.checker = checker;
    this.session = checker.session();
    this.body = body;
    this.head = head;
    this.universals = universals;
  }

  /** Whether the declaration is a newtype that takes its kind from its field. */
  static boolean wrapsAnyKind(Session session, DataBody body) {
    return body.keyword() == DataBody.Keyword.NEWTYPE && session.has(Extension.UNLIFTED_NEWTYPES);
  }

  /** Stands among a type's constructors for those that cannot be known. It has no entity. */
  static Name unknown(Session session) {
    return Name.global(session.module(), Namespace.CONSTRUCTOR, "_");
  }

  /** The constructors and fields. A constructor that did not parse has a name but no entity. */
  List<Entity> check() {
    if (!body.context().isEmpty()) {
      var scope = new Generalizer(checker, "this context", body.span());
      context = checker.checkContext(body.context());
      scope.close(context);
      context = new Closure().apply(context);
    }
    List<Entity.DataConstructor> constructors = new ArrayList<>();
    for (ConstructorDeclaration declaration : body.constructors()) {
      declaration.names().forEach(name -> names.add(nameOf(name)));
      if (declaration.form() != ConstructorDeclaration.Form.BROKEN) {
        check(declaration, constructors);
      } else if (declaration.names().isEmpty()) {
        names.add(unknown(session));
      }
    }
    List<Entity> entities = new ArrayList<>();
    if (body.keyword() == DataBody.Keyword.TYPE_DATA) {
      constructors.forEach(constructor -> entities.add(asType(constructor)));
      names.clear();
      return entities;
    }
    entities.addAll(constructors);
    entities.addAll(Selectors.of(constructors, context));
    return entities;
  }

  /** The datatype context, once {@link #check} has run. */
  List<Type> context() {
    return context;
  }

  /** The names of the constructors, once {@link #check} has run. */
  List<Name> names() {
    return names;
  }

  private Name nameOf(Identifier constructor) {
    return Declared.nameOf(session, constructor, Namespace.CONSTRUCTOR);
  }

  private void check(ConstructorDeclaration declaration, List<Entity.DataConstructor> found) {
    var scope = new Generalizer(checker, "this constructor", declaration.span());
    Telescope telescope =
        Telescope.of(checker, Telescope.Mode.RIGID, declaration, declaration.binders());
    List<Type> givens = checker.checkContext(declaration.context());
    TypeSyntax written = declaration.result();
    Type result = written == null ? head : result(written);
    Type fieldKind = wrapsAnyKind(session, body) ? Kinds.closedKindOf(result) : Builtins.OPEN;
    List<Type> fields = new ArrayList<>();
    List<Name> labels = new ArrayList<>(0);
    List<Boolean> strict = new ArrayList<>();
    for (FieldDeclaration field : declaration.fields()) {
      Type type = checker.check(field.type(), fieldKind);
      field
          .labels()
          .forEach(label -> labels.add(Declared.nameOf(session, label, Namespace.VARIABLE)));
      for (int copy = 0; copy < Math.max(1, field.labels().size()); copy++) {
        fields.add(type);
        strict.add(isStrict(field));
      }
    }
    List<Type> parts = telescope.variables();
    parts.addAll(givens);
    parts.addAll(fields);
    parts.add(result);
    List<Binder> binders = new ArrayList<>(written == null ? universals : List.of());
    binders.addAll(scope.quantify(parts));
    binders.addAll(telescope.binders());
    telescope.checkOrder(declaration.span());

    var closure = new Closure();
    binders = closure.rebind(binders);
    result = closure.apply(result);
    if (written != null && !isInstanceOfHead(result, declaration)) {
      result = Type.UNKNOWN;
    }
    boolean infix = declaration.form() == ConstructorDeclaration.Form.INFIX;
    for (Identifier name : declaration.names()) {
      found.add(
          new Entity.DataConstructor(
              nameOf(name),
              binders,
              closure.apply(givens),
              closure.apply(fields),
              result,
              labels,
              strict,
              infix,
              head));
    }
  }

  private Type result(TypeSyntax written) {
    if (Prenex.isQuantified(session.resolution(), written)) {
      String message = "a constructor's `forall` and context must come first, outside parentheses";
      checker
          .equations()
          .report(Diagnostic.of(KindCode.NESTED_QUANTIFIER, written.span(), message));
      return Type.UNKNOWN;
    }
    Type result = checker.checkOpen(written);
    if (head.head().flavour() == TypeConstructor.Flavour.DATA_FAMILY) {
      // The instance's own kinds fill in those that the constructor leaves open.
      Type shape = Types.forall(universals, List.of(), head);
      Origin origin = Origin.of(written.span(), "the data instance");
      session.tryUnify(Subsumption.instantiate(session, shape, origin), result, origin);
    }
    return result;
  }

  private boolean isInstanceOfHead(Type result, ConstructorDeclaration declaration) {
    List<TypeVariable> variables = universals.stream().map(Binder::variable).toList();
    if (TypeMatch.match(variables, List.of(head), List.of(result)) != null) {
      return true;
    }
    if (!TypeWalk.mentionsUnknown(result) && !TypeWalk.mentionsUnknown(head)) {
      String message =
          Phrases.quote(declaration.names().getFirst().text())
              + " must build a "
              + Phrases.quote(head)
              + ", but its signature ends in "
              + Phrases.quote(result);
      session.report(DeclarationCode.CONSTRUCTOR_RESULT, declaration.span(), message);
    }
    return false;
  }

  private boolean isStrict(FieldDeclaration field) {
    return switch (field.strictness()) {
      case STRICT -> true;
      case LAZY -> false;
      case UNMARKED ->
          body.keyword() == DataBody.Keyword.DATA && session.has(Extension.STRICT_DATA);
    };
  }

  /** A constructor of a {@code type data} declaration is a type, whose kind is its signature. */
  private static Entity asType(Entity.DataConstructor constructor) {
    Type kind = constructor.type();
    var type = TypeConstructor.of(constructor.name(), TypeConstructor.Flavour.DATA, 0, kind);
    List<TypeVariable> parameters = KindShape.remaining(kind, List.of());
    List<Role> roles = Collections.nCopies(parameters.size(), Role.NOMINAL);
    return new Entity.DataType(type, parameters, roles, List.of(), List.of(), false);
  }
}
