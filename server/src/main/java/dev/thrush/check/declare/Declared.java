package dev.thrush.check.declare;

import dev.thrush.check.kinds.Mentions;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.kinds.Spine;
import dev.thrush.check.solve.Session;
import dev.thrush.scope.Resolution;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DeclarationHead;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the declarations of data types, synonyms, classes and families have in common.
 *
 * @param resultKind the kind that is written after the parameters, if any
 */
record Declared(
    Declaration declaration,
    Name name,
    DeclarationHead head,
    TypeConstructor.Flavour flavour,
    @Nullable TypeSyntax resultKind) {

  static @Nullable Declared of(Session session, Declaration declaration) {
    if (declaration instanceof Declaration.Data data) {
      return of(session, data, data.head(), TypeConstructor.Flavour.DATA, data.body().kind());
    }
    if (declaration instanceof Declaration.Synonym synonym) {
      TypeSyntax right = Spine.bare(session.resolution(), synonym.right());
      TypeSyntax kind = right instanceof TypeSyntax.Annotated annotated ? annotated.kind() : null;
      return of(session, synonym, synonym.head(), TypeConstructor.Flavour.SYNONYM, kind);
    }
    if (declaration instanceof Declaration.ClassDeclaration owner) {
      return of(session, owner, owner.head(), TypeConstructor.Flavour.CLASS, null);
    }
    return declaration instanceof Declaration.Family family ? ofFamily(session, family) : null;
  }

  /** The name that a binder of this module introduces. */
  static Name nameOf(Session session, Identifier binder, Namespace namespace) {
    Name name = session.resolution().nameOf(binder);
    return name != null ? name : Name.global(session.module(), namespace, binder.text());
  }

  /** The associated families of a class; none for any other declaration. */
  List<Declared> families(Session session) {
    if (!(declaration instanceof Declaration.ClassDeclaration owner)) {
      return List.of();
    }
    List<Declared> families = new ArrayList<>(0);
    for (Declaration member : owner.members().declarations()) {
      if (member instanceof Declaration.Family family) {
        families.add(ofFamily(session, family));
      }
    }
    return families;
  }

  /** The names of the variables that the head binds, implicit ones first. */
  List<Name> variableNames(Resolution resolution) {
    List<Name> names = new ArrayList<>(resolution.implicitVariables(declaration));
    for (VariableBinder parameter : head.parameters()) {
      names.add(Mentions.nameOf(resolution, parameter));
    }
    return names;
  }

  /** Pairs the head's names with an entity's parameters, which keep the user's spellings. */
  Map<Name, Type> scopeOver(Resolution resolution, List<TypeVariable> parameters) {
    Map<Name, Type> scope = new HashMap<>();
    for (Name variable : variableNames(resolution)) {
      for (TypeVariable parameter : parameters) {
        if (parameter.text().equals(variable.text())) {
          scope.putIfAbsent(variable, parameter);
        }
      }
    }
    return scope;
  }

  boolean isOpenFamily() {
    return declaration instanceof Declaration.Family family && family.equations() == null;
  }

  /** "Complete user-supplied kind signatures" in the GHC user's guide. */
  boolean hasCompleteKind(Resolution resolution) {
    if (isOpenFamily()) {
      return true;
    }
    Set<Name> inParameters = new HashSet<>();
    for (VariableBinder parameter : head.parameters()) {
      if (parameter.kind() == null) {
        return false;
      }
      inParameters.addAll(Mentions.variables(resolution, parameter.kind()));
    }
    return switch (flavour) {
      case DATA -> inParameters.containsAll(resolution.implicitVariables(declaration));
      case CLASS -> true;
      case SYNONYM, TYPE_FAMILY, DATA_FAMILY, PROMOTED -> resultKind != null;
    };
  }

  String phrase() {
    return "the declaration of " + Phrases.quote(name);
  }

  private static Declared ofFamily(Session session, Declaration.Family family) {
    TypeSyntax kind = family.resultKind();
    if (kind == null && family.resultVariable() != null) {
      kind = family.resultVariable().kind();
    }
    var flavour =
        family.data() ? TypeConstructor.Flavour.DATA_FAMILY : TypeConstructor.Flavour.TYPE_FAMILY;
    return of(session, family, family.head(), flavour, kind);
  }

  private static Declared of(
      Session session,
      Declaration declaration,
      DeclarationHead head,
      TypeConstructor.Flavour flavour,
      @Nullable TypeSyntax kind) {
    return new Declared(
        declaration, nameOf(session, head.name(), Namespace.TYPE), head, flavour, kind);
  }
}
