package dev.thrush.scope;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a module's declarations define, and which signature belongs to which name. Declarations are
 * known by position, so this stays valid across edits that {@link Outlines#same} lets through.
 */
final class TopLevel {
  private final ModuleId module;
  private final ImportScope imports;
  private final Outlines outlines;
  private final Map<Name, Integer> positions;
  private final Map<Name, Integer> signatures = new HashMap<>();
  private final Set<Name> complete = new HashSet<>();
  private final Set<Name> doubtful = new HashSet<>();
  private final BitSet redefinitions = new BitSet();
  private final int[] stages;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Namesakes.Candidate> definitions = new ArrayList<>();
  private boolean hasPatternSynonyms;

  /** A definition with the position of its declaration. */
  record Placed(Definition definition, int declaration) {}

  TopLevel(ModuleId module, ParsedModule parsed, ImportScope imports) {
    this.module = module;
    this.imports = imports;
    this.outlines = new Outlines(module, parsed.language());
    List<Declaration> declarations = parsed.declarations();
    positions = HashMap.newHashMap(declarations.size());
    stages = new int[declarations.size() + 1];
    Map<Name, Placed> placed = LinkedHashMap.newLinkedHashMap(declarations.size());
    collect(parsed, placed);
    var annotations = new TopLevelAnnotations(module, parsed, placed, stages, diagnostics);
    for (Placed unbound : annotations.unboundSignatures()) {
      addIfFree(unbound, placed);
    }
    signatures.putAll(annotations.signatures());
    complete.addAll(annotations.complete());
    redefinitions.or(annotations.repeated());
    for (Placed entry : placed.values()) {
      Definition definition = entry.definition();
      Name name = definition.name();
      Name parent = parentOf(definition, placed);
      var export =
          new Export(
              name,
              definition.sort(),
              parent,
              annotations.fixityOf(name),
              definition.fields(),
              annotations.deprecationOf(name, parent));
      boolean unknown =
          doubtful.contains(name) || (definition.doubtful() && !signatures.containsKey(name));
      positions.put(name, entry.declaration());
      hasPatternSynonyms |= definition.sort() == Export.Sort.PATTERN_SYNONYM;
      definitions.add(
          new Namesakes.Candidate(
              new ScopeEntry(export, List.of()), stages[entry.declaration()], unknown));
    }
  }

  Outlines outlines() {
    return outlines;
  }

  List<Namesakes.Candidate> definitions() {
    return definitions;
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The position of the declaration that defines a name, or -1. */
  int positionOf(Name name) {
    return positions.getOrDefault(name, -1);
  }

  /** The position of a name's type, pattern or kind signature, or -1. */
  int signatureOf(Name name) {
    return signatures.getOrDefault(name, -1);
  }

  boolean hasCompleteSignature(Name name) {
    return complete.contains(name);
  }

  boolean hasRedefinitions() {
    return !redefinitions.isEmpty();
  }

  boolean isRedefinition(int position) {
    return redefinitions.get(position);
  }

  /** How many declaration splices precede a position. */
  int stageAt(int position) {
    return stages[position];
  }

  boolean hasSplices() {
    return stages[stages.length - 1] > 0;
  }

  boolean hasPatternSynonyms() {
    return hasPatternSynonyms;
  }

  private void collect(ParsedModule parsed, Map<Name, Placed> placed) {
    List<Declaration> declarations = parsed.declarations();
    var clashes = new Redefinitions(parsed, placed);
    List<Placed> guessed = new ArrayList<>();
    List<Integer> patternBindings = new ArrayList<>();
    for (int position = 0; position < declarations.size(); position++) {
      Declaration declaration = declarations.get(position);
      stages[position + 1] =
          stages[position] + (declaration instanceof Declaration.Spliced ? 1 : 0);
      if (declaration instanceof Declaration.Signature signature) {
        if (parsed.options().boot()) {
          for (Identifier name : signature.names()) {
            add(value(name, position), placed, clashes);
          }
        }
        continue;
      }
      if (declaration instanceof Declaration.PatternBinding) {
        patternBindings.add(position);
      }
      List<Definition> defined = outlines.of(declaration);
      for (int index = 0; index < defined.size(); index++) {
        var entry = new Placed(defined.get(index), position);
        if (entry.definition().doubtful()) {
          guessed.add(entry);
        } else if (!add(entry, placed, clashes) && index == 0 && hasOwnName(declaration)) {
          redefinitions.set(position);
        }
      }
    }
    for (int position : patternBindings) {
      var binding = (Declaration.PatternBinding) declarations.get(position);
      for (Pattern.RecordOf record : Outlines.wildcardsIn(binding.pattern())) {
        for (Identifier variable : wildcardVariables(record, placed)) {
          add(value(variable, position), placed, clashes);
        }
      }
    }
    for (Placed entry : guessed) {
      if (entry.definition().parent() == null) {
        addIfFree(entry, placed);
      } else {
        placed.putIfAbsent(entry.definition().name(), entry);
      }
    }
  }

  private static boolean hasOwnName(Declaration declaration) {
    return !(declaration instanceof Declaration.Instance
        || declaration instanceof Declaration.DataInstance
        || declaration instanceof Declaration.PatternBinding);
  }

  private Placed value(Identifier binder, int position) {
    return new Placed(
        outlines.plain(binder, Namespace.VARIABLE, Export.Sort.VALUE, null), position);
  }

  /** Whether the name was new. */
  private boolean add(Placed entry, Map<Name, Placed> placed, Redefinitions clashes) {
    Name name = entry.definition().name();
    Placed earlier = clashes.rivalOf(entry);
    if (earlier != null) {
      diagnostics.add(clashes.describe(earlier, entry));
      doubtful.add(earlier.definition().name());
      return false;
    }
    placed.put(name, entry);
    return true;
  }

  /** A name that is only guessed at must not make an imported one ambiguous. */
  private void addIfFree(Placed entry, Map<Name, Placed> placed) {
    Name name = entry.definition().name();
    for (Namesakes.Candidate imported : imports.named(name.text())) {
      if (imported.name().namespace() == name.namespace() && imported.entry().isUnqualified()) {
        return;
      }
    }
    placed.putIfAbsent(name, entry);
  }

  private List<Identifier> wildcardVariables(Pattern.RecordOf record, Map<Name, Placed> placed) {
    Identifier constructor = record.constructor();
    Placed own = placed.get(Name.global(module, Namespace.CONSTRUCTOR, constructor.text()));
    Export imported = imported(constructor, Namespace.CONSTRUCTOR);
    List<Name> fields =
        own != null ? own.definition().fields() : imported == null ? List.of() : imported.fields();
    List<Identifier> variables = new ArrayList<>();
    for (Name field : fields) {
      boolean inScope =
          own != null
              || new Namesakes(field.text(), imports.named(field.text())).candidateFor(field)
                  != null;
      if (inScope && !Records.mentions(record.fields(), field)) {
        variables.add(new Identifier("", field.text(), requireNonNull(record.wildcard())));
      }
    }
    return variables;
  }

  private @Nullable Name parentOf(Definition definition, Map<Name, Placed> placed) {
    Identifier family = definition.family();
    if (family == null) {
      return definition.parent();
    }
    Name own = Name.global(module, Namespace.TYPE, family.text());
    if (placed.containsKey(own)
        && (!family.isQualified() || family.qualifier().equals(module.name()))) {
      return own;
    }
    Export imported = imported(family, Namespace.TYPE);
    return imported == null ? null : imported.name();
  }

  /** An associated family may be named without the qualifier that it is imported under. */
  private @Nullable Export imported(Identifier name, Namespace namespace) {
    Export fallback = null;
    for (Namesakes.Candidate candidate : imports.named(name.text())) {
      if (candidate.name().namespace() == namespace) {
        if (candidate.entry().isVisibleAs(name.qualifier())) {
          return candidate.export();
        }
        fallback = candidate.export();
      }
    }
    return fallback;
  }
}
