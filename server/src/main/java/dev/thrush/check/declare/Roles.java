package dev.thrush.check.declare;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Builtins;
import dev.thrush.types.ConstructorShape;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Role;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Infers the roles of a group's data types, and checks its annotations ("Roles" in the guide). */
final class Roles {
  private final Session session;
  private final List<Entity> entities;
  private final List<Declaration.RoleAnnotation> annotations;
  private final Map<Name, Entity> group = new HashMap<>();
  private final Map<Name, Role[]> roles = new HashMap<>();
  private final IdentityHashMap<Declaration.RoleAnnotation, Role[]> promised =
      new IdentityHashMap<>(2);
  private List<TypeVariable> parameters = List.of();
  private Role[] current = new Role[0];
  private boolean changed;

  Roles(Session session, List<Entity> entities, List<Declaration.RoleAnnotation> annotations) {
    this.session = session;
    this.entities = entities;
    this.annotations = annotations;
  }

  /** The entities, with the roles of the data types filled in. */
  List<Entity> infer() {
    List<Entity.DataType> types = new ArrayList<>();
    for (Entity entity : entities) {
      group.put(entity.name(), entity);
      if (entity instanceof Entity.DataType data
          && data.roles().size() < data.parameters().size()) {
        types.add(data);
        roles.put(data.name(), initial(data));
      }
    }
    annotations.forEach(this::readAnnotation);
    do {
      changed = false;
      types.forEach(this::constrain);
    } while (changed);
    annotations.forEach(this::checkKept);
    List<Entity> finished = new ArrayList<>(entities.size());
    for (Entity entity : entities) {
      finished.add(
          entity instanceof Entity.DataType data && roles.get(data.name()) instanceof Role[] found
              ? new Entity.DataType(
                  data.head(),
                  data.parameters(),
                  List.of(found),
                  data.context(),
                  data.constructors(),
                  data.newtype())
              : entity);
    }
    return finished;
  }

  private static boolean[] visibility(TypeConstructor head, List<TypeVariable> parameters) {
    return Kinds.visibleArguments(new Type.Constructor(head, List.copyOf(parameters)));
  }

  /** A boot file's abstract type is representational unless it says otherwise. */
  private Role[] initial(Entity.DataType data) {
    boolean hidden = data.constructors().equals(List.of(Constructors.unknown(session)));
    Role weakest = hidden ? Role.REPRESENTATIONAL : Role.PHANTOM;
    boolean[] visible = visibility(data.head(), data.parameters());
    Role[] initial = new Role[visible.length];
    for (int index = 0; index < initial.length; index++) {
      initial[index] = visible[index] ? weakest : Role.NOMINAL;
    }
    return initial;
  }

  private void readAnnotation(Declaration.RoleAnnotation annotation) {
    Name name = Declared.nameOf(session, annotation.name(), Namespace.TYPE);
    Entity entity = group.get(name);
    if (entity instanceof Entity.DataType data) {
      Role[] written = written(annotation, visibility(data.head(), data.parameters()));
      Role[] own = roles.get(name);
      for (int index = 0; own != null && index < written.length; index++) {
        own[index] = requireNonNullElse(written[index], own[index]);
      }
      promised.put(annotation, written);
    } else if (entity instanceof Entity.TypeClass owner) {
      written(annotation, visibility(owner.head(), owner.parameters()));
      if (!session.has(Extension.INCOHERENT_INSTANCES)
          && annotation.roles().stream().anyMatch(role -> isWeak(role.text()))) {
        session.report(
            Phrases.needs(
                DeclarationCode.ROLE_ANNOTATION,
                annotation.span(),
                "a class parameter that is not nominal",
                Extension.INCOHERENT_INSTANCES));
      }
    } else if (entity != null) {
      String message = Phrases.quote(name) + " has no roles: only data types and classes do";
      session.report(DeclarationCode.ROLE_ANNOTATION, annotation.span(), message);
    }
  }

  private static boolean isWeak(String role) {
    return role.equals("representational") || role.equals("phantom");
  }

