package dev.thrush.scope;

import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the type variables that some types use and do not bind, from left to right. */
final class FreeTypeVariables {
  private final List<Identifier> found = new ArrayList<>();
  private final List<String> bound = new ArrayList<>();
  private final List<String> repeated = new ArrayList<>();
  private boolean hasWildcard;

  /** Whether a signature leaves nothing to be inferred. */
  static boolean isComplete(TypeSyntax type, Language language) {
    var variables = new FreeTypeVariables().add(type);
    for (Identifier variable : variables.found) {
      if (isNamedWildcard(variable.text(), language)) {
        return false;
      }
    }
    return !variables.hasWildcard;
  }

  static boolean isNamedWildcard(String text, Language language) {
    return text.startsWith("_") && language.has(Extension.NAMED_WILD_CARDS);
  }

  /**
   * The variables that a signature brings into scope over its binding: those of an outermost forall
   * (GHC user's guide, "Declaration type signatures"), and its named wildcards.
   */
  static List<Name> scoped(TypeSyntax type, Language language) {
    boolean explicit = type instanceof TypeSyntax.Forall forall && !forall.visible();
    if (!language.has(Extension.SCOPED_TYPE_VARIABLES)
        || (!explicit && !language.has(Extension.NAMED_WILD_CARDS))) {
      return List.of();
    }
    List<Name> names = new ArrayList<>();
    if (type instanceof TypeSyntax.Forall forall && explicit) {
      for (VariableBinder binder : forall.binders()) {
        names.add(nameOf(binder.name()));
      }
    }
    if (language.has(Extension.NAMED_WILD_CARDS)) {
      for (Identifier variable : new FreeTypeVariables().add(type).found) {
        if (isNamedWildcard(variable.text(), language)) {
          names.add(nameOf(variable));
        }
      }
    }
    return names;
  }

  /** The first occurrence of each variable. */
  List<Identifier> found() {
    return found;
  }

  boolean contains(String text) {
    for (int index = 0; index < found.size(); index++) {
      if (found.get(index).text().equals(text)) {
        return true;
      }
    }
    return false;
  }

  boolean isRepeated(Identifier variable) {
    return repeated.contains(variable.text());
  }

  FreeTypeVariables addAll(List<TypeSyntax> types) {
    for (int index = 0; index < types.size(); index++) {
      add(types.get(index));
    }
    return this;
  }

  /** Adds the variables of some binders' kinds; the binders bind in all that is added later. */
  FreeTypeVariables under(List<VariableBinder> binders) {
    for (VariableBinder binder : binders) {
      add(binder.kind());
      bound.add(binder.name().text());
    }
    return this;
  }

  FreeTypeVariables add(@Nullable TypeSyntax type) {
    if (type == null || type instanceof TypeSyntax.Constructor) {
      return this;
    }
    switch (type) {
      case TypeSyntax.Variable variable -> {
        String text = variable.name().text();
        if (contains(text)) {
          repeated.add(text);
        } else if (!bound.contains(text)) {
          found.add(variable.name());
        }
      }
      case TypeSyntax.Application application ->
          add(application.function()).add(application.argument());
      case TypeSyntax.Arrow arrow ->
          add(arrow.parameter()).add(arrow.result()).add(arrow.multiplicity());
      case TypeSyntax.Parenthesized parenthesized -> add(parenthesized.inner());
      case TypeSyntax.ListOf list -> add(list.element());
      case TypeSyntax.Tuple tuple -> addAll(tuple.elements());
      case TypeSyntax.Qualified qualified -> addAll(qualified.context()).add(qualified.body());
      case TypeSyntax.Forall forall -> {
        int outer = bound.size();
        under(forall.binders()).add(forall.body());
        bound.subList(outer, bound.size()).clear();
      }
      case TypeSyntax.Operators operators ->
          addAll(operators.chain().operators()).addAll(operators.chain().operands());
      case TypeSyntax.KindApplication application ->
          add(application.function()).add(application.kind());
      case TypeSyntax.UnboxedSum sum -> addAll(sum.alternatives());
      case TypeSyntax.PromotedList list -> addAll(list.elements());
      case TypeSyntax.PromotedTuple tuple -> addAll(tuple.elements());
      case TypeSyntax.Annotated annotated -> add(annotated.type()).add(annotated.kind());
      case TypeSyntax.ImplicitParameter parameter -> add(parameter.type());
      case TypeSyntax.Invalid invalid -> addAll(invalid.parts());
      case TypeSyntax.Wildcard wildcard -> hasWildcard = true;
      case TypeSyntax.Constructor constructor -> {}
      case TypeSyntax.Star star -> {}
      case TypeSyntax.Literal literal -> {}
      case TypeSyntax.Spliced spliced -> {}
    }
    return this;
  }

  private static Name nameOf(Identifier binder) {
    return Name.local(Namespace.TYPE_VARIABLE, binder.text(), binder.span());
  }
}
