package dev.thrush.analysis;

import com.google.common.base.Strings;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Edits of the sample project: some that change its meaning neatly, and some that are damage. */
final class RandomEdits {
  /** Each changes one thing that other declarations or modules depend on, and can be undone. */
  private static final List<List<String>> SWAPS =
      List.of(
          List.of("infixr 5 :^:", "infix 9 :^:"),
          List.of("infixl 6 <+>", "infix 6 <+>"),
          List.of("type Weight = Int", "type Weight = Float"),
          List.of("(Eq, Ord, Show, Enum, Bounded)", "(Eq, Enum)"),
          List.of("Apple | Pear", "Apple | Quince | Pear"),
          List.of("instance Weighed Basket", "instance Weighed Fruit"),
          List.of("instance Named Basket", "instance Named Tree {- again -}"),
          List.of("sum crown + age", "sum crown + fruit"),
          List.of("each > 0]", "each > 'x']"),
          List.of("\"a basket of \"", "['a', True]"),
          List.of("depth' branch = depth branch", "depth' branch = length branch"),
          List.of("limit = 40", "limit = 4.5"),
          List.of("weight thing > limit", "weight thing > 1"),
          List.of("0 :: Int", "0 :: Word"),
          List.of("grow :: Tree -> Tree", "-- grow"),
          List.of("heaviest :: Weighed a", "heaviest :: Ord a"),
          List.of("{-# LANGUAGE LambdaCase #-}", "{-# LANGUAGE NoMonomorphismRestriction #-}"),
          List.of("{-# LANGUAGE GADTs #-}", "{-# OPTIONS_GHC -w #-}"),
          List.of("{-# LANGUAGE OverloadedStrings #-}", "{-# LANGUAGE MagicHash #-}"),
          List.of("module Tree where", "module Tree (Tree (..), Weighed (..), grow) where"),
          List.of(", module Tree)", ", Fruit (..))"),
          List.of("import Data.Ord (comparing)", "import Harvest ()"),
          List.of("import Season hiding (total)", "import Tree as Orchard"),
          List.of("import Data.Proxy", "import Missing.Module"),
          List.of("Next 'Summer = 'Autumn", "Next 'Summer = 'Summer"),
          List.of(" | shelf -> item where", " {- any -} where"),
          List.of("#define UNIT(name)", "#define OTHER(name)"),
          List.of("!defined(VERBOSE)", "defined(QUIET)"),
          List.of("summary book = Text.unlines", "summary book = length"),
          List.of("age :: Int,", "age :: Integer,"));

  private static final List<String> SNIPPETS =
      List.of(
          "\n",
          " ",
          "  ",
          "x",
          "(",
          ")",
          "[",
          "\"",
          "'",
          "{-",
          "-}",
          "--",
          " = ",
          " :: ",
          " -> ",
          " where ",
          " do ",
          "let ",
          "|",
          ",",
          ";",
          "{",
          "}",
          "_",
          "\t",
          "\r\n",
          "λ",
          "\nimport ",
          "\ninstance ",
          "\ndata ",
          "\nlimit = ()\n",
          "\nmap = id\n",
          "\ndefault (Int)\n",
          "\ninstance Show (Chore s a)\n",
          "\ninfixr 0 `max`\n",
          "\n#if 0\n",
          "\n#endif\n");

  private final Random random;

  RandomEdits(Random random) {
    this.random = random;
  }

  TextEdit next(SourceText source, String original) {
    String text = source.text();
    int at = random.nextInt(text.length() + 1);
    int line = source.lineOf(at);
    var wholeLine = new TextRange(source.lineStart(line), source.lineEnd(line));
    return switch (random.nextInt(12)) {
      case 0, 1 -> TextEdit.insertion(at, SNIPPETS.get(random.nextInt(SNIPPETS.size())));
      case 2 ->
          new TextEdit(new TextRange(at, Math.min(at + random.nextInt(12), text.length())), "");
      case 3 -> new TextEdit(wholeLine, "");
      case 4 ->
          TextEdit.insertion(
              wholeLine.start(), source.line(random.nextInt(source.lineCount())) + "\n");
      case 5, 6, 7 -> towards(text, original);
      default -> swap(text);
    };
  }

  private TextEdit swap(String text) {
    List<TextEdit> possible = new ArrayList<>(List.of(TextEdit.insertion(text.length(), "\n")));
    for (List<String> swap : SWAPS) {
      for (int side = 0; side < 2; side++) {
        int start = text.indexOf(swap.get(side));
        if (start >= 0) {
          var range = new TextRange(start, start + swap.get(side).length());
          possible.add(new TextEdit(range, swap.get(1 - side)));
        }
      }
    }
    return possible.get(random.nextInt(possible.size()));
  }

  /** The smallest single edit that restores the original, so that damage does not pile up. */
  private static TextEdit towards(String text, String original) {
    int start = Strings.commonPrefix(text, original).length();
    int kept = Strings.commonSuffix(text.substring(start), original.substring(start)).length();
    return new TextEdit(
        new TextRange(start, text.length() - kept),
        original.substring(start, original.length() - kept));
  }
}
