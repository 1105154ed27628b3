/** Works out what a message in a requirement's thread says, with no model. In doubt, it asks. */
@NullMarked
package dev.askfirst.analysis.builtin.reply;

import org.jspecify.annotations.NullMarked;
