/** The workers: take from the inbox, converse, commit, deliver, remind. */
@NullMarked
package dev.askfirst.service;

import org.jspecify.annotations.NullMarked;
