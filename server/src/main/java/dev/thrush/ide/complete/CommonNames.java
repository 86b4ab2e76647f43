package dev.thrush.ide.complete;

import com.google.common.base.Splitter;
import java.util.Set;

/** The library names that Haskell programs use most, for when nothing nearer decides. */
final class CommonNames {
  private static final Set<String> EVERYDAY =
      words(
          """
          return pure map fmap show print putStrLn otherwise length filter foldr concat error head
          tail fst snd not null reverse zip take drop sum elem lookup fromIntegral undefined const
          flip id mapM_ mapM when maybe read getLine concatMap zipWith replicate fromList toList
          insert empty singleton Just Nothing True False Left Right Int String Bool Maybe IO Either
          Char Double Integer Show Eq Ord Monad Functor Text Map
          """);
  private static final Set<String> FREQUENT =
      words(
          """
          foldl putStr words unwords lines unlines either compare mempty mappend mconcat traverse
          sequence sequence_ forM_ forM unless void lift liftIO fromMaybe mapMaybe catMaybes all any
          and or max min maximum minimum product div mod even odd abs negate sqrt succ pred last
          init repeat iterate takeWhile dropWhile splitAt span uncurry curry fromEnum toEnum
          fromInteger toInteger floor round sort sortBy nub intercalate member union delete pack
          unpack get put modify ask asks guard fail readFile writeFile minBound maxBound seq many
          Num Float Applicative Monoid Semigroup Foldable Traversable Enum Read Integral Set
          """);

  private CommonNames() {}

  static double weightOf(String name) {
    return EVERYDAY.contains(name) ? 12 : FREQUENT.contains(name) ? 7 : 0;
  }

  private static Set<String> words(String text) {
    return Set.copyOf(Splitter.onPattern("\\s+").omitEmptyStrings().splitToList(text));
  }
}
