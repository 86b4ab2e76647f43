package dev.thrush.syntax;

import dev.thrush.source.TextRange;

/** A lexeme or comment as the IDE sees it. The text of a qualified name has its qualifier. */
public record Token(TokenKind kind, TextRange range, String text) {}
