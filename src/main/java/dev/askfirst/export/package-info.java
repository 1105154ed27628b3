/** A requirement as one record, and the files rendered from it. */
@NullMarked
package dev.askfirst.export;

import org.jspecify.annotations.NullMarked;
