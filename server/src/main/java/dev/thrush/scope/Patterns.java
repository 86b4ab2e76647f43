package dev.thrush.scope;

import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.List;

/** Resolves patterns from left to right, so that a view pattern sees the variables before it. */
final class Patterns {
  private final Renamer renamer;

  /** What some patterns are part of, which decides what becomes of their variables. */
  enum Use {
    MATCH,
    /** A local binding or a recursive statement, whose variables are checked with its fellows'. */
    BINDING,
    TOP_LEVEL,
    /** A pattern synonym or a rule, whose variables hide nothing and need not be used. */
    DEFINITION
  }

  /** Patterns that bind together; their variables start at the mark. */
  record Site(Use use, int mark) {}

  Patterns(Renamer renamer) {
    this.renamer = renamer;
  }

  /** Brings the variables of a match into scope; the caller ends it. */
  void match(List<Pattern> patterns) {
    resolve(patterns, Use.MATCH);
  }

  void resolve(List<Pattern> patterns, Use use) {
    resolveAll(patterns, new Site(use, renamer.locals.mark()));
  }

  /** The variables of a binding's pattern, which are not yet in scope. */
  List<Local> detached(Pattern pattern) {
    int mark = renamer.locals.mark();
    resolve(pattern, new Site(Use.BINDING, mark));
    return renamer.locals.detach(mark);
  }

  void resolve(Pattern pattern, Site site) {
    renamer.probeAt(pattern);
    if (pattern instanceof Pattern.Variable variable) {
      bindSpelt(variable.name(), site);
      return;
    }
    switch (pattern) {
      case Pattern.Constructor constructor -> {
        renamer.lookup.resolve(constructor.name(), UnresolvedNames.Place.PATTERN);
        arguments(constructor.arguments(), site);
      }
      case Pattern.Wildcard wildcard -> {}
      case Pattern.Parenthesized parenthesized -> resolve(parenthesized.inner(), site);
      case Pattern.Operators operators -> {
        resolveAll(operators.chain().operands(), site);
        resolveAll(operators.chain().operators(), site);
        renamer.fixities.associate(operators);
      }
      case Pattern.Variable variable -> bindSpelt(variable.name(), site);
      case Pattern.Literal literal -> renamer.rebinding.literalPattern(literal);
      case Pattern.Tuple tuple -> {
        renamer.checkTupleSize(tuple, tuple.elements().size());
        resolveAll(tuple.elements(), site);
      }
      case Pattern.RecordOf record -> renamer.records.pattern(record, site);
      case Pattern.ListOf list -> {
        renamer.rebinding.standard(list, Rebinding.LIST_PATTERN);
        resolveAll(list.elements(), site);
      }
      case Pattern.As as -> {
        bindSpelt(as.name(), site);
        resolve(as.inner(), site);
      }
      case Pattern.Lazy lazy -> resolve(lazy.inner(), site);
      case Pattern.Bang bang -> resolve(bang.inner(), site);
      case Pattern.UnboxedSum sum -> resolve(sum.value(), site);
      case Pattern.View view -> {
        renamer.expressions.resolve(view.function());
        resolve(view.inner(), site);
      }
      case Pattern.Annotated annotated -> annotated(annotated, site);
      case Pattern.Successor successor -> {
        renamer.rebinding.standard(successor, Rebinding.SUCCESSOR);
        bindSpelt(successor.name(), site);
      }
      case Pattern.Or or -> alternatives(or, site);
      case Pattern.TypeArgument argument -> renamer.types.typePattern(argument.type(), site.mark());
      case Pattern.EmbeddedType type -> renamer.types.typePattern(type.type(), site.mark());
      case Pattern.Spliced spliced -> {
        renamer.quotations.splice(spliced.splice());
        renamer.locals.pushUnknown(spliced.span());
      }
      case Pattern.Invalid invalid -> {
        renamer.silently(() -> resolveAll(invalid.parts(), site));
        renamer.locals.useAll();
      }
    }
  }

