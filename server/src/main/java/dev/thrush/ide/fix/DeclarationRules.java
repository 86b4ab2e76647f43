package dev.thrush.ide.fix;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.analysis.Finding;
import dev.thrush.check.constraint.Failure;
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
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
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
      int lineStart = mistake.layout().codeStart(range.start());
      boolean stacked = document.text().text().startsWith("|", lineStart);
      String separator =
          stacked ? mistake.layout().newLine(lineStart, mistake.layout().column(lineStart)) : " ";
      proposals.add(
          Cost.LIKELY + 4,
          "Add the constructor "
              + Mistake.quoted(constructor.toString())
              + " to `"
              + data.head().name().text()
              + "`",
          mistake.after(last, separator + "| " + constructor));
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
