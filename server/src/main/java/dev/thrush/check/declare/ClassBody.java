package dev.thrush.check.declare;

import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.Generalizer;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.Signatures;
import dev.thrush.check.solve.Session;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Dependency;
import dev.thrush.syntax.tree.EquationSyntax;
import dev.thrush.syntax.tree.Formula;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Minimal;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a class's superclasses, method signatures and associated families. */
final class ClassBody {
  private final KindChecker checker;
  private final Session session;
  private final Header header;
  private final Declaration.ClassDeclaration declaration;
  private final Map<Name, Type> methods = new LinkedHashMap<>();
  private final Map<Name, Type> defaultTypes = new HashMap<>();
  private final Set<Name> defaults = new HashSet<>();
  private final Map<Name, List<EquationSyntax>> familyDefaults = new HashMap<>();
  private @Nullable Formula minimal;

  ClassBody(KindChecker checker, Header header, Declaration.ClassDeclaration declaration) {
    this.checker = checker;
    this.session = checker.session();
    this.header = header;
    this.declaration = declaration;
  }

  /** The class, its methods and its families. */
  List<Entity> check(List<Header> families) {
    var scope = new Generalizer(checker, header.source().phrase(), declaration.head().span());
    List<Type> superclasses = checker.checkContext(declaration.context());
    scope.close(superclasses);
    declaration.members().declarations().forEach(this::readMember);

    Name name = header.source().name();
    List<Entity> entities = new ArrayList<>();
    List<Name> familyNames = new ArrayList<>();
    for (Header family : families) {
      List<EquationSyntax> written = familyDefaults.getOrDefault(family.source().name(), List.of());
      entities.add(FamilyBody.associated(checker, family, name, written));
      familyNames.add(family.source().name());
    }
    methods.forEach((method, type) ->
        entities.add(
            new Entity.Method(
                method, type, name, defaults.contains(method), defaultTypes.get(method))));
    entities.addFirst(
        new Entity.TypeClass(
            header.head(),
            header.variables(),
            new Closure().apply(superclasses),
            dependencies(),
            List.copyOf(methods.keySet()),
            familyNames,
            minimal == null ? withoutDefaults() : minimal(minimal)));
    return entities;
  }

  private void readMember(Declaration member) {
    if (member instanceof Declaration.Signature signature) {
      Type type = methodType(signature.type());
      signature.names().forEach(name -> methods.putIfAbsent(nameOf(name), type));
    } else if (member instanceof Declaration.DefaultSignature signature) {
      Type type = methodType(signature.type());
      signature.names().forEach(name -> defaultTypes.putIfAbsent(nameOf(name), type));
    } else if (member instanceof Declaration.TypeInstance instance) {
      if (FamilyEquations.familyOf(session, instance.equation().left()) instanceof Name family) {
        familyDefaults
            .computeIfAbsent(family, unseen -> new ArrayList<>())
            .add(instance.equation());
      }
    } else if (member instanceof Declaration.Minimal pragma) {
      minimal = pragma.formula();
    } else {
      Binders.of(member).forEach(name -> defaults.add(nameOf(name)));
    }
  }

  private Name nameOf(Identifier method) {
    return Declared.nameOf(session, method, Namespace.VARIABLE);
  }

  private Type methodType(TypeSyntax signature) {
    Type own = Signatures.complete(checker, signature, Builtins.TYPE).type();
    Type constraint = new Type.Constructor(header.head(), List.copyOf(header.variables()));
    return new Type.Forall(header.quantifiers(), List.of(constraint), own);
  }

  private List<Entity.FunctionalDependency> dependencies() {
    List<Entity.FunctionalDependency> dependencies = new ArrayList<>();
    for (Dependency dependency : declaration.dependencies()) {
      List<Integer> from = positions(dependency.from());
      List<Integer> to = positions(dependency.to());
      if (!from.contains(-1) && !to.contains(-1)) {
        dependencies.add(new Entity.FunctionalDependency(from, to));
      }
    }
    return dependencies;
  }

  private List<Integer> positions(List<Identifier> variables) {
    return variables.stream().map(variable -> header.positionOf(session, variable)).toList();
  }

  /** A method whose name begins with an underscore is never required. */
  private Minimal withoutDefaults() {
    List<Minimal> required = new ArrayList<>();
    for (Name method : methods.keySet()) {
      if (!defaults.contains(method) && !method.text().startsWith("_")) {
        required.add(new Minimal.Method(method));
      }
    }
    return new Minimal.All(required);
  }

  private Minimal minimal(Formula formula) {
    return switch (formula) {
      case Formula.Method method -> new Minimal.Method(nameOf(method.name()));
      case Formula.All all -> new Minimal.All(all.parts().stream().map(this::minimal).toList());
      case Formula.Any any -> new Minimal.Any(any.parts().stream().map(this::minimal).toList());
    };
  }
}
