/** A request taken apart: its statements, what is asked for, and what is only background. */
@NullMarked
package dev.askfirst.analysis.builtin.request;

import org.jspecify.annotations.NullMarked;
