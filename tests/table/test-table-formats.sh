#!/usr/bin/env bash
# What tables take and give besides tabs and boxes.
source "${BASH_SOURCE[0]%/*}/../../test.sh"
source "$test_lib_dir/table.sh"
source "$test_lib_dir/tests/support/rich-support.sh"

# reads FORMAT ROWS MESSAGE ATTRIBUTE...
# ROWS are as JSON writes them, with no blanks between the rows.
reads() {
  test::run feed "$1" table::make output=json "${@:4}"
  test::equal "$test_stderr${test_stdout//$'\n'  /}" "[$2"$'\n]\n' "$3"
}

test::name input=csv
reads '\xef\xbb\xbf"a,1","say ""hi""",\r\n"two\r\n\r\nlines",5" disk, "x" \r\n\r\n  \r\n' \
  '["a,1", "say \"hi\"", ""],["two\n\nlines", "5\" disk", "x"]' 'a BOM, quotes, line breaks and a blank line' input=csv
reads '"""",""",""","\n"' '["\"", "\",\"", "\n"]' 'cells of nothing but quotes and separators' input=csv
reads 'name;price, EUR\napi;1,5\ndb;2\n' '["name", "price, EUR"],["api", "1,5"],["db", "2"]' semicolons input=csv
reads 'api;1,5\n' '["api", "1,5"]' 'a comma between digits is a decimal point' input=csv
reads 'a;b,c\n' '["a;b", "c"]' 'otherwise the comma wins a tie' input=csv
reads '"a;b;c",d\n' '["a;b;c", "d"]' 'what is quoted does not count' input=csv
reads 'a\t"b\tc"\n' '["a", "b\tc"]' tabs input=csv
reads 'sep=|\r\na,b|c\r\n' '["a,b", "c"]' 'a sep= line' input=csv
reads 'sep=,\na,b;c\n' '["a,b", "c"]' 'separator= overrules it' input=csv 'separator=;'
reads 'tags\n\na;b\n' '["tags"],[""],["a;b"]' 'in one column a blank line is a row' input=csv
reads '' '["a", "b"],["c", "d"]' 'an argument may be many lines' input=csv -- $'a,b\r\nc,d'
refuses 'line 2: a quote is never closed' feed 'a\n"b\nc\n' table::make input=csv
refuses 'line 2: text follows the quote that closes a cell of line 1*' feed '"a\n"b",c\n' table::make input=csv

test::name input=words
reads '  PID TTY\tCMD\n    1 ?   init  -x * \n\n 22 pts\n' \
  '{"PID": "1", "TTY": "?", "CMD": "init  -x *"},{"PID": "22", "TTY": "pts", "CMD": ""}' ps input=words header
reads 'Size Mounted on\n5 /\n7 /my disk\n' '{"Size": "5", "Mounted on": "/"},{"Size": "7", "Mounted on": "/my disk"}' df input=words header
reads 'a\nb c d\n' '["a"],["b", "c", "d"]' 'without a header each word is a cell' input=words
reads 'b c d\n' '["b", "c d"]' 'unless columns= says how many there are' input=words columns=2

test::name output=json
reads 'a\tb\n1\t2\n\n  \n\t\n\n' '{"a": "1", "b": "2"},{"a": "", "b": ""}' 'a blank line is no record, but empty cells are one' header
reads 'a\tA\ta\n1\t2\t3\n' '{"a": "1", "A": "2", "a_3": "3"}' 'no cell is lost to its name' header
reads 'a;b;;\n1;;;\n' '{"a": "1", "b": ""}' 'separators at the end of each row make no column' header input=csv
test::run feed 'Report,,\na,b,c\n' table::make input=csv output=json header
test::contains "$test_status$test_stdout" $'0[\n  {"Report": "a", "column_2": "b", "column_3": "c"}' 'a cell without a name is kept'
test::contains "$test_stderr" 'column 2 has no name, and became column_2; is the first row the header?' 'and reported'
reads '\e[1ma\e[0m\1\177\\&\n' '["a\u0001\u007f\\&"]' 'styles go, and controls are escaped'
test::equal "$(table::make output=json --) $(table::make output=json header -- a)" '[] []' 'no rows are an empty array'
test::run feed 'a\ncaf\xe9\n' table::make output=json header
test::contains "$test_status$test_stdout" $'0[\n  {"a": "caf\xef\xbf\xbd"}' 'a stray byte is replaced'
test::contains "$test_stderr" 'row 2: bytes that are not UTF-8' 'and reported'

test::name 'other outputs'
draws 'in CSV a formula stays text, and a number stays a number' \
  table::make output=csv columns=5 -- =1+1 @x -1+1 ' =a,b' +x -5 +1.5e-3 -1,5% - a-b $'\e[1m=x' <<'END'
'=1+1,'@x,'-1+1,"' =a,b",'+x
-5,+1.5e-3,"-1,5%",-,a-b
'=x,,,,
END
test::equal "$(table::make output=csv raw columns=1 -- =1+1 '' 'a;"b')" $'=1+1\n""\n"a;""b"' 'raw keeps formulas'
test::equal "$(table::make output=tsv header header_style=$'\e[1m' width=9 columns=2 -- $'a\tb\nc' 'C:\x' d)" \
  $'a\\tb\\nc\tC:\\x\nd\t' 'in TSV a row stays on its line'
draws 'in Markdown text stays text' table::make output=markdown header align=l,r columns=2 -- a_b 'x|y' $'*1*\n<b>' "_\\" <<'END'
| a_b | x\|y |
| --- | ---: |
| \*1\*<br>\<b> | \_\\ |
END
draws 'unless it is raw' table::make output=markdown raw -- '`a|b`' <<'END'
|  |
| --- |
| `a\|b` |
END

test::name errors
refuses "input must be tsv, csv or words, not 'json'" table::make input=json -- a
refuses "output must be*not 'xml'" table::make output=xml -- a
refuses 'input=csv takes no columns*' table::make input=csv columns=2 -- a
refuses 'input=words takes no separator' table::make input=words separator=, -- a
box_max_cells=10 refuses 'too large' table::make output=csv separator=, -- a,b,c d

guest 'for output in json csv markdown; do table::make header input=csv output=$output -- "a;A" "\"*\"\"\";-1+é"; done
  table::make header input=words -- "a b" "* [c]  d"' table.sh
test::done
