package dev.thrush.check.declare;

import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.Kinded;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.kinds.Spine;
import dev.thrush.check.solve.Session;
import dev.thrush.check.validity.FamilyValidity;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.EquationSyntax;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks equations of type families: open, closed, associated or defaults. */
final class FamilyEquations {
  private final KindChecker checker;
  private final Session session;
  private final Map<String, Type> classArguments;

  /** For associated instances, the class instance's types by the class's names; else none. */
  FamilyEquations(KindChecker checker, Map<String, Type> classArguments) {
    this.checker = checker;
    this.session = checker.session();
    this.classArguments = classArguments;
  }

  /** The equation, unless its left side is in error. A right side in error is unknown. */
  FamilyInstance.@Nullable Equation check(EquationSyntax syntax) {
    if (!hasRightShape(syntax)) {
      return null;
    }
    var patterns = new FamilyPatterns(checker, syntax, syntax.binders());
    Kinded left = patterns.infer(syntax.left());
    patterns.agreeWith(classArguments, left.type());
    boolean soundLeft = patterns.isSound();
    Type right = checker.check(syntax.right(), left.kind());
    Type.Constructor applied = patterns.generalize(left.type(), List.of());
    patterns.requireDetermined(right);
    if (applied == null || !soundLeft) {
      return null;
    }
    if (applied.arguments().size() != applied.head().arity()) {
      String message = Phrases.quote(applied.head().name()) + " takes fewer `@` arguments";
      session.report(DeclarationCode.FAMILY_EQUATION, syntax.span(), message);
      return null;
    }
    Set<TypeVariable> bound = TypeWalk.freeVariables(List.of(Types.expandAll(applied)));
    patterns.requireUsed(TypeWalk.freeVariables(List.of(applied)));
    var closure = new Closure();
    List<TypeVariable> variables = closure.bindAll(bound);
    right = patterns.isSound() && isClosedBy(bound, applied, right, syntax) ? right : Type.UNKNOWN;
    right = closure.apply(right);
    var closed = (Type.Constructor) closure.apply(applied);
    if (!FamilyValidity.checkRight(session, closed, right, syntax.span())) {
      right = Type.UNKNOWN;
    }
    return new FamilyInstance.Equation(
        closed.head().name(), variables, closed.arguments(), right, session.module());
  }

  private boolean hasRightShape(EquationSyntax syntax) {
    Spine spine = Spine.of(session.resolution(), syntax.left());
    TypeConstructor head = checker.headOf(spine);
    if (head == null) {
      return false;
    }
    if (!head.isTypeFamily()) {
      session.report(notAFamily(head, "type", syntax.span()));
      return false;
    }
    List<Type> full = Collections.nCopies(head.arity(), Type.UNKNOWN);
    int needed = Kinds.writtenArguments(new Type.Constructor(head, full)).size();
    if (spine.visibleCount() != needed) {
      String message =
          Phrases.quote(head.name())
              + " is declared with "
              + Phrases.count(needed, "parameter")
              + ", but this equation has "
              + Phrases.count(spine.visibleCount(), "pattern");
      session.report(DeclarationCode.FAMILY_EQUATION, syntax.span(), message);
      return false;
    }
    return true;
  }

  /** The name that an instance's left side applies. A left side that applies none is reported. */
  static @Nullable Name familyOf(Session session, TypeSyntax left) {
    Spine spine = Spine.of(session.resolution(), left);
    TypeSyntax head = spine.head();
    if (!(head instanceof TypeSyntax.Constructor
        || head instanceof TypeSyntax.Invalid
        || head instanceof TypeSyntax.Spliced)) {
      String message = "an instance of a family must begin with the family's name";
      session.report(DeclarationCode.MALFORMED_FAMILY_INSTANCE, head.span(), message);
    }
    return spine.name(session.resolution());
  }

  /** The error for a {@code type} or {@code data} instance of something of another sort. */
  static Diagnostic notAFamily(TypeConstructor head, String keyword, Span span) {
    String message =
        Phrases.quote(head.name())
            + " is not a "
            + keyword
            + " family, so it can have no `"
            + keyword
            + " instance`";
    return Diagnostic.of(DeclarationCode.NOT_A_FAMILY, span, message);
  }

  private boolean isClosedBy(Set<TypeVariable> bound, Type left, Type right, Node syntax) {
    for (TypeVariable variable : TypeWalk.freeVariables(List.of(right))) {
      if (!bound.contains(variable)) {
        if (!TypeWalk.mentionsUnknown(left)) {
          String message =
              Phrases.quote(variable.text())
                  + " is used on the right, but "
                  + Phrases.quote(Types.expandAll(left))
                  + " does not bind it";
          session.report(DeclarationCode.FAMILY_EQUATION, syntax.span(), message);
        }
        return false;
      }
    }
    return true;
  }
}
