package dev.thrush.ide.fix;

import com.google.common.collect.Iterables;
import dev.thrush.check.constraint.Failure;
import dev.thrush.ide.Document;
import dev.thrush.ide.FunctionShape;
import dev.thrush.ide.NameText;
import dev.thrush.ide.NodePath;
import dev.thrush.scope.Occurrence;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A name or literal that stands where another name of the neighbourhood was meant. */
record NameRules(Mistake mistake, Stretch stretch, Proposals proposals) {
  private static final int MOST_NAMES = 14;
  private static final int DECLARATIONS_AROUND = 6;
  private static final int FARTHEST = 25;

  void propose() {
    if (mistake.isSyntactic() && stretch.size() > 0) {
      forSyntaxError();
      return;
    }
    List<Name> nearby = nearbyNames();
    for (int index = 0; index < stretch.size(); index++) {
      Token token = stretch.token(index);
      if (BracketRules.isWord(token)
          && token.kind() != TokenKind.UNDERSCORE
          && stretch.cost(index) < FARTHEST) {
        replace(token, stretch.cost(index), nearby);
      }
    }
  }

  /** The bindings whose own right-hand side a range is in; naming one there would be a loop. */
  static Set<Name> enclosingNames(Mistake mistake, TextRange range) {
    Set<Name> names = new HashSet<>();
    for (Declaration binding : mistake.document().pathTo(range).all(Declaration.class)) {
      for (Identifier binder : Binders.of(binding)) {
        Name name = mistake.document().nameOf(binder);
        if (name != null) {
          names.add(name);
        }
      }
    }
    return names;
  }

  /** A line that has lost or garbled its first word usually shares it with a neighbour. */
  private void forSyntaxError() {
    List<Integer> firsts =
        IntStream.range(0, stretch.size())
            .filter(index -> mistake.margins().startsLine(stretch.token(index).range().start()))
            .boxed()
            .toList();
    for (int line = 0; line < firsts.size(); line++) {
      Token first = stretch.token(firsts.get(line));
      int cost = Cost.SLIP + stretch.cost(firsts.get(line));
      for (int other : List.of(line - 1, line + 1)) {
        Token neighbour =
            other < 0 || other == firsts.size() ? first : stretch.token(firsts.get(other));
        if (neighbour.kind() != TokenKind.VARIABLE || neighbour.text().equals(first.text())) {
          continue;
        }
        int start = first.range().start();
        String margin = " ".repeat(mistake.margins().column(neighbour.range().start()));
        var blank =
            new TextRange(
                mistake.document().text().lineStart(mistake.lineNumber(start) - 1), start);
        proposals.add(
            cost,
            "Start the line with `" + neighbour.text() + "`",
            new TextEdit(blank, margin + neighbour.text() + " "));
        if (BracketRules.isWord(first)) {
          proposals.add(
              cost + 4,
              title(first, neighbour.text()),
              new TextEdit(first.range(), neighbour.text()));
        }
      }
    }
  }

  private void replace(Token token, int distance, List<Name> nearby) {
    Document document = mistake.document();
    NodePath path = document.pathTo(token.range());
    Node node =
        path.nodes().stream()
            .filter(found -> !(found instanceof Identifier))
            .findFirst()
            .orElse(null);
    Identifier identifier = path.innermost(Identifier.class);
    Name current = identifier == null ? null : document.nameOf(identifier);
    Set<Namespace> namespaces = namespacesAt(node);
    // What is not in scope is certainly wrong; a name that is in scope may be innocent.
    boolean certain =
        distance == 0
            && ((identifier != null && current == null) || !(mistake.detail() instanceof Failure));
    boolean isVariable = token.kind() == TokenKind.VARIABLE;
    Declaration owner = node == null ? null : document.ownerOf(node);
    Set<Name> unused = owner == null ? Set.of() : Blemishes.unusedLocals(document, owner);
    Map<Name, Integer> costs = new LinkedHashMap<>();
    for (Name local : document.localsAt(token.range().start())) {
      boolean isGlobal = current != null && !current.isLocal();
      costs.put(
          local,
          unused.contains(local)
              ? Cost.SLIP + (isGlobal ? 10 : 0)
              : certain ? Cost.LIKELY + 4 : isGlobal ? Cost.LAST_RESORT : Cost.GUESS);
    }
    if (certain || !isVariable) {
      Stream.concat(siblingsOf(current).stream(), expectedNames(node).stream())
          .forEach(name -> costs.putIfAbsent(name, certain ? Cost.LIKELY : Cost.GUESS - 6));
    }
    for (Name name : Iterables.concat(List.copyOf(costs.keySet()), nearby)) {
      boolean similar =
          NameText.areAlike(name.text(), token.text())
              || (name.text().startsWith(token.text())
                  && name.text().substring(token.text().length()).matches("[\\d']+"));
      boolean contains =
          token.text().length() > 3
              && (name.text().endsWith(token.text()) || name.text().startsWith(token.text()));
      if (similar || (certain && contains)) {
        costs.merge(name, Cost.SLIP + 6, Math::min);
      } else if (certain) {
        costs.putIfAbsent(name, Cost.GUESS);
      }
    }
    Set<Name> enclosing = enclosingNames(mistake, token.range());
    if (distance == 0 && current != null && current.isLocal()) {
      enclosing.forEach(name -> costs.merge(name, Cost.LIKELY + 4, Math::min));
    }
    if (distance == 0
        && node != null
        && path.parentOf(node) instanceof Statement.Plain guard
        && path.parentOf(guard) instanceof GuardedBody) {
      proposals.add(
          Cost.LIKELY + 4, title(token, "otherwise"), new TextEdit(token.range(), "otherwise"));
    }
    costs
        .keySet()
        .removeIf(name ->
            !namespaces.contains(name.namespace())
                || name.equals(current)
                || name.isOperator()
                || (enclosing.contains(name) && !isCall(path, node)));
    int rank = 0;
    for (Map.Entry<Name, Integer> candidate :
        Iterables.limit(costs.entrySet(), distance <= 4 ? 2 * MOST_NAMES : MOST_NAMES / 2)) {
      String text = document.written(candidate.getKey());
      boolean sameCase = NameText.isCapitalised(text) == NameText.isCapitalised(token.text());
      proposals.add(
          candidate.getValue() + distance + rank++ / 4 + (sameCase ? 0 : 3),
          title(token, text),
          new TextEdit(token.range(), text));
    }
  }

