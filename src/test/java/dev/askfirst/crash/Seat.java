package dev.askfirst.crash;

/** One person, alone with the bot in a channel or a chat of their own. */
interface Seat {
  String person();

  void request(String text);

  void reply(String text);

  /** Returns whether it will reach the bot; if not, the person is shown an error. */
  boolean click(String question, String option);

  boolean shows(String question);

  boolean showsSpec();

  /** How many of the bot's messages repeat an earlier one. */
  int doubled();
}
