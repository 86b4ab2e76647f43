package dev.thrush.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.library.catalogue.Catalogue;
import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.PackageSet;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Builtins;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Entity;
import dev.thrush.types.Export;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Fixity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Minimal;
import dev.thrush.types.Name;
import dev.thrush.types.Role;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the indexer made of GHC's libraries. */
class BundleTest {
  @Test
  void aPackageBuiltOnAnotherMajorVersionDoesNotStandIn() {
    Bundle bundle = LibraryStore.bundledOnly().bundle();
    List<String> beside =
        bundle.fitting(installed("text", "9.9")).stream().map(LibraryPackage::name).toList();
    assertTrue(beside.contains("containers"));
    assertFalse(beside.contains("aeson"));
    assertEquals(bundle.packages(), bundle.fitting(installed("text", "2.0.9")));
  }

  private static PackageSet installed(String name, String version) {
    String line =
        String.join(
            "\t", name + "-" + version, name, "", version, "", "True", "", "", "", "", "", "");
    return new PackageSet(Catalogue.parse(line, LibraryPackage.Origin.INSTALLED));
  }

  private static final Libraries LIBRARIES = Libraries.bundled();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Prelude;            traverse; (Traversable t, Applicative f) => (a -> f b) -> t a -> f (t b)
          Prelude;            words;    String -> [String]
          Prelude;            seq;      a -> b -> b
          Data.Type.Equality; Refl;     a :~: a
          Data.Monoid;        getSum;   Sum a -> a
          Data.Sequence;      :<|;      a -> Seq a -> Seq a
          Control.Monad.ST;   runST;    (forall s. ST s a) -> a
          GHC.Exts;           +#;       Int# -> Int# -> Int#
          """)
  void termsHaveGhcsTypes(String module, String name, String type) {
    assertEquals(type, TypePrinter.show(((Entity.Term) entity(module, name)).type()));
  }

  @Test
  void builtInTypesAreThrushsOwnObjects() {
    var maybe = (Entity.DataType) entity("Prelude", "Maybe");
    assertSame(Builtins.TYPE, ((Type.Arrow) maybe.head().kind()).result());
    assertSame(Builtins.INT, ((Entity.TypeLevel) entity("Prelude", "Int")).head());
    assertSame(Builtins.EQUALITY, ((Entity.TypeLevel) entity("Prelude", "~")).head());
    assertSame(
        Builtins.CONSTRAINT.head(), ((Entity.TypeLevel) entity("Data.Kind", "Constraint")).head());
  }

  @Test
  void aTupleOfConstraintsIsNoPlainTuple() {
    var family = (Entity.Family) entity("GHC.TypeError", "Assert");
    Type satisfied = family.equations().getFirst().right();
    assertEquals(Tuples.Sort.CONSTRAINT, Tuples.sortOf(Types.headOf(satisfied)));
  }

  @Test
  void classesKeepTheirDependenciesMinimalSetsAndDefaults() {
    var state = (Entity.TypeClass) entity("Control.Monad.State", "MonadState");
    assertEquals(
        List.of(new Entity.FunctionalDependency(List.of(1), List.of(0))), state.dependencies());
    assertInstanceOf(Minimal.Any.class, state.minimal());
    var toJson = (Entity.Method) entity("Data.Aeson", "toJSON");
    assertTrue(TypePrinter.show(toJson.defaultType()).contains("Generic a"));
  }

  @Test
  void rolesFixitiesAndDeprecationsSurvive() {
    var map = (Entity.DataType) entity("Data.Map", "Map");
    assertEquals(List.of(Role.NOMINAL, Role.REPRESENTATIONAL), map.roles());
    assertEquals(new Fixity(Declaration.Side.RIGHT, 0), export("Prelude", "$").fixity());
    assertNotNull(export("Data.Bits", "bitSize").deprecation());
    assertNull(export("Data.Bits", "popCount").deprecation());
  }

  @Test
  void anOrphanInstanceNeedsItsImport() {
    Name show = export("Prelude", "Show").name();
    assertEquals(List.of(), through("Prelude").instances(show, Builtins.ARROW.name()));
    assertEquals(1, through("Text.Show.Functions").instances(show, Builtins.ARROW.name()).size());
  }

  @Test
  void aClasssOwnInstancesNeedNoImport() {
    Name quote = export("Language.Haskell.TH", "Quote").name();
    assertEquals(1, through("Prelude").instances(quote, Builtins.IO.name()).size());
  }

  @Test
  void aKeyFindsTheVeryInstancesThatTheWholeListHas() {
    LibraryInstances visible = through("Control.Lens");
    for (String text : List.of("Show", "Functor", "Monoid")) {
      Name className = export("Prelude", text).name();
      for (ClassInstance instance : visible.instances(className, null)) {
        assertTrue(
            visible.instances(className, instance.key()).stream()
                .anyMatch(found -> found == instance));
      }
    }
  }

  @Test
  void familyInstancesAndCompletePragmasAreFound() {
    Name item = export("GHC.Exts", "Item").name();
    var equation =
        (FamilyInstance.Equation)
            through("Data.Map").familyInstances(item, export("Data.Map", "Map").name()).getFirst();
    assertEquals("(k, v)", TypePrinter.show(equation.right()));
    assertEquals(
        2, through("Data.Sequence").completeSets(export("Data.Sequence", "Empty").name()).size());
  }

  @Test
  void everyExportHasAnEntityWhoseHeadsHaveKinds() {
    int count = 0;
    for (LibraryPackage each : LIBRARIES.packages().all()) {
      for (String module : each.modules()) {
        for (Export export : LIBRARIES.exports(LIBRARIES.packages().resolve(each, module)).all()) {
          Entity entity = LIBRARIES.entity(export.name());
          assertNotNull(entity, export.name()::toString);
          Type type =
              entity instanceof Entity.Term term
                  ? term.type()
                  : ((Entity.TypeLevel) entity).head().kind();
          assertFalse(
              TypeWalk.any(type, part -> Kinds.kindOf(part) == Type.UNKNOWN),
              export.name()::toString);
          count++;
        }
      }
    }
    assertTrue(count > 40_000);
  }

  @Test
  void everyNameOfPreludeAndDataListHasASummary() {
    for (String module : List.of("Prelude", "Data.List")) {
      for (Export export : LIBRARIES.exports(module).all()) {
        assertNotNull(LIBRARIES.documentation(export.name()), export.name()::toString);
      }
    }
    assertNull(LIBRARIES.documentation(export("Data.Map", "filter").name()));
  }

  @ParameterizedTest
  @CsvSource({
    "sortOn, Data.List",
    "fromMaybe, Data.Maybe",
    "when, Control.Monad",
    "forM_, Data.Foldable",
    "isSpace, Data.Char",
    "comparing, Data.Ord",
    "on, Data.Function",
    "Map, Data.Map",
    "Text, Data.Text",
    "evalState, Control.Monad.State",
    "liftIO, Control.Monad.IO.Class",
    "newIORef, Data.IORef",
    "readMaybe, Text.Read",
    "Generic, GHC.Generics",
    "Type, Data.Kind",
    "<|>, Control.Applicative"
  })
  void theUsualModuleOfANameComesFirst(String name, String module) {
    assertEquals(
        module, LIBRARIES.exportersOf(name, LIBRARIES.packages().all()).getFirst().module().name());
  }

  private static Export export(String module, String name) {
    return LIBRARIES.exports(module).named(name).getFirst();
  }

  private static Entity entity(String module, String name) {
    return LIBRARIES.entity(export(module, name).name());
  }

  private static LibraryInstances through(String module) {
    return LIBRARIES.instancesThrough(Set.of(LIBRARIES.exports(module).module()));
  }
}
