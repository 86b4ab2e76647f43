package dev.thrush.ide.fix;

import dev.thrush.analysis.Finding;
import dev.thrush.ide.Call;
import dev.thrush.ide.Document;
import dev.thrush.ide.FunctionShape;
import dev.thrush.report.Code;
import dev.thrush.report.WarningFlag;
import dev.thrush.scope.Occurrence;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Signs that code which type-checks is still not what its author meant. */
final class Blemishes {
  private static final int PER_UNUSED_VARIABLE = 7;
  private static final int PER_WARNING = 14;
  private static final int PER_ODDITY = 12;
  private static final Set<Code> WARNINGS =
      Set.of(
          WarningFlag.OVERLAPPING_PATTERNS,
          WarningFlag.INCOMPLETE_PATTERNS,
          WarningFlag.MISSING_METHODS,
          WarningFlag.MISSING_FIELDS,
          WarningFlag.NAME_SHADOWING);

  private Blemishes() {}

  /** What a module's warnings and the oddities of some of its declarations add to a cost. */
  static int of(Document document, List<Declaration> touched) {
    int total = 0;
    for (Finding finding : document.view().diagnostics()) {
      total += WARNINGS.contains(finding.diagnostic().code()) ? PER_WARNING : 0;
    }
    for (Declaration declaration : touched) {
      total += PER_UNUSED_VARIABLE * unusedLocals(document, declaration).size();
      total +=
          PER_ODDITY
              * (int)
                  document.descendants(declaration).stream()
                      .filter(node -> isOdd(document, node))
                      .count();
    }
    return total;
  }

  /** The variables and type variables that a declaration binds and never uses. */
  static Set<Name> unusedLocals(Document document, Declaration declaration) {
    Set<Name> unused = new HashSet<>();
    List<Occurrence> occurrences = document.view().resolved(declaration).occurrences();
    boolean quantifies =
        !(declaration instanceof Declaration.Signature)
            || document.source(declaration).contains("forall");
    for (Occurrence occurrence : occurrences) {
      Name name = occurrence.name();
      if (name.isLocal()
          && occurrence.role() == Occurrence.Role.BINDER
          && !name.text().startsWith("_")
          && quantifies) {
        unused.add(name);
      }
    }
    occurrences.stream()
        .filter(use -> use.role() == Occurrence.Role.USE || use.role() == Occurrence.Role.IMPLIED)
        .map(Occurrence::name)
        .forEach(unused::remove);
    return unused;
  }

  /**
   * A binding with no signature is accepted with a constraint such as {@code Num (a -> b)}, but the
   * error has then only moved to its uses.
   */
  static boolean hasOddConstraint(Document document, Declaration declaration) {
    return !document.view().names().hasCompleteSignature(declaration)
        && document.view().resolved(declaration).defines().stream()
            .anyMatch(name ->
                document.entity(name) instanceof Entity.Value value
                    && hasOddConstraint(value.type()));
  }

  static boolean hasOddConstraint(Type type) {
    return FunctionShape.asWritten(type).context().stream()
        .anyMatch(constraint ->
            Types.expand(constraint) instanceof Type.Constructor applied
                && Kinds.writtenArguments(applied).size() == 1
                && Types.keyOf(applied.arguments()) != null);
  }

  /** Whether an edit has turned a use of an imported name into a new definition of it. */
  static boolean redefinesImport(Document original, Document edited, Declaration declaration) {
    return edited.view().resolved(declaration).defines().stream()
        .filter(name ->
            name.namespace() == Namespace.VARIABLE
                && original.view().names().declarationOf(name) == null)
        .flatMap(name -> original.view().scope().named(name.text()).stream())
        .anyMatch(entry ->
            !entry.isDefinedHere()
                && entry.isUnqualified()
                && original
                        .view()
                        .names()
                        .signatureOf(
                            Name.global(
                                original.view().id(), Namespace.VARIABLE, entry.name().text()))
                    == null);
  }

  /** Whether some equation only calls itself with its own parameters, or is {@code y = f y}. */
  static boolean loops(Document document, Declaration declaration) {
    for (Node node : document.descendants(declaration)) {
      if (node instanceof Match equation && equation.name() != null) {
        Expression body = equation.rightHandSide().bodies().getFirst().body();
        Call call = Call.of(body);
        if (equation.patterns().isEmpty()
            && call.function() instanceof Expression.Variable
            && call.arguments().size() == 1
            && document.source(call.arguments().getFirst()).equals(equation.name().text())) {
          return true;
        }
        if (document.source(call.function()).equals(equation.name().text())
            && call.arguments().stream()
                .map(document::source)
                .toList()
                .equals(equation.patterns().stream().map(document::source).toList())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isOdd(Document document, Node node) {
    if (node instanceof Expression.Parenthesized parenthesized) {
      return Suspect.isAtomic(parenthesized.inner());
    }
    if (node instanceof TypeSyntax.Parenthesized parenthesized) {
      return Children.of(parenthesized.inner()).stream().allMatch(Identifier.class::isInstance);
    }
    if (node instanceof Pattern.Parenthesized parenthesized) {
      return parenthesized.inner() instanceof Pattern.Variable;
    }
    if (node instanceof Expression.Binary binary) {
      return binary.left() instanceof Expression.Variable
          && document.source(binary.left()).equals(document.source(binary.right()));
    }
    return node instanceof Expression.Missing
        || (node instanceof GuardedBody body && body.body() instanceof Expression.Parenthesized);
  }
}
