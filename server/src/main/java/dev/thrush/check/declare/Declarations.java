package dev.thrush.check.declare;

import dev.thrush.check.kinds.Generalizer;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.kinds.Signatures;
import dev.thrush.check.solve.Session;
import dev.thrush.check.validity.ClassValidity;
import dev.thrush.check.validity.DataValidity;
import dev.thrush.check.validity.DefaultValidity;
import dev.thrush.check.validity.FamilyValidity;
import dev.thrush.check.validity.ForeignValidity;
import dev.thrush.check.validity.InstanceValidity;
import dev.thrush.check.validity.Place;
import dev.thrush.check.validity.TypeValidity;
import dev.thrush.report.DeclarationCode;
import dev.thrush.scope.Resolution;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.Definitions;
import dev.thrush.types.Entity;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.List;

/** The tasks that declare things and check no term. */
public final class Declarations {
  private Declarations() {}

  /** Types and classes that depend on each other, with their kind signatures and roles. */
  public static Definitions typeGroup(Session session, List<Declaration> declarations) {
    return new TypeGroup(session, declarations).check();
  }

  /** A class instance's head and associated instances, a family instance or a COMPLETE pragma. */
  public static Definitions instanceHead(Session session, Declaration declaration) {
    if (declaration instanceof Declaration.Complete pragma) {
      return completeSet(session.resolution(), pragma);
    }
    if (declaration instanceof Declaration.Defaults defaults) {
      List<Type> types = defaultTypes(session, defaults);
      if (session.environment().defaultTypes() == null) {
        return Definitions.ofDefaults(types);
      }
      String message = "a module can have only one `default` declaration";
      session.report(DeclarationCode.MULTIPLE_DEFAULTS, defaults.span(), message);
    }
    return new InstanceDefinitions(session).add(declaration).definitions();
  }

  private static List<Type> defaultTypes(Session session, Declaration.Defaults declaration) {
    KindChecker checker = KindChecker.forDeclarations(session);
    List<Type> types = new ArrayList<>();
    for (TypeSyntax syntax : declaration.types()) {
      var scope = new Generalizer(checker, "the default declaration", syntax.span());
      Type type = checker.instantiate(checker.infer(syntax), syntax.span()).type();
      scope.close(List.of(type));
      types.add(Substitution.zonk(type));
    }
    return types;
  }

  /** A complete signature or a foreign import. A type of an illegal form becomes unknown. */
  public static Definitions signature(Session session, Declaration declaration) {
    List<Entity> values = new ArrayList<>(1);
    if (declaration instanceof Declaration.Signature signature) {
      Type type = checked(session, signature.type());
      for (Identifier name : signature.names()) {
        values.add(new Entity.Value(Declared.nameOf(session, name, Namespace.VARIABLE), type));
      }
    } else if (declaration instanceof Declaration.Foreign foreign) {
      Type type = checked(session, foreign.type());
      ForeignValidity.check(session, foreign, type);
      Name name = Declared.nameOf(session, foreign.name(), Namespace.VARIABLE);
      values.add(new Entity.Value(name, type));
    }
    return Definitions.of(values);
  }

  /** The checks that need every instance to be known, or that no importer waits for. */
  public static void validate(Session session, Declaration declaration) {
    if (declaration instanceof Declaration.Data data) {
      if (DataHead.of(session, data) instanceof DataHead head) {
        new DataValidity(session, data.body(), data.span()).check(head.type());
      }
    } else if (declaration instanceof Declaration.Synonym synonym) {
      validateSynonym(session, synonym);
    } else if (declaration instanceof Declaration.ClassDeclaration owner) {
      ClassValidity.check(session, owner);
    } else if (declaration instanceof Declaration.Family family) {
      FamilyValidity.checkDeclaration(session, family);
    } else if (declaration instanceof Declaration.Foreign foreign) {
      ForeignValidity.check(session, foreign, checked(session, foreign.type()));
    } else if (declaration instanceof Declaration.Defaults defaults) {
      DefaultValidity.check(
          session, defaults, session.silently(() -> defaultTypes(session, defaults)));
    } else {
      validateInstances(session, declaration);
    }
  }

  private static Type checked(Session session, TypeSyntax syntax) {
    Type type = Signatures.complete(session, syntax).type();
    return TypeValidity.check(session, type, Place.SIGNATURE, syntax.span()) ? type : Type.UNKNOWN;
  }

  private static Definitions completeSet(Resolution resolution, Declaration.Complete pragma) {
    List<Name> patterns = new ArrayList<>();
    for (Identifier constructor : pragma.constructors()) {
      Name name = resolution.nameOf(constructor);
      if (name == null) {
        return Definitions.NONE;
      }
      patterns.add(name);
    }
    Name type = pragma.type() == null ? null : resolution.nameOf(pragma.type());
    return new Definitions(
        List.of(), List.of(), List.of(), List.of(new CompleteSet(patterns, type)));
  }

  private static void validateSynonym(Session session, Declaration.Synonym synonym) {
    Name name = Declared.nameOf(session, synonym.head().name(), Namespace.TYPE);
    if (!session.has(Extension.CONSTRAINT_KINDS)
        && session.environment().entity(name) instanceof Entity.Synonym entity
        && KindShape.of(entity.head().kind()).givesConstraint()) {
      session.report(
          Phrases.needs(
              DeclarationCode.CONSTRAINT_SYNONYM,
              synonym.span(),
              "a synonym for a constraint",
              Extension.CONSTRAINT_KINDS));
    }
  }

  private static void validateInstances(Session session, Declaration declaration) {
    InstanceDefinitions own =
        session.silently(() -> new InstanceDefinitions(session).add(declaration));
    Definitions definitions = own.definitions();
    List<Declaration> members = List.of(declaration);
    if (declaration instanceof Declaration.Instance instance) {
      members = instance.members().declarations();
      for (ClassInstance defined : definitions.instances()) {
        InstanceValidity.checkWritten(session, defined, instance.type().span());
      }
    }
    for (int index = 0; index < definitions.familyInstances().size(); index++) {
      FamilyInstance defined = definitions.familyInstances().get(index);
      Span span = own.familySpan(index);
      FamilyValidity.checkAgainstOthers(session, defined, span);
      for (Declaration member : members) {
        if (member instanceof Declaration.DataInstance data
            && data.span().equals(span)
            && session.environment().entity(defined.family()) instanceof Entity.Family family) {
          var type = new Type.Constructor(family.head(), defined.arguments());
          new DataValidity(session, data.body(), span).check(type);
        }
      }
    }
  }
}
