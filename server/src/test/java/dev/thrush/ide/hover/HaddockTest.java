package dev.thrush.ide.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class HaddockTest {
  @Test
  void inlineMarkupBecomesMarkdown() {
    assertEquals(
        "Calls `lookup` from `Data.Map` on `f x`, *lazily* and **once**; it's and/or free.",
        Haddock.toMarkdown(
            "Calls 'lookup' from \"Data.Map\" on @f x@, /lazily/ and\n"
                + " __once__; it's and/or free."));
  }

  @Test
  void blocksBecomeFencesAndLists() {
    assertEquals(
        """
        **Examples**

        ```haskell
        >>> double 2
        4
        ```

        - one

        - two

        ```haskell
        map double
        ```

        ```haskell
        double x
        ```\
        """,
        Haddock.toMarkdown(
            """
            ==== __Examples__
            >>> double 2
            4

            * one
            * two

            @
            'map' double
            @

            > double x
            """));
  }

  @Test
  void htmlAndCommandLinksStayText() {
    assertEquals(
        "\\<img src=x\\> \\[run\\](command:quit) \\<command:quit\\>",
        Haddock.toMarkdown("<img src=x> [run](command:quit) <command:quit>"));
  }

  @Test
  void webAddressesAreLinks() {
    assertEquals(
        "[the report](https://example.org/a)",
        Haddock.toMarkdown("<https://example.org/a the report>"));
  }

  @Test
  void codeCannotCloseItsFence() {
    assertEquals("````haskell\n```\n<b>\n````", Haddock.toMarkdown("> ```\n> <b>"));
  }
}
