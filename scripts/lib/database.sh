# shellcheck shell=bash
# PostgreSQL's client programs, aimed at the private server in $state.
: "${state:?}"

# postgres_client PROGRAM ARGUMENT...
postgres_client() {
    local program=$1
    shift
    PGPASSWORD=$(secret postgres) "$(postgres_bin "$state/postgres/data")/$program" \
        --host 127.0.0.1 --port "$(<"$state/ports/postgres")" --username seismic --dbname seismic "$@"
}

# Prints the answer to the statements in $1, bare.
sql() { postgres_client psql --no-psqlrc --quiet --no-align --tuples-only --set ON_ERROR_STOP=1 --command "$1"; }
