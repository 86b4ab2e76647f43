package dev.thrush.ide.complete;

import dev.thrush.ide.Document;
import dev.thrush.ide.NodePath;
import dev.thrush.scope.Occurrence;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DerivingClause;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What belongs at the cursor.
 *
 * @param document the module, with the name at the cursor made whole if it was empty or a keyword
 * @param before the declaration's lexemes up to the name
 * @param expected the type or kind that the context asks for, if it is known
 */
record Site(
    Document document,
    Typed typed,
    NodePath path,
    List<Token> before,
    Role role,
    @Nullable Type expected) {
  private static final String FILLER = "xThrush";
  private static final int LOOK_BACK = 2000;

  /** The grammatical place of a name. */
  enum Role {
    EXPRESSION,
    PATTERN,
    TYPE,
    /** The class of a constraint, an instance or a deriving clause. */
    CLASS,
    /** The first word of a declaration. */
    DECLARATION
  }

  static Site at(Document original, Typed typed) {
    int offset = typed.range().end();
    Document document =
        needsFiller(original, typed)
            ? original.edited(List.of(TextEdit.insertion(offset, FILLER)))
            : original;
    int start = typed.range().start();
    NodePath path =
        document.pathTo(new TextRange(start, Math.min(start + 1, document.text().length())));
    Declaration declaration = document.parsed().declarationAt(start);
    int first = declaration == null ? start : document.range(declaration).start();
    int from = Math.min(typed.start(), Math.max(first, start - LOOK_BACK));
    List<Token> before =
        document.lexemes(new TextRange(from, typed.start())).stream()
            .filter(token -> token.range().start() >= from && token.range().end() <= typed.start())
            .toList();
    Identifier identifier = path.innermost(Identifier.class);
    Node use = identifier == null ? null : path.parentOf(identifier);
    Role role = roleOf(path, use, before);
    return new Site(
        document, typed, path, before, role, use == null ? null : expectedAt(document, use));
  }

  /**
   * The checker gives the expected type at a name that is not in scope. An empty place, a keyword
   * and a name that happens to be in scope are therefore lengthened, in a fork of the module.
   */
  private static boolean needsFiller(Document document, Typed typed) {
    if (typed.isOperator()) {
      return false;
    }
    Identifier identifier =
        typed.prefix().isEmpty()
            ? null
            : document.pathTo(typed.range()).innermost(Identifier.class);
    if (identifier == null) {
      return true;
    }
    Occurrence occurrence = document.occurrenceAt(typed.range().start());
    return occurrence != null && occurrence.role() == Occurrence.Role.USE;
  }

  private static Role roleOf(NodePath path, @Nullable Node use, List<Token> before) {
    if (before.isEmpty()) {
      return Role.DECLARATION;
    }
    if (use instanceof TypeSyntax type) {
      return isClassPlace(path, type) ? Role.CLASS : Role.TYPE;
    }
    if (use instanceof Pattern) {
      return Role.PATTERN;
    }
    boolean broken =
        path.nodes().isEmpty()
            || path.innermost(Expression.Invalid.class) != null
            || path.innermost(Declaration.Invalid.class) != null;
    if (use instanceof Expression && !broken) {
      return Role.EXPRESSION;
    }
    if (use instanceof Match || use instanceof Declaration.Signature) {
      return Role.DECLARATION;
    }
    return roleFromLexemes(before);
  }

  private static boolean isClassPlace(NodePath path, TypeSyntax type) {
    Node child = type;
    Node parent = path.parentOf(child);
    while (parent instanceof TypeSyntax.Application application
        && application.function() == child) {
      child = parent;
      parent = path.parentOf(child);
    }
    Node whole = child;
    return parent instanceof DerivingClause
        || parent instanceof Declaration.Instance
        || parent instanceof Declaration.ClassDeclaration
        || (parent instanceof TypeSyntax.Qualified qualified
            && (qualified.body() != whole
                || path.parentOf(parent) instanceof Declaration.Instance));
  }

  private static Role roleFromLexemes(List<Token> before) {
    TokenKind first = before.getFirst().kind();
    boolean declaresType =
        Set.of(TokenKind.DATA, TokenKind.NEWTYPE, TokenKind.TYPE).contains(first);
    int depth = 0;
    for (Token token : before.reversed()) {
      TokenKind kind = token.kind();
      depth += kind.category() == TokenKind.Category.CLOSING ? 1 : 0;
      depth -= kind.category() == TokenKind.Category.OPENING && depth > 0 ? 1 : 0;
      if (depth > 0) {
        continue;
      }
      if (kind == TokenKind.DERIVING || kind == TokenKind.INSTANCE || kind == TokenKind.CLASS) {
        return Role.CLASS;
      }
      if (kind == TokenKind.DOUBLE_COLON) {
        return Role.TYPE;
      }
      if (!declaresType
          && (kind == TokenKind.EQUALS
              || kind == TokenKind.LEFT_ARROW
              || kind.category() == TokenKind.Category.KEYWORD)) {
        return Role.EXPRESSION;
      }
    }
    return declaresType ? Role.TYPE : Role.EXPRESSION;
  }

  private static @Nullable Type expectedAt(Document document, Node use) {
    Type type = use instanceof Expression || use instanceof Pattern ? document.typeOf(use) : null;
    return type instanceof Type.Unknown ? null : type;
  }

  boolean wantsType() {
    return role == Role.TYPE || role == Role.CLASS;
  }

  /** Whether a name of this namespace can stand here. */
  boolean takes(Namespace namespace) {
    return switch (namespace) {
      case TYPE, TYPE_VARIABLE -> wantsType();
      case VARIABLE -> !wantsType() && role != Role.PATTERN;
      case CONSTRUCTOR -> !wantsType() || document.parsed().language().has(Extension.DATA_KINDS);
    };
  }
}
