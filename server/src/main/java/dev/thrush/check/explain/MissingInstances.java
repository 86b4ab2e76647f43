package dev.thrush.check.explain;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.Restriction;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.DataTypes;
import dev.thrush.check.solve.Instances;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Code;
import dev.thrush.report.Detail;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.TypeCode;
import dev.thrush.syntax.tree.Constant;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Words a class constraint that nothing provides. */
final class MissingInstances {
  private static final Set<String> DERIVABLE =
      Set.of(
          "Eq",
          "Ord",
          "Show",
          "Read",
          "Enum",
          "Bounded",
          "Functor",
          "Foldable",
          "Traversable",
          "Generic");
  private static final Set<String> NUMERIC =
      Set.of("Num", "Fractional", "Integral", "Floating", "RealFrac", "Real");

  private final Session session;
  private final Failure.Unsolved failure;
  private final TypePrinter printer;
  private final String subject;
  private final String className;
  private final List<Type> arguments;

  MissingInstances(Session session, Failure.Unsolved failure) {
    this.session = session;
    this.failure = failure;
    this.printer = new TypePrinter().reserve(List.of(failure.root(), failure.predicate()));
    this.subject = Wording.subject(failure.origin());
    this.className = TypeShapes.head(failure.predicate());
    this.arguments =
        Types.expand(failure.predicate()) instanceof Type.Constructor constraint
            ? Kinds.writtenArguments(constraint)
            : List.of();
  }

  Diagnostic explain() {
    Diagnostic diagnostic = failure.origin().explain(failure, printer);
    if (diagnostic == null) {
      diagnostic = Wording.withSource(general(), Wording.whyOf(failure.origin()));
      Mistake mistake = failure.lack() == Failure.Lack.NO_INSTANCE ? mistake() : null;
      diagnostic = mistake == null ? diagnostic : mistake.lead(diagnostic);
    }
    return diagnostic.detail() == Detail.NONE ? diagnostic.withDetail(failure) : diagnostic;
  }

  private @Nullable Mistake mistake() {
    return variableAtHead() instanceof TypeVariable variable
        ? VariableMistakes.lowerCase(session, variable)
        : CallMistakes.tightOperator(failure.origin());
  }

  private Diagnostic general() {
    if (Predicates.isImplicitParameter(failure.predicate())) {
      return at(
          TypeCode.UNBOUND_IMPLICIT_PARAMETER,
          subject
              + " needs the implicit parameter "
              + show(failure.predicate())
              + ", which nothing binds");
    }
    if (className.equals("Coercible") && arguments.size() == 2) {
      return coercion();
    }
    Diagnostic diagnostic =
        switch (failure.lack()) {
          case AMBIGUOUS -> ambiguous();
          case OVERLAP -> overlap();
          case NO_INSTANCE -> missing();
        };
    return Types.equal(failure.root(), failure.predicate())
        ? diagnostic
        : diagnostic.withNote(show(failure.predicate()) + " is needed for " + show(failure.root()));
  }

  private Diagnostic coercion() {
    Diagnostic diagnostic =
        at(
            TypeCode.NOT_COERCIBLE,
            subject
                + " needs "
                + show(arguments.getFirst())
                + " and "
                + show(arguments.getLast())
                + " to have the same representation");
    for (Type side : arguments) {
      if (Types.expand(side) instanceof Type.Constructor type
          && DataTypes.newtypeConstructor(session.environment(), type)
              instanceof Entity.DataConstructor constructor
          && !session.environment().isInScope(constructor.name())) {
        return diagnostic.withNote(
            "the constructor `" + constructor.name().text() + "` is not in scope");
      }
    }
    return diagnostic;
  }

  private Diagnostic ambiguous() {
    Set<MetaVariable> open = TypeWalk.metas(List.of(failure.predicate()));
    Diagnostic diagnostic =
        at(
            TypeCode.NO_INSTANCE,
            "nothing says at which type "
                + subject
                + " is used here, and it needs "
                + show(failure.predicate()));
    for (Restriction restriction : session.restrictions()) {
      if (TypeWalk.mentions(restriction.type(), open)) {
        String name = "`" + restriction.name().text() + "`";
        return at(
                TypeCode.NO_INSTANCE,
                name
                    + " has neither parameters nor a signature, so it must have one type, and"
                    + " nothing says which")
            .withNote(subject + " needs " + show(failure.predicate()))
            .withNote(
                "this is the monomorphism restriction; give "
                    + name
                    + " a signature or a parameter")
            .withRelated(restriction.span(), name + " is defined here");
      }
    }
    return diagnostic.withNote("add a type annotation");
  }

  private Diagnostic overlap() {
    Diagnostic diagnostic =
        at(
            TypeCode.OVERLAPPING_INSTANCES,
            subject
                + " needs "
                + show(failure.predicate())
                + ", and more than one instance may fit");
    if (Types.expand(failure.predicate()) instanceof Type.Constructor constraint
        && Instances.lookup(session.environment(), constraint)
            instanceof Instances.Several several) {
      for (ClassInstance instance :
          several.instances().subList(0, Math.min(4, several.instances().size()))) {
        String head =
            TypePrinter.show(new Type.Constructor(constraint.head(), instance.arguments()));
        diagnostic =
            diagnostic.withNote("`instance " + head + "`, from " + instance.module().name());
      }
    }
    return diagnostic;
  }

