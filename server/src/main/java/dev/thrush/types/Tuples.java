package dev.thrush.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The tuple and sum types of every size. An unboxed one takes a representation for each element
 * before the elements themselves, as in GHC.
 */
public final class Tuples {
  public static final ModuleId MODULE = ModuleId.base("GHC.Tuple");

  private static final Map<Name, Entity> ENTITIES = new ConcurrentHashMap<>();
  private static final List<TypeConstructor> SMALL =
      List.of(named("()"), named("(,)"), named("(,,)"), named("(,,,)"));

  public static final Type UNIT = boxed(0).type();

  /** The families of tuples. */
  public enum Sort {
    /** Spelt {@code ()}, {@code (,)} and so on. */
    BOXED,
    /** Spelt {@code (%%)}, {@code (%,%)} and so on. */
    CONSTRAINT,
    /** Spelt {@code (##)}, {@code (#_#)}, {@code (#,#)} and so on. */
    UNBOXED,
    /** Spelt {@code (#|#)} and so on. */
    SUM
  }

  private Tuples() {}

  public static TypeConstructor head(Sort sort, int size) {
    return sort == Sort.BOXED ? boxed(size) : named(spelling(sort, size));
  }

  /** The data constructor of a boxed or unboxed tuple. */
  public static Entity.DataConstructor constructor(Sort sort, int size) {
    Name name = Name.global(MODULE, Namespace.CONSTRUCTOR, spelling(sort, size));
    return (Entity.DataConstructor) lookup(name);
  }

  public static Type of(List<Type> elements) {
    return new Type.Constructor(boxed(elements.size()), elements);
  }

  /** Which family a type or data constructor belongs to, if any. */
  public static @Nullable Sort sortOf(Name name) {
    String text = name.text();
    if (text.charAt(0) != '(') {
      return null;
    }
    return switch (text.charAt(1)) {
      case '%' -> Sort.CONSTRAINT;
      case '#' -> text.charAt(2) == '|' ? Sort.SUM : Sort.UNBOXED;
      default -> Sort.BOXED;
    };
  }

  /** The number of elements of a tuple's type or data constructor. */
  public static int sizeOf(Name name) {
    int separators = name.text().length() - (sortOf(name) == Sort.BOXED ? 2 : 4);
    return separators == 0 ? 0 : name.text().equals("(#_#)") ? 1 : separators + 1;
  }

  static @Nullable Entity entity(Name name) {
    Sort sort = sortOf(name);
    boolean exists =
        sort != null && (sort != Sort.CONSTRAINT || name.namespace() == Namespace.TYPE);
    return exists ? lookup(name) : null;
  }

  private static TypeConstructor boxed(int size) {
    return size == 0 || (size > 1 && size <= SMALL.size())
        ? SMALL.get(Math.max(size - 1, 0))
        : named(spelling(Sort.BOXED, size));
  }

  private static TypeConstructor named(String text) {
    return ((Entity.TypeLevel) lookup(Name.global(MODULE, Namespace.TYPE, text))).head();
  }

  private static String spelling(Sort sort, int size) {
    String commas = ",".repeat(Math.max(size - 1, 0));
    return switch (sort) {
      case BOXED -> "(" + commas + ")";
      case CONSTRAINT -> "(%" + commas + "%)";
      case UNBOXED -> size == 1 ? "(#_#)" : "(#" + commas + "#)";
      case SUM -> "(#" + commas.replace(',', '|') + "#)";
    };
  }

  private static Entity lookup(Name name) {
    Entity known = ENTITIES.get(name);
    if (known != null) {
      return known;
    }
    Entity made = name.namespace() == Namespace.TYPE ? makeType(name) : makeConstructor(name);
    return Objects.requireNonNullElse(ENTITIES.putIfAbsent(name, made), made);
  }

  private static Entity makeType(Name name) {
    Sort sort = Objects.requireNonNull(sortOf(name));
    boolean unboxed = sort == Sort.UNBOXED || sort == Sort.SUM;
    List<TypeVariable> representations = new ArrayList<>();
    List<TypeVariable> elements = new ArrayList<>();
    Type result = sort == Sort.CONSTRAINT ? Builtins.CONSTRAINT : Builtins.TYPE;
    for (int index = 0; index < sizeOf(name); index++) {
      Type kind = result;
      if (unboxed) {
        representations.add(new TypeVariable("r" + index, Builtins.RUNTIME_REP.type()));
        kind = Builtins.TYPE_OF.apply(representations.getLast());
      }
      elements.add(
          new TypeVariable(index < 26 ? Character.toString('a' + index) : "t" + index, kind));
    }
    Type kind =
        Types.forall(
            representations.stream().map(Binder::specified).toList(),
            List.of(),
            Types.arrows(
                elements.stream().map(TypeVariable::kind).toList(),
                unboxed ? unboxedKind(sort, representations) : result));
    if (sort == Sort.CONSTRAINT) {
      var head = TypeConstructor.of(name, TypeConstructor.Flavour.CLASS, 0, kind);
      Minimal none = new Minimal.All(List.of());
      return new Entity.TypeClass(
          head, elements, List.copyOf(elements), List.of(), List.of(), List.of(), none);
    }
    List<Role> roles = new ArrayList<>(Collections.nCopies(representations.size(), Role.NOMINAL));
    roles.addAll(Collections.nCopies(elements.size(), Role.REPRESENTATIONAL));
    List<TypeVariable> parameters = new ArrayList<>(representations);
    parameters.addAll(elements);
    List<Name> constructors =
        sort == Sort.SUM
            ? List.of()
            : List.of(Name.global(MODULE, Namespace.CONSTRUCTOR, name.text()));
    var head = TypeConstructor.of(name, TypeConstructor.Flavour.DATA, 0, kind);
    return new Entity.DataType(head, parameters, roles, List.of(), constructors, false);
  }

  private static Type unboxedKind(Sort sort, List<TypeVariable> representations) {
    Type representation = Builtins.RUNTIME_REP.type();
    var combine =
        TypeConstructor.of(
            Name.global(
                Builtins.TYPES, Namespace.CONSTRUCTOR, sort == Sort.SUM ? "SumRep" : "TupleRep"),
            TypeConstructor.Flavour.PROMOTED,
            0,
            new Type.Arrow(Builtins.listOf(representation), representation));
    return Builtins.TYPE_OF.apply(
        combine.apply(Builtins.promotedList(representation, List.copyOf(representations))));
  }

  private static Entity makeConstructor(Name name) {
    var type = (Entity.DataType) lookup(Name.global(MODULE, Namespace.TYPE, name.text()));
    List<Type> arguments = List.copyOf(type.parameters());
    int invisible = arguments.size() - sizeOf(name);
    List<Binder> binders = new ArrayList<>();
    for (TypeVariable parameter : type.parameters()) {
      binders.add(
          binders.size() < invisible ? Binder.inferred(parameter) : Binder.specified(parameter));
    }
    List<Type> fields = arguments.subList(invisible, arguments.size());
    Type result = new Type.Constructor(type.head(), arguments);
    List<Boolean> strict = Collections.nCopies(fields.size(), false);
    return new Entity.DataConstructor(
        name, binders, List.of(), fields, result, List.of(), strict, false, result);
  }
}
