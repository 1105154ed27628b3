# AskFirst on PostgreSQL. Put POSTGRES_PASSWORD (letters and digits: it goes into an address) and
# the Slack or Teams settings in .env, then: docker compose up -d. See docs/operations.md.
services:
  askfirst:
    build: .
    restart: unless-stopped
    env_file: .env
    environment:
      ASKFIRST_DATABASE_URL: jdbc:postgresql://database/askfirst?user=askfirst&password=${POSTGRES_PASSWORD:?set it in .env}
    ports:
      - 127.0.0.1:3978:3978
    volumes:
      - ./config:/askfirst/config:ro
    stop_grace_period: 30s
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: askfirst
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=askfirst]
      interval: 5s
      retries: 12

volumes:
  database:
