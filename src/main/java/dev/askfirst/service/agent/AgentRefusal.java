package dev.askfirst.service.agent;

/** A call that is turned down. Its message goes to the caller, and says what to do instead. */
public final class AgentRefusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public AgentRefusal(String message) {
    super(message);
  }
}
