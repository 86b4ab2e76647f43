package dev.thrush.ide.navigate;

import dev.thrush.ide.Document;
import dev.thrush.ide.NodePath;
import dev.thrush.ide.Place;
import dev.thrush.ide.Target;
import dev.thrush.scope.Occurrence;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DerivingClause;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;

/** Finds the workspace's instances of a class or family, for a type, or of one method. */
public final class Implementations {
  private Implementations() {}

  public static List<Place> at(Document document, int offset) {
    if (!(Target.at(document, offset) instanceof Target.Named target)) {
      return List.of();
    }
    List<Place> places = new ArrayList<>();
    for (Reference reference : References.everywhere(document, target.name())) {
      if (implementsIt(reference)) {
        places.add(reference.place());
      }
    }
    return places;
  }

  private static boolean implementsIt(Reference reference) {
    Identifier identifier = reference.occurrence().identifier();
    NodePath path = reference.document().pathTo(reference.range());
    Declaration nearest = path.innermost(Declaration.class);
    if (nearest instanceof Declaration.FunctionBinding method) {
      return method.name().span().equals(identifier.span())
          && reference.occurrence().role() == Occurrence.Role.MENTION;
    }
    TypeSyntax head = null;
    DerivingClause clause = path.innermost(DerivingClause.class);
    if (nearest instanceof Declaration.Instance instance) {
      head = instance.type();
    } else if (nearest instanceof Declaration.TypeInstance instance) {
      head = instance.equation().left();
    } else if (nearest instanceof Declaration.DataInstance instance && clause == null) {
      head = instance.head();
    } else if (clause != null) {
      return clause.classes().stream().anyMatch(derived -> isInHead(identifier, derived));
    }
    return head != null && isInHead(identifier, head);
  }

  private static boolean isInHead(Identifier identifier, TypeSyntax type) {
    if (type instanceof TypeSyntax.Forall forall) {
      return isInHead(identifier, forall.body());
    }
    return type instanceof TypeSyntax.Qualified qualified
        ? isInHead(identifier, qualified.body())
        : type.span().contains(identifier.span());
  }
}
