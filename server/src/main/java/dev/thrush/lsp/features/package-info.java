/** One translation for each group of features, between the protocol and {@code ide}. */
@NullMarked
package dev.thrush.lsp.features;

import org.jspecify.annotations.NullMarked;
