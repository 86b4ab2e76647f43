package dev.thrush.ide.annotate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.thrush.Fixture;
import dev.thrush.ide.Document;
import dev.thrush.source.TextRange;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AnnotationsTest {
  @Test
  void namesAreColouredByWhatTheyMean() {
    Fixture fixture =
        Fixture.of(
            """
            import qualified Data.List as L
            newtype Box a = Box {item :: a}
            --      ^^^ TYPE
            --          ^ TYPE_VARIABLE
            --              ^^^ CONSTRUCTOR
            --                   ^^^^ FIELD
            tidy xs = show (L.sort xs)
            --        ^^^^ METHOD
            --              ^ MODULE
            --                ^^^^ FUNCTION
            --                     ^^ VARIABLE
            """);
    var document = new Document(fixture.view());
    Map<TextRange, String> sorts = new HashMap<>();
    new Colours(document)
        .within(whole(document))
        .forEach(mark -> sorts.put(mark.range(), mark.sort().name()));
    fixture.markers().forEach(marker -> assertEquals(marker.text(), sorts.get(marker.range())));
  }

  @Test
  void onlyLocalsWithNoWrittenTypeGetHints() {
    Fixture fixture =
        Fixture.of(
            """
            main = do
              line <- getLine
            --    ^ String
              let size = length line
            --        ^ Int
              print (size + known + guessed)
              where
                known :: Int
                known = 1
                guessed = known
            --         ^ Int
            """);
    var document = new Document(fixture.view());
    assertEquals(
        fixture.markers().stream()
            .map(marker -> new TypeHints.Hint(marker.offset(), marker.text()))
            .toList(),
        TypeHints.within(document, whole(document)));
  }

  @Test
  void aMissingSignatureUsesTheQualifiersInScope() {
    var document =
        new Document(
            Fixture.of("import qualified Data.Set as S\nflags = S.singleton True\nn :: Int\nn = 1")
                .view());
    assertEquals(
        List.of("flags :: S.Set Bool"),
        MissingSignature.within(document, whole(document)).stream()
            .map(MissingSignature::signature)
            .toList());
  }

  @Test
  void callHelpFollowsTheArguments() {
    assertEquals("Int", activeParameter("f = take ¦"));
    assertEquals("Int", activeParameter("f = take 3¦"));
    assertEquals("[a]", activeParameter("f = take 3 ¦"));
    assertEquals("[a]", activeParameter("f = take (succ 2) ¦"));
    assertEquals("Char", activeParameter("g :: Char -> Int\ng _ = 1\nf = take (g ¦"));
    assertEquals("Char", activeParameter("g :: Char -> Int\ng _ = 1\nf = take (g ¦) []"));
  }

  private static String activeParameter(String source) {
    CallHelp help =
        CallHelp.at(new Document(Fixture.of(source.replace("¦", "")).view()), source.indexOf('¦'));
    assertNotNull(help, source);
    TextRange active = help.parameters().get(help.active());
    return help.label().substring(active.start(), active.end());
  }

  private static TextRange whole(Document document) {
    return new TextRange(0, document.text().length());
  }
}
