package dev.thrush.ide;

import static java.util.Objects.requireNonNull;

import dev.thrush.analysis.ModuleView;
import dev.thrush.scope.Occurrence;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.source.SourceText;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Entity;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A module as the features read it: trees, names and types, all by offset in the file. */
public record Document(ModuleView view) {
  private static final java.util.regex.Pattern TYPE_NAME =
      java.util.regex.Pattern.compile("(?<![\\p{L}\\d_.\"])\\p{Lu}[\\p{L}\\d_'#.]*");

  public ParsedModule parsed() {
    return view.parsed();
  }

  public SourceText text() {
    return view.parsed().text();
  }

  public TextRange range(Node node) {
    return view.parsed().range(node.span());
  }

  public TextRange range(Span span) {
    return view.parsed().range(span);
  }

  public String source(Node node) {
    return text().slice(range(node));
  }

  public Place place(Node node) {
    return new Place(view.path(), text(), range(node));
  }

  /** The top-level declaration that a node is part of; absent in the header. */
  public @Nullable Declaration ownerOf(Node node) {
    return ownerOf(node.span());
  }

  public @Nullable Declaration ownerOf(Span span) {
    int index = parsed().indexOf(span.anchor());
    return index < 0 ? null : parsed().declarations().get(index);
  }

  /** The top-level declarations that touch a range. */
  public List<Declaration> declarationsIn(TextRange range) {
    Declaration first = parsed().declarationAt(range.start());
    Declaration last = parsed().declarationAt(range.end());
    if (last == null) {
      return List.of();
    }
    return parsed().declarations().subList(first == null ? 0 : indexOf(first), indexOf(last) + 1);
  }

  public int indexOf(Declaration topLevel) {
    return parsed().indexOf(topLevel.span().anchor());
  }

  /** The parts of a node, with the operators of an expression grouped by their fixities. */
  public List<Node> children(Node node) {
    List<Node> children = Children.of(node);
    if (children.stream().noneMatch(Expression.Operators.class::isInstance)) {
      return children;
    }
    List<Node> grouped = new ArrayList<>(children.size());
    for (Node child : children) {
      grouped.add(child instanceof Expression expression ? grouped(expression) : child);
    }
    return grouped;
  }

  /** An expression with its outermost operators grouped by their fixities. */
  public Expression grouped(Expression expression) {
    if (!(expression instanceof Expression.Operators chain)) {
      return expression;
    }
    Declaration owner = ownerOf(chain);
    return owner == null ? chain : view.resolved(owner).associated(chain);
  }

