package dev.thrush.check.derive;

import dev.thrush.check.constraint.Origin;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.source.Span;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeKey;
import dev.thrush.types.TypeMatch;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What the methods of a derived instance need, each constraint once, with the reason for it. */
final class Obligations {
  private final Span span;
  private final Map<TypeKey, Need> needs = new LinkedHashMap<>();

  /** A constraint, and a phrase for what needs it. */
  record Need(Span span, Type predicate, Supplier<String> reason) implements Origin {}

  Obligations(Span span) {
    this.span = span;
  }

  /** A class of one written parameter applied to a type, at that type's kind. */
  static Type constrain(Session session, Name className, Type type) {
    if (!(session.environment().entity(className) instanceof Entity.TypeClass owner)) {
      return Type.UNKNOWN;
    }
    if (owner.parameters().size() == 1) {
      return owner.head().apply(type);
    }
    List<Type> parameters = List.copyOf(owner.parameters());
    Substitution match =
        TypeMatch.match(owner.parameters(), List.of(parameters.getLast()), List.of(type));
    return match == null
        ? Type.UNKNOWN
        : new Type.Constructor(owner.head(), match.apply(parameters));
  }

  void add(Type predicate, Supplier<String> reason) {
    needs.putIfAbsent(new TypeKey(predicate), new Need(span, predicate, reason));
  }

  void addForField(Subject.Case owner, Type field, Type predicate) {
    add(
        owner.afterMatch(predicate),
        () -> "the field of type " + Phrases.quote(field) + " in " + owner.quoted());
  }

  Collection<Need> all() {
    return needs.values();
  }
}
