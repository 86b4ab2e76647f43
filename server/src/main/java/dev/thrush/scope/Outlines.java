package dev.thrush.scope;

import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the global names that a declaration defines, from its syntax alone. */
final class Outlines {
  private final ModuleId module;
  private final Language language;

  Outlines(ModuleId module, Language language) {
    this.module = module;
    this.language = language;
  }

  /** The definitions, the declaration's own name first; not the variables of a {@code ..}. */
  List<Definition> of(Declaration declaration) {
    if (declaration instanceof Declaration.FunctionBinding function) {
      return List.of(plain(function.name(), Namespace.VARIABLE, Export.Sort.VALUE, null));
    }
    List<Definition> found = new ArrayList<>();
    if (declaration instanceof Declaration.Data data) {
      found.add(plain(data.head().name(), Namespace.TYPE, Export.Sort.DATA_TYPE, null));
      constructors(data.body(), found.getFirst().name(), null, found);
    } else if (declaration instanceof Declaration.Synonym synonym) {
      found.add(plain(synonym.head().name(), Namespace.TYPE, Export.Sort.SYNONYM, null));
    } else if (declaration instanceof Declaration.Family family) {
      found.add(plain(family.head().name(), Namespace.TYPE, Export.Sort.FAMILY, null));
    } else if (declaration instanceof Declaration.ClassDeclaration owner) {
      members(owner, found);
    } else if (declaration instanceof Declaration.DataInstance instance) {
      constructors(instance.body(), null, TypeHeads.of(instance.head()), found);
    } else if (declaration instanceof Declaration.Instance instance) {
      for (Declaration member : instance.members().declarations()) {
        if (member instanceof Declaration.DataInstance) {
          found.addAll(of(member));
        }
      }
    } else if (declaration instanceof Declaration.PatternSynonym synonym) {
      patternSynonym(synonym, found);
    } else if (declaration instanceof Declaration.Invalid invalid) {
      invalid.names().forEach(name -> guesses(name, found));
    } else {
      for (Identifier name : Binders.of(declaration)) {
        found.add(plain(name, Namespace.VARIABLE, Export.Sort.VALUE, null));
      }
    }
    return found;
  }

  /**
   * Whether an edit from one declaration to the other leaves all the module's tables as they are.
   */
  boolean same(Declaration before, Declaration after) {
    if (before.getClass() != after.getClass()
        || affectsOtherDeclarations(before)
        || affectsOtherDeclarations(after)) {
      return false;
    }
    if (before instanceof Declaration.Signature mine
        && after instanceof Declaration.Signature theirs) {
      return texts(mine.names()).equals(texts(theirs.names()))
          && FreeTypeVariables.isComplete(mine.type(), language)
              == FreeTypeVariables.isComplete(theirs.type(), language);
    }
    List<Definition> mine = of(before);
    List<Definition> theirs = of(after);
    if (mine.size() != theirs.size()) {
      return false;
    }
    for (int index = 0; index < mine.size(); index++) {
      if (!mine.get(index).sameAs(theirs.get(index))) {
        return false;
      }
    }
    return fixitiesIn(before).equals(fixitiesIn(after));
  }

  Definition plain(
      Identifier binder, Namespace namespace, Export.Sort sort, @Nullable Name parent) {
    Name name = Name.global(module, namespace, binder.text());
    return new Definition(binder, name, sort, parent, null, List.of(), false);
  }

  /** The record patterns with a {@code ..} inside a pattern. */
  static List<Pattern.RecordOf> wildcardsIn(Pattern pattern) {
    List<Pattern.RecordOf> found = new ArrayList<>();
    if (pattern instanceof Pattern.RecordOf record && record.wildcard() != null) {
      found.add(record);
    }
    for (Node child : Children.of(pattern)) {
      Node inner = child instanceof FieldBinding<?> field ? field.value() : child;
      if (inner instanceof Pattern part) {
        found.addAll(wildcardsIn(part));
      }
    }
    return found;
  }

  private static boolean affectsOtherDeclarations(Declaration declaration) {
    return declaration instanceof Declaration.FixityDeclaration
        || declaration instanceof Declaration.Deprecations
        || declaration instanceof Declaration.KindSignature
        || declaration instanceof Declaration.RoleAnnotation
        || declaration instanceof Declaration.PatternSignature
        || declaration instanceof Declaration.BindingPragma
        || (declaration instanceof Declaration.PatternBinding binding
            && !wildcardsIn(binding.pattern()).isEmpty());
  }

  private static List<String> fixitiesIn(Declaration declaration) {
    List<String> words = new ArrayList<>();
    if (declaration instanceof Declaration.ClassDeclaration owner) {
      for (Declaration member : owner.members().declarations()) {
        if (member instanceof Declaration.FixityDeclaration fixity) {
          words.add(fixity.side().name() + fixity.precedence() + fixity.level().name());
          words.addAll(texts(fixity.operators()));
        }
      }
    }
    return words;
  }

