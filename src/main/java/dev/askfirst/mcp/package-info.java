/** The Model Context Protocol, over HTTP and on stdio. The SDK's types stay in here. */
@NullMarked
package dev.askfirst.mcp;

import org.jspecify.annotations.NullMarked;
