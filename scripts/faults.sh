#!/usr/bin/env bash
# Runs one job through six faults, on a throwaway service of its own, and requires the results of seismic assess.
# It then restores a backup taken during that job into an empty server, and requires the same again.
#
#   scripts/faults.sh              2,000 buildings
#   scripts/faults.sh --short      24 buildings, as in the tests
#   scripts/faults.sh --app DIR    use the program in DIR, and do not build it
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
buildings=2000 built=
while (($# > 0)); do
    if [[ $1 == --short ]]; then
        buildings=24
    elif [[ $1 == --app && -n ${2:-} ]]; then
        built=$2
        shift
    else
        sed -n '2,/^set /s/^# \{0,1\}//p' "${BASH_SOURCE[0]}"
        [[ $1 == -h || $1 == --help ]] && exit || exit 2
    fi
    shift
done

# shellcheck source=scripts/lib/trial.sh
source "$root/scripts/lib/trial.sh"

saved() { sql "SELECT count(status) FROM buildings WHERE job_id = '$job'"; }

has_saved() {
    is_running submit || fail "seismic submit ended before the faults did: $(tail -n 3 "$state/logs/submit.log")"
    (($(saved) >= $1))
}

# The job is cut into eighths. Each stage waits for one more, which shows that the job got over the last fault.
stage=0
next_stage() {
    stage=$((stage + 1))
    sql "UPDATE faults.control SET allowance = $((buildings * stage / 8 + buildings / 16))"
    expect "the job to go on" has_saved $((buildings * stage / 8))
}

# landed WHAT: called once the fault has struck.
landed() {
    local count
    count=$(saved)
    holds "$count < $buildings AND finished_at IS NULL FROM jobs WHERE id = '$job'" || fail "The job had finished before this: $1."
    echo "ok: $1, with $count of $buildings buildings saved ($SECONDS s)"
}

# Prints how many messages it removed.
purge_queues() {
    local rabbitmqctl
    rabbitmqctl=$(dirname "$(rabbitmq_server)")/rabbitmqctl
    HOME=$state/rabbitmq ERL_EPMD_PORT=$(<"$state/ports/epmd") RABBITMQ_CONF_ENV_FILE=$state/rabbitmq/rabbitmq-env.conf LC_ALL=C.UTF-8 \
        RABBITMQ_CTL_ERL_ARGS='-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}' "$rabbitmqctl" --node seismic@localhost eval \
        'lists:sum([Count || Queue <- rabbit_amqqueue:list(), {ok, Count} <- [rabbit_amqqueue:purge(Queue)]]).'
}

has_purged() { purged=$(purge_queues) && ((purged > 0)); }

is_worker_busy() { holds "EXISTS (SELECT FROM steps WHERE job_id = '$job' AND lease IS NOT NULL AND worker LIKE '%:$1')"; }

skipped() { cat "$state"/logs/worker-?.log | grep -c 'Skipped step' || true; }

has_ended() { ! is_running "$1"; }

require_results() {
    holds "count(*) = $buildings AND count(DISTINCT building_id) = $buildings AND bool_and(status IS NOT DISTINCT FROM 'assessed')
           FROM buildings WHERE job_id = '$job'" ||
        fail "Not every building was assessed once: $(sql "SELECT status, count(*) FROM buildings WHERE job_id = '$job' GROUP BY 1")"
    cmp "$state/local/results.json" "$1" >&2 || fail "The service's results.json is not that of seismic assess."
}

start_trial "$built"
export SEISMIC_STALL_SECONDS=10
if ((buildings < 2000)); then
    export SEISMIC_STALL_SECONDS=2 SEISMIC_CHUNK_SIZE=1 SEISMIC_CONCURRENCY=1
    patience=120
fi

seismic example --buildings "$buildings" --seed 7 --out "$state/portfolio" >/dev/null
seismic example --buildings 1 --seed 8 --out "$state/earlier" >/dev/null
start assess dotnet "$app/seismic.dll" assess "$state/portfolio" --summary-only --out "$state/local"
await_rabbitmq
start_processes serve worker-1 worker-2

# A finished job and a key, for the backup to hold.
earlier=$(api jobs --form "file=@$state/earlier/buildings.csv" | sed 's/^{"id":"\([^"]*\)".*/\1/')
expect "the first job" holds "status = 'completed' FROM jobs WHERE id = '$earlier'"
api "jobs/$earlier/report.xlsx" --output "$state/earlier.xlsx"
stored_key=$(api keys --header 'Content-Type: application/json' --data '{"name":"backup","role":"viewer"}' | sed 's/.*"key":"\([^"]*\)".*/\1/')

sql "$(<"$root/scripts/lib/faults.sql")"
start submit dotnet "$app/seismic.dll" submit "$state/portfolio" --wait --out "$state/queued"
await submit has_logged submit Submitted
job=$(sql "SELECT id FROM jobs WHERE id <> '$earlier'")

next_stage
read -r victim _ <"$state/pids/worker-1"
expect "the worker to take a chunk" is_worker_busy "$victim"
crash worker-1
landed "killed a worker that was assessing"
start_seismic worker-1

next_stage
crash serve
landed "killed the web process"
start_seismic serve

next_stage
crash rabbitmq
crash epmd
start_rabbitmq
await_rabbitmq
[[ $broker == "$SEISMIC_BROKER" ]] || fail "Another program took RabbitMQ's port. Run this again."
landed "killed and restarted RabbitMQ"

next_stage
expect "messages to purge" has_purged
landed "purged $purged messages from the queues"

next_stage
stop postgres QUIT
start_postgres
has_logged postgres 'automatic recovery' || fail "PostgreSQL stopped cleanly, which is no fault."
landed "crashed and restarted PostgreSQL"

next_stage
skipped_before=$(skipped)
repeated=$(sql "WITH again AS (INSERT INTO outbox (job_id, type, body) SELECT * FROM faults.sent RETURNING 1) SELECT count(*) FROM again")
sql "UPDATE faults.control SET spare_copies = 1"
landed "duplicated all $repeated messages so far, and every later one"

next_stage
SEISMIC_RUN_FOLDER=$state "$root/scripts/backup.sh" "$state/backup" 2>"$state/logs/backup.log" || fail "$(<"$state/logs/backup.log")"
landed "took a backup"

sql "UPDATE faults.control SET allowance = $buildings + 1"
expect "the job to finish" has_ended submit
expect "seismic assess to finish" has_ended assess
has_logged submit '^Report: ' || fail "seismic submit gave no report: $(tail -n 3 "$state/logs/submit.log")"
(($(skipped) > skipped_before)) || fail "No duplicate reached a worker."
require_results "$state/queued/results.json"
echo "ok: each of $buildings buildings appears once, and results.json is that of seismic assess, byte for byte ($SECONDS s)"

for name in serve worker-1 worker-2; do crash "$name"; done
stop postgres QUIT
rm -rf "$state/postgres"
purge_queues >/dev/null
SEISMIC_RUN_FOLDER=$state "$root/scripts/restore.sh" "$state/backup" 2>"$state/logs/restore.log" || fail "$(<"$state/logs/restore.log")"
start_postgres
sql "SET client_min_messages = warning; DROP SCHEMA faults CASCADE"
landed "restored the backup into an empty server"

SEISMIC_DATABASE=$database
start_processes serve worker-1
SEISMIC_API_KEY=$stored_key
api "jobs/$earlier/report.xlsx" | cmp "$state/earlier.xlsx" - >&2 || fail "The finished job's report did not come back from the backup."
expect "the restored job to finish" holds "finished_at IS NOT NULL FROM jobs WHERE id = '$job'"
api "jobs/$job/results.json" --output "$state/restored.json"
require_results "$state/restored.json"
echo "ok: the backup's key and finished report came back, and its unfinished job ended with the same results ($SECONDS s)"
