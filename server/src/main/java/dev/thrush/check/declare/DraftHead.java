package dev.thrush.check.declare;

import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.Mentions;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.scope.Resolution;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.VariableBinder;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The head of a declaration whose kind is being inferred, and so holds metavariables. */
record DraftHead(
    Declared source, List<Telescope.Bound> implicit, List<Telescope.Bound> written, Type result) {

  /**
   * Gives each variable a metavariable for its kind, unless one is written or defaults.
   *
   * @param shared the variables of the class, if this is one of its families
   */
  static DraftHead of(KindChecker checker, Declared source, Set<Name> shared) {
    Session session = checker.session();
    Resolution resolution = session.resolution();
    var telescope = new Telescope(checker, Telescope.Mode.ALIASED);
    List<Name> own = new ArrayList<>(resolution.implicitVariables(source.declaration()));
    own.removeAll(shared);
    telescope.bindImplicit(own);
    List<Telescope.Bound> implicit = new ArrayList<>();
    for (Name name : shared.isEmpty() ? Set.<Name>of() : inKinds(resolution, source)) {
      if (shared.contains(name) && session.typeVariable(name) instanceof Type variable) {
        implicit.add(new Telescope.Bound(name, variable, Binder.Visibility.SPECIFIED));
      }
    }
    implicit.addAll(telescope.implicit());

    List<Telescope.Bound> written = new ArrayList<>();
    for (VariableBinder parameter : source.head().parameters()) {
      Name name = Mentions.nameOf(resolution, parameter);
      Type variable = shared.contains(name) ? session.typeVariable(name) : null;
      if (variable != null) {
        requireAnnotation(checker, parameter, Kinds.kindOf(variable));
      } else if (parameter.kind() != null) {
        variable =
            telescope.bindExplicit(parameter, checker.checkKind(parameter.kind())).variable();
      } else {
        Type kind = source.isOpenFamily() ? Builtins.TYPE : session.newKind();
        variable = telescope.bindExplicit(parameter, kind).variable();
      }
      boolean invisible = parameter.form() == VariableBinder.Form.INVISIBLE;
      var visibility = invisible ? Binder.Visibility.SPECIFIED : Binder.Visibility.REQUIRED;
      written.add(new Telescope.Bound(name, variable, visibility));
    }
    return new DraftHead(source, implicit, written, resultKind(checker, source));
  }

  /** Requires that a binder's written kind, if it has one, is the kind that it has anyway. */
  static void requireAnnotation(KindChecker checker, VariableBinder binder, Type kind) {
    if (binder.kind() != null) {
      Type annotation = checker.checkKind(binder.kind());
      String subject = Phrases.quote(binder.name().text());
      checker.requireKind(subject, binder.span(), annotation, kind);
    }
  }

  /** The head as the group's own declarations use it: at one kind, not a polymorphic one. */
  TypeConstructor monomorphic() {
    List<Type> kinds = new ArrayList<>(written.size());
    for (Telescope.Bound bound : written) {
      if (bound.visibility() == Binder.Visibility.REQUIRED) {
        kinds.add(Kinds.kindOf(bound.variable()));
      }
    }
    return TypeConstructor.of(
        source.name(), source.flavour(), kinds.size(), Types.arrows(kinds, result));
  }

  List<Telescope.Bound> named() {
    List<Telescope.Bound> named = new ArrayList<>(implicit);
    named.addAll(written);
    return named;
  }

  /** All that the head's kind is made of. */
  List<Type> parts() {
    List<Type> parts = new ArrayList<>();
    named().forEach(bound -> parts.add(bound.variable()));
    parts.add(result);
    return parts;
  }

  /**
   * The header, once every metavariable has become a variable. Inferred variables come first, then
   * implicit ones, then the written ones ("Inferring the order of variables in a type or class
   * declaration" in the GHC user's guide).
   */
  Header close(KindChecker checker, Map<TypeVariable, String> spellings) {
    Resolution resolution = checker.session().resolution();
    if (!haveDistinctVariables(checker, source, named())) {
      return unknown(resolution, source);
    }
    Set<TypeVariable> all = TypeWalk.freeVariables(parts());
    Set<Type> specified = new HashSet<>();
    implicit.forEach(bound -> specified.add(Types.expand(bound.variable())));
    List<Binder> last = new ArrayList<>();
    for (Telescope.Bound bound : written) {
      if (!(Types.expand(bound.variable()) instanceof TypeVariable variable)) {
        return unknown(resolution, source);
      }
      all.remove(variable);
      last.add(new Binder(variable, bound.visibility()));
    }
    List<Binder> binders = new ArrayList<>();
    int inferred = 0;
    for (TypeVariable variable : all) {
      if (specified.contains(variable)) {
        binders.add(Binder.specified(variable));
      } else {
        binders.add(inferred++, Binder.inferred(variable));
      }
    }
    binders.addAll(last);
    return isWellScoped(checker, binders)
        ? Header.close(source, binders, result, named(), spellings)
        : unknown(resolution, source);
  }

  /** Whether no two of a head's names have turned out to be one variable; reports it if so. */
  static boolean haveDistinctVariables(
      KindChecker checker, Declared source, List<Telescope.Bound> named) {
    IdentityHashMap<Type, Name> seen = new IdentityHashMap<>(named.size());
    for (Telescope.Bound bound : named) {
      Type variable = Types.expand(bound.variable());
      Name earlier = variable instanceof TypeVariable ? seen.put(variable, bound.name()) : null;
      if (earlier != null && earlier.text().equals(bound.name().text())) {
        return false;
      }
      if (earlier != null) {
        String both = Phrases.quote(earlier) + " and " + Phrases.quote(bound.name());
        String message = both + " would have to be the same variable in " + source.phrase();
        Span span = source.head().span();
        checker.equations().report(Diagnostic.of(KindCode.ONE_VARIABLE_TWO_NAMES, span, message));
        return false;
      }
    }
    return true;
  }

  /** A header with the written parameters alone, at unknown kinds, for a head that is in error. */
  static Header unknown(Resolution resolution, Declared source) {
    List<Binder> binders = new ArrayList<>();
    List<Telescope.Bound> named = new ArrayList<>();
    for (Name name : resolution.implicitVariables(source.declaration())) {
      named.add(new Telescope.Bound(name, Type.UNKNOWN, Binder.Visibility.SPECIFIED));
    }
    for (VariableBinder parameter : source.head().parameters()) {
      var variable = new TypeVariable(parameter.name().text(), Type.UNKNOWN);
      binders.add(new Binder(variable, Binder.Visibility.REQUIRED));
      Name name = Mentions.nameOf(resolution, parameter);
      named.add(new Telescope.Bound(name, variable, Binder.Visibility.REQUIRED));
    }
    return Header.close(source, binders, Type.UNKNOWN, named, new HashMap<>());
  }

  private boolean isWellScoped(KindChecker checker, List<Binder> binders) {
    Set<TypeVariable> needed = new HashSet<>();
    for (Binder binder : binders) {
      TypeWalk.addFreeVariables(binder.variable().kind(), needed);
      if (needed.contains(binder.variable())) {
        String message =
            Phrases.quote(binder.variable().text())
                + " must come before the variables whose kinds use it in "
                + source.phrase();
        Span span = source.head().span();
        checker.equations().report(Diagnostic.of(KindCode.VARIABLES_OUT_OF_ORDER, span, message));
        return false;
      }
    }
    return true;
  }

  /** The variables in a head's kinds that are not its parameters. */
  private static Set<Name> inKinds(Resolution resolution, Declared source) {
    Set<Name> names = Mentions.variables(resolution, source.head());
    if (source.resultKind() != null) {
      names.addAll(Mentions.variables(resolution, source.resultKind()));
    }
    for (VariableBinder parameter : source.head().parameters()) {
      names.remove(Mentions.nameOf(resolution, parameter));
    }
    return names;
  }

  private static Type resultKind(KindChecker checker, Declared source) {
    if (source.resultKind() != null) {
      return checker.checkKind(source.resultKind());
    }
    if (source.declaration() instanceof Declaration.Data data) {
      return Constructors.wrapsAnyKind(checker.session(), data.body())
          ? checker.openKind()
          : Builtins.TYPE;
    }
    if (source.flavour() == TypeConstructor.Flavour.CLASS) {
      return Builtins.CONSTRAINT;
    }
    return source.isOpenFamily() ? Builtins.TYPE : checker.session().newKind();
  }
}
