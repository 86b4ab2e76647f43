package dev.thrush.check.validity;

/** Where a type stands, which decides the forms that it may take. */
public enum Place {
  /** The signature of a binding, method, expression or foreign function. */
  SIGNATURE,
  /** The type that was inferred for a binding. */
  INFERRED,
  /** The signature of a pattern. */
  PATTERN,
  /** The signature of a rule's variable. */
  RULE,
  /** What follows {@code @} in a term. */
  TYPE_ARGUMENT,
  /** The whole type of a data constructor, or a datatype context. */
  CONSTRUCTOR,
  /** The right side of a type synonym. */
  SYNONYM,
  /** The kind of a declared type. */
  KIND,
  /** The context of an instance. */
  INSTANCE_CONTEXT,
  /** The context of a class. */
  SUPERCLASS,
  /** Either side of a family instance, an instance's head, or the result of a constructor. */
  INSTANCE_ARGUMENT
}
