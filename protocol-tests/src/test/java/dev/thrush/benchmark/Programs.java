package dev.thrush.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generates the Haskell that the benchmark runs on. */
final class Programs {
  /** The text that a body edit replaces, and with what; the second is a type error. */
  static final String LITERAL = "\"empty\"";

  static final String MISTAKE = "not 'x'";

  private static final String IMPORTS =
      """
      import Control.Monad (forM_, when)
      import Data.List (sortOn)
      import Data.Map qualified as Map
      """;

  /** Fifty lines of everyday code; {@code #} stands for a suffix that makes its names unique. */
  private static final String BLOCK =
      """

      -- | A customer's order.
      data Order# = Order# {item# :: String, count# :: Int, state# :: State#}
        deriving (Eq, Show)

      data State# = Open# | Paid# Double | Lost# String
        deriving (Eq, Ord, Show)

      class Priced# a where
        price# :: a -> Double

      instance Priced# Order# where
        price# order = case state# order of
          Paid# amount -> amount * fromIntegral (count# order)
          _ -> 0

      total# :: Priced# a => [a] -> Double
      total# = sum . map price#

      describe# :: [Order#] -> String
      describe# [] = "empty"
      describe# orders = unwords [item# order | order <- sortOn count# orders, count# order > 0]

      tally# :: [Order#] -> Map.Map String Int
      tally# = foldr add Map.empty
        where
          add order = Map.insertWith (+) (item# order) (count# order)

      settle# :: Double -> Order# -> Either String Order#
      settle# amount order
        | amount < 0 = Left ("negative: " ++ show amount)
        | Lost# reason <- state# order = Left reason
        | otherwise = Right order {state# = Paid# amount}

      pairs# (first : second : rest) = (first, second) : pairs# rest
      pairs# _ = []

      report# :: [Order#] -> IO ()
      report# orders = do
        let counts = tally# orders
            large = Map.filter (> 10) counts
        forM_ (Map.toList counts) $ \\(name, number) ->
          putStrLn (name ++ ": " ++ show number)
        when (Map.size large > 1) $
          print (pairs# (Map.keys large))
        case traverse (settle# 1.5) orders of
          Left problem -> putStrLn problem
          Right settled -> do
            print (total# settled)
            putStrLn (describe# settled)
      """;

  private static final int BLOCK_LINES = (int) BLOCK.lines().count();
  private static final int MODULE_LINES = 250;

  private Programs() {}

  static String module(String name, int lines) {
    return "module " + name + " where\n\n" + IMPORTS + blocks(name, lines);
  }

  /**
   * Writes modules {@code M0} and up, of 250 lines each. Each imports the one before it and two
   * others, so that the last depends on all; the first 500 also import {@code Common}.
   */
  static void writeProject(Path folder, int modules) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("Common.hs"),
        "module Common where\n\nscale :: Int -> Int\nscale n = 2 * n\n");
    for (int index = 0; index < modules; index++) {
      var imports = new StringBuilder(index < 500 ? "import Common\n" : "");
      var uses = new StringBuilder(index < 500 ? "show (scale 1)" : "\"\"");
      for (int other : new TreeSet<>(List.of(index - 1, index / 2 - 1, index / 3 - 1))) {
        if (other >= 0) {
          imports.append("import M").append(other).append('\n');
          uses.append(" ++ describeM%d_0 [OrderM%<d_0 \"tea\" 1 OpenM%<d_0]".formatted(other));
        }
      }
      String name = "M" + index;
      Files.writeString(
          folder.resolve(name + ".hs"),
          "module %s where\n\n%s%s\nlink%1$s :: String\nlink%1$s = %s\n%s"
              .formatted(name, IMPORTS, imports, uses, blocks(name, MODULE_LINES)));
    }
  }

  static String list(int size) {
    return "module List where\nxs :: [(Int, String)]\nxs =\n  [ "
        + joined(size, "(#, \"#\")", "\n  , ")
        + "\n  ]\n";
  }

  static String doBlock(int size) {
    return "module Do where\nrun = do\n"
        + joined(size / 2, "  x# <- return (length \"#\" + 1)\n  print x#\n", "");
  }

  static String stateBlock(int size) {
    return "module Do where\nimport Control.Monad.State\nrun () = do\n"
        + joined(size / 2, "  x# <- get\n  put (x# + 1)\n", "");
  }

  static String dataType(int size) {
    return "module Data where\ndata T a\n  = "
        + joined(size, "C# Int a", "\n  | ")
        + "\n  deriving (Eq, Ord, Show, Read, Functor)\nf :: T a -> Int\n"
        + joined(size, "f (C# n _) = n\n", "");
  }

  private static String blocks(String name, int lines) {
    return joined(lines / BLOCK_LINES, BLOCK.replace("#", name + "_#"), "");
  }

  private static String joined(int count, String template, String separator) {
    return IntStream.range(0, count)
        .mapToObj(index -> template.replace("#", Integer.toString(index)))
        .collect(Collectors.joining(separator));
  }
}
