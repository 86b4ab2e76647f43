package dev.thrush.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The types that the language itself relies on, under the names that GHC gives them. */
public final class Builtins {
  public static final ModuleId TYPES = ModuleId.base("GHC.Types");
  public static final ModuleId PRIMITIVES = ModuleId.base("GHC.Prim");

  /** The Prelude's comparisons, which learners try to chain. */
  public static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "/=");

  public static final TypeConstructor RUNTIME_REP = simple(TYPES, "RuntimeRep");
  public static final TypeConstructor LEVITY = simple(TYPES, "Levity");
  public static final TypeConstructor SYMBOL = simple(TYPES, "Symbol");
  public static final TypeConstructor CHAR = simple(TYPES, "Char");
  public static final TypeConstructor BOOL = simple(TYPES, "Bool");
  public static final TypeConstructor INT = simple(TYPES, "Int");
  public static final TypeConstructor DOUBLE = simple(TYPES, "Double");
  public static final TypeConstructor INTEGER = simple(ModuleId.base("GHC.Num.Integer"), "Integer");
  public static final TypeConstructor NATURAL = simple(ModuleId.base("GHC.Num.Natural"), "Natural");

  /** {@code TYPE :: RuntimeRep -> Type}. */
  public static final TypeConstructor TYPE_OF =
      lazy(PRIMITIVES, "TYPE", () -> new Type.Arrow(RUNTIME_REP.type(), star()));

  public static final TypeConstructor LIFTED = promoted("Lifted", LEVITY.type());
  public static final TypeConstructor UNLIFTED = promoted("Unlifted", LEVITY.type());
  public static final TypeConstructor BOXED_REP =
      promoted("BoxedRep", new Type.Arrow(LEVITY.type(), RUNTIME_REP.type()));
  public static final Type LIFTED_REP = BOXED_REP.apply(LIFTED.type());

  /** The kind {@code Type}, a synonym of {@code TYPE (BoxedRep Lifted)}. */
  public static final Type.Constructor TYPE = typeSynonym().type();

  /** The kind {@code Constraint}, which here is primitive. */
  public static final Type.Constructor CONSTRAINT = simple(TYPES, "Constraint").type();

  /**
   * The kind of a metavariable that may be any type of values, lifted or not. It stands for {@code
   * TYPE r} without the cost of a second metavariable, and appears in no other place.
   */
  public static final Type.Constructor OPEN = simple(TYPES, "TYPE _").type();

  /** {@code (->)} with fewer than two arguments, at lifted types. */
  public static final TypeConstructor ARROW =
      data(PRIMITIVES, "->", Types.arrows(List.of(TYPE, TYPE), TYPE));

  public static final TypeConstructor LIST = data(TYPES, "List", new Type.Arrow(TYPE, TYPE));
  public static final TypeConstructor IO = data(TYPES, "IO", new Type.Arrow(TYPE, TYPE));
  public static final Type STRING =
      TypeConstructor.synonym(
              Name.global(ModuleId.base("GHC.Base"), Namespace.TYPE, "String"),
              TYPE,
              new TypeConstructor.Expansion(List.of(), LIST.apply(CHAR.type())))
          .type();

  public static final Entity.DataConstructor NIL = listConstructor("[]");
  public static final Entity.DataConstructor CONS = listConstructor(":");
  public static final TypeConstructor PROMOTED_NIL = promoted("[]", NIL.type());
  public static final TypeConstructor PROMOTED_CONS = promoted(":", CONS.type());

  /** {@code (~) @k a b}. */
  public static final TypeConstructor EQUALITY = homogeneous("~");

  /** {@code Coercible @k a b}. */
  public static final TypeConstructor COERCIBLE = homogeneous("Coercible");

  /** {@code (~~) @j @k a b}. */
  public static final TypeConstructor HETEROGENEOUS_EQUALITY = heterogeneous();

  /** {@code IP "name" type}, which is written {@code ?name :: type}. */
  public static final TypeConstructor IMPLICIT_PARAMETER =
      typeClass(
          ModuleId.base("GHC.Classes"),
          "IP",
          Types.arrows(List.of(SYMBOL.type(), TYPE), CONSTRAINT));

  private static final Entity.DataType LIST_TYPE =
      new Entity.DataType(
          LIST,
          List.of(new TypeVariable("a", TYPE)),
          List.of(Role.REPRESENTATIONAL),
          List.of(),
          List.of(NIL.name(), CONS.name()),
          false);

  private Builtins() {}

  public static Type listOf(Type element) {
    return LIST.apply(element);
  }

  /** {@code '[elements]}, whose elements have the given kind. */
  public static Type promotedList(Type kind, List<Type> elements) {
    Type list = PROMOTED_NIL.apply(kind);
    for (Type element : elements.reversed()) {
      list = PROMOTED_CONS.apply(kind, element, list);
    }
    return list;
  }

  /** The elements of a promoted list, if all of its spine is known. */
  public static @Nullable List<Type> promotedElements(Type list) {
    List<Type> elements = new ArrayList<>();
    Type rest = Types.resolve(list);
    while (rest instanceof Type.Constructor cons
        && cons.is(PROMOTED_CONS)
        && cons.arguments().size() == 3) {
      elements.add(cons.arguments().get(1));
      rest = Types.resolve(cons.arguments().getLast());
    }
    return rest instanceof Type.Constructor nil && nil.is(PROMOTED_NIL) ? elements : null;
  }

  public static Type equality(Type left, Type right) {
    return EQUALITY.apply(Kinds.closedKindOf(left), left, right);
  }

  /** The entity of a name that has syntax of its own: lists, tuples, sums and the arrow. */
  public static @Nullable Entity entity(Name name) {
    if (!name.module().unit().equals("base")) {
      return null;
    }
    if (name.equals(NIL.name())) {
      return NIL;
    }
    if (name.equals(CONS.name())) {
      return CONS;
    }
    if (name.equals(LIST.name())) {
      return LIST_TYPE;
    }
    if (name.equals(ARROW.name())) {
      List<TypeVariable> parameters =
          List.of(new TypeVariable("a", TYPE), new TypeVariable("b", TYPE));
      List<Role> roles = List.of(Role.REPRESENTATIONAL, Role.REPRESENTATIONAL);
      return new Entity.DataType(ARROW, parameters, roles, List.of(), List.of(), false);
    }
    return Tuples.entity(name);
  }

  /** The name that built-in syntax such as {@code []}, {@code :} or {@code (,)} refers to. */
  public static @Nullable Name nameOfSyntax(Namespace namespace, String text) {
    boolean type = namespace == Namespace.TYPE;
    return switch (text) {
      case "[]" -> type ? LIST.name() : NIL.name();
      case ":" -> CONS.name();
      case "->" -> ARROW.name();
      default -> text.startsWith("(") ? Name.global(Tuples.MODULE, namespace, text) : null;
    };
  }

  private static Type star() {
    return TYPE;
  }

  private static TypeConstructor typeSynonym() {
    var expansion = new TypeConstructor.Expansion(List.of(), TYPE_OF.apply(LIFTED_REP));
    Name name = Name.global(TYPES, Namespace.TYPE, "Type");
    return new TypeConstructor(
        name, TypeConstructor.Flavour.SYNONYM, 0, Builtins::star, () -> expansion);
  }

  private static TypeConstructor simple(ModuleId module, String text) {
    return lazy(module, text, Builtins::star);
  }

  private static TypeConstructor lazy(ModuleId module, String text, Supplier<Type> kind) {
    Name name = Name.global(module, Namespace.TYPE, text);
    return new TypeConstructor(name, TypeConstructor.Flavour.DATA, 0, kind, null);
  }

  private static TypeConstructor data(ModuleId module, String text, Type kind) {
    return lazy(module, text, () -> kind);
  }

  private static TypeConstructor typeClass(ModuleId module, String text, Type kind) {
    Name name = Name.global(module, Namespace.TYPE, text);
    return TypeConstructor.of(name, TypeConstructor.Flavour.CLASS, 0, kind);
  }

  private static TypeConstructor promoted(String text, Type kind) {
    Name name = Name.global(TYPES, Namespace.CONSTRUCTOR, text);
    return TypeConstructor.of(name, TypeConstructor.Flavour.PROMOTED, 0, kind);
  }

  private static TypeConstructor homogeneous(String text) {
    var kind = new TypeVariable("k", TYPE);
    Type body = Types.arrows(List.of(kind, kind), CONSTRAINT);
    return typeClass(TYPES, text, Types.forall(List.of(Binder.specified(kind)), List.of(), body));
  }

  private static TypeConstructor heterogeneous() {
    var left = new TypeVariable("j", TYPE);
    var right = new TypeVariable("k", TYPE);
    List<Binder> binders = List.of(Binder.specified(left), Binder.specified(right));
    Type body = Types.arrows(List.of(left, right), CONSTRAINT);
    return typeClass(TYPES, "~~", Types.forall(binders, List.of(), body));
  }

  private static Entity.DataConstructor listConstructor(String text) {
    var element = new TypeVariable("a", TYPE);
    Type list = listOf(element);
    List<Type> fields = text.equals(":") ? List.of(element, list) : List.of();
    return new Entity.DataConstructor(
        Name.global(TYPES, Namespace.CONSTRUCTOR, text),
        List.of(Binder.specified(element)),
        List.of(),
        fields,
        list,
        List.of(),
        Collections.nCopies(fields.size(), false),
        !fields.isEmpty(),
        list);
  }
}
