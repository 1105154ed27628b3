/** A Teams tenant on loopback, written from Microsoft's documentation and without its SDK. */
@NullMarked
package dev.askfirst.teams.fake;

import org.jspecify.annotations.NullMarked;
