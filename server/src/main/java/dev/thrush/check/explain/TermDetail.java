package dev.thrush.check.explain;

import dev.thrush.report.Detail;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.List;

/** What quick fixes need to know of a diagnostic about a term. */
public sealed interface TermDetail extends Detail {
  /** A typed hole. */
  record Hole(Type type) implements TermDetail {}

  /** A wildcard in a signature, and the text that it stands for. */
  record Wildcard(String type) implements TermDetail {}

  /** A top-level binding with no signature. */
  record MissingSignature(Name name, Type type) implements TermDetail {}

  /** Methods that would complete an instance; of alternatives, the first. */
  record MissingMethods(List<Name> methods) implements TermDetail {}

  /** The fields that a record construction leaves out. */
  record MissingFields(List<String> labels) implements TermDetail {}

  /** A constructor pattern with the wrong number of arguments. */
  record ConstructorArity(Pattern.Constructor pattern, int fields) implements TermDetail {}
}
