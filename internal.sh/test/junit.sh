# The runner's report as JUnit XML. These functions are clean.

# For each file, in order: its name, its <testcase> elements, and how many cases, failures and skips it has.
_test_junit_files=() _test_junit_cases=() _test_junit_counts=() _test_junit_failures=() _test_junit_skips=()

# test::_add_to_junit FILE pass|fail|skip NAME SECONDS MESSAGE REPORT_FILE...
test::_add_to_junit() {
  local _file=$1 _outcome=$2 _name=$3 _seconds=$4 _message=$5 _index=$((${#_test_junit_files[@]} - 1)) _element
  shift 5
  test::_xml_attribute "$_file"
  if ((_index < 0)) || [[ ${_test_junit_files[_index]} != "$_test_result" ]]; then
    _index=$((_index + 1))
    _test_junit_files[_index]=$_test_result _test_junit_cases[_index]=''
    _test_junit_counts[_index]=0 _test_junit_failures[_index]=0 _test_junit_skips[_index]=0
  fi
  test::_xml_attribute "$_name"
  _element="    <testcase classname=\"${_test_junit_files[_index]}\" name=\"$_test_result\" time=\"$_seconds\""
  if [[ $_outcome == fail ]]; then
    test::_xml_attribute "$_message"
    _element+="><failure message=\"$_test_result\">"
    { test::_xml_text "$("$_test_cat" "$@")"; } 2>/dev/null
    _element+="$_test_result</failure></testcase>"
    _test_junit_failures[_index]=$((_test_junit_failures[_index] + 1))
  elif [[ $_outcome == skip ]]; then
    _element+='><skipped/></testcase>'
    _test_junit_skips[_index]=$((_test_junit_skips[_index] + 1))
  else
    _element+='/>'
  fi
  _test_junit_cases[_index]+=$_element$'\n' _test_junit_counts[_index]=$((_test_junit_counts[_index] + 1))
}

# test::_xml_attribute TEXT
test::_xml_attribute() {
  _module::is_bytewise || local LC_ALL=C
  test::_xml_text "$1"
  string::_replace "$_test_result" $'\n' '&#10;' $'\t' '&#9;'
  _test_result=$string_result
}

# test::_xml_text TEXT
# XML has no way to write most control characters, nor bytes that are not UTF-8, so those become U+FFFD.
test::_xml_text() {
  _module::is_bytewise || local LC_ALL=C
  local _text=$1 _longest=100000 _unknown=$'\xef\xbf\xbd' _code _control
  ((${#_text} <= _longest)) || _text=${_text:0:_longest}...
  [[ $_text != *$'\e'* ]] || { string::_strip "$_text" && _text=$string_result; }
  [[ $_text != *[![:ascii:]]* ]] || string::_is_utf8 "$_text" || { string::_mend_utf8 "$_text" && _text=$string_result; }
  string::_replace "$_text" '&' '&amp;' '<' '&lt;' '>' '&gt;' '"' '&quot;' $'\r' '&#13;' \
    $'\xef\xbf\xbe' "$_unknown" $'\xef\xbf\xbf' "$_unknown"
  [[ $string_result != *[$'\x01'-$'\x08\x0b\x0c\x0e'-$'\x1f']* ]] || for _code in 0{1,2,3,4,5,6,7,8,b,c,e,f} 1{0,1,2,3,4,5,6,7,8,9,a,b,c,d,e,f}; do
    printf -v _control %b "\\x$_code"
    string::_replace "$string_result" "$_control" "$_unknown"
  done
  _test_result=$string_result
}

# test::_write_junit FILE
test::_write_junit() {
  local _index _suites='' _cases=0 _failures=0
  for ((_index = 0; _index < ${#_test_junit_files[@]}; _index++)); do
    _suites+="  <testsuite name=\"${_test_junit_files[_index]}\" tests=\"${_test_junit_counts[_index]}\""
    _suites+=" failures=\"${_test_junit_failures[_index]}\" errors=\"0\" skipped=\"${_test_junit_skips[_index]}\">"$'\n'
    _suites+="${_test_junit_cases[_index]}  </testsuite>"$'\n'
    _cases=$((_cases + _test_junit_counts[_index])) _failures=$((_failures + _test_junit_failures[_index]))
  done
  printf '%s\n' '<?xml version="1.0" encoding="UTF-8"?>' "<testsuites tests=\"$_cases\" failures=\"$_failures\">" "$_suites</testsuites>" >"$1"
}
