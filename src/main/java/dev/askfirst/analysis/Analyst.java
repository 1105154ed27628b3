package dev.askfirst.analysis;

import dev.askfirst.spec.Ambiguity;
import dev.askfirst.spec.Finding;
import dev.askfirst.spec.Refinement;
import dev.askfirst.spec.Requirement;
import java.util.List;

/**
 * An engine. It proposes; the conversation numbers, routes, caps and decides, so nothing an engine
 * returns can pass a limit, clear an open item or make a decision. Implementations are thread-safe.
 */
public interface Analyst {
  /** What the record's {@code engine} says. */
  String name();

  /** Sweeps a requirement's text. */
  Detection detect(String text);

  /**
   * Words the fewest questions that resolve the most, none of which hangs on another's answer.
   * Candidates left out wait for the next round.
   *
   * @param candidates not empty; most important first
   * @return between one and {@code limit} questions
   */
  List<Draft> ask(Requirement requirement, List<Ambiguity> candidates, int limit);

  /**
   * Works out what a message in the thread means. Thread words never get here.
   *
   * @return nothing for chatter
   */
  List<Remark> read(Requirement requirement, Reply reply);

  /**
   * Gives testable wording and scenarios to the statements, active decisions and assumptions that
   * lack them. A source left out keeps what it has.
   */
  List<Refinement> refine(Requirement requirement);

  /**
   * Hunts contradictions among the original, the active decisions and the assumptions, and gaps
   * that the answers opened. Findings whose key is already in the record are ignored.
   */
  List<Finding> validate(Requirement requirement);
}
