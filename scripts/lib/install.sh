# shellcheck shell=bash
# Finds the programs that the service needs, and installs those that are missing on Debian or Ubuntu.

# The folder of PostgreSQL's server programs: the version that made the data in $1 if there is any, or else the newest.
postgres_bin() {
    local version folder
    version=$(cat "$1/PG_VERSION" 2>/dev/null || true)
    while read -r folder; do
        if [[ -x $folder/initdb && -x $folder/postgres ]]; then
            echo "$folder"
            return
        fi
    done < <(
        printf '%s\n' "/usr/lib/postgresql/$version/bin"
        printf '%s\n' /usr/lib/postgresql/*/bin /usr/pgsql-*/bin | sort -rV
        dirname "$(command -v initdb || echo /)"
    )
    return 1
}

# Debian's rabbitmq-server on the PATH is a wrapper that insists on the system's user and folders.
rabbitmq_server() {
    command -v /usr/lib/rabbitmq/bin/rabbitmq-server || command -v rabbitmq-server
}

has_dotnet() { dotnet --list-sdks 2>/dev/null | grep '^10\.' >/dev/null; }

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Debian starts a server as it installs it, on its usual port and at every boot. We run our own, so both are prevented.
apt_install() (
    policy=/usr/sbin/policy-rc.d
    if [[ ! -e $policy ]]; then
        trap 'as_root rm -f "$policy"' EXIT
        printf '#!/bin/sh\nexit 101\n' | as_root tee "$policy" >/dev/null
        as_root chmod 755 "$policy"
    fi
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends -o DPkg::Lock::Timeout=120 "$@" >&2 ||
        die "Could not install $*. Install them by hand, and run this again."
    for package in "$@"; do
        if [[ $package == postgresql || $package == rabbitmq-server ]] && command -v systemctl >/dev/null; then
            as_root systemctl disable "$package" >/dev/null 2>&1 || say "The system's $package service may start at boot; it is not needed."
        fi
    done
)

install_missing() {
    local missing=() sdk="Install the .NET 10 SDK (https://dotnet.microsoft.com/download), and run this again."
    has_dotnet || missing+=(dotnet-sdk-10.0)
    postgres_bin "" >/dev/null || missing+=(postgresql)
    rabbitmq_server >/dev/null || missing+=(rabbitmq-server)
    command -v curl >/dev/null || missing+=(curl)
    ((${#missing[@]} > 0)) || return 0

    command -v apt-get >/dev/null ||
        die "Missing: ${missing[*]}. Install the .NET 10 SDK, PostgreSQL 14 or later, RabbitMQ 3.10 or later and curl," \
            "put dotnet, initdb, rabbitmq-server, epmd and curl on the PATH, and run this again."
    ((EUID == 0)) || command -v sudo >/dev/null || die "Missing: ${missing[*]}. Ask an administrator to run: apt-get install ${missing[*]}"

    say "Installing ${missing[*]}"
    as_root apt-get update -q >&2 || say "The package lists could not be refreshed, so the old ones will be tried."
    has_dotnet || apt-cache show dotnet-sdk-10.0 >/dev/null 2>&1 || die "$sdk"
    apt_install "${missing[@]}"
}

# Only the tests need a browser.
install_chromium() {
    local name by_hand="The tests of the pages need Chromium. Put it on the PATH, or set SEISMIC_TEST_CHROMIUM to it."
    for name in "${SEISMIC_TEST_CHROMIUM:-}" chromium chromium-browser google-chrome; do
        ! command -v "$name" >/dev/null || return 0
    done
    command -v apt-get >/dev/null || die "$by_hand"
    ((EUID == 0)) || command -v sudo >/dev/null || die "$by_hand"

    say "Installing chromium"
    as_root apt-get update -q >&2 || say "The package lists could not be refreshed, so the old ones will be tried."
    apt_install chromium
}
