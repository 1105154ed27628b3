/** A record in the layouts of other tools. */
@NullMarked
package dev.askfirst.export.formats;

import org.jspecify.annotations.NullMarked;
