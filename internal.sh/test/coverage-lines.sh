# Finds the lines of a Bash file on which a command starts, which are those that coverage counts. These functions are clean.

# Their numbers; and by the number of each line of a command, that of its first. Bash reports one of them, by its release.
_test_commands=() _test_command_of=()

# Locals that the functions below share with their callers.
_module::state _test_code _test_open _test_delimiter

# test::_find_commands FILE
test::_find_commands() {
  _module::is_bytewise || local LC_ALL=C
  local _line _number=0 _first='' _test_open='' _test_code _test_delimiter='' _is_in_block=''
  _test_commands=() _test_command_of=()
  while IFS='' read -r _line || [[ -n $_line ]]; do
    _number=$((_number + 1))
    case $_line in '# >>> options-bash'*) _is_in_block=1 ;; '# <<< options-bash'*) _is_in_block='' ;; esac
    [[ -z $_is_in_block ]] || continue
    if [[ -n $_test_delimiter ]]; then
      [[ ${_line#"${_line%%[!$'\t']*}"} != "$_test_delimiter" ]] || _test_delimiter=''
      continue
    fi
    test::_scan_line "$_line"
    if [[ -z $_first ]] && test::_is_command "$_test_code"; then _first=$_number && _test_commands+=("$_number"); fi
    [[ -z $_first ]] || _test_command_of[_number]=$_first
    [[ -n $_test_open || $_test_code == *\\ ]] || _first=''
  done <"$1"
}

# test::_scan_line LINE
# Sets the caller's _test_code to LINE without its comment and with Q for each quoted text; _test_open to the quote or list that
# goes on in the next line; and _test_delimiter to the end of a here-document that starts.
test::_scan_line() {
  local _rest=$1 _plain _char
  _test_code=''
  while [[ -n $_rest ]]; do
    _plain=${_rest%%[\'\"\\\#\<\(\)]*} _char=${_rest:${#_plain}:1} _rest=${_rest:${#_plain}+1}
    [[ $_test_open == *[\'\"] ]] || _test_code+=$_plain
    case ${_test_open:${#_test_open}-(${#_test_open} > 0)}:$_char in
      \':\' | \":\" | \(:\)) _test_open=${_test_open%?} ;;
      \':*) ;;
      *:\\) if [[ -n $_rest ]]; then _rest=${_rest:1}; else _test_code+=\\; fi ;;
      \":*) ;;
      *:[\'\"]) _test_open+=$_char _test_code+=Q ;;
      *:\#) if [[ " $_test_code" == *[[:blank:]] ]]; then break; else _test_code+=$_char; fi ;;
      *:\() if [[ $_test_code == *= || -n $_test_open ]]; then _test_open+=$_char; else _test_code+=$_char; fi ;;
      *:\<)
        _test_code+=$_char
        [[ $_rest == \<[!\<]* && $_test_code != *\<\< && $_test_code != *\(\(* ]] || continue
        _test_delimiter=${_rest#<} _test_delimiter=${_test_delimiter#-} _test_delimiter=${_test_delimiter# } _test_delimiter=${_test_delimiter%%[ ;|&<>)]*}
        _test_delimiter=${_test_delimiter//[\'\"\\]/}
        ;;
      *) _test_code+=$_char ;;
    esac
  done
}

# test::_is_command CODE
# Fails for a line that has only syntax: keywords, braces, the head of a function, or a pattern of "case".
test::_is_command() {
  local _word _words=''
  set -f
  for _word in ${1//;/ }; do
    case $_word in then | else | fi | do | done | 'esac' | function | \{ | \} | \( | \) | '&' | *'()' | *'(){') ;; *) _words+=" $_word" ;; esac
  done
  set +f
  [[ $1 != *'()'* && $1 != *function\ * ]] || [[ $1 == *'{ '*'}'* ]] || return 1
  [[ -n $_words && $_words != ' '[\<\>]* && $_words != ' '[0-9]\>* && ($_words != *\) || $_words == *\(*) ]]
}
