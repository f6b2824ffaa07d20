# PostgreSQL, one node that takes requests and two that solve. docs/deployment.md says how to start it.
x-node: &node
  build:
    context: ../../../target
    dockerfile: ../src/main/docker/Dockerfile.jvm
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    database:
      condition: service_healthy

x-settings: &settings
  COVERTOUR_DATABASE: jdbc:postgresql://database/covertour?user=covertour
  COVERTOUR_DATABASE_PASSWORD: ${COVERTOUR_DATABASE_PASSWORD:?choose a password for the database}
  COVERTOUR_ACCESS_TOKENS: ${COVERTOUR_ACCESS_TOKENS:?give at least one NAME:ROLE:SECRET}
  COVERTOUR_PUBLIC_URL: ${COVERTOUR_PUBLIC_URL:-}

services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: covertour
      POSTGRES_PASSWORD: ${COVERTOUR_DATABASE_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=covertour]
      interval: 2s
      retries: 30

  front:
    <<: *node
    command: [serve, --host=0.0.0.0, --workers=0]
    environment: *settings
    ports:
      - 127.0.0.1:8080:8080

  solver:
    <<: *node
    command: [serve, --host=127.0.0.1]
    environment: *settings
    deploy:
      replicas: 2

volumes:
  database:
