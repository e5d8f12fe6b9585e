# shellcheck shell=bash
# Sourced by .ci/run. Provides Chromium, and makes the example's browser test fail rather than skip.

if ! command -v chromium >/dev/null; then
  (
    elevate=()
    [ "$(id -u)" -eq 0 ] || elevate=(sudo)
    apt=("${elevate[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    "${apt[@]}" update
    "${apt[@]}" install --yes --no-install-recommends chromium fonts-liberation
  )
fi

export MEASURAND_REQUIRE_BROWSER=1
