package dev.thrush.ide.navigate;

import dev.thrush.analysis.ModuleView;
import dev.thrush.ide.Document;
import dev.thrush.ide.FunctionShape;
import dev.thrush.ide.Place;
import dev.thrush.ide.Target;
import dev.thrush.library.InterfaceFile;
import dev.thrush.source.Span;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where a name, a module or the type of something is defined. */
public final class Definition {
  private static final TextRange TOP = new TextRange(0, 0);

  private final Document document;

  public Definition(Document document) {
    this.document = document;
  }

  public @Nullable Place at(int offset) {
    return switch (Target.at(document, offset)) {
      case Target.Named named -> of(named.name());
      case Target.ModuleName module -> of(module.module());
      case null -> null;
    };
  }

  /** The types that make up the type under a cursor, those of a function's result first. */
  public List<Place> typesAt(int offset) {
    Type type = null;
    if (Target.at(document, offset) instanceof Target.Named named) {
      if (named.name().namespace() == Namespace.TYPE) {
        return placesOf(List.of(named.name()));
      }
      type = document.typeOf(named.name());
    }
    Expression expression = document.pathTo(offset).innermost(Expression.class);
    if (expression != null && (type == null || expression instanceof Expression.Variable)) {
      Type here = document.typeOf(expression);
      type = here == null ? type : here;
    }
    if (type == null) {
      return List.of();
    }
    FunctionShape shape = FunctionShape.asWritten(type);
    Set<Name> heads = new LinkedHashSet<>();
    addHeads(shape.result(), heads);
    shape.parameters().forEach(parameter -> addHeads(parameter, heads));
    return placesOf(heads);
  }

  public @Nullable Place of(Name name) {
    Span local = name.binder();
    if (local != null) {
      return new Place(document.view().path(), document.text(), document.range(local));
    }
    Document definer = document.definerOf(name);
    if (definer != null) {
      return binderIn(definer, name);
    }
    Document source = document.librarySource(name.module());
    Place place = source == null ? null : binderIn(source, source.ownName(name));
    if (place != null) {
      return place;
    }
    InterfaceFile listing = document.view().libraries().interfaceFile(name.module());
    TextRange range = listing == null ? null : listing.declarations().get(name);
    return listing == null || range == null
        ? null
        : new Place(listing.path(), listing.text(), range);
  }

  private @Nullable Place of(ModuleId module) {
    ModuleView definer = document.view().definerOf(module);
    Document source = definer == null ? document.librarySource(module) : new Document(definer);
    if (source != null) {
      Identifier name = source.parsed().header().name();
      return name == null
          ? new Place(source.view().path(), source.text(), TOP)
          : source.place(name);
    }
    InterfaceFile listing = document.view().libraries().interfaceFile(module);
    return listing == null ? null : new Place(listing.path(), listing.text(), TOP);
  }

  private List<Place> placesOf(Collection<Name> names) {
    return names.stream().map(this::of).filter(Objects::nonNull).toList();
  }

  private static @Nullable Place binderIn(Document definer, Name name) {
    Identifier binder = definer.view().names().binderOf(name);
    return binder == null ? null : definer.place(binder);
  }

  private static void addHeads(Type type, Set<Name> heads) {
    Type resolved = Types.resolve(type);
    if (!(resolved instanceof Type.Constructor constructor)) {
      TypeWalk.parts(resolved).forEach(part -> addHeads(part, heads));
      return;
    }
    if (!constructor.is(Builtins.LIST) && Tuples.sortOf(constructor.head().name()) == null) {
      heads.add(constructor.head().name());
    }
    Kinds.writtenArguments(constructor).forEach(argument -> addHeads(argument, heads));
  }
}
