# Built-in rules that your team does not want asked: a whole topic, or one concern.
# "askfirst sweep" shows the rule beside each question. See docs/your-own-rules.md.
#- deletion.recovery
