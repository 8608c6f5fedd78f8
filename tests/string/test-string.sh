#!/usr/bin/env bash
# Widths, stripping, padding, truncation and wrapping in string.sh.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/string.sh"
source "$test_lib_dir/tests/support/text-checks.sh"

family='👨‍👩‍👧' acute=$'e\xcc\x81'
link=$'\e]8;;https://example.com\e\\' unlink=$'\e]8;;\e\\'

test::name 'widths are cells'
gives 0 string::length ''
gives 5 string::length hello
gives 4 string::length 测试
gives 1 string::length "$acute"
gives 2 string::length ⚠️
gives 1 string::length ⚠
gives 2 string::length "$family"
gives 2 string::length 🇺🇸
gives 2 string::length 1️⃣
gives 2 string::length 👍🏽
gives 2 string::length $'\xe1\x84\x92\xe1\x85\xa1\xe1\x86\xab'
gives 2 string::length $'a\xe2\x80\x8b\x01\tb'
gives 3 string::length $'\xff\xe6\xb5'
gives 2 string::length $'⚠\e[0m\xef\xb8\x8f'

test::name 'sequences are removed and take no cells'
for sequence in $'\e[1;31m' $'\e[?25l' $'\e[2 q' $'\e[4:3m' $'\e]0;title\a' "$link" $'\e7' $'\e(B\e[m' $'\e[m\x0f' \
  $'\ePq\e\\' '\e[1m' '\033[0;31m' '\x1b[m'; do
  gives ab string::clean "a${sequence}b"
  gives 2 string::length "a${sequence}b"
done
gives 'C:\env\033' string::clean 'C:\env\033'
gives $'a\nb' string::clean $'a\e]8;;unfinished\nb\e['

test::name 'padding'
gives '   ' string::make_pad 3
gives '' string::make_pad 0 x
gives ─────── string::make_pad 07 ─
gives 'ab   ' string::pad ab 5
gives '   ab' string::pad ab 5 r
gives '.ab..' string::pad ab 5 center .
gives '测试 ' string::pad 测试 5 left
gives 'a口 ' string::pad a 4 left 口
gives $'\e[1ma\e[0m ' string::pad $'\e[1ma\e[0m' 2
gives 'too wide' string::pad 'too wide' 3 right
for char in '&' "\\" % '*'; do
  gives "$char$char$char" string::make_pad 3 "$char"
  gives "${char}a$char" string::pad a 3 c "$char"
done

test::name 'truncation'
gives hello string::truncate hello 5
gives hel… string::truncate hello 4
gives h... string::truncate hello 4 ...
gives hell string::truncate hello 4 ''
gives he string::truncate hello 2 ...
gives '' string::truncate hello 0
gives 测… string::truncate 测试文字 4
gives "${family}…" string::truncate "$family$family" 3
gives "${acute}…" string::truncate "$acute$acute$acute" 2
gives $'\e[31mab…\e[0m\n\e[31mc\e[0m' string::truncate $'\e[31mabcd\nc\e[0m' 3
gives "${link}li…$unlink" string::truncate "${link}link$unlink" 3

test::name 'wrapping'
gives $'one two\nthree' string::wrap 'one two three' 7
gives $'a\n\nb  c\n' string::wrap $'a\n\nb  c\n' 7
gives $'  one\n  two' string::wrap '  one   two ' 7
gives $'a\nbcdef\ngh i' string::wrap 'a bcdefgh i' 5
gives $'测试\n文字' string::wrap 测试文字 5
gives $'测\n试' string::wrap 测试 1
gives "$family"$'\n'"$family" string::wrap "$family$family" 3
gives $'\e[1m\e[31mone\e[0m\n\e[1;31mtwo\e[22m\e[0m\n\e[31msix\e[39m' string::wrap $'\e[1m\e[31mone two\e[22m six\e[39m' 4
gives "${link}one$unlink"$'\n'"${link}two$unlink" string::wrap "${link}one two$unlink" 4
gives $'50% of\nC:\\new' string::wrap '50% of C:\new' 8

test::name 'long text'
string::make_pad_to long 1000 $'\e[1m测🚀\e[0m a '
gives 7000 string::length "$long"
string::wrap_to wrapped "$long" 69
test::equal "$(printf '%s\n' "$wrapped" | grep -c '')" 100 'ten words a line'
string::make_pad_to long 700 $'a\e[38;5;208mbc\e[0m'
gives 2100 string::length "$long"
gives 1m string::clean $'\e[0m\e[3\e[0m1m'

test::name 'bad input'
test::temp_dir_to folder
cd "$folder" || exit
for size in 'x[$(touch x)]' -1 1e9 '' 1000001 99999999999999999999; do
  refuses 'width must be a whole number' string::pad a "$size"
  refuses 'width must be a whole number' string::truncate a "$size"
  refuses 'width must be a whole number' string::wrap a "$size"
  refuses 'count must be a whole number' string::make_pad "$size"
done
refuses 'from 1 to' string::wrap a 0
refuses 'width must be' string::wrap
refuses "alignment must be left, center or right, not 'up\\x1b'" string::pad a 3 $'up\e'
refuses "not 'x$(string::make_pad 99 é)...'" string::pad a 3 "x$(string::make_pad 150 é)"
refuses 'must be a variable name' string::clean_to 'x[$(touch x)]' a
test::equal "$(ls)" '' 'nothing ran'

test::name 'only styles and links'
_module::load string/core
keeps() {
  string::_styles_only "$2"
  test::equal "$string_result" "$1" "$3"
}
keeps $'a\e[1;31mb\t\n'"${link}c$unlink\\e[0m" $'a\e[1;31mb\t\n'"${link}c$unlink\\e[0m" 'styles, links, tabs and newlines stay'
keeps abcde $'a\e[2Jb\e]0;title\ac\e[>4;2md\ece\e[3' 'other sequences go'
keeps abcd $'a\a\r\bb\x01\x7fc\xc2\x9bd' 'controls go'
keeps "${link}a" $'\e]8;;https://example.com\aa' 'a link that ends in BEL stays whole'
keeps '?' $'\xc2\xc2\a\x9b\x9b' 'no control is made of what is left'

test::name 'graphemes for other modules'
string::_cells $'a\e[1mb测\e[0m'"$family"
test::equal "${string_cells[*]}" "a b 测 $family" 'the graphemes'
test::equal "${string_cell_widths[*]}" '1 1 2 2' 'their widths'
test::equal "${string_cell_styles[*]}" $' \e[1m \e[1m ' 'their styles'

test::name 'inside a trap'
in_trap() {
  trap 'string::pad a 3 right .; string::pad a x 2>/dev/null || echo " refused"' EXIT
  exit "$1"
}
for status in 0 3; do
  test::run in_trap "$status"
  test::equal "$test_status $test_stdout" "$status ..a refused"$'\n' "a function keeps its own status after exit $status"
done

test::done
