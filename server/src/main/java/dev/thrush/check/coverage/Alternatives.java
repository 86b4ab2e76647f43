package dev.thrush.check.coverage;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.solve.DataTypes;
import dev.thrush.check.solve.Session;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Boxity;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.types.Builtins;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.Types;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes each alternative once, so that they compare by identity, and knows the complete sets. */
final class Alternatives {
  private static final Name TRUE = Name.global(Builtins.TYPES, Namespace.CONSTRUCTOR, "True");
  private static final Set<String> EXACT_NUMBERS =
      Set.of("Int", "Word", "Integer", "Float", "Double");

  private static final java.util.regex.Pattern DECIMAL =
      java.util.regex.Pattern.compile("-?\\d{1,100}(\\.\\d{1,100})?([eE][-+]?\\d{1,2})?");

  private final Session session;
  private final Map<Name, Alternative> byName = new HashMap<>();
  private final Map<String, Alternative> byText = new HashMap<>();
  private final Map<Alternative, List<List<Alternative>>> sets = new HashMap<>();

  Alternatives(Session session) {
    this.session = session;
  }

  /** A data constructor or pattern synonym; absent if it is unknown. */
  @Nullable Alternative named(@Nullable Name name) {
    if (name == null) {
      return null;
    }
    Alternative known = byName.get(name);
    if (known != null) {
      return known;
    }
    Entity entity = session.environment().entity(name);
    Alternative made = null;
    if (entity instanceof Entity.DataConstructor constructor) {
      boolean newtype =
          constructor.fields().size() == 1
              && constructor.head() instanceof Type.Constructor head
              && DataTypes.newtypeConstructor(session.environment(), head) != null;
      Alternative.Sort sort = newtype ? Alternative.Sort.NEWTYPE : Alternative.Sort.CONSTRUCTOR;
      made = new Alternative(sort, name.text(), constructor.fields().size(), constructor);
    } else if (entity instanceof Entity.PatternSynonym synonym) {
      made =
          new Alternative(Alternative.Sort.SYNONYM, name.text(), synonym.fields().size(), synonym);
    }
    if (made != null) {
      byName.put(name, made);
    }
    return made;
  }

  @Nullable Alternative truth() {
    return named(TRUE);
  }

  Alternative nil() {
    return requireNonNull(named(Builtins.NIL.name()));
  }

  Alternative cons() {
    return requireNonNull(named(Builtins.CONS.name()));
  }

  Alternative tuple(Boxity boxity, int size) {
    Tuples.Sort sort = boxity == Boxity.BOXED ? Tuples.Sort.BOXED : Tuples.Sort.UNBOXED;
    return requireNonNull(named(Tuples.constructor(sort, size).name()));
  }

  /** Its text has an underscore where the value stands. */
  Alternative sum(int position, int arity) {
    String text = "(# " + "| ".repeat(position) + "_" + " |".repeat(arity - position - 1) + " #)";
    return interned(Alternative.Sort.UNBOXED_SUM, text, 1);
  }

  Alternative character(int codePoint) {
    return interned(Alternative.Sort.LITERAL, "'" + escaped(codePoint) + "'", 0);
  }

  Alternative wholeString(Constant constant) {
    return interned(Alternative.Sort.LITERAL, '"' + constant.value() + '"', 0);
  }

  /** A literal other than a plain string, at its type if that is known. */
  Alternative literal(Constant constant, @Nullable Type type) {
    return switch (constant.form()) {
      case CHARACTER -> character(constant.value().isEmpty() ? 0 : constant.value().codePointAt(0));
      case STRING -> interned(Alternative.Sort.OVERLOADED_LITERAL, '"' + constant.value() + '"', 0);
      case INTEGER, FRACTION -> {
        Name head = type == null ? null : Types.headOf(type);
        boolean exact =
            constant.primitive() != null
                || (head != null
                    && head.module().unit().equals("base")
                    && EXACT_NUMBERS.contains(head.text())
                    && !session.has(Extension.REBINDABLE_SYNTAX));
        Alternative.Sort sort =
            exact ? Alternative.Sort.LITERAL : Alternative.Sort.OVERLOADED_LITERAL;
        yield interned(
            sort,
            constant.form() == Constant.Form.INTEGER
                ? constant.value()
                : normalised(constant.value()),
            0);
      }
    };
  }

