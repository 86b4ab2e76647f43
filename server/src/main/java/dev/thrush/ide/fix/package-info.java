/**
 * Quick fixes. Each rule proposes edits near an error, with a cost that says how unlikely it is
 * that the author meant them. The checker then tries them, cheapest first, and only those that
 * remove the error and add none are offered.
 */
@NullMarked
package dev.thrush.ide.fix;

import org.jspecify.annotations.NullMarked;
