package dev.askfirst.analysis.builtin.reply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.askfirst.analysis.Remark;
import dev.askfirst.analysis.Reply;
import dev.askfirst.spec.Ambiguity;
import dev.askfirst.spec.AmbiguityType;
import dev.askfirst.spec.Answer;
import dev.askfirst.spec.Assumption;
import dev.askfirst.spec.Escalation;
import dev.askfirst.spec.Event;
import dev.askfirst.spec.Finding;
import dev.askfirst.spec.Impact;
import dev.askfirst.spec.Option;
import dev.askfirst.spec.Outcome;
import dev.askfirst.spec.Person;
import dev.askfirst.spec.Question;
import dev.askfirst.spec.Requirement;
import dev.askfirst.spec.Section;
import dev.askfirst.spec.Stance;
import dev.askfirst.spec.Utterance;
import dev.askfirst.spec.Via;
import dev.askfirst.spec.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReplyReaderTest {
  private static final Person MAYA = new Person("U1", "Maya");
  private static final Utterance SAID =
      new Utterance(MAYA, Instant.EPOCH, "", Via.REPLY, null, null);
  private static final Outcome OUTCOME = new Outcome("So be it.", Section.values()[0], List.of());
  private static final List<String> EXPORT =
      List.of(
          "Who can export reports?|Only admins|Anyone who can view the report|Admins and editors",
          "How long is a file kept?|7 days|90 days|Until it is deleted",
          "Are archived rows included?|Yes|No");
  private static final List<String> ROOMS =
      List.of(
          "What does a cancellation refund?|Refund in full|Keep the deposit",
          "When is the guest charged?|At booking|On leaving");

  record Case(String thread, String reply, String expected) {}

  static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    String thread = "";
    for (String line : Files.readAllLines(Path.of("src/test/resources/replies/cases.txt"))) {
      if (line.startsWith("[")) {
        thread = line;
      } else if (!line.startsWith("# ")) {
        String[] sides = line.split(" => ", -1);
        for (String reply : sides[0].split(" ¦ ", -1)) {
          cases.add(new Case(thread, reply.replace("\\n", "\n"), sides[1]));
        }
      }
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void readsRepliesAsTheyWereMeant(Case each) {
    String read =
        read(each.thread(), each.reply()).stream()
            .map(ReplyReaderTest::shown)
            .collect(Collectors.joining(" "));
    assertThat(read.isEmpty() ? "-" : read)
        .as("%s read as %s", each, read)
        .isEqualTo(each.expected());
  }

  @Test
  void anyTextIsReadAndChoicesHoldOnlyTypedWords() throws IOException {
    List<Case> cases = cases();
    Random random = new Random(7);
    for (int run = 0; run < 1000; run++) {
      StringBuilder text = new StringBuilder();
      for (int piece = run % 500 == 0 ? 500 : random.nextInt(4); piece >= 0; piece--) {
        String reply = cases.get(random.nextInt(cases.size())).reply();
        text.append(reply.substring(random.nextBoolean() ? 0 : random.nextInt(reply.length())))
            .append("  ,\n.".charAt(random.nextInt(5)));
      }
      for (Remark remark :
          read(cases.get(random.nextInt(cases.size())).thread(), text.toString())) {
        if (remark instanceof Remark.OnItem on
            && on.stance() instanceof Stance.Choice choice
            && choice.words() != null) {
          assertThat(text.toString()).contains(choice.words());
        }
      }
    }
  }

  private static List<Remark> read(String thread, String text) {
    return new ReplyReader()
        .read(
            requirement(thread),
            new Reply(text, MAYA, List.of(new Person("U2", "Dana Lee")), false));
  }

  private static Requirement requirement(String thread) {
    Finding finding =
        new Finding(
            "zone",
            AmbiguityType.UNDERSPECIFIED,
            "No zone.",
            Impact.LOW,
            true,
            List.of(),
            List.of(),
            OUTCOME,
            null,
            null);
    Requirement opened =
        new Requirement(
            List.of(
                new Event.Opened("REQ-001", "Export reports", SAID),
                new Event.Found(
                    List.of(
                        new Ambiguity("G1", finding),
                        new Ambiguity("G2", finding),
                        new Ambiguity("G3", finding))),
                new Event.Assumed(
                    List.of(
                        new Assumption(
                            "AS1", "Logs", OUTCOME, Impact.LOW, null, List.of("G1"), null))),
                new Event.Escalated(
                    new Escalation(
                        "E1", "Markets", "A trade-off", "product", List.of("G1"), null, null))));
    if (!thread.equals("[second-round]")) {
      return opened.with(
          asked(
              1,
              1,
              thread.equals("[export]")
                  ? EXPORT
                  : ROOMS.subList(0, thread.equals("[rooms]") ? 2 : 1)));
    }
    Requirement requirement = opened.with(asked(1, 1, EXPORT));
    for (int n = 1; n <= 3; n++) {
      requirement =
          requirement.with(
              new Event.Answered(
                  new Answer(
                      n,
                      n,
                      "Q" + n,
                      new Stance.Choice("A", null),
                      SAID,
                      true,
                      new Answer.Ruling("D" + n, OUTCOME))));
    }
    return requirement.with(asked(2, 4, ROOMS));
  }

  private static Event asked(int round, int first, List<String> lines) {
    List<Question> questions = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split("\\|", -1);
      List<Option> options =
          IntStream.range(1, cells.length)
              .mapToObj(at -> new Option("ABC".substring(at - 1, at), cells[at], OUTCOME))
              .toList();
      questions.add(
          new Question(
              "Q" + (first + questions.size()),
              1,
              round,
              new Wording(cells[0], cells[0], "", options, "A", ""),
              List.of("G" + (round + 1)),
              Instant.EPOCH));
    }
    return new Event.Asked(round, questions);
  }

  private static String shown(Remark remark) {
    if (remark instanceof Remark.OnItem on) {
      return on.item().replace("Q", "") + shown(on.stance());
    } else if (remark instanceof Remark.Unclear unclear) {
      return unclear.item().replace("Q", "") + "!";
    } else if (remark instanceof Remark.QuestionBack back) {
      return "?" + back.item();
    } else if (remark instanceof Remark.UnknownItem unknown) {
      return "unknown:" + unknown.item();
    }
    return remark
        .getClass()
        .getSimpleName()
        .replace("Unplaced", "which")
        .replace("NewRule", "rule");
  }

  private static String shown(Stance stance) {
    if (stance instanceof Stance.Choice choice) {
      return Objects.toString(choice.option(), "")
          + (choice.words() == null ? "" : "(" + choice.words() + ")");
    } else if (stance instanceof Stance.HandOver over) {
      return ">" + over.to().name();
    } else if (stance instanceof Stance.Refer refer) {
      return "refer:" + refer.reviewBy();
    }
    return stance.getClass().getSimpleName().replace("Hedge", "~");
  }
}
