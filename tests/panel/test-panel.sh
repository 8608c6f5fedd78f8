#!/usr/bin/env bash
source "${BASH_SOURCE[0]%/*}/../../test.sh"
source "$test_lib_dir/panel.sh"
source "$test_lib_dir/tests/support/rich-support.sh"

# gives BOX EXPECTED MESSAGE OPERATION ARG...
# Lines are separated by / in BOX and EXPECTED, and _ is an empty cell.
gives() {
  local box=${1//\//$'\n'} expected=$2 message=$3 canvas text
  panel::make canvas "$box" transparent=_
  "panel::$4" canvas "${@:5}"
  panel::render_to text canvas empty=_
  test::equal "${text//$'\n'//}" "$expected" "$message"
}

test::name values
panel::new canvas 3 2
copy=$canvas
panel::fill copy '&'
panel::render_to text canvas empty=. empty_style=$'\e[2m'
test::equal "$text" $'\e[2m...\e[0m\n\e[2m...\e[0m' 'a new panel is empty, and an assignment copies it'
test::equal "$(panel::render copy)/$(panel::get_width copy)/$(panel::get_height copy)" $'&&&\n&&&/3/2' 'the copy changed'
panel::new _grid 0 4
panel::rotate _grid left
panel::get_width_to _span _grid
panel::get_height_to _who _grid
test::equal "$_span $_who" '4 0' 'any variable name will do, and a side may be 0'

test::name put
gives abc/def 'aXc/dYZ' 'a transparent character shows what is under it' put 1 0 $'X.\nYZ' transparent=.
gives abc/def 'Xbc/YZf' 'so does the end of a short line' put 0 0 $'X\nYZ'
gives abc/def '4bc/def' 'a box is clipped at negative coordinates' put -1 -1 $'12\n34'
gives abc/def 'abc/de1' 'and at the far edges' put 2 01 $'12\n34'
panel::make other 'X_' transparent=_
gives abc 'Xbc' 'put passes over the empty cells of a panel' put 0 0 "$other"
gives abc 'X_c' 'copy writes them' copy 0 0 "$other"
gives abc/def '__c/def' 'a region is clipped' clear x=-1 width=3 height=1
gives ab $'\e[1ma\e[0m\e]8;;u\e\\X\e[0m\e]8;;\e\\' 'a link is kept, and closed' put 0 0 $'\e[1ma\e[0m\e]8;;u\e\\X'

test::name controls
gives $'a\e[2J\e]0;title\ab\a\r\x1f\x1e\x1d\x01\x7f\xc2\x9bc' abc 'are dropped from text' flip vertical
gives ab $'\e[1mab\e[0m' 'from a style' restyle $'\e[2J\e[1m\ec'
gives ab xx 'and from a fill' fill $'\e[Hx' style=$'\e[2J'

test::name 'wide characters'
gives 测试 'X 试' 'the left half overwritten' put 0 0 X
gives 测试 ' X试' 'the right half overwritten' put 1 0 X
gives 测测 ' 测 ' 'two halves overwritten by the same character' put 1 0 测
gives abc 'ab ' 'no room at the right edge' put 2 0 测
gives abc ' bc' 'no room at the left edge' put -1 0 测
gives a测b 'a _ b' 'a column inserted in it' insert_columns 2 1
gives 测试 '  ' 'halves of two brought together' remove_columns 1 2
gives 测a ' _a' 'half cleared' clear x=1 width=1
gives abcde '测测 ' 'a fill that does not come out even' fill 测
gives a测试 '试测a' 'flipped whole' flip horizontal
gives a测 'a/ / ' 'turned into spaces on end' transpose
gives 测a $'\e[1m测\e[0ma' 'styled by its first cell' restyle $'\e[1m' width=1

test::name errors
panel::new canvas 2 2
before=$canvas
panel::resize canvas 1 1 align=up 2>/dev/null || :
test::equal "$canvas" "$before" 'a failed operation changes nothing'
text=hello
refuses "variable that holds a panel, not 'text'" panel::render text
refuses 'variable that holds a panel*' panel::clear 'a[$(exit)]'
refuses 'must be a variable name*' panel::new '' 1 1
refuses 'expected PANEL X Y SOURCE' panel::put canvas 1 1
refuses "expected only PANEL, not 'x'" panel::transpose canvas x
refuses 'x must be a whole number*' panel::put canvas 'x[$(exit)]' 0 a
refuses 'WIDTH must be a whole number*' panel::new canvas -1 1
refuses 'too large' panel::new canvas 2000 2000
refuses 'too large' panel::insert_columns canvas 0 1000000
refuses 'one visible character*' panel::fill canvas ab
refuses 'must be escape sequences*' panel::restyle canvas red
refuses 'exclude each other' panel::restyle canvas '' before after
refuses 'one cell wide*' panel::render canvas empty=测
refuses 'valign must be*' panel::add_right canvas a valign=up
refuses 'left or right*' panel::rotate canvas up
refuses 'horizontal or vertical*' panel::flip canvas up

guest 'panel::make p "a*测"; panel::put p 1 0 "[x]"; panel::pad p 1; panel::fill p "?" y=2; panel::restyle p "\e[1m" after
panel::add_below p "$p"; panel::flip p horizontal; panel::rotate p right; panel::render p' panel.sh
test::done
