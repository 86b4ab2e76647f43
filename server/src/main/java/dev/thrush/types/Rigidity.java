package dev.thrush.types;

import dev.thrush.source.Span;

/**
 * What brought skolems or given constraints into scope.
 *
 * @param subject the name or phrase that completes the sort's meaning
 */
public record Rigidity(Sort sort, String subject, Span span) {
  /** The construct that did it. */
  public enum Sort {
    /** The signature of the binding named by the subject. */
    SIGNATURE,
    /** The type of the method named by the subject, in an instance or as a default. */
    METHOD,
    /** A signature on an expression. */
    ANNOTATION,
    /** A polymorphic type that the context asks for. */
    EXPECTED,
    /** A match on the constructor named by the subject. */
    PATTERN,
    /** The inferred type of the binding named by the subject. */
    INFERRED,
    /** The head of an instance of the class named by the subject. */
    INSTANCE,
    /** Any other declaration; the subject is a phrase such as "the declaration of `T`". */
    DECLARATION
  }
}
