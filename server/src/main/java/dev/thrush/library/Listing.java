package dev.thrush.library;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.thrush.types.Entity;
import dev.thrush.types.Export;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Fixity;
import dev.thrush.types.Kinds;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes the text of an {@link InterfaceFile}: a module's own declarations, then its re-exports.
 */
final class Listing {
  private final Libraries libraries;
  private final ListingText out = new ListingText();
  private final Map<Name, Export> exports = new LinkedHashMap<>();

  private Listing(Libraries libraries) {
    this.libraries = libraries;
  }

  static ListingText of(ModuleId module, String source, List<Name> own, Libraries libraries) {
    var listing = new Listing(libraries);
    listing.write(module, source, own);
    return listing.out;
  }

  private void write(ModuleId module, String source, List<Name> own) {
    ModuleExports offered = libraries.exports(module);
    if (offered != null) {
      offered.all().forEach(export -> exports.put(export.name(), export));
    }
    out.plain("-- The interface of this module in " + source + ", as listed by Thrush.\n\n");
    out.comment("", libraries.documentation(module));
    out.plain("module " + module.name() + " where\n");
    declareAll(own);
    Map<String, List<Name>> borrowed = new TreeMap<>();
    for (Name name : exports.keySet()) {
      if (!out.declares(name)) {
        borrowed.computeIfAbsent(name.module().name(), home -> new ArrayList<>()).add(name);
      }
    }
    borrowed.forEach((home, names) -> {
      out.plain("\n-- * From " + home + "\n");
      declareAll(names);
    });
  }

  /** Types come first, and bring their constructors, fields, methods and families with them. */
  private void declareAll(List<Name> names) {
    List<Entity> entities = new ArrayList<>();
    names.forEach(name -> Optional.ofNullable(libraries.entity(name)).ifPresent(entities::add));
    entities.sort(Comparator.comparingInt(Listing::rank));
    for (Entity entity : entities) {
      if (!out.declares(entity.name())) {
        out.plain("\n");
        declare(entity, "");
      }
    }
  }

  private static int rank(Entity entity) {
    if (entity instanceof Entity.Family family && family.owner() != null) {
      return 1;
    }
    return entity instanceof Entity.TypeLevel
        ? 0
        : entity instanceof Entity.DataConstructor ? 1 : 2;
  }

  private void declare(Entity entity, String indent) {
    out.comment(indent, libraries.documentation(entity.name()));
    var printer = new TypePrinter();
    switch (entity) {
      case Entity.Value value -> signature(indent, value.name(), value.type());
      case Entity.Method method -> signature(indent, method.name(), method.type());
      case Entity.Field field -> signature(indent, field.name(), field.type());
      case Entity.PatternSynonym synonym -> signature("pattern ", synonym.name(), synonym.type());
      case Entity.DataConstructor constructor -> {
        out.plain("data instance ")
            .types(printer.print(constructor.head()), List.of(constructor.head()));
        out.plain(" where\n");
        constructor(constructor);
      }
      case Entity.DataType type -> dataType(type, printer);
      case Entity.Synonym synonym -> synonym(synonym.head(), printer);
      case Entity.TypeClass typeClass -> typeClass(typeClass, printer);
      case Entity.Family family -> family(family, indent, printer);
    }
    fixity(entity.name(), indent);
  }

  private void signature(String opening, Name name, Type type) {
    out.plain(opening)
        .declare(name)
        .plain(" :: ")
        .types(TypePrinter.show(type), List.of(type))
        .plain("\n");
  }

  private void dataType(Entity.DataType type, TypePrinter printer) {
    out.plain(type.newtype() ? "newtype " : "data ");
    head(type.head(), type.parameters(), printer);
    out.plain(type.constructors().isEmpty() ? "\n" : " where\n");
    for (Name name : type.constructors()) {
      if (libraries.entity(name) instanceof Entity.DataConstructor constructor) {
        out.comment("  ", libraries.documentation(name));
        constructor(constructor);
      }
    }
  }

