package dev.thrush.scope;

import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says why a name does not resolve, and what may have been meant. */
final class UnresolvedNames {
  /** What other languages write, and what Haskell has for it. */
  private static final Map<String, String> HABITS =
      Map.of(
          "!=", "Haskell writes \"not equal\" as `/=`",
          "%", "`mod` gives a remainder; `%` makes a fraction, and is in `Data.Ratio`",
          "//", "a comment starts with `--`, and `div` divides whole numbers",
          "+=", "a variable never changes; give the new value a name of its own",
          "-=", "a variable never changes; give the new value a name of its own");

  private final ModuleScope scope;
  private final List<Name> locals;

  /** Where a name stands. */
  enum Place {
    VARIABLE(Namespace.VARIABLE),
    CONSTRUCTOR(Namespace.CONSTRUCTOR),
    PATTERN(Namespace.CONSTRUCTOR),
    TYPE(Namespace.TYPE),
    TYPE_VARIABLE(Namespace.TYPE_VARIABLE),
    FIELD(Namespace.VARIABLE),
    LISTED_VARIABLE(Namespace.VARIABLE),
    LISTED_CONSTRUCTOR(Namespace.CONSTRUCTOR),
    LISTED_TYPE(Namespace.TYPE);

    private final Namespace namespace;

    Place(Namespace namespace) {
      this.namespace = namespace;
    }

    /** The place of a name in an export list or a pragma. */
    static Place exportOf(Namespace namespace) {
      return switch (namespace) {
        case VARIABLE -> LISTED_VARIABLE;
        case CONSTRUCTOR -> LISTED_CONSTRUCTOR;
        case TYPE, TYPE_VARIABLE -> LISTED_TYPE;
      };
    }

    Namespace namespace() {
      return namespace;
    }
  }

  /** The local names are those in scope, nearest first. */
  UnresolvedNames(ModuleScope scope, List<Name> locals) {
    this.scope = scope;
    this.locals = locals;
  }

  /** The diagnostic with its replacements, of which it names the first if that is a fair guess. */
  static Diagnostic suggesting(
      Diagnostic diagnostic, Identifier name, Namespace namespace, List<String> replacements) {
    Diagnostic detailed =
        diagnostic.withDetail(new ScopeDetail.Unresolved(name, namespace, replacements));
    return replacements.isEmpty() || name.text().length() < 3
        ? detailed
        : detailed.withNote("did you mean " + Words.code(replacements.getFirst()) + "?");
  }

  Diagnostic ambiguous(Identifier name, List<ScopeEntry> entries) {
    List<String> replacements = new ArrayList<>();
    List<String> meanings = new ArrayList<>();
    for (ScopeEntry entry : entries) {
      String qualifier =
          entry.isDefinedHere()
              ? scope.module().name()
              : ScopeEntry.qualifierOf(entry.imports().getLast());
      Name parent = entry.export().parent();
      if (!qualifier.equals(name.qualifier())) {
        replacements.add(qualifier + "." + name.text());
      }
      meanings.add(
          parent != null && Words.isField(entry.export())
              ? "the field of " + Words.code(parent.text())
              : "the one " + Words.origin(entry));
    }
    String message = Words.code(name) + " is ambiguous: it may be " + String.join(" or ", meanings);
    Namespace namespace = entries.getFirst().name().namespace();
    return Diagnostic.of(ScopeCode.AMBIGUOUS_NAME, name.span(), message)
        .withDetail(
            new ScopeDetail.Unresolved(name, namespace, replacements.stream().distinct().toList()));
  }

  Diagnostic missing(Identifier name, Place place) {
    Diagnostic misplaced = inOtherNamespace(name, place);
    if (misplaced != null) {
      return misplaced;
    }
    List<String> qualified = new ArrayList<>();
    for (ScopeEntry entry : scope.named(name.text())) {
      if (fits(entry, place) && !entry.isVisibleAs(name.qualifier())) {
        qualified.add(entry.written());
      }
    }
    if (!qualified.isEmpty()) {
      String message =
          name.isQualified()
              ? Words.code(name) + " is not in scope, but " + Words.listed(qualified, "or") + " is"
              : Words.code(name) + " is in scope only as " + Words.listed(qualified, "or");
      qualified.addAll(similar(name, place));
      return error(name, place, message, qualified.stream().distinct().toList());
    }
    Diagnostic plain = Diagnostic.of(codeOf(name, place), name.span(), notInScope(name, place));
    String habit = name.isQualified() ? null : HABITS.get(name.text());
    if (habit != null) {
      plain = plain.withNote(habit);
    }
    return suggesting(
        withImportNote(plain, name, place), name, place.namespace, similar(name, place));
  }

