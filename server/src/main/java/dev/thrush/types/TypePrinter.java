package dev.thrush.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes types as Haskell. One printer keeps one naming of variables, so use the same printer for
 * all the types of a message: different variables then never share a name.
 */
public final class TypePrinter {
  /** Past this many characters the rest of a type is left out. */
  private static final int LONGEST = 16_000;

  private static final int TOP = 0;
  private static final int OPERAND_OF_ARROW = 1;
  private static final int OPERAND = 2;
  private static final int ARGUMENT = 3;

  private final IdentityHashMap<Type, String> names = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Name> heads = new HashMap<>();
  private final Set<String> clashing = new HashSet<>();

  /** One type, as in a signature. */
  public static String show(Type type) {
    return new TypePrinter().print(type);
  }

  /**
   * Looks over types that are about to be printed, so that the user's variables keep their names
   * and two types of one name are told apart by their modules.
   */
  public TypePrinter reserve(List<Type> types) {
    int[] budget = {LONGEST};
    TypeWalk.any(
        types,
        part -> {
          if (part instanceof TypeVariable variable && variable.rigidity() != null) {
            name(variable);
          } else if (part instanceof Type.Constructor constructor) {
            Name name = constructor.head().name();
            Name earlier = heads.putIfAbsent(name.text(), name);
            if (earlier != null && !earlier.module().equals(name.module()) && !isSyntax(name)) {
              clashing.add(name.text());
            }
          }
          return --budget[0] < 0;
        });
    return this;
  }

  /** A type as in a signature, where the outer quantifier is left implicit. */
  public String print(Type type) {
    reserve(List.of(type));
    var out = new StringBuilder();
    List<Type> context = new ArrayList<>();
    Type body = Types.resolve(type);
    while (body instanceof Type.Forall forall
        && forall.binders().stream().noneMatch(Binder::isRequired)) {
      forall.binders().forEach(binder -> name(binder.variable()));
      context.addAll(forall.context());
      body = Types.resolve(forall.body());
    }
    writeContext(context, out);
    write(body, TOP, out);
    return out.toString();
  }

  /** A type with its outer quantifier written. */
  public String quantified(Type type) {
    return at(type, TOP);
  }

  /** A type as an argument: in parentheses unless it is atomic. */
  public String atom(Type type) {
    return at(type, ARGUMENT);
  }

  /** A type as it stands to the left of an arrow. */
  public String parameter(Type type) {
    return at(type, OPERAND_OF_ARROW);
  }

  /** Constraints with their arrow and a space, or nothing if there are none. */
  public String context(List<Type> context) {
    var out = new StringBuilder();
    writeContext(context, out);
    return out.toString();
  }

  /** A variable where it is bound, with its kind unless that is {@code Type}. */
  public String binder(TypeVariable variable) {
    return Kinds.isLifted(variable.kind())
        ? name(variable)
        : "(" + name(variable) + " :: " + quantified(variable.kind()) + ")";
  }

  /** The name of a variable or metavariable. */
  public String name(Type variable) {
    String known = names.get(variable);
    if (known != null) {
      return known;
    }
    String wish = variable instanceof TypeVariable bound ? bound.text() : hintOf(variable);
    // A variable that the user wrote keeps its letter, and gets a number.
    boolean written =
        variable instanceof TypeVariable skolem
            && skolem.rigidity() instanceof Rigidity rigidity
            && rigidity.sort() != Rigidity.Sort.INFERRED;
    int letters = !written && wish.length() == 1 && wish.charAt(0) <= 'e' ? 5 : 0;
    String chosen = wish;
    for (int attempt = 0; !taken.add(chosen); attempt++) {
      chosen =
          attempt < letters ? Character.toString('a' + attempt) : wish + (attempt - letters + 1);
    }
    names.put(variable, chosen);
    return chosen;
  }

  private static String hintOf(Type variable) {
    return variable instanceof MetaVariable meta && !meta.hint().isEmpty() ? meta.hint() : "a";
  }

  private String at(Type type, int precedence) {
    reserve(List.of(type));
    var out = new StringBuilder();
    write(type, precedence, out);
    return out.toString();
  }

  private void write(Type type, int precedence, StringBuilder out) {
    if (out.length() > LONGEST) {
      out.append(out.charAt(out.length() - 1) == '…' ? "" : "…");
      return;
    }
    switch (Types.resolve(type)) {
      case TypeVariable variable -> out.append(name(variable));
      case MetaVariable meta -> out.append(name(meta));
      case Type.Unknown unknown -> out.append('_');
      case Type.Literal literal -> out.append(literal(literal));
      case Type.Constructor constructor -> writeConstructor(constructor, precedence, out);
      case Type.Application application -> {
        out.append(precedence >= ARGUMENT ? "(" : "");
        write(application.function(), OPERAND, out);
        write(application.argument(), ARGUMENT, out.append(' '));
        out.append(precedence >= ARGUMENT ? ")" : "");
      }
      case Type.Arrow arrow -> {
        out.append(precedence > TOP ? "(" : "");
        write(arrow.parameter(), OPERAND_OF_ARROW, out);
        write(arrow.result(), TOP, out.append(" -> "));
        out.append(precedence > TOP ? ")" : "");
      }
      case Type.Forall forall -> {
        out.append(precedence > TOP ? "(" : "");
        writeForall(forall, out);
        out.append(precedence > TOP ? ")" : "");
      }
    }
  }

