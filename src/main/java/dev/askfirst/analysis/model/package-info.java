/** The model engine: narrow agents, and the code that holds their output to the rules. */
@NullMarked
package dev.askfirst.analysis.model;

import org.jspecify.annotations.NullMarked;
