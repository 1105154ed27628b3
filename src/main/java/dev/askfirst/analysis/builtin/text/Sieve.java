package dev.askfirst.analysis.builtin.text;

/**
 * A set of stems as 256 bits. Two that share no bit share no stem, which rules most of the
 * catalogue's patterns out without reading them.
 */
record Sieve(long first, long second, long third, long fourth) {
  static final Sieve NOTHING = new Sieve(0, 0, 0, 0);
  static final Sieve ANYTHING = new Sieve(-1, -1, -1, -1);

  static Sieve of(String stem) {
    int place = (stem.hashCode() * 0x9E3779B9) >>> 24;
    long[] bits = new long[4];
    bits[place / Long.SIZE] = 1L << (place % Long.SIZE);
    return new Sieve(bits[0], bits[1], bits[2], bits[3]);
  }

  Sieve with(Sieve other) {
    return new Sieve(
        first | other.first, second | other.second, third | other.third, fourth | other.fourth);
  }

  boolean meets(Sieve other) {
    return ((first & other.first)
            | (second & other.second)
            | (third & other.third)
            | (fourth & other.fourth))
        != 0;
  }

  int size() {
    return Long.bitCount(first)
        + Long.bitCount(second)
        + Long.bitCount(third)
        + Long.bitCount(fourth);
  }
}
