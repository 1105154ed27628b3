/** Slack, over Socket Mode or signed HTTP. No type of Slack's SDK leaves this package. */
@NullMarked
package dev.askfirst.slack;

import org.jspecify.annotations.NullMarked;
