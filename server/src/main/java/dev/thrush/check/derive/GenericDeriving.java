package dev.thrush.check.derive;

import dev.thrush.check.kinds.Heads;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Generic and Generic1: their conditions, and the {@code Rep} that they give a type. */
final class GenericDeriving {
  private static final ModuleId GENERICS = ModuleId.base("GHC.Generics");

  private final Session session;
  private final Request request;
  private final Subject subject;
  private final @Nullable TypeVariable last;
  private final Type kind;

  GenericDeriving(Session session, Request request, Subject subject) {
    this.session = session;
    this.request = request;
    this.subject = subject;
    this.last = subject.dropped().isEmpty() ? null : subject.dropped().getLast();
    this.kind = last == null ? Builtins.TYPE : last.kind();
  }

  /** Adds what the instance needs, or says why there can be none. */
  @Nullable Diagnostic derive(Obligations obligations) {
    if (!subject.context().isEmpty()) {
      return request.refuse(DeclarationCode.DERIVING_GENERIC, subject.quoted() + " has a context");
    }
    for (Subject.Case one : subject.cases()) {
      String obstacle = one.isPlain() ? null : " has an existential variable or a context";
      for (Type field : one.fields()) {
        obstacle = obstacle != null ? obstacle : inField(one, field, obligations);
      }
      if (obstacle != null) {
        return request.refuse(DeclarationCode.DERIVING_GENERIC, one.quoted() + obstacle);
      }
    }
    return null;
  }

  /** The right side of the {@code Rep} or {@code Rep1} instance. */
  Type representation() {
    List<Type> alternatives = new ArrayList<>(subject.cases().size());
    subject.cases().forEach(one -> alternatives.add(constructor(one)));
    Name name = subject.type().head().name();
    Type meta =
        promoted(
            "MetaData",
            symbol(name.text()),
            symbol(name.module().name()),
            symbol(name.module().equals(session.module()) ? "main" : name.module().unit()),
            truth(subject.newtype()));
    return type("D1", kind, meta, balanced(alternatives, ":+:", "V1"));
  }

  private @Nullable String inField(Subject.Case owner, Type field, Obligations obligations) {
    if (StockDeriving.isPolymorphic(field)
        || (Kinds.isUnliftedType(field) && !StockDeriving.isLiteralPrimitive(field))) {
      return " has a field of type " + Phrases.quote(field) + ", which has no generic form";
    }
    Type rest = Types.expand(field);
    while (rest != last && mentionsLast(rest)) {
      Type.Application split = Types.splitApplication(rest);
      if (split == null || mentionsLast(split.function())) {
        return " uses the last parameter other than as a last argument in " + Phrases.quote(field);
      }
      rest = Types.expand(split.argument());
      if (rest != last) {
        Type needed = Obligations.constrain(session, StockClass.FUNCTOR.inBase(), split.function());
        obligations.addForField(owner, field, needed);
      }
    }
    return null;
  }

  private boolean mentionsLast(Type type) {
    return last != null && TypeWalk.anyExpanded(type, part -> part == last);
  }

  /** An environment holds no fixities, so that of an infix constructor is unknown. */
  private Type constructor(Subject.Case one) {
    Entity.DataConstructor constructor = one.constructor();
    List<Type> fields = new ArrayList<>();
    for (int index = 0; index < one.fields().size(); index++) {
      fields.add(type("S1", kind, selector(constructor, index), field(one.fields().get(index))));
    }
    Type fixity =
        constructor.infix() ? promoted("InfixI", Type.UNKNOWN, Type.UNKNOWN) : promoted("PrefixI");
    Type meta =
        promoted(
            "MetaCons",
            symbol(constructor.name().text()),
            fixity,
            truth(!constructor.labels().isEmpty()));
    return type("C1", kind, meta, balanced(fields, ":*:", "U1"));
  }

  private Type selector(Entity.DataConstructor constructor, int index) {
    ModuleId maybe = ModuleId.base("GHC.Maybe");
    Type label =
        constructor.labels().isEmpty()
            ? promoted(maybe, "Nothing", Builtins.SYMBOL.type())
            : promoted(
                maybe,
                "Just",
                Builtins.SYMBOL.type(),
                symbol(constructor.labels().get(index).text()));
    boolean strict = constructor.strict().get(index);
    return promoted(
        "MetaSel",
        label,
        promoted("NoSourceUnpackedness"),
        promoted(
            strict && !session.has(Extension.STRICT_DATA) ? "SourceStrict" : "NoSourceStrictness"),
        promoted(strict ? "DecidedStrict" : "DecidedLazy"));
  }

  private Type field(Type field) {
    Type expanded = Types.expand(field);
    if (expanded == last) {
      return type("Par1");
    }
    if (mentionsLast(field) && Types.splitApplication(expanded) instanceof Type.Application split) {
      return Types.expand(split.argument()) == last
          ? type("Rec1", kind, split.function())
          : type(":.:", Builtins.TYPE, kind, split.function(), field(split.argument()));
    }
    if (StockDeriving.isLiteralPrimitive(field) && Types.headOf(field) instanceof Name primitive) {
      return type("U" + primitive.text().replace("#", ""), kind);
    }
    return type("Rec0", kind, field);
  }

  private Type balanced(List<Type> parts, String operator, String empty) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? type(empty, kind) : parts.getFirst();
    }
    int half = parts.size() / 2;
    return type(
        operator,
        kind,
        balanced(parts.subList(0, half), operator, empty),
        balanced(parts.subList(half, parts.size()), operator, empty));
  }

  private Type type(String text, Type... arguments) {
    Name name = Name.global(GENERICS, Namespace.TYPE, text);
    return session.environment().entity(name) instanceof Entity.TypeLevel type
        ? type.head().apply(arguments)
        : Type.UNKNOWN;
  }

  private Type promoted(String text, Type... arguments) {
    return promoted(GENERICS, text, arguments);
  }

  private Type promoted(ModuleId module, String text, Type... arguments) {
    Name name = Name.global(module, Namespace.CONSTRUCTOR, text);
    return session.environment().entity(name) instanceof Entity.DataConstructor constructor
        ? Heads.promoted(constructor).apply(arguments)
        : Type.UNKNOWN;
  }

  private Type truth(boolean value) {
    return promoted(Builtins.TYPES, value ? "True" : "False");
  }

  private static Type symbol(String text) {
    return new Type.Literal(Type.Literal.Sort.SYMBOL, text);
  }
}
