package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Builtins;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Tuples;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what identifiers refer to, and records which answers of the module's scope that took. */
final class Lookup {
  private final Renamer renamer;
  private final Map<String, Namesakes> consulted = new HashMap<>();
  private final Set<GlobalUse> uses = new HashSet<>();
  private final Set<Name> dependencies = new LinkedHashSet<>();
  private int bodyDepth;
  private int bindingDepth;

  Lookup(Renamer renamer) {
    this.renamer = renamer;
  }

  Collection<Namesakes> consulted() {
    return consulted.values();
  }

  Set<GlobalUse> uses() {
    return uses;
  }

  /** The module's own names that must be checked before the declaration's interface. */
  Set<Name> dependencies() {
    return dependencies;
  }

  /** Resolves a method's or builder's body, whose uses do not hold back the declaration. */
  void asBody(Runnable action) {
    bodyDepth++;
    action.run();
    bodyDepth--;
  }

  /** Starts to log the uses of variables for a local binding, and gives the log's position. */
  int enterBinding() {
    bindingDepth++;
    return renamer.facts.variableUses.size();
  }

  Facts.Stretch leaveBinding(int start) {
    bindingDepth--;
    return new Facts.Stretch(start, renamer.facts.variableUses.size());
  }

  /** Resolves a variable in an expression. */
  void variable(Identifier identifier) {
    Name name = variableNamed(identifier);
    if (name != null) {
      renamer.facts.names.put(identifier, name);
    }
  }

  /** What a variable refers to, without recording it as this identifier's meaning. */
  @Nullable Name variableNamed(Identifier identifier) {
    Local local = identifier.isQualified() ? null : renamer.locals.term(identifier.text());
    if (local != null) {
      renamer.quotations.checkLevel(identifier, local.level);
      return use(local);
    }
    if (renamer.has(Extension.REQUIRED_TYPE_ARGUMENTS)
        && !identifier.isQualified()
        && visible(identifier, Namespace.VARIABLE).isEmpty()) {
      Local type = renamer.locals.typeVariable(identifier.text());
      if (type != null) {
        return use(type);
      }
    }
    Namesakes.Candidate global = global(identifier, UnresolvedNames.Place.VARIABLE);
    // The wildcard of an unknown constructor may well bind a namesake of a field in scope.
    boolean shadowed =
        global != null
            && !identifier.isQualified()
            && renamer.locals.hasUnknown()
            && Words.isField(global.export());
    return shadowed ? null : nameOf(global);
  }

  Name use(Local local) {
    local.use();
    if (bindingDepth > 0) {
      renamer.facts.variableUses.add(local.name);
    }
    return local.name;
  }

  /** Resolves and records a global name; absent for built-in syntax, and if it is not known. */
  Namesakes.@Nullable Candidate resolve(Identifier identifier, UnresolvedNames.Place place) {
    Name builtIn = builtIn(identifier, place.namespace());
    if (builtIn != null) {
      renamer.facts.names.put(identifier, builtIn);
      if (Tuples.sortOf(builtIn) != null) {
        renamer.checkTupleSize(identifier, Tuples.sizeOf(builtIn));
      }
      return null;
    }
    Namesakes.Candidate candidate = global(identifier, place);
    if (candidate != null && !candidate.doubtful()) {
      renamer.facts.names.put(identifier, candidate.name());
    }
    return candidate;
  }

  /** The global names that an identifier can mean; fields with no selector are among them. */
  List<Namesakes.Candidate> visible(Identifier identifier, Namespace namespace) {
    List<Namesakes.Candidate> all = candidates(identifier.text());
    if (all.size() == 1) {
      return isVisible(all.getFirst(), identifier, namespace) ? all : List.of();
    }
    List<Namesakes.Candidate> found = new ArrayList<>(all.size());
    for (Namesakes.Candidate candidate : all) {
      if (isVisible(candidate, identifier, namespace)) {
        found.add(candidate);
      }
    }
    return found;
  }

  /** All that is spelt one way, under any qualifier. */
  List<Namesakes.Candidate> candidates(String text) {
    return spelling(text).candidates();
  }

  Namesakes.@Nullable Candidate candidateFor(Name name) {
    return spelling(name.text()).candidateFor(name);
  }

  /** Takes a candidate as what an identifier means. */
  void accept(Identifier identifier, Namesakes.Candidate candidate, GlobalUse.Manner manner) {
    String qualifier = manner == GlobalUse.Manner.WRITTEN ? identifier.qualifier() : "";
    note(new GlobalUse(candidate.name(), qualifier, manner));
    String advice = candidate.export().deprecation();
    if (advice != null
        && !candidate.entry().isDefinedHere()
        && manner != GlobalUse.Manner.DEFINED) {
      renamer.report(
          WarningFlag.DEPRECATIONS,
          identifier.span(),
          Words.code(identifier) + " is deprecated: " + advice);
    }
    if (candidate.doubtful()) {
      renamer.facts.otherOccurrences.add(
          new Occurrence(identifier, candidate.name(), Occurrence.Role.USE));
    }
  }

  void note(GlobalUse use) {
    uses.add(use);
    Name name = use.name();
    if (bodyDepth == 0
        && (use.manner() == GlobalUse.Manner.WRITTEN || use.manner() == GlobalUse.Manner.INDIRECT)
        && name.module().equals(renamer.scope.module())) {
      dependencies.add(name);
    }
  }

