# Makes text from outside safe to print.

# string::_styles_only TEXT
# Gives TEXT without what commands a terminal. Styles, links, tabs and newlines stay; other sequences and controls go.
string::_styles_only() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _c0=$'[\x01-\x08\x0b-\x1a\x1c-\x1f\x7f]' _c1=$'\xc2[\x80-\x9f]' string_parts
  string_result=$1
  [[ $1 != *$'\e'* ]] || string::_drop_commands "$1"
  [[ $string_result == *$_c0* || $string_result == *$_c1* ]] || return 0
  string::_chunks "$string_result"
  printf -v string_result %s "${string_parts[@]//$_c0/}"
  string::_chunks "$string_result"
  printf -v string_result %s "${string_parts[@]//$_c1/}"
  # Stray bytes on the two sides of a control can make another.
  [[ $string_result == *$_c1* ]] || return 0
  string::_chunks "$string_result"
  printf -v string_result %s "${string_parts[@]//$_c1/?}"
}

# string::_drop_commands TEXT
# Gives TEXT without the sequences that are neither a style nor a link. A link ends in ESC \, since BEL is a control.
string::_drop_commands() {
  local _piece _kept=('') string_pieces
  string::_pieces "$1"
  for _piece in "${string_pieces[@]}"; do
    case $_piece in
      t* | s\\*) _kept+=("${_piece:1}") ;;
      s$'\e]8;'*$'\a') _kept+=("${_piece:1:${#_piece}-2}"$'\e\\') ;;
      s$'\e]8;'*) _kept+=("${_piece:1}") ;;
      s$'\e['*)
        # Unlike a match, removing a suffix ignores nocasematch.
        _piece=${_piece:3}
        [[ ${_piece%m} == *[!0-9:\;]* ]] || _kept+=($'\e['"$_piece")
        ;;
    esac
  done
  printf -v string_result %s "${_kept[@]}"
}
