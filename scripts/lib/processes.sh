# shellcheck shell=bash
# Background processes that keep their ids and logs under $state, which the caller sets.
: "${state:?}"

say() { printf '%s\n' "$*" >&2; }

die() {
    say "error: $*"
    exit 2
}

# When a live process began. Ids are reused, so an id alone does not show that a process is ours.
birth_of() {
    if [[ -d /proc/self ]]; then
        sed 's/.*) //' "/proc/$1/stat" 2>/dev/null | awk '$1 != "Z" { print $20 }' || true
    else
        LC_ALL=C ps -o lstart= -p "$1" || true
    fi
}

# start NAME COMMAND...
start() {
    local name=$1
    shift
    mkdir -p "$state/pids" "$state/logs"
    if [[ -f $state/logs/$name.log ]]; then
        mv "$state/logs/$name.log" "$state/logs/$name.previous.log"
    fi
    # Job control gives it a process group of its own, out of reach of Ctrl-C in this terminal.
    (
        set -m
        nohup "$@" </dev/null >>"$state/logs/$name.log" 2>&1 &
        printf '%s %s\n' "$!" "$(birth_of "$!")" >"$state/pids/$name"
    )
}

is_running() {
    local pid birth
    [[ -f $state/pids/$1 ]] && read -r pid birth <"$state/pids/$1" && [[ -n $birth && $(birth_of "$pid" | xargs) == "$(xargs <<<"$birth")" ]]
}

# stop NAME [SIGNAL]
stop() {
    local name=$1 pid deadline=$((SECONDS + 45))
    if is_running "$name"; then
        read -r pid _ <"$state/pids/$name"
        kill "-${2:-TERM}" "$pid"
        while is_running "$name"; do
            if ((SECONDS > deadline)); then
                say "$name did not stop when asked, so it is being killed."
                kill -KILL -- "-$pid"
                break
            fi
            sleep 0.1
        done
    fi
    rm -f "$state/pids/$name"
}

# await NAME COMMAND...: waits until the command succeeds, and shows the end of the log if it never does.
await() {
    local name=$1 deadline=$((SECONDS + 180))
    shift
    until "$@" >/dev/null 2>&1; do
        if ! is_running "$name" || ((SECONDS > deadline)); then
            tail -n 20 "$state/logs/$name.log" >&2
            die "$name did not start. The end of its log is above."
        fi
        sleep 0.2
    done
}

has_logged() { grep -q "$2" "$state/logs/$1.log"; }

is_port_free() {
    if [[ -r /proc/net/tcp ]]; then
        # State 0A is a listener. Connections that linger from a server's last run do not stop it from binding again.
        { cat /proc/net/tcp /proc/net/tcp6 2>/dev/null || true; } |
            awk -v port="$(printf ':%04X$' "$1")" '$2 ~ port && $4 == "0A" { used = 1 } END { exit used }'
    else
        netstat -an | awk -v port="[.:]$1\$" '$4 ~ port && /LISTEN/ { used = 1 } END { exit used }'
    fi
}

# free_port NAME: the port that it had last time if that is free, or else another below the range used for outgoing connections.
free_port() {
    local file=$state/ports/$1 port
    mkdir -p "$state/ports"
    port=$(cat "$file" 2>/dev/null || true)
    rm -f "$file"
    while [[ -z $port ]] || ! is_port_free "$port" || grep -rqx "$port" "$state/ports"; do
        port=$((20000 + RANDOM % 10000))
    done
    echo "$port" | tee "$file"
}

# secret NAME: made on first use and kept.
secret() {
    local file=$state/secrets/$1
    if [[ ! -s $file ]]; then
        (
            umask 077
            mkdir -p "$state/secrets"
            od -An -N24 -tx1 /dev/urandom | tr -d ' \n' >"$file"
        )
    fi
    cat "$file"
}
