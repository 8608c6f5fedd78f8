#!/usr/bin/env bash
source "${BASH_SOURCE[0]%/*}/../../test.sh"
_module::load runtime/lines
test::temp_dir_to folder

# outcome [MAX_LINES MAX_BYTES MAX_LINE_BYTES [drop_nul]]
# Prints each line of stdin between brackets, or the problem and its line.
outcome() {
  local line
  _lines::read "${1-1000}" "${2-100000}" "${3-5000}" "${4-}" || { printf %s "$_lines_problem:$_lines_number" && return; }
  for line in ${_lines_read[@]+"${_lines_read[@]}"}; do printf '[%s]' "$line"; done
}

# reads FORMAT EXPECTED MESSAGE [LIMIT...]
reads() {
  # shellcheck disable=SC2059
  printf "$1" >"$folder/input"
  outcome "${@:4}" <"$folder/input" >"$folder/output" 2>&1
  # shellcheck disable=SC2059
  printf "$2" >"$folder/expected"
  test::equal "$(od -c "$folder/output")" "$(od -c "$folder/expected")" "$3"
}

test::name 'line ends'
reads '' '' 'an empty input has no lines'
reads '\n' '[]' 'a lone line end is one empty line'
reads 'a\n\n b \n\nc' '[a][][ b ][][c]' 'LF, with blank lines and no last line end'
reads 'a\r\n\r\nb\r\n' '[a][][b]' CRLF
reads 'a\r\rb\r' '[a][][b]' CR
reads 'a\r\n\nb\n\rc' '[a][][b][][c]' 'a mix'
for size in 254 255 256 1023; do
  printf -v long '%*s' "$size" ''
  reads "$long\r\n\nb" "[$long][][b]" "CRLF after $size bytes, where a chunk ends"
done

test::name bytes
reads '\xef\xbb\xbfa\n\xef\xbb\xbfb' '[a][\xef\xbb\xbfb]' 'only the first BOM is dropped'
reads '\xef\xbb\xbf' '' 'a lone BOM is an empty input'
reads 'caf\xe9\n\xe6\n*\\\n' '[caf\xe9][\xe6][*\\]' 'a legacy encoding, a glob and a backslash'
reads "\1a\177\n\177\n\1\n\1\177$long\1\177b" "[\1a\177][\177][\1][\1\177$long\1\177b]" 'the bytes that Bash uses as marks'

test::name problems
reads '\xff\xfea\0\n\0' utf16:1 'UTF-16LE'
reads '\xfe\xff\x6d\x4b' utf16:1 'UTF-16BE that has no NUL'
reads 'a\0b\0\n\0' utf16:1 'UTF-16LE without a BOM'
reads '\0a\0b\0\n' utf16:1 'UTF-16BE without a BOM'
reads 'a\nb\nc\0d\n' binary:3 'a NUL'
reads 'a\n\0' binary:2 'a NUL as the last byte'
reads "$long \0" binary:1 'a NUL that starts a chunk'
test::equal "$(outcome </dev/zero 2>&1)" binary:1 'endless NULs'
test::equal "$(outcome <"$folder" 2>&1)" folder:1 'a folder'
test::equal "$(outcome 2>&1 <&-)" closed:1 'a closed stdin'
test::equal "$(outcome 2>&1 0>/dev/null)" closed:1 'a stdin that is open for writing'

test::name drop_nul
reads 'a\0bcd\0\0\ne\0' '[abcd][e]' 'NULs go' 9 999 9 drop_nul
reads 'a\0b' '[ab]' 'also near the end' 9 999 9 drop_nul
reads 'a\0b\0' utf16:1 'UTF-16 is still refused' 9 999 9 drop_nul
test::equal "$(outcome 9 999 9 drop_nul </dev/zero)" size:1 'and so are endless NULs'

test::name limits
reads 'ab\r\ncd\r\n' '[ab][cd]' 'each limit may be reached' 2 8 2
reads 'a\nb\n\n' lines:3 'one line more' 2 8 2
reads 'ab\ncd\n' size:2 'one byte more' 2 5 2
reads 'ab\ncde' long:2 'a longer line' 2 8 2
test::equal "$(yes 2>/dev/null | outcome || :)" lines:1001 'endless lines'
test::equal "$(tr '\0' x </dev/zero 2>/dev/null | outcome || :)" long:1 'an endless line'

test::name 'a large input'
# large BYTES [MAX_LINES]
# Reads that much of lines of 1,000 bytes. Prints their count and the last one's length, or the problem.
large() {
  printf '%0998d\r\n' {1..1201} >"$folder/whole"
  head -c "$1" "$folder/whole" >"$folder/input"
  _lines::read "${2-2000}" 1200000 5000 <"$folder/input" || { printf %s "$_lines_problem" && return; }
  printf %s "${#_lines_read[@]}:${#_lines_read[${#_lines_read[@]} - 1]}"
}
mkdir "$folder/temp"
test::equal "$(TMPDIR=$folder/temp large 1199507 1200)" 1200:507 'is read whole'
test::equal "$(TMPDIR=$folder/temp large 1200001)" size 'or is refused by its size'
test::equal "$(TMPDIR=$folder/temp large 1200000 1100)" lines 'or by its lines'
test::equal "$(ls -A "$folder/temp")" '' 'and leaves no file'
test::equal "$(TMPDIR=$folder/none large 1200000)" 1200:998 'it needs no temporary folder'

test::done
