/** The concerns that an analyst would raise, by topic, and how their files are read. */
@NullMarked
package dev.askfirst.analysis.builtin.catalogue;

import org.jspecify.annotations.NullMarked;
