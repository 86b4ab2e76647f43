package dev.thrush.ide.hover;

import dev.thrush.ide.Document;
import dev.thrush.ide.Documentation;
import dev.thrush.ide.FunctionShape;
import dev.thrush.ide.NodePath;
import dev.thrush.ide.Target;
import dev.thrush.scope.Occurrence;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes the name, module or expression under a cursor. */
public final class Hovers {
  private static final int LONGEST_EXPRESSION = 40;

  private final Document document;

  /** The type of a stretch of code. */
  public record TypedRange(TextRange range, String type) {}

  public Hovers(Document document) {
    this.document = document;
  }

  public @Nullable HoverText at(int offset) {
    Target target = Target.at(document, offset);
    HoverText bracket =
        target != null && target.range().end() == offset ? expressionAt(offset) : null;
    if (bracket != null) {
      return bracket;
    }
    return switch (target) {
      case Target.Named named -> new HoverText(named.range(), describe(named));
      case Target.ModuleName module -> new HoverText(module.range(), describe(module.module()));
      case null -> expressionAt(offset);
    };
  }

  /** The type of the smallest expression or pattern that holds a selection, or a type's kind. */
  public @Nullable TypedRange typeOf(TextRange selection) {
    String selected = document.text().slice(selection);
    int start = selection.end() - selected.stripLeading().length();
    var trimmed = new TextRange(start, start + selected.strip().length());
    for (Node node : document.pathTo(trimmed).nodes()) {
      Type type = document.typeOf(node);
      if (type == null && node instanceof Identifier identifier && !isUse(identifier)) {
        Name name = document.nameOf(identifier);
        type = name == null ? null : document.typeOf(name);
      }
      if (type != null) {
        return new TypedRange(document.range(node), TypePrinter.show(type));
      }
    }
    return null;
  }

  /** What is said of a name wherever it stands. */
  public List<HoverText.Section> describe(Name name) {
    List<HoverText.Section> sections = new ArrayList<>();
    sections.add(new HoverText.Snippet(signature(name.prefixForm(), document.typeOf(name))));
    addFacts(name, sections);
    return sections;
  }

  private List<HoverText.Section> describe(Target.Named target) {
    Name name = target.name();
    NodePath path = document.pathTo(target.range());
    Identifier identifier = path.innermost(Identifier.class);
    Node use = identifier == null ? null : path.parentOf(identifier);
    Type here = use == null ? null : typeAtUse(path, use);
    Type declared = document.typeOf(name);
    Type shown = declared == null ? here : declared;
    List<HoverText.Section> sections = new ArrayList<>();
    sections.add(new HoverText.Snippet(signature(name.prefixForm(), shown)));
    if (here != null && declared != null && isMoreSpecific(here, declared)) {
      sections.add(new HoverText.Note("Here: `" + TypePrinter.show(here) + "`"));
    }
    if (use != null
        && path.parentOf(use) instanceof Expression.Binary whole
        && whole.operator() == use) {
      Type type = document.typeOf(whole);
      if (type != null) {
        sections.add(new HoverText.Snippet(signature(excerpt(whole), type)));
      }
    }
    addFacts(name, sections);
    return sections;
  }

  private List<HoverText.Section> describe(ModuleId module) {
    List<HoverText.Section> sections = new ArrayList<>();
    sections.add(new HoverText.Snippet("module " + module.name()));
    if (!module.equals(document.view().id()) && document.view().definerOf(module) == null) {
      sections.add(new HoverText.Note("From the package `" + module.unit() + "`"));
    }
    addComment(Documentation.of(document, module), sections);
    return sections;
  }

  private void addFacts(Name name, List<HoverText.Section> sections) {
    if (name.isLocal()) {
      return;
    }
    var facts = new EntityFacts(document);
    String definition = facts.definition(name);
    if (definition != null) {
      sections.add(new HoverText.Snippet(definition));
    }
    facts.notes(name).forEach(note -> sections.add(new HoverText.Note(note)));
    addComment(Documentation.of(document, name), sections);
  }

  private @Nullable Type typeAtUse(NodePath path, Node use) {
    if (use instanceof Expression.Variable
        || use instanceof Expression.Constructor
        || use instanceof Pattern.Variable
        || use instanceof TypeSyntax.Variable) {
      return document.typeOf(use);
    }
    return use instanceof Match && path.parentOf(use) instanceof Declaration.FunctionBinding method
        ? document.typeOf(method.name())
        : null;
  }

  private @Nullable HoverText expressionAt(int offset) {
    if (!isOnLexeme(offset)) {
      return null;
    }
    for (Node node : document.pathTo(new TextRange(offset, offset + 1)).nodes()) {
      if (node instanceof Declaration || node instanceof Match) {
        return null;
      }
      Type type = document.typeOf(node);
      if (type != null && !(type instanceof Type.Unknown)) {
        return new HoverText(
            document.range(node), List.of(new HoverText.Snippet(signature(excerpt(node), type))));
      }
    }
    return null;
  }

  private boolean isOnLexeme(int offset) {
    return document.lexemes(new TextRange(offset, offset)).stream()
        .anyMatch(token -> token.range().start() <= offset && offset < token.range().end());
  }

  private boolean isUse(Identifier identifier) {
    Occurrence occurrence = document.occurrenceAt(document.range(identifier).start());
    return occurrence == null || occurrence.role() == Occurrence.Role.USE;
  }

  /** The code itself if it is short and cannot be mistaken for a signature, or else a blank. */
  private String excerpt(Node node) {
    String source = document.source(node);
    boolean plain = source.lines().count() == 1 && !source.contains("::");
    return plain && source.length() <= LONGEST_EXPRESSION ? source : "_";
  }

  private static boolean isMoreSpecific(Type here, Type declared) {
    FunctionShape general = FunctionShape.asWritten(declared);
    return !general.variables().isEmpty()
        && !TypeWalk.mentionsUnknown(here)
        && !TypePrinter.show(here).equals(TypePrinter.show(general.after(0)));
  }

  private static String signature(String subject, @Nullable Type type) {
    return type == null ? subject : subject + " :: " + TypePrinter.show(type);
  }

  private static void addComment(@Nullable String haddock, List<HoverText.Section> sections) {
    if (haddock != null && !haddock.isBlank()) {
      sections.add(new HoverText.Comment(haddock));
    }
  }
}
