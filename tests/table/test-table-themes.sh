#!/usr/bin/env bash
# The joints of the themes with double and heavy lines.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/table.sh"

test::equal "$(table::make theme=double header columns=2 -- a b c d)" '╔═══╦═══╗
║ a ║ b ║
╠═══╬═══╣
║ c ║ d ║
╚═══╩═══╝' double
test::equal "$(table::make theme=heavy header columns=2 -- a b c d)" '┏━━━┳━━━┓
┃ a ┃ b ┃
┣━━━╋━━━┫
┃ c ┃ d ┃
┗━━━┻━━━┛' heavy

test::done
