package dev.thrush.check.validity;

import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Builtins;
import dev.thrush.types.ConstructorShape;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules for data types, newtypes and their instances. */
public final class DataValidity {
  private final Session session;
  private final DataBody body;
  private final Span span;
  private final Map<Name, Entity.DataConstructor> firstWithField = new HashMap<>();

  public DataValidity(Session session, DataBody body, Span span) {
    this.session = session;
    this.body = body;
    this.span = span;
  }

  /** Checks a declaration that is already defined, given its type with all its arguments. */
  public void check(Type.Constructor head) {
    checkReturnKind(head);
    checkShape(head);
    if (session.environment().entity(head.head().name()) instanceof Entity.DataType data) {
      TypeValidity.checkContext(session, data.context(), Place.CONSTRUCTOR, span);
    }
    for (ConstructorDeclaration declaration : body.constructors()) {
      for (Identifier identifier : declaration.names()) {
        Name name = session.resolution().nameOf(identifier);
        if (name != null
            && session.environment().entity(name) instanceof Entity.DataConstructor constructor
            && constructor.head() instanceof Type.Constructor parent
            && parent.is(head.head())) {
          checkConstructor(constructor, declaration);
        }
      }
    }
  }

  private boolean isNewtype() {
    return body.keyword() == DataBody.Keyword.NEWTYPE;
  }

  private void checkReturnKind(Type.Constructor head) {
    Type kind = Kinds.kindOf(head);
    if (kind == Builtins.TYPE) {
      return;
    }
    kind = KindShape.of(kind).result();
    if (Kinds.representationOf(kind) != null) {
      kind = Simplifier.normaliseHere(session, kind);
    }
    if (Kinds.isLifted(kind) || TypeWalk.mentionsUnknown(kind)) {
      return;
    }
    Type representation = Kinds.representationOf(kind);
    String subject =
        (isNewtype() ? "a newtype" : "a data type") + " of kind " + Phrases.quote(kind);
    if (representation == null
        || (!isNewtype() && Types.argumentsOf(representation, Builtins.BOXED_REP) == null)) {
      session.report(DeclarationCode.RETURN_KIND, span, "there cannot be " + subject);
      return;
    }
    Extension needed = isNewtype() ? Extension.UNLIFTED_NEWTYPES : Extension.UNLIFTED_DATATYPES;
    if (!session.has(needed)) {
      session.report(Phrases.needs(DeclarationCode.RETURN_KIND, span, subject, needed));
    }
  }

  private void checkShape(Type.Constructor head) {
    int count = 0;
    boolean gadt = false;
    boolean broken = false;
    for (ConstructorDeclaration constructor : body.constructors()) {
      count += constructor.names().size();
      gadt |= constructor.result() != null;
      broken |= constructor.form() == ConstructorDeclaration.Form.BROKEN;
    }
    String name = Phrases.quote(head.head().name());
    if (isNewtype() && count != 1 && !broken) {
      String message = "a newtype has exactly one constructor, but " + name + " has ";
      session.report(
          Diagnostic.of(
                  DeclarationCode.NEWTYPE_CONSTRUCTORS,
                  span,
                  message + (count == 0 ? "none" : count))
              .withNote("`data` allows any number")
              .withDetail(new NeedsData(span)));
    }
    if (gadt && !body.context().isEmpty()) {
      String message = "a declaration in GADT style has contexts on its constructors, not its head";
      session.report(DeclarationCode.GADT_WITH_CONTEXT, span, message);
    }
    if (body.keyword() == DataBody.Keyword.TYPE_DATA) {
      checkTypeData();
    }
  }

  private void checkTypeData() {
    String forbidden = body.context().isEmpty() ? null : "a context";
    forbidden = body.deriving().isEmpty() ? forbidden : "a deriving clause";
    for (ConstructorDeclaration constructor : body.constructors()) {
      for (FieldDeclaration field : constructor.fields()) {
        if (!field.labels().isEmpty()) {
          forbidden = "record fields";
        } else if (field.strictness() != FieldDeclaration.Strictness.UNMARKED) {
          forbidden = "strictness marks";
        }
      }
    }
    if (forbidden != null) {
      session.report(DeclarationCode.TYPE_DATA, span, "`type data` cannot have " + forbidden);
    }
  }

  private void checkConstructor(Entity.DataConstructor constructor, ConstructorDeclaration syntax) {
    if (!TypeValidity.check(session, constructor.type(), Place.CONSTRUCTOR, syntax.span())) {
      return;
    }
    if (syntax.result() != null
        && !TypeValidity.checkForm(
            session, constructor.result(), Place.INSTANCE_ARGUMENT, syntax.span())) {
      return;
    }
    Diagnostic problem = isNewtype() ? inNewtype(constructor, syntax) : inData(constructor, syntax);
    if (TypeValidity.passes(session, problem)) {
      checkSharedFields(constructor, syntax);
    }
  }

