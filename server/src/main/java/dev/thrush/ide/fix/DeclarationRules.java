package dev.thrush.ide.fix;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.analysis.Finding;
import dev.thrush.check.constraint.Failure;
import dev.thrush.check.explain.TermDetail;
import dev.thrush.check.kinds.KindDetail;
import dev.thrush.ide.Call;
import dev.thrush.ide.Document;
import dev.thrush.ide.FunctionShape;
import dev.thrush.ide.NodePath;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Declares a constructor or type that is used as though it were there. */
record DeclarationRules(Mistake mistake, Proposals proposals) {
  void propose() {
    if (mistake.detail() instanceof ScopeDetail.Unresolved unresolved
        && !unresolved.identifier().isQualified()) {
      if (unresolved.namespace() == Namespace.CONSTRUCTOR) {
        addConstructor(unresolved.identifier());
      }
    } else if (mistake.detail() instanceof Failure.Mismatch mismatch) {
      completeUnion(mismatch.expectedPart(), mismatch.actualPart());
    }
    if (mistake.detail() instanceof TermDetail.ConstructorArity arity) {
      addField(arity.pattern().name(), arity.pattern().arguments());
    } else if (mistake.detail() instanceof KindDetail.ExtraArguments extra) {
      addParameter(extra.application());
    } else if (mistake.detail() instanceof Failure) {
      for (Expression.Application application : mistake.path().all(Expression.Application.class)) {
        Call call = Call.of(application);
        if (call.function() instanceof Expression.Constructor constructor) {
          addField(constructor.name(), call.arguments());
        }
      }
    }
  }

  /** The checker knows what a missing constructor is applied to and what it should build. */
  private void addConstructor(Identifier missing) {
    Document document = mistake.document();
    for (Finding error : mistake.errors()) {
      if (!(error.diagnostic().detail() instanceof ScopeDetail.Unresolved other)
          || !other.identifier().text().equals(missing.text())) {
        continue;
      }
      FunctionShape shape = shapeAt(document.pathTo(error.range()).parentOf(other.identifier()));
      Declaration.Data data = shape == null ? null : mistake.dataOf(Types.headOf(shape.result()));
      if (shape == null || data == null || data.body().constructors().isEmpty()) {
        continue;
      }
      var constructor = new StringJoiner(" ").add(missing.text());
      for (Type field : shape.parameters()) {
        String written = document.written(field);
        constructor.add(
            written.equals(new TypePrinter().atom(field)) || !written.contains(" ")
                ? written
                : "(" + written + ")");
      }
      ConstructorDeclaration last = data.body().constructors().getLast();
      TextRange range = document.range(last);
      int lineStart = mistake.margins().codeStart(range.start());
      boolean stacked = document.text().text().startsWith("|", lineStart);
      String separator =
          stacked ? mistake.margins().newLine(lineStart, mistake.margins().column(lineStart)) : " ";
      boolean namesType = !document.view().scope().named(missing.text()).isEmpty();
      proposals.add(
          namesType ? Cost.GUESS : Cost.LIKELY - 2,
          "Add the constructor "
              + Mistake.quoted(constructor.toString())
              + " to `"
              + data.head().name().text()
              + "`",
          mistake.after(last, separator + "| " + constructor));
    }
  }

  /** A constructor that is always given one argument more than it has fields lacks a field. */
  private void addField(Identifier use, List<? extends Node> arguments) {
    Document document = mistake.document();
    Name name = document.nameOf(use);
    TextRange binder = name == null ? null : document.binderOf(name);
    ConstructorDeclaration declared =
        binder == null ? null : document.pathTo(binder).innermost(ConstructorDeclaration.class);
    if (declared == null
        || declared.form() != ConstructorDeclaration.Form.PREFIX
        || declared.result() != null
        || arguments.size() != declared.fields().size() + 1) {
      return;
    }
    Set<String> types = new LinkedHashSet<>();
    declared.fields().reversed().forEach(field -> types.add(mistake.source(field)));
    types.addAll(List.of("Int", "Double", "String"));
    int cost = Cost.LIKELY - 4;
    for (String type : types) {
      proposals.add(
          cost++,
          "Add a field " + Mistake.quoted(type) + " to `" + use.text() + "`",
          mistake.after(declared, " " + type));
    }
  }

  private void addParameter(TypeSyntax application) {
    if (application instanceof TypeSyntax.Application applied
        && applied.function() instanceof TypeSyntax.Constructor type) {
      Declaration.Data data = mistake.dataOf(mistake.document().nameOf(type.name()));
      if (data != null && applied.argument() instanceof TypeSyntax.Variable variable) {
        proposals.add(
            Cost.LIKELY,
            "Add a parameter to `" + type.name().text() + "`",
            mistake.after(data.head(), " " + variable.name().text()));
      }
    }
  }

  private @Nullable FunctionShape shapeAt(@Nullable Node use) {
    Type type = use == null ? null : mistake.document().typeOf(use);
    if (type == null) {
      return null;
    }
    List<Type> fields = new ArrayList<>();
    for (Pattern argument :
        use instanceof Pattern.Constructor pattern ? pattern.arguments() : List.<Pattern>of()) {
      fields.add(requireNonNullElse(mistake.document().typeOf(argument), Type.UNKNOWN));
    }
    Type whole = Types.arrows(fields, type);
    return TypeWalk.mentionsUnknown(whole) || TypeWalk.mentionsMeta(whole)
        ? null
        : FunctionShape.asWritten(whole);
  }

  /** In {@code data Shape = Circle | Square}, a constructor spelt like a type does not hold one. */
  private void completeUnion(Type union, Type member) {
    Declaration.Data data = mistake.dataOf(Types.headOf(union));
    Name memberType = Types.headOf(member);
    if (data == null || memberType == null) {
      return;
    }
    for (ConstructorDeclaration constructor : data.body().constructors()) {
      String name = constructor.names().getFirst().text();
      if (!name.equals(memberType.text()) || !constructor.fields().isEmpty()) {
        continue;
      }
      List<TextEdit> edits = new ArrayList<>(List.of(mistake.after(constructor, " " + name)));
      for (Finding error : mistake.errors()) {
        NodePath path = mistake.document().pathTo(error.range());
        Expression expression = path.innermost(Expression.class);
        if (expression != null
            && error.diagnostic().detail() instanceof Failure.Mismatch other
            && memberType.equals(Types.headOf(other.actualPart()))) {
          edits.addAll(
              new Suspect(expression, path.parentOf(expression), 0).applying(mistake, name));
        }
      }
      proposals.add(
          Cost.RECOGNISED,
          "Declare `"
              + name
              + " "
              + name
              + "` and use it here: alone, the constructor `"
              + name
              + "` holds no value of the type `"
              + name
              + "`",
          edits);
    }
  }
}
