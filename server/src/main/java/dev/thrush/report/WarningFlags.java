package dev.thrush.report;

import com.google.common.primitives.Ints;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options that decide what is reported: which warnings are on or fatal, and when to give up.
 */
public final class WarningFlags {
  /** What Thrush shows beyond GHC's defaults to someone who has asked for no warning. */
  private static final List<WarningFlag> SUGGESTED =
      List.of(WarningFlag.INCOMPLETE_PATTERNS, WarningFlag.NAME_SHADOWING);

  private static final int USUAL_DEPTH = 200;

  /** What {@code -freduction-depth=0}, which means no limit to GHC, comes to. */
  private static final int GREATEST_DEPTH = 10_000;

  private final Set<WarningFlag> enabled = upTo(WarningFlag.Level.DEFAULT);
  private final Set<WarningFlag> fatal = EnumSet.noneOf(WarningFlag.class);
  private final Set<WarningFlag> suggested = EnumSet.copyOf(SUGGESTED);

  /** The warnings that stand in for errors which GHC is told to put off until run time. */
  private final Set<WarningFlag> deferred = EnumSet.noneOf(WarningFlag.class);

  private int reductionDepth = USUAL_DEPTH;
  private boolean plugin;

  private WarningFlags() {}

  /**
   * The flags after GHC options are applied in order: the project's, the user's, then the file's.
   * Options that are about something else, or about a warning Thrush never gives, do nothing.
   */
  public static WarningFlags of(List<String> options) {
    var flags = new WarningFlags();
    for (String option : options) {
      flags.apply(option);
    }
    flags.enabled.addAll(flags.suggested);
    return flags;
  }

  public boolean isEnabled(WarningFlag flag) {
    return enabled.contains(flag);
  }

  /** Whether GHC would load a plugin, which may solve constraints that GHC itself cannot. */
  public boolean hasPlugin() {
    return plugin;
  }

  /** How deep instances may nest, as GHC's {@code -freduction-depth}. */
  public int reductionDepth() {
    return reductionDepth;
  }

  /** The severity to show a diagnostic with; absent for a warning that is off. */
  public @Nullable Severity severityOf(Code code) {
    WarningFlag flag = code instanceof WarningFlag own ? own : deferralOf(code);
    if (flag == null) {
      return code.severity();
    }
    if (!enabled.contains(flag)) {
      return null;
    }
    return fatal.contains(flag) ? Severity.ERROR : Severity.WARNING;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WarningFlags flags
        && enabled.equals(flags.enabled)
        && fatal.equals(flags.fatal)
        && deferred.equals(flags.deferred)
        && reductionDepth == flags.reductionDepth
        && plugin == flags.plugin;
  }

  @Override
  public int hashCode() {
    return enabled.hashCode() * 31 + fatal.hashCode();
  }

  private @Nullable WarningFlag deferralOf(Code code) {
    WarningFlag flag = null;
    if (code == ScopeCode.TERM_NOT_IN_SCOPE) {
      flag = WarningFlag.DEFERRED_OUT_OF_SCOPE_VARIABLES;
    } else if (code == TypeCode.HOLE) {
      flag = WarningFlag.TYPED_HOLES;
    } else if (code instanceof TypeCode typeError && typeError.isDeferrable()) {
      flag = WarningFlag.DEFERRED_TYPE_ERRORS;
    }
    return deferred.contains(flag) ? flag : null;
  }

  private static Set<WarningFlag> deferrals(String name) {
    return switch (name) {
      case "type-errors" ->
          EnumSet.of(
              WarningFlag.DEFERRED_TYPE_ERRORS,
              WarningFlag.TYPED_HOLES,
              WarningFlag.DEFERRED_OUT_OF_SCOPE_VARIABLES);
      case "typed-holes" -> EnumSet.of(WarningFlag.TYPED_HOLES);
      case "out-of-scope-variables" -> EnumSet.of(WarningFlag.DEFERRED_OUT_OF_SCOPE_VARIABLES);
      default -> EnumSet.noneOf(WarningFlag.class);
    };
  }

  private void apply(String option) {
    if (option.startsWith("-fdefer-")) {
      deferred.addAll(deferrals(option.substring("-fdefer-".length())));
    } else if (option.startsWith("-fno-defer-")) {
      deferred.removeAll(deferrals(option.substring("-fno-defer-".length())));
    } else if (option.startsWith("-freduction-depth=")
        || option.startsWith("-fcontext-stack=")
        || option.startsWith("-ftype-function-depth=")) {
      useDepth(option.substring(option.indexOf('=') + 1));
    } else if (option.equals("-fplugin") || option.startsWith("-fplugin=")) {
      plugin = true;
    } else if (option.equals("-w") || option.equals("-Wnot")) {
      disable("everything");
    } else if (option.equals("-W")) {
      enable("extra");
    } else if (option.equals("-Werror")) {
      fatal.addAll(named("everything"));
      suggested.clear();
    } else if (option.equals("-Wwarn")) {
      fatal.clear();
    } else if (option.startsWith("-Werror=")) {
      enable(option.substring("-Werror=".length()));
      fatal.addAll(named(option.substring("-Werror=".length())));
    } else if (option.startsWith("-Wwarn=") || option.startsWith("-Wno-error=")) {
      fatal.removeAll(named(option.substring(option.indexOf('=') + 1)));
    } else if (option.startsWith("-Wno-")) {
      disable(option.substring("-Wno-".length()));
    } else if (option.startsWith("-fno-warn-")) {
      disable(option.substring("-fno-warn-".length()));
    } else if (option.startsWith("-W")) {
      enable(option.substring("-W".length()));
    } else if (option.startsWith("-fwarn-")) {
      enable(option.substring("-fwarn-".length()));
    }
  }

  private void useDepth(String written) {
    Integer depth = Ints.tryParse(written);
    if (depth != null) {
      reductionDepth = depth <= 0 ? GREATEST_DEPTH : Math.min(depth, GREATEST_DEPTH);
    }
  }

  private void enable(String name) {
    enabled.addAll(named(name));
    suggested.clear();
  }

  private void disable(String name) {
    Set<WarningFlag> flags = named(name);
    enabled.removeAll(flags);
    suggested.removeAll(flags);
  }

  private static Set<WarningFlag> named(String name) {
    return switch (name) {
      case "default" -> upTo(WarningFlag.Level.DEFAULT);
      case "extra" -> upTo(WarningFlag.Level.EXTRA);
      case "all" -> upTo(WarningFlag.Level.ALL);
      case "everything" -> upTo(WarningFlag.Level.EVERYTHING);
      case "compat" -> EnumSet.of(WarningFlag.STAR_IS_TYPE);
      case "warnings-deprecations" -> EnumSet.of(WarningFlag.DEPRECATIONS);
      case "unused-binds" ->
          EnumSet.of(
              WarningFlag.UNUSED_TOP_BINDS,
              WarningFlag.UNUSED_LOCAL_BINDS,
              WarningFlag.UNUSED_PATTERN_BINDS);
      default -> single(name);
    };
  }

  private static Set<WarningFlag> single(String name) {
    for (WarningFlag flag : WarningFlag.values()) {
      if (flag.flag().equals(name)) {
        return EnumSet.of(flag);
      }
    }
    return EnumSet.noneOf(WarningFlag.class);
  }

  private static Set<WarningFlag> upTo(WarningFlag.Level level) {
    Set<WarningFlag> flags = EnumSet.noneOf(WarningFlag.class);
    for (WarningFlag flag : WarningFlag.values()) {
      if (flag.level().compareTo(level) <= 0) {
        flags.add(flag);
      }
    }
    return flags;
  }
}
