package dev.thrush.scope;

import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.MissingExtension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Name;
import java.util.List;

/** The state of resolving one top-level declaration, and the resolvers of its parts. */
@SuppressWarnings("NullAway.Init")
final class Renamer {
  static final int NO_PROBE = -1;

  private static final int LARGEST_TUPLE = 64;

  final ModuleScope scope;
  final Language language;

  /** How many declaration splices precede the declaration. */
  final int stage;

  final Facts facts = new Facts();
  final Locals locals = new Locals(this);
  final Lookup lookup = new Lookup(this);
  final LocalBinders binders = new LocalBinders(this);
  final Fixities fixities = new Fixities(this);
  final Expressions expressions = new Expressions(this);
  final Statements statements = new Statements(this);
  final Patterns patterns = new Patterns(this);
  final Records records = new Records(this);
  final Equations equations = new Equations(this);
  final LocalBindings bindings = new LocalBindings(this);
  final TypeNames types = new TypeNames(this);
  final Quotations quotations = new Quotations(this);
  final Rebinding rebinding = new Rebinding(this);

  private final int probe;
  private List<Name> probed = List.of();
  private int silence;

  /** The probe is an offset at which to note the local names in scope, or {@link #NO_PROBE}. */
  Renamer(ModuleScope scope, int stage, int probe) {
    this.scope = scope;
    this.language = scope.setting().language();
    this.stage = stage;
    this.probe = probe;
  }

  boolean has(Extension extension) {
    return language.has(extension);
  }

  void report(Diagnostic diagnostic) {
    if (silence == 0) {
      facts.diagnostics.add(diagnostic);
    }
  }

  void report(Code code, Span span, String message) {
    report(Diagnostic.of(code, span, message));
  }

  /** Reports a construct if its extension is off. */
  void require(Extension extension, Code code, Span span, String construct) {
    if (!has(extension)) {
      String message = construct + " needs the " + Words.code(extension.ghcName()) + " extension";
      report(Diagnostic.of(code, span, message).withDetail(new MissingExtension(extension)));
    }
  }

  /** Reports a signature or pragma that has no meaning where it stands; others are let be. */
  void rejectMisplaced(Declaration declaration) {
    String rule = null;
    if (declaration instanceof Declaration.SpecializeInstance) {
      rule = "a `SPECIALIZE instance` pragma belongs inside an instance";
    } else if (declaration instanceof Declaration.Minimal) {
      rule = "a `MINIMAL` pragma belongs inside a class";
    } else if (declaration instanceof Declaration.Complete) {
      rule = "a `COMPLETE` pragma belongs at the top level";
    } else if (declaration instanceof Declaration.FixityDeclaration) {
      rule = "a method's fixity is declared beside its class, not in an instance";
    }
    if (rule != null) {
      report(ScopeCode.MISPLACED_SIGNATURE, declaration.span(), rule);
    }
  }

  void checkTupleSize(Node tuple, int size) {
    if (size > LARGEST_TUPLE) {
      String message =
          "this tuple has %d parts, and GHC allows %d; use a record".formatted(size, LARGEST_TUPLE);
      report(ScopeCode.TUPLE_TOO_LARGE, tuple.span(), message);
    }
  }

  boolean isSilent() {
    return silence > 0;
  }

  /** Resolves what it can of code whose faults have been reported or cannot be judged. */
  void silently(Runnable action) {
    silence++;
    action.run();
    silence--;
  }

  void record(Identifier identifier, Name name, Occurrence.Role role) {
    facts.names.put(identifier, name);
    facts.roles.put(identifier, role);
  }

  /** Notes the names in scope if the probe is in a node; nodes inside it come later and win. */
  void probeAt(Node node) {
    if (probe != NO_PROBE && node.span().touches(probe)) {
      probed = locals.names();
    }
  }

  /** As {@link #probeAt}, for the stretch from one node to another. */
  void probeFrom(Node first, Node last) {
    if (probe != NO_PROBE && first.span().to(last.span()).touches(probe)) {
      probed = locals.names();
    }
  }

  /** Notes the names in scope if the probe lies after one part of a node and before the next. */
  void probeBetween(Node before, int end) {
    if (probe != NO_PROBE && before.span().end() < probe && probe <= end) {
      probed = locals.names();
    }
  }

  List<Name> probed() {
    return probed;
  }
}
