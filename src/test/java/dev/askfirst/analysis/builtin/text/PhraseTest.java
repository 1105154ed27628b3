package dev.askfirst.analysis.builtin.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pattern syntax of docs/catalogue.md. */
class PhraseTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "reset|change password, Changing passwords, Change the user's password",
    "reset ... password, Reset a lost password, Reset it and then tell them the password",
    "export & invoice, Invoices are exported, Export the orders",
    "=booking, Show the booking, Book a room",
    "recover*, Account recovery, Cover photo",
    "rate-limit*, Add a rate limiter, Limit the rate",
    "^ add, Add a tip, Let people add a tip",
    "<number> <time-unit>, After 30 days, After 30 rows"
  })
  void matchesOneTextAndNotTheOther(String pattern, String matching, String other) {
    assertThat(new Phrase(pattern).find(new Words(matching), 0)).isPresent();
    assertThat(new Phrase(pattern).find(new Words(other), 0)).isEmpty();
  }
}
