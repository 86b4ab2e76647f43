package dev.thrush.check.validity;

import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.SharedFinding;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Apartness;
import dev.thrush.types.Binder;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Entity;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for a class instance, alone and beside the others of its class. */
public final class InstanceValidity {
  private final Session session;
  private final ClassInstance instance;
  private final Entity.TypeClass owner;
  private final Type.Constructor head;
  private final Span span;

  private InstanceValidity(
      Session session, ClassInstance instance, Entity.TypeClass owner, Span span) {
    this.session = session;
    this.instance = instance;
    this.owner = owner;
    this.head = new Type.Constructor(owner.head(), instance.arguments());
    this.span = span;
  }

  /** Checks an instance whose head and context the user wrote. False if it is in error. */
  public static boolean checkWritten(Session session, ClassInstance instance, Span span) {
    InstanceValidity validity = of(session, instance, span);
    return validity == null || (validity.checkForm() && validity.checkAgainstOthers());
  }

  /** Checks an instance that a deriving clause gives. False if it is in error. */
  public static boolean checkDerived(Session session, ClassInstance instance, Span span) {
    InstanceValidity validity = of(session, instance, span);
    return validity == null
        || (TypeValidity.passes(
                session, InstanceHeads.ofPatterns(session, instance.arguments(), span))
            && validity.checkAgainstOthers());
  }

  private static @Nullable InstanceValidity of(Session session, ClassInstance instance, Span span) {
    return session.environment().entity(instance.className()) instanceof Entity.TypeClass owner
            && owner.parameters().size() == instance.arguments().size()
            && !isPartlyUnknown(instance)
        ? new InstanceValidity(session, instance, owner, span)
        : null;
  }

  private static boolean isPartlyUnknown(ClassInstance instance) {
    for (Type argument : instance.arguments()) {
      if (TypeWalk.mentionsUnknown(argument)) {
        return true;
      }
    }
    return false;
  }

  private boolean checkForm() {
    List<Type> context = instance.context();
    if (!TypeValidity.passes(session, InstanceHeads.ofArguments(session, head, span))
        || !TypeValidity.checkContext(session, context, Place.INSTANCE_CONTEXT, span)) {
      return false;
    }
    if (!session.has(Extension.UNDECIDABLE_INSTANCES)
        && !TypeValidity.passes(session, Termination.ofInstance(context, head, span))) {
      return false;
    }
    List<Binder> binders = instance.variables().stream().map(Binder::specified).toList();
    return TypeValidity.passes(session, Dependencies.coverage(session, owner, instance, span))
        && Ambiguity.check(session, Types.forall(binders, context, head), span);
  }

  private boolean checkAgainstOthers() {
    int copies = 0;
    ModuleId elsewhere = null;
    for (ClassInstance other : session.environment().instances(owner.name(), instance.key())) {
      if (!Apartness.isPlain(instance.arguments(), other.arguments())
          && Renaming.relates(instance.arguments(), other.arguments())) {
        copies++;
        elsewhere = other.module().equals(session.module()) ? elsewhere : other.module();
      }
    }
    if (copies > 1) {
      session.report(duplicate(elsewhere));
      return false;
    }
    return TypeValidity.passes(session, Dependencies.conflict(session, owner, instance, span));
  }

  private Diagnostic duplicate(@Nullable ModuleId elsewhere) {
    String message =
        "the instance "
            + Phrases.quote(head)
            + (elsewhere == null
                ? " is declared more than once, counting any `deriving`"
                : " is already declared in " + Phrases.quote(elsewhere.name()));
    return Diagnostic.of(DeclarationCode.DUPLICATE_INSTANCE, span, message)
        .withDetail(new SharedFinding(Renaming.canonical(head), "also declared here"));
  }
}
