# What the suites share. Each starts in an empty folder, with a site that has the releases v1 and v2.
# shellcheck shell=bash
source "$(dirname -- "${BASH_SOURCE[0]}")/../generated/testing.sh"

mkdir site
echo hello >index.html
export DEPLOY_ROOT=$PWD/site
cli::tool --quiet start index.html
cli::tool --quiet start index.html
