package dev.thrush.ide.fix;

import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.ide.Document;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DerivingClause;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A missing instance: a constraint to state, or a class to derive. */
record InstanceRules(Mistake mistake, Proposals proposals) {
  private static final Set<String> STOCK =
      Set.of(
          "Eq",
          "Ord",
          "Show",
          "Read",
          "Enum",
          "Bounded",
          "Ix",
          "Functor",
          "Foldable",
          "Traversable",
          "Generic",
          "Data");
  private static final int MOST_TYPES = 12;

  void propose() {
    if (mistake.detail() instanceof Failure.Unsolved unsolved
        && Types.expand(unsolved.predicate()) instanceof Type.Constructor predicate
        && !predicate.arguments().isEmpty()) {
      Name type = Types.keyOf(predicate.arguments());
      if (type == null || Kinds.writtenArguments(predicate).size() > 1) {
        constrain(predicate);
      }
      if (type != null) {
        derive(predicate.head().name(), type);
      }
      if (unsolved.origin() instanceof TermOrigin.Superclass
          && mistake.declaration() instanceof Declaration.Instance instance) {
        new SuperclassRules(mistake, instance, proposals).propose(predicate.head().name());
      }
    } else if (!(mistake.detail() instanceof Failure)) {
      dropDerivedTwin();
    }
  }

  private void constrain(Type predicate) {
    if (TypeWalk.mentionsMeta(predicate)) {
      return;
    }
    String constraint = mistake.document().written(predicate);
    int rank = 0;
    for (Declaration.Signature signature : mistake.signatures()) {
      proposals.add(
          Cost.RECOGNISED + rank++,
          "Add `"
              + constraint
              + "` to the signature of `"
              + signature.names().getFirst().text()
              + "`",
          Contexts.adding(mistake, signature.type(), constraint));
    }
    if (mistake.declaration() instanceof Declaration.Instance instance) {
      proposals.add(
          Cost.RECOGNISED + rank,
          "Add `" + constraint + "` to the instance's context",
          Contexts.adding(mistake, instance.type(), constraint));
    } else if (mistake.declaration() instanceof Declaration.StandaloneDeriving deriving) {
      proposals.add(
          Cost.RECOGNISED,
          "Add `" + constraint + "` to the instance's context",
          Contexts.adding(mistake, deriving.clause().classes().getFirst(), constraint));
    }
  }

  private void derive(Name typeClass, Name type) {
    Declaration.Data data = mistake.dataOf(type);
    boolean stock = STOCK.contains(typeClass.text());
    if (data == null || !(stock || data.body().keyword() == DataBody.Keyword.NEWTYPE)) {
      return;
    }
    Set<Name> classes = new LinkedHashSet<>();
    addWithSuperclasses(typeClass, classes);
    String title = "Derive `" + typeClass.text() + "` for `" + type.text() + "`";
    int cost = stock ? Cost.RECOGNISED : Cost.SLIP;
    proposals.add(cost, title, deriving(type, classes));
    Set<Name> types = new LinkedHashSet<>();
    addWithParts(type, types);
    proposals.add(
        cost + 2,
        title + " and the types inside it",
        types.stream().flatMap(part -> deriving(part, classes).stream()).toList());
  }

  private List<TextEdit> deriving(Name type, Set<Name> classes) {
    Document document = mistake.document();
    Declaration.Data data = mistake.dataOf(type);
    List<String> missing =
        classes.stream().filter(name -> !hasInstance(name, type)).map(document::written).toList();
    if (data == null || missing.isEmpty()) {
      return List.of();
    }
    String names = String.join(", ", missing);
    List<DerivingClause> clauses = data.body().deriving();
    if (clauses.isEmpty() || clauses.getFirst().classes().isEmpty()) {
      TextRange range = document.range(data);
      boolean oneLine = mistake.lineNumber(range.start()) == mistake.lineNumber(range.end());
      String separator =
          oneLine
              ? " "
              : mistake
                  .margins()
                  .newLine(
                      range.end(),
                      Math.max(
                          mistake.margins().indentation(range.end()),
                          mistake.margins().column(range.start()) + 2));
      return List.of(mistake.after(data, separator + "deriving (" + names + ")"));
    }
    DerivingClause clause = clauses.getFirst();
    TypeSyntax last = clause.classes().getLast();
    if (last instanceof TypeSyntax.Parenthesized parenthesized) {
      return List.of(mistake.after(parenthesized.inner(), ", " + names));
    }
    return mistake.source(clause).contains("(")
        ? List.of(mistake.after(last, ", " + names))
        : List.of(mistake.before(last, "("), mistake.after(last, ", " + names + ")"));
  }

  private boolean hasInstance(Name typeClass, Name type) {
    return mistake.document().view().environment().instances(typeClass, type).stream()
        .anyMatch(instance -> type.equals(instance.key()));
  }

  private void addWithSuperclasses(Name typeClass, Set<Name> classes) {
    if (mistake.document().entity(typeClass) instanceof Entity.TypeClass entity
        && classes.size() < MOST_TYPES
        && classes.add(typeClass)) {
      entity.superclasses().stream()
          .map(Types::headOf)
          .filter(Objects::nonNull)
          .forEach(superclass -> addWithSuperclasses(superclass, classes));
    }
  }

  private void addWithParts(Name type, Set<Name> types) {
    Declaration declaration = mistake.document().view().names().declarationOf(type);
    if (declaration != null
        && type.namespace() == Namespace.TYPE
        && types.size() < MOST_TYPES
        && types.add(type)) {
      mistake.document().view().resolved(declaration).uses().stream()
          .sorted(Comparator.comparing(Name::text))
          .forEach(used -> addWithParts(used, types));
    }
  }

  /** An instance that is both written and derived: the written one is the one that was meant. */
  private void dropDerivedTwin() {
    List<TextRange> places = new ArrayList<>(List.of(mistake.range()));
    mistake.finding().related().forEach(related -> places.add(related.range()));
    for (TextRange place : places.size() > 1 ? places : List.<TextRange>of()) {
      DerivingClause clause = mistake.document().pathTo(place).innermost(DerivingClause.class);
      List<TypeSyntax> classes = clause == null ? List.of() : clause.classes();
      for (int index = 0; clause != null && index < classes.size(); index++) {
        if (mistake.document().range(classes.get(index)).touches(place)) {
          TextEdit edit =
              classes.size() == 1
                  ? mistake.remove(clause)
                  : ListEdits.removing(mistake.document(), classes, index);
          proposals.add(
              Cost.SLIP,
              "Stop deriving "
                  + mistake.quoted(classes.get(index))
                  + ": it has another instance already",
              edit);
        }
      }
    }
  }
}
