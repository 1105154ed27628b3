/** The journal, the inbox and the outbox, and their migrations. */
@NullMarked
package dev.askfirst.store;

import org.jspecify.annotations.NullMarked;
