package dev.thrush.check.kinds;

import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Boxity;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Checks the types that are written with brackets: lists, tuples and sums, plain or promoted. */
final class BracketedTypes {
  private final KindChecker checker;

  BracketedTypes(KindChecker checker) {
    this.checker = checker;
  }

  Type list(TypeSyntax.ListOf list, Type kind) {
    if (!checker.session().has(Extension.LIST_TUPLE_PUNS)) {
      return promotedList(list, List.of(list.element()), kind);
    }

    Type type = Builtins.listOf(checker.check(list.element(), Builtins.TYPE));
    return checker.expect(list, type, Builtins.TYPE, kind);
  }

  Type tuple(TypeSyntax.Tuple tuple, Type kind) {

    List<TypeSyntax> elements = tuple.elements();
    if (tuple.boxity() == Boxity.UNBOXED) {
      return unboxed(tuple, Tuples.Sort.UNBOXED, elements, kind);
    }
    if (!checker.session().has(Extension.LIST_TUPLE_PUNS) && !Kinds.isConstraint(kind)) {
      return promotedTuple(tuple, elements, kind);
    }
    if (kind == Builtins.OPEN || Kinds.isLifted(kind)) {
      Type type = Tuples.of(checker.checkAll(elements, Builtins.TYPE));
      return checker.expect(tuple, type, Builtins.TYPE, kind);
    }
    return Kinds.isConstraint(kind)
        ? constraints(checker.checkContext(elements))
        : typesOrConstraints(tuple, kind);
  }

  Type sum(TypeSyntax.UnboxedSum sum, Type kind) {
    return unboxed(sum, Tuples.Sort.SUM, sum.alternatives(), kind);
  }

  Type promotedList(TypeSyntax list, List<TypeSyntax> written, Type kind) {
    List<Type> known = Types.argumentsOf(kind, Builtins.LIST);
    Type element =
        known != null && known.size() == 1 ? known.getFirst() : checker.session().newKind();
    Type type = Builtins.promotedList(element, checker.checkAll(written, element));
    return checker.expect(list, type, Builtins.listOf(element), kind);
  }

  Type promotedTuple(TypeSyntax tuple, List<TypeSyntax> written, Type kind) {
    int size = written.size();
    List<Type> kinds = new ArrayList<>(size);
    List<Type> elements = new ArrayList<>(size);
    for (TypeSyntax element : written) {
      kinds.add(checker.session().newKind());
      elements.add(checker.check(element, kinds.getLast()));
    }
    TypeConstructor head = Heads.promoted(Tuples.constructor(Tuples.Sort.BOXED, size));
    Type type = new Type.Constructor(head, joined(kinds, elements));
    return checker.expect(tuple, type, Tuples.of(kinds), kind);
  }

  /** With no kind to go by, a tuple is a constraint if its elements say so, and else a type. */
  private Type typesOrConstraints(TypeSyntax.Tuple tuple, Type kind) {
    List<Kinded> inferred = new ArrayList<>();
    boolean constraint = false;
    boolean lifted = false;
    for (TypeSyntax element : tuple.elements()) {
      Kinded one = checker.instantiate(checker.infer(element), element.span());
      inferred.add(one);
      constraint |= Kinds.isConstraint(one.kind());
      lifted |= Kinds.isLifted(one.kind());
    }
    if (!constraint && !lifted && mentionsUnknown(inferred)) {
      return checker.expect(tuple, Type.UNKNOWN, Type.UNKNOWN, kind);
    }
    Type elementKind = constraint && !lifted ? Builtins.CONSTRAINT : Builtins.TYPE;
    List<Type> elements = new ArrayList<>();
    for (int index = 0; index < inferred.size(); index++) {
      elements.add(checker.expect(tuple.elements().get(index), inferred.get(index), elementKind));
    }
    Type type = elementKind == Builtins.TYPE ? Tuples.of(elements) : constraints(elements);
    return checker.expect(tuple, type, elementKind, kind);
  }

  private static boolean mentionsUnknown(List<Kinded> elements) {
    for (Kinded element : elements) {
      if (Types.resolve(element.kind()) instanceof Type.Unknown) {
        return true;
      }
    }
    return false;
  }

  private static Type constraints(List<Type> elements) {
    return new Type.Constructor(Tuples.head(Tuples.Sort.CONSTRAINT, elements.size()), elements);
  }

  private Type unboxed(TypeSyntax whole, Tuples.Sort sort, List<TypeSyntax> written, Type kind) {
    List<Type> representations = new ArrayList<>();
    List<Type> elements = new ArrayList<>();
    for (TypeSyntax element : written) {
      representations.add(checker.session().newMeta("r", Builtins.RUNTIME_REP.type()));
      elements.add(checker.check(element, Builtins.TYPE_OF.apply(representations.getLast())));
    }
    Type type =
        new Type.Constructor(Tuples.head(sort, written.size()), joined(representations, elements));
    return checker.expect(whole, type, Kinds.kindOf(type), kind);
  }

  private static List<Type> joined(List<Type> invisible, List<Type> visible) {
    List<Type> all = new ArrayList<>(invisible);
    all.addAll(visible);
    return all;
  }
}
