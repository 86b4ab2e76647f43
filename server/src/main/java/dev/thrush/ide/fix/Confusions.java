package dev.thrush.ide.fix;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import java.util.List;

/** Lexemes that people write for one another, and what tells them apart. */
final class Confusions {
  /** What may have been meant, and the reason to show, which may be empty. */
  record Meant(String text, String reason) {}

  private static final ImmutableListMultimap<String, Meant> TABLE = table();

  private Confusions() {}

  static List<Meant> of(String written) {
    return TABLE.get(written);
  }

  private static ImmutableListMultimap<String, Meant> table() {
    ImmutableListMultimap.Builder<String, Meant> table = ImmutableListMultimap.builder();
    String rows =
        """
        :        ++          `:` adds one element, `++` joins two lists
        :        ::          a type follows `::`
        ::       :           `:` builds a list, `::` gives a type
        ++       :           `++` joins two lists, `:` adds one element
        ++       <>          `++` joins only lists
        ++       +
        +        ++          `+` adds numbers, `++` joins lists
        /        `div`       `/` does not divide whole numbers
        %        `mod`
        ^        **          `^` needs a whole exponent
        **       ^           `**` needs floating-point numbers
        !=       /=
        !        !!          `!!` indexes a list
        =        ==          `=` defines, `==` compares
        =        ->
        =        <-
        =        ::
        ==       =           `=` defines, `==` compares
        ->       =
        ->       <-
        ->       =>          a constraint ends with `=>`
        =>       ->          only a constraint ends with `=>`
        =>       >=
        =<       <=
        <-       =
        <-       ->
        .        $           `.` joins two functions, `$` applies one
        $        .           `$` applies a function, `.` joins two
        $        <$>         the argument is inside a container or action
        $        =<<         the argument is an action
        <$>      $
        <$>      <*>
        <$>      =<<
        <*>      <$>
        >>=      >>          the next action takes no result
        >>       >>=         the next step takes the result
        >>=      <&>
        &        &&
        |        ||
        and      &&
        or       ||
        ;        ,
        newtype  data        a newtype has exactly one constructor with one field
        type     data        `type` only gives another name to an existing type
        data     type        `data` needs a constructor, `type` names an existing type
        class    instance
        map      mapM_       the function is an action
        map      mapM        the function is an action
        map      concatMap   the function gives a list for each element
        map      fmap        `map` works only on lists
        mapM     mapM_       the results are not wanted
        mapM_    mapM        the results are wanted
        mapM     map
        forM     forM_       the results are not wanted
        foldl    foldr
        foldr    foldl
        foldl    foldl1
        foldr    foldr1
        sortBy   sortOn      `sortBy` compares two elements, `sortOn` takes a key
        sortOn   sortBy      `sortBy` compares two elements, `sortOn` takes a key
        fst      snd
        snd      fst
        putStrLn print       `putStrLn` takes only a `String`
        putStr   print       `putStr` takes only a `String`
        length   genericLength
        Left     Right
        Right    Left
        fromInteger  fromIntegral  `fromInteger` takes only an `Integer`
        fromIntegral realToFrac    `fromIntegral` takes only whole numbers
        """;
    for (String row : rows.lines().toList()) {
      List<String> cells =
          Splitter.on(' ').omitEmptyStrings().trimResults().limit(3).splitToList(row);
      table.put(cells.get(0), new Meant(cells.get(1), cells.size() > 2 ? cells.get(2) : ""));
    }
    return table.build();
  }
}
