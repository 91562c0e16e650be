# shellcheck shell=bash
# A throwaway service in a temporary folder, for scripts that try it out. The caller sets $root.
: "${root:?}"

state=$(mktemp -d "${TMPDIR:-/tmp}/seismic-trial.XXXXXX")
# shellcheck source=scripts/lib/servers.sh
source "$root/scripts/lib/servers.sh"
# shellcheck source=scripts/lib/database.sh
source "$root/scripts/lib/database.sh"

end_trial() {
    local status=$? file
    set +e
    for file in "$state"/pids/*; do
        [[ ${file##*/} == postgres ]] || crash "${file##*/}"
    done
    stop postgres QUIT
    if ((status != 0)) && [[ -d $state/logs ]]; then
        find "$state" -mindepth 1 -maxdepth 1 ! -name logs -exec rm -rf {} +
        say "The logs are in $state/logs."
    else
        rm -rf "$state"
    fi
    exit "$status"
}
trap end_trial EXIT
trap 'exit 130' INT TERM

# crash NAME: ends it and its children without warning, as a power cut would.
crash() {
    local pid
    if is_running "$1"; then
        read -r pid _ <"$state/pids/$1"
        kill -KILL -- "-$pid"
        while is_running "$1"; do sleep 0.05; done
    fi
}

seismic() { dotnet "$app/seismic.dll" "$@"; }

start_seismic() { start "$1" dotnet "$app/seismic.dll" "${1%-*}"; }

api() { curl --fail --silent --show-error --noproxy '*' --header "Authorization: Bearer $SEISMIC_API_KEY" "$SEISMIC_URL/api/v1/$1" "${@:2}"; }

fail() {
    say "FAILED: $*"
    exit 1
}

# expect WHAT COMMAND...: waits for the command to succeed. Only a hang takes as long as $patience.
expect() {
    local what=$1 deadline=$((SECONDS + ${patience:-600}))
    shift
    until "$@"; do
        ((SECONDS < deadline)) || fail "Gave up waiting for $what."
        sleep 0.2
    done
}

holds() { [[ $(sql "SELECT $1") == t ]]; }

# start_trial [APP]: APP is a folder that holds the built program. Without it, the program is built.
start_trial() {
    app=${1:-$state/app}
    [[ -z ${1:-} || -f $app/seismic.dll ]] || die "There is no seismic.dll in $app. Give the folder of the built program."
    install_missing
    start_rabbitmq
    start_postgres
    if [[ -z ${1:-} ]]; then
        say "Building seismic"
        DOTNET_CLI_TELEMETRY_OPTOUT=1 dotnet publish "$root/src/SeismicWorker.Cli" -c Release -o "$app" --nologo -v quiet -nodeReuse:false >&2
    fi

    # The caller's own settings could name a real service.
    unset "${!SEISMIC_@}"
    SEISMIC_URL=http://127.0.0.1:$(free_port serve)
    SEISMIC_API_KEY=$(secret api-key)
    export SEISMIC_URL SEISMIC_API_KEY SEISMIC_LISTEN=$SEISMIC_URL SEISMIC_DATABASE=$database SEISMIC_BROKER=$broker
}

# start_processes NAME...: each is serve or worker-N.
start_processes() {
    local name
    for name in "$@"; do start_seismic "$name"; done
    for name in "$@"; do await "$name" has_logged "$name" 'Bus started'; done
    await serve has_logged serve 'Now listening'
}
