package dev.thrush.scope;

import dev.thrush.report.Detail;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.Match;
import dev.thrush.types.Namespace;
import java.util.List;

/** What name resolution knew at a diagnostic, for quick fixes. */
public sealed interface ScopeDetail extends Detail {
  /**
   * A name that is not in scope or is ambiguous, an unknown method, field, import or export, or a
   * signature with no binding.
   *
   * @param replacements what may be written over the identifier's span, the likeliest first
   */
  record Unresolved(Identifier identifier, Namespace namespace, List<String> replacements)
      implements ScopeDetail {}

  /** A name that is defined again; a fix renames the second. */
  record Duplicate(Identifier first, Identifier second, Namespace namespace)
      implements ScopeDetail {}

  /** One equation between two others that spells their function's name differently. */
  record MisspeltEquation(Identifier written, String intended) implements ScopeDetail {}

  /** A whole import, or if there are any, only these items of its list or members of those. */
  record UnusedImport(Import from, List<Span> items) implements ScopeDetail {}

  /** A variable of a pattern that nothing uses. */
  record UnusedVariable(Identifier binder) implements ScopeDetail {}

  /** A name that the {@code where} of another equation of the same function defines. */
  record OtherEquation(Identifier identifier, Match user, Match owner) implements ScopeDetail {}

  /** Operators that cannot be mixed; parentheses around any one of the spans would settle it. */
  record NeedsParentheses(List<Span> choices) implements ScopeDetail {}

  /** Two equations of one function with different numbers of arguments. */
  record DifferentArities(Match first, Match other) implements ScopeDetail {}

  /** A main module that does not define the function with which its program starts. */
  record MissingMain(String function) implements ScopeDetail {}

  /** A pattern variable that hides another, in a row that leaves later rows unreachable. */
  record EqualityTest(Identifier variable, Match row) implements ScopeDetail {}
}
