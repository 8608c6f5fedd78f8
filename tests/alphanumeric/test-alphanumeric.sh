#!/usr/bin/env bash
# alphanumeric.sh: the cases that console-toolkit cannot check, and bad input.
module=alphanumeric
source "$(dirname -- "${BASH_SOURCE[0]}")/../support/number-support.sh"

test::name 'roman'
gives MDCCLXXVI roman 1776
gives MMMCMXCIX roman 3999
gives viii roman 08 ascii_lower
gives ⅯⅮⅭⅭⅬⅩⅩⅥ roman 1776 unicode
gives ⅽⅻ roman 112 unicode-lower

test::name 'fraction'
gives ½ fraction .5
gives 10⅓ fraction 10.3
gives -1⅓ fraction -1.3 thirds
gives -¼ fraction -0.2 quarters
gives ½ fraction 0.375 quarters
gives 1 fraction 0.9 fifths
gives 0 fraction -0.01
gives 100000000000000000000 fraction 99999999999999999999.99 eighths
gives ⅙ fraction 15e-2 sixths

test::name 'arrow'
gives → arrow right
gives ⇗ arrow up-right double
gives ⇀ arrow right barb_up
gives ↿ arrow up barb_left

test::name 'transcode'
gives '𝐀𝐚 𝟏-𝟐' transcode 'Aa 1-2' bold
gives ℝ𝟚 transcode R2 double-struck
gives 'ˣ⁽ⁿ⁺¹⁾⁼⁻²' transcode 'x(n+1)=-2' superscript
gives H₂O transcode H2O subscript
gives 'v१.२' transcode v1.2 devanagari
gives '' transcode '' bold
gives $'\e[1;31m𝚊\e[0m\\e[4m\e]8;;a:b\e\\𝚋' transcode $'\e[1;31ma\e[0m\\e[4m\e]8;;a:b\e\\b' mono
gives $'é测 ] [ @ * $(𝚡) \\ \' " \x01\x7f\xff\n\t&' transcode $'é测 ] [ @ * $(x) \\ \' " \x01\x7f\xff\n\t&' mono
printf -v long %03000d 0
gives "${long//0/₀}" transcode "$long" subscript
gives ㊿ symbol 50 circled
gives ⒓ symbol 012 dots
test::contains "$(alphanumeric::styles)" $'bold\nitalic\n' 'styles are listed'

test::name 'bad input'
for bad in '' -1 1.5 1+1 'a[$(touch x)]'; do
  refuses 'expected a whole number from 1 to 3999' roman "$bad"
  refuses 'the number must be a whole number' symbol "$bad" circled
done
for bad in 0 4000 18446744073709551617; do refuses 'expected a whole number from 1 to 3999' roman "$bad"; done
for bad in nothing '*' @ ']' 'bold A=𝐀' '$(touch x)'; do
  refuses 'the style must be one of those that alphanumeric::styles prints' transcode a "$bad"
  refuses 'the style must be one of simple, double, ' arrow left "$bad"
  refuses 'in the style tail the direction must be one of left, right, not' arrow "$bad" tail
  refuses 'the set must be one of all, thirds, ' fraction 1 "$bad"
  refuses 'the form must be' roman 1 "$bad"
  refuses 'expected a number' fraction "$bad"
done
refuses 'the style must be' transcode
refuses 'the style circled has no symbol for 51' symbol 51 circled
test::equal "$(ls)" $'err\nout' 'nothing ran'

test::name 'as a guest'
test::run "$BASH" -c 'PATH=/nonexistent IFS=0123456789; set -C; shopt -s failglob nocasematch extglob; source "$0"
  alphanumeric::transcode aA1 circled; alphanumeric::roman 14; alphanumeric::fraction 2.5; alphanumeric::arrow up' \
  "$test_lib_dir/alphanumeric.sh"
test::equal "$test_stdout$test_stderr" $'ⓐⒶ①\nXIV\n2½\n↑\n' 'needs no program and no setting'

test::done
