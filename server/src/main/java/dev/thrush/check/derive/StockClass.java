package dev.thrush.check.derive;

import dev.thrush.syntax.Extension;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes that the compiler itself knows how to derive. */
enum StockClass {
  EQ("GHC.Classes", "Eq", null),
  ORD("GHC.Classes", "Ord", null),
  SHOW("GHC.Show", "Show", null),
  READ("GHC.Read", "Read", null),
  ENUM("GHC.Enum", "Enum", null),
  BOUNDED("GHC.Enum", "Bounded", null),
  IX("GHC.Ix", "Ix", null),
  DATA("Data.Data", "Data", Extension.DERIVE_DATA_TYPEABLE),
  LIFT("Language.Haskell.TH.Syntax", "Lift", Extension.DERIVE_LIFT),
  FUNCTOR("GHC.Base", "Functor", Extension.DERIVE_FUNCTOR),
  FOLDABLE("Data.Foldable", "Foldable", Extension.DERIVE_FOLDABLE),
  TRAVERSABLE("Data.Traversable", "Traversable", Extension.DERIVE_TRAVERSABLE),
  GENERIC("GHC.Generics", "Generic", Extension.DERIVE_GENERIC),
  GENERIC1("GHC.Generics", "Generic1", Extension.DERIVE_GENERIC);

  private static final List<StockClass> ALL = List.of(values());

  private final String module;
  private final String text;
  private final @Nullable Extension extension;

  StockClass(String module, String text, @Nullable Extension extension) {
    this.module = module;
    this.text = text;
    this.extension = extension;
  }

  static @Nullable StockClass of(Name name) {
    for (StockClass stock : ALL) {
      if (stock.text.equals(name.text()) && stock.module.equals(name.module().name())) {
        return stock;
      }
    }
    return null;
  }

  /** The name of a class of {@code base}. */
  Name inBase() {
    return Name.global(ModuleId.base(module), Namespace.TYPE, text);
  }

  /** The extension that deriving the class needs; those of the Haskell Report need none. */
  @Nullable Extension extension() {
    return extension;
  }

  /** Whether a newtype's instance may be its representation's without being asked to. */
  boolean mayShareRepresentation() {
    return switch (this) {
      case EQ, ORD, ENUM, BOUNDED, IX, FUNCTOR, FOLDABLE -> true;
      case SHOW, READ, DATA, LIFT, TRAVERSABLE, GENERIC, GENERIC1 -> false;
    };
  }

  /** Whether the stock instance of a newtype is the same as its representation's. */
  boolean equalsRepresentation() {
    return this == EQ || this == ORD || this == IX || this == BOUNDED;
  }
}
