# Patterns by which the engine reads a request. docs/catalogue.md has the syntax.

whole_product:
  - need|want|build|create|make|develop|design|implement|like|for a|an ... ... website|site|program|webpage|web-page|app|application|platform|system|portal|marketplace|tool|game|blog|forum|store|shop|crm|erp|cms|lms|intranet
named_product:
  - ^ a|an ... website|site|app|application|platform|system|portal|marketplace|crm|erp|cms|lms|intranet|helpdesk|storefront for|where|that|to
product: [<product>]
# Between the verb and the product, these show that only a piece of it is wanted.
within_product: [on|in|to|into|from|of|the|our|my|your|that|which|when|with|so]
cosmetic:
  - fix|correct ... typo|misspelling|spelling|grammar|punctuation|capitalisation|capitalization
  - ^ typo|misspelling|misspelled|spelling-mistake|spelling-error
  - is|has a typo
  - rename|relabel|reword the ... ... button|label|tab|link|heading|menu|tooltip
  - change|update the ... ... label|wording|caption|heading|tooltip|placeholder|button-text|link-text & to|from
  - button|label|heading|tab|link|tooltip ... should say|read
  - update|change|bump ... copyright year
# A change of looks, which raises no topic marked "process".
looks:
  - ^ show|display|hide|highlight the ... ... in|on|beside|next-to
  - ^ remove|move|rename|resize|make the ... <control>|window
  - tooltip|typo|wording|icon|outline for|to|of|on|in
# After a topic's word, these make it the name of a place: "on the notifications tab".
place: [=tab|=screen|=page|=view]
restyling: [^ make ... ... more|less visible|prominent|readable|obvious|compact|subtle, ^ make ... ... =bigger|=larger|=smaller|=wider|=bolder|=darker|=lighter]
# A title that changes where something sits, whether it shows or how fast it is, and nothing of how it works.
touch_up:
  - ^ move|relocate|reposition|swap|align|center|centre|resize|enlarge|shrink ... <control>|bar|box|field|panel|drawer|picker
  - ^ make ... ... =bigger|=larger|=smaller|=wider|=taller|=narrower|=bolder|=darker|=lighter
  - landscape mode|layout|support|orientation
  - is|are =confusing|=unclear|=misleading|=ugly
  - is|are not shown|displayed|rendered|visible|working
  - too|very|really slow
  - touch|tap target|area
# In a request about an app, a question with these words is left out unless the text shows one of the signs.
premises:
  - words: [chat|conversation|sms]
    signs: [chat|conversation|convo|sms|mms|message|messenger|messaging|msg|=texts|texting|contact|group|thread|dm|call|sticker|recipient|sender]
  - words: [other|another|remote|known server, this =server, "=server knows|s"]
    signs: [=instance|=instances|server|federat*|fediverse|remote|domain|local]
  - words: [repost|timeline|follower]
    signs: [toot|timeline|feed|tl|follow|follower|=post|=posts|boost|reblog|repost|retweet|hashtag|=instance|=statuses|tweet|profile]
  - words: [admin|staff|moderator|manager]
    signs: [admin*|moderat*|staff|manager|team|group|=instance|=instances|server|employee|customer|report|organi*|member|role|toot|federat*]
# Either side of a slash, these are kinds of thing and not two names for one.
kind_of_content: [<content>|<channel>|call|audio|file|contact|group]
# What follows these only qualifies the ask.
side_clause:
  - without|whilst|prior-to|for-ease-of|protected-from|attempts-to
  - =that|=which|=whom i|we|they have|had|am|are|was|were|might
  - i|we might
# Signs of a request about code, and of one about what people see.
technical:
  - api|rpc|cli|sdk|abi|compiler|compile|cmake|makefile|linker|backend|runtime|namespace|subclass|callback|endpoint|wrapper|binding|stdout|stderr|argument|arg|param|parameter|boolean|enum|struct|tensor|kernel|gpu|cpu|segfault|segmentation-fault|stack-trace|exception|refactor|lint|linter|repo|dependency|=python|java|javascript|typescript|npm|pip|dom|=props|=component|=components|=hook|=hooks|=function|=functions|=method|=methods|=attribute|=attributes|=module|=implementation|=library|=operator|algorithm|solver|encoder|decoder|inference|neural|programmatically|c-code|sample-code|pull-request|upstream|=op|=ops|daemon|unit-test|source-code|command-line
