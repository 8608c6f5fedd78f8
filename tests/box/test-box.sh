#!/usr/bin/env bash
# box.sh: making, steps, frames, stacking, reading and writing.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/box.sh"
source "$test_lib_dir/tests/support/text-checks.sh"

# draws ROWS FUNCTION ARG...
# As gives. In ROWS, / is a newline and ^ is ESC.
draws() {
  local expected=${1//\//$'\n'}
  gives "${expected//^/$'\e'}" "${@:2}"
}

ragged=$'a\nbcd' square=$'ab\ncd'

test::name 'making and measuring'
draws a/bcd box::make_lines a bcd
draws 'a  /bcd' box::make a bcd
draws 'a   /    /测试' box::make a '' 测试
draws '' box::make
draws 1 box::get_width "$ragged"
draws 2 box::get_height "$ragged"
draws 3 box::get_height $'\na\n'
draws 0 box::get_width ''
draws 0 box::get_height ''

test::name 'steps'
draws '........./..Hello../..World../..!    ../.........' \
  box::exec "$(box::make Hello World '!')" set_pad . pad_lr 2 2 pad_tb 1 1
draws '  a/bcd' box::exec "$ragged" normalize right
draws '.a./bcd' box::exec "$ragged" sp . n c
draws ' /a/bcd/ / ' box::exec "$ragged" pv 1 2
draws ' ab  / cd  ' box::exec "$square" align_lr center 5
draws '  /ab/cd/  /  ' box::exec "$square" align_tb center 5
draws '  /ab/cd' box::exec "$square" av b 3 ah r 1
draws a box::exec $'\e[1ma' clean
draws b/c box::exec $'a\nb\nc' extract 1 9
draws '' box::exec a e 1 1
draws '^[1mb^[0m' box::exec $'\e[1ma\nb\nc\e[0m' extract 1 1
draws 'one/two' box::exec 'one two' wrap 4
draws 'a/b…' box::exec "$ragged" truncate 2
for char in '&' "\\" % '*'; do
  gives "$char${char}a$char" box::exec a set_pad "$char" pad_lr 2 1
done

test::name 'frames'
draws '+---+/|a  |/|bcd|/+---+' box::exec "$ragged" frame ascii
draws '┌─┐/│a│/└─┘' box::exec a frame unicode
draws '╭────╮/│测试│/╰────╯' box::exec 测试 frame rounded
draws '╔══╗/║🇺🇸║/╚══╝' box::exec 🇺🇸 f double
draws '┏┓/┗┛' box::exec '' frame heavy
draws '+- Hi ---+/|12345678|/+--------+' box::exec 12345678 frame_title ascii Hi
draws '+- 测 -+/|a     |/+------+' box::exec a ft ascii 测
draws '+- ^[1mT^[0m -+/|a    |/+-----+' box::exec a ft ascii $'\e[1mT'
box_theme_digits='1234═|' box_theme_list=(1 2 3 4 ═ '|') box_theme_short=123
draws '1═2/|a|/3═4' box::exec a frame digits
draws '1═2/|a|/3═4' box::exec a frame list

test::name 'styles stay inside'
draws '+--+/|^[31ma^[0m |/|bc|/+--+' box::exec $'\e[31ma\e[0m\nbc' frame ascii
draws '+-+/|^]8;;u^\a^]8;;^\|/+-+' box::exec $'\e]8;;u\e\\a\e]8;;\e\\' frame ascii
draws '+-+/|^[41ma^[0m|/|^[41mb^[0m|/+-+' box::exec $'\e[41ma\nb\e[0m' frame ascii
draws '+-+/|^]8;;u^\a^]8;;^\|/|^]8;;u^\b^]8;;^\|/+-+' box::exec $'\e]8;;u\e\\a\nb' frame ascii
draws '^[41ma^[0mc/^[41mb^[0md' box::stack_lr $'\e[41ma\nb' $'c\nd'
draws '^[41ma^[0m/b' box::stack_tb $'\e[41ma' b
draws '+-+/|^[1ma^[22m|/+-+' box::exec $'\e[1ma\e[22m' frame ascii

test::name 'awkward text'
draws '+-+/| |/|a|/| |/| |/+-+' box::exec $'\na\n\n' frame ascii
draws '+-+/|a|/|b|/+-+' box::exec $'a\r\nb\r' frame ascii
draws '测      a/        b' box::make $'测\ta' $'\tb'
draws $'+--+/|\xff\xe6|/+--+' box::exec $'\xff\xe6' frame ascii
draws '+-+/|a|/+-+' box::exec $'a\e[3' frame ascii
draws 'C:\new/*     ' box::make 'C:\new' '*'
draws '\e[1ma /bc' box::make '\e[1ma' bc

test::name 'stacking'
draws abab/cdcd box::stack_lr "$square" "$square"
draws 'a  ab/bcdcd' box::stack_lr "$ragged" "$square"
draws ab/cd/ef box::stack_tb "$square" ef
draws ' ab/xcd' box::stack_lr x "$square" bottom
draws 'a /bx/c ' box::stack_lr $'a\nb\nc' x center
draws '  ab/  cd/wxyz' box::stack_tb "$square" wxyz right
draws ab/cd box::stack_lr '' "$square" top
refuses 'different heights, 2 and 1' box::stack_lr "$square" x
refuses 'different widths, 2 and 1' box::stack_tb "$square" x
refuses 'alignment must be top' box::stack_lr a b left

test::name 'a title keeps only styles and links'
test::equal "$(box::exec abcde frame_title ascii $'\e]0;T\a\e[H\xc2\x9b\e[1mx')" $'+- \e[1mx\e[0m -+\n|abcde|\n+-----+'

test::name 'standard input'
box::read_to box < <(printf '\xef\xbb\xbf a\\n\r\n\nb\0c\n')
test::equal "$box" $' a\\n\n\nbc' 'a BOM, CR, NUL and the last newline go; the rest stays'
test::equal "$(printf 'a\nbc' | box::read frame ascii)" $'+--+\n|a |\n|bc|\n+--+' 'steps apply, with no last newline'
box::read_to box </dev/null
test::equal "$box" '' 'no input is the empty box'

box::read_to box < <(printf 'a\rb\r')
test::equal "$box" $'a\nb' 'a lone CR ends a line'
refuses 'UTF-16' box::read < <(printf '\xff\xfea\0\n\0')
refuses 'is a folder' box::read <"$test_lib_dir"

# Bash 4 reads a byte at a time, so the real limit would take long to reach.
test::equal "$(box_max_input=5000 box::read 2>&1 </dev/zero)" 'box::read: the input must be under 5000 bytes' 'endless input is refused'
refuses 'the input has more than 100000 lines' box::read frame ascii < <(yes é | head -n 400000)
box_max_input_lines=50 refuses 'the input has more than 50 lines' box::read < <(yes)

test::name 'output'
test::equal "$(box::out $'\e[1mC:\\new\e[0m' '\e[1mb')" $'C:\\new\nb' 'a pipe gets text as it is, without sequences'
test::equal "$(FORCE_COLOR=1 box::out $'\e[1ma\\e[0m')" $'\e[1ma\e[0m' 'a spelled sequence is written as a real one'
in_script 'box::warn a && { box::err b || echo "$?"; }'
test::equal "${test_stdout%$'\n'}|${test_stderr%$'\n'}" $'1|a\nb' 'warn gives 0 and err 1, both on stderr'

test::name 'bad steps'
test::temp_dir_to folder
cd "$folder" || exit
refuses "a step must be normalize" box::exec a spin
refuses 'pad_lr needs LEFT and RIGHT' box::exec a pad_lr 1
refuses 'alignment must be' box::exec a normalize up
refuses 'the title must be one line' box::exec a frame_title ascii "$square"
for theme in none short '' 'x[$(touch x)]'; do
  refuses 'Invalid frame theme' box::exec a frame "$theme"
done
for size in 'x[$(touch x)]' -1 1e9; do
  for step in 'pad_lr 1' 'pad_tb 1' 'align_lr left' 'align_tb top' 'extract 0' wrap truncate; do
    # shellcheck disable=SC2086
    refuses 'must be a whole number' box::exec a $step "$size"
  done
done
refuses 'too large' box::exec a pad_tb 100000 0
refuses 'too large' box::exec a pad_tb 99 0 pad_lr 1000000 0
test::equal "$(ls)" '' 'nothing ran'

test::done
