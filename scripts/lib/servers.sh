# shellcheck shell=bash
# A private PostgreSQL and RabbitMQ on loopback. The caller sets $root, the checkout, and $state, the folder for their data.
: "${root:?}" "${state:?}"

# shellcheck source=scripts/lib/processes.sh
source "$root/scripts/lib/processes.sh"
# shellcheck source=scripts/lib/install.sh
source "$root/scripts/lib/install.sh"

# fill TEMPLATE PORT [PASSWORD]
fill() {
    local text
    text=$(<"$root/infra/local/$1")
    text=${text//@PORT@/$2}
    printf '%s\n' "${text//@PASSWORD@/${3:-}}"
}

# Sets $database to the connection string.
start_postgres() {
    local home=$state/postgres reach=$state/postgres as_owner=(env) owner bin port password
    bin=$(postgres_bin "$home/data")
    port=$(free_port postgres)
    password=$(secret postgres)
    mkdir -p "$home"
    printf '%s\n' "$password" >"$home/password"

    if ((EUID == 0)); then
        # PostgreSQL refuses to run as root, and its user may be barred from our parent folders. So it is handed its own folder, already open.
        owner=$(id -un postgres 2>/dev/null || echo nobody)
        chown -R "$owner" "$home"
        as_owner=(setpriv --reuid "$owner" --regid "$(id -g "$owner")" --clear-groups)
        reach=/proc/self/fd/9
    fi

    (
        cd /
        exec 9<"$home"
        if [[ ! -d $home/data ]]; then
            # Made under another name, so that an interrupted first run leaves nothing half made.
            rm -rf "$home/new"
            "${as_owner[@]}" "$bin/initdb" -D "$reach/new" -U seismic --pwfile "$reach/password" -A scram-sha-256 -E UTF8 --no-locale >/dev/null
            "${as_owner[@]}" "$bin/postgres" --single -D "$reach/new" -c log_checkpoints=off postgres <<<'CREATE DATABASE seismic' >/dev/null
            echo "include 'seismic.conf'" >>"$home/new/postgresql.conf"
            mv "$home/new" "$home/data"
        fi
        rm "$home/password"
        fill postgresql.conf "$port" >"$home/data/seismic.conf"
        chmod 644 "$home/data/seismic.conf"
        start postgres "${as_owner[@]}" env LC_ALL=C "$bin/postgres" -D "$reach/data"
    )
    await postgres has_logged postgres 'ready to accept connections'
    # shellcheck disable=SC2034 # The caller reads it.
    database="Host=127.0.0.1;Port=$port;Database=seismic;Username=seismic;Password=$password;GSS Encryption Mode=Disable"
}

# Sets $broker to the address. It takes some seconds, so await_rabbitmq is a step of its own.
start_rabbitmq() {
    local home=$state/rabbitmq port epmd_port node_port password
    port=$(free_port rabbitmq)
    epmd_port=$(free_port epmd)
    node_port=$(free_port rabbitmq-node)
    password=$(secret rabbitmq)
    mkdir -p "$home"
    fill rabbitmq.conf "$port" "$password" >"$home/rabbitmq.conf"
    echo '[].' >"$home/enabled_plugins"
    : >"$home/rabbitmq-env.conf"

    # Erlang would otherwise start a port mapper that listens on every address and outlives us.
    start epmd epmd -address 127.0.0.1 -port "$epmd_port"
    (
        cd "$home" || exit
        # RabbitMQ passes its folder to df through a shell, unquoted, so it is given a name with no spaces.
        [[ ! -d /proc/self/cwd ]] || home=/proc/self/cwd
        start rabbitmq env HOME="$home" ERL_EPMD_PORT="$epmd_port" ERL_EPMD_ADDRESS=127.0.0.1 \
            RABBITMQ_NODENAME=seismic@localhost RABBITMQ_DIST_PORT="$node_port" RABBITMQ_SCHEDULER_BIND_TYPE=u \
            RABBITMQ_CONF_ENV_FILE="$home/rabbitmq-env.conf" RABBITMQ_CONFIG_FILE="$home/rabbitmq.conf" \
            RABBITMQ_CONFIG_FILES="$home/conf.d" RABBITMQ_ADVANCED_CONFIG_FILE="$home/advanced.config" \
            RABBITMQ_ENABLED_PLUGINS_FILE="$home/enabled_plugins" RABBITMQ_MNESIA_BASE="$home/data" RABBITMQ_LOG_BASE="$home/log" \
            RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS='-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}' \
            "$(rabbitmq_server)"
    )
    # shellcheck disable=SC2034 # The caller reads it.
    broker="amqp://seismic:$password@127.0.0.1:$port/"
}

await_rabbitmq() { await rabbitmq has_logged rabbitmq 'Server startup complete'; }

stop_servers() {
    stop rabbitmq
    stop epmd
    stop postgres INT
}

stop_service() {
    stop serve &
    stop worker-1 &
    stop worker-2 &
    wait
    stop_servers
}
