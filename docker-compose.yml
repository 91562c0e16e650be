# The whole service on one machine. docs/operations.md says how to make the secrets in .env and start it.
x-seismic: &seismic
  build:
    context: .
    dockerfile: infra/Dockerfile
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 40s
  depends_on:
    postgres: {condition: service_healthy}
    rabbitmq: {condition: service_healthy}

x-servers: &servers
  SEISMIC_DATABASE: Host=postgres;Database=seismic;Username=seismic;Password=${POSTGRES_PASSWORD:?Set it in .env};GSS Encryption Mode=Disable
  SEISMIC_BROKER: amqp://seismic:${RABBITMQ_PASSWORD:?Set it in .env}@rabbitmq:5672/

services:
  postgres:
    image: postgres:15
    restart: unless-stopped
    command: [postgres, -c, max_connections=200]
    shm_size: 256m
    environment:
      POSTGRES_USER: seismic
      POSTGRES_DB: seismic
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, since the server that sets up a new volume listens only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, seismic]
      interval: 5s
      retries: 20

  rabbitmq:
    image: rabbitmq:4
    restart: unless-stopped
    # RabbitMQ files its data under its host's name.
    hostname: rabbitmq
    environment:
      RABBITMQ_DEFAULT_USER: seismic
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD:?Set it in .env}
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    healthcheck:
      # Not rabbitmq-diagnostics: run as root before the server is up, it leaves a cookie file that the server cannot read.
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/5672"]
      interval: 10s
      retries: 20

  web:
    <<: *seismic
    command: [serve]
    env_file: .env
    environment:
      <<: *servers
      SEISMIC_API_KEY: ${SEISMIC_API_KEY:?Set it in .env}
    ports: ["127.0.0.1:${WEB_PORT:-8080}:8080"]
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/health/ready"]
      interval: 10s
      start_period: 60s

  worker:
    <<: *seismic
    command: [worker]
    environment:
      <<: *servers
      # Named one by one, so that the web service's secrets in .env stay out of the workers.
      SEISMIC_BUILDING_SECONDS: ${SEISMIC_BUILDING_SECONDS:-}
      SEISMIC_CHUNK_SIZE: ${SEISMIC_CHUNK_SIZE:-}
      SEISMIC_CONCURRENCY: ${SEISMIC_CONCURRENCY:-}
      SEISMIC_RETENTION_DAYS: ${SEISMIC_RETENTION_DAYS:-}
      SEISMIC_STALL_SECONDS: ${SEISMIC_STALL_SECONDS:-}
      SEISMIC_STEP_SECONDS: ${SEISMIC_STEP_SECONDS:-}
      SEISMIC_WINDOW: ${SEISMIC_WINDOW:-}
    deploy:
      replicas: 2
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8081/health/ready"]
      interval: 10s
      start_period: 60s

volumes:
  postgres:
  rabbitmq:
