# One server with PostgreSQL, and the profiles "demo" and "kafka". Settings come from an .env file:
# docs/deployment.md.

x-forktrail: &forktrail
  image: forktrail:1.0.0
  restart: unless-stopped
  read_only: true
  tmpfs: ["/tmp:exec"] # Kafka's client unpacks its compressors there
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: ${FORKTRAIL_MEMORY:-2g}
  stop_grace_period: 1m

x-settings: &settings
  FORKTRAIL_DB_URL: postgresql://postgres:5432/forktrail
  FORKTRAIL_DB_USER: forktrail
  FORKTRAIL_DB_PASSWORD: ${FORKTRAIL_DB_PASSWORD:?set it to a password for the database}
  FORKTRAIL_ADMIN_PASSWORD: ${FORKTRAIL_ADMIN_PASSWORD:-}
  FORKTRAIL_SESSION_KEY: ${FORKTRAIL_SESSION_KEY:-}
  FORKTRAIL_KAFKA: ${FORKTRAIL_KAFKA:-}
  FORKTRAIL_PUBLIC_URL: ${FORKTRAIL_PUBLIC_URL:-}
  FORKTRAIL_TRUSTED_PROXIES: ${FORKTRAIL_TRUSTED_PROXIES:-}
  FORKTRAIL_METRICS_TOKEN: ${FORKTRAIL_METRICS_TOKEN:-}

services:
  server:
    <<: *forktrail
    build: .
    depends_on:
      postgres: {condition: service_healthy}
    environment: *settings
    ports: ["${FORKTRAIL_PUBLISH:-127.0.0.1:8080}:8080"]
    volumes: ["server:/data"]

  postgres:
    image: postgres:17
    # Room for the pools of several servers. A backup locks every partition.
    command: [-c, max_connections=250, -c, max_locks_per_transaction=512]
    restart: unless-stopped
    environment:
      POSTGRES_DB: forktrail
      POSTGRES_USER: forktrail
      POSTGRES_PASSWORD: ${FORKTRAIL_DB_PASSWORD:?set it to a password for the database}
    volumes: ["postgres:/var/lib/postgresql/data"]
    shm_size: 256m
    healthcheck:
      # Over TCP, because the image's first start runs a temporary server on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=forktrail]
      interval: 5s
      retries: 30
    stop_grace_period: 1m

  # On its embedded PostgreSQL, so that no simulated data reaches the server's.
  demo:
    <<: *forktrail
    build: .
    profiles: [demo]
    command: [demo, --host, 0.0.0.0, --data, /data]
    ports: ["127.0.0.1:8090:8080"]
    volumes: ["demo:/data"]
    shm_size: 256m

  second-server:
    <<: *forktrail
    pull_policy: never # "server" builds it
    profiles: [kafka]
    depends_on:
      server: {condition: service_healthy}
      kafka: {condition: service_healthy}
    environment: *settings
    ports: ["127.0.0.1:8081:8080"]
    volumes: ["second-server:/data"]

  # One broker, with no replica, TLS or password. Its port is not published.
  kafka:
    image: apache/kafka:4.1.2
    profiles: [kafka]
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      # With no replica, only the disk keeps an acknowledged entry through a loss of power.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "localhost:9092"]
      interval: 30s
      timeout: 20s
      start_period: 2m
    stop_grace_period: 1m

volumes:
  server:
  postgres:
  demo:
  second-server:
  kafka:
