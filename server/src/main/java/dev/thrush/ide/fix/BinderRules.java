package dev.thrush.ide.fix;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.thrush.analysis.Finding;
import dev.thrush.check.constraint.Failure;
import dev.thrush.ide.Document;
import dev.thrush.ide.Margins;
import dev.thrush.ide.NameText;
import dev.thrush.ide.NodePath;
import dev.thrush.ide.navigate.References;
import dev.thrush.report.Detail;
import dev.thrush.scope.Occurrence;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DeclarationHead;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Errors whose cause is at the definition of a name rather than at its use. */
record BinderRules(Mistake mistake, Proposals proposals) {
  private static final int MOST_RENAMES = 12;

  void propose() {
    Detail detail = mistake.detail();
    if (detail instanceof ScopeDetail.Unresolved unresolved
        && !unresolved.identifier().isQualified()) {
      renameUnused(unresolved.identifier(), unresolved.namespace());
      bind(unresolved.identifier(), unresolved.namespace());
    } else if (detail instanceof ScopeDetail.Duplicate duplicate) {
      renameDuplicate(duplicate);
    } else if (detail instanceof ScopeDetail.OtherEquation other) {
      shareWhere(other);
    }
    matchNeighbours();
  }

  /** A definition that nothing uses may be the missing one under a wrong name. */
  private void renameUnused(Identifier missing, Namespace namespace) {
    Document document = mistake.document();
    int offset = mistake.range().start();
    List<Name> candidates = new ArrayList<>(document.localsAt(offset));
    document.view().scope().entries().stream()
        .filter(ScopeEntry::isDefinedHere)
        .map(ScopeEntry::name)
        .limit(200)
        .forEach(candidates::add);
    Set<Name> used = new HashSet<>();
    document
        .parsed()
        .declarations()
        .forEach(declaration -> used.addAll(document.view().resolved(declaration).uses()));
    document.view().scope().occurrences().forEach(listed -> used.add(listed.name()));
    Declaration owner = mistake.declaration();
    Set<Name> unusedLocals = owner == null ? Set.of() : Blemishes.unusedLocals(document, owner);
    int rank = 0;
    for (Name name : candidates) {
      boolean unused =
          name.isLocal()
              ? unusedLocals.contains(name)
              : !used.contains(name) && !name.text().equals("main");
      if (unused
          && name.namespace() == namespace
          && name.isOperator() == NameText.isOperator(missing.text())
          && rank++ < MOST_RENAMES) {
        boolean shadows = !document.view().scope().named(name.text()).isEmpty();
        int cost =
            name.isLocal()
                ? Cost.SLIP + (shadows || isBoundNearby(missing) ? -4 : 4)
                : Cost.GUESS + 4;
        proposals.add(
            cost + rank / 2,
            "Rename the unused `" + name.text() + "` to `" + missing.text() + "`",
            References.within(document, name).stream()
                .map(reference -> new TextEdit(reference.range(), missing.text()))
                .toList());
      }
    }
  }

  /** Whether another equation of the same function binds a variable of this spelling. */
  private boolean isBoundNearby(Identifier missing) {
    return mistake.document().occurrencesAround(mistake.range().start()).stream()
        .anyMatch(occurrence ->
            occurrence.role() == Occurrence.Role.BINDER
                && occurrence.name().text().equals(missing.text()));
  }

  private void bind(Identifier missing, Namespace namespace) {
    String name = missing.text();
    String title = "Add `" + name + "` as a parameter";
    if (namespace == Namespace.TYPE_VARIABLE) {
      TypeSyntax.Forall forall = mistake.path().innermost(TypeSyntax.Forall.class);
      if (forall != null && !forall.binders().isEmpty()) {
        proposals.add(
            Cost.RECOGNISED,
            "Add `" + name + "` to the `forall`",
            mistake.after(forall.binders().getLast(), " " + name));
      }
      mistake.nodes().stream()
          .filter(DeclarationHead.class::isInstance)
          .map(DeclarationHead.class::cast)
          .findFirst()
          .ifPresent(head -> addTypeParameter(head, name));
    }
    if (namespace != Namespace.VARIABLE || NameText.isOperator(name)) {
      return;
    }
    for (Node owner : mistake.path().nodes()) {
      List<Pattern> patterns =
          owner instanceof Match match
              ? match.patterns()
              : owner instanceof Expression.Lambda lambda ? lambda.parameters() : List.of();
      patterns.forEach(
          pattern -> proposals.add(Cost.LIKELY - 4, title, mistake.before(pattern, name + " ")));
      Node last =
          patterns.isEmpty()
              ? (owner instanceof Match match ? match.name() : null)
              : patterns.getLast();
      if (last != null) {
        proposals.add(Cost.LIKELY - 5, title, mistake.after(last, " " + name));
      }
      patterns.stream()
          .flatMap(pattern -> mistake.document().descendants(pattern).stream())
          .forEach(part -> bindInPattern(part, name));
    }
  }

  /** The type's uses of itself take the new parameter too. */
  private void addTypeParameter(DeclarationHead head, String name) {
    List<TextEdit> edits = new ArrayList<>(List.of(mistake.after(head, " " + name)));
    for (Node node : head.parameters().isEmpty() ? mistake.nodes() : List.<Node>of()) {
      if (node instanceof TypeSyntax.Constructor use
          && use.name().text().equals(head.name().text())) {
        edits.addAll(KindRules.applied(mistake, use, name));
      }
    }
    proposals.add(
        Cost.RECOGNISED + 6,
        "Add `" + name + "` as a parameter of `" + head.name().text() + "`",
        edits);
  }

  private void bindInPattern(Node part, String name) {
    if (part instanceof Pattern.Wildcard) {
      proposals.add(
          Cost.LIKELY - 4, "Name the `_` pattern `" + name + "`", mistake.replace(part, name));
    } else if (part instanceof Pattern.Literal
        || (part instanceof Pattern.Constructor constructor && constructor.arguments().isEmpty())) {
      proposals.add(
          Cost.LIKELY - 6,
          "Replace the pattern " + mistake.quoted(part) + " with `" + name + "`",
          mistake.replace(part, name));
    } else if (part instanceof Pattern.Constructor constructor) {
      String title = "Add `" + name + "` to the pattern " + mistake.quoted(part);
      proposals.add(Cost.LIKELY, title, mistake.after(part, " " + name));
      constructor
          .arguments()
          .forEach(
              argument -> proposals.add(Cost.LIKELY, title, mistake.before(argument, name + " ")));
    }
  }

  private void renameDuplicate(ScopeDetail.Duplicate duplicate) {
    Identifier second = duplicate.second();
    if (NameText.isOperator(second.text())) {
      return;
    }
    NodePath path = mistake.document().pathTo(mistake.document().range(second));
    Declaration.Data data = path.innermost(Declaration.Data.class);
    if (data != null
        && data.head().name() != second
        && duplicate.namespace() != Namespace.TYPE_VARIABLE) {
      String type = data.head().name().text();
      String fresh =
          duplicate.namespace() == Namespace.CONSTRUCTOR
              ? second.text() + type
              : NameText.uncapitalised(type) + NameText.capitalised(second.text());
      proposals.add(
          Cost.SLIP - 4,
          "Rename the second `" + second.text() + "` to `" + fresh + "`",
          mistake.replace(second, fresh));
    } else {
      proposals.add(
          Cost.LAST_RESORT - 5,
          "Rename the second `" + second.text() + "` to `" + second.text() + "'`",
          mistake.after(second, "'"));
    }
    for (Finding error : mistake.errors()) {
      if (error.diagnostic().detail() instanceof ScopeDetail.Unresolved missing
          && missing.namespace() == duplicate.namespace()) {
        for (Identifier binder : List.of(duplicate.first(), second)) {
          proposals.add(
              Cost.SLIP,
              "Rename this `"
                  + binder.text()
                  + "` to the missing `"
                  + missing.identifier().text()
                  + "`",
              mistake.replace(binder, missing.identifier().text()));
        }
      }
    }
  }

