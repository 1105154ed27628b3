package dev.askfirst.crash;

import dev.askfirst.teams.fake.FakeTeams;
import dev.askfirst.teams.fake.Member;
import dev.askfirst.teams.fake.Posted;
import java.util.List;
import java.util.Optional;
import java.util.Set;

final class TeamsSeat implements Seat {
  private final FakeTeams teams;
  private final Member member;
  private final String conversation;
  private Posted root;

  TeamsSeat(FakeTeams teams, int number, boolean direct) {
    this.teams = teams;
    member = teams.member("Person " + number);
    conversation = direct ? member.personalChat() : "19:room" + number + "@thread.tacv2";
  }

  @Override
  public String person() {
    return member.id();
  }

  @Override
  public void request(String text) {
    root = member.say(conversation, FakeTeams.MENTION + " " + text);
  }

  @Override
  public void reply(String text) {
    member.reply(root, text);
  }

  @Override
  public boolean click(String question, String option) {
    member.click(card(question).orElseThrow(), option);
    return true;
  }

  @Override
  public boolean shows(String question) {
    return card(question).isPresent();
  }

  @Override
  public boolean showsSpec() {
    return posts().stream()
        .anyMatch(post -> post.card().toString().contains("askfirst.invalid/s/"));
  }

  /** Only one copy of a question's card is updated, so those are told by their id. */
  @Override
  public int doubled() {
    List<String> posts =
        posts().stream().map(post -> post.text().replaceFirst("(?s)^(Q\\d+) .*", "$1")).toList();
    return posts.size() - Set.copyOf(posts).size();
  }

  private Optional<Posted> card(String question) {
    return posts().stream().filter(post -> post.text().startsWith(question + " ")).findFirst();
  }

  private List<Posted> posts() {
    return teams.messages(conversation).stream().filter(Posted::fromBot).toList();
  }
}
