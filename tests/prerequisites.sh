# shellcheck shell=bash
# Finds, or installs, the PostgreSQL, Chromium and docker-compose that the tests need. Sourced by tests/run, and by the fault tests.

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif [ -t 0 ]; then
        sudo "$@"
    else
        sudo --non-interactive "$@"
    fi
}

# Takes the package's name for apt, for dnf and for Homebrew.
install_package() {
    echo "Installing $1..." >&2
    if command -v apt-get >/dev/null; then
        as_root apt-get update -qq && as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$1"
    elif command -v dnf >/dev/null; then
        as_root dnf install --assumeyes --quiet "$2"
    elif command -v brew >/dev/null; then
        brew install "$3"
    else
        return 1
    fi >/dev/null
}

first_executable() {
    local candidate
    for candidate in "$@"; do
        command -v "$candidate" && return
    done
    return 1
}

find_chromium() {
    first_executable chromium chromium-browser google-chrome \
        "/Applications/Chromium.app/Contents/MacOS/Chromium" "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

provide_chromium() {
    find_chromium >/dev/null || install_package chromium chromium chromium || return 1
    CRC_TEST_CHROMIUM=$(find_chromium) && export CRC_TEST_CHROMIUM
}

# It only reads the compose file, and so needs no Docker engine.
provide_compose() {
    command -v docker-compose >/dev/null || install_package docker-compose docker-compose docker-compose || return 1
    CRC_TEST_COMPOSE=$(command -v docker-compose) && export CRC_TEST_COMPOSE
}

find_initdb() {
    first_executable initdb /usr/lib/postgresql/*/bin/initdb /usr/pgsql-*/bin/initdb /{opt/homebrew,usr/local}/opt/postgresql*/bin/initdb
}

# PostgreSQL refuses to run as root.
as_database_owner() {
    if [ "$(id -u)" -eq 0 ]; then
        (cd / && runuser -u nobody -- "$@")
    else
        "$@"
    fi
}

choose_postgres() {
    postgres_bin=$(dirname "$(readlink -f "$(find_initdb)")")
    postgres_home=$1/postgres
}

# Starts a server in the given folder. It listens only on a socket there, so it needs no free port and no password.
start_postgres() {
    find_initdb >/dev/null || install_package postgresql postgresql-server postgresql@17 || return 1
    choose_postgres "$1"

    chmod a+x "$1"
    mkdir -m 700 "$postgres_home"
    if [ "$(id -u)" -eq 0 ]; then chown nobody "$postgres_home"; fi

    as_database_owner "$postgres_bin/initdb" --pgdata "$postgres_home/data" --username crc --auth trust --encoding UTF8 --no-locale \
        --no-sync >/dev/null || return 1
    resume_postgres || return 1
    export CRC_TEST_POSTGRES="Host=$postgres_home;Username=crc;Database=postgres"
}

resume_postgres() {
    as_database_owner "$postgres_bin/pg_ctl" start --pgdata "$postgres_home/data" --log "$postgres_home/log" --wait --timeout 180 \
        --options "-c listen_addresses= -c unix_socket_directories=$postgres_home -c fsync=off -c max_connections=300" >/dev/null
}

# Runs a file in a database as the superuser, as the official image does with its first scripts.
run_sql_file() {
    "$postgres_bin/psql" --host "$postgres_home" --username crc --dbname "$1" --no-psqlrc --quiet --file "$2"
}

# Without a checkpoint, as in a crash.
stop_postgres() {
    if [ -f "${postgres_home:-}/data/postmaster.pid" ]; then
        as_database_owner "$postgres_bin/pg_ctl" stop --pgdata "$postgres_home/data" --mode immediate >/dev/null || true
    fi
}
