package dev.thrush.check.validity;

import dev.thrush.check.kinds.Constraints;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.DataTypes;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The forms that an instance's head may take ("Relaxed rules for the instance head"). */
public final class InstanceHeads {
  /** The classes whose instances only the compiler makes, and which no constraint can quantify. */
  private static final Set<String> SOLVED = Set.of("~", "~~", "Coercible", "WithDict");

  private static final Set<String> GENERATED =
      Set.of("Typeable", "KnownNat", "KnownSymbol", "KnownChar");

  private InstanceHeads() {}

  /** Why a class can have no instance that the user writes, if it cannot. */
  public static @Nullable Diagnostic ofClass(Session session, Type.Constructor head, Span span) {
    Name name = head.head().name();
    if (Constraints.isTuple(head)) {
      String message = "an instance is of one class, not of a tuple of them";
      return Diagnostic.of(DeclarationCode.INSTANCE_OF_TUPLE, span, message);
    }
    if (!name.module().unit().equals("base") || name.module().equals(session.module())) {
      return null;
    }
    if (head.is(Builtins.IMPLICIT_PARAMETER)
        || SOLVED.contains(name.text())
        || GENERATED.contains(name.text())) {
      String message = Phrases.quote(name) + " takes no written instances: the compiler makes them";
      return Diagnostic.of(DeclarationCode.INSTANCE_OF_BUILT_IN, span, message);
    }
    return name.text().equals("HasField") ? ofField(session, head, span) : null;
  }

  /** As {@link #ofClass}, for an instance whose methods are written too. */
  public static @Nullable Diagnostic ofWrittenClass(
      Session session, Type.Constructor head, Span span) {
    Name name = head.head().name();
    if (session.has(Extension.SAFE)
        && (Predicates.isStandard(name, "Generic") || Predicates.isStandard(name, "Generic1"))) {
      String message = "under Safe, an instance of " + Phrases.quote(name) + " must be derived";
      return Diagnostic.of(DeclarationCode.INSTANCE_OF_BUILT_IN, span, message);
    }
    return ofClass(session, head, span);
  }

  /** What is wrong with the arguments of a written head. */
  static @Nullable Diagnostic ofArguments(Session session, Type.Constructor head, Span span) {
    if (Predicates.isStandard(head.head().name(), "HasField")) {
      return ofPatterns(session, head.arguments(), span);
    }
    List<Type> written = Kinds.writtenArguments(head);
    for (Type argument : written) {
      if (!session.has(Extension.TYPE_SYNONYM_INSTANCES)
          && Types.resolve(argument) instanceof Type.Constructor constructor
          && constructor.head().isSynonym()) {
        String subject = "an instance for the synonym " + Phrases.quote(constructor.head().name());
        Extension cure =
            isPlain(argument) ? Extension.TYPE_SYNONYM_INSTANCES : Extension.FLEXIBLE_INSTANCES;
        return Phrases.needs(DeclarationCode.INSTANCE_HEAD, span, subject, cure);
      }
      if (!session.has(Extension.FLEXIBLE_INSTANCES) && !isPlain(argument)) {
        String subject = "an instance for " + Phrases.quote(argument);
        return Phrases.needs(
                DeclarationCode.INSTANCE_HEAD, span, subject, Extension.FLEXIBLE_INSTANCES)
            .withNote("without it, the type must be a constructor applied to distinct variables");
      }
    }
    if (written.size() != 1
        && !session.has(Extension.MULTI_PARAM_TYPE_CLASSES)
        && !(written.isEmpty() && session.has(Extension.NULLARY_TYPE_CLASSES))) {
      String subject = "an instance with " + Phrases.count(written.size(), "type");
      return Phrases.needs(
          DeclarationCode.INSTANCE_HEAD, span, subject, Extension.MULTI_PARAM_TYPE_CLASSES);
    }
    return ofPatterns(session, head.arguments(), span);
  }

  /** What is wrong with the head of a quantified constraint. */
  static @Nullable Diagnostic inQuantified(Session session, Type.Constructor head, Span span) {
    if (Constraints.isTuple(head)) {
      return ofClass(session, head, span);
    }

    return ofPatterns(session, head.arguments(), span);
  }

  /** What keeps the arguments of a class or family instance from being matched on. */
  public static @Nullable Diagnostic ofPatterns(Session session, List<Type> patterns, Span span) {
    var forms = new TypeForms(session, Place.INSTANCE_ARGUMENT, span);
    for (Type pattern : patterns) {
      Diagnostic problem = forms.inType(pattern, Rank.NEVER);
      if (problem != null) {
        return problem;
      }
      if (forms.sawFamily() && TypeWalk.mentionsFamily(pattern)) {
        String message = "an instance cannot match on a type family, as " + Phrases.quote(pattern);
        return Diagnostic.of(DeclarationCode.INSTANCE_HEAD, span, message + " would");
      }
    }
    return null;
  }

  private static boolean isPlain(Type argument) {
    Type expanded = Types.expand(argument);
    if (!(expanded instanceof Type.Constructor) && !(expanded instanceof Type.Arrow)) {
      return expanded instanceof Type.Literal;
    }
    List<Type> parts =
        expanded instanceof Type.Constructor constructor
            ? Kinds.writtenArguments(constructor)
            : TypeWalk.parts(expanded);
    Set<TypeVariable> seen = new HashSet<>();
    for (Type part : parts) {
      if (!(Types.expand(part) instanceof TypeVariable variable) || !seen.add(variable)) {
        return false;
      }
    }
    return true;
  }

  /** "Virtual record fields" in the GHC user's guide. */
  private static @Nullable Diagnostic ofField(Session session, Type.Constructor head, Span span) {
    List<Type> written = Kinds.writtenArguments(head);
    Type label = Types.expand(written.getFirst());
    Type owner = Types.expand(written.get(1));
    String obstacle = null;
    if (!(owner instanceof Type.Constructor type)) {
      obstacle = owner instanceof Type.Arrow ? null : "must name the record's type";
    } else if (type.head().flavour() == TypeConstructor.Flavour.DATA_FAMILY) {
      obstacle = "cannot be for a data family";
    } else {
      for (Name name : DataTypes.constructorsOf(session.environment(), type)) {
        if (session.environment().entity(name) instanceof Entity.DataConstructor constructor) {
          for (Name field : constructor.labels()) {
            if (mayName(label, field)) {
              obstacle = "would clash with the field " + Phrases.quote(field);
            }
          }
        }
      }
    }
    return obstacle == null
        ? null
        : Diagnostic.of(
            DeclarationCode.INSTANCE_HEAD, span, "this `HasField` instance " + obstacle);
  }

  private static boolean mayName(Type label, Name field) {
    if (label instanceof Type.Literal literal) {
      return literal.value().equals(field.text());
    }
    return label instanceof TypeVariable variable
        && (Types.expand(variable.kind()) instanceof TypeVariable
            || Types.argumentsOf(variable.kind(), Builtins.SYMBOL) != null);
  }
}
