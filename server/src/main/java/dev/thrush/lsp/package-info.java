/**
 * The Language Server Protocol: framing, lifecycle, documents and diagnostics. It only translates,
 * and it is the only package that sees LSP4J.
 */
@NullMarked
package dev.thrush.lsp;

import org.jspecify.annotations.NullMarked;
