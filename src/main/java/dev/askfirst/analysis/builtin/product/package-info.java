/** The first round for a request for a whole site, app or system. See docs/products.md. */
@NullMarked
package dev.askfirst.analysis.builtin.product;

import org.jspecify.annotations.NullMarked;