  private Diagnostic missing() {
    String needs = subject + " needs " + show(failure.predicate());
    Type type = arguments.isEmpty() ? Type.UNKNOWN : arguments.getLast();
    if (className.equals("HasField")
        && arguments.size() == 3
        && Types.expand(arguments.getFirst()) instanceof Type.Literal label) {
      return at(
          TypeCode.NO_INSTANCE,
          show(arguments.get(1)) + " has no field `" + label.value() + "` in scope");
    }
    if (variableAtHead() instanceof TypeVariable variable
        && variable.rigidity() instanceof Rigidity rigidity) {
      Diagnostic diagnostic =
          at(
                  TypeCode.NO_INSTANCE,
                  needs + ", which " + Wording.binder(rigidity) + " does not provide")
              .withRelated(rigidity.span(), show(variable) + " is bound here");
      return switch (rigidity.sort()) {
        case SIGNATURE, ANNOTATION, INSTANCE ->
            diagnostic.withNote(
                "add " + show(failure.predicate()) + " to its context, before `=>`");
        case METHOD ->
            diagnostic.withNote(
                "an instance cannot ask more of a method's variables than the class does");
        case EXPECTED, PATTERN, INFERRED, DECLARATION -> diagnostic;
      };
    }
    if (failure.origin() instanceof TermOrigin.OfLiteral literal
        && Types.equal(failure.root(), failure.predicate())) {
      if (TypeShapes.isFunction(type) && literal.why() instanceof Expectation.None) {
        return at(TypeCode.NO_INSTANCE, subject + " is used as a function")
            .withNote(
                "an operator or a comma may be missing after it, or the parentheses around it may be too many");
      }
      String what =
          literal.constant().form() == Constant.Form.STRING
              ? " is a string, but "
              : TypeShapes.isWhole(type) ? " has a fraction, but " : " stands here, but ";
      return at(TypeCode.NO_INSTANCE, subject + what + Wording.demand(literal.why(), show(type)))
          .withNote("there is no instance " + show(failure.predicate()));
    }
    if (failure.origin() instanceof TermOrigin.Superclass superclass) {
      return at(
          TypeCode.NO_INSTANCE,
          "the instance "
              + show(superclass.instance())
              + " also needs one for "
              + show(failure.predicate())
              + ", and there is none");
    }
    String advice = advice(type);
    Diagnostic diagnostic = at(TypeCode.NO_INSTANCE, headline(type, needs));
    return advice.isEmpty() ? diagnostic : diagnostic.withNote(advice);
  }

  private String headline(Type type, String needs) {
    if (arguments.size() == 1 && TypeShapes.isFunction(type) && !className.equals("Read")) {
      return subject
          + " is given a function, of type "
          + show(type)
          + ", where it needs a value with an instance of `"
          + className
          + "`";
    }
    if ((className.equals("Fractional")
            || className.equals("Floating")
            || className.equals("RealFrac"))
        && TypeShapes.isWhole(type)) {
      return subject + " works on fractional numbers, but here it is used on " + show(type);
    }
    if (className.equals("Integral") && TypeShapes.isFractional(type)) {
      return subject + " works on whole numbers, but here it is used on " + show(type);
    }
    return NUMERIC.contains(className)
            && !TypeShapes.isWhole(type)
            && !TypeShapes.isFractional(type)
        ? subject + " works on numbers, but here it is used on " + show(type)
        : needs + ", and there is no such instance";
  }

  private String advice(Type type) {
    if (arguments.size() == 1 && TypeShapes.isFunction(type)) {
      return className.equals("Read")
          ? "a function cannot be read from text"
          : "the function may be missing an argument";
    }
    if (TypeShapes.isWhole(type) && NUMERIC.contains(className)) {
      return subject.equals("`/`")
          ? "`div` divides whole numbers, and `fromIntegral` converts them"
          : "`fromIntegral` converts a whole number";
    }
    if (TypeShapes.head(type).equals("IO")
        && (className.equals("Show") || className.equals("Eq") || NUMERIC.contains(className))) {
      return "this is an action, not its result; run it first in a `do` block, with `<-`";
    }
    if (className.equals("MonadFail")) {
      return "match with `case` or `let`, or use a pattern that always matches";
    }
    if (NUMERIC.contains(className)
        && Types.expand(type) instanceof Type.Constructor applied
        && DataTypes.constructorsOf(session.environment(), applied)
            instanceof List<Name> constructors
        && constructors.size() == 1
        && session.environment().isInScope(constructors.getFirst())
        && session.environment().entity(constructors.getFirst())
            instanceof Entity.DataConstructor only
        && only.fields().size() == 1) {
      return show(type)
          + " holds a value but is not a number itself; match on `"
          + only.name().text()
          + "` to get at it";
    }
    Name head = Types.headOf(type);
    return head != null && head.module().equals(session.module()) && DERIVABLE.contains(className)
        ? "add `deriving (" + className + ")` to `" + head.text() + "`"
        : "";
  }

  /** The variable that makes the constraint one for a signature to provide. */
  private @Nullable TypeVariable variableAtHead() {
    for (Type argument :
        arguments.isEmpty() ? List.of(failure.predicate()) : arguments.reversed()) {
      if (Types.headOf(argument) == null) {
        for (TypeVariable variable :
            List.copyOf(TypeWalk.freeVariables(List.of(argument))).reversed()) {
          if (variable.rigidity() != null) {
            return variable;
          }
        }
      }
    }
    return null;
  }

  private Diagnostic at(Code code, String message) {
    return Diagnostic.of(code, failure.origin().span(), message);
  }

  private String show(Type type) {
    return "`" + printer.quantified(type) + "`";
  }
}