  /** The constructors of a type; absent if its values cannot be listed. */
  @Nullable List<Alternative> constructorsOf(Type type) {
    if (!(Types.expand(type) instanceof Type.Constructor applied)) {
      return null;
    }
    List<Name> names = DataTypes.constructorsOf(session.environment(), applied);
    if (names.isEmpty() && !isDeclaredEmpty(applied.head())) {
      return null;
    }
    return allNamed(names);
  }

  /** The sets that hold an alternative and leave no value out: its type's, and COMPLETE pragmas. */
  List<List<Alternative>> completeSetsOf(Alternative alternative) {
    List<List<Alternative>> known = sets.get(alternative);
    if (known != null) {
      return known;
    }
    List<List<Alternative>> found = new ArrayList<>();
    Entity.Term entity = alternative.entity();
    List<Alternative> own = siblingsOf(alternative);
    if (own != null) {
      found.add(own);
    }
    for (CompleteSet set :
        entity == null
            ? List.<CompleteSet>of()
            : session.environment().completeSets(entity.name())) {
      List<Alternative> members = allNamed(set.patterns());
      if (members != null) {
        found.add(members);
      }
    }
    sets.put(alternative, found);
    return found;
  }

  private @Nullable List<Alternative> siblingsOf(Alternative alternative) {
    if (alternative.sort() == Alternative.Sort.UNBOXED_SUM) {
      int arity =
          (int) alternative.text().chars().filter(character -> character == '|').count() + 1;
      List<Alternative> all = new ArrayList<>();
      for (int position = 0; position < arity; position++) {
        all.add(sum(position, arity));
      }
      return all;
    }
    if (!(alternative.entity() instanceof Entity.DataConstructor constructor)) {
      return null;
    }
    // One list serves all the constructors of a type, of which there may be hundreds.
    List<List<Alternative>> shared = sets.get(firstSibling(constructor));
    return shared != null && !shared.isEmpty()
        ? shared.getFirst()
        : constructorsOf(constructor.head());
  }

  private @Nullable Alternative firstSibling(Entity.DataConstructor constructor) {
    List<Name> names =
        constructor.head() instanceof Type.Constructor head
            ? DataTypes.constructorsOf(session.environment(), head)
            : List.of();
    return names.isEmpty() ? null : named(names.getFirst());
  }

  /** Primitive types, and the abstract ones of boot files, have values but no constructors. */
  private boolean isDeclaredEmpty(TypeConstructor head) {
    return head.flavour() == TypeConstructor.Flavour.DATA
        && !head.name().module().equals(Builtins.PRIMITIVES)
        && Tuples.sortOf(head.name()) == null
        && session.environment().entity(head.name()) instanceof Entity.DataType;
  }

  private @Nullable List<Alternative> allNamed(List<Name> names) {
    List<Alternative> all = new ArrayList<>(names.size());
    for (Name name : names) {
      Alternative alternative = named(name);
      if (alternative == null) {
        return null;
      }
      all.add(alternative);
    }
    return all;
  }

  private Alternative interned(Alternative.Sort sort, String text, int arity) {
    return byText.computeIfAbsent(
        sort.name() + text, key -> new Alternative(sort, text, arity, null));
  }

  /** One spelling for each decimal fraction; others, and huge exponents, stay as written. */
  private static String normalised(String fraction) {
    return DECIMAL.matcher(fraction).matches()
        ? new BigDecimal(fraction).stripTrailingZeros().toPlainString()
        : fraction;
  }

  private static String escaped(int codePoint) {
    if (codePoint == '\'' || codePoint == '\\') {
      return "\\" + (char) codePoint;
    }
    return Character.isISOControl(codePoint) ? "\\" + codePoint : Character.toString(codePoint);
  }
}
