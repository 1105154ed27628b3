/** English at the level of words: stems, phrase patterns, nouns, and the files that hold them. */
@NullMarked
package dev.askfirst.analysis.builtin.text;

import org.jspecify.annotations.NullMarked;
