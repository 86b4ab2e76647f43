package dev.thrush.ide.outline;

import static java.util.Objects.requireNonNull;

import dev.thrush.analysis.ModuleView;
import dev.thrush.analysis.Snapshot;
import dev.thrush.ide.Document;
import dev.thrush.ide.NameText;
import dev.thrush.ide.Place;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tree of a module's declarations, and the search for one across the workspace. */
public final class Outline {
  private static final int MOST_MATCHES = 256;

  private final Document document;

  /** A symbol that a search found, with the module or declaration that holds it. */
  public record Hit(String name, Symbol.Sort sort, String container, Place place) {}

  public Outline(Document document) {
    this.document = document;
  }

  public List<Symbol> symbols() {
    return symbols(document.parsed().declarations(), Symbol.Sort.FUNCTION);
  }

  /** The top-level names and their members that have the query's letters, closest first. */
  public static List<Hit> search(Snapshot snapshot, String query) {
    List<Hit> hits = new ArrayList<>();
    for (Path file : snapshot.files()) {
      snapshot.checkCancelled();
      ModuleView view = snapshot.view(file);
      if (view != null) {
        var outline = new Outline(new Document(view));
        outline.addHits(outline.symbols(), view.id().name(), query, hits);
      }
    }
    String wanted = query.toLowerCase(Locale.ROOT);
    return hits.stream()
        .sorted(
            Comparator.<Hit>comparingInt(
                    hit -> closeness(hit.name().toLowerCase(Locale.ROOT), wanted))
                .thenComparingInt(hit -> hit.name().length()))
        .limit(MOST_MATCHES)
        .toList();
  }

  private void addHits(List<Symbol> symbols, String container, String query, List<Hit> hits) {
    for (Symbol symbol : symbols) {
      if (NameText.hasSubsequence(symbol.name(), query)) {
        var place = new Place(document.view().path(), document.text(), symbol.nameRange());
        hits.add(new Hit(symbol.name(), symbol.sort(), container, place));
      }
      if (symbol.sort() == Symbol.Sort.DATA_TYPE
          || symbol.sort() == Symbol.Sort.CLASS
          || symbol.sort() == Symbol.Sort.CONSTRUCTOR) {
        addHits(symbol.children(), container + "." + symbol.name(), query, hits);
      }
    }
  }

  private static int closeness(String name, String query) {
    return name.startsWith(query) ? 0 : name.contains(query) ? 1 : 2;
  }

  private List<Symbol> symbols(List<Declaration> block, Symbol.Sort functions) {
    Map<String, Declaration.Signature> signatures = new HashMap<>();
    for (Declaration declaration : block) {
      if (declaration instanceof Declaration.Signature signature) {
        signature.names().forEach(name -> signatures.put(name.text(), signature));
      }
    }
    List<Symbol> symbols = new ArrayList<>();
    Declaration previous = null;
    for (Declaration declaration : block) {
      for (Identifier name : Binders.of(declaration)) {
        Declaration.Signature signature = signatures.get(name.text());
        Node first = signature != null && signature == previous ? signature : declaration;
        symbols.add(
            binding(name, declaration, functions, signature, document.range(first).start()));
      }
      Symbol other = typeLevel(declaration);
      if (other != null) {
        symbols.add(other);
      }
      previous = declaration;
    }
    return symbols;
  }

  private Symbol binding(
      Identifier name,
      Declaration declaration,
      Symbol.Sort functions,
      Declaration.@Nullable Signature signature,
      int start) {
    List<Symbol> locals = new ArrayList<>();
    String type = signature == null ? "" : oneLine(signature.type());
    boolean function = functions == Symbol.Sort.METHOD || type.contains("->");
    if (declaration instanceof Declaration.FunctionBinding binding) {
      for (Match equation : binding.equations()) {
        function |= !equation.patterns().isEmpty();
        locals.addAll(
            symbols(equation.rightHandSide().where().declarations(), Symbol.Sort.FUNCTION));
      }
    }
    var range = new TextRange(start, document.range(declaration).end());
    return new Symbol(
        name.text(),
        function ? functions : Symbol.Sort.VALUE,
        type,
        range,
        document.range(name),
        locals);
  }

  private @Nullable Symbol typeLevel(Declaration declaration) {
    if (declaration instanceof Declaration.Data data) {
      return symbol(data.head().name(), Symbol.Sort.DATA_TYPE, "", data, constructors(data.body()));
    }
    if (declaration instanceof Declaration.DataInstance data) {
      return symbol(data.head(), Symbol.Sort.DATA_TYPE, "", data, constructors(data.body()));
    }
    if (declaration instanceof Declaration.Synonym synonym) {
      return symbol(
          synonym.head().name(), Symbol.Sort.SYNONYM, oneLine(synonym.right()), synonym, List.of());
    }
    if (declaration instanceof Declaration.Family family) {
      return symbol(family.head().name(), Symbol.Sort.SYNONYM, "family", family, List.of());
    }
    if (declaration instanceof Declaration.TypeInstance instance) {
      return symbol(
          instance.equation().left(),
          Symbol.Sort.INSTANCE,
          oneLine(instance.equation().right()),
          instance,
          List.of());
    }
    if (declaration instanceof Declaration.ClassDeclaration typeClass) {
      return symbol(typeClass.head().name(), Symbol.Sort.CLASS, "", typeClass, members(typeClass));
    }
    if (declaration instanceof Declaration.Instance instance) {
      TypeSyntax head =
          instance.type() instanceof TypeSyntax.Qualified qualified
              ? qualified.body()
              : instance.type();
      return symbol(
          head,
          Symbol.Sort.INSTANCE,
          "instance",
          instance,
          symbols(instance.members().declarations(), Symbol.Sort.METHOD));
    }
    return declaration instanceof Declaration.PatternSynonym synonym
        ? symbol(synonym.name(), Symbol.Sort.CONSTRUCTOR, "pattern", synonym, List.of())
        : null;
  }

  private List<Symbol> members(Declaration.ClassDeclaration typeClass) {
    List<Symbol> members = new ArrayList<>();
    for (Declaration member : typeClass.members().declarations()) {
      if (member instanceof Declaration.Signature signature) {
        for (Identifier name : signature.names()) {
          members.add(
              symbol(name, Symbol.Sort.METHOD, oneLine(signature.type()), member, List.of()));
        }
      } else if (member instanceof Declaration.Family) {
        members.add(requireNonNull(typeLevel(member)));
      }
    }
    return members;
  }

  private List<Symbol> constructors(DataBody body) {
    List<Symbol> constructors = new ArrayList<>();
    for (ConstructorDeclaration constructor : body.constructors()) {
      List<Symbol> fields = new ArrayList<>();
      for (FieldDeclaration field : constructor.fields()) {
        for (Identifier label : field.labels()) {
          fields.add(symbol(label, Symbol.Sort.FIELD, oneLine(field.type()), field, List.of()));
        }
      }
      for (Identifier name : constructor.names()) {
        constructors.add(symbol(name, Symbol.Sort.CONSTRUCTOR, "", constructor, fields));
      }
    }
    return constructors;
  }

  private Symbol symbol(
      Node name, Symbol.Sort sort, String detail, Node whole, List<Symbol> children) {
    String text = oneLine(name);
    return new Symbol(
        text.isEmpty() ? "_" : text,
        sort,
        detail,
        document.range(whole),
        document.range(name),
        children);
  }

  private String oneLine(Node node) {
    return document.source(node).lines().map(String::strip).collect(Collectors.joining(" "));
  }
}
