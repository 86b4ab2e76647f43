package dev.thrush.types;

import dev.thrush.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an identifier refers to. A global name is the same across edits; a local one is unique to
 * the place that binds it.
 */
public final class Name {
  private static final ModuleId NO_MODULE = new ModuleId("", "");

  private final ModuleId module;
  private final Namespace namespace;
  private final String text;
  private final String owner;
  private final @Nullable Span binder;
  private final int hash;

  private Name(
      ModuleId module, Namespace namespace, String text, String owner, @Nullable Span binder) {
    this.module = module;
    this.namespace = namespace;
    this.text = text;
    this.owner = owner;
    this.binder = binder;
    int place = binder == null ? module.hashCode() : binder.hashCode();
    this.hash =
        ((place * 31 + text.hashCode()) * 31 + owner.hashCode()) * 5 + namespace.name().length();
  }

  public static Name global(ModuleId module, Namespace namespace, String text) {
    return new Name(module, namespace, text, "", null);
  }

  /** A field that may share its label with others of its module; the owner tells them apart. */
  public static Name duplicateField(ModuleId module, String label, String owner) {
    return new Name(module, Namespace.VARIABLE, label, owner, null);
  }

  public static Name local(Namespace namespace, String text, Span binder) {
    return new Name(NO_MODULE, namespace, text, "", binder);
  }

  /** The defining module of a global name. */
  public ModuleId module() {
    return module;
  }

  public Namespace namespace() {
    return namespace;
  }

  public String text() {
    return text;
  }

  /** The first constructor of a {@link #duplicateField}'s type, or the empty string. */
  public String owner() {
    return owner;
  }

  /** Where a local name is bound. */
  public @Nullable Span binder() {
    return binder;
  }

  public boolean isLocal() {
    return binder != null;
  }

  public boolean isOperator() {
    int first = text.codePointAt(0);
    return !Character.isLetter(first) && first != '_' && first != '(' && first != '[';
  }

  /** The name as it is written before its arguments: an operator is in parentheses. */
  public String prefixForm() {
    return isOperator() ? "(" + text + ")" : text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Name name
            && hash == name.hash
            && namespace == name.namespace
            && text.equals(name.text)
            && module.equals(name.module)
            && owner.equals(name.owner)
            && Objects.equals(binder, name.binder));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return isLocal() ? text : module.name() + "." + text;
  }
}
