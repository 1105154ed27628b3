package dev.askfirst.cli;

import dev.askfirst.analysis.builtin.BuiltInAnalyst;
import dev.askfirst.chat.Outgoing;
import dev.askfirst.conversation.Conversation;
import dev.askfirst.conversation.Turn;
import dev.askfirst.export.OutputFile;
import dev.askfirst.export.Outputs;
import dev.askfirst.export.RecordJson;
import dev.askfirst.spec.Requirement;
import dev.askfirst.spec.Status;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The whole conversation, in the terminal. */
@Command(
    name = "clarify",
    description =
        "Ask about a requirement here and write its spec. One line of stdin is one reply.",
    customSynopsis = {
      "askfirst clarify (TEXT | --file F) [--out DIR] [--json]",
      "                        [--answers recommended]"
    })
final class ClarifyCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Surroundings surroundings;

  @Mixin TextSource source = new TextSource();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write spec.md, assumption-log.json and record.json there.")
  @Nullable String out;

  @Option(
      names = "--json",
      description = "Print only the final record; the dialogue goes to stderr.")
  boolean json;

  @Option(
      names = "--answers",
      paramLabel = "recommended",
      description = "Ask nobody: accept every recommendation.")
  @Nullable String answers;

  ClarifyCommand(Terminal terminal, Surroundings surroundings) {
    this.terminal = terminal;
    this.surroundings = surroundings;
  }

  @Override
  public Integer call() {
    if (answers != null && !answers.equals("recommended")) {
      throw new Refusal(
          answers.equals("proxy")
              ? "--answers proxy needs a model, and this release has only the built-in engine; use --answers recommended"
              : "--answers must be recommended, not " + Refusal.quoted(answers));
    }
    Settings settings = Settings.load(surroundings);
    String text = source.read(terminal, surroundings);
    Dialogue dialogue = new Dialogue(BuiltInAnalyst.load(), settings.policy(), surroundings.user());
    Requirement first = show(dialogue.start(Dialogue.ID, text));
    Requirement last = answers == null ? converse(dialogue, first) : acceptAll(dialogue, first);
    if (out != null) {
      say("Wrote spec.md, assumption-log.json and record.json to " + out);
    }
    if (json) {
      terminal.print(RecordJson.pretty(last));
    } else if (out == null) {
      terminal.print(Outputs.files(last).get(0).text().stripTrailing());
    }
    return last.status() == Status.IMPLEMENT ? Main.DONE : Main.NOT_READY;
  }

  private Requirement converse(Dialogue dialogue, Requirement first) {
    Requirement requirement = first;
    Replies replies = new Replies(terminal);
    while (true) {
      boolean finished = requirement.status().isExit();
      Optional<String> reply = finished ? afterword(requirement, replies) : replies.next();
      if (reply.isEmpty()) {
        if (!finished) {
          say("The input ended with questions still open, so the spec is a draft.\n");
        }
        break;
      }
      say(replies.areTyped() ? "" : CardText.wrapped("> ", reply.get()) + "\n");
      requirement = hear(dialogue, requirement, reply.get());
    }
    return requirement;
  }

  /**
   * A change that was piped in is not dropped, but only an escalation waits for somebody to type.
   */
  private Optional<String> afterword(Requirement requirement, Replies replies) {
    if (!replies.areTyped()) {
      return replies.nextIfSent().filter(Conversation::changesFinishedSpec);
    }
    if (requirement.escalations().isEmpty() || requirement.status() == Status.CANCELLED) {
      return Optional.empty();
    }
    say("Settle an escalation here, or press Ctrl-D to stop with a draft.\n");
    return replies.next();
  }

  private Requirement acceptAll(Dialogue dialogue, Requirement first) {
    Requirement requirement = first;
    int answered = -1;
    while (!requirement.status().isExit() && requirement.history().size() > answered) {
      answered = requirement.history().size();
      say("> accept\n");
      requirement = hear(dialogue, requirement, "accept");
    }
    return requirement;
  }

  private Requirement hear(Dialogue dialogue, Requirement requirement, String reply) {
    Turn turn;
    try {
      turn = dialogue.reply(requirement, reply);
    } catch (RuntimeException e) {
      terminal.warn(
          "that reply was not recorded, the earlier ones are kept: " + Refusal.explain(e));
      return requirement;
    }
    if (turn.outgoing().isEmpty()) {
      say("Nothing was recorded. Answer like \"1a\" or \"2: your own words\", or say \"help\".\n");
    }
    return show(turn);
  }

  /** Saves after every turn: a bad folder shows before any answer, and Ctrl-C loses none. */
  private Requirement show(Turn turn) {
    if (out != null) {
      save(turn.requirement(), out);
    }
    for (Outgoing outgoing : turn.outgoing()) {
      if (outgoing instanceof Outgoing.Post post) {
        say(CardText.of(post.card()) + "\n");
      } else if (outgoing instanceof Outgoing.Update update) {
        say(CardText.of(update.card()) + "\n");
      } else if (outgoing instanceof Outgoing.Whisper whisper) {
        say(CardText.of(whisper.card()) + "\n");
      } else if (outgoing instanceof Outgoing.Upload upload
          && !turn.requirement().status().isExit()) {
        say(upload.files().get(0).text());
      }
    }
    return turn.requirement();
  }

  private void save(Requirement requirement, String name) {
    List<OutputFile> files = new ArrayList<>(Outputs.files(requirement));
    files.add(new OutputFile("record.json", RecordJson.pretty(requirement) + "\n"));
    try {
      Path folder = surroundings.resolve(name);
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      for (OutputFile file : files) {
        Files.write(folder.resolve(file.name()), file.text().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw Refusal.cannot("write to " + name, e);
    }
  }

  private void say(String text) {
    if (json) {
      terminal.note(text);
    } else {
      terminal.print(text);
    }
  }
}
