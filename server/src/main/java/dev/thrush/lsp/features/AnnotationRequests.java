package dev.thrush.lsp.features;

import dev.thrush.ide.Document;
import dev.thrush.ide.annotate.Colours;
import dev.thrush.ide.annotate.MissingSignature;
import dev.thrush.ide.annotate.TypeHints;
import dev.thrush.lsp.Ranges;
import dev.thrush.lsp.Request;
import dev.thrush.source.TextRange;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Semantic tokens, inlay hints and the signature lens. */
final class AnnotationRequests {
  /** A token names its type and modifiers by their places in these lists. */
  private static final List<Colours.Sort> SORTS = List.of(Colours.Sort.values());

  private static final List<Colours.Trait> TRAITS = List.of(Colours.Trait.values());

  private AnnotationRequests() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        SORTS.stream().map(AnnotationRequests::tokenType).toList(),
        TRAITS.stream().map(AnnotationRequests::modifier).toList());
  }

  static SemanticTokens allTokens(Request request, SemanticTokensParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    return tokens(exchange.document(), new TextRange(0, exchange.document().text().length()));
  }

  static SemanticTokens tokensInRange(Request request, SemanticTokensRangeParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    return tokens(exchange.document(), exchange.textRange(parameters.getRange()));
  }

  static List<InlayHint> inlayHints(Request request, InlayHintParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    if (!exchange.isEnabled("inlayHints")) {
      return List.of();
    }
    List<InlayHint> hints = new ArrayList<>();
    for (TypeHints.Hint found :
        TypeHints.within(exchange.document(), exchange.textRange(parameters.getRange()))) {
      var hint =
          new InlayHint(
              Ranges.position(exchange.document().text(), found.offset()),
              Either.forLeft(":: " + found.type()));
      hint.setKind(InlayHintKind.Type);
      hint.setPaddingLeft(true);
      hints.add(hint);
    }
    return hints;
  }

  static List<CodeLens> lenses(Request request, CodeLensParams parameters) {
    Exchange exchange = Exchange.of(request, parameters.getTextDocument());
    if (!exchange.isEnabled("codeLens")) {
      return List.of();
    }
    Document document = exchange.document();
    List<CodeLens> lenses = new ArrayList<>();
    for (MissingSignature missing :
        MissingSignature.within(document, new TextRange(0, document.text().length()))) {
      Command command = EditCommand.of(exchange, missing.signature(), List.of(missing.edit()));
      lenses.add(new CodeLens(exchange.range(missing.binder()), command, null));
    }
    return lenses;
  }

  private static SemanticTokens tokens(Document document, TextRange range) {
    List<Integer> data = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (Colours.Mark mark : new Colours(document).within(range)) {
      var start = document.text().positionOf(mark.range().start());
      data.add(start.line() - line);
      data.add(start.line() == line ? start.column() - column : start.column());
      data.add(mark.range().length());
      data.add(SORTS.indexOf(mark.sort()));
      data.add(mark.traits().stream().mapToInt(trait -> 1 << TRAITS.indexOf(trait)).sum());
      line = start.line();
      column = start.column();
    }
    return new SemanticTokens(data);
  }

  private static String tokenType(Colours.Sort sort) {
    return switch (sort) {
      case MODULE -> SemanticTokenTypes.Namespace;
      case TYPE -> SemanticTokenTypes.Type;
      case CLASS -> SemanticTokenTypes.Interface;
      case TYPE_VARIABLE -> SemanticTokenTypes.TypeParameter;
      case CONSTRUCTOR -> SemanticTokenTypes.EnumMember;
      case FIELD -> SemanticTokenTypes.Property;
      case METHOD -> SemanticTokenTypes.Method;
      case FUNCTION -> SemanticTokenTypes.Function;
      case VARIABLE -> SemanticTokenTypes.Variable;
      case OPERATOR -> SemanticTokenTypes.Operator;
      case INACTIVE -> SemanticTokenTypes.Comment;
    };
  }

  private static String modifier(Colours.Trait trait) {
    return switch (trait) {
      case DECLARATION -> SemanticTokenModifiers.Declaration;
      case LIBRARY -> SemanticTokenModifiers.DefaultLibrary;
      case DEPRECATED -> SemanticTokenModifiers.Deprecated;
    };
  }
}