  private String notInScope(Identifier name, Place place) {
    String qualifier = name.qualifier();
    if (name.isQualified()
        && !qualifier.equals(scope.module().name())
        && scope.imports().stream()
            .noneMatch(from -> ScopeEntry.qualifierOf(from).equals(qualifier))) {
      return "no module is imported as %s, so %s is not in scope"
          .formatted(Words.code(qualifier), Words.code(name));
    }
    String noun = place == Place.FIELD ? "field" : Words.noun(place.namespace);
    return "the " + noun + " " + Words.code(name) + " is not in scope";
  }

  private Diagnostic withImportNote(Diagnostic diagnostic, Identifier name, Place place) {
    for (ResolvedImport from : scope.importScope().all()) {
      ModuleExports exports = from.exports();
      for (Export export : exports == null ? List.<Export>of() : exports.named(name.text())) {
        if (export.name().namespace() == place.namespace && !from.brings(export.name())) {
          String reason =
              from.syntax().hiding() ? "the import hides it" : "the import does not list it";
          return diagnostic.withNote(
              Words.code(from.syntax().module()) + " exports it, but " + reason);
        }
      }
    }
    if (name.isQualified() && !Words.isConstructorLike(name.text())) {
      String last = name.qualifier().substring(name.qualifier().lastIndexOf('.') + 1);
      if (visible(new Identifier("", last, name.span()), Namespace.CONSTRUCTOR) != null) {
        return diagnostic.withNote(
            "with no spaces around it, the dot makes %s a module's name; composition is %s"
                .formatted(Words.code(last), Words.code(name.qualifier() + " . " + name.text())));
      }
    }
    return diagnostic;
  }

  private @Nullable Diagnostic inOtherNamespace(Identifier name, Place place) {
    return switch (place) {
      case CONSTRUCTOR, PATTERN, LISTED_CONSTRUCTOR -> typeAsConstructor(name, place);
      case TYPE, LISTED_TYPE -> constructorAsType(name, place);
      case TYPE_VARIABLE -> lowerCaseType(name);
      case VARIABLE, FIELD, LISTED_VARIABLE -> notVariable(name, place);
    };
  }

  private @Nullable Diagnostic typeAsConstructor(Identifier name, Place place) {
    ScopeEntry type = visible(name, Namespace.TYPE);
    if (type == null || scope.named(name.text()).stream().anyMatch(entry -> fits(entry, place))) {
      return null;
    }
    List<String> constructors =
        scope.childrenOf(type.name()).stream()
            .filter(child -> child.name().namespace() == Namespace.CONSTRUCTOR)
            .map(ScopeEntry::written)
            .toList();
    String message =
        "%s is a %s, but %s needs a data constructor"
            .formatted(
                Words.code(name),
                Words.noun(type.export().sort()),
                place == Place.CONSTRUCTOR ? "an expression" : "a pattern");
    List<String> replacements = new ArrayList<>(constructors);
    replacements.addAll(similar(name, place));
    Code code = place == Place.CONSTRUCTOR ? ScopeCode.WRONG_NAMESPACE : ScopeCode.NOT_IN_SCOPE;
    Diagnostic diagnostic =
        Diagnostic.of(code, name.span(), message)
            .withDetail(new ScopeDetail.Unresolved(name, place.namespace, replacements));
    if (constructors.isEmpty()) {
      return type.export().sort() == Export.Sort.SYNONYM
          ? diagnostic.withNote(
              "a `type` declaration gives a type a second name, and no constructor")
          : withoutConstructors(diagnostic, type, name, place);
    }
    String have = constructors.size() == 1 ? " has one constructor, " : " has the constructors ";
    return diagnostic.withNote(Words.code(name) + have + Words.listed(constructors, "and"));
  }

  private Diagnostic withoutConstructors(
      Diagnostic diagnostic, ScopeEntry type, Identifier name, Place place) {
    Diagnostic explained = withImportNote(diagnostic, name, place);
    if (!explained.notes().isEmpty()) {
      return explained;
    }
    if (type.export().sort() == Export.Sort.CLASS) {
      return diagnostic.withNote(
          "a class has no constructors: it belongs in a signature, before `=>`");
    }
    return type.isDefinedHere()
        ? diagnostic
        : diagnostic.withNote(
            "no constructor of %s is in scope; if its module hides them, use the functions that it exports"
                .formatted(Words.code(name)));
  }

