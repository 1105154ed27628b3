package dev.askfirst.spec;

import java.util.List;

/**
 * A requirement's use of models.
 *
 * @param spends one for each agent and model
 * @param fallingBack whether the model has not taken a step since the last fallback
 */
public record Usage(List<Spend> spends, List<Fallback> fallbacks, boolean fallingBack) {
  /** Whether the thread already knows of this trouble. */
  public boolean hasTold(Fallback fallback) {
    return fallingBack && fallbacks.get(fallbacks.size() - 1).cause().equals(fallback.cause());
  }

  public boolean fellBackIn(int version, int round) {
    return fallbacks.stream().anyMatch(each -> each.version() == version && each.round() == round);
  }
}