on_screen: [button|icon|menu|=tab|=tabs|toolbar|sidebar|title-bar|status-bar|dialog|popup|tooltip|screen|panel|pane|editor|gui|ui|click|tap|swipe|hover|mouse|mouseover|scroll|drag|theme|notification|keybinding|shortcut]

# Words before an ask's verb that don't change what kind of action it is.
preamble:
  - easily|quickly|simply|accurately|clearly|directly|automatically|manually|securely|conveniently|digitally|better|also|just|always|optionally
  - =have|=must|=to|=consider|be-able|continue-to|try-to
  - have|get|add|provide the|a|an ability|way|means|mechanism|possibility to|of|for
  - the option to|of
  - a|an ... =way|=means|=method of|to|for
  - be allowed|permitted to
  - ability|way|possibility to
  - make it easy|easier|possible to
# Asks that a later "to" must not turn round.
as_said: [be sure|assured|certain, unable|how|why|can-not|do-not, a|an ... =page|=view|=dashboard]
enabling: [let|allow|enable|permit|help]
# What joins a subject to its verb.
predicate: [=can|=may|=should|=must|=shall|=will|=to|=that|=which, =that|=which =can|=will, should|must|shall|will be able to, need|want|has to]
container: [list|listing|set|series|bunch|batch|couple|range|overview of]
towards: [to|into|onto|with]

# Words that lead up to the verb of a wish.
means:
  - add|provide|have|offer|implement|introduce|create|make|need|want|include|give|get ... <means> to|for
  - a|an|the|some|new|quick|easy|easier|simple|better|faster|global|optional ... <means> to|for
  - <means> to|for|of
  - make it easy|easier|possible|simpler|faster|quicker to
  - allow|let|enable|permit me|us|user|people|you to
  - let me|us|user|people|you
  - allow|permit|support to|for
  - add|implement support for
  - =allow|=support|=consider
  - be able to
  - ^ can-not
  - ^ unable|no-way|not-possible|impossible to
suggesting: [=should|=could|=maybe|=perhaps, would be ... enough|fine|sufficient|ideal, would do|suffice|work|help]
manner: [=auto|automatically|automagically|easily|quickly|simply|directly|manually|securely|conveniently|completely|permanently|temporarily|optionally|also|just|always|please]
# Words that lead up to the name of a feature.
supplying:
  - =add|=implement|=support|=provide|=introduce|=offer|=create|=allow|=enable|=have|=use|=need|=include
  - =support|=option|=setting|=toggle for
  - =consider|=adding|=supporting|=implementing
  - =bring|=add|=put|=give back
  - =reinstate|=re-add|=reintroduce
  - a|an|the|some|please
  - for there to be
expected: [^ expected|desired result|behaviour|behavior, ^ solution|proposal|suggestion|idea]
restoring: [=bring|=add|=put|=give back, =reinstate|=re-add|=reintroduce]
by_hand: [ability|able|possibility|possible|way|button|let|allow|enable|manual*|=can|shortcut|gesture|easy|easier to|me|us|user|for, =can|=manually|=allow|=let]
by_itself: [=auto|automatic*|automagic*|by-itself|on-its-own]
optional: [=option|=setting|=toggle|=preference|=switch to|for|that|in, optional*|configurable|opt-in|opt-out, as|add a|an =option|=setting|=toggle, allow|ability|able|way|let ... disable|turn-off]
condition: [=when|=whenever|=while|=if|=before|=after|as-soon-as|=based-on|=depending-on|=according-to]
subordinate: [=when|=whenever|=while|=if|=before|=after|=until|=that|=which|=who|=what|=where|=how|=whether|=once|you|=unless|=why]
finite: [=is|=are|=was|=were|=does|=do|=has|=should|=must|=shall|=will|=would|=can|=could|=not|=needs|=fails|=crashes|=works]
# Where a quoted stretch of someone's words stops.
excerpt_end:
  - =so|because|since|instead|rather-than|like|similar-to|such-as|e-g|i-e|etc|please|but|though|although|for-example|as-well|=too|feature-request|in-order
  - would|could|might be ... nice|great|good|cool|useful|helpful|handy|awesome|enough|fine|better|work
  - would work|do|help
