package dev.thrush.scope;

import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Namespace;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The signatures, fixities and pragmas of one group of declarations: one of each sort a name. */
final class Annotations {
  private final Consumer<Diagnostic> reporter;
  private final Map<Sort, Map<String, Identifier>> seen = new EnumMap<>(Sort.class);

  /** What a declaration says of a name. */
  enum Sort {
    SIGNATURE("type signature", ScopeCode.DUPLICATE_SIGNATURE),
    DEFAULT_SIGNATURE("default signature", ScopeCode.DUPLICATE_SIGNATURE),
    PATTERN_SIGNATURE("pattern signature", ScopeCode.DUPLICATE_SIGNATURE),
    KIND_SIGNATURE("kind signature", ScopeCode.DUPLICATE_KIND_SIGNATURE),
    ROLES("role annotation", ScopeCode.DUPLICATE_ROLES),
    FIXITY("fixity declaration", ScopeCode.DUPLICATE_FIXITY),
    INLINING("pragma about inlining", ScopeCode.DUPLICATE_SIGNATURE),
    COST_CENTRE("`SCC` pragma", ScopeCode.DUPLICATE_SIGNATURE),
    SPECIALIZATION("`SPECIALIZE` pragma", ScopeCode.DUPLICATE_SIGNATURE),
    DEPRECATION("`DEPRECATED` or `WARNING` pragma", ScopeCode.DUPLICATE_WARNING);

    private final String noun;
    private final Code repeated;

    Sort(String noun, ScopeCode repeated) {
      this.noun = noun;
      this.repeated = repeated;
    }

    static Sort of(Declaration.BindingPragma pragma) {
      if (!pragma.types().isEmpty()) {
        return SPECIALIZATION;
      }
      return pragma.keyword().equalsIgnoreCase("SCC") ? COST_CENTRE : INLINING;
    }
  }

  Annotations(Consumer<Diagnostic> reporter) {
    this.reporter = reporter;
  }

  /** Whether this is the name's first annotation of its sort; a second is reported. */
  boolean add(Sort sort, Identifier name) {
    return add(sort, name, Namespace.VARIABLE);
  }

  /** As {@link #add(Sort, Identifier)}, for a sort that a type and a term may each have. */
  boolean add(Sort sort, Identifier name, Namespace namespace) {
    if (sort == Sort.SPECIALIZATION) {
      return true;
    }
    Map<String, Identifier> names = seen.get(sort);
    if (names == null) {
      names = new HashMap<>();
      seen.put(sort, names);
    }
    Identifier first =
        names.putIfAbsent(namespace == Namespace.TYPE ? "type " + name.text() : name.text(), name);
    if (first != null) {
      reporter.accept(
          Diagnostic.of(sort.repeated, name.span(), Words.code(name) + " has a second " + sort.noun)
              .withRelated(first.span(), "the first one")
              .withDetail(
                  new ScopeDetail.Duplicate(first, name, Words.termNamespace(name.text()))));
    }
    return first == null;
  }

  /**
   * The error for an annotation of a name that is not defined beside it.
   *
   * @param defined the names that are
   */
  static Diagnostic lacksBinding(
      Sort sort, Identifier name, Namespace namespace, Collection<String> defined) {
    String message = Words.code(name) + " has a " + sort.noun + ", but no definition beside it";
    List<String> near = Similarity.among(name.text(), defined);
    Diagnostic diagnostic =
        Diagnostic.of(ScopeCode.MISSING_BINDING, name.span(), message)
            .withDetail(new ScopeDetail.Unresolved(name, namespace, near));
    return near.isEmpty() || name.text().length() < 3
        ? diagnostic
        : diagnostic.withNote("there is a definition spelt " + Words.code(near.getFirst()));
  }
}
