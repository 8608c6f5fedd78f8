#!/usr/bin/env bash
# The rarer SGR attributes go on past a line break, and stop at the code that ends them.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/string.sh"
export FORCE_COLOR=1

while read -r on off name; do
  string::wrap_to wrapped $'\e['"${on}maa bb"$'\e['"${off}m cc" 2
  { read -r _ && read -r second && read -r third; } <<<"$wrapped"
  test::contains "$second" $'\e['"${on}mbb" "$name goes on"
  test::equal "$third" cc "$name stops"
done <<'END'
3 23 italic
4:3 4:0 curly underline
21 24 double underline
6 25 rapid blink
9 29 strikethrough
12 10 another font
20 23 Fraktur
51 54 frame
53 55 overline
58:5:1 59 underline color
73 75 superscript
END

test::done
