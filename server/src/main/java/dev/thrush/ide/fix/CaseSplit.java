package dev.thrush.ide.fix;

import dev.thrush.ide.Alignment;
import dev.thrush.ide.Document;
import dev.thrush.ide.Margins;
import dev.thrush.ide.NameText;
import dev.thrush.ide.NodePath;
import dev.thrush.ide.navigate.References;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces an equation or alternative by one for each constructor of a variable's type. */
final class CaseSplit {
  private static final int MOST_CONSTRUCTORS = 64;

  private final Document document;
  private final Set<String> taken = new HashSet<>();

  private CaseSplit(Document document, Match match) {
    this.document = document;
    TextRange range = document.range(match);
    document.lexemes(range).forEach(token -> taken.add(token.text()));
    document.localsAt(range.end()).forEach(local -> taken.add(local.text()));
  }

  static @Nullable Fix at(Document document, int offset) {
    NodePath path = document.pathTo(offset);
    Pattern variable = path.innermost(Pattern.class);
    Match match = path.innermost(Match.class);
    if (!(variable instanceof Pattern.Variable || variable instanceof Pattern.Wildcard)
        || match == null
        || match.patterns().stream()
            .noneMatch(pattern -> pattern.span().contains(variable.span()))) {
      return null;
    }
    Type type = document.typeOf(variable);
    Name head = type == null ? null : Types.headOf(type);
    if (type == null
        || head == null
        || !(document.entity(head) instanceof Entity.DataType data)
        || data.constructors().size() > MOST_CONSTRUCTORS) {
      return null;
    }
    List<String> copies = new ArrayList<>();
    for (Name name : data.constructors()) {
      boolean usable = Builtins.entity(name) != null || document.view().scope().isInScope(name);
      if (!usable || !(document.entity(name) instanceof Entity.DataConstructor constructor)) {
        return null;
      }
      if (TypeMatch.unify(List.of(constructor.result()), List.of(type))
          != TypeMatch.Outcome.APART) {
        copies.add(new CaseSplit(document, match).copy(match, variable, constructor));
      }
    }
    TextRange range = document.range(match);
    var margins = new Margins(document.text());
    String separator = margins.newLine(range.start(), margins.column(range.start()));
    boolean braced =
        path.parentOf(match) instanceof Expression owner
            && document.source(owner).endsWith("}")
            && Children.of(owner).getLast().span().end() < owner.span().end();
    String code = String.join(braced ? "; " : separator, copies);
    return copies.isEmpty()
        ? null
        : Fix.of(
            "Split `" + document.source(variable) + "` into its constructors",
            new TextEdit(range, code));
  }

  private String copy(Match match, Pattern variable, Entity.DataConstructor constructor) {
    String pattern = pattern(constructor);
    Name name = variable instanceof Pattern.Variable named ? document.nameOf(named.name()) : null;
    boolean used = name != null && References.within(document, name).size() > 1;
    boolean alone =
        match.name() == null
            && match.patterns().size() == 1
            && match.patterns().getFirst() == variable;
    if (pattern.contains(" ") && !pattern.startsWith("(") && (used || !alone)) {
      pattern = "(" + pattern + ")";
    }
    TextRange whole = document.range(match);
    TextRange range = document.range(variable);
    var replacement =
        new TextEdit(range, used ? document.source(variable) + "@" + pattern : pattern);
    var copy = new StringBuilder(document.text().slice(whole));
    for (TextEdit edit : Alignment.kept(document, List.of(replacement)).reversed()) {
      if (edit.range().end() <= whole.end()) {
        copy.replace(
            edit.range().start() - whole.start(),
            edit.range().end() - whole.start(),
            edit.replacement());
      }
    }
    return copy.toString();
  }

  private String pattern(Entity.DataConstructor constructor) {
    Name name = constructor.name();
    if (name.equals(Builtins.CONS.name())) {
      return fresh("x") + " : " + fresh("xs");
    }
    List<String> fields = new ArrayList<>();
    for (Type field : constructor.fields()) {
      fields.add(fresh(nameFor(field)));
    }
    if (Tuples.sortOf(name) != null) {
      return "(" + String.join(", ", fields) + ")";
    }
    if (name.isOperator() && fields.size() == 2) {
      return fields.getFirst() + " " + document.written(name) + " " + fields.getLast();
    }
    fields.addFirst(
        name.isOperator() ? "(" + document.written(name) + ")" : document.written(name));
    return String.join(" ", fields);
  }

  private static String nameFor(Type field) {
    Type type = Types.resolve(field);
    if (type instanceof Type.Constructor applied && applied.is(Builtins.LIST)) {
      return "xs";
    }
    if (type instanceof Type.Constructor applied
        && NameText.isCapitalised(applied.head().name().text())) {
      String text = NameText.uncapitalised(applied.head().name().text());
      return text.startsWith("int") ? "n" : text.substring(0, text.offsetByCodePoints(0, 1));
    }
    return type instanceof Type.Arrow ? "f" : "x";
  }

  private String fresh(String wish) {
    String name = wish;
    for (int suffix = 1;
        !document.view().scope().named(name).isEmpty() || !taken.add(name);
        suffix++) {
      name = wish + suffix;
    }
    return name;
  }
}
