package dev.askfirst.analysis.model;

import dev.askfirst.analysis.model.provider.Model;

/**
 * The models that the engine may call, and the limits on that.
 *
 * @param small reads replies
 */
public record Models(Model main, Model small, Limits limits, DailyUse dailyUse) {}
