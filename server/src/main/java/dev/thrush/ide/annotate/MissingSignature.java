package dev.thrush.ide.annotate;

import dev.thrush.ide.Document;
import dev.thrush.ide.Margins;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inferred signature of a top-level binding that has none.
 *
 * @param binder the binding's name
 * @param edit writes the signature above the binding
 */
public record MissingSignature(TextRange binder, String signature, TextEdit edit) {
  public static List<MissingSignature> within(Document document, TextRange range) {
    List<MissingSignature> found = new ArrayList<>();
    for (Declaration declaration : document.declarationsIn(range)) {
      if (declaration instanceof Declaration.Invalid
          || declaration instanceof Declaration.Foreign) {
        continue;
      }
      for (Identifier binder : Binders.of(declaration)) {
        Name name = document.nameOf(binder);
        MissingSignature signature =
            name == null || document.view().names().signatureOf(name) != null
                ? null
                : of(document, declaration, binder);
        if (signature != null) {
          found.add(signature);
        }
      }
    }
    return found;
  }

  /** The signature for one name of a binding at any level, if its type is wholly known. */
  public static @Nullable MissingSignature of(
      Document document, Declaration binding, Identifier binder) {
    Name name = document.nameOf(binder);
    Type type = name == null ? null : document.typeOf(name);
    if (name == null
        || type == null
        || TypeWalk.mentionsUnknown(type)
        || TypeWalk.mentionsMeta(type)) {
      return null;
    }
    String signature = name.prefixForm() + " :: " + document.written(type);
    TextEdit edit =
        new Margins(document.text()).insertAbove(document.range(binding).start(), signature);
    return new MissingSignature(document.range(binder), signature, edit);
  }
}