alternative: [^ alternatively, ^ or at-least|maybe|perhaps|else|even|just|simply, ^ another|other option|idea|way|solution|possibility would|could|might be, ^ another|other option|idea|way|solution|possibility is, ^ failing that, ^ if not possible]
extra: [^ maybe|perhaps|ideally|optionally also|even, ^ ideally, ^ even better, ^ bonus points if|for, ^ bonus, ^ as a bonus, would also be nice|great|good|cool|useful|helpful|handy]
example: [e-g|=eg|for-example|for-instance|something-like]
instead: [instead-of|rather-than|in-place-of]
likeness: [like|similar-to|same-as|inspired-by|the-way|the-manner|parity-with, like|as in|on|with]
# Pairs that are wanted together, however they are joined.
paired:
  - enable|show|add|import|upload|start|open|lock|mute|pin|block|follow|accept|approve|read|send|copy|cut|undo|play|increase|expand|light|dark|create|edit|view|input|next|previous|true|yes|login|username ... disable|hide|remove|export|download|stop|close|unlock|unmute|unpin|unblock|unfollow|reject|decline|deny|write|receive|paste|redo|pause|decrease|collapse|dark|light|delete|edit|update|output|next|previous|false|no|logout|password|unread
  - disable|hide|export ... enable|show|unhide|import
  - sms ... mms
  - more|less|not|something|whatever|similar|other|=so
control: [<control>|<gesture>|option|setting|switch|shortcut|slider|notification|list|badge]
# What a choice could be made for one by one, likeliest first, and the words that point to it.
units:
  followed account: [people|account|user|someone|those ... follow, reblog|=boosts|retweet]
  contact: [=contacts, =contact and|or, a|each|per|that|this|specific =contact]
  chat: [chat|conversation|sticker|voice-note|read-receipt, =messages|sms|mms]
  group: [=groups, a|the|each =group]
  channel: [channel]
  board: [board]
  project: [project]
  folder: [folder]
  calendar: [calendar]
  playlist: [playlist]
  timeline: [timeline|=feed|=feeds]
  workspace: [workspace]
# A line that starts so goes on from the line above.
continuation: [and|or|but|so|to|of|in|on|for|with|from|by|as|at|that|which|because|than|is|are|be]

# Ways of asking. What follows one is the thing asked for.
wish:
  - i|we =want|=need|=wish|=propose|=suggest|=request|would-like|would-love|would-prefer
  - i|we really|also|just|still|only =want|=need|would-like
  - i|we would really|also like|love
  - it would|will|might|could be nice|great|good|cool|useful|helpful|handy|awesome
  - would|will|might|could be nice|great|good|cool|useful|helpful|handy|awesome|better|convenient|neat|amazing|ideal|beneficial
  - would|will|might|could be really|very|so|super|extremely|quite|more nice|great|good|cool|useful|helpful|handy|awesome|convenient
  - ^ can|could|would|will we|you|someone
  - can|could we
  - is|would it possible|be-possible
  - nice|good|great thing|feature to have|add
  - any chance
  - ^ how|what about
  - ^ please|pls|plz
  - i =was|am wondering if|whether
  - please add|make|allow|support|provide|implement|consider|let
  - i am asking|looking for
  - ^ =let us
lead_in:
  - i|we =was|=were|am|are thinking|wondering
  - hi|hey|hello|team|folks|so|ok|okay|also|btw|please|pls|plz|maybe|just|that|if
  - =to
  - =be able to
  - have|get|add the|an ability|possibility to
  - the ability|possibility to
  - ^ the system|application|app|software shall|must|should
  - we|you|i could|can
  - we =had
  - there =was|=were|=is
# A statement of what must hold.
rule: [shall|must|should|=ought, =needs|=has|=need to, is|are required to]
narrative:
  - ^ currently|today|now|presently|previously|recently|unfortunately|sometimes|usually|often|lately|historically|yesterday
  - right-now|at-the-moment|at-present|as-of-now|so-far|=used-to|these-days|last-week|last-month|last-year
  - is|are|we|it currently
  - ^ i|my
  - ^ we have|use|get|are|spend|lose|tried|noticed|know|think
  - ^ our ... is|are|have|use
  - =i
  - =was|=were|=did|=had|=has-been|=have-been
  - there is no
  - complain|complaint|annoying|frustrat*|tedious|painful|cumbersome|confusing
  - ^ this|that|it would|will|is|makes|means|helps|saves
  - ^ for context
  - ^ the problem|reason|issue
  - people|users|customers keep asking|losing|getting
