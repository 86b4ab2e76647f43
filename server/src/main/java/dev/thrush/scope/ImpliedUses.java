package dev.thrush.scope;

import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DerivingClause;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Records the constructors and fields that derived code and coercions use, though the source does
 * not name them. The choice for each class follows what GHC 9.6 reports as unused.
 */
final class ImpliedUses {
  private final Renamer renamer;

  ImpliedUses(Renamer renamer) {
    this.renamer = renamer;
  }

  static List<DataBody> bodiesIn(Declaration declaration) {
    if (declaration instanceof Declaration.Data data) {
      return List.of(data.body());
    }
    if (declaration instanceof Declaration.DataInstance instance) {
      return List.of(instance.body());
    }
    if (!(declaration instanceof Declaration.Instance instance)) {
      return List.of();
    }
    List<DataBody> bodies = new ArrayList<>(0);
    for (Declaration member : instance.members().declarations()) {
      bodies.addAll(bodiesIn(member));
    }
    return bodies;
  }

  void record(Declaration declaration) {
    if (declaration instanceof Declaration.StandaloneDeriving deriving) {
      standalone(deriving.clause());
    } else if (declaration instanceof Declaration.Foreign foreign) {
      constructorsOfTypesIn(foreign.type());
    }
    for (DataBody body : bodiesIn(declaration)) {
      for (DerivingClause clause : body.deriving()) {
        renamer.lookup.asBody(() -> derived(body, clause));
      }
    }
  }

  private void standalone(DerivingClause clause) {
    for (TypeSyntax instance : clause.classes()) {
      Identifier derived = TypeHeads.of(instance);
      if (derived != null
          && !derived.text().equals("Typeable")
          && TypeHeads.inside(instance) instanceof TypeSyntax.Application application) {
        constructorsOf(TypeHeads.of(application.argument()));
      }
    }
    constructorsOfTypesIn(clause.via());
  }

  private void derived(DataBody body, DerivingClause clause) {
    constructorsOfTypesIn(clause.via());
    for (TypeSyntax derived : clause.classes()) {
      Identifier head = TypeHeads.of(derived);
      String className = head == null ? "" : head.text();
      List<ConstructorDeclaration> constructors = body.constructors();
      for (int index = 0; index < constructors.size(); index++) {
        if (body.keyword() == DataBody.Keyword.NEWTYPE
            || mentions(className, constructors, index)) {
          constructors.get(index).names().forEach(this::use);
        }
        if (List.of("Show", "Read", "Generic", "Generic1").contains(className)) {
          constructors.get(index).fields().forEach(field -> field.labels().forEach(this::use));
        }
      }
    }
  }

  /** Derived code tells constructors with no fields apart by their tags, without naming them. */
  private static boolean mentions(String className, List<ConstructorDeclaration> all, int index) {
    int last = all.size() - 1;
    boolean hasFields = !all.get(index).fields().isEmpty();
    return switch (className) {
      case "Eq", "Ix" -> hasFields;
      case "Ord" ->
          hasFields
              || all.size() <= 2
              || (index == 0 && !all.get(1).fields().isEmpty())
              || (index == last && !all.get(last - 1).fields().isEmpty());
      case "Bounded" -> index == 0 || index == last;
      case "Show",
          "Read",
          "Generic",
          "Generic1",
          "Data",
          "Lift",
          "Functor",
          "Foldable",
          "Traversable" ->
          true;
      default -> false;
    };
  }

  private void use(Identifier binder) {
    Name name = renamer.facts.names.get(binder);
    if (name != null) {
      renamer.lookup.note(GlobalUse.of(name, GlobalUse.Manner.INDIRECT));
    }
  }

  private void constructorsOfTypesIn(@Nullable Node node) {
    if (node instanceof TypeSyntax.Constructor constructor) {
      constructorsOf(constructor.name());
      Name name = renamer.facts.names.get(constructor.name());
      if (name != null) {
        renamer.lookup.note(GlobalUse.of(name, GlobalUse.Manner.COERCION));
      }
    } else if (node != null) {
      Children.of(node).forEach(this::constructorsOfTypesIn);
    }
  }

  private void constructorsOf(@Nullable Identifier type) {
    Name name = type == null ? null : renamer.facts.names.get(type);
    if (name != null) {
      renamer.lookup.note(GlobalUse.of(name, GlobalUse.Manner.CONSTRUCTORS));
    }
  }
}
