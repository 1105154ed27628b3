package dev.askfirst.spec;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one agent's model calls took.
 *
 * @param cost in the currency of the configured prices; null where a model has none
 */
public record Spend(
    String agent,
    String model,
    int calls,
    long promptTokens,
    long completionTokens,
    long millis,
    @Nullable BigDecimal cost) {
  public long tokens() {
    return promptTokens + completionTokens;
  }

  /** The sum; it has a cost only if every part has one. */
  public static Spend total(List<Spend> spends) {
    return spends.stream().reduce(new Spend("total", "", 0, 0, 0, 0, BigDecimal.ZERO), Spend::plus);
  }

  /** One sum for each agent and model, in order of first use. */
  public static List<Spend> byAgent(List<Spend> spends) {
    Map<String, Spend> sums = new LinkedHashMap<>();
    spends.forEach(each -> sums.merge(each.agent + " " + each.model, each, Spend::plus));
    return List.copyOf(sums.values());
  }

  private Spend plus(Spend other) {
    BigDecimal sum = cost == null || other.cost == null ? null : cost.add(other.cost);
    return new Spend(
        agent,
        model,
        calls + other.calls,
        promptTokens + other.promptTokens,
        completionTokens + other.completionTokens,
        millis + other.millis,
        sum);
  }
}
