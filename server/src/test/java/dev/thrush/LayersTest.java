package dev.thrush;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.thrush.cli.Main;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the layers that docs/architecture.md describes. */
class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          "source",
          "report",
          "syntax",
          "types",
          "scope",
          "check",
          "library",
          "project",
          "analysis",
          "ide",
          "lsp",
          "cli");

  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(layer, layer + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(layer + 1, LAYERS.size())))
          .check(PROGRAM);
    }
  }

  @Test
  void everyClassIsInALayer() {
    noClasses().should().resideOutsideOfPackages(packages(LAYERS)).check(PROGRAM);
  }

  @Test
  void onlyTheProtocolLayerSeesLsp4j() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.thrush.lsp..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(PROGRAM);
  }

  @Test
  void onlyTheOuterLayersTouchFilesOrProcesses() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of("library", "project", "lsp", "cli")))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\.Files|java\\.io\\.(RandomAccess)?File.*|java\\.lang\\.Process.*")
        .check(PROGRAM);
  }

  @Test
  void nothingUsesTheNetwork() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*URLConnection)")
        .check(PROGRAM);
  }

  @Test
  void staticFieldsAreFinal() {
    fields()
        .that()
        .areStatic()
        .and()
        .haveNameNotMatching("\\$.*")
        .should()
        .beFinal()
        .check(PROGRAM);
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "dev.thrush." + layer + "..").toArray(String[]::new);
  }
}
