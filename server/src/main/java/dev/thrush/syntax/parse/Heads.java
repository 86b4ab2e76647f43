package dev.thrush.syntax.parse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.tree.DeclarationHead;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the type that opens a declaration into the name and parameters that it introduces. */
final class Heads extends Area {
  private final String keyword;

  /** For a declaration that opens with the given words. */
  Heads(Grammar grammar, String keyword) {
    super(grammar);
    this.keyword = keyword;
  }

  /** The head that a type spells; absent, with an error, if it has no name or a bad parameter. */
  @Nullable DeclarationHead convert(TypeSyntax written) {
    List<TypeSyntax> arguments = new ArrayList<>();
    Set<TypeSyntax> invisible = Collections.newSetFromMap(new IdentityHashMap<>(2));
    TypeSyntax rest = TypeExpressions.withoutParentheses(written);
    while (!(rest instanceof TypeSyntax.Constructor)) {
      if (rest instanceof TypeSyntax.Application application) {
        arguments.add(application.argument());
        rest = TypeExpressions.withoutParentheses(application.function());
      } else if (rest instanceof TypeSyntax.KindApplication application) {
        arguments.add(application.kind());
        invisible.add(application.kind());
        rest = TypeExpressions.withoutParentheses(application.function());
      } else if (rest instanceof TypeSyntax.Operators operators
          && operators.chain().operators().size() == 1) {
        arguments.addAll(operators.chain().operands().reversed());
        rest = operators.chain().operators().getFirst();
      } else if (rest instanceof TypeSyntax.Star star) {
        rest = new TypeSyntax.Constructor(new Identifier("", "*", star.span()), false, star.span());
      } else {
        rejectName(rest);
        return null;
      }
    }
    Identifier name = ((TypeSyntax.Constructor) rest).name();
    List<VariableBinder> parameters = new ArrayList<>();
    for (TypeSyntax argument : arguments.reversed()) {
      VariableBinder parameter =
          binder(
              argument,
              invisible.contains(argument)
                  ? VariableBinder.Form.INVISIBLE
                  : VariableBinder.Form.PLAIN);
      if (parameter == null) {
        rejectParameter(name, argument);
        return null;
      }
      parameters.add(parameter);
    }
    return new DeclarationHead(name, List.copyOf(parameters), written.span());
  }

  /** The variable, with or without a kind, that a type spells, if it does. */
  @Nullable VariableBinder binder(TypeSyntax written, VariableBinder.Form form) {
    if (form == VariableBinder.Form.INVISIBLE) {
      findings.require(Extension.TYPE_ABSTRACTIONS, written.span(), "a parameter after `@`");
    }
    TypeSyntax bare = TypeExpressions.withoutParentheses(written);
    TypeSyntax kind = null;
    if (bare instanceof TypeSyntax.Annotated annotated) {
      kind = annotated.kind();
      bare = annotated.type();
    }
    if (bare instanceof TypeSyntax.Wildcard && findings.has(Extension.TYPE_ABSTRACTIONS)) {
      return new VariableBinder(
          new Identifier("", "_" + bare.span().start(), bare.span()), kind, form, written.span());
    }
    return bare instanceof TypeSyntax.Variable variable
        ? new VariableBinder(variable.name(), kind, form, written.span())
        : null;
  }

  private void rejectName(TypeSyntax name) {
    if (name instanceof TypeSyntax.Variable variable) {
      String text = variable.name().text();
      String capitalized = text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
      findings.reject(
          Diagnostic.of(
                  SyntaxCode.BAD_HEAD,
                  name.span(),
                  "the name after `"
                      + keyword
                      + "` must start with a capital letter, but `"
                      + text
                      + "` does not")
              .withDetail(SyntaxFix.of("Write `" + capitalized + "`", name.span(), capitalized)));
    } else {
      findings.reject(
          SyntaxCode.BAD_HEAD,
          name.span(),
          "`"
              + keyword
              + "` must be followed by a new name and its parameters, as in `"
              + keyword
              + " Name a b`");
    }
  }

  private void rejectParameter(Identifier name, TypeSyntax argument) {
    Diagnostic diagnostic =
        Diagnostic.of(
            SyntaxCode.BAD_PARAMETER,
            argument.span(),
            "a parameter of `"
                + name.text()
                + "` must be a type variable, such as `a`, not a particular type");
    findings.reject(
        keyword.equals("class")
            ? diagnostic.withNote("to make a type a member of a class, use `instance`")
            : diagnostic.withDetail(SyntaxFix.of("Insert `=`", name.span().atEnd(), " =")));
  }
}
