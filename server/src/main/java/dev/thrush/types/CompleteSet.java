package dev.thrush.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns of a COMPLETE pragma, and the type that it is limited to, if any. */
public record CompleteSet(List<Name> patterns, @Nullable Name type) {}
