#!/usr/bin/env bash
source "${BASH_SOURCE[0]%/*}/../../test.sh"
source "$test_lib_dir/chart.sh"
source "$test_lib_dir/tests/support/rich-support.sh"
unset FORCE_COLOR CLICOLOR_FORCE
NO_COLOR=1

# lengths ARG...: prints the number of cells of each bar.
lengths() {
  local line all=''
  while read -r line; do all+=" ${#line}"; done < <(chart::bars theme=ascii "$@")
  echo "${all# }"
}

test::name scale
test::equal "$(lengths width=50 -- '2 1 2' '5 1 4' '1 1' '3 1 3')" '25 50 10 35' 'the longest stack is the full width'
test::equal "$(lengths width=50 max=full -- '2 1 2' '1 1' 0)" '50 50 0' 'max=full makes each row full'
test::equal "$(lengths width=10 max=2.5 -- 0.5 '2 2' 1e90)" '2 10 10' 'what is past max is cut'
test::equal "$(lengths width=10 grouped group_gap=0 -- '1 2' 5)" '2 4 10 0' 'grouped bars share a scale and keep their places'
test::equal "$(lengths width=10 grouped max=full group_gap=0 -- '1 2' '5 1')" '5 10 10 2' 'or each group has its own'
test::equal "$(lengths width=10 -- 1e-400 .5e-400 0)" '10 5 0' 'tiny numbers'
test::equal "$(lengths width=10 -- 99999999999999999999999 5e22 08)" '10 5 0' 'huge numbers'
test::equal "$(lengths -- 0 -)" '0 0' 'nothing but zeros'
test::equal "$(printf '\xef\xbb\xbf1\t\t 1 \r\n\r\n - 4' | lengths width=8)" '4 8' 'stdin with a BOM, CRLF, gaps and a blank line'
test::run chart::columns --
test::equal "$test_status:$test_stdout" 0: 'no rows print nothing'

test::name bars
draws 'without color each series has a symbol' chart::bars width=8 labels legend=a,b,c empty=. -- $'to do\t2\t\t1' '测 1 1 2' <<'END'
to do ▇▇▇▇▓▓..
测    ▇▇░░▓▓▓▓

▇ a  ░ b  ▓ c
END
draws 'eighths, and whole cells for a symbol' chart::bars width=4 max=4 draw=eighths -- 1.25 '1.25 1.5' <<'END'
█▎
█░░
END
draws 'reversed, with labels at the base' chart::bars width=3 max=3 draw=eighths reverse labels -- 'a 1.5' 'b 3' <<'END'
 ▐█ a
███ b
END
draws 'a label is in the middle of its group' chart::bars width=2 grouped labels theme=ascii -- 'a 1 2 1' 'b 2' <<'END'
  #
a ==
  +

  ##
b

END

test::name columns
draws 'they make room for labels' chart::columns height=2 draw=eighths labels -- 'Mon 1' 'Tuesday 4' 'W 3' <<'END'
       █    ▄
 ▄     █    █
Mon Tuesday W
END
draws 'reversed and thick' chart::columns height=2 reverse labels draw=blocks thickness=1.5 -- 'a 1' 'b 2' <<'END'
a  b
█▌ █▌
   █▌
END

test::name input
# names FORMAT ATTRIBUTE...: prints the label and the values of each row.
names() { feed "$1" chart::bars values width=1 max=1e9 "${@:2}" | tr -s ' \n' ' '; }
test::equal "$(names 'a 1\rb 2\r' labels)" 'a 1 b 2 ' 'lines may end with CR alone'
test::equal "$(names '"a, b",12\r\n,\r\n"two\nlines",3' labels input=csv)" 'a, b 12 two lines 3 ' CSV
test::equal "$(names 'name;size\napi;1,5\n' labels input=csv header)" 'api 1,5 ' 'semicolons, a header and a decimal comma'
test::equal "$(names 'a b:1\n' labels separator=:)" 'a b 1 ' separator=
test::equal "$(names 'a\t1 2\n' labels input=words)" 'a 1+2 ' input=words
test::equal "$(names '4\t./my files\n8\t2nd\n' labels)" './my files 4 2nd 8 ' 'du -s'
test::equal "$(names '      3 not found\n      1 \n' labels)" 'not found 3 1 ' 'uniq -c'
test::equal "$(names '3 404\n' labels)/$(names '3 404 not found\n' labels=last)" '3 404 /404 not found 3 ' 'a label that is a number'
test::equal "$(names 'a\e[2J\ec\a 1\n' labels)" 'a 1 ' 'a label cannot command the terminal'
draws 'a header names several series' chart::bars width=3 labels header input=csv -- 'suite,passed,"failed, twice",' unit,2,1, <<'END'
unit ▇▇░

▇ passed  ░ failed, twice
END

test::name values
draws 'they stand at the base of bars' chart::bars width=4 labels values grouped -- 'a 10 2.5' 'b - 5' <<'END'
a  10 ▇▇▇▇
  2.5 ░

b   -
    5 ░░
END
draws 'and of columns, which move apart' chart::columns height=2 labels values -- 'a 100 100' 'b 100' <<'END'
   ░
   ▉     ▉
100+100 100
   a     b
END

