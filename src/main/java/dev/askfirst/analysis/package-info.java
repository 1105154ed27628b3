/** What an engine is asked to do, and what it gives back. */
@NullMarked
package dev.askfirst.analysis;

import org.jspecify.annotations.NullMarked;
