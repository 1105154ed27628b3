# Patterns by which the engine reads a request. docs/catalogue.md has the syntax.
whole_product:
  - need|want|build|create|make|develop|design|implement|like|for a|an ... website|site|webpage|web-page|app|application|platform|system|portal|marketplace|tool|game|blog|forum|store|shop