  private void writeForall(Type.Forall forall, StringBuilder out) {
    List<Binder> binders = forall.binders();
    List<TypeVariable> fresh = new ArrayList<>();
    for (int index = 0; index < binders.size(); index++) {
      Binder binder = binders.get(index);
      if (!names.containsKey(binder.variable())) {
        fresh.add(binder.variable());
      }
      boolean opens = index == 0 || binders.get(index - 1).isRequired() != binder.isRequired();
      boolean closes =
          index + 1 == binders.size() || binders.get(index + 1).isRequired() != binder.isRequired();
      out.append(opens ? "forall " : " ");
      boolean inferred = binder.visibility() == Binder.Visibility.INFERRED;
      out.append(inferred ? "{" + name(binder.variable()) + "}" : binder(binder.variable()));
      out.append(!closes ? "" : binder.isRequired() ? " -> " : ". ");
    }
    writeContext(forall.context(), out);
    write(forall.body(), TOP, out);
    fresh.forEach(variable -> taken.remove(names.remove(variable)));
  }

  private void writeContext(List<Type> context, StringBuilder out) {
    if (context.size() == 1) {
      write(context.getFirst(), OPERAND, out);
    } else if (context.size() > 1) {
      writeAll("(", context, ", ", ")", out);
    }
    out.append(context.isEmpty() ? "" : " => ");
  }

  private void writeConstructor(Type.Constructor type, int precedence, StringBuilder out) {
    List<Type> arguments = Kinds.writtenArguments(type);
    if (writeSyntax(type, arguments, precedence, out)) {
      return;
    }
    Name name = type.head().name();
    String qualifier = clashing.contains(name.text()) ? name.module().name() + "." : "";
    if (name.isOperator() && arguments.size() == 2) {
      out.append(precedence >= OPERAND ? "(" : "");
      write(arguments.getFirst(), OPERAND, out);
      out.append(' ').append(qualifier).append(name.text()).append(' ');
      write(arguments.getLast(), type.is(Builtins.PROMOTED_CONS) ? OPERAND_OF_ARROW : OPERAND, out);
      out.append(precedence >= OPERAND ? ")" : "");
      return;
    }
    boolean wrapped = precedence >= ARGUMENT && !arguments.isEmpty();
    String text = type.is(Builtins.LIST) ? "[]" : qualifier + name.text();
    out.append(wrapped ? "(" : "").append(name.isOperator() ? "(" + text + ")" : text);
    for (Type argument : arguments) {
      write(argument, ARGUMENT, out.append(' '));
    }
    out.append(wrapped ? ")" : "");
  }

  /** Writes a type that has syntax of its own, and says whether it has. */
  private boolean writeSyntax(
      Type.Constructor type, List<Type> arguments, int precedence, StringBuilder out) {
    Name name = type.head().name();
    Tuples.Sort sort = Tuples.sortOf(name);
    List<Type> elements = Builtins.promotedElements(type);
    if (type == Builtins.OPEN || (type.is(Builtins.TYPE_OF) && Kinds.isLifted(type))) {
      out.append("Type");
    } else if (type.is(Builtins.LIST)
        && arguments.size() == 1
        && Types.resolve(arguments.getFirst()) instanceof Type.Constructor element
        && element.is(Builtins.CHAR)) {
      out.append("String");
    } else if (type.is(Builtins.LIST) && arguments.size() == 1) {
      writeAll("[", arguments, "", "]", out);
    } else if (elements != null) {
      writeAll("'[", elements, ", ", "]", out);
    } else if (sort != null && arguments.size() == Tuples.sizeOf(name)) {
      boolean unboxed = sort == Tuples.Sort.UNBOXED || sort == Tuples.Sort.SUM;
      String tick = name.namespace() == Namespace.CONSTRUCTOR ? "'" : "";
      String separator = sort == Tuples.Sort.SUM ? " | " : ", ";
      writeAll(unboxed ? "(# " : tick + "(", arguments, separator, unboxed ? " #)" : ")", out);
    } else if (type.is(Builtins.IMPLICIT_PARAMETER)
        && arguments.size() == 2
        && Types.expand(arguments.getFirst()) instanceof Type.Literal label) {
      out.append(precedence > TOP ? "(?" : "?").append(label.value()).append(" :: ");
      write(arguments.getLast(), TOP, out);
      out.append(precedence > TOP ? ")" : "");
    } else {
      return false;
    }
    return true;
  }

  private void writeAll(
      String open, List<Type> types, String separator, String close, StringBuilder out) {
    out.append(open);
    for (int index = 0; index < types.size() && out.length() <= LONGEST; index++) {
      write(types.get(index), TOP, out.append(index == 0 ? "" : separator));
    }
    out.append(close);
  }

  private static boolean isSyntax(Name name) {
    return name.text().startsWith("(") || name.text().startsWith("[");
  }

  private static String literal(Type.Literal literal) {
    String escaped = literal.value().replace("\\", "\\\\").replace("\n", "\\n");
    return switch (literal.sort()) {
      case NATURAL -> literal.value();
      case SYMBOL -> '"' + escaped.replace("\"", "\\\"") + '"';
      case CHARACTER -> "'" + escaped.replace("'", "\\'") + "'";
    };
  }
}
