package dev.askfirst.chat;

import org.jspecify.annotations.Nullable;

/**
 * One line of {@code doctor}'s report.
 *
 * @param finding what was seen; never a secret
 * @param fix what to do about it; null when all is well
 */
public record Checkup(String subject, String finding, @Nullable String fix) {}
