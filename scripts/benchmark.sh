#!/usr/bin/env bash
# Measures the speed on this machine, and rewrites the table in docs/performance.md. Run nothing else meanwhile.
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

start_trial ""
dotnet build "$root/tests/SeismicWorker.Benchmarks" -c Release -o "$state/micro" --nologo -v quiet -nodeReuse:false >&2
await_rabbitmq
printf '| Work | Target | Measured | Met |\n|---|---|---|---|\n' >"$state/table"

(cd "$state" && micro/SeismicWorker.Benchmarks --filter '*Pushover' '*Curvature' --job short --inProcess) >"$state/logs/micro.log"
push=$(mean_of SixStoreyPushover) curvature=$(mean_of MomentCurvature)
row "Six-storey three-bay pushover to 3% roof drift" "under 0.9 ms" "$push ms" "$push < 0.9"
row "Fibre moment-curvature of a confined column, 200 steps" "under 0.3 ms" "$curvature ms" "$curvature < 0.3"

for size in 1 $((large / 10)) "$large"; do seismic example --buildings "$size" --seed 1 --out "$state/$size" >/dev/null; done
cold=$(timed seismic assess "$state/1" --out "$state/out")
row "One generated building with its full workbook, from a cold start" "under 3 s" "$cold s" "$cold < 3"

tenth=$(timed seismic assess "$state/$((large / 10))" --summary-only --out "$state/out")
whole=$(timed seismic assess "$state/$large" --summary-only --out "$state/out")
row "\`assess --summary-only\` on $large generated buildings" "40 a second" "$whole s: $(quotient "$large" "$whole" 1) a second" "$large / $whole >= 40"
row "That against a tenth of them" "at most 11 times" "$(quotient "$whole" "$tenth" 1) times" "$whole / $tenth <= 11"

start_processes serve worker-1
queued=$(timed seismic submit "$state/$large" --wait --out "$state/queued")
cmp "$state/out/results.json" "$state/queued/results.json" >&2 || fail "The service's results.json is not that of seismic assess."
row "The same from upload to report, with one worker" "within 1.25 times" "$queued s: $(quotient "$queued" "$whole" 2) times" "$queued / $whole <= 1.25"
row "That worker's peak memory" "under 500 MB" "$(peak_mb worker-1) MB" "$(peak_mb worker-1) < 500"

page=$root/docs/performance.md
awk -v table="$state/table" '/^\| Work \|/ { while ((getline line <table) > 0) print line; old = 1 } old && /^\|/ { next } { old = 0; print }' \
    "$page" >"$state/page"
cp "$state/page" "$page"
