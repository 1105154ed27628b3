/** Commands, settings and wiring. */
@NullMarked
package dev.askfirst.cli;

import org.jspecify.annotations.NullMarked;
