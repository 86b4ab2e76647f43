package dev.thrush.check.validity;

import dev.thrush.check.solve.Budget;
import dev.thrush.check.solve.CustomErrors;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a well-kinded type has a form that its place and the extensions allow. */
public final class TypeValidity {
  private TypeValidity() {}

  /** Checks a type's form and that it is unambiguous. False if either fails, which is reported. */
  public static boolean check(Session session, Type type, Place place, Span span) {
    boolean mayBeAmbiguous =
        place == Place.SIGNATURE || place == Place.CONSTRUCTOR || place == Place.INFERRED;
    return checkForm(session, type, place, span)
        && (!mayBeAmbiguous || Ambiguity.check(session, type, span));
  }

  /** As {@link #check}, leaving out ambiguity. */
  public static boolean checkForm(Session session, Type type, Place place, Span span) {
    Budget.checkSize(type, span);
    var forms = new TypeForms(session, place, span);
    Diagnostic problem = forms.inType(type, Rank.of(place, session.language()));
    if (problem == null && place == Place.SYNONYM && Kinds.isConstraint(Kinds.kindOf(type))) {
      problem = session.has(Extension.CONSTRAINT_KINDS) ? forms.inContext(List.of(type)) : null;
    } else if (problem == null && place != Place.SYNONYM && place != Place.INSTANCE_ARGUMENT) {
      problem = forms.sawFamily() ? customError(type, span) : null;
    }
    return passes(session, problem);
  }

  /** Checks the context of an instance, class or data type. */
  static boolean checkContext(Session session, List<Type> context, Place place, Span span) {
    return passes(session, new TypeForms(session, place, span).inContext(context));
  }

  static boolean passes(Session session, @Nullable Diagnostic problem) {
    if (problem != null) {
      session.report(problem);
    }
    return problem == null;
  }

  private static @Nullable Diagnostic customError(Type type, Span span) {
    Type message = customMessage(type);
    return message == null
        ? null
        : Diagnostic.of(
            KindCode.CUSTOM_TYPE_ERROR, span, CustomErrors.render(message, new TypePrinter()));
  }

  /** A {@code TypeError} in another family's argument may never be reached, and does not count. */
  private static @Nullable Type customMessage(Type type) {
    Type expanded = Types.expand(type);
    if (Types.isFamilyApplication(expanded)) {
      Name family = ((Type.Constructor) expanded).head().name();
      return Predicates.isStandard(family, "TypeError") ? CustomErrors.find(expanded) : null;
    }
    for (Type part : TypeWalk.parts(expanded)) {
      if (customMessage(part) instanceof Type message) {
        return message;
      }
    }
    return null;
  }
}
