/** What any chat platform can say and show. */
@NullMarked
package dev.askfirst.chat;

import org.jspecify.annotations.NullMarked;
