# Capabilities of games.
trading between players:
  within: [game]
  when: [^ trade|sell|exchange|swap|buy, marketplace|shop]
  question: Should players trade <object> with each other, or only with the game?
  why: Trade between players needs prices, and guards against cheating.
  says: Trade in the game takes place through
  options: a game shop, at fixed prices / direct offers that both players confirm / an open market with in-game money
rankings of players:
  within: [game]
  when: [leaderboard|ranking|rank, high score, ^ compete]
  covers: [figures]
  question: What should players be ranked on, and against whom?
  why: A shared ranking needs accounts and checked scores.
  says: The ranking of players goes by
  options: best score, among all players / score or wins, with weekly and friends-only tables / each player's own best scores only
ways of playing:
  within: [game]
  when: ["^ play|compete|challenge ... friend|other|opponent|player", multiplayer, ^ join|start|host|create ... game|room|match|table|lobby]
  question: How should players get into a game together?
  why: Pairing strangers needs a lobby and enough players online.
  says: Players come together through
  options: a private room with a link or code / private rooms and a public list of open games / automatic pairing by skill
care of <object>:
  within: [game]
  when: [^ raise|feed|grow|breed|train|care|adopt]
  question: What should players do to look after <object>?
  why: Each need is a rule to balance and a screen to draw.
  says: The care of <object> involves
  options: feeding, playing or training, growth through levels + needs that change while away, breeding, contests
decks of cards:
  within: [game]
  when: [deck]
  question: Where should players get the cards for their decks?
  why: Collectable cards need an economy and constant balancing.
  says: Decks are built from
  options: one set that is open to all / cards that are won by playing / packs bought with in-game money
building of <object>:
  within: [game]
  when: [^ build|develop|construct|upgrade|expand|craft]
  question: What should it cost players to build and upgrade <object>?
  why: Costs and waiting times set the pace of the whole game.
  says: The building of <object> costs
  options: resources only, with no waiting / resources and real waiting time / resources, and earlier upgrades as a condition
looks of <object>:
  within: [game]
  when: [^ customize|customise|decorate|design|dress, ^ create ... character|avatar]
  question: How should players customise <object>?
  why: Every choice needs its own artwork.
  says: The look of <object> comes from
  options: a ready-made set that is free from the start / a set that is unlocked by playing / a free editor
collecting of <object>:
  within: [game]
  when: [^ collect|earn|unlock|gather|win]
  question: How should players come by <object>, and what are they good for?
  why: Rewards are what keeps people playing, and have to be balanced.
  says: The collecting of <object> works through
  options: wins and finished tasks, shown in a collection / wins and tasks, spent on upgrades / random drops of different rarity
fights in the game:
  within: [game]
  when: [^ fight|battle|attack|defend|defeat, =battles|combat]
  question: How should a fight be played out?
  why: Live combat is far more to build than a calculated result.
  says: A fight in the game is
  options: played in turns, with a choice of moves / calculated from strength and shown as a report / played in real time
the game world:
  within: [game]
  when: [^ explore|travel|navigate, ^ complete|solve|finish ... level|quest|mission]
  question: How should the game's levels or places be laid out?
  why: Hand-made content takes time, and generated content takes rules.
  says: The game world consists of
  options: a fixed series, unlocked in order / an open map to roam / new ones generated for each game
choices of <object>:
  within: [game]
  when: [^ choose|select|pick]
  question: Which <object> should players be able to choose among?
  why: Choices that change play have to be balanced against each other.
  says: The choices of <object> in the game consist of
  options: three or four that are named now, all open from the start / a few at first, and more to unlock / a set that administrators can extend
resources in the game:
  within: [game]
  when: [resource|economy|currency]
  question: Which resources should players have, and how do they get them?
  why: Every resource needs a source, a use and a balance.
  says: The resources of the game are
  options: three or four kinds, produced over time / several kinds, won in play and traded / one currency for everything
work on <object>:
  within: [game]
  when: [^ run|manage|plant|harvest|cook|mine|operate]
  question: Should work on <object> go on while the player is away?
  why: A world that runs on needs a server, and changes the pace of play.
  says: In the game, work on <object> goes on
  options: only while playing / in real time, even while away / in turns that the player ends
upgrades and helpers:
  within: [game]
  when: [^ hire|recruit]
  question: What should hired characters do for the player?
  why: Each effect has to be balanced against its cost.
  says: Hired characters
  options: work on their own, for a one-off price / work on their own, for wages, and gain levels / only boost what the player does
