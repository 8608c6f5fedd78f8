#!/usr/bin/env bash
# Runs every static check: ShellCheck, shfmt, Biome and tsc.
set -euo pipefail
cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.."

# The fixtures of a release are kept as it wrote them.
mapfile -t scripts < <(git ls-files -co --exclude-standard -- . ':!tests/release/fixtures' ':!tests/bootstrap/fixtures' |
  while IFS= read -r file; do
    if [[ -f $file ]]; then shfmt -f "$file"; fi
  done)

printf '%s\0' "${scripts[@]}" | xargs -0 -n 12 -P 2 shellcheck
shfmt -d "${scripts[@]}"
npx biome ci --error-on-warnings
npx tsc -p tsconfig.check.json
echo "lint: ${#scripts[@]} shell files and the TypeScript are clean"