  private @Nullable Diagnostic constructorAsType(Identifier name, Place place) {
    if (place == Place.TYPE && visible(name, Namespace.VARIABLE) != null) {
      return error(
          name, place, Words.code(name) + " is a function, but a type is needed here", List.of());
    }
    ScopeEntry constructor = visible(name, Namespace.CONSTRUCTOR);
    Name parent = constructor == null ? null : constructor.export().parent();
    if (parent == null) {
      return null;
    }
    ScopeEntry type = scope.entryOf(parent);
    String written = type == null ? parent.text() : type.written();
    String start = Words.code(name) + " is a data constructor of " + Words.code(parent.text());
    if (place == Place.LISTED_TYPE) {
      String item = written + "(" + name.text() + ")";
      return error(name, place, start + ", so it is listed as " + Words.code(item), List.of(item));
    }
    List<String> replacements = new ArrayList<>(List.of(written));
    replacements.addAll(similar(name, place));
    return error(name, place, start + ", but a type is needed here", replacements)
        .withNote("the type of the values that it builds is " + Words.code(written));
  }

  private @Nullable Diagnostic lowerCaseType(Identifier name) {
    String text = name.text();
    String capitalised = Character.toUpperCase(text.charAt(0)) + text.substring(1);
    if (text.length() == 1
        || visible(new Identifier("", capitalised, name.span()), Namespace.TYPE) == null) {
      return null;
    }
    String message =
        "%s starts in lower case, so it is a type variable; the type is %s"
            .formatted(Words.code(name), Words.code(capitalised));
    return error(name, Place.TYPE_VARIABLE, message, List.of(capitalised));
  }

  private @Nullable Diagnostic notVariable(Identifier name, Place place) {
    if (place != Place.VARIABLE) {
      return null;
    }
    ScopeEntry field = visible(name, Namespace.VARIABLE);
    if (field != null && field.export().sort() == Export.Sort.FIELD_WITHOUT_SELECTOR) {
      String message =
          Words.code(name) + " is a field declared under `NoFieldSelectors`, so it is no function";
      return error(name, place, message, similar(name, place));
    }
    boolean typeVariable =
        !name.isQualified()
            && locals.stream()
                .anyMatch(local ->
                    local.namespace() == Namespace.TYPE_VARIABLE
                        && local.text().equals(name.text()));
    if (!typeVariable) {
      return null;
    }
    String message = Words.code(name) + " is a type variable, but an expression needs a value";
    return Diagnostic.of(ScopeCode.WRONG_NAMESPACE, name.span(), message)
        .withDetail(new ScopeDetail.Unresolved(name, place.namespace, similar(name, place)));
  }

  private List<String> similar(Identifier name, Place place) {
    var similarity = new Similarity(name.text());
    boolean term = place == Place.VARIABLE || place == Place.CONSTRUCTOR || place == Place.PATTERN;
    for (Name local : locals) {
      boolean otherCase = local.text().equalsIgnoreCase(name.text());
      if (local.namespace() == place.namespace
          ? place != Place.FIELD
          : otherCase && term == (local.namespace() == Namespace.VARIABLE)) {
        offer(similarity, name, local.text(), local.text());
      }
    }
    for (ScopeEntry entry : scope.entries()) {
      if (similarity.isExhausted()) {
        break;
      }
      String text = entry.name().text();
      boolean otherCase =
          term && entry.name().namespace() != Namespace.TYPE && text.equalsIgnoreCase(name.text());
      if (!fits(entry, place) && !otherCase) {
        continue;
      }
      if (entry.isVisibleAs(name.qualifier())) {
        offer(similarity, name, text, name.isQualified() ? name.qualifier() + "." + text : text);
      }
    }
    return similarity.best();
  }

  private static void offer(Similarity similarity, Identifier name, String text, String written) {
    if (!written.equals(name.written())) {
      similarity.offer(text, written);
    }
  }

  private static boolean fits(ScopeEntry entry, Place place) {
    return entry.name().namespace() == place.namespace
        && (place != Place.FIELD || Words.isField(entry.export()));
  }

  private @Nullable ScopeEntry visible(Identifier name, Namespace namespace) {
    for (ScopeEntry entry : scope.named(name.text())) {
      if (entry.name().namespace() == namespace && entry.isVisibleAs(name.qualifier())) {
        return entry;
      }
    }
    return null;
  }

  private static Diagnostic error(
      Identifier name, Place place, String message, List<String> replacements) {
    return Diagnostic.of(codeOf(name, place), name.span(), message)
        .withDetail(new ScopeDetail.Unresolved(name, place.namespace, replacements));
  }

  /**
   * GHC leaves an unqualified name in an expression to its type checker, which has its own code.
   */
  private static Code codeOf(Identifier name, Place place) {
    return (place == Place.VARIABLE || place == Place.CONSTRUCTOR) && !name.isQualified()
        ? ScopeCode.TERM_NOT_IN_SCOPE
        : ScopeCode.NOT_IN_SCOPE;
  }
}
