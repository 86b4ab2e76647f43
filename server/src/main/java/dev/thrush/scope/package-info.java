/**
 * Imports, exports, name resolution, fixity and dependency groups. Its results are side tables over
 * the syntax tree. Uses {@code source}, {@code report}, {@code syntax} and {@code types}.
 */
@NullMarked
package dev.thrush.scope;

import org.jspecify.annotations.NullMarked;
