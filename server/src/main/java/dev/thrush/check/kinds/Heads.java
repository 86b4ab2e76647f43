package dev.thrush.check.kinds;

import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeWalk;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a constructor in a type stands for, promoting a data constructor if need be. */
public final class Heads {
  private final Session session;
  private final boolean inDeclaration;
  private final Map<Name, TypeConstructor> provisional;
  private final Set<Name> pending;

  private Heads(
      Session session,
      boolean inDeclaration,
      Map<Name, TypeConstructor> provisional,
      Set<Name> pending) {
    this.session = session;
    this.inDeclaration = inDeclaration;
    this.provisional = provisional;
    this.pending = pending;
  }

  /** For the types that terms are given. */
  public static Heads forTerms(Session session) {
    return new Heads(session, false, Map.of(), Set.of());
  }

  /** For type-level declarations, which are about to define the pending names. */
  public static Heads forDeclarations(Session session, Set<Name> pending) {
    return new Heads(session, true, new HashMap<>(), pending);
  }

  /** Makes a pending type usable, at the kind that it has so far. */
  public void provide(TypeConstructor head) {
    provisional.put(head.name(), head);
  }

  /** The head of a name, or nothing if it is unknown or has been reported. */
  @Nullable TypeConstructor find(Name name, Span span, KindEquations errors) {
    TypeConstructor own = provisional.get(name);
    if (own != null) {
      return own;
    }
    String obstacle;
    if (pending.contains(name)) {
      obstacle = "its own declaration depends on this one";
    } else {
      Entity entity = session.environment().entity(name);
      if (entity instanceof Entity.TypeLevel type) {
        return type.head();
      }
      if (entity instanceof Entity.DataConstructor constructor) {
        obstacle = obstacleToPromotion(constructor);
        if (obstacle == null) {
          return promoted(constructor);
        }
      } else if (entity instanceof Entity.PatternSynonym) {
        obstacle = "a pattern synonym has no type-level form";
      } else {
        return null;
      }
    }
    String message = Phrases.quote(name) + " cannot be used here, since " + obstacle;
    errors.report(Diagnostic.of(KindCode.UNPROMOTABLE, span, message));
    return null;
  }

  /** A data constructor as a type. */
  public static TypeConstructor promoted(Entity.DataConstructor constructor) {
    return TypeConstructor.of(
        constructor.name(), TypeConstructor.Flavour.PROMOTED, 0, constructor.type());
  }

  private @Nullable String obstacleToPromotion(Entity.DataConstructor constructor) {
    if (inDeclaration
        && constructor.name().module().equals(session.module())
        && constructor.head() instanceof Type.Constructor parent
        && parent.head().flavour() == TypeConstructor.Flavour.DATA_FAMILY) {
      return "it belongs to a data instance of this same module";
    }
    for (Type predicate : constructor.context()) {
      if (!Constraints.isEquality(predicate) && !TypeWalk.mentionsUnknown(predicate)) {
        return "its context " + Phrases.quote(predicate) + " has no type-level form";
      }
    }
    return null;
  }
}
