package dev.askfirst.analysis;

import dev.askfirst.spec.Fallback;
import dev.askfirst.spec.Spend;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an engine's turn cost.
 *
 * @param fallback set if the model failed in this turn
 */
public record Report(List<Spend> spends, @Nullable Fallback fallback) {}
