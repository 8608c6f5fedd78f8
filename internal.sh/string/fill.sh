# What padding is made of, and where it goes.

# string::_repeat COUNT TEXT
string::_repeat() {
  local _count=$1 _copies=$2
  # Doubling takes few steps, and no character is special to it as & is to ${text//pattern/char}.
  string_result=''
  while ((_count)); do
    ((_count % 2 == 0)) || string_result+=$_copies
    ((_count /= 2)) || break
    _copies+=$_copies
  done
}

# string::_fill CELLS CHAR [CHAR_WIDTH]
# Gives CELLS cells of CHAR. Spaces make up for what CHAR cannot fill. CELLS is a checked number.
string::_fill() {
  local _cells=$1 _char=${2:- } _width=${3-}
  if [[ $_char == ' ' ]]; then
    printf -v string_result '%*s' "$_cells" ''
    return "$?"
  fi
  [[ $_width ]] || { string::_length "$_char" && _width=$string_result; }
  ((_width)) || _width=1 _char=' '
  string::_repeat "$((_cells / _width))" "$_char"
  printf -v string_result '%s%*s' "$string_result" "$((_cells % _width))" ''
}

# string::_share WHO ALIGN
# Gives how many halves of the padding go before the text.
string::_share() {
  case $2 in
    left | l) string_result=0 ;;
    center | c) string_result=1 ;;
    right | r) string_result=2 ;;
    *) string::_fail "$1" 'alignment must be left, center or right' "$2" ;;
  esac
}