  private void constructor(Entity.DataConstructor constructor) {
    if (constructor.labels().isEmpty()) {
      signature("  ", constructor.name(), constructor.type());
      return;
    }
    var printer = new TypePrinter();
    out.plain("  ").declare(constructor.name()).plain(" :: ");
    out.types(printer.context(constructor.context()), constructor.context());
    for (int index = 0; index < constructor.labels().size(); index++) {
      Type field = constructor.fields().get(index);
      out.plain(index == 0 ? "\n    { " : "\n    , ").declare(constructor.labels().get(index));
      out.plain(" :: ").types(printer.quantified(field), List.of(field));
    }
    out.plain("\n    } -> ")
        .types(printer.quantified(constructor.result()), List.of(constructor.result()))
        .plain("\n");
  }

  private void synonym(TypeConstructor head, TypePrinter printer) {
    TypeConstructor.Expansion expansion = requireNonNull(head.expansion());
    out.plain("type ");
    head(head, expansion.parameters(), printer);
    out.plain(" = ")
        .types(printer.quantified(expansion.body()), List.of(expansion.body()))
        .plain("\n");
  }

  private void typeClass(Entity.TypeClass typeClass, TypePrinter printer) {
    List<TypeVariable> parameters = typeClass.parameters();
    out.plain("class ").types(printer.context(typeClass.superclasses()), typeClass.superclasses());
    head(typeClass.head(), parameters, printer);
    String separator = " | ";
    for (Entity.FunctionalDependency dependency : typeClass.dependencies()) {
      out.plain(separator + variables(dependency.from(), parameters, printer));
      out.plain(" -> " + variables(dependency.to(), parameters, printer));
      separator = ", ";
    }
    out.plain(typeClass.methods().isEmpty() && typeClass.families().isEmpty() ? "\n" : " where\n");
    for (Name name : typeClass.families()) {
      Optional.ofNullable(libraries.entity(name)).ifPresent(family -> declare(family, "  "));
    }
    for (Name name : typeClass.methods()) {
      if (libraries.entity(name) instanceof Entity.Method method
          && method.type() instanceof Type.Forall forall) {
        out.comment("  ", libraries.documentation(name));
        signature("  ", name, forall.body());
        fixity(name, "  ");
      }
    }
  }

  private void family(Entity.Family family, String indent, TypePrinter printer) {
    TypeConstructor head = family.head();
    out.plain(
        indent + (head.isTypeFamily() ? "type " : "data ") + (indent.isEmpty() ? "family " : ""));
    head(head, family.parameters(), printer);
    Type result = Kinds.applied(head.kind(), List.copyOf(family.parameters()));
    out.plain(" :: ").types(printer.quantified(result), List.of(result));
    out.plain(family.equations() == null ? "\n" : " where\n");
    for (FamilyInstance.Equation equation :
        requireNonNullElse(family.equations(), List.<FamilyInstance.Equation>of())) {
      var own = new TypePrinter();
      Type left = new Type.Constructor(head, equation.arguments());
      String text = own.quantified(left) + " = " + own.quantified(equation.right());
      out.plain("  ").types(text, List.of(left, equation.right())).plain("\n");
    }
  }

  private void head(TypeConstructor head, List<TypeVariable> parameters, TypePrinter printer) {
    out.declare(head.name());
    for (Type written :
        Kinds.writtenArguments(new Type.Constructor(head, List.copyOf(parameters)))) {
      var parameter = (TypeVariable) written;
      out.plain(" ").types(printer.binder(parameter), List.of(parameter.kind()));
    }
  }

  private void fixity(Name name, String indent) {
    Export export = exports.get(name);
    Fixity fixity = export == null ? null : export.fixity();
    if (fixity != null) {
      String keyword =
          switch (fixity.side()) {
            case LEFT -> "infixl ";
            case RIGHT -> "infixr ";
            case NONE -> "infix ";
          };
      String operator = name.isOperator() ? name.text() : "`" + name.text() + "`";
      out.plain(indent + keyword + fixity.precedence() + " " + operator + "\n");
    }
  }

  private static String variables(
      List<Integer> positions, List<TypeVariable> parameters, TypePrinter printer) {
    return positions.stream()
        .map(position -> printer.name(parameters.get(position)))
        .collect(Collectors.joining(" "));
  }
}
