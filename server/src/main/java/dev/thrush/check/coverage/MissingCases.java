package dev.thrush.check.coverage;

import dev.thrush.report.Detail;
import dev.thrush.syntax.tree.Node;
import java.util.List;

/**
 * The cases that a match lacks.
 *
 * @param owner the function binding, case, lambda-case or other match
 * @param rows one pattern for each argument, as source text that needs no further parentheses
 */
public record MissingCases(Node owner, List<List<String>> rows) implements Detail {}
