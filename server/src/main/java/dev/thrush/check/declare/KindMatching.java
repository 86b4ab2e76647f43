package dev.thrush.check.declare;

import dev.thrush.check.kinds.Generalizer;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Mentions;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines a declaration's head up with its standalone kind signature. */
final class KindMatching {
  private final KindChecker checker;
  private final Session session;
  private final Declared source;
  private final List<Binder> binders = new ArrayList<>();
  private final List<Telescope.Bound> named = new ArrayList<>();
  private Type rest;

  KindMatching(KindChecker checker, Declared source, Type signature) {
    this.checker = checker;
    this.session = checker.session();
    this.source = source;
    this.rest = signature;
  }

  Header match() {
    Type signature = rest;
    int errors = checker.equations().errors();
    var scope = new Generalizer(checker, source.phrase(), source.head().span());
    Telescope implicit = Telescope.of(checker, Telescope.Mode.ALIASED, source.declaration(), null);
    named.addAll(implicit.implicit());
    boolean fits = true;
    for (VariableBinder parameter : source.head().parameters()) {
      fits = fits && matchParameter(parameter);
    }
    if (fits) {
      matchResult();
    }
    if (!fits || checker.equations().errors() > errors) {
      scope.leave();
      return DraftHead.unknown(session.resolution(), source);
    }
    scope.close(implicit.variables());
    DraftHead.haveDistinctVariables(checker, source, named);
    Header header = Header.close(source, binders, rest, named, new HashMap<>());
    var head = TypeConstructor.of(source.name(), source.flavour(), binders.size(), signature);
    return new Header(source, head, header.parameters(), header.resultKind(), header.scope());
  }

  private boolean matchParameter(VariableBinder parameter) {
    TypeVariable variable =
        parameter.form() == VariableBinder.Form.INVISIBLE ? takeSpecified() : takeWritten();
    if (variable == null) {
      if (!TypeWalk.mentionsUnknown(rest)) {
        String message =
            "the kind signature of "
                + Phrases.quote(source.name())
                + " has no place for the parameter "
                + Phrases.quote(parameter.name().text());
        Span span = source.head().span();
        checker.equations().report(Diagnostic.of(KindCode.TOO_MANY_PARAMETERS, span, message));
      }
      return false;
    }
    DraftHead.requireAnnotation(checker, parameter, variable.kind());
    Name name = Mentions.nameOf(session.resolution(), parameter);
    session.bindTypeVariable(name, variable);
    named.add(new Telescope.Bound(name, variable, binders.getLast().visibility()));
    return true;
  }

  private @Nullable TypeVariable takeWritten() {
    takeInvisible(KindShape.invisibleCount(rest));
    Type kind = Types.expand(rest);
    if (kind instanceof Type.Forall forall) {
      return take(forall);
    }
    if (!(kind instanceof Type.Arrow arrow)) {
      return null;
    }
    binders.add(new Binder(session.newSkolem("a", arrow.parameter()), Binder.Visibility.REQUIRED));
    rest = arrow.result();
    return binders.getLast().variable();
  }

  private @Nullable TypeVariable takeSpecified() {
    while (Types.quantifierOf(rest) instanceof Type.Forall forall && !forall.binders().isEmpty()) {
      TypeVariable variable = take(forall);
      if (binders.getLast().visibility() == Binder.Visibility.SPECIFIED) {
        return variable;
      }
    }
    return null;
  }

  private void takeInvisible(int count) {
    for (int done = 0; done < count; done++) {
      var forall = (Type.Forall) Types.expand(rest);
      if (forall.binders().isEmpty()) {
        rest = Types.afterFirst(forall);
      } else {
        take(forall);
      }
    }
  }

  private TypeVariable take(Type.Forall forall) {
    Binder first = forall.binders().getFirst();
    TypeVariable variable = session.newSkolem(first.variable().text(), first.variable().kind());
    binders.add(new Binder(variable, first.visibility()));
    rest = Types.instantiateFirst(forall, variable);
    return variable;
  }

  /** The arity takes in every invisible variable that the written result kind does not bind. */
  private void matchResult() {
    TypeSyntax written = source.resultKind();
    Type expected = written == null ? null : checker.checkKind(written);
    takeInvisible(
        KindShape.invisibleCount(rest)
            - (expected == null ? 0 : KindShape.invisibleCount(expected)));
    if (expected == null && source.flavour() == TypeConstructor.Flavour.CLASS) {
      expected = Builtins.CONSTRAINT;
    } else if (expected == null && source.flavour() == TypeConstructor.Flavour.DATA) {
      expected = checker.openKind();
    }
    if (expected != null) {
      String subject =
          "by its kind signature, " + Phrases.quote(source.name()) + " with its parameters";
      checker.requireKind(subject, source.head().span(), rest, expected);
    }
  }
}
