package dev.askfirst.evaluation;

import java.util.List;

/**
 * A request from a public data set.
 *
 * @param gold what people asked about it, or wished for without saying
 */
record Row(String id, String text, List<String> gold) {}
