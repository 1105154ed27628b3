/** The engine that needs no key and no network: rules and word lists, kept as data. */
@NullMarked
package dev.askfirst.analysis.builtin;

import org.jspecify.annotations.NullMarked;
