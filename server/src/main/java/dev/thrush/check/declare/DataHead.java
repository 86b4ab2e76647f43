package dev.thrush.check.declare;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Kinded;
import dev.thrush.check.kinds.Spine;
import dev.thrush.check.solve.Quantifier;
import dev.thrush.check.solve.Session;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The left side of a data type or data instance.
 *
 * @param type the type with all its arguments, even those that only its kind implies
 * @param scope the variable that each written name stands for
 */
public record DataHead(List<TypeVariable> variables, Type.Constructor type, Map<Name, Type> scope) {
  /** The head of a data type that is already defined. */
  public static @Nullable DataHead of(Session session, Declaration.Data declaration) {
    Declared declared = requireNonNull(Declared.of(session, declaration));
    if (!(session.environment().entity(declared.name()) instanceof Entity.DataType data)) {
      return null;
    }
    return new DataHead(
        data.parameters(),
        new Type.Constructor(data.head(), List.copyOf(data.parameters())),
        declared.scopeOver(session.resolution(), data.parameters()));
  }

  /**
   * Checks the head of a data instance.
   *
   * @param owner the class instance that it stands in, if any
   */
  public static @Nullable DataHead of(
      Session session, Declaration.DataInstance instance, @Nullable InstanceSignature owner) {
    KindChecker checker = KindChecker.forDeclarations(session);
    TypeConstructor family = checker.headOf(Spine.of(session.resolution(), instance.head()));
    if (family == null) {
      return null;
    }
    if (family.flavour() != TypeConstructor.Flavour.DATA_FAMILY) {
      session.report(FamilyEquations.notAFamily(family, "data", instance.span()));
      return null;
    }
    Map<String, Type> classArguments = owner == null ? Map.of() : owner.enter(session);
    var patterns = new FamilyPatterns(checker, instance, instance.binders());
    Kinded inferred = patterns.infer(instance.head());
    Type kind = resultKind(checker, instance.body());
    Type left = checker.expect(instance.head(), inferred, kind);
    patterns.agreeWith(classArguments, left);
    if (instance.body().kind() == null
        && instance.body().keyword() == DataBody.Keyword.DATA
        && Kinds.representationOf(kind) instanceof Type representation
        && Types.resolve(representation) instanceof MetaVariable open) {
      Quantifier.defaultRepresentation(open);
    }
    Type.Constructor applied = patterns.generalize(left, List.of(kind));
    if (applied == null || !patterns.isSound()) {
      return null;
    }
    Set<TypeVariable> used = TypeWalk.freeVariables(List.of(applied));
    patterns.requireUsed(used);
    var closure = new Closure();
    List<TypeVariable> variables = closure.bindAll(used);
    List<TypeVariable> extra = KindShape.remaining(closure.apply(kind), variables);
    variables.addAll(extra);
    Map<Name, Type> scope = patterns.scope(closure);
    if (owner != null) {
      owner.scope().forEach((name, variable) -> scope.put(name, closure.apply(variable)));
    }
    var type = (Type.Constructor) Types.apply(closure.apply(applied), extra);
    return new DataHead(variables, type, scope);
  }

  private static Type resultKind(KindChecker checker, DataBody body) {
    if (body.kind() != null) {
      return checker.withWildcards(new ArrayList<>()).checkKind(body.kind());
    }
    Session session = checker.session();
    return Constructors.wrapsAnyKind(session, body) || session.has(Extension.UNLIFTED_DATATYPES)
        ? checker.openKind()
        : Builtins.TYPE;
  }
}
