# Untried: no container engine was at hand. docs/deployment.md says what was tested instead.
x-accm: &accm
  build: .
  init: true
  restart: unless-stopped
  volumes: [data:/data]
  environment:
    DATABASE_URL: postgres://accm:${POSTGRES_PASSWORD:?choose a password of letters and digits}@postgres/accm
    REDIS_URL: redis://redis:6379/0
    ACCM_HOSTS: ${ACCM_HOSTS:-localhost}
    ACCM_SITE_URL: ${ACCM_SITE_URL:-http://localhost:8000}
    ACCM_HTTPS: ${ACCM_HTTPS:-false}
    ACCM_WEB_PROCESSES: ${ACCM_WEB_PROCESSES:-2}
    FORWARDED_ALLOW_IPS: "*" # the port below is open only to a proxy on this machine
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_started}

services:
  migrate:
    <<: *accm
    command: accm migrate
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}
  web:
    <<: *accm
    command: accm web --host 0.0.0.0
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://127.0.0.1:8000/health/')"]
      interval: 30s
  clock:
    <<: *accm
    command: accm clock
  forms:
    <<: *accm
    command: celery --app accm_web.printing.celery worker --queues forms --pool solo
  registers:
    <<: *accm
    command: celery --app accm_web.printing.celery worker --queues long --pool solo
  beat:
    <<: *accm
    command: celery --app accm_web.printing.celery beat
  postgres:
    image: postgres:15 # the version of the image's pg_dump
    restart: unless-stopped
    environment:
      POSTGRES_USER: accm
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: [postgres:/var/lib/postgresql/data]
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username accm
      interval: 3s
      retries: 20
  redis:
    image: redis:7
    restart: unless-stopped
    command: redis-server --save "" # it holds nothing that the database does not

volumes:
  data:
  postgres:
