package dev.thrush.scope;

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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What name resolution found in one or more top-level declarations, keyed by node identity. */
public interface Resolution {
  /**
   * What a binder or a use refers to. Absent if it is unresolved, which has then been reported or
   * is unknown; a named hole such as {@code _rest} is absent and left for the checker to report. A
   * constructor in a type may resolve to a data constructor, which is then promoted.
   */
  @Nullable Name nameOf(Identifier identifier);

  /** The fields that a label in an update may mean: several under DuplicateRecordFields. */
  List<Name> fieldCandidates(Identifier label);

  /** The chain as nested {@link Expression.Binary} and {@link Expression.Negation} nodes. */
  Expression associated(Expression.Operators chain);

  /** The chain as nested {@link Pattern.Constructor} nodes. */
  Pattern associated(Pattern.Operators chain);

  /** The chain as nested {@link TypeSyntax.Application} nodes. */
  TypeSyntax associated(TypeSyntax.Operators chain);

  /**
   * The type variables that a node binds without naming them in a forall, left to right. The owner
   * is the whole {@link TypeSyntax} of a signature of any sort (expression, pattern, kind, foreign,
   * type argument pattern), of an instance, of a deriving clause's class or of its via type; a GADT
   * {@link ConstructorDeclaration}; an {@link EquationSyntax}; or a data, synonym, class, family or
   * data instance {@link Declaration}.
   */
  List<Name> implicitVariables(Node owner);

  /** The variable that a punned field uses or binds. */
  @Nullable Name punned(FieldBinding<?> pun);

  /** What the dots of a {@link Pattern.RecordOf} or {@link Expression.RecordConstruction} mean. */
  List<WildcardField> wildcardFields(Node record);

  /**
   * The function and pattern bindings of a let or where, in dependency order. A use of a variable
   * that has a complete signature is no dependency (Haskell Report 4.5.1).
   */
  List<BindingGroup> groups(Bindings bindings);

  /** The local and top-level variables that a binding in a let or where uses and does not bind. */
  Set<Name> freeVariables(Declaration localBinding);

  /**
   * The variable that stands for a standard name such as {@code >>=} or {@code fromInteger} at a
   * node, under RebindableSyntax or in a qualified do. The node is the literal, negation, if,
   * sequence, list, label or comprehension, or the whole do block. Absent if none is in scope; the
   * checker reports that, since only it knows whether {@code fail} is needed.
   */
  @Nullable Name rebound(Node node, String standardName);

  /**
   * Whether a data type, class or instance leaves out its constructors or members because it stands
   * in a boot file, rather than having none.
   */
  boolean isAbstract(Declaration declaration);

  /** A field that a record wildcard fills from, or binds to, a variable. */
  record WildcardField(Name field, Name variable) {}

  /** Bindings that depend on each other. */
  record BindingGroup(List<Declaration> bindings, boolean recursive) {}
}
