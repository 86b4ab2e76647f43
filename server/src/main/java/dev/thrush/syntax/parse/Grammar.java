package dev.thrush.syntax.parse;

/** The parsers of each area of the grammar over one cursor; they reach each other through this. */
final class Grammar {
  final Cursor cursor;
  final Findings findings;
  final boolean boot;
  final Names names;
  final Expressions expressions;
  final Brackets brackets;
  final Controls controls;
  final Statements statements;
  final Patterns patterns;
  final TypeExpressions types;
  final TypeAtoms typeAtoms;
  final ValueDeclarations values;
  final Declarations declarations;
  final Quotations quotations;

  Grammar(Cursor cursor, Findings findings, Input input) {
    this.cursor = cursor;
    this.findings = findings;
    boot = input.boot();
    names = new Names(cursor);
    expressions = new Expressions(this);
    brackets = new Brackets(this);
    controls = new Controls(this);
    statements = new Statements(this);
    patterns = new Patterns(this);
    types = new TypeExpressions(this);
    typeAtoms = new TypeAtoms(this);
    values = new ValueDeclarations(this);
    declarations = new Declarations(this);
    quotations = new Quotations(this);
  }

  /**
   * Reports the pattern syntax and field marks that turned out to stand where they mean nothing.
   */
  void finish() {
    patterns.reportUnconverted();
    typeAtoms.reportUnclaimed();
  }
}