  private @Nullable Diagnostic inNewtype(
      Entity.DataConstructor constructor, ConstructorDeclaration syntax) {
    String name = Phrases.quote(constructor.name());
    if (body.constructors().size() > 1) {
      return null;
    }
    if (constructor.fields().size() != 1) {
      String has = name + " has " + Phrases.count(constructor.fields().size(), "field");
      return notNewtype(DeclarationCode.NEWTYPE_FIELDS, syntax, "exactly one field, but " + has);
    }
    Type field = constructor.fields().getFirst();
    if (!session.has(Extension.UNLIFTED_NEWTYPES) && !isLiftedOrUnknown(field)) {
      String subject = "a newtype around the unlifted " + Phrases.quote(field);
      return Phrases.needs(DeclarationCode.RETURN_KIND, span, subject, Extension.UNLIFTED_NEWTYPES);
    }
    if (syntax.fields().size() == 1
        && syntax.fields().getFirst().strictness() != FieldDeclaration.Strictness.UNMARKED) {
      return notNewtype(DeclarationCode.NEWTYPE_STRICTNESS, syntax, "no strictness mark");
    }
    if (constructor.result() instanceof Type.Unknown) {
      return null;
    }
    ConstructorShape shape = ConstructorShape.of(constructor);
    if (!shape.equalities().isEmpty()) {
      return notNewtype(DeclarationCode.NEWTYPE_GADT, syntax, "only variables in its result");
    }
    if (!shape.context().isEmpty()) {
      return notNewtype(DeclarationCode.NEWTYPE_CONTEXT, syntax, "no context");
    }
    return shape.existentials().isEmpty()
        ? null
        : notNewtype(DeclarationCode.NEWTYPE_EXISTENTIAL, syntax, "no existential variable");
  }

  private static boolean isLiftedOrUnknown(Type type) {
    Type kind = Kinds.kindOf(type);
    return Kinds.isLifted(kind) || TypeWalk.mentionsUnknown(kind) || TypeWalk.mentionsFamily(kind);
  }

  private Diagnostic notNewtype(DeclarationCode code, Node syntax, String rule) {
    return Diagnostic.of(code, syntax.span(), "a newtype's constructor has " + rule)
        .withNote("`data` has no such limit")
        .withDetail(new NeedsData(span));
  }

  private @Nullable Diagnostic inData(
      Entity.DataConstructor constructor, ConstructorDeclaration syntax) {
    boolean mayHide =
        syntax.binders() != null || syntax.result() != null || !syntax.context().isEmpty();
    if (mayHide
        && !session.has(Extension.EXISTENTIAL_QUANTIFICATION)
        && !session.has(Extension.GADTS)
        && !(constructor.result() instanceof Type.Unknown)
        && !ConstructorShape.of(constructor).isPlain()) {
      String subject =
          Phrases.quote(constructor.name()) + ", with its own variables, context or result type,";
      Extension cure =
          syntax.result() == null ? Extension.EXISTENTIAL_QUANTIFICATION : Extension.GADTS;
      return Phrases.needs(DeclarationCode.NEEDS_EXTENSION, syntax.span(), subject, cure);
    }
    for (FieldDeclaration field : syntax.fields()) {
      if (field.strictness() == FieldDeclaration.Strictness.LAZY
          && !session.has(Extension.STRICT_DATA)) {
        return Phrases.needs(
            DeclarationCode.NEEDS_EXTENSION,
            syntax.span(),
            "`~` on a field",
            Extension.STRICT_DATA);
      }
    }
    for (Type field : constructor.fields()) {
      Type kind = Kinds.kindOf(field);
      if (kind != Builtins.TYPE && !isFixed(kind)) {
        String message =
            "a field must have one known representation, but "
                + Phrases.quote(field)
                + " has kind "
                + Phrases.quote(kind);
        return Diagnostic.of(DeclarationCode.FIELD_REPRESENTATION, syntax.span(), message);
      }
    }
    return null;
  }

  private boolean isFixed(Type kind) {
    Type normal = Simplifier.normaliseHere(session, kind);
    return TypeWalk.mentionsUnknown(normal)
        || !TypeWalk.anyExpanded(
            normal, part -> part instanceof TypeVariable || Types.isFamilyApplication(part));
  }

  /** A field has one type in all its constructors (Haskell Report 4.2.1). */
  private void checkSharedFields(
      Entity.DataConstructor constructor, ConstructorDeclaration syntax) {
    for (int index = 0; index < constructor.labels().size(); index++) {
      Name label = constructor.labels().get(index);
      Entity.DataConstructor first = firstWithField.putIfAbsent(label, constructor);
      if (first == null || first == constructor) {
        continue;
      }
      Type mine = new Type.Arrow(constructor.result(), constructor.fields().get(index));
      Type theirs =
          new Type.Arrow(first.result(), first.fields().get(first.labels().indexOf(label)));
      if (!Renaming.relates(mine, theirs)) {
        String message =
            "the field "
                + Phrases.quote(label)
                + " would have type "
                + Phrases.quote(theirs)
                + " by "
                + Phrases.quote(first.name())
                + ", but "
                + Phrases.quote(mine)
                + " by "
                + Phrases.quote(constructor.name());
        session.report(
            Diagnostic.of(DeclarationCode.FIELD_TYPES_DIFFER, syntax.span(), message)
                .withRelated(span, "in this declaration"));
      }
    }
  }
}
