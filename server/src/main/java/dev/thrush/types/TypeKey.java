package dev.thrush.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as a key of a hash table. It is out of date once one of its metavariables is filled. */
public final class TypeKey {
  private static final int DEPTH = 6;

  private final Type type;
  private final int hash;

  public TypeKey(Type type) {
    this.type = type;
    this.hash = hash(type, DEPTH);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeKey key && hash == key.hash && Types.equal(type, key.type);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  private static int hash(Type type, int depth) {
    if (depth == 0 || type == Builtins.TYPE) {
      return 0;
    }
    Type expanded = Types.expand(type);
    if (expanded instanceof Type.Constructor constructor) {
      if (constructor.is(Builtins.TYPE_OF)) {
        return 0;
      }
      int hash = constructor.head().hashCode();
      List<Type> arguments = constructor.arguments();
      for (int index = 0; index < arguments.size(); index++) {
        hash = hash * 31 + hash(arguments.get(index), depth - 1);
      }
      return hash;
    }
    if (expanded instanceof Type.Arrow arrow) {
      return hash(arrow.parameter(), depth - 1) * 37 + hash(arrow.result(), depth - 1);
    }
    if (expanded instanceof Type.Application application) {
      return hash(application.function(), depth - 1) * 41 + hash(application.argument(), depth - 1);
    }
    if (expanded instanceof Type.Literal literal) {
      return literal.value().hashCode();
    }
    return expanded instanceof Type.Forall ? 1 : System.identityHashCode(expanded);
  }
}