  /** The written role of each parameter, with gaps; none at all if their number is wrong. */
  private Role[] written(Declaration.RoleAnnotation annotation, boolean[] visible) {
    Role[] written = new Role[visible.length];
    int next = 0;
    for (int index = 0; index < visible.length; index++) {
      if (visible[index] && next++ < annotation.roles().size()) {
        for (Role role : Role.values()) {
          if (spelling(role).equals(annotation.roles().get(next - 1).text())) {
            written[index] = role;
          }
        }
      }
    }
    if (next == annotation.roles().size()) {
      return written;
    }
    String message =
        Phrases.quote(annotation.name().text())
            + " has "
            + Phrases.count(next, "parameter")
            + ", but is given "
            + Phrases.count(annotation.roles().size(), "role");
    session.report(DeclarationCode.ROLE_ANNOTATION, annotation.span(), message);
    return new Role[0];
  }

  private void checkKept(Declaration.RoleAnnotation annotation) {
    Name name = Declared.nameOf(session, annotation.name(), Namespace.TYPE);
    Role[] written = promised.get(annotation);
    Role[] inferred = roles.get(name);
    if (written == null || inferred == null || !(group.get(name) instanceof Entity.DataType data)) {
      return;
    }
    for (int index = 0; index < written.length; index++) {
      if (written[index] != null && written[index] != inferred[index]) {
        String message =
            Phrases.quote(data.parameters().get(index).text())
                + " is used in a way that makes it "
                + spelling(inferred[index])
                + ", so it cannot be "
                + spelling(written[index]);
        session.report(DeclarationCode.ROLE_ANNOTATION, annotation.span(), message);
      }
    }
  }

  private static String spelling(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }

  private void constrain(Entity.DataType data) {
    parameters = data.parameters();
    current = requireNonNull(roles.get(data.name()));
    parameters.forEach(parameter -> nominal(parameter.kind()));
    data.context().forEach(this::representational);
    for (Name name : data.constructors()) {
      if (group.get(name) instanceof Entity.DataConstructor constructor) {
        ConstructorShape shape = ConstructorShape.of(constructor);
        for (ConstructorShape.Equality equality : shape.equalities()) {
          nominal(equality.variable());
          nominal(equality.type());
        }
        shape.existentials().forEach(existential -> nominal(existential.kind()));
        shape.context().forEach(this::representational);
        shape.fields().forEach(this::representational);
      }
    }
  }

  private void representational(Type type) {
    Type expanded = Types.expand(type);
    if (expanded instanceof TypeVariable variable) {
      demand(variable, Role.REPRESENTATIONAL);
    } else if (expanded instanceof Type.Application application) {
      representational(application.function());
      nominal(application.argument());
    } else if (expanded instanceof Type.Constructor constructor) {
      for (int index = 0; index < constructor.arguments().size(); index++) {
        Role role = roleOf(constructor.head(), index);
        if (role == Role.NOMINAL) {
          nominal(constructor.arguments().get(index));
        } else if (role == Role.REPRESENTATIONAL) {
          representational(constructor.arguments().get(index));
        }
      }
    } else {
      if (expanded instanceof Type.Forall forall) {
        forall.binders().forEach(binder -> nominal(binder.variable().kind()));
      }
      TypeWalk.parts(expanded).forEach(this::representational);
    }
  }

  private Role roleOf(TypeConstructor head, int index) {
    Role[] own = roles.get(head.name());
    if (own != null) {
      return index < own.length ? own[index] : Role.NOMINAL;
    }
    if (head.equals(Builtins.COERCIBLE) || head.equals(Builtins.IMPLICIT_PARAMETER)) {
      return index == 0 ? Role.NOMINAL : Role.REPRESENTATIONAL;
    }
    return head.flavour() == TypeConstructor.Flavour.DATA
            && session.environment().entity(head.name()) instanceof Entity.DataType data
            && index < data.roles().size()
        ? data.roles().get(index)
        : Role.NOMINAL;
  }

  private void nominal(Type type) {
    if (type != Builtins.TYPE) {
      TypeWalk.freeVariables(List.of(type)).forEach(variable -> demand(variable, Role.NOMINAL));
    }
  }

  private void demand(TypeVariable variable, Role role) {
    int index = parameters.indexOf(variable);
    if (index >= 0 && role.compareTo(current[index]) < 0) {
      current[index] = role;
      changed = true;
    }
  }
}
