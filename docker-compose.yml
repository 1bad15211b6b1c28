# One server with PostgreSQL. Passwords come from the environment or an .env file: docs/operations.md.
name: forktrail

services:
  server:
    build: .
    image: forktrail:1.0.0
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
    environment:
      FORKTRAIL_DB_URL: postgresql://postgres:5432/forktrail
      FORKTRAIL_DB_USER: forktrail
      FORKTRAIL_DB_PASSWORD: ${FORKTRAIL_DB_PASSWORD:?set it to a password for the database}
      FORKTRAIL_ADMIN_PASSWORD: ${FORKTRAIL_ADMIN_PASSWORD:-}
    ports:
      - "${FORKTRAIL_PUBLISH:-127.0.0.1:8080}:8080"
    volumes:
      - server:/data
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 1m

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: forktrail
      POSTGRES_USER: forktrail
      POSTGRES_PASSWORD: ${FORKTRAIL_DB_PASSWORD:?set it to a password for the database}
    volumes:
      - postgres:/var/lib/postgresql/data
    shm_size: 256m
    healthcheck:
      # Over TCP, because the image's first start runs a temporary server on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=forktrail]
      interval: 5s
      retries: 30
    stop_grace_period: 1m

volumes:
  server:
  postgres:
