package dev.thrush.scope;

import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Export;
import dev.thrush.types.Namespace;
import java.util.List;

/** The phrases that messages about names share. */
final class Words {
  private static final int LISTED = 6;

  private Words() {}

  static String code(String text) {
    return "`" + text + "`";
  }

  static String code(Identifier identifier) {
    return code(identifier.written());
  }

  /** The texts as code, joined as in {@code `a`, `b` and `c`}; a long list is cut short. */
  static String listed(List<String> texts, String conjunction) {
    var joined = new StringBuilder();
    int shown = texts.size() <= LISTED + 2 ? texts.size() : LISTED;
    for (int index = 0; index < shown; index++) {
      if (index > 0) {
        joined.append(index == texts.size() - 1 ? " " + conjunction + " " : ", ");
      }
      joined.append(code(texts.get(index)));
    }
    return shown == texts.size()
        ? joined.toString()
        : joined + " " + conjunction + " " + (texts.size() - shown) + " more";
  }

  static String count(int number, String noun) {
    return (number == 0 ? "no" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "s");
  }

  static String noun(Export.Sort sort) {
    return switch (sort) {
      case VALUE -> "variable";
      case METHOD -> "method";
      case FIELD, FIELD_WITHOUT_SELECTOR -> "field";
      case CONSTRUCTOR -> "data constructor";
      case PATTERN_SYNONYM -> "pattern synonym";
      case DATA_TYPE, SYNONYM -> "type";
      case CLASS -> "class";
      case FAMILY -> "type family";
    };
  }

  static String noun(Namespace namespace) {
    return switch (namespace) {
      case VARIABLE -> "variable";
      case CONSTRUCTOR -> "data constructor";
      case TYPE -> "type or class";
      case TYPE_VARIABLE -> "type variable";
    };
  }

  /** Where an entry comes from, as in {@code imported from `Data.List`}. */
  static String origin(ScopeEntry entry) {
    return entry.isDefinedHere()
        ? "defined in this module"
        : "imported from " + code(entry.imports().getFirst().module());
  }

  /** Whether a name is spelt as constructors and types are, or is built-in syntax. */
  static boolean isConstructorLike(String text) {
    int first = text.isEmpty() ? ' ' : text.codePointAt(0);
    return Character.isUpperCase(first)
        || Character.isTitleCase(first)
        || first == ':'
        || first == '('
        || first == '[';
  }

  static Namespace termNamespace(String text) {
    return isConstructorLike(text) ? Namespace.CONSTRUCTOR : Namespace.VARIABLE;
  }

  static boolean isSymbolic(String text) {
    int first = text.isEmpty() ? '_' : text.codePointAt(0);
    return !Character.isLetter(first) && first != '_' && first != '(' && first != '[';
  }

  static boolean isField(Export export) {
    return export.sort() == Export.Sort.FIELD
        || export.sort() == Export.Sort.FIELD_WITHOUT_SELECTOR;
  }
}