  private static boolean isCall(NodePath path, @Nullable Node node) {
    return node != null
        && path.parentOf(node) instanceof Expression.Application call
        && call.function() == node;
  }

  private static Set<Namespace> namespacesAt(@Nullable Node node) {
    if (node instanceof TypeSyntax) {
      return Set.of(Namespace.TYPE, Namespace.TYPE_VARIABLE);
    }
    if (node instanceof Pattern) {
      return node instanceof Pattern.Variable ? Set.of() : Set.of(Namespace.CONSTRUCTOR);
    }
    return node instanceof Expression
        ? Set.of(Namespace.VARIABLE, Namespace.CONSTRUCTOR)
        : Set.of();
  }

  private List<Name> siblingsOf(@Nullable Name name) {
    Entity entity = name == null ? null : mistake.document().entity(name);
    return entity instanceof Entity.DataConstructor constructor
        ? constructorsOf(constructor.result())
        : List.of();
  }

  /** The constructors of the types that the error is about or, in a type, those types. */
  private List<Name> expectedNames(@Nullable Node node) {
    List<Type> types = new ArrayList<>();
    if (mistake.detail() instanceof Failure.Mismatch mismatch) {
      types.addAll(List.of(mismatch.expectedPart(), mismatch.actualPart()));
    }
    Type here =
        node instanceof Expression || node instanceof Pattern
            ? mistake.document().typeOf(node)
            : null;
    if (here != null) {
      types.add(here);
    }
    List<Name> names = new ArrayList<>();
    for (Type type : types) {
      Type result = FunctionShape.of(type).result();
      names.addAll(
          constructorsOf(result).stream()
              .filter(name ->
                  name.module().equals(mistake.document().view().id())
                      || !Builtins.BOOL.name().equals(Types.headOf(result)))
              .toList());
      if (Types.resolve(result) instanceof Type.Constructor constructor
          && mistake.document().view().scope().isInScope(constructor.head().name())) {
        names.add(constructor.head().name());
      }
    }
    return names;
  }

  private List<Name> constructorsOf(Type type) {
    Name head = Types.headOf(type);
    return head != null && mistake.document().entity(head) instanceof Entity.DataType data
        ? data.constructors().stream()
            .filter(name ->
                Builtins.entity(name) == null && mistake.document().view().scope().isInScope(name))
            .toList()
        : List.of();
  }

  /** The global names that the neighbouring code mentions, nearest first. */
  private List<Name> nearbyNames() {
    Document document = mistake.document();
    Declaration declaration = mistake.declaration();
    if (declaration == null) {
      return List.of();
    }
    List<Declaration> all = document.parsed().declarations();
    int middle = document.indexOf(declaration);
    return all
        .subList(
            Math.max(0, middle - DECLARATIONS_AROUND),
            Math.min(all.size(), middle + DECLARATIONS_AROUND))
        .stream()
        .flatMap(neighbour -> document.view().resolved(neighbour).occurrences().stream())
        .sorted(
            Comparator.comparingInt(use ->
                Math.abs(document.range(use.identifier()).start() - mistake.range().start())))
        .map(Occurrence::name)
        .filter(
            name -> !name.isLocal() && document.view().scope().isInScope(name) && !isBottom(name))
        .distinct()
        .toList();
  }

  /** Such a name fits anywhere, and so repairs nothing. */
  private boolean isBottom(Name name) {
    if (!(mistake.document().entity(name) instanceof Entity.Value value)) {
      return false;
    }
    FunctionShape shape = FunctionShape.of(value.type());
    return Types.expand(shape.result()) instanceof TypeVariable result
        && !TypeWalk.any(shape.parameters(), part -> part == result)
        && !TypeWalk.any(shape.context(), part -> part == result);
  }

  private static String title(Token token, String text) {
    return "Replace " + Mistake.quoted(token.text()) + " with `" + text + "`";
  }
}
