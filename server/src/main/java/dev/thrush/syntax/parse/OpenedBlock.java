package dev.thrush.syntax.parse;

import dev.thrush.syntax.lex.Lexeme;

/** A layout block: the keyword that opened it, and the first token, which sets its column. */
public record OpenedBlock(Lexeme keyword, Lexeme first) {}
