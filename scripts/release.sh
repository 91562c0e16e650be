#!/usr/bin/env bash
# Builds programs that need no .NET on the machine that runs them, compiled ahead of time, in out/release/seismic-VERSION-PLATFORM.
#
#   scripts/release.sh                       win-x64, osx-arm64, osx-x64 and linux-x64
#   scripts/release.sh win-x64 linux-x64     only these
#
# Each folder also gets an archive: a zip for Windows, a tar.gz otherwise. The one for this machine is run on the example portfolio.
set -euo pipefail

if [[ ${1:-} == -h || ${1:-} == --help ]]; then
    sed -n '2,/^set /s/^# \{0,1\}//p' "${BASH_SOURCE[0]}"
    exit
fi

die() {
    echo "$1" >&2
    exit 2
}

known=(win-x64 osx-arm64 osx-x64 linux-x64)
(($# > 0)) || set -- "${known[@]}"
for platform; do
    [[ $platform != *' '* && " ${known[*]} " == *" $platform "* ]] || die "There is no platform '$platform'. Choose from: ${known[*]}."
    [[ $platform != win-* ]] || command -v zip >/dev/null || die "The archive for Windows needs zip. Install it, or leave out $platform."
done

cd "$(dirname "${BASH_SOURCE[0]}")/.."
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1
project=src/SeismicWorker.Cli
release=$PWD/out/release
version=$(dotnet msbuild "$project" -getProperty:Version)
host=$(dotnet msbuild "$project" -getProperty:NETCoreSdkPortableRuntimeIdentifier)
scratch=$(mktemp -d "${TMPDIR:-/tmp}/seismic-release.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

for platform; do
    name=seismic-$version-$platform
    rm -rf "${release:?}/$name" "$release/$name.zip" "$release/$name.tar.gz"

    # Not one file and not trimmed: Hangfire's licence asks that its assemblies can be replaced, and several packages use reflection.
    dotnet publish "$project" -c Release -r "$platform" --self-contained -o "$release/$name" --artifacts-path "$scratch/build" -v quiet \
        -p:PublishReadyToRun=true -p:RunAnalyzers=false -p:PublishDocumentationFile=false -p:PublishReferencesDocumentationFiles=false
    cp "$project/README.md" "$release/$name"

    if [[ $platform == "$host" ]]; then
        "$release/$name/seismic" assess examples/portfolio.xlsx --out "$scratch/trial" >"$scratch/trial.log" 2>&1 ||
            die "$name did not assess the example portfolio: $(<"$scratch/trial.log")"
        echo "$name assessed the example portfolio."
    fi

    if [[ $platform == win-* ]]; then
        archive=$release/$name.zip
        (cd "$release" && zip -qr "$archive" "$name")
    else
        archive=$release/$name.tar.gz
        tar -czf "$archive" -C "$release" "$name"
    fi
    echo "Built $archive"
done
