/**
 * Contradictions: statements about one thing that clash, and wishes known to pull against each
 * other.
 */
@NullMarked
package dev.askfirst.analysis.builtin.conflict;

import org.jspecify.annotations.NullMarked;