  /** A node and all that is inside it, parents first. */
  public List<Node> descendants(Node root) {
    List<Node> found = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      found.add(node);
      children(node).reversed().forEach(pending::push);
    }
    return found;
  }

  public NodePath pathTo(int offset) {
    return pathTo(new TextRange(offset, offset));
  }

  /** The nodes that hold a range. A cursor between two nodes belongs to the second. */
  public NodePath pathTo(TextRange range) {
    Declaration declaration = parsed().declarationAt(range.start());
    List<Node> nodes = new ArrayList<>();
    Node next = holder(List.of(declaration == null ? parsed().header() : declaration), range);
    while (next != null) {
      nodes.add(next);
      next = holder(children(next), range);
    }
    return new NodePath(nodes.reversed());
  }

  /** The occurrences of the declaration or header at an offset. */
  public List<Occurrence> occurrencesAround(int offset) {
    Declaration declaration = parsed().declarationAt(offset);
    return declaration == null ? view.scope().occurrences() : occurrencesIn(declaration);
  }

  public List<Occurrence> occurrencesIn(Declaration topLevel) {
    List<Occurrence> resolved = view.resolved(topLevel).occurrences();
    List<Occurrence> dotted = DottedFields.in(this, topLevel);
    if (dotted.isEmpty()) {
      return resolved;
    }
    Set<Span> typed =
        dotted.stream().map(field -> field.identifier().span()).collect(Collectors.toSet());
    return Stream.concat(
            resolved.stream().filter(use -> !typed.contains(use.identifier().span())),
            dotted.stream())
        .toList();
  }

  /** The name under a cursor. Of a pun's field and variable, it is the variable. */
  public @Nullable Occurrence occurrenceAt(int offset) {
    Occurrence best = null;
    int bestRank = 0;
    for (Occurrence occurrence : occurrencesAround(offset)) {
      TextRange range = range(occurrence.identifier());
      if (!range.touches(offset)) {
        continue;
      }
      int rank =
          (offset < range.end() ? 3 : 1) + (occurrence.role() == Occurrence.Role.IMPLIED ? 1 : 0);
      if (rank > bestRank) {
        best = occurrence;
        bestRank = rank;
      }
    }
    return best;
  }

  public @Nullable Name nameOf(Identifier identifier) {
    Declaration owner = ownerOf(identifier);
    return owner == null ? null : view.resolved(owner).nameOf(identifier);
  }

  /** The type of an expression or pattern where it stands, or the kind of a type. */
  public @Nullable Type typeOf(Node node) {
    Declaration owner = ownerOf(node);
    return owner == null ? null : view.types(owner).typeOf(node);
  }

  /** The declared or inferred type of a term, or the kind of a type. */
  public @Nullable Type typeOf(Name name) {
    Span binder = name.binder();
    if (binder != null) {
      Declaration owner = ownerOf(binder);
      return owner == null ? null : view.types(owner).typeOf(name);
    }
    return switch (entity(name)) {
      case Entity.Term term -> term.type();
      case Entity.TypeLevel type -> type.head().kind();
      case null -> null;
    };
  }

  public @Nullable Entity entity(Name name) {
    return name.isLocal() ? null : view.environment().entity(name);
  }

  /** The signature that this module gives a top-level or local variable. */
  public Declaration.@Nullable Signature signatureOf(Name name) {
    Span binder = name.binder();
    if (binder == null) {
      return view.names().signatureOf(name) instanceof Declaration.Signature signature
          ? signature
          : null;
    }
    Bindings block = pathTo(range(binder)).innermost(Bindings.class);
    for (Declaration declaration : block == null ? List.<Declaration>of() : block.declarations()) {
      if (declaration instanceof Declaration.Signature signature
          && signature.names().stream().anyMatch(mention -> name.equals(nameOf(mention)))) {
        return signature;
      }
    }
    return null;
  }

  /** Where this module binds a top-level or local name, if it does. */
  public @Nullable TextRange binderOf(Name name) {
    Identifier global = name.module().equals(view.id()) ? view.names().binderOf(name) : null;
    Span binder = global == null ? name.binder() : global.span();
    return binder == null ? null : range(binder);
  }

  public @Nullable Name classOf(Declaration.Instance instance) {
    TypeSyntax head = instance.type();
    while (!(head instanceof TypeSyntax.Constructor typeClass)) {
      if (head instanceof TypeSyntax.Application application) {
        head = application.function();
      } else if (head instanceof TypeSyntax.Operators chain) {
        head = chain.chain().operators().getFirst();
      } else if (!Children.of(head).isEmpty()
          && Children.of(head).getLast() instanceof TypeSyntax body) {
        head = body;
      } else {
        return null;
      }
    }
    return nameOf(typeClass.name());
  }

  /** The local variables and type variables in scope at an offset, nearest first. */
  public List<Name> localsAt(int offset) {
    Declaration owner = parsed().declarationAt(offset);
    return owner == null
        ? List.of()
        : view.names().localsAt(owner, offset - parsed().offsetOf(owner.span().anchor()));
  }

  /** The lexemes that touch a range, without comments. */
  public List<Token> lexemes(TextRange range) {
    return parsed().tokens(range).stream()
        .filter(token -> token.kind().category() != TokenKind.Category.COMMENT)
        .toList();
  }

  /** The shortest way to write a name here, or its bare text if it is not in scope. */
  public String written(Name name) {
    ScopeEntry entry = name.isLocal() ? null : view.scope().entryOf(name);
    return entry == null ? name.text() : entry.written();
  }

  /** A type as it has to be written here, with the qualifiers that its names need. */
  public String written(Type type) {
    Map<String, String> qualified = new HashMap<>();
    TypeWalk.any(
        type,
        part -> {
          if (part instanceof Type.Constructor constructor) {
            qualified.put(constructor.head().name().text(), written(constructor.head().name()));
          }
          return false;
        });
    return TYPE_NAME
        .matcher(TypePrinter.show(type))
        .replaceAll(
            word -> Matcher.quoteReplacement(qualified.getOrDefault(word.group(), word.group())));
  }

  /** The workspace module that defines a name, if one does. */
  public @Nullable Document definerOf(Name name) {
    if (name.isLocal() || name.module().equals(view.id())) {
      return this;
    }
    ModuleView definer = view.definerOf(name.module());
    return definer == null ? null : new Document(definer);
  }

  /** A library's module, if its source is on this machine. */
  public @Nullable Document librarySource(ModuleId module) {
    Path file = view.libraries().sourceOf(module);
    ModuleView source = file == null ? null : view.snapshot().view(file);
    return source == null ? null : new Document(source);
  }

  /** A library's name as this module, which is that library's source, knows it. */
  public Name ownName(Name name) {
    return Name.global(view.id(), name.namespace(), name.text());
  }

  /** This module after some edits. The workspace is left as it is. */
  public Document edited(List<TextEdit> edits) {
    return new Document(
        requireNonNull(view.snapshot().withEdits(view.path(), edits).view(view.path())));
  }

  private @Nullable Node holder(List<Node> nodes, TextRange wanted) {
    Node found = null;
    for (Node node : nodes) {
      TextRange range = range(node);
      if (range.length() > 0 && range.start() <= wanted.start() && wanted.end() <= range.end()) {
        found = node;
        if (wanted.start() < range.end()) {
          break;
        }
      }
    }
    return found;
  }
}
