# Reads CRC_DB_PASSWORD and CRC_PUBLIC_URL from a file named .env. See docs/deployment.md.
name: crc

services:
  portal:
    build: .
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    environment:
      CRC_DATABASE: Host=database;Database=crc;Username=crc;Password=${CRC_DB_PASSWORD:?Set CRC_DB_PASSWORD in .env}
      CRC_PUBLIC_URL: ${CRC_PUBLIC_URL:-http://localhost:8080}
    # Loopback only: other machines come in through a proxy that adds HTTPS.
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - data:/data
      - keys:/keys

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: crc
      POSTGRES_USER: crc
      POSTGRES_PASSWORD: ${CRC_DB_PASSWORD:?Set CRC_DB_PASSWORD in .env}
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "crc"]
      interval: 5s
      retries: 12
    volumes:
      - database:/var/lib/postgresql/data

volumes:
  data:
  keys:
  database:
