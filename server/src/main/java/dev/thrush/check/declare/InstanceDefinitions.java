package dev.thrush.check.declare;

import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.KindDetail;
import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.kinds.Prenex;
import dev.thrush.check.kinds.Spine;
import dev.thrush.check.solve.Session;
import dev.thrush.check.validity.InstanceHeads;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Binder;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Definitions;
import dev.thrush.types.Entity;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what a class instance or a family instance defines. */
public final class InstanceDefinitions {
  private final Session session;
  private final List<Entity> entities = new ArrayList<>(0);
  private final List<ClassInstance> instances = new ArrayList<>(1);
  private final List<FamilyInstance> familyInstances = new ArrayList<>(0);
  private final List<Span> familySpans = new ArrayList<>(0);

  InstanceDefinitions(Session session) {
    this.session = session;
  }

  /**
   * An associated family's default at the types of a class instance.
   *
   * @param classArguments those types, by the spellings of the class's parameters
   */
  public static FamilyInstance.@Nullable Equation defaultOf(
      Session session, Entity.Family family, Map<String, Type> classArguments) {
    FamilyInstance.Equation fallback = family.defaultEquation();
    if (fallback == null) {
      return null;
    }
    List<Type> patterns = patternsOf(family, classArguments);
    var instance = new Substitution();
    for (int index = 0; index < patterns.size(); index++) {
      if (Types.expand(fallback.arguments().get(index)) instanceof TypeVariable variable) {
        instance.put(variable, patterns.get(index));
      }
    }
    return equation(session, family, patterns, instance.apply(fallback.right()));
  }

  /** The arguments of an associated family in a class instance: its types, and new variables. */
  public static List<Type> patternsOf(Entity.Family family, Map<String, Type> classArguments) {
    var substitution = new Substitution();
    List<Type> patterns = new ArrayList<>();
    for (TypeVariable parameter : family.parameters()) {
      Type shared = classArguments.get(parameter.text());
      patterns.add(
          shared != null
              ? shared
              : new TypeVariable(parameter.text(), substitution.apply(parameter.kind())));
      substitution.put(parameter, patterns.getLast());
    }
    return patterns;
  }

  /** An equation of this module that binds the variables of its patterns. */
  public static FamilyInstance.Equation equation(
      Session session, Entity.TypeLevel family, List<Type> patterns, Type right) {
    var closure = new Closure();
    List<TypeVariable> variables = closure.bindAll(TypeWalk.freeVariables(patterns));
    return new FamilyInstance.Equation(
        family.name(), variables, closure.apply(patterns), closure.apply(right), session.module());
  }

  /** Adds a class instance with its members, or a family instance. */
  InstanceDefinitions add(Declaration declaration) {
    if (declaration instanceof Declaration.Instance instance) {
      addClassInstance(instance);
    } else if (familyOf(declaration) instanceof Name family) {
      addFamilyInstance(declaration, family, null);
    }
    return this;
  }

  Definitions definitions() {
    return new Definitions(entities, instances, familyInstances, List.of());
  }

  /** Where the family instance at a position of {@link #definitions} is written. */
  Span familySpan(int index) {
    return familySpans.get(index);
  }

  private void addClassInstance(Declaration.Instance instance) {
    if (rejectTypeAsClass(instance)) {
      return;
    }
    InstanceSignature signature = InstanceSignature.of(session, instance.type());
    if (signature == null) {
      return;
    }
    Diagnostic problem =
        InstanceHeads.ofWrittenClass(session, signature.head(), instance.type().span());
    if (problem != null) {
      session.report(problem);
      return;
    }
    instances.add(signature.toInstance(session, instance.overlap()));
    Set<Name> written = new HashSet<>();
    for (Declaration member : instance.members().declarations()) {
      if (familyOf(member) instanceof Name family) {
        written.add(family);
        addFamilyInstance(member, family, signature);
      }
    }
    if (session.environment().entity(signature.head().head().name())
        instanceof Entity.TypeClass owner) {
      for (Name name : owner.families()) {
        if (!written.contains(name)
            && session.environment().entity(name) instanceof Entity.Family family
            && defaultOf(session, family, signature.enter(session)) instanceof FamilyInstance one) {
          add(one, instance.type().span());
        }
      }
    }
  }

  /** GHC blames the members of such an instance, since no class declares them. */
  private boolean rejectTypeAsClass(Declaration.Instance instance) {
    TypeSyntax head = Prenex.of(instance.type()).body();
    Name name = Spine.of(session.resolution(), head).name(session.resolution());
    if (name == null
        || !(session.environment().entity(name) instanceof Entity.TypeLevel type)
        || KindShape.of(type.head().kind()).givesConstraint()
        || !KindShape.of(type.head().kind()).givesValues()) {
      return false;
    }
    String message = Phrases.quote(name) + " is a type, but an instance must begin with a class";
    Diagnostic diagnostic =
        Diagnostic.of(KindCode.KIND_MISMATCH, head.span(), message)
            .withDetail(new KindDetail.TypeAsClass(head));
    List<Declaration> members = instance.members().declarations();
    for (Declaration member : members.subList(0, Math.min(members.size(), 2))) {
      diagnostic = diagnostic.withRelated(member.span(), "so this is a member of no class");
    }
    session.report(diagnostic);
    return true;
  }

  private void add(FamilyInstance instance, Span span) {
    familyInstances.add(instance);
    familySpans.add(span);
  }

  private @Nullable Name familyOf(Declaration member) {
    if (member instanceof Declaration.TypeInstance instance) {
      return FamilyEquations.familyOf(session, instance.equation().left());
    }
    return member instanceof Declaration.DataInstance instance
        ? FamilyEquations.familyOf(session, instance.head())
        : null;
  }

  private void addFamilyInstance(
      Declaration declaration, Name name, @Nullable InstanceSignature owner) {
    if (session.environment().entity(name) instanceof Entity.Family family) {
      if (family.equations() != null) {
        String message = Phrases.quote(name) + " is closed: its equations all follow its `where`";
        session.report(DeclarationCode.CLOSED_FAMILY, declaration.span(), message);
        return;
      }
      if (owner == null && family.owner() != null) {
        String message =
            Phrases.quote(name)
                + " belongs to the class "
                + Phrases.quote(family.owner())
                + ", so its instances must stand inside that class's";
        session.report(DeclarationCode.INSTANCE_OUTSIDE_CLASS, declaration.span(), message);
      }
    }
    if (declaration instanceof Declaration.DataInstance instance) {
      addDataInstance(instance, owner);
    } else if (declaration instanceof Declaration.TypeInstance instance) {
      Map<String, Type> classArguments = owner == null ? Map.of() : owner.enter(session);
      var equations = new FamilyEquations(KindChecker.forDeclarations(session), classArguments);
      if (equations.check(instance.equation()) instanceof FamilyInstance equation) {
        add(equation, instance.equation().span());
      }
    }
  }

  private void addDataInstance(
      Declaration.DataInstance instance, @Nullable InstanceSignature owner) {
    DataHead head = DataHead.of(session, instance, owner);
    if (head == null) {
      return;
    }
    head.scope().forEach(session::bindTypeVariable);
    List<Binder> binders = new ArrayList<>();
    for (TypeVariable variable : head.variables()) {
      boolean named = head.scope().containsValue(variable);
      binders.add(named ? Binder.specified(variable) : Binder.inferred(variable));
    }
    var constructors =
        new Constructors(
            KindChecker.forDeclarations(session), instance.body(), head.type(), binders);
    entities.addAll(constructors.check());
    var data =
        new FamilyInstance.Data(
            head.type().head().name(),
            head.variables(),
            head.type().arguments(),
            constructors.names(),
            instance.body().keyword() == DataBody.Keyword.NEWTYPE,
            session.module());
    add(data, instance.span());
  }
}
