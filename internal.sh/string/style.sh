# Follows SGR attributes and OSC 8 links.

_module::state string_open string_close
# The SGR parameters that are on. Each is at the index of the number that turns it off; bold and dim are at their own.
string_attributes=()

# string::_track TEXT
# Sets string_open to the sequences that restore what TEXT leaves open, and string_close to those that end it.
# Both are empty when nothing is open. To go on from a style, put its string_open before the next text.
string::_track() {
  _module::is_bytewise || local LC_ALL=C
  local _piece _link='' IFS=';'
  string_attributes=()
  string::_pieces "$1"
  for _piece in "${string_pieces[@]}"; do
    case $_piece in
      s$'\e]8;'*)
        _link=${_piece:5}
        if [[ $_link == *\;* && ${_link#*;} != $'\a' && ${_link#*;} != $'\e\\' ]]; then _link=${_piece:1}; else _link=''; fi
        ;;
      s$'\e['* | s\\*)
        # Unlike a match, removing a suffix ignores nocasematch.
        _piece=${_piece#*\[}
        [[ ${_piece%m} == *[!0-9:\;]* ]] || string::_apply_sgr "${_piece%m}"
        ;;
    esac
  done
  string_open='' string_close=''
  ((${#string_attributes[@]} == 0)) || string_open=$'\e['"${string_attributes[*]}m" string_close=$'\e[0m'
  [[ -z $_link ]] || string_open+=$_link string_close+=$'\e]8;;\e\\'
}

# string::_apply_sgr PARAMETERS
# Updates string_attributes.
string::_apply_sgr() {
  local _parameter _color='' _missing=0
  string::_split "$1" ';'
  for _parameter in "${string_parts[@]}"; do
    if [[ $_color ]]; then
      # A color has more parameters: 5 and an index, or 2 and three channels.
      [[ $_color == *\;* ]] || case $_parameter in 5) _missing=2 ;; 2) _missing=4 ;; *) return 0 ;; esac
      _color+=";$_parameter"
      ((--_missing)) || string_attributes[${_color:0:1}9]=$_color _color=''
      continue
    fi
    while [[ $_parameter == 0[0-9]* ]]; do _parameter=${_parameter:1}; done
    case $_parameter in
      '' | 0) string_attributes=() ;;
      [345]8) _color=$_parameter ;;
      [12]) string_attributes[_parameter]=$_parameter ;;
      22) unset -v 'string_attributes[1]' 'string_attributes[2]' ;;
      4:0) unset -v 'string_attributes[24]' ;;
      10 | 2[345789] | [345]9 | 5[45] | 75) unset -v "string_attributes[$_parameter]" ;;
      [345789]) string_attributes[20 + _parameter]=$_parameter ;;
      4:* | 21) string_attributes[24]=$_parameter ;;
      6) string_attributes[25]=$_parameter ;;
      1[1-9]) string_attributes[10]=$_parameter ;;
      20) string_attributes[23]=$_parameter ;;
      [39][0-7] | 38:*) string_attributes[39]=$_parameter ;;
      4[0-7] | 10[0-7] | 48:*) string_attributes[49]=$_parameter ;;
      58:*) string_attributes[59]=$_parameter ;;
      5[12]) string_attributes[54]=$_parameter ;;
      53) string_attributes[55]=$_parameter ;;
      7[34]) string_attributes[75]=$_parameter ;;
    esac
  done
}
