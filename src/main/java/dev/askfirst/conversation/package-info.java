/** A record and a message in; events and cards out. It knows no platform and no database. */
@NullMarked
package dev.askfirst.conversation;

import org.jspecify.annotations.NullMarked;
