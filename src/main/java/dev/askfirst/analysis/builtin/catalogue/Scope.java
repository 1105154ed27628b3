package dev.askfirst.analysis.builtin.catalogue;

/** The size of request that a topic or concern is for. */
public enum Scope {
  ANY,
  FEATURE,
  PRODUCT;

  public boolean fits(boolean wholeProduct) {
    return this == ANY || (this == PRODUCT) == wholeProduct;
  }
}
