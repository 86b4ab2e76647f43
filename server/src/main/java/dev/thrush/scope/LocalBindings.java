package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Fixity;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the declarations of a let or where. The caller ends the scope of what they bind. */
final class LocalBindings {
  private final Renamer renamer;

  /** The mark of the pattern binding whose pattern is being resolved, or -1. */
  private int patternMark = -1;

  LocalBindings(Renamer renamer) {
    this.renamer = renamer;
  }

  void resolve(Bindings bindings) {
    if (bindings.declarations().isEmpty()) {
      return;
    }
    LocalGroup group = declare(bindings);
    int mark = renamer.locals.mark();
    for (Local variable : group.variables()) {
      Local rival = renamer.binders.rivalOf(variable, mark);
      if (rival == null) {
        renamer.binders.bind(variable, mark);
      } else if (variable.origin != Local.Origin.OTHER) {
        renamer.binders.reject(rival, variable, conflict(rival, variable, group));
      }
    }
    define(bindings, group);
  }

  /** Finds the variables of the bindings, whose patterns cannot yet see them. */
  LocalGroup declare(Bindings bindings) {
    List<Declaration> definitions = new ArrayList<>(bindings.declarations().size());
    for (Declaration declaration : bindings.declarations()) {
      if (declaration instanceof Declaration.FunctionBinding
          || declaration instanceof Declaration.PatternBinding) {
        definitions.add(declaration);
      }
    }
    var group = new LocalGroup(definitions);
    for (int index = 0; index < definitions.size(); index++) {
      if (definitions.get(index) instanceof Declaration.FunctionBinding function) {
        group.add(
            renamer.binders.spelt(function.name(), Namespace.VARIABLE, Local.Origin.LET), index);
      } else if (definitions.get(index) instanceof Declaration.PatternBinding binding) {
        for (Local variable : variablesOf(binding)) {
          group.add(variable, index);
        }
      }
    }
    for (Declaration declaration : bindings.declarations()) {
      if (declaration instanceof Declaration.Invalid invalid) {
        for (Identifier name : invalid.names()) {
          group.addLoose(renamer.binders.create(name, Namespace.VARIABLE, Local.Origin.OTHER));
        }
      }
    }
    return group;
  }

  /** Resolves the right sides and signatures, once the group's variables are in scope. */
  void define(Bindings bindings, LocalGroup group) {
    renamer.probeAt(bindings);
    if (group.bindings().size() < bindings.declarations().size()) {
      annotations(bindings, group);
    }
    for (int index = 0; index < group.bindings().size(); index++) {
      Declaration binding = group.bindings().get(index);
      group.enter(index);
      int start = renamer.lookup.enterBinding();
      if (binding instanceof Declaration.FunctionBinding function) {
        Declaration.Signature signature = group.signatures().get(function.name().text());
        renamer.equations.function(
            function.name(),
            renamer.facts.names.get(function.name()),
            function.equations(),
            signature == null
                ? List.of()
                : FreeTypeVariables.scoped(signature.type(), renamer.language));
      } else if (binding instanceof Declaration.PatternBinding pattern) {
        patternBinding(pattern);
      }
      addStretch(binding, renamer.lookup.leaveBinding(start));
    }
    group.leave();
    renamer.facts.groups.put(bindings, group.ordered(renamer.language));
  }

  /** Resolves the right side of a pattern binding at any level. */
  void patternBinding(Declaration.PatternBinding binding) {
    renamer.equations.rightHandSide(binding.rightHandSide());
    Pattern pattern = binding.pattern();
    while (pattern instanceof Pattern.Parenthesized parenthesized) {
      pattern = parenthesized.inner();
    }
    boolean meant =
        pattern instanceof Pattern.Wildcard
            || pattern instanceof Pattern.Bang
            || pattern instanceof Pattern.Spliced
            || pattern instanceof Pattern.Invalid;
    if (!meant && Binders.of(pattern).isEmpty() && Outlines.wildcardsIn(pattern).isEmpty()) {
      String message = "this pattern binds no variable, so it is never matched";
      renamer.report(WarningFlag.UNUSED_PATTERN_BINDS, binding.pattern().span(), message);
    }
  }

  boolean isInPatternBinding(Patterns.Site site) {
    return site.use() == Patterns.Use.TOP_LEVEL
        || (site.use() == Patterns.Use.BINDING && site.mark() == patternMark);
  }

  private List<Local> variablesOf(Declaration.PatternBinding binding) {
    int outer = patternMark;
    patternMark = renamer.locals.mark();
    int start = renamer.lookup.enterBinding();
    List<Local> variables = renamer.patterns.detached(binding.pattern());
    addStretch(binding, renamer.lookup.leaveBinding(start));
    patternMark = outer;
    return variables;
  }

  private void addStretch(Declaration binding, Facts.Stretch stretch) {
    List<Facts.Stretch> earlier = renamer.facts.stretches.get(binding);
    renamer.facts.stretches.put(
        binding, earlier == null ? List.of(stretch) : List.of(earlier.getFirst(), stretch));
  }

  private static Diagnostic conflict(Local first, Local second, LocalGroup group) {
    Diagnostic split =
        first.group == null
            ? null
            : Redefinitions.ofFunction(
                ScopeCode.CONFLICTING_DEFINITIONS,
                first.binder,
                second.binder,
                group.bindings().subList(first.binding, second.binding + 1));
    return split != null ? split : LocalBinders.conflict(first, second);
  }

  private void annotations(Bindings bindings, LocalGroup group) {
    Map<String, Local> own = new LinkedHashMap<>();
    for (Local variable : group.variables()) {
      own.putIfAbsent(variable.name.text(), variable);
    }
    var seen = new Annotations(renamer::report);

    for (Declaration declaration : bindings.declarations()) {
      if (declaration instanceof Declaration.Signature signature) {
        renamer.types.signature(signature.type());
        for (Identifier name : signature.names()) {
          if (mention(name, Annotations.Sort.SIGNATURE, own, seen) != null) {
            group.signatures().put(name.text(), signature);
          }
        }
      } else if (declaration instanceof Declaration.FixityDeclaration fixity) {
        for (Identifier operator : fixity.operators()) {
          Local variable = mention(operator, Annotations.Sort.FIXITY, own, seen);
          if (variable != null) {
            variable.fixity = new Fixity(fixity.side(), fixity.precedence());
          }
        }
      } else if (declaration instanceof Declaration.BindingPragma pragma) {
        mention(pragma.name(), Annotations.Sort.of(pragma), own, seen);
        pragma.types().forEach(renamer.types::signature);
      } else if (declaration instanceof Declaration.ImplicitBinding binding) {
        renamer.expressions.resolve(binding.value());
      } else if (declaration instanceof Declaration.Invalid invalid) {
        renamer.expressions.resolveBroken(invalid.parts());
      } else {
        renamer.rejectMisplaced(declaration);
      }
    }
  }

  /** The variable that an annotation is about; absent if there is none or it has one already. */
  private @Nullable Local mention(
      Identifier name, Annotations.Sort sort, Map<String, Local> own, Annotations seen) {
    Local variable = own.get(name.text());
    if (variable == null) {
      renamer.report(Annotations.lacksBinding(sort, name, Namespace.VARIABLE, own.keySet()));
      return null;
    }
    if (!seen.add(sort, name)) {
      renamer.facts.otherOccurrences.add(
          new Occurrence(name, variable.name, Occurrence.Role.MENTION));
      return null;
    }
    renamer.record(name, variable.name, Occurrence.Role.MENTION);
    return variable;
  }
}
