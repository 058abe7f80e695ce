# Reads its settings from a file named .env. See docs/deployment.md.
# Add any other setting, such as those of single sign-on, to the portal's environment in docker-compose.override.yml.
services:
  portal:
    build: .
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    environment:
      CRC_DATABASE: Host=database;Database=crc;Username=portal;Password=${CRC_DB_PASSWORD:?Set CRC_DB_PASSWORD in .env}
      CRC_PUBLIC_URL: ${CRC_PUBLIC_URL:-http://localhost:8080}
      # A proxy on the host arrives from the gateway of the network below.
      CRC_PROXIES: ${CRC_PROXIES:-172.29.86.1}
      CRC_INVITATION_LINKS: ${CRC_INVITATION_LINKS:-coordinators}
      CRC_LANGUAGE: ${CRC_LANGUAGE:-en}
      CRC_SMTP__HOST: ${CRC_SMTP__HOST:-}
      CRC_SMTP__PORT: ${CRC_SMTP__PORT:-587}
      CRC_SMTP__FROM: ${CRC_SMTP__FROM:-}
      CRC_SMTP__USER: ${CRC_SMTP__USER:-}
      CRC_SMTP__PASSWORD: ${CRC_SMTP__PASSWORD:-}
      CRC_SMTP__SECURITY: ${CRC_SMTP__SECURITY:-}
      CRC_SMTP__AUTHORITY: ${CRC_SMTP__AUTHORITY:-}
      CRC_JOB_MINUTES: ${CRC_JOB_MINUTES:-60}
      OTEL_EXPORTER_OTLP_ENDPOINT: ${OTEL_EXPORTER_OTLP_ENDPOINT:-}
    # Loopback only: other machines come in through a proxy that adds HTTPS.
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - data:/data
      - keys:/keys
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    # Long enough to finish requests and hand back running jobs.
    stop_grace_period: 15s

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: crc
      # The image insists on a password for its superuser. portal-role.sql removes it, and makes the portal's own role.
      POSTGRES_USER: crc
      POSTGRES_PASSWORD: ${CRC_DB_PASSWORD:?Set CRC_DB_PASSWORD in .env}
      CRC_DB_PASSWORD: ${CRC_DB_PASSWORD:?Set CRC_DB_PASSWORD in .env}
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "crc"]
      interval: 5s
      retries: 12
    volumes:
      - database:/var/lib/postgresql/data
      - ./migrations/portal-role.sql:/docker-entrypoint-initdb.d/portal-role.sql:ro

networks:
  default:
    ipam:
      config:
        - subnet: 172.29.86.0/28
          gateway: 172.29.86.1

# The names are fixed, so that renaming this folder does not start an empty installation.
volumes:
  data:
    name: crc_data
  keys:
    name: crc_keys
  database:
    name: crc_database
