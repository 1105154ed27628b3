/** What a coding agent may see and do, free of any protocol. */
@NullMarked
package dev.askfirst.service.agent;

import org.jspecify.annotations.NullMarked;
