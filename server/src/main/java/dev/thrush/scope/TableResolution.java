package dev.thrush.scope;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Name;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers the checker's questions from the side tables of declarations. */
abstract class TableResolution implements Resolution {
  /** The tables of the declaration that holds a node. */
  abstract Facts factsOf(Node node);

  @Override
  public @Nullable Name nameOf(Identifier identifier) {
    return factsOf(identifier).names.get(identifier);
  }

  @Override
  public List<Name> fieldCandidates(Identifier label) {
    return requireNonNullElse(factsOf(label).fieldCandidates.get(label), List.of());
  }

  @Override
  public Expression associated(Expression.Operators chain) {
    return factsOf(chain).associated.get(chain) instanceof Expression tree
        ? tree
        : new Expression.Invalid(List.of(), chain.span());
  }

  @Override
  public Pattern associated(Pattern.Operators chain) {
    return factsOf(chain).associated.get(chain) instanceof Pattern tree
        ? tree
        : new Pattern.Invalid(List.of(), chain.span());
  }

  @Override
  public TypeSyntax associated(TypeSyntax.Operators chain) {
    return factsOf(chain).associated.get(chain) instanceof TypeSyntax tree
        ? tree
        : new TypeSyntax.Invalid(List.of(), chain.span());
  }

  @Override
  public List<Name> implicitVariables(Node owner) {
    return requireNonNullElse(factsOf(owner).implicitVariables.get(owner), List.of());
  }

  @Override
  public @Nullable Name punned(FieldBinding<?> pun) {
    return factsOf(pun).puns.get(pun);
  }

  @Override
  public List<WildcardField> wildcardFields(Node record) {
    return requireNonNullElse(factsOf(record).wildcards.get(record), List.of());
  }

  @Override
  public List<BindingGroup> groups(Bindings bindings) {
    return requireNonNullElse(factsOf(bindings).groups.get(bindings), List.of());
  }

  @Override
  public Set<Name> freeVariables(Declaration localBinding) {
    return factsOf(localBinding).freeVariables(localBinding);
  }

  @Override
  public @Nullable Name rebound(Node node, String standardName) {
    Map<String, Name> names = factsOf(node).rebound.get(node);
    return names == null ? null : names.get(standardName);
  }

  @Override
  public boolean isAbstract(Declaration declaration) {
    return factsOf(declaration).inBootFile
        && (declaration instanceof Declaration.Instance
            || (declaration instanceof Declaration.Data data
                && data.body().constructors().isEmpty())
            || (declaration instanceof Declaration.ClassDeclaration owner
                && owner.members().declarations().isEmpty()));
  }
}