# Remarks that ask for nothing, though they may be worded as wishes.
aside:
  - ^ this|that would|will|could|might be ... useful|helpful|great|nice|awesome|handy|appreciated
  - let me|us know
  - ^ this|that|it would|will spare|save|help|avoid|remove|eliminate|reduce
  - ^ please see|note|correct|refer|check|find|help|advise|feel
  - happy|willing|glad to help|contribute|submit|work|open
  - i should mention|note|add|say
  - any thoughts|ideas|help|feedback
  - ^ =thoughts|p-s|look-forward|looking-forward
  - ^ should|shall|can i open|send|submit|implement
  - ^ please excuse|forgive
  - can you please help
# A title that names a fault, and so is not a behaviour to build.
problem:
  - ^ can-not|unable|no-way|bug|error|crash|uncaught|missing|why
  - ^ how to|do|can
  - does|do|is|are|will not work|exist|support|available|load|show|open|appear
  - is|are =broken|=missing|=unavailable
  - =crashes|=fails|=hangs|=freezes on|when|with|to|after
non_goal:
  - out-of-scope|not-in-scope|non-goal
  - ^ no need to|for
  - we do not need
  - is|are not needed|required for|in now|v1|this
error_case: [if|when|on ... ... fail|failure|error|invalid|timeout|times-out|unavailable|unreachable]
edge_case: [if|when ... ... empty|missing|none|duplicate|already|exceed|there-are-no|there-is-no]

# Headings, tried in this order.
heading_form:
  - checklist|preflight|prerequisite
  - ^ system|device|environment|version|platform info|information|details
  - ^ environment|platform|os|source|=version|=versions|mobile-device|custom-code|issue-type|=screenshots|=logs
  
  - ^ os|operating-system|gpu|cpu
  - =version|=versions
  - relevant|debug log|log-output
  - link to debug log
  - have you reproduced|searched|read|checked|tried
  - do you want to request|report
  - are you willing
  - code of conduct
heading_non_goals: [^ non-goal|out-of-scope|not-in-scope|not-included, ^ will not have]
heading_errors: [^ error case|handling]
heading_edges: [^ edge|corner case]
heading_story:
  - ^ background|context|motivation|problem|rationale|why|use-case|alternative|workaround|history|references|introduction
  - ^ current|actual|existing|observed behavior|behaviour|result|state|situation
  - the current behavior|behaviour & ^ what|if
  - related to a problem
  - steps|code|how to reproduce
  - ^ verification|repro|reproduction steps
  - additional|other|more context|info|information
  - describe ... alternative
  - who will benefit
  - will this change
  - ^ problem statement
heading_wanted:
  - ^ expected|desired|proposed|suggested|new behavior|behaviour|result|solution|change|outcome
  - the expected|desired behavior|behaviour
  - ^ solution|proposal|=requirements|acceptance-criteria|functional-requirements|=goals|goal|scope
  - describe the solution
  - feature you like|would-like
heading_inputs: [^ =inputs]
heading_outputs: [^ =outputs]
heading_flow: [^ happy-path|main-flow|user-flow]
heading_open:
  - ^ description|summary|overview|explanation|details|feature-request|feature|=notes
  - ^ bug|feature|issue|detailed description
  - ^ describe|please-describe
  - the feature and

# What an issue form says, not its author.
boilerplate:
  - searched|checked ... ... issues|duplicates|documentation|faq & ^ i|searched
  - ^ i have read|agree|confirm & guideline|guide|contribut*|conduct|license|licence|terms
  - ^ i agree to
  - a clear and concise description
  - are you willing to contribute
  - ^ please & make-sure|fill|search|read|file & issue|template|guidelines
  - if the issue is about & file
  - ^ please make sure that this is a bug|feature|build|documentation
  - ^ as per our ... policy & issue
  - do not delete this & template|line|section
filler:
  - no-response|n-a|none|nil|no|yes|nope|feature|feature-request|bug|click-to-expand
form_field: [version|os|operating-system|platform|device|compiler|browser|installed-from|commit]

staff: [manager|curator|archivist|coordinator|moderator|editor|accountant|librarian|supervisor|teacher|instructor|trainer|organiser|organizer|clerk|officer|nurse|doctor|recruiter|agent]
people: [<person>|<role>|anyone|everyone|someone]
anyone: [anyone|anybody|everyone|everybody, all|any|every user|person|member|employee|staff]
denial: [not|no|never|without|non]
at_most: [up-to|at-most|maximum|max|within|under|limit|capped|less-than|fewer-than|smaller-than|shorter-than]
at_least: [at-least|minimum|min-of]
more_than: [more-than|over|exceed|larger-than|longer-than|bigger-than|greater-than|above]