  /** A {@code where} belongs to one equation, so what several need must move out or be copied. */
  private void shareWhere(ScopeDetail.OtherEquation other) {
    Document document = mistake.document();
    Margins margins = mistake.margins();
    RightHandSide owner = other.owner().rightHandSide();
    List<Declaration> block = owner.where().declarations();
    Declaration top = mistake.declaration();
    if (block.isEmpty() || top == null) {
      return;
    }
    var code =
        new TextRange(
            document.range(block.getFirst()).start(), document.range(block.getLast()).end());
    int column = margins.column(code.start());
    List<String> lines =
        (" ".repeat(column) + document.text().slice(code))
            .lines()
            .map(line ->
                line.substring(Math.min(column, line.length() - line.stripLeading().length())))
            .toList();
    String reason = ": a `where` covers only its own equation";
    int end = document.range(top).end();
    int margin = margins.column(document.range(top).start());
    String separator = margins.newLine(end, margin);
    String moved = margins.newLine(end, 0) + separator + String.join(separator, lines);
    var clause = new TextRange(document.range(owner.bodies().getLast()).end(), code.end());
    proposals.add(
        Cost.HINTED,
        "Move `" + other.identifier().text() + "` to the top level" + reason,
        new TextEdit(clause, ""),
        TextEdit.insertion(margins.lineEnd(end), moved));
    TextRange user = document.range(other.user());
    List<String> copy = new ArrayList<>(List.of("where"));
    lines.forEach(line -> copy.add("  " + line));
    proposals.add(
        Cost.RECOGNISED,
        "Copy the `where` to this equation" + reason,
        margins.insertBelow(user.end(), margins.column(user.start()) + 2, copy));
  }

  /** Signatures and equations that stand together are usually meant to share a name. */
  private void matchNeighbours() {
    Document document = mistake.document();
    Declaration top = mistake.declaration();
    if (top == null) {
      return;
    }
    List<Declaration> all = document.parsed().declarations();
    int index = document.indexOf(top);
    matchNeighbours(all.subList(Math.max(0, index - 2), Math.min(all.size(), index + 3)));
    Bindings block = mistake.path().innermost(Bindings.class);
    if (block != null && block.declarations().size() <= 4 * MOST_RENAMES) {
      matchNeighbours(block.declarations());
    }
  }

  private void matchNeighbours(List<Declaration> block) {
    for (int index = 0; index + 1 < block.size(); index++) {
      List<Identifier> upper = spellings(block.get(index));
      List<Identifier> lower = spellings(block.get(index + 1));
      if (!upper.isEmpty()
          && !lower.isEmpty()
          && block.get(index + 1) instanceof Declaration.FunctionBinding
          && !upper.getFirst().text().equals(lower.getFirst().text())) {
        boolean signed = block.get(index) instanceof Declaration.Signature;
        int lean =
            Integer.signum(standing(upper.getFirst().text()) - standing(lower.getFirst().text()));
        int cost = signed ? Cost.RECOGNISED + 1 : Cost.LIKELY;
        if (isAbout(upper) || isAbout(lower)) {
          respell(cost - lean, lower, upper.getFirst().text());
          respell(cost + lean + 1, upper, lower.getFirst().text());
        }
      }
    }
  }

  private boolean isAbout(List<Identifier> spellings) {
    Document document = mistake.document();
    Declaration around = mistake.path().innermost(Declaration.class);
    return document.text().slice(mistake.range()).equals(spellings.getFirst().text())
        || (around != null
            && around.span().contains(spellings.getFirst().span())
            && !(mistake.detail() instanceof Failure));
  }

  /** Of two spellings, the one that the file has more of is right, unless it is a bare letter. */
  private int standing(String name) {
    String text = mistake.document().text().text().toLowerCase(Locale.ROOT);
    return name.length() < 3
        ? 0
        : Iterables.size(Splitter.on(name.toLowerCase(Locale.ROOT)).split(text));
  }

  private void respell(int cost, List<Identifier> written, String intended) {
    proposals.add(
        cost,
        "Rename `"
            + written.getFirst().text()
            + "` to `"
            + intended
            + "`, as on the line next to it",
        written.stream().map(identifier -> mistake.replace(identifier, intended)).toList());
  }

  private static List<Identifier> spellings(Declaration declaration) {
    if (declaration instanceof Declaration.Signature signature) {
      return List.of(signature.names().getFirst());
    }
    return declaration instanceof Declaration.FunctionBinding function
        ? function.equations().stream().map(Match::name).filter(Objects::nonNull).toList()
        : List.of();
  }
}
