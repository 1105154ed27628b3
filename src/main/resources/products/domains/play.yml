# Games.
chess game:
  like: game
  hints: chess, checkers, draughts, gomoku, backgammon, tic-tac-toe, reversi
  figures: games played, wins, losses, draws + a rating over time, results by opening or level
  history: date, opponent, result, the list of moves + a replay, analysis
  includes:
    difficulty levels: easy, medium, hard + expert, an adjustable rating
    ways of playing: against the computer, against a friend by link, against a random opponent + timed games, tournaments
    playing aids: legal move highlights, a move list, a clock + hints, analysis afterwards
card game:
  like: game
  hints: poker, blackjack, card game, solitaire, rummy, mahjong, texas hold
  figures: hands played, wins and losses, chip balance + biggest wins, a leaderboard
  history: date, players, cards and bets, result + a replay
  includes:
    ways of playing: against the computer, public tables, private tables with friends + tournaments, spectating
    table features: a lobby of open tables, play-money chips, a turn timer, chat + a choice of stakes, a rules guide
strategy game:
  like: game
  hints: strategy game, strategy, empire, kingdom, civilization, tycoon, city building, military
  figures: rankings, battle reports, resource output + alliance standings
  interact: private messages, alliances, trading + world chat, diplomacy
  usual: includes, includes, includes, includes, interact
  includes:
    ways of passing time: turns that the player ends / real time, going on while players are away / short matches that start afresh
    ways of winning: conquering rivals, the highest score at the end + a wonder or research goal, no end at all
    kinds of battles: raids on other players, computer-run enemies + alliance wars, sieges
adventure:
  like: game
  hints: rpg, role-playing, adventure game, dungeon, quest, text adventure
  figures: level and experience, quests completed, items found + rankings
  includes:
    character options: a name and look, a class, attributes + skill trees, several characters
    game systems: quests, turn-based combat, an inventory, levelling up + crafting, shops, branching stories
    ways of playing: alone with saved progress, with friends + player against player
puzzle:
  like: game
  names: puzzle, crossword
  hints: memory card game, sudoku, word game, memory game, minesweeper, jigsaw, riddle
  figures: puzzles solved, best times, streaks + a leaderboard
  includes:
    difficulty levels: easy, medium, hard + expert, custom sizes
    playing aids: hints, undo, a timer, saved progress + error checks, notes
    ways of playing: free play, a daily puzzle + races against friends
trivia game:
  like: game
  hints: trivia, quiz game
  includes:
    question topics: general knowledge, science, history, sport + film and music, players' own questions
    ways of playing: alone against the clock, live against friends + teams, a daily challenge
    scoring rules: points for right answers, a speed bonus, a leaderboard + streaks, lifelines
arcade game:
  like: game
  hints: arcade, snake, tetris, platformer, shooter, racing
  figures: score, best score, level reached + a leaderboard, achievements
  includes:
    game elements: levels that get harder, lives, a score + power-ups, bosses
    controls: keyboard, touch + a game pad, own key settings
    game screens: start, pause, game over with restart + settings, a tutorial
