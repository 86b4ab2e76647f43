package dev.thrush.scope;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.ListedItem;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.types.Namespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The function that a program starts with (Haskell Report 5.1, and GHC's {@code -main-is}). */
final class EntryPoint {
  private final ResolvedModule module;
  private final ModuleHeader header;
  private String moduleName = "Main";
  private String function = "main";

  EntryPoint(ResolvedModule module) {
    this.module = module;
    this.header = module.parsed().header();
    List<String> options = module.parsed().ghcOptions();
    int flag = options.lastIndexOf("-main-is");
    if (flag >= 0 && flag + 1 < options.size()) {
      String target = options.get(flag + 1);
      int dot = target.lastIndexOf('.');
      if (Words.isConstructorLike(target.substring(dot + 1))) {
        moduleName = target;
      } else {
        moduleName = dot < 0 ? moduleName : target.substring(0, dot);
        function = target.substring(dot + 1);
      }
    }
  }

  @Nullable Occurrence occurrence() {
    ScopeEntry entry = entry();
    if (entry == null) {
      return null;
    }
    Identifier binder = module.binderOf(entry.name());
    return new Occurrence(binder == null ? atHeader() : binder, entry.name(), Occurrence.Role.USE);
  }

  @Nullable Diagnostic problem() {
    ScopeEntry entry = entry();
    if (entry != null) {
      String message =
          "the module " + Words.code(moduleName) + " must export " + Words.code(function);
      return module.scope().exportList().contains(entry.name()) || header.exports() == null
          ? null
          : noMain(message);
    }
    int stage = module.topLevel().hasSplices() ? 1 : 0;
    if (!isMainModule() || module.scope().mayDefine(atHeader(), stage) || isListed()) {
      return null;
    }
    Diagnostic diagnostic =
        noMain("the module " + Words.code(moduleName) + " must define " + Words.code(function))
            .withDetail(new ScopeDetail.MissingMain(function));
    return header.name() == null
        ? diagnostic.withNote("a file with no `module` line is the module `Main` of a program")
        : diagnostic;
  }

  private Diagnostic noMain(String message) {
    Diagnostic diagnostic = Diagnostic.of(ScopeCode.NO_MAIN, atHeader().span(), message);
    return header.name() == null
        ? diagnostic
        : diagnostic.withRelated(
            new Span(Anchor.FILE, 0, 0), "this file is a program's main module");
  }

  private @Nullable ScopeEntry entry() {
    if (!isMainModule()) {
      return null;
    }
    for (ScopeEntry entry : module.scope().named(function)) {
      if (entry.name().namespace() == Namespace.VARIABLE && entry.isUnqualified()) {
        return entry;
      }
    }
    return null;
  }

  /** A missing name in the export list has been reported there. */
  private boolean isListed() {
    return requireNonNullElse(header.exports(), List.<ListedItem>of()).stream()
        .anyMatch(
            item -> item instanceof ListedItem.Value value && value.name().text().equals(function));
  }

  private boolean isMainModule() {
    return header.moduleName().equals(moduleName) && !module.parsed().options().boot();
  }

  private Identifier atHeader() {
    Identifier name = header.name();
    return new Identifier("", function, name == null ? new Span(Anchor.FILE, 0, 0) : name.span());
  }
}
