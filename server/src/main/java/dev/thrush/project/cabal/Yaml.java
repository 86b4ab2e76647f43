package dev.thrush.project.cabal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A YAML value, with aliases and merges resolved. It is a scalar, a list or a mapping; the parts
 * that it does not have are empty.
 *
 * @param scalar for a list or a mapping, no text at the place where it starts
 */
public record Yaml(Words scalar, List<Yaml> list, Map<String, Yaml> mapping) {
  private static final Yaml NONE = new Yaml(new Words("", 0), List.of(), Map.of());
  private static final int DEPTH_LIMIT = 50;
  private static final int SIZE_LIMIT = 200_000;

  /** Reads a document. After an error, it holds what the lines before the error say. */
  public static Yaml parse(String text, ProblemLog problems) {
    // People paste non-breaking spaces, which YAML takes for letters.
    String rest = text.replace('\u00A0', ' ');
    for (int attempt = 0; attempt < 3; attempt++) {
      try {
        return new Reader(rest).document();
      } catch (YamlEngineException problem) {
        int offset = 0;
        String message = String.valueOf(problem.getMessage());
        if (problem instanceof MarkedYamlEngineException marked) {
          offset = offsetOf(marked.getProblemMark(), rest);
          message = marked.getProblem();
        }
        if (attempt == 0) {
          problems.error(new Words(" ", offset), "this is not valid YAML: " + message);
        }
        rest = rest.substring(0, Math.max(rest.lastIndexOf('\n', offset - 1), 0));
      }
    }
    return NONE;
  }

  public Yaml get(String key) {
    return mapping.getOrDefault(key, NONE);
  }

  public boolean has(String key) {
    return mapping.containsKey(key);
  }

  /** The items of a list; any other value that is not empty counts as a list of one. */
  public List<Yaml> items() {
    return scalar.text().isEmpty() && mapping.isEmpty() ? list : List.of(this);
  }

  private static int offsetOf(Optional<Mark> mark, String text) {
    int points =
        Math.min(mark.map(Mark::getIndex).orElse(0), text.codePointCount(0, text.length()));
    return text.offsetByCodePoints(0, points);
  }

  private static final class Reader {
    private final String text;
    private final boolean hasSurrogates;
    private int size;

    Reader(String text) {
      this.text = text;
      this.hasSurrogates = text.codePointCount(0, text.length()) != text.length();
    }

    Yaml document() {
      LoadSettings settings =
          LoadSettings.builder().setMaxAliasesForCollections(SIZE_LIMIT).build();
      // The library builds its tree by recursion, so the depth is measured on the events first.
      int depth = 0;
      for (Event event : new Parse(settings).parseString(text)) {
        depth +=
            event instanceof CollectionStartEvent
                ? 1
                : event instanceof CollectionEndEvent ? -1 : 0;
        limit(depth);
      }
      return new Compose(settings).composeString(text).map(root -> convert(root, 0)).orElse(NONE);
    }

    private Yaml convert(Node node, int depth) {
      size++;
      limit(depth);
      Optional<Mark> mark = node.getStartMark();
      int offset = hasSurrogates ? offsetOf(mark, text) : mark.map(Mark::getIndex).orElse(0);
      List<Yaml> list = new ArrayList<>();
      Map<String, Yaml> mapping = new LinkedHashMap<>();
      if (node instanceof SequenceNode sequence) {
        sequence.getValue().forEach(item -> list.add(convert(item, depth + 1)));
      } else if (node instanceof MappingNode pairs) {
        for (NodeTuple pair : pairs.getValue()) {
          String key = convert(pair.getKeyNode(), depth + 1).scalar.text();
          Yaml value = convert(pair.getValueNode(), depth + 1);
          if (key.equals("<<")) {
            value.items().forEach(merged -> merged.mapping.forEach(mapping::putIfAbsent));
          } else {
            mapping.put(key, value);
          }
        }
      }
      boolean present = node instanceof ScalarNode && !node.getTag().getValue().endsWith(":null");
      return new Yaml(
          new Words(present ? ((ScalarNode) node).getValue() : "", offset), list, mapping);
    }

    private void limit(int depth) {
      if (depth > DEPTH_LIMIT || size > SIZE_LIMIT) {
        throw new YamlEngineException(
            "it is nested more than "
                + DEPTH_LIMIT
                + " deep, or expands to more than "
                + SIZE_LIMIT
                + " values");
      }
    }
  }
}
