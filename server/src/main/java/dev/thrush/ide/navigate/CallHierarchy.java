package dev.thrush.ide.navigate;

import dev.thrush.ide.Document;
import dev.thrush.ide.Place;
import dev.thrush.ide.Target;
import dev.thrush.scope.Occurrence;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which top-level functions and methods use which. */
public final class CallHierarchy {
  private CallHierarchy() {}

  /**
   * A function or method.
   *
   * @param place its name where it is defined
   * @param extent its whole definition
   */
  public record Callable(String name, String module, Place place, TextRange extent) {}

  /** The other end of some calls, and where in the caller they are. */
  public record Calls(Callable other, List<TextRange> sites) {}

  public static @Nullable Callable at(Document document, int offset) {
    return Target.at(document, offset) instanceof Target.Named target
        ? callable(document, target.name())
        : null;
  }

  public static List<Calls> incoming(Document document, int offset) {
    if (!(Target.at(document, offset) instanceof Target.Named target)) {
      return List.of();
    }
    Map<Callable, List<TextRange>> callers = new LinkedHashMap<>();
    for (Reference reference : References.everywhere(document, target.name())) {
      Callable caller =
          reference.occurrence().role() == Occurrence.Role.USE
              ? around(reference.document(), reference.range().start())
              : null;
      if (caller != null) {
        callers.computeIfAbsent(caller, key -> new ArrayList<>()).add(reference.range());
      }
    }
    return callers.entrySet().stream()
        .map(entry -> new Calls(entry.getKey(), entry.getValue()))
        .toList();
  }

  public static List<Calls> outgoing(Document document, int offset) {
    Callable caller = around(document, offset);
    if (caller == null) {
      return List.of();
    }
    Map<Name, List<TextRange>> callees = new LinkedHashMap<>();
    document.occurrencesAround(offset).stream()
        .filter(occurrence -> occurrence.role() == Occurrence.Role.USE)
        .map(occurrence -> new Reference(document, occurrence))
        .filter(use -> caller.extent().touches(use.range().start()))
        .sorted(Comparator.comparingInt(use -> use.range().start()))
        .forEach(use ->
            callees
                .computeIfAbsent(use.occurrence().name(), key -> new ArrayList<>())
                .add(use.range()));
    List<Calls> calls = new ArrayList<>();
    callees.forEach((name, sites) -> {
      Callable callee = callable(document, name);
      if (callee != null) {
        calls.add(new Calls(callee, sites));
      }
    });
    return calls;
  }

  private static @Nullable Callable callable(Document document, Name name) {
    if (name.isLocal() || name.namespace() != Namespace.VARIABLE) {
      return null;
    }
    Place place = new Definition(document).of(name);
    if (place == null) {
      return null;
    }
    Document definer = document.definerOf(name);
    Callable whole = definer == null ? null : around(definer, place.range().start());
    return new Callable(
        name.text(), name.module().name(), place, whole == null ? place.range() : whole.extent());
  }

  /** The outermost binding around an offset. */
  private static @Nullable Callable around(Document document, int offset) {
    for (Declaration declaration : document.pathTo(offset).all(Declaration.class).reversed()) {
      List<Identifier> names = Binders.of(declaration);
      if (!names.isEmpty()) {
        return new Callable(
            names.getFirst().text(),
            document.view().id().name(),
            document.place(names.getFirst()),
            document.range(declaration));
      }
    }
    return null;
  }
}
