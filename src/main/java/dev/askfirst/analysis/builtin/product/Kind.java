package dev.askfirst.analysis.builtin.product;

/** What the name of a product says about it. */
record Kind(Domains domains, Brief brief, Stance stance) {
  boolean hints(String domain) {
    return domains.in(brief.kind()).stream().anyMatch(each -> each.domain().id().equals(domain));
  }

  /** Whether it is the public site of a business, whatever the business deals in. */
  boolean isCompanySite() {
    return brief.product().endsWith("site")
        && stance != Stance.OPERATOR
        && (!brief.owner().isEmpty() || hints(Themes.COMPANY));
  }

  /** Whether it is a site for one thing or person: "a page for my book". */
  boolean isForOne() {
    return brief.kind().text().matches("(?i).*(site|page) for (an?|my|our) .*");
  }
}
