package dev.thrush.scope;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Splice;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The side tables of one declaration: filled while it is resolved, and only read afterwards. */
final class Facts {
  final NodeMap<Identifier, Name> names = new NodeMap<>();

  /** The roles that do not follow from a name and its binder. */
  final NodeMap<Identifier, Occurrence.Role> roles = new NodeMap<>();

  final NodeMap<Node, Node> associated = new NodeMap<>();
  final NodeMap<Node, List<Name>> implicitVariables = new NodeMap<>();
  final NodeMap<Identifier, List<Name>> fieldCandidates = new NodeMap<>();
  final NodeMap<Node, Name> puns = new NodeMap<>();
  final NodeMap<Node, List<Resolution.WildcardField>> wildcards = new NodeMap<>();
  final NodeMap<Bindings, List<Resolution.BindingGroup>> groups = new NodeMap<>();
  final NodeMap<Node, Map<String, Name>> rebound = new NodeMap<>();

  /** The stretches of {@link #variableUses} that lie in each local binding. */
  final NodeMap<Declaration, List<Stretch>> stretches = new NodeMap<>();

  /** The variables used inside local bindings, in the order of their uses. */
  final List<Name> variableUses = new ArrayList<>();

  /** Occurrences that the checker is not told of through {@link #names}. */
  final List<Occurrence> otherOccurrences = new ArrayList<>();

  final List<Diagnostic> diagnostics = new ArrayList<>();

  /** The names that were let pass because an unknown module or a splice may define them. */
  final List<Identifier> unknown = new ArrayList<>();

  /** The names that no unknown module could bring, which counts even where none is reported. */
  final List<Identifier> unimported = new ArrayList<>();

  /** The splices and quasi-quotes outside quotations. */
  final List<Splice> splices = new ArrayList<>();

  boolean inBootFile;

  /** A half-open range of positions in a list. */
  record Stretch(int start, int end) {}

  List<Occurrence> occurrences() {
    List<Occurrence> all = new ArrayList<>();
    names.forEach((identifier, name) -> {
      Occurrence.Role role = roles.get(identifier);
      if (role == null) {
        boolean binds = identifier.span().equals(name.binder());
        role = binds ? Occurrence.Role.BINDER : Occurrence.Role.USE;
      }
      all.add(new Occurrence(identifier, name, role));
    });
    all.addAll(otherOccurrences);
    all.sort(Comparator.comparingInt(occurrence -> occurrence.identifier().span().start()));
    return all;
  }

  Set<Name> freeVariables(Declaration binding) {
    Set<Name> free = new LinkedHashSet<>();
    for (Stretch stretch : requireNonNullElse(stretches.get(binding), List.<Stretch>of())) {
      for (Name name : variableUses.subList(stretch.start(), stretch.end())) {
        Span binder = name.binder();
        if (binder == null || !binding.span().contains(binder)) {
          free.add(name);
        }
      }
    }
    return free;
  }
}
