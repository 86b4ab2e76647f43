package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.kinds.Scheme;
import dev.thrush.check.kinds.Signatures;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Definitions;
import dev.thrush.types.Entity;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The checking of a task's top-level terms. */
public final class TopLevel {
  private final Inference inference;
  private final Session session;
  private final List<Supplier<List<Entity>>> defined = new ArrayList<>();
  private final List<Type> inferred = new ArrayList<>();

  public TopLevel(Session session) {
    this.inference = new Inference(session);
    this.session = session;
  }

  /** Infers the types of bindings that depend on each other. */
  public void inferGroup(
      List<Declaration> bindings, List<Declaration> signatures, boolean recursive) {
    List<Declaration> values = new ArrayList<>();
    for (Declaration binding : bindings) {
      if (binding instanceof Declaration.PatternSynonym synonym) {
        defined.add(new PatternSynonyms(inference, synonym, signatures).define());
      } else if (binding instanceof Declaration.Invalid invalid) {
        inference.inferSilently(invalid.parts());
      } else {
        values.add(binding);
        Representations.checkTopLevel(session, binding);
      }
    }
    if (values.isEmpty()) {
      return;
    }
    Declared declared = declare(signatures);
    Map<Name, Type> types = new BindingGroups(inference, declared).generalise(values, recursive);
    Map<String, Span> binders = bindersIn(values);
    types.forEach((name, type) -> {
      Declared.Signature signature = declared.get(name);
      if (signature == null || signature.scheme() == null) {
        inferred.add(type);
        defined.add(() -> List.of(new Entity.Value(name, settled(type))));
      }
      if (signature == null) {
        session.afterSolving(() ->
            TermMessages.missingSignature(
                name, type, binders.getOrDefault(name.text(), values.getFirst().span())));
      }
    });
  }

  /** Checks the terms in a declaration whose own type, if it has one, is already known. */
  public void checkBody(Declaration declaration, List<Declaration> signatures) {
    if (declaration instanceof Declaration.FunctionBinding function) {
      checkFunction(function, signatures);
    } else if (declaration instanceof Declaration.Instance instance) {
      new Methods(inference).check(instance);
    } else if (declaration instanceof Declaration.ClassDeclaration typeClass) {
      new Methods(inference).check(typeClass);
    } else if (declaration instanceof Declaration.PatternSynonym synonym) {
      new PatternSynonyms(inference, synonym, signatures).checkBuilder();
    } else if (declaration instanceof Declaration.Rules rules) {
      rules.rules().forEach(rule -> Rules.check(inference, rule));
    } else if (declaration instanceof Declaration.BindingPragma pragma) {
      inference.bindings.checkSpecialisations(pragma);
    } else if (declaration instanceof Declaration.Foreign foreign && foreign.exported()) {
      Type type = session.silently(() -> Signatures.complete(session, foreign.type())).type();
      var exported = new Expression.Variable(foreign.name(), foreign.span());
      inference.expressions.check(
          exported, type, new Expectation.Annotation(foreign.type().span()));
    } else if (declaration instanceof Declaration.Annotation annotation) {
      Type type = inference.expressions.infer(annotation.value());
      session.require(Standard.DATA.apply(type), Origin.of(annotation.span(), "this annotation"));
    } else if (declaration instanceof Declaration.Spliced spliced) {
      new Quotations(inference).checkBody(spliced.splice(), "Dec");
    } else if (declaration instanceof Declaration.Invalid invalid) {
      inference.inferSilently(invalid.parts());
    }
  }

  public void checkMain(Name name, Span span) {
    Subsumption.check(
        session,
        inference.typeOf(name),
        Builtins.IO.apply(session.newType()),
        new TermOrigin.Main(span));
  }

  /** Whether an inferred type still has a part that uses elsewhere could fix. */
  public boolean isUnsettled() {
    session.solve();
    return TypeWalk.any(inferred, MetaVariable.class::isInstance);
  }

  /** What the task defines; to be asked for once all is solved. */
  public Definitions definitions() {
    List<Entity> entities = new ArrayList<>();
    defined.forEach(part -> entities.addAll(part.get()));
    return entities.isEmpty() ? Definitions.NONE : Definitions.of(entities);
  }

  private void checkFunction(Declaration.FunctionBinding function, List<Declaration> signatures) {
    Name name = inference.resolution.nameOf(function.name());
    Type type = name == null ? Type.UNKNOWN : inference.typeOf(name);
    TypeSyntax written =
        !signatures.isEmpty() && signatures.getFirst() instanceof Declaration.Signature signature
            ? signature.type()
            : null;
    Scheme scheme =
        written != null && WrittenTypes.opensWithForall(written)
            ? session.silently(() -> Signatures.complete(session, written))
            : new Scheme(type, List.of());
    String text = function.name().text();
    Span span = written == null ? function.name().span() : written.span();
    inference.bindings.checkSigned(
        function,
        type == Type.UNKNOWN ? new Scheme(type, scheme.names()) : scheme,
        new Rigidity(Rigidity.Sort.SIGNATURE, text, span),
        new Expectation.Signature(text, span));
    if (name != null) {
      Representations.checkBinder(session, name, type, function.span(), false);
    }
  }

  private Declared declare(List<Declaration> signatures) {
    var declared = new Declared();
    for (Declaration declaration : signatures) {
      if (declaration instanceof Declaration.Signature signature) {
        boolean partial = Signatures.isPartial(session.language(), signature.type());
        for (Identifier identifier : signature.names()) {
          if (inference.resolution.nameOf(identifier) instanceof Name name) {
            declared.add(
                name,
                signature.type(),
                partial ? null : new Scheme(inference.typeOf(name), List.of()));
          }
        }
      }
    }
    return declared;
  }

  private static Map<String, Span> bindersIn(List<Declaration> bindings) {
    Map<String, Span> places = new HashMap<>();
    for (Declaration binding : bindings) {
      for (Identifier binder : Binders.of(binding)) {
        places.putIfAbsent(binder.text(), binder.span());
      }
    }
    return places;
  }

  /** What nothing has fixed by the end of the module stays open to importers. */
  private static Type settled(Type type) {
    return Substitution.zonk(
        Types.replace(type, part -> part instanceof MetaVariable ? Type.UNKNOWN : null));
  }
}
