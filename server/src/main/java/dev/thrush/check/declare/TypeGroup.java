package dev.thrush.check.declare;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.kinds.Generalizer;
import dev.thrush.check.kinds.Heads;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Prenex;
import dev.thrush.check.kinds.Signatures;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.solve.Session;
import dev.thrush.check.validity.Place;
import dev.thrush.check.validity.TypeValidity;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Definitions;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Checks declarations of types and classes that depend on each other: kinds, then right sides. */
final class TypeGroup {
  private final Session session;
  private final List<Declared> members = new ArrayList<>();
  private final Map<Name, TypeSyntax> kindSignatures = new HashMap<>();
  private final List<Declaration.RoleAnnotation> roleAnnotations = new ArrayList<>();
  private final IdentityHashMap<Declaration, Header> headers = new IdentityHashMap<>();
  private final Set<Declaration> failed = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private final List<Entity> entities = new ArrayList<>();
  private final Heads heads;
  private final KindChecker checker;

  TypeGroup(Session session, List<Declaration> declarations) {
    this.session = session;
    Set<Name> pending = new HashSet<>();
    for (Declaration declaration : declarations) {
      if (Declared.of(session, declaration) instanceof Declared declared) {
        members.add(declared);
        addNames(declared, pending);
      } else if (declaration instanceof Declaration.KindSignature signature) {
        Name name = Declared.nameOf(session, signature.name(), Namespace.TYPE);
        kindSignatures.putIfAbsent(name, signature.kind());
      } else if (declaration instanceof Declaration.RoleAnnotation annotation) {
        roleAnnotations.add(annotation);
      }
    }
    this.heads = Heads.forDeclarations(session, pending);
    this.checker = new KindChecker(session, heads);
  }

  Definitions check() {
    findKinds();
    var synonyms = new SynonymOrder(session, members);
    for (Declared synonym : synonyms.order()) {
      Header header = headerOf(synonym);
      define(synonym, () -> List.of(synonym(header, synonyms)));
    }
    for (Declared declared : members) {
      if (declared.flavour() != TypeConstructor.Flavour.SYNONYM) {
        define(declared, () -> entitiesOf(headerOf(declared)));
      }
    }
    return Definitions.of(new Roles(session, entities, roleAnnotations).infer());
  }

  private void addNames(Declared declared, Set<Name> names) {
    names.add(declared.name());
    declared.families(session).forEach(family -> names.add(family.name()));
    if (declared.declaration() instanceof Declaration.Data data) {
      for (ConstructorDeclaration constructor : data.body().constructors()) {
        for (Identifier name : constructor.names()) {
          names.add(Declared.nameOf(session, name, Namespace.CONSTRUCTOR));
        }
      }
    }
  }

  private void findKinds() {
    var inference = new KindInference(checker, heads, failed);
    boolean cusks = session.has(Extension.CUSKS) && session.has(Extension.POLY_KINDS);
    List<Header> known = new ArrayList<>();
    List<Declared> unknown = new ArrayList<>();
    for (Declared declared : members) {
      TypeSyntax signature = kindSignatures.get(declared.name());
      if (signature != null) {
        Header header = fromSignature(declared, signature);
        known.add(header);
        declared.families(session).forEach(family -> known.add(inference.ofFamily(family, header)));
      } else if (cusks && declared.hasCompleteKind(session.resolution())) {
        known.addAll(inference.fromHead(declared));
      } else {
        unknown.add(declared);
      }
    }
    known.forEach(this::provide);
    if (!unknown.isEmpty()) {
      inference.infer(unknown).forEach(this::provide);
    }
  }

  private Header fromSignature(Declared declared, TypeSyntax signature) {
    int errors = checker.equations().errors();
    Telescope.rejectInferred(checker, Prenex.of(signature).binders(), "a kind signature");
    Type kind = Signatures.kind(checker, signature);
    Header header =
        TypeValidity.check(session, kind, Place.KIND, signature.span())
            ? new KindMatching(checker, declared, kind).match()
            : DraftHead.unknown(session.resolution(), declared);
    if (checker.equations().errors() > errors) {
      failed.add(declared.declaration());
    }
    return header;
  }

  private void provide(Header header) {
    headers.put(header.source().declaration(), header);
    heads.provide(header.head());
    Declared source = header.source();
    if (!kindSignatures.containsKey(source.name())) {
      for (Binder parameter : header.parameters()) {
        checkKindForm(parameter.variable().kind(), source);
      }
      checkKindForm(header.resultKind(), source);
    }
  }

  private void checkKindForm(Type kind, Declared source) {
    if (kind != Builtins.TYPE) {
      TypeValidity.checkForm(session, kind, Place.KIND, source.head().span());
    }
  }

  private Header headerOf(Declared declared) {
    return requireNonNull(headers.get(declared.declaration()));
  }

  /** The right side of a declaration whose kind was in error would only repeat that error. */
  private void define(Declared declared, Supplier<List<Entity>> check) {
    headerOf(declared).enter(session);
    entities.addAll(
        failed.contains(declared.declaration()) ? session.silently(check) : check.get());
  }

  private Entity synonym(Header header, SynonymOrder synonyms) {
    Declared source = header.source();
    Type body = Type.UNKNOWN;
    if (!synonyms.isCyclic(source)) {
      var scope = new Generalizer(checker, source.phrase(), source.declaration().span());
      body =
          checker.check(((Declaration.Synonym) source.declaration()).right(), header.resultKind());
      scope.close(List.of(body));
      body = Substitution.zonk(body);
      if (!TypeValidity.checkForm(session, body, Place.SYNONYM, source.declaration().span())) {
        body = Type.UNKNOWN;
      }
    }
    var expansion = new TypeConstructor.Expansion(header.variables(), body);
    TypeConstructor head = TypeConstructor.synonym(source.name(), header.head().kind(), expansion);
    heads.provide(head);
    return new Entity.Synonym(head);
  }

  private List<Entity> entitiesOf(Header header) {
    Declaration declaration = header.source().declaration();
    if (declaration instanceof Declaration.Data data) {
      return dataType(header, data.body());
    }
    if (declaration instanceof Declaration.ClassDeclaration owner) {
      List<Header> families = new ArrayList<>();
      header.source().families(session).forEach(family -> families.add(headerOf(family)));
      return new ClassBody(checker, header, owner).check(families);
    }
    return List.of(FamilyBody.check(checker, header));
  }

  private List<Entity> dataType(Header header, DataBody body) {
    List<TypeVariable> parameters = header.variables();
    List<Binder> binders = header.quantifiers();
    for (TypeVariable extra : KindShape.remaining(header.resultKind(), header.variables())) {
      parameters.add(extra);
      binders.add(Binder.specified(extra));
    }
    var head = new Type.Constructor(header.head(), List.copyOf(parameters));
    var constructors = new Constructors(checker, body, head, binders);
    List<Entity> defined = constructors.check();
    boolean hidden = session.resolution().isAbstract(header.source().declaration());
    defined.addFirst(
        new Entity.DataType(
            header.head(),
            parameters,
            List.of(),
            constructors.context(),
            hidden ? List.of(Constructors.unknown(session)) : constructors.names(),
            body.keyword() == DataBody.Keyword.NEWTYPE));
    return defined;
  }
}
