# Finds the lines of a Bash file on which a command starts, which are those that coverage counts. These functions are clean.

# Their numbers; and by the number of each line of a command, that of its first. Bash reports one of them, by its release.
_test_commands=() _test_command_of=()

# test::_find_commands FILE
test::_find_commands() {
  _module::is_bytewise || local LC_ALL=C
  local _line _number=0 _first='' _open='' _code _delimiter='' _is_in_block=''
  _test_commands=() _test_command_of=()
  while IFS='' read -r _line || [[ -n $_line ]]; do
    _number=$((_number + 1))
    case $_line in '# >>> options-bash'*) _is_in_block=1 ;; '# <<< options-bash'*) _is_in_block='' ;; esac
    [[ -z $_is_in_block ]] || continue
    if [[ -n $_delimiter ]]; then
      [[ ${_line#"${_line%%[!$'\t']*}"} != "$_delimiter" ]] || _delimiter=''
      continue
    fi
    test::_scan_line "$_line"
    if [[ -z $_first ]] && test::_is_command "$_code"; then _first=$_number && _test_commands+=("$_number"); fi
    [[ -z $_first ]] || _test_command_of[_number]=$_first
    [[ -n $_open || $_code == *\\ ]] || _first=''
  done <"$1"
}

# test::_scan_line LINE
# Sets the caller's _code to LINE without its comment and with Q for each quoted text; _open to the quote or list that
# goes on in the next line; and _delimiter to the end of a here-document that starts.
test::_scan_line() {
  local _rest=$1 _plain _char
  _code=''
  while [[ -n $_rest ]]; do
    _plain=${_rest%%[\'\"\\\#\<\(\)]*} _char=${_rest:${#_plain}:1} _rest=${_rest:${#_plain}+1}
    [[ $_open == *[\'\"] ]] || _code+=$_plain
    case ${_open:${#_open}-(${#_open} > 0)}:$_char in
      \':\' | \":\" | \(:\)) _open=${_open%?} ;;
      \':*) ;;
      *:\\) if [[ -n $_rest ]]; then _rest=${_rest:1}; else _code+=\\; fi ;;
      \":*) ;;
      *:[\'\"]) _open+=$_char _code+=Q ;;
      *:\#) if [[ " $_code" == *[[:blank:]] ]]; then break; else _code+=$_char; fi ;;
      *:\() if [[ $_code == *= || -n $_open ]]; then _open+=$_char; else _code+=$_char; fi ;;
      *:\<)
        _code+=$_char
        [[ $_rest == \<[!\<]* && $_code != *\<\< && $_code != *\(\(* ]] || continue
        _delimiter=${_rest#<} _delimiter=${_delimiter#-} _delimiter=${_delimiter# } _delimiter=${_delimiter%%[ ;|&<>)]*}
        _delimiter=${_delimiter//[\'\"\\]/}
        ;;
      *) _code+=$_char ;;
    esac
  done
}

# test::_is_command CODE
# Fails for a line that has only syntax: keywords, braces, the head of a function, or a pattern of "case".
test::_is_command() {
  local _word _words=''
  set -f
  for _word in ${1//;/ }; do
    case $_word in then | else | fi | do | done | esac | function | \{ | \} | \( | \) | '&' | *'()' | *'(){') ;; *) _words+=" $_word" ;; esac
  done
  set +f
  [[ $1 != *'()'* && $1 != *function\ * ]] || [[ $1 == *'{ '*'}'* ]] || return 1
  [[ -n $_words && $_words != ' '[\<\>]* && $_words != ' '[0-9]\>* && ($_words != *\) || $_words == *\(*) ]]
}
