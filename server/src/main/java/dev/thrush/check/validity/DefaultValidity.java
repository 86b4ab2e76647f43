package dev.thrush.check.validity;

import dev.thrush.check.constraint.Origin;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.report.DeclarationCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;

/** The rule for {@code default} declarations (Haskell Report 4.3.4). */
public final class DefaultValidity {
  private static final Name NUM = standard("GHC.Num", "Num");
  private static final Name IS_STRING = standard("Data.String", "IsString");
  private static final List<Name> INTERACTIVE =
      List.of(
          standard("GHC.Show", "Show"),
          standard("GHC.Classes", "Eq"),
          standard("GHC.Classes", "Ord"),
          standard("Data.Foldable", "Foldable"),
          standard("Data.Traversable", "Traversable"));

  private DefaultValidity() {}

  /** Requires each type to be an instance of some class that defaulting applies to. */
  public static void check(Session session, Declaration.Defaults syntax, List<Type> types) {
    List<Name> classes = new ArrayList<>(List.of(NUM));
    if (session.has(Extension.OVERLOADED_STRINGS)) {
      classes.add(IS_STRING);
    }
    if (session.has(Extension.EXTENDED_DEFAULT_RULES)) {
      classes.addAll(INTERACTIVE);
    }
    for (int index = 0; index < types.size(); index++) {
      Type type = types.get(index);
      Span span = syntax.types().get(index).span();
      if (TypeValidity.checkForm(session, type, Place.INSTANCE_ARGUMENT, span)
          && !TypeWalk.mentionsUnknown(type)
          && !session.environment().mayHideInstances()
          && classes.stream().noneMatch(name -> isInstance(session, name, type, span))) {
        String message =
            Phrases.quote(type) + " cannot be a default, since it has no `Num` instance";
        session.report(DeclarationCode.BAD_DEFAULT, span, message);
      }
    }
  }

  private static boolean isInstance(Session session, Name className, Type type, Span span) {
    if (!(session.environment().entity(className) instanceof Entity.TypeClass owner)
        || !Types.equal(owner.parameters().getLast().kind(), Kinds.kindOf(type))) {
      return false;
    }
    Origin origin = Origin.of(span, "the default declaration");
    return Simplifier.simplify(session, List.of(), List.of(owner.head().apply(type)), origin)
        .isEmpty();
  }

  private static Name standard(String module, String text) {
    return Name.global(ModuleId.base(module), Namespace.TYPE, text);
  }
}
