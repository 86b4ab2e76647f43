package dev.thrush.ide;

import dev.thrush.analysis.ModuleView;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import org.jspecify.annotations.Nullable;

/** Finds the Haddock text of a name or module, in the workspace or in a library. */
public final class Documentation {
  private Documentation() {}

  public static @Nullable String of(Document document, Name name) {
    Document definer = document.definerOf(name);
    if (definer == null) {
      String indexed = document.view().libraries().documentation(name);
      Document source = indexed == null ? document.librarySource(name.module()) : null;
      return source == null ? indexed : of(source, source.ownName(name));
    }
    if (name.isLocal()) {
      return null;
    }
    Declaration signature = definer.view().names().signatureOf(name);
    String text = signature == null ? null : definer.parsed().documentation(signature);
    Identifier binder = definer.view().names().binderOf(name);
    if (text != null || binder == null) {
      return text;
    }
    for (Node node : definer.pathTo(definer.range(binder)).nodes()) {
      if (node instanceof Declaration
          || node instanceof ConstructorDeclaration
          || node instanceof FieldDeclaration) {
        return definer.parsed().documentation(node);
      }
    }
    return null;
  }

  public static @Nullable String of(Document document, ModuleId module) {
    ModuleView definer = document.view().definerOf(module);
    return definer == null
        ? document.view().libraries().documentation(module)
        : definer.parsed().documentation(definer.parsed().header());
  }
}
