package dev.askfirst.analysis.model.provider;

import java.util.List;
import java.util.Locale;

/** An API that a model can be reached through. */
public enum Provider {
  OPENAI,
  ANTHROPIC,
  GEMINI,
  OLLAMA;

  /** The environment variables that usually hold its key, the preferred one first. */
  public List<String> keyVariables() {
    return switch (this) {
      case OPENAI -> List.of("OPENAI_API_KEY");
      case ANTHROPIC -> List.of("ANTHROPIC_API_KEY");
      case GEMINI -> List.of("GEMINI_API_KEY", "GOOGLE_API_KEY");
      case OLLAMA -> List.of();
    };
  }

  /** As it is written before the colon of a model's name. */
  public String prefix() {
    return name().toLowerCase(Locale.ROOT);
  }

  Dialect dialect() {
    return switch (this) {
      case OPENAI -> new OpenAiDialect();
      case ANTHROPIC -> new AnthropicDialect();
      case GEMINI -> new GeminiDialect();
      case OLLAMA -> new OllamaDialect();
    };
  }
}
