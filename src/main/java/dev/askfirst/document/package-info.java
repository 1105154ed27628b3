/** Files read into text. */
@NullMarked
package dev.askfirst.document;

import org.jspecify.annotations.NullMarked;
