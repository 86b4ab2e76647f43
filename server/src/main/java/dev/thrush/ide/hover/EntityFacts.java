package dev.thrush.ide.hover;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.ide.Document;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.ConstructorShape;
import dev.thrush.types.Entity;
import dev.thrush.types.Export;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Fixity;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a hover says of a global name besides its type. */
final class EntityFacts {
  private static final int MOST_MEMBERS = 24;

  private final Document document;

  EntityFacts(Document document) {
    this.document = document;
  }

  /** A type with its constructors, a synonym with its expansion, or a class with its methods. */
  @Nullable String definition(Name name) {
    return switch (document.entity(name)) {
      case Entity.DataType data -> dataType(data);
      case Entity.Synonym synonym -> synonym(synonym.head());
      case Entity.TypeClass typeClass -> typeClass(typeClass);
      case Entity.Family family -> family(family);
      case Entity.Term term -> null;
      case null -> null;
    };
  }

  /** The fixity, any deprecation, and where the name comes from. */
  List<String> notes(Name name) {
    List<String> notes = new ArrayList<>();
    ScopeEntry entry = document.view().scope().entryOf(name);
    Export export = entry == null ? libraryExport(name) : entry.export();
    Fixity fixity = export == null ? null : export.fixity();
    if (fixity != null) {
      String keyword =
          switch (fixity.side()) {
            case LEFT -> "infixl";
            case RIGHT -> "infixr";
            case NONE -> "infix";
          };
      notes.add("`" + keyword + " " + fixity.precedence() + "`");
    }
    if (export != null && export.deprecation() != null) {
      notes.add("Deprecated: " + export.deprecation().replace('\n', ' '));
    }
    notes.add(role(name, export) + origin(name, entry));
    return notes;
  }

  private @Nullable Export libraryExport(Name name) {
    ModuleExports exports = document.view().libraries().exports(name.module());
    List<Export> namesakes = exports == null ? List.of() : exports.named(name.text());
    return namesakes.stream().filter(export -> export.name().equals(name)).findAny().orElse(null);
  }

  private static String role(Name name, @Nullable Export export) {
    Name parent = export == null ? null : export.parent();
    if (export == null || parent == null) {
      return "Defined ";
    }
    String role =
        switch (export.sort()) {
          case METHOD -> "A method";
          case FIELD, FIELD_WITHOUT_SELECTOR -> "A field";
          case CONSTRUCTOR -> "A constructor";
          case PATTERN_SYNONYM -> "A pattern";
          case VALUE, DATA_TYPE, SYNONYM, CLASS, FAMILY ->
              name.namespace() == Namespace.TYPE ? "An associated type" : "A member";
        };
    return role + " of `" + parent.text() + "`, defined ";
  }

  private String origin(Name name, @Nullable ScopeEntry entry) {
    if (name.module().equals(document.view().id())) {
      Identifier binder = document.view().names().binderOf(name);
      return binder == null
          ? "in this module"
          : "on line " + (document.text().lineOf(document.range(binder).start()) + 1);
    }
    String module = name.module().name();
    String unit = document.definerOf(name) == null ? " (" + name.module().unit() + ")" : "";
    String through =
        entry == null || entry.isDefinedHere()
            ? module
            : entry.imports().getFirst().module().text();
    return "in `"
        + module
        + "`"
        + unit
        + (through.equals(module) ? "" : ", imported from `" + through + "`");
  }

  private String dataType(Entity.DataType data) {
    List<String> constructors = new ArrayList<>();
    for (Name name : data.constructors()) {
      if (isVisible(name) && document.entity(name) instanceof Entity.DataConstructor constructor) {
        if (!ConstructorShape.of(constructor).isPlain()) {
          return head("data", data.head(), data.parameters()) + signatures(data.constructors());
        }
        constructors.add(constructor(constructor));
      }
    }
    String head = head(data.newtype() ? "newtype" : "data", data.head(), data.parameters());
    if (constructors.isEmpty()) {
      return head;
    }
    List<String> shown = abridged(constructors);
    String line = head + " = " + String.join(" | ", shown);
    return line.length() <= 72 ? line : head + "\n  = " + String.join("\n  | ", shown);
  }

  /** A library hides some constructors, and they are none of its user's business. */
  private boolean isVisible(Name constructor) {
    return document.view().scope().isInScope(constructor)
        || document.definerOf(constructor) != null
        || libraryExport(constructor) != null;
  }

  private static String constructor(Entity.DataConstructor constructor) {
    String name = constructor.name().prefixForm();
    if (constructor.labels().isEmpty()) {
      var text = new StringJoiner(" ").add(name);
      constructor.fields().forEach(field -> text.add(new TypePrinter().atom(field)));
      return text.toString();
    }
    var fields = new StringJoiner(", ", name + " {", "}");
    for (int index = 0; index < constructor.labels().size(); index++) {
      fields.add(
          constructor.labels().get(index).prefixForm()
              + " :: "
              + TypePrinter.show(constructor.fields().get(index)));
    }
    return fields.toString();
  }

  private static @Nullable String synonym(TypeConstructor head) {
    TypeConstructor.Expansion expansion = head.expansion();
    return expansion == null
        ? null
        : head("type", head, expansion.parameters()) + " = " + TypePrinter.show(expansion.body());
  }

  private String typeClass(Entity.TypeClass typeClass) {
    String keyword = ("class " + new TypePrinter().context(typeClass.superclasses())).strip();
    return head(keyword, typeClass.head(), typeClass.parameters())
        + signatures(typeClass.methods());
  }

  private static String family(Entity.Family family) {
    String keyword = family.head().isTypeFamily() ? "type family" : "data family";
    List<String> equations = new ArrayList<>();
    for (FamilyInstance.Equation equation :
        requireNonNullElse(family.equations(), List.<FamilyInstance.Equation>of())) {
      Type left = new Type.Constructor(family.head(), equation.arguments());
      equations.add(TypePrinter.show(left) + " = " + TypePrinter.show(equation.right()));
    }
    return head(keyword, family.head(), family.parameters()) + where(equations);
  }

  private String signatures(List<Name> members) {
    List<String> lines = new ArrayList<>();
    for (Name member : members) {
      if (document.entity(member) instanceof Entity.Term term) {
        Type type =
            term instanceof Entity.Method && term.type() instanceof Type.Forall ofClass
                ? ofClass.body()
                : term.type();
        lines.add(member.prefixForm() + " :: " + TypePrinter.show(type));
      }
    }
    return where(lines);
  }

  private static String where(List<String> lines) {
    return lines.isEmpty() ? "" : " where\n  " + String.join("\n  ", abridged(lines));
  }

  private static List<String> abridged(List<String> members) {
    if (members.size() <= MOST_MEMBERS) {
      return members;
    }
    List<String> shown = new ArrayList<>(members.subList(0, MOST_MEMBERS));
    shown.add("-- and " + (members.size() - MOST_MEMBERS) + " more");
    return shown;
  }

  private static String head(String keyword, TypeConstructor head, List<TypeVariable> parameters) {
    return keyword + " " + TypePrinter.show(new Type.Constructor(head, List.copyOf(parameters)));
  }
}