  /** Binds the variable of a pun or wildcard, which no identifier of its own stands for. */
  Name bindImplied(Identifier variable, Local.Origin origin, Site site) {
    Name name;
    if (site.use() == Use.TOP_LEVEL) {
      name = Name.global(renamer.scope.module(), Namespace.VARIABLE, variable.text());
    } else {
      Local.Origin reported = site.use() == Use.DEFINITION ? Local.Origin.OTHER : origin;
      Local local = renamer.binders.create(variable, Namespace.VARIABLE, reported);
      bind(local, site);
      name = local.name;
    }
    renamer.facts.otherOccurrences.add(new Occurrence(variable, name, Occurrence.Role.IMPLIED));
    return name;
  }

  static Local.Origin originOf(Site site) {
    return switch (site.use()) {
      case MATCH -> Local.Origin.MATCH;
      case BINDING -> Local.Origin.LET;
      case TOP_LEVEL, DEFINITION -> Local.Origin.OTHER;
    };
  }

  private void resolveAll(List<Pattern> patterns, Site site) {
    for (int index = 0; index < patterns.size(); index++) {
      resolve(patterns.get(index), site);
    }
  }

  private void alternatives(Pattern.Or or, Site site) {
    List<Identifier> variables = Binders.of(or);
    if (variables.isEmpty()) {
      resolveAll(or.alternatives(), site);
      return;
    }
    Identifier first = variables.getFirst();
    String message =
        "an or-pattern cannot bind a variable such as "
            + Words.code(first)
            + "; write `_`, or a row of its own";
    renamer.report(ScopeCode.OR_PATTERN_BINDS, first.span(), message);
    int mark = renamer.locals.mark();
    renamer.silently(() -> resolveAll(or.alternatives(), site));
    for (Local variable : renamer.locals.detach(mark)) {
      variable.used = true;
      renamer.locals.push(variable);
    }
  }

  private void arguments(List<Pattern> arguments, Site site) {
    for (int index = 0; index < arguments.size(); index++) {
      Pattern argument = arguments.get(index);
      resolve(argument, site);
      if (argument instanceof Pattern.TypeArgument type) {
        checkBindsNoType(type.type(), site);
      }
    }
  }

  private void annotated(Pattern.Annotated annotated, Site site) {
    renamer.types.patternSignature(annotated.type());
    checkBindsNoType(annotated.type(), site);
    resolve(annotated.inner(), site);
  }

  private void checkBindsNoType(TypeSyntax type, Site site) {
    List<Name> bound = renamer.facts.implicitVariables.get(type);
    if (bound == null || !renamer.bindings.isInPatternBinding(site)) {
      return;
    }
    for (Name variable : bound) {
      if (!FreeTypeVariables.isNamedWildcard(variable.text(), renamer.language)) {
        String message =
            "the type variable %s is not in scope, and the pattern of a binding cannot bind one"
                .formatted(Words.code(variable.text()));
        renamer.report(ScopeCode.TYPE_VARIABLE_IN_PATTERN_BINDING, type.span(), message);
        return;
      }
    }
  }

  private void bindSpelt(Identifier variable, Site site) {
    if (site.use() == Use.TOP_LEVEL) {
      Name name = Name.global(renamer.scope.module(), Namespace.VARIABLE, variable.text());
      renamer.record(variable, name, Occurrence.Role.BINDER);
    } else {
      bind(renamer.binders.spelt(variable, Namespace.VARIABLE, originOf(site)), site);
    }
  }

  private void bind(Local local, Site site) {
    if (site.use() == Use.MATCH
        || (site.use() == Use.DEFINITION && renamer.binders.rivalOf(local, site.mark()) != null)) {
      renamer.binders.bind(local, site.mark());
    } else {
      renamer.locals.push(local);
    }
  }
}
