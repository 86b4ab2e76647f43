package dev.thrush.check.declare;

import dev.thrush.check.kinds.Generalizer;
import dev.thrush.check.kinds.Heads;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.Kinded;
import dev.thrush.check.kinds.Prenex;
import dev.thrush.check.kinds.Spine;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.solve.Session;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.EquationSyntax;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Infers the kinds of declarations that depend on each other. Their right sides are checked once at
 * monomorphic kinds, only to learn about those, which are then generalised (Haskell Report 4.6).
 */
final class KindInference {
  private final KindChecker checker;
  private final Session session;
  private final Heads heads;
  private final Set<Declaration> failed;

  /** Declarations in which an error is found are added to {@code failed}. */
  KindInference(KindChecker checker, Heads heads, Set<Declaration> failed) {
    this.checker = checker;
    this.session = checker.session();
    this.heads = heads;
    this.failed = failed;
  }

  /** The headers of the declarations, each class followed by its families. */
  List<Header> infer(List<Declared> group) {
    Generalizer scope = enter(group.getFirst());
    List<List<DraftHead>> drafts = new ArrayList<>();
    List<Type> parts = new ArrayList<>();
    for (Declared declared : group) {
      int errors = checker.equations().errors();
      drafts.add(draft(declared));
      drafts.getLast().forEach(draft -> parts.addAll(draft.parts()));
      noteErrorsSince(errors, declared);
    }
    if (hasOpenKinds(drafts)) {
      drafts.forEach(related -> related.forEach(draft -> heads.provide(draft.monomorphic())));
      for (List<DraftHead> related : drafts) {
        int errors = checker.equations().errors();
        constrain(related.getFirst());
        noteErrorsSince(errors, related.getFirst().source());
      }
    }
    scope.generalize(parts, List.of());
    List<Header> headers = new ArrayList<>();
    drafts.forEach(related -> headers.addAll(close(related)));
    return headers;
  }

  /** The headers of a declaration whose head alone gives its kind. */
  List<Header> fromHead(Declared declared) {
    Generalizer scope = enter(declared);
    int errors = checker.equations().errors();
    List<DraftHead> drafts = draft(declared);
    noteErrorsSince(errors, declared);
    List<Type> parts = new ArrayList<>();
    drafts.forEach(draft -> parts.addAll(draft.parts()));
    scope.generalize(parts, List.of());
    return close(drafts);
  }

  /** The header of an associated family, once that of its class is known. */
  Header ofFamily(Declared family, Header owner) {
    owner.enter(session);
    Generalizer scope = enter(family);
    DraftHead draft = DraftHead.of(checker, family, owner.scope().keySet());
    scope.generalize(draft.parts(), List.of());
    Map<TypeVariable, String> spellings = new HashMap<>();
    owner.variables().forEach(variable -> spellings.put(variable, variable.text()));
    return draft.close(checker, spellings);
  }

  private Generalizer enter(Declared declared) {
    return new Generalizer(checker, declared.phrase(), declared.head().span());
  }

  private void noteErrorsSince(int errors, Declared declared) {
    if (checker.equations().errors() > errors) {
      failed.add(declared.declaration());
    }
  }

  private List<DraftHead> draft(Declared declared) {
    List<DraftHead> drafts = new ArrayList<>(1);
    drafts.add(DraftHead.of(checker, declared, Set.of()));
    for (Declared family : declared.families(session)) {
      Set<Name> shared = new HashSet<>(declared.variableNames(session.resolution()));
      drafts.add(DraftHead.of(checker, family, shared));
    }
    return drafts;
  }

  private List<Header> close(List<DraftHead> related) {
    Map<TypeVariable, String> spellings = new HashMap<>();
    List<Header> headers = new ArrayList<>(related.size());
    for (DraftHead draft : related) {
      headers.add(draft.close(checker, headers.isEmpty() ? spellings : new HashMap<>(spellings)));
    }
    return headers;
  }

  /** Whether the right sides can tell anything: they cannot about {@code data T = ...}. */
  private static boolean hasOpenKinds(List<List<DraftHead>> drafts) {
    for (List<DraftHead> related : drafts) {
      for (DraftHead draft : related) {
        if (!draft.implicit().isEmpty() || TypeWalk.mentionsMeta(draft.monomorphic().kind())) {
          return true;
        }
      }
    }
    return false;
  }

  private void constrain(DraftHead draft) {
    Declaration declaration = draft.source().declaration();
    if (declaration instanceof Declaration.Data data) {
      checker.checkContext(data.body().context());
      for (ConstructorDeclaration constructor : data.body().constructors()) {
        constrain(constructor, data.body(), draft);
      }
    } else if (declaration instanceof Declaration.Synonym synonym) {
      checker.check(synonym.right(), draft.result());
    } else if (declaration instanceof Declaration.ClassDeclaration owner) {
      checker.checkContext(owner.context());
      for (Declaration member : owner.members().declarations()) {
        if (member instanceof Declaration.Signature signature) {
          constrain(signature.type());
        } else if (member instanceof Declaration.DefaultSignature signature) {
          constrain(signature.type());
        } else if (member instanceof Declaration.Invalid) {
          draft.named().forEach(bound -> session.doubt(Kinds.kindOf(bound.variable())));
        }
      }
    } else if (declaration instanceof Declaration.Family family && family.equations() != null) {
      for (EquationSyntax equation : family.equations()) {
        constrain(equation, draft);
      }
    }
  }

  private void constrain(ConstructorDeclaration constructor, DataBody body, DraftHead draft) {
    if (constructor.form() == ConstructorDeclaration.Form.BROKEN) {
      draft.named().forEach(bound -> session.doubt(Kinds.kindOf(bound.variable())));
    }
    Telescope.of(checker, Telescope.Mode.ALIASED, constructor, constructor.binders());
    checker.checkContext(constructor.context());
    Type resultKind = draft.result();
    if (constructor.result() != null) {
      resultKind = checker.openKind();
      checker.check(constructor.result(), resultKind);
    }
    Type fieldKind = Constructors.wrapsAnyKind(session, body) ? resultKind : Builtins.OPEN;
    for (FieldDeclaration field : constructor.fields()) {
      checker.check(field.type(), fieldKind);
    }
  }

  private void constrain(TypeSyntax signature) {
    Prenex prenex = Prenex.of(signature);
    Telescope.of(checker, Telescope.Mode.ALIASED, signature, prenex.binders());
    checker.checkContext(prenex.context());
    checker.checkBody(prenex, Builtins.TYPE);
  }

  private void constrain(EquationSyntax equation, DraftHead draft) {
    Spine spine = Spine.of(session.resolution(), equation.left());
    if (draft.source().name().equals(spine.name(session.resolution()))
        && spine.visibleCount() == draft.monomorphic().arity()) {
      Telescope.of(checker, Telescope.Mode.ALIASED, equation, equation.binders());
      Kinded left = checker.withWildcards(new ArrayList<>()).infer(equation.left());
      checker.check(equation.right(), left.kind());
    }
  }
}
