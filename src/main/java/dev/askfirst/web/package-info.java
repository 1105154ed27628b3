/** Everything served over HTTP: health, the read API, adapters' webhooks and the local chat. */
@NullMarked
package dev.askfirst.web;

import org.jspecify.annotations.NullMarked;
