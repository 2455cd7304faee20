# Put POSTGRES_PASSWORD and the bot's own settings in infra/.env, then: docker compose -f infra/compose.yaml up -d
name: exercisebot

services:
  bot:
    build:
      context: ..
      dockerfile: infra/Dockerfile
    depends_on:
      postgres:
        condition: service_healthy
    volumes:
      - data:/data
    environment:
      ConnectionStrings__Postgres: Host=postgres;Database=exercisebot;Username=exercisebot;Password='${POSTGRES_PASSWORD:?}'
    env_file: .env
    ports:
      - '127.0.0.1:8080:8080'
    restart: unless-stopped
    cap_drop:
      - ALL
    read_only: true
    security_opt:
      - no-new-privileges:true
    stop_grace_period: 30s
    tmpfs:
      - /tmp

  postgres:
    image: postgres:15-bookworm
    volumes:
      - postgres:/var/lib/postgresql/data
    environment:
      POSTGRES_DB: exercisebot
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in infra/.env}
      POSTGRES_USER: exercisebot
    restart: unless-stopped
    healthcheck:
      test: ['CMD', 'pg_isready', '--host', '127.0.0.1', '--username', 'exercisebot']
      interval: 2s
      retries: 30

volumes:
  data:
  postgres:
