/** A Slack on loopback: the Web API, files, Socket Mode and signed HTTP, with Slack's refusals. */
@NullMarked
package dev.askfirst.slack.fake;

import org.jspecify.annotations.NullMarked;