  /** Whether a splice or an unknown module may define a name; if so, that is relied on. */
  boolean isUnknown(Identifier identifier) {
    if (!renamer.scope.mayDefine(identifier, renamer.stage)) {
      renamer.facts.unimported.add(identifier);
      return false;
    }
    renamer.facts.unknown.add(identifier);
    return true;
  }

  /** As {@link #isUnknown}, for an unknown module alone. */
  boolean mayBeImported(Identifier identifier) {
    if (renamer.scope.importScope().possibleSourceOf(identifier) == null) {
      renamer.facts.unimported.add(identifier);
      return false;
    }
    return isUnknown(identifier);
  }

  /** Reports a name that has no candidate, unless it may exist for all that Thrush knows. */
  void missing(Identifier identifier, UnresolvedNames.Place place) {
    boolean term =
        place == UnresolvedNames.Place.VARIABLE || place == UnresolvedNames.Place.CONSTRUCTOR;
    boolean excused =
        term
            && !identifier.isQualified()
            && (identifier.text().startsWith("_")
                || renamer.quotations.allowsUnboundTerms()
                || (place == UnresolvedNames.Place.VARIABLE && renamer.locals.hasUnknown()));
    if (excused
        || (place != UnresolvedNames.Place.TYPE_VARIABLE && isUnknown(identifier))
        || renamer.isSilent()) {
      return;
    }
    Diagnostic known = renamer.equations.inOtherWhere(identifier, place);
    if (known == null) {
      known = definedLater(identifier, place);
    }
    renamer.report(known != null ? known : explainer().missing(identifier, place));
  }

  void ambiguous(Identifier identifier, List<Namesakes.Candidate> candidates) {
    List<ScopeEntry> entries = new ArrayList<>();
    for (Namesakes.Candidate candidate : candidates) {
      entries.add(candidate.entry());
      uses.add(GlobalUse.of(candidate.name(), GlobalUse.Manner.INDIRECT));
    }
    renamer.report(explainer().ambiguous(identifier, entries));
  }

  static @Nullable Name nameOf(Namesakes.@Nullable Candidate candidate) {
    return candidate == null || candidate.doubtful() ? null : candidate.name();
  }

  static @Nullable Name builtIn(Identifier identifier, Namespace namespace) {
    char first = identifier.text().isEmpty() ? ' ' : identifier.text().charAt(0);
    return first == '('
            || first == '['
            || first == ':'
            || (first == '-' && namespace == Namespace.TYPE)
        ? Builtins.nameOfSyntax(namespace, identifier.text())
        : null;
  }

  private Namesakes.@Nullable Candidate global(Identifier identifier, UnresolvedNames.Place place) {
    List<Namesakes.Candidate> found = visible(identifier, place.namespace());
    if (place == UnresolvedNames.Place.VARIABLE) {
      found = withSelectors(found);
    }
    if (found.isEmpty()) {
      missing(identifier, place);
      return null;
    }
    if (found.size() > 1) {
      ambiguous(identifier, found);
      return null;
    }
    Namesakes.Candidate candidate = found.getFirst();
    accept(identifier, candidate, GlobalUse.Manner.WRITTEN);
    if (place == UnresolvedNames.Place.VARIABLE || place == UnresolvedNames.Place.CONSTRUCTOR) {
      useInExpression(identifier, candidate);
    }
    return candidate;
  }

  private void useInExpression(Identifier identifier, Namesakes.Candidate candidate) {
    if (candidate.entry().isDefinedHere()) {
      renamer.quotations.checkLevel(identifier, 0);
      if (bindingDepth > 0 && candidate.name().namespace() == Namespace.VARIABLE) {
        renamer.facts.variableUses.add(candidate.name());
      }
    } else if (identifier.text().equals("coerce")) {
      uses.add(GlobalUse.of(candidate.name(), GlobalUse.Manner.COERCION));
    }
  }

  private static List<Namesakes.Candidate> withSelectors(List<Namesakes.Candidate> candidates) {
    for (int index = 0; index < candidates.size(); index++) {
      if (candidates.get(index).export().sort() == Export.Sort.FIELD_WITHOUT_SELECTOR) {
        List<Namesakes.Candidate> rest = new ArrayList<>(candidates);
        rest.remove(index);
        return withSelectors(rest);
      }
    }
    return candidates;
  }

  private boolean isVisible(
      Namesakes.Candidate candidate, Identifier identifier, Namespace namespace) {
    return candidate.name().namespace() == namespace
        && candidate.stage() <= renamer.stage
        && candidate.entry().isVisibleAs(identifier.qualifier());
  }

  private @Nullable Diagnostic definedLater(Identifier identifier, UnresolvedNames.Place place) {
    for (Namesakes.Candidate candidate : candidates(identifier.text())) {
      if (candidate.stage() > renamer.stage && candidate.name().namespace() == place.namespace()) {
        String message =
            Words.code(identifier)
                + " is defined below a declaration splice, so it is not in scope above it";
        return Diagnostic.of(ScopeCode.NOT_IN_SCOPE, identifier.span(), message);
      }
    }
    return null;
  }

  private Namesakes spelling(String text) {
    Namesakes spelling = consulted.get(text);
    if (spelling == null) {
      spelling = renamer.scope.spelling(text);
      consulted.put(text, spelling);
    }
    return spelling;
  }

  private UnresolvedNames explainer() {
    return new UnresolvedNames(renamer.scope, renamer.locals.names());
  }
}