test::name width=terminal
COLUMNS=20 draws 'bars, labels and legend fit' \
  chart::bars width=terminal labels values legend=first,second,third -- $'a label that is long\t2\t1\t1' <<'END'
a labe… 2+1+1 ▇▇▇░░▓

▇ first  ░ second
▓ third
END
COLUMNS=9 draws 'columns fill the width' chart::columns width=terminal height=1 labels -- 'Monday 1' 'Tue 1' <<'END'
▉▉▉▉ ▉▉▉▉
Mon… Tue
END
COLUMNS=2 refuses 'the columns need 3 cells, and the terminal has 2*' chart::columns width=terminal -- 1 2 3
COLUMNS=2 refuses 'no room for the bars' chart::bars width=terminal labels -- 'a 1'

test::name color
chart::bars_to chart width=2 max=2 draw=eighths color=yes -- '1 0.5'
test::equal "$chart" $'\e[36m█\e[0m\e[35m▌\e[0m' 'a stack ends in a fraction of its last series'
chart::bars_to chart width=2 max=2 draw=eighths color=yes -- '1.375 0.125'
test::equal "$chart" $'\e[36m█▌\e[0m' 'unless another fills more of that cell'
chart::bars_to chart width=1 max=8 draw=eighths color=yes reverse -- 3
test::equal "$chart" $'\e[36m\e[7m▋\e[0m' 'a reversed fraction is exact'
FORCE_COLOR=1 chart::columns_to chart height=1 theme=rainbow -- 1
test::equal "$chart" $'\e[38;5;196m▉\e[0m' 'color follows the rule for stdout'
chart_theme_mine=($'\e[31m' $'\e[32m*')
chart::bars_to chart width=3 theme=mine color=yes -- '1 1 1'
test::equal "$chart" $'\e[31m▇\e[0m\e[32m*\e[0m\e[31m▓\e[0m' "a theme's color comes again with a symbol"
chart::bars_to chart width=10 draw=blocks -- '1 1 1 1 1 1 1 1 1 1'
test::equal "$chart" '█░▓#▒=x+o:' 'ten series differ without color'

test::name errors
refuses "row 2: *input=csv, not 'api,12'" chart::bars labels -- 'a 1' api,12
refuses 'row 1: *input=csv*' chart::bars -- 1,2
refuses 'no row has a value*' chart::bars labels -- api=12 db=3
refuses 'row 1: expected a number, or header*' chart::bars labels -- 'name size'
refuses 'row 2: *say labels=first or labels=last' chart::bars labels -- '2023 n/a' '2024 5'
refuses "row 1: expected a number*not '5x'" chart::bars labels -- '2023 5x'
refuses "row 1: the point in '1.300' may separate thousands*" chart::bars labels input=csv -- 'a;1.300'
refuses "row 1: expected a number*not '1.300,5'" chart::bars labels input=csv -- 'a;1.300,5'
refuses "row 2: expected a number such as*not 'n/a'" chart::bars labels header -- 'name size' 'a n/a'
refuses 'is UTF-16*' feed '1\0\n\0' chart::bars
refuses 'line 2: the input has a NUL byte*' feed '10\n2\0\n' chart::columns
refuses 'is a folder' read_from / chart::bars
refuses 'row 1: a row has at most 1000 values' chart::bars -- "$(seq -s ' ' 2000)"
panel_max_cells=100 refuses '40 by 3 is too large' chart::bars -- 1 2 '3 is never read'
refuses "row 2: expected a number*not 'x\[\$(exit)\]'" chart::bars -- 1 '2 x[$(exit)]'
refuses 'row 1: expected a number*' chart::bars -- 1+1
refuses 'row 1: expected a number, or the attribute labels*' chart::bars -- 'a 4'
refuses 'width must be a whole number from 1 to 10000,*' chart::bars width=wide -- 1
refuses 'not negative*' chart::bars -- -1
refuses 'max must be above 0*' chart::bars max=0 -- 1
refuses 'max: expected a number*' chart::bars max=all -- 1
refuses "one of height=*not 'width=3'" chart::columns width=3 -- 1
refuses 'width must be a whole number from 1 to 10000*' chart::bars width=10001 -- 1
refuses 'too large' chart::bars thickness=1000000 -- 1
refuses 'unless draw=blocks*' chart::bars thickness=1.5 -- 1
refuses 'thickness must be above 0*' chart::bars draw=blocks thickness=0 -- 1
refuses 'draw must be*' chart::bars draw=pie -- 1
refuses 'color must be*' chart::bars color=red -- 1
refuses 'theme must be*' chart::bars theme=nope -- 1
chart_theme_wide=(测)
refuses 'each entry of a theme*' chart::bars theme=wide -- 1

guest 'chart::columns labels legend="*,b" grouped draw=eighths color=yes -- "* 1 2.5" "[a] - 3"; chart::bars labels -- "a 1 2"' chart.sh
refuses "row 1: expected a number, or sizes in one unit, as du -k prints them, not '4.0K'" chart::bars labels -- $'4.0K\tsrc'

test::name 'many columns'
printf -v low '▉%.0s' {1..800}
printf -v high ' ▉%.0s' {1..400}
test::equal "$(printf '1\n2\n%.0s' {1..400} | chart::columns height=2)" "$high"$'\n'"$low" 'long lines are whole'

test::done
