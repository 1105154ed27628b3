/** The record of a requirement, and the routing and stop rules. No I/O. */
@NullMarked
package dev.askfirst.spec;

import org.jspecify.annotations.NullMarked;
