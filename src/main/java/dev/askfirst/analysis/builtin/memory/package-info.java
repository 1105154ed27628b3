/** Earlier decisions and project context, brought to bear on a requirement. */
@NullMarked
package dev.askfirst.analysis.builtin.memory;

import org.jspecify.annotations.NullMarked;