  private static List<String> texts(List<Identifier> names) {
    List<String> texts = new ArrayList<>(names.size());
    for (Identifier name : names) {
      texts.add(name.written());
    }
    return texts;
  }

  private void members(Declaration.ClassDeclaration owner, List<Definition> found) {
    found.add(plain(owner.head().name(), Namespace.TYPE, Export.Sort.CLASS, null));
    Name parent = found.getFirst().name();
    for (Declaration member : owner.members().declarations()) {
      if (member instanceof Declaration.Signature signature) {
        for (Identifier method : signature.names()) {
          found.add(plain(method, Namespace.VARIABLE, Export.Sort.METHOD, parent));
        }
      } else if (member instanceof Declaration.Family family) {
        found.add(plain(family.head().name(), Namespace.TYPE, Export.Sort.FAMILY, parent));
      } else if (member instanceof Declaration.Invalid invalid) {
        for (Identifier name : invalid.names()) {
          boolean type = Words.isConstructorLike(name.text());
          Name guess = Name.global(module, type ? Namespace.TYPE : Namespace.VARIABLE, name.text());
          Export.Sort sort = type ? Export.Sort.FAMILY : Export.Sort.METHOD;
          found.add(new Definition(name, guess, sort, parent, null, List.of(), true));
        }
      }
    }
  }

  /** A field that several constructors of one type share is defined by the first. */
  private void constructors(
      DataBody body, @Nullable Name parent, @Nullable Identifier family, List<Definition> found) {
    boolean typeLevel = body.keyword() == DataBody.Keyword.TYPE_DATA;

    Map<Name, ConstructorDeclaration> owners = new HashMap<>();
    for (ConstructorDeclaration constructor : body.constructors()) {
      List<Name> labels = new ArrayList<>(0);
      List<Definition> fields = new ArrayList<>(0);
      for (FieldDeclaration field : constructor.fields()) {
        for (Identifier label : field.labels()) {
          Name name = fieldName(label, body);
          ConstructorDeclaration earlier = owners.put(name, constructor);
          if (earlier == null || earlier == constructor) {
            fields.add(new Definition(label, name, fieldSort(), parent, family, List.of(), false));
          }
          labels.add(name);
        }
      }
      boolean broken = constructor.form() == ConstructorDeclaration.Form.BROKEN;
      for (Identifier binder : constructor.names()) {
        Name name =
            Name.global(module, typeLevel ? Namespace.TYPE : Namespace.CONSTRUCTOR, binder.text());
        Export.Sort sort = typeLevel ? Export.Sort.DATA_TYPE : Export.Sort.CONSTRUCTOR;
        found.add(new Definition(binder, name, sort, parent, family, labels, broken));
      }
      found.addAll(fields);
    }
  }

  Name fieldName(Identifier label, DataBody body) {
    List<Identifier> first = body.constructors().getFirst().names();
    return fieldName(label, first.isEmpty() ? "_" : first.getFirst().text());
  }

  private Name fieldName(Identifier label, String owner) {
    return language.has(Extension.FIELD_SELECTORS)
            && !language.has(Extension.DUPLICATE_RECORD_FIELDS)
        ? Name.global(module, Namespace.VARIABLE, label.text())
        : Name.duplicateField(module, label.text(), owner);
  }

  private Export.Sort fieldSort() {
    return language.has(Extension.FIELD_SELECTORS)
        ? Export.Sort.FIELD
        : Export.Sort.FIELD_WITHOUT_SELECTOR;
  }

  private void patternSynonym(Declaration.PatternSynonym synonym, List<Definition> found) {
    List<Name> labels = new ArrayList<>();
    if (synonym.form() == ConstructorDeclaration.Form.RECORD) {
      for (Identifier label : synonym.parameters()) {
        labels.add(fieldName(label, synonym.name().text()));
        found.add(
            new Definition(label, labels.getLast(), fieldSort(), null, null, List.of(), false));
      }
    }
    Name name = Name.global(module, Namespace.CONSTRUCTOR, synonym.name().text());
    found.addFirst(
        new Definition(
            synonym.name(), name, Export.Sort.PATTERN_SYNONYM, null, null, labels, false));
  }

  private void guesses(Identifier binder, List<Definition> found) {
    if (Words.isConstructorLike(binder.text())) {
      found.add(guess(binder, Namespace.TYPE, Export.Sort.DATA_TYPE));
      found.add(guess(binder, Namespace.CONSTRUCTOR, Export.Sort.CONSTRUCTOR));
    } else {
      found.add(guess(binder, Namespace.VARIABLE, Export.Sort.VALUE));
    }
  }

  private Definition guess(Identifier binder, Namespace namespace, Export.Sort sort) {
    Name name = Name.global(module, namespace, binder.text());
    return new Definition(binder, name, sort, null, null, List.of(), true);
  }
}
