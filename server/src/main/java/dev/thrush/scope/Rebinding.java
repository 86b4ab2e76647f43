package dev.thrush.scope;

import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Looks up the standard names behind literals, {@code do} and other syntax, under RebindableSyntax
 * and QualifiedDo (GHC user's guide, "Rebindable syntax and the implicit Prelude import").
 */
final class Rebinding {
  static final List<String> NEGATION = List.of("negate");
  static final List<String> IF = List.of("ifThenElse");
  static final List<String> LIST = List.of("fromListN");
  static final List<String> LIST_PATTERN = List.of("toList");
  static final List<String> SEQUENCE =
      List.of("enumFrom", "enumFromThen", "enumFromTo", "enumFromThenTo", "fromList");
  static final List<String> LABEL = List.of("fromLabel");
  static final List<String> FIELD = List.of("getField");
  static final List<String> UPDATE = List.of("getField", "setField");
  static final List<String> SUCCESSOR = List.of("fromInteger", ">=", "-");
  static final List<String> ARROW = List.of("arr", ">>>", "first", "app", "|||", "loop");
  static final List<String> COMPREHENSION =
      List.of(">>=", ">>", "return", "fail", "fromString", "guard", "mzip", "fmap");

  private final Renamer renamer;

  Rebinding(Renamer renamer) {
    this.renamer = renamer;
  }

  void standard(Node node, List<String> names) {
    if (renamer.has(Extension.REBINDABLE_SYNTAX)) {
      lookUp(node, "", names);
    }
  }

  void literal(Node node, Constant constant) {
    if (renamer.has(Extension.REBINDABLE_SYNTAX)) {
      lookUp(node, "", conversionOf(constant));
    }
  }

  void literalPattern(Pattern.Literal literal) {
    if (!renamer.has(Extension.REBINDABLE_SYNTAX)) {
      return;
    }
    List<String> names = new ArrayList<>(conversionOf(literal.constant()));
    if (!names.isEmpty()) {
      names.add("==");
      if (literal.constant().value().startsWith("-")) {
        names.add("negate");
      }
    }
    lookUp(literal, "", names);
  }

  void block(Expression.Do block) {
    if (block.qualifier().isEmpty() && !renamer.has(Extension.REBINDABLE_SYNTAX)) {
      return;
    }
    Set<String> names = new LinkedHashSet<>();
    List<Statement> statements = block.statements();
    needs(statements.subList(0, Math.max(statements.size() - 1, 0)), names);
    if (block.recursive()) {
      names.addAll(List.of(">>=", "return", "mfix"));
    }
    if (renamer.has(Extension.APPLICATIVE_DO)) {
      names.addAll(List.of("fmap", "<*>", "join", "return", "pure"));
    }
    lookUp(block, block.qualifier(), List.copyOf(names));
  }

  private void needs(List<Statement> statements, Set<String> names) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Plain) {
        names.add(">>");
      } else if (statement instanceof Statement.Bind bind) {
        names.add(">>=");
        if (!(bind.pattern() instanceof Pattern.Variable)) {
          names.add("fail");
          names.addAll(conversionOf(new Constant(Constant.Form.STRING, "", null)));
        }
      } else if (statement instanceof Statement.Recursive block) {
        names.addAll(List.of(">>=", "return", "mfix"));
        needs(block.statements(), names);
      }
    }
  }

  private List<String> conversionOf(Constant constant) {
    if (constant.primitive() != null) {
      return List.of();
    }
    return switch (constant.form()) {
      case INTEGER -> List.of("fromInteger");
      case FRACTION -> List.of("fromRational");
      case STRING -> renamer.has(Extension.OVERLOADED_STRINGS) ? List.of("fromString") : List.of();
      case CHARACTER -> List.of();
    };
  }

  private void lookUp(Node node, String qualifier, List<String> names) {
    Map<String, Name> found = new HashMap<>();
    renamer.silently(() -> {
      for (String text : names) {
        Name name = renamer.lookup.variableNamed(new Identifier(qualifier, text, node.span()));
        if (name != null) {
          found.put(text, name);
        }
      }
    });
    renamer.facts.rebound.put(node, found);
  }
}
