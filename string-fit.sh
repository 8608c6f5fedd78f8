# string-fit.sh: Internal. Truncates and wraps any text.

string::_wrap_any() {
  string_result=''
  string::_wrap_plain "$1" "$2"
}

string::_truncate() {
  local _ellipsis=${3-…}
  string::_length "$1"
  if ((string_result <= $2)); then string_result=$1; else string_result=${1:0:$2-1}$_ellipsis; fi
}
