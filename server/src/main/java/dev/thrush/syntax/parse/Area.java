package dev.thrush.syntax.parse;

/** What the parser of every area of the grammar works with. */
abstract class Area {
  final Grammar grammar;
  final Cursor cursor;
  final Findings findings;
  final Names names;

  Area(Grammar grammar) {
    this.grammar = grammar;
    cursor = grammar.cursor;
    findings = grammar.findings;
    names = grammar.names;
  }
}
