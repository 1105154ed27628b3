package dev.askfirst.service.agent;

/** Where an agent's question stands. Only {@link #ANSWERED} is a decision. */
public enum Progress {
  QUEUED("It is stored, and will be put to the thread as soon as there is room for a question."),
  OPEN("It is in the thread, and nobody has decided yet."),
  DISPUTED("People gave different answers, and none binds until they settle it."),
  ESCALATED("The thread did not settle it, and it waits for someone who can decide."),
  ANSWERED("A person decided. The decision binds; fetch the spec again for what it changed."),
  ASSUMED("Nobody decided. You may build on the assumption, but it can be overturned."),
  DEFERRED("It was put off or ruled out of scope. Nothing was decided, so leave that part out."),
  WITHDRAWN("Other decisions overtook the question or its answer; fetch the spec again."),
  CANCELLED("The requirement was cancelled, so nothing in it binds."),
  FAILED("The bot could not put it to the thread. Ask again in other words.");

  private final String meaning;

  Progress(String meaning) {
    this.meaning = meaning;
  }

  String meaning() {
    return meaning;
  }

  boolean waitsForPeople() {
    return this == QUEUED || this == OPEN || this == DISPUTED || this == ESCALATED;
  }
}
