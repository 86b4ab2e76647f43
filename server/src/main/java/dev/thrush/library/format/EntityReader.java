package dev.thrush.library.format;

import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Binder;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Entity;
import dev.thrush.types.Export;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Minimal;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Role;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import java.util.ArrayList;
import java.util.List;

/** Reads one record that Entities.hs writes, from after its name. */
final class EntityReader {
  private static final Role[] ROLES = Role.values();
  private static final Declaration.OverlapPragma[] OVERLAPS = Declaration.OverlapPragma.values();
  private static final int FORMULA_DEPTH_LIMIT = 100;

  private final Cursor cursor;
  private final TypeReader reader;
  private final Name name;

  EntityReader(Cursor cursor, Name name) {
    this.cursor = cursor;
    this.reader = new TypeReader(cursor);
    this.name = name;
  }

  Declared declared() {
    Export.Sort sort = cursor.sort();
    return switch (sort) {
      case VALUE -> Declared.term(new Entity.Value(name, reader.type()));
      case METHOD -> Declared.term(method());
      case FIELD, FIELD_WITHOUT_SELECTOR ->
          Declared.term(new Entity.Field(name, reader.type(), cursor.names(), cursor.flag()));
      case CONSTRUCTOR -> Declared.term(constructor());
      case PATTERN_SYNONYM -> Declared.term(patternSynonym());
      case DATA_TYPE, SYNONYM, CLASS, FAMILY -> typeLevel(sort);
    };
  }

  ClassInstance classInstance(ModuleId module) {
    Declaration.OverlapPragma overlap = cursor.choice(OVERLAPS);
    return new ClassInstance(
        name, reader.variables(), reader.types(), reader.types(), overlap, module);
  }

  FamilyInstance familyInstance(ModuleId module) {
    return cursor.flag()
        ? new FamilyInstance.Data(
            name, reader.variables(), reader.types(), cursor.names(), cursor.flag(), module)
        : equation(module);
  }

  private Entity method() {
    return new Entity.Method(
        name, reader.type(), cursor.name(), cursor.flag(), cursor.flag() ? reader.type() : null);
  }

  private Entity constructor() {
    reader.binders();
    Type head = reader.type();
    List<Binder> binders = reader.binders();
    List<Type> context = reader.types();
    List<Type> fields = reader.types();
    Type result = reader.type();
    List<Name> labels = cursor.names();
    List<Boolean> strict = new ArrayList<>();
    for (int left = cursor.count(); left > 0; left--) {
      strict.add(cursor.flag());
    }
    return new Entity.DataConstructor(
        name, binders, context, fields, result, labels, strict, cursor.flag(), head);
  }

  private Entity patternSynonym() {
    return new Entity.PatternSynonym(
        name,
        reader.binders(),
        reader.types(),
        reader.binders(),
        reader.types(),
        reader.types(),
        reader.type(),
        cursor.names(),
        cursor.flag());
  }

  private Declared typeLevel(Export.Sort sort) {
    TypeConstructor head = cursor.head();
    Type kind = reader.type();
    List<TypeVariable> parameters = reader.variables();
    // Thrush and GHC disagree on whether a few built-in types are synonyms; the head is Thrush's.
    if (head.isSynonym()) {
      var expansion =
          sort == Export.Sort.SYNONYM
              ? new TypeConstructor.Expansion(parameters, reader.type())
              : null;
      return new Declared(new Entity.Synonym(head), kind, expansion);
    }
    Entity entity =
        switch (sort) {
          case CLASS -> typeClass(head, parameters);
          case FAMILY -> family(head, parameters);
          case DATA_TYPE -> dataType(head, parameters);
          default -> new Entity.DataType(head, List.of(), List.of(), List.of(), List.of(), false);
        };
    return new Declared(entity, kind, null);
  }

  private Entity dataType(TypeConstructor head, List<TypeVariable> parameters) {
    List<Role> roles = new ArrayList<>();
    for (int left = cursor.count(); left > 0; left--) {
      roles.add(cursor.choice(ROLES));
    }
    return new Entity.DataType(
        head, parameters, roles, reader.types(), cursor.names(), cursor.flag());
  }

  private Entity typeClass(TypeConstructor head, List<TypeVariable> parameters) {
    List<Type> superclasses = reader.types();
    List<Entity.FunctionalDependency> dependencies = new ArrayList<>();
    for (int left = cursor.count(); left > 0; left--) {
      dependencies.add(
          new Entity.FunctionalDependency(positions(parameters), positions(parameters)));
    }
    return new Entity.TypeClass(
        head, parameters, superclasses, dependencies, cursor.names(), cursor.names(), minimal(0));
  }

  private Entity family(TypeConstructor head, List<TypeVariable> parameters) {
    List<Integer> injective = positions(parameters);
    List<FamilyInstance.Equation> equations = null;
    if (cursor.flag()) {
      equations = new ArrayList<>();
      for (int left = cursor.count(); left > 0; left--) {
        equations.add(equation(name.module()));
      }
    }
    return new Entity.Family(
        head,
        parameters,
        injective,
        equations,
        cursor.optionalName(),
        cursor.flag() ? equation(name.module()) : null);
  }

  private FamilyInstance.Equation equation(ModuleId module) {
    return new FamilyInstance.Equation(
        name, reader.variables(), reader.types(), reader.type(), module);
  }

  private List<Integer> positions(List<TypeVariable> parameters) {
    List<Integer> positions = new ArrayList<>();
    for (int left = cursor.count(); left > 0; left--) {
      positions.add(cursor.below(parameters.size()));
    }
    return positions;
  }

  private Minimal minimal(int depth) {
    if (depth > FORMULA_DEPTH_LIMIT) {
      throw new DamagedPackException("a MINIMAL pragma is nested too deeply");
    }
    int tag = cursor.below(3);
    if (tag == 0) {
      return new Minimal.Method(cursor.name());
    }
    List<Minimal> parts = new ArrayList<>();
    for (int left = cursor.count(); left > 0; left--) {
      parts.add(minimal(depth + 1));
    }
    return tag == 1 ? new Minimal.All(parts) : new Minimal.Any(parts);
  }
}
