package dev.thrush.library.format;

import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Export;
import dev.thrush.types.Fixity;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.TypeConstructor;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a pack, from which numbers and shared parts are read. */
final class Cursor {
  private static final Namespace[] NAMESPACES = Namespace.values();
  private static final TypeConstructor.Flavour[] FLAVOURS = TypeConstructor.Flavour.values();
  private static final Export.Sort[] SORTS = Export.Sort.values();
  private static final Declaration.Side[] SIDES = Declaration.Side.values();
  private static final int ARITY_LIMIT = 1024;

  private final Pack pack;
  private final byte[] bytes;

  // Shared by all cursors of a pack. Parts are immutable, so a race at worst decodes one twice.
  private final @Nullable Object[] parts;
  private final Heads heads;
  private int offset;

  Cursor(Pack pack, @Nullable Object[] parts, Heads heads, int offset) {
    this.pack = pack;
    this.bytes = pack.bytes();
    this.parts = parts;
    this.heads = heads;
    this.offset = offset;
  }

  int number() {
    int value = 0;
    for (int shift = 0; shift < 28 && offset >= 0 && offset < bytes.length; shift += 7) {
      byte next = bytes[offset++];
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new DamagedPackException("a number does not end");
  }

  int below(int limit) {
    int value = number();
    if (value >= limit) {
      throw new DamagedPackException("a number is out of range");
    }
    return value;
  }

  /** The length of a list, each of whose items takes a byte at least. */
  int count() {
    return below(bytes.length - offset);
  }

  boolean flag() {
    return number() != 0;
  }

  <T> T choice(T[] values) {
    return values[below(values.length)];
  }

  Export.Sort sort() {
    return choice(SORTS);
  }

  String text() {
    int part = below(parts.length);
    if (parts[part] instanceof String known) {
      return known;
    }
    Cursor inner = at(part);
    int length = inner.count();
    return keep(part, new String(bytes, inner.offset, length, StandardCharsets.UTF_8));
  }

  ModuleId module() {
    int part = below(parts.length);
    if (parts[part] instanceof ModuleId known) {
      return known;
    }
    Cursor inner = at(part);
    // Interned, so that names from different packs compare without reading characters.
    return keep(part, new ModuleId(inner.text().intern(), inner.text().intern()));
  }

  Name name() {
    int part = below(parts.length);
    if (parts[part] instanceof Name known) {
      return known;
    }
    Cursor inner = at(part);
    ModuleId module = inner.module();
    Namespace namespace = inner.choice(NAMESPACES);
    String text = inner.text();
    String owner = inner.text();
    if (text.isEmpty() || (text.charAt(0) == '(' && !text.endsWith(")"))) {
      throw new DamagedPackException("a name is malformed");
    }
    return keep(
        part,
        owner.isEmpty()
            ? Name.global(module, namespace, text)
            : Name.duplicateField(module, text, owner));
  }

  @Nullable Name optionalName() {
    return flag() ? name() : null;
  }

  List<Name> names() {
    Name[] names = new Name[count()];
    for (int index = 0; index < names.length; index++) {
      names[index] = name();
    }
    return List.of(names);
  }

  TypeConstructor head() {
    int part = below(parts.length);
    if (parts[part] instanceof TypeConstructor known) {
      return known;
    }
    Cursor inner = at(part);
    return keep(part, heads.of(inner.name(), inner.choice(FLAVOURS), inner.below(ARITY_LIMIT)));
  }

  Export export() {
    int part = below(parts.length);
    if (parts[part] instanceof Export known) {
      return known;
    }
    Cursor inner = at(part);
    return keep(
        part,
        new Export(
            inner.name(),
            inner.sort(),
            inner.optionalName(),
            // The arrow's precedence is -1, so each is stored plus one.
            inner.flag() ? new Fixity(inner.choice(SIDES), inner.number() - 1) : null,
            inner.names(),
            inner.flag() ? inner.text() : null));
  }

  private Cursor at(int part) {
    return new Cursor(pack, parts, heads, pack.partOffset(part));
  }

  private <T> T keep(int part, T value) {
    parts[part] = value;
    return value;
  }
}
