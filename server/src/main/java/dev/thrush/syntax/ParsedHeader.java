package dev.thrush.syntax;

import dev.thrush.syntax.pieces.Pieces;
import dev.thrush.syntax.tree.ModuleHeader;

/** A module's header and language, for following imports without parsing declarations. */
public record ParsedHeader(ModuleHeader header, Language language) {
  public static ParsedHeader parse(String text, ParseOptions options) {
    Prepared prepared = Prepared.of(text, options);
    return new ParsedHeader(
        Pieces.parseHeader(prepared.input(), prepared.pragmas().firstToken()),
        prepared.pragmas().language());
  }
}
