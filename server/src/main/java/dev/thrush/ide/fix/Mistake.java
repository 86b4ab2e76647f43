package dev.thrush.ide.fix;

import dev.thrush.analysis.Finding;
import dev.thrush.ide.Document;
import dev.thrush.ide.Margins;
import dev.thrush.ide.NodePath;
import dev.thrush.report.Detail;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An error with its surroundings, as the rules read it. */
final class Mistake {
  private static final int LONGEST_QUOTE = 32;

  private final Document document;
  private final Finding finding;
  private final Margins margins;
  private final NodePath path;

  Mistake(Document document, Finding finding) {
    this.document = document;
    this.finding = finding;
    this.margins = new Margins(document.text());
    this.path = document.pathTo(finding.range());
  }

  Document document() {
    return document;
  }

  Finding finding() {
    return finding;
  }

  Margins margins() {
    return margins;
  }

  /** The nodes around the error. */
  NodePath path() {
    return path;
  }

  TextRange range() {
    return finding.range();
  }

  Detail detail() {
    return finding.diagnostic().detail();
  }

  boolean isSyntactic() {
    return document.parsed().diagnostics().contains(finding.diagnostic());
  }

  /** The top-level declaration that the error is in. */
  @Nullable Declaration declaration() {
    return document.parsed().declarationAt(range().start());
  }

  /** Every node of that declaration. */
  List<Node> nodes() {
    Declaration declaration = declaration();
    return declaration == null ? List.of() : document.descendants(declaration);
  }

  /** The signatures of the bindings around the error, innermost first. */
  List<Declaration.Signature> signatures() {
    List<Declaration.Signature> found = new ArrayList<>();
    for (Declaration binding : path.all(Declaration.class)) {
      for (Identifier binder : Binders.of(binding)) {
        Name name = document.nameOf(binder);
        Declaration.Signature signature = name == null ? null : document.signatureOf(name);
        if (signature != null) {
          found.add(signature);
        }
      }
    }
    return found;
  }

  /** The data declaration of a type, if it is in this module. */
  Declaration.@Nullable Data dataOf(@Nullable Name type) {
    return type != null
            && document.view().names().declarationOf(type) instanceof Declaration.Data data
        ? data
        : null;
  }

  /** The errors of the whole module, this one included. */
  List<Finding> errors() {
    return document.view().diagnostics().stream().filter(Finding::isError).toList();
  }

  String source(Node node) {
    return document.source(node);
  }

  /** An expression's text, in parentheses unless it can be an argument without them. */
  String asArgument(Expression expression) {
    return Suspect.isAtomic(expression) ? source(expression) : "(" + source(expression) + ")";
  }

  String quoted(Node node) {
    return quoted(source(node));
  }

  /** Code for a title: on one line, in backquotes, and shortened if it is long. */
  static String quoted(String code) {
    String line = code.lines().map(String::strip).collect(Collectors.joining(" "));
    return "`"
        + (line.codePointCount(0, line.length()) <= LONGEST_QUOTE
            ? line
            : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE - 1)) + "…")
        + "`";
  }

  TextEdit replace(Node node, String code) {
    return new TextEdit(document.range(node), code);
  }

  TextEdit before(Node node, String code) {
    return TextEdit.insertion(document.range(node).start(), code);
  }

  TextEdit after(Node node, String code) {
    return TextEdit.insertion(document.range(node).end(), code);
  }

  TextEdit remove(Node node) {
    return margins.remove(document.range(node));
  }

  int lineNumber(int offset) {
    return document.text().lineOf(offset) + 1;
  }
}
