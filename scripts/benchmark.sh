#!/usr/bin/env bash
# Measures the speed on this machine, and rewrites the tables in docs/performance.md. Run nothing else meanwhile.
#
#   scripts/benchmark.sh [BUILDINGS]    the size of the large portfolio, 10000 by default
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
large=${1:-10000}
if ! [[ $large =~ ^[1-9][0-9]+$ ]]; then
    sed -n '2,/^set /s/^# \{0,1\}//p' "${BASH_SOURCE[0]}"
    [[ $large == -h || $large == --help ]] && exit || exit 2
fi

# shellcheck source=scripts/lib/trial.sh
source "$root/scripts/lib/trial.sh"
export LC_ALL=C.UTF-8

# Prints how many seconds a command takes.
timed() {
    local began=$EPOCHREALTIME
    "$@" >"$state/logs/timed.log" 2>&1 || fail "$(tail -n 3 "$state/logs/timed.log")"
    awk "BEGIN { printf \"%.1f\", $EPOCHREALTIME - $began }"
}

quotient() { awk "BEGIN { printf \"%.$3f\", $1 / $2 }"; }

# row WORK TARGET MEASURED TEST
row() { echo "| $1 | $2 | $3 | $(awk "BEGIN { print ($4) ? \"yes\" : \"**no**\" }") |" | tee -a "$state/table"; }

# The mean of one micro-benchmark, in milliseconds.
mean_of() { grep -A 40 "^EngineBenchmarks.$1:" "$state/logs/micro.log" | awk '/^Mean = / { printf "%.2f", $3 / ($4 ~ /^ms/ ? 1 : 1000); exit }'; }

peak_mb() {
    local pid
    read -r pid _ <"$state/pids/$1"
    awk '/^VmHWM/ { printf "%.0f", $2 / 1000 }' "/proc/$pid/status"
}

# cost WHAT MEASURED
cost() { echo "| $1 | $2 |" | tee -a "$state/costs"; }

# Prints some seconds as milliseconds for each building of the large portfolio.
each() { echo "$(quotient "1000 * ($1)" "$large" 1) ms"; }

# The processor time of a process, its group and its children, living or dead.
processor_seconds() {
    local pid
    read -r pid _ <"$state/pids/$1"
    { cat /proc/[0-9]*/stat 2>/dev/null || true; } | sed 's/ (.*) / name /' |
        awk -v pid="$pid" -v hertz="$(getconf CLK_TCK)" '$1 == pid || $4 == pid || $5 == pid { n += $14 + $15 + $16 + $17 } END { print n / hertz }'
}

# on_workers COUNT: how many seconds a fifth of the portfolio takes on that many new workers, each held to a core of its own.
on_workers() {
    local n
    # A result that is still stored would be reused.
    sql 'DELETE FROM jobs'
    for ((n = 1; n <= $1; n++)); do
        stop "worker-$n"
        start "worker-$n" env DOTNET_PROCESSOR_COUNT=1 taskset --cpu-list "${cores[n - 1]}" dotnet "$app/seismic.dll" worker
    done
    for ((n = 1; n <= $1; n++)); do await "worker-$n" has_logged "worker-$n" 'Bus started'; done
    timed seismic submit "$state/$((large / 5))" --wait
}

# rewrite TABLE: puts it in the page, in place of the one with the same heading row.
rewrite() {
    local page=$root/docs/performance.md heading
    heading=$(head -n 1 "$1")
    grep -qxF "$heading" "$page" || fail "$page has no table that starts: $heading"
    awk -v table="$1" -v heading="$heading" \
        '$0 == heading { while ((getline line <table) > 0) print line; old = 1 } old && /^\|/ { next } { old = 0; print }' "$page" >"$state/page"
    cp "$state/page" "$page"
}

mapfile -t cores < <(awk '/^Cpus_allowed_list/ { print $2 }' /proc/self/status | tr , '\n' | awk -F - '{ for (n = $1; n <= $NF; n++) print n }')
((${#cores[@]} >= 2)) || die "The benchmark needs Linux and two cores."

start_trial ""
dotnet build "$root/tests/SeismicWorker.Benchmarks" -c Release -o "$state/micro" --nologo -v quiet -nodeReuse:false >&2
await_rabbitmq
printf '| Work | Target | Measured | Met |\n|---|---|---|---|\n' >"$state/table"
printf '| Through the queue | Measured |\n|---|---|\n' >"$state/costs"

(cd "$state" && micro/SeismicWorker.Benchmarks --filter '*Pushover' '*Curvature' --job short --inProcess) >"$state/logs/micro.log"
push=$(mean_of SixStoreyPushover) curvature=$(mean_of MomentCurvature)
row "Six-storey three-bay pushover to 3% roof drift" "under 0.9 ms" "$push ms" "$push < 0.9"
row "Fibre moment-curvature of a confined column, 200 steps" "under 0.3 ms" "$curvature ms" "$curvature < 0.3"

for size in $((large / 10)) $((large / 5)) "$large"; do
    [[ -d $state/$size ]] || seismic example --buildings "$size" --seed 1 --out "$state/$size" >/dev/null
done
for seed in {1..9}; do
    seismic example --buildings 1 --seed "$seed" --out "$state/one-$seed" >/dev/null
    timed seismic assess "$state/one-$seed" --out "$state/out" >>"$state/cold"
    echo >>"$state/cold"
done
mapfile -t cold < <(sort -n "$state/cold")
row "One generated building with its full workbook, from a cold start: the median of nine" "under 3 s" "${cold[4]} s" "${cold[4]} < 3"
row "The slowest of the nine" "under 3 s" "${cold[8]} s" "${cold[8]} < 3"

tenth=$(timed seismic assess "$state/$((large / 10))" --summary-only --out "$state/out")
first=$(timed seismic assess "$state/$large" --summary-only --out "$state/out")

start_processes serve worker-1
declare -A before spent
for name in worker-1 serve postgres rabbitmq; do before[$name]=$(processor_seconds "$name"); done
empty=$(sql 'SELECT pg_database_size(current_database())')
queued=$(timed seismic submit "$state/$large" --wait --out "$state/queued")
for name in "${!before[@]}"; do spent[$name]="$(processor_seconds "$name") - ${before[$name]}"; done
cmp "$state/out/results.json" "$state/queued/results.json" >&2 || fail "The service's results.json is not that of seismic assess."

# A shared machine's speed drifts, so the local run is timed on both sides of the queued one.
second=$(timed seismic assess "$state/$large" --summary-only --out "$state/out")
whole=$(quotient "($first + $second)" 2 1)
row "\`assess --summary-only\` on $large generated buildings" "40 a second" \
    "$first and $second s: $(quotient "$large" "$whole" 1) a second" "$large / $whole >= 40"
row "That against a tenth of them" "at most 11 times" "$(quotient "$whole" "$tenth" 1) times" "$whole / $tenth <= 11"
row "The same from upload to report, with one worker" "within 1.25 times" "$queued s: $(quotient "$queued" "$whole" 2) times" "$queued / $whole <= 1.25"
row "That worker's peak memory" "under 500 MB" "$(peak_mb worker-1) MB" "$(peak_mb worker-1) < 500"
rewrite "$state/table"

cost "The worker's processor time, a building" "$(each "${spent["worker-1"]}")"
cost "The web process's" "$(each "${spent[serve]}")"
cost "PostgreSQL's" "$(each "${spent[postgres]}")"
cost "RabbitMQ's" "$(each "${spent[rabbitmq]}")"
cost "Reading the upload, by the clock, a building" "$(each "$(sql 'SELECT extract(epoch FROM read_at - created_at) FROM jobs')")"
cost "Writing the reports, likewise" \
    "$(each "$(sql "SELECT extract(epoch FROM finished_at - queued_at) FROM jobs, steps WHERE kind LIKE 'assemble%'")")"
cost "The database's growth, a building" "$(sql "SELECT round((pg_database_size(current_database()) - $empty) / 1000.0 / $large, 1)") kB"

sql 'CREATE TABLE commits (n integer)'
commits=$(timed sql 'DO $$ BEGIN FOR n IN 1..1000 LOOP INSERT INTO commits VALUES (n); COMMIT; END LOOP; END $$')
cost "One commit to disk, by the clock" "$commits ms"

one=$(on_workers 1)
two=$(on_workers 2)
cost "$((large / 5)) buildings on one worker that is held to one core" "$one s"
cost "On two such workers" "$two s: $(quotient "$one" "$two" 2) times as fast"
rewrite "$state/costs"
