# AskFirst's settings. Each is shown with its default: remove the "#" before one to change it.
# An environment variable, where one is named, wins over this file. See docs/settings.md.
#
# Secrets never go here. They come only from the environment:
#   SLACK_BOT_TOKEN, with SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP)
#   ASKFIRST_API_TOKEN, which turns the read API on

# Where serve listens (ASKFIRST_HOST, ASKFIRST_PORT). The local chat page needs a loopback host.
#host: 127.0.0.1
#port: 3978

# The database's folder, from where serve is started (ASKFIRST_DATA_DIR).
#data_dir: ./data

# How much serve logs to stderr: warn, info or debug. Debug lines may hold people's text.
#log_level: info

# Slack's Web API (SLACK_API_URL).
#slack_api_url: https://slack.com/api/

# The most questions open at once, from 1 to 5.
#max_questions: 5

# An unanswered round gets one reminder, and is later marked stale. Units: s, m, h, d, w.
#remind_after: 1d
#stale_after: 7d

# Who, besides the requester, may settle disputes and escalations in a channel. Nobody by default.
# Use ids, not names: Slack shows one in a channel's details, and under "Copy member ID".
#deciders:
#  C0123ABCD: [U0456EFGH, U0789IJKL]
