#!/usr/bin/env bash
# Runs the whole service on loopback from .run/: PostgreSQL, RabbitMQ, the web service and two workers. scripts/down.sh stops it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
state=$root/.run
# shellcheck source=scripts/lib/servers.sh
source "$root/scripts/lib/servers.sh"

(($# == 0)) || die "scripts/up.sh takes no arguments. Its settings are in docs/operations.md."

is_ready() { curl --fail --silent --max-time 10 --noproxy '*' "$1/health/ready"; }

is_all_running() {
    local name
    for name in postgres epmd rabbitmq serve worker-1 worker-2; do
        is_running "$name" || return 1
    done
}

say_how_to_use() {
    say "To use it in a browser, open $url/ and sign in with the key that this prints:"
    say "  sed -n 's/^SEISMIC_API_KEY=//p' $(printf %q "$state/env")"
    say "To send it a portfolio from the command line, in $root:"
    say "  set -a; . .run/env; set +a"
    say "  .run/app/seismic submit examples/portfolio.xlsx --wait --out out/service"
}

mkdir -p "$state"
chmod 700 "$state"

if is_all_running && [[ -f $state/env ]]; then
    url=$(sed -n 's/^SEISMIC_URL=//p' "$state/env")
    await serve is_ready "$url"
    say "The service is already running at $url. To rebuild it, run scripts/down.sh first."
    say_how_to_use
    exit
fi

install_missing
stop_service
rm -f "$state/env"
trap stop_service EXIT
trap 'exit 130' INT TERM

say "Starting PostgreSQL and RabbitMQ"
start_rabbitmq
start_postgres

say "Building seismic"
rm -rf "$state/app"
(cd "$root" && DOTNET_CLI_TELEMETRY_OPTOUT=1 dotnet publish src/SeismicWorker.Cli -c Release -o .run/app --nologo -v quiet -nodeReuse:false >&2)
await_rabbitmq

say "Starting the web service and two workers"
url=http://127.0.0.1:$(free_port serve)
key=$(secret api-key)
export SEISMIC_DATABASE=$database SEISMIC_BROKER=$broker
SEISMIC_LISTEN=$url SEISMIC_API_KEY=$key start serve dotnet "$state/app/seismic.dll" serve
start worker-1 dotnet "$state/app/seismic.dll" worker
start worker-2 dotnet "$state/app/seismic.dll" worker
await serve has_logged serve 'Now listening'
await serve is_ready "$url"
await worker-1 has_logged worker-1 'Bus started'
await worker-2 has_logged worker-2 'Bus started'

umask 077
printf "SEISMIC_DATABASE='%s'\nSEISMIC_BROKER='%s'\n" "$database" "$broker" >"$state/worker.env"
printf 'SEISMIC_URL=%s\nSEISMIC_API_KEY=%s\n' "$url" "$key" >"$state/env"
trap - EXIT
say "The service is ready at $url, with its logs in .run/logs."
say_how_to_use
