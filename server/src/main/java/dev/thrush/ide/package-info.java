/**
 * The editor's features, one class each, in plain records. They read a snapshot of {@code analysis}
 * and know no protocol. This package holds what they share; each group has a sub-package.
 */
@NullMarked
package dev.thrush.ide;

import org.jspecify.annotations.NullMarked;
