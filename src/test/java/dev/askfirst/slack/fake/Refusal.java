package dev.askfirst.slack.fake;

/** An answer of {@code ok: false}. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String detail;

  Refusal(String code, String detail) {
    super(code);
    this.detail = detail;
  }

  static void unless(boolean allowed, String code) {
    unless(allowed, code, "");
  }

  static void unless(boolean allowed, String code, String detail) {
    if (!allowed) {
      throw new Refusal(code, detail);
    }
  }
}
