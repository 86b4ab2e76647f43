package dev.thrush.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.ScopeCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.ParseOptions;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ResolvedModuleTest {
  private static final ModuleId MODULE = new ModuleId("main", "Test");

  private ParsedModule parsed = parse("");
  private ResolvedModule module = resolve(null);

  @Test
  void aBodyEditKeepsTheScopeTheGroupsAndEveryOtherDeclaration() {
    open("one :: ()\none = ()\ntwo = one\n");
    ResolvedModule before = module;
    DependencyGroups groups = module.groups();
    ResolvedDeclaration two = resolved(2);

    edit("one = ()", "one = two");

    assertSame(before.scope(), module.scope());
    assertSame(groups, module.groups());
    assertSame(two, resolved(2));
  }

  @Test
  void aNewBinderWakesOnlyTheDeclarationsThatSpellIt() {
    open("apart x = x\nshadows y = y\nlast = ()\n");
    ResolvedDeclaration apart = resolved(0);
    assertEquals(List.of(), resolved(1).diagnostics());

    edit("last = ()", "last = ()\ny = ()");

    assertSame(apart, resolved(0));
    assertEquals(WarningFlag.NAME_SHADOWING, resolved(1).diagnostics().getFirst().code());
  }

  @Test
  void aPrivateBinderLeavesTheExportsAlone() {
    parsed = parse("module Test (shown) where\nshown = ()\n");
    module = resolve(null);
    ModuleExports exports = module.scope().exports();

    edit("shown = ()", "shown = ()\nprivate = ()");

    assertSame(exports, module.scope().exports());
  }

  @Test
  void aNewFixityAssociatesUsersAgain() {
    open("infixl 5 %\na % _ = a\nuse = () % () % ()\n");
    assertEquals(List.of(), module.diagnostics());

    edit("infixl", "infix");

    assertEquals(ScopeCode.PRECEDENCE, module.diagnostics().getFirst().code());
  }

  @Test
  void unusedDefinitionsFollowBodyEdits() {
    parsed = parse("module Test (shown) where\nshown = helper\nhelper = ()\n");
    module = resolve(null);
    assertEquals(List.of(), module.diagnostics());

    edit("= helper", "= ()");

    assertEquals(WarningFlag.UNUSED_TOP_BINDS, module.diagnostics().getFirst().code());
  }

  @Test
  void aSignatureBreaksACycleOfBindings() {
    open("user = even\neven = odd\nodd = (even, signed)\nsigned :: ()\nsigned = user\n");

    List<List<String>> groups =
        module.groups().values().stream()
            .map(group ->
                group.bindings().stream().map(it -> Binders.of(it).getFirst().text()).toList())
            .toList();

    assertEquals(List.of(List.of("even", "odd"), List.of("user")), groups);
  }

  @Test
  void anEditedBindingTakesItsPlaceInTheGroupsOrMovesIfItsUsesChange() {
    open("first = ()\nsecond = ()\n");
    DependencyGroups.Values second = module.groups().values().getLast();

    edit("first = ()", "first = (())");
    assertSame(
        parsed.declarations().getFirst(),
        module.groups().values().getFirst().bindings().getFirst());
    assertSame(second, module.groups().values().getLast());

    edit("(())", "second");
    assertSame(
        parsed.declarations().getFirst(), module.groups().values().getLast().bindings().getFirst());
  }

  @Test
  void localsAreListedNearestFirst() {
    open("f outer = \\inner -> here where beside = ()\n");

    List<Name> locals =
        module.localsAt(parsed.declarations().getFirst(), "f outer = \\inner -> he".length());

    assertEquals(List.of("inner", "beside", "outer"), locals.stream().map(Name::text).toList());
  }

  @Test
  void namesOfAnUnknownModuleAreOneHint() {
    open("import Remote (fetch, (<+>), Thing (..))\nuse = fetch <+> Remote.store <+> Thing\n");

    assertEquals(
        List.of(GeneralCode.UNCHECKED),
        module.diagnostics().stream().map(Diagnostic::code).toList());
  }

  private void open(String body) {
    parsed = parse("module Test (module Test) where\n" + body);
    module = resolve(null);
  }

  private void edit(String old, String replacement) {
    int start = parsed.text().text().indexOf(old);
    parsed = parsed.edit(new TextEdit(new TextRange(start, start + old.length()), replacement));
    module = resolve(module);
  }

  private ResolvedDeclaration resolved(int position) {
    return module.resolved(parsed.declarations().get(position));
  }

  private ResolvedModule resolve(@Nullable ResolvedModule previous) {
    return ResolvedModule.resolve(
        MODULE, parsed, from -> new ImportedModule.Unknown("not installed"), previous);
  }

  private static ParsedModule parse(String text) {
    return ParsedModule.parse(
        SourceText.of(text), ParseOptions.of(Language.GHC2021.without(Extension.IMPLICIT_PRELUDE)));
  }
}
