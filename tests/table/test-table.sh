#!/usr/bin/env bash
source "${BASH_SOURCE[0]%/*}/../../test.sh"
source "$test_lib_dir/table.sh"
source "$test_lib_dir/tests/support/rich-support.sh"

# from_stdin FORMAT ATTRIBUTE...
from_stdin() { feed "$1" table::make "${@:2}"; }

test::name rows
draws 'stdin may have a BOM, CRLF, empty cells, ragged rows and no last newline' \
  from_stdin '\xef\xbb\xbfa\tb\r\n\t\tc\r\n\r\nd' theme=ascii header <<'END'
+---+---+---+
| a | b |   |
+---+---+---+
|   |   | c |
|   |   |   |
| d |   |   |
+---+---+---+
END
for separator in ' ' ',' '*' '&' "\\" '?'; do
  table::make_to table theme=none "separator=$separator" -- "a$separator${separator}b"
  test::equal "$table" 'a    b' "the separator '$separator' is literal, and keeps an empty cell"
done
draws 'columns= takes each argument as a cell, whatever it holds' \
  table::make columns=2 theme=ascii rules -- width=3 -- $'a\nb' $'C:\\new\x1f' '$(exit 1)' <<'END'
+-----------+--------+
| width=3   | --     |
+-----------+--------+
| a         | C:\new |
| b         |        |
+-----------+--------+
| $(exit 1) |        |
+-----------+--------+
END
test::run table::make --
test::equal "$test_status:$test_stdout" 0: 'no arguments after -- print nothing'
test::run from_stdin ''
test::equal "$test_status:$test_stdout" 0: 'empty input prints nothing'

draws 'lines may end with CR alone' from_stdin 'a\tb\rc\td\r' theme=none <<'END'
a  b
c  d
END
wide=$(seq -s $'\t' 3000)
test::equal "$(table::make theme=none -- "$wide")" "${wide//$'\t'/  }" 'a row may have thousands of cells'

test::name 'text stays text'
table::make_to table theme=none columns=2 -- $'a\e[2J\e[Hb\a' $'\e]0;title\a\ec\xc2\x9bc\x7f'
test::equal "$table" 'ab  c' 'what commands a terminal is dropped'
link=$'\e]8;;https://example.com\e\\\e[1mx\e[0m\e]8;;\e\\'
table::make_to table theme=none -- "$link"
test::equal "$table" "$link" 'styles and links pass'

test::name looks
draws 'no frame, with a header, a footer and alignment' \
  table::make theme=none header footer align=,r separator=, -- n,size,x 测,1,y sum,10,z <<'END'
n    size  x
───  ────  ─
测      1  y
───  ────  ─
sum    10  z
END
box_theme_stars='1234=!'
draws 'a theme of box.sh' table::make theme=stars header separator=, -- a,b c,d <<'END'
1=======2
! a ! b !
!=======!
! c ! d !
3=======4
END
table::make_to table theme=none header_style=$'\e[1m' columns=2 -- a b $'\e[31mc' d
test::equal "$table" $'\e[1ma\e[0m  \e[1mb\e[0m\n\e[31mc\e[0m  d' 'a style ends with its cell'

test::name width
row=$'id\tone two three\tfour five'
draws 'the widest columns give way, and wrap' table::make theme=ascii width=24 -- "$row" <<'END'
+----+--------+--------+
| id | one    | four   |
|    | two    | five   |
|    | three  |        |
+----+--------+--------+
END
table::make_to table theme=none widths=,5 truncate -- "$row"
test::equal "$table" 'id  one …  four five' 'widths= limits a column, and truncate cuts'
COLUMNS=17 table::make_to table theme=none width=terminal truncate -- "$row"
test::equal "$table" 'id  one t…  four…' "width=terminal is the terminal's"
table::make_to table theme=none width=99 -- "$row"
test::equal "$table" 'id  one two three  four five' 'a table is not stretched'

long='a word that would be past the eightieth column is still found by grep, as in needle-in-a-haystack'
test::equal "$(unset COLUMNS && table::make theme=none width=terminal -- "$long")" "$long" 'a piped table keeps its cells whole'
draws 'a column gets its longest word before others get more' \
  table::make theme=none width=26 -- $'production-database\tit is up to date' <<'END'
production-database  it is
                     up to
                     date
END
draws 'when a word must be broken, it is the longest' \
  table::make theme=none width=22 -- $'abcdefghijklmnopqrstuvwxyz\tnot_available now' <<'END'
abcdefg  not_available
hijklmn  now
opqrstu
vwxyz
END

test::name errors
refuses 'is UTF-16*' from_stdin '\xff\xfea\0\n\0'
refuses 'line 2: the input has a NUL byte*' from_stdin 'a\nb\0c\nd\n'
refuses 'has a NUL byte*' read_from /dev/zero table::make
refuses 'is a folder' read_from / table::make
refuses 'row 1: a row has at most 16384 cells*' table::make separator=, -- "$(seq -s , 16385)"
refuses "one of header, header_style=*, not 'a,b'" table::make a,b
refuses "one of*not 'header=1'" table::make header=1 -- a
refuses "width must be a whole number*" table::make 'width=x[$(exit)]' -- a
refuses 'width must be at least 9 for 2 column(s)*' table::make width=8 -- $'a\tb'
refuses "alignment must be*not 'up'" table::make align=l,up -- a
refuses 'each of widths must be*' table::make widths=0 -- a
refuses 'columns must be*' table::make columns=0 -- a
refuses 'separator must be one ASCII character*' table::make separator=ab -- a
refuses 'header_style must be escape sequences*' table::make header_style=bold -- a
refuses 'Invalid frame theme*' table::make theme=nope -- a
box_max_rows=2 refuses 'too large' from_stdin 'a\nb\nc\nd\n'

guest 'table::make header width=12 align=r columns=2 -- "*" "[a]" "" "one two"' table.sh
test::done
