package dev.thrush.project;

import dev.thrush.library.Libraries;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The modules that cabal writes for every package. Only their types are of use to Thrush. */
final class GeneratedModules {
  private static final String PATHS =
      """
      -- | What cabal generates for the package. The values are known only to a build.
      module %s where

      import Data.Version (Version)
      import Prelude

      version :: Version
      version = undefined

      getBinDir, getLibDir, getDynLibDir, getDataDir, getLibexecDir, getSysconfDir :: IO FilePath
      getBinDir = undefined
      getLibDir = undefined
      getDynLibDir = undefined
      getDataDir = undefined
      getLibexecDir = undefined
      getSysconfDir = undefined

      -- | Where a file of @data-files@ is once the package is installed.
      getDataFileName :: FilePath -> IO FilePath
      getDataFileName = undefined
      """;
  private static final String PACKAGE_INFO =
      """
      -- | What cabal generates for the package. The values are known only to a build.
      module %s where

      import Data.Version (Version)
      import Prelude

      version :: Version
      version = undefined

      name, synopsis, copyright, homepage :: String
      name = undefined
      synopsis = undefined
      copyright = undefined
      homepage = undefined
      """;

  private GeneratedModules() {}

  /** The package's {@code Paths_} or {@code PackageInfo_} module, if the name is one of those. */
  static @Nullable ModuleLocation find(String module, String packageName, Libraries libraries) {
    String suffix = packageName.replace('-', '_');
    if (!module.equals("Paths_" + suffix) && !module.equals("PackageInfo_" + suffix)) {
      return null;
    }
    String text = (module.startsWith("Paths_") ? PATHS : PACKAGE_INFO).replace("%s", module);
    try {
      return new ModuleLocation.Source(libraries.generatedModule(module, text));
    } catch (IOException problem) {
      return new ModuleLocation.Unknown(
          "`"
              + module
              + "` is generated, and Thrush could not write its own: "
              + problem.getMessage());
    }
  }
}
