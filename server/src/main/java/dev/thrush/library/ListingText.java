package dev.thrush.library;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The text of a listing as it grows, with the places of the names in it. */
final class ListingText {
  private static final java.util.regex.Pattern TOKEN =
      java.util.regex.Pattern.compile(
          "\"[^\"]*\"|[\\p{L}_][\\p{L}\\p{N}_']*#*|[^\\s\\p{L}\\p{N}_'\"()\\[\\],]+");

  private final StringBuilder text = new StringBuilder();
  private final Map<Name, TextRange> declarations = new HashMap<>();
  private final List<InterfaceFile.Mention> mentions = new ArrayList<>();

  ListingText plain(String words) {
    text.append(words);
    return this;
  }

  /** Writes a name in prefix form. Its first place counts as its declaration. */
  ListingText declare(Name name) {
    int start = text.length() + (name.isOperator() ? 1 : 0);
    var range = new TextRange(start, start + name.text().length());
    declarations.putIfAbsent(name, range);
    mentions.add(new InterfaceFile.Mention(name, range));
    return plain(name.prefixForm());
  }

  /** Writes the printed form of some types, and finds their constructors in it. */
  ListingText types(String printed, List<Type> types) {
    Map<String, Name> heads = new HashMap<>();
    TypeWalk.any(
        types,
        part -> {
          if (part instanceof Type.Constructor constructor) {
            heads.putIfAbsent(constructor.head().name().text(), constructor.head().name());
          }
          return false;
        });
    for (java.util.regex.Matcher token = TOKEN.matcher(printed); token.find(); ) {
      Name name = heads.get(token.group());
      if (name != null) {
        var range = new TextRange(text.length() + token.start(), text.length() + token.end());
        mentions.add(new InterfaceFile.Mention(name, range));
      }
    }
    return plain(printed);
  }

  void comment(String indent, @Nullable String markup) {
    String opening = "-- | ";
    for (String line : requireNonNullElse(markup, "").strip().lines().toList()) {
      String body = line.startsWith(" ") ? line.substring(1) : line;
      plain((indent + opening + body).stripTrailing() + "\n");
      opening = "-- ";
    }
  }

  boolean declares(Name name) {
    return declarations.containsKey(name);
  }

  String text() {
    return text.toString();
  }

  InterfaceFile at(Path file) {
    return new InterfaceFile(file, SourceText.of(text()), declarations, mentions);
  }
}
