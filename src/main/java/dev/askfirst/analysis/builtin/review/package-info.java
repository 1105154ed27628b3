/** How a long document is read: what in it binds, and the faults that only a document can have. */
@NullMarked
package dev.askfirst.analysis.builtin.review;

import org.jspecify.annotations.NullMarked;
