# Finds the lines of a Bash file on which a command starts, which are those that coverage counts. These functions are clean.

# Their numbers; and by the number of each line of a command, that of its first. Bash reports one of them, by its release.
_test_commands=() _test_command_of=()

# The state of the scanner:
#   _test_code         the line without its comment, and with Q for whatever is in quotes or brackets
#   _test_open         a stack of what is open: "-" at the bottom, then ' " ( { or [, or E for $'
#   _test_delimiters   the ends of the here-documents that follow
#   _test_in_pattern   non-empty where "case" expects a pattern
_module::state _test_code _test_open _test_in_pattern
_test_delimiters=()

# test::_find_commands FILE
test::_find_commands() {
  _module::is_bytewise || local LC_ALL=C
  local _line _number=0 _first='' _is_in_block=''
  _test_commands=() _test_command_of=() _test_delimiters=() _test_open=- _test_in_pattern=''
  while IFS='' read -r _line || [[ -n $_line ]]; do
    _number=$((_number + 1))
    case $_line in '# >>> options-bash'*) _is_in_block=1 ;; '# <<< options-bash'*) _is_in_block='' ;; esac
    [[ -z $_is_in_block ]] || continue
    if ((${#_test_delimiters[@]})); then
      [[ ${_line#"${_line%%[!$'\t']*}"} != "${_test_delimiters[0]}" ]] || _test_delimiters=("${_test_delimiters[@]:1}")
      continue
    fi
    test::_scan_line "$_line"
    if [[ -z $_first ]] && test::_is_command "$_test_code"; then _first=$_number && _test_commands+=("$_number"); fi
    [[ -z $_first ]] || _test_command_of[_number]=$_first
    [[ $_test_open != - || $_test_code == *\\ ]] || _first=''
    test::_follow_case "$_test_code"
  done <"$1"
}

# test::_scan_line LINE
test::_scan_line() {
  local _rest=" $1 " _plain _token _top
  _test_code=''
  while [[ -n $_rest ]]; do
    _plain=${_rest%%[][\'\"\\\#\<\(\)\$\}]*} _rest=${_rest:${#_plain}} _top=${_test_open:${#_test_open}-1}
    case $_rest in
      '\ ') _token=\\ _rest=\\ ;;
      '<<<'* | '[[ '*) _token=${_rest:0:3} ;;
      \\?* | \$[\(\{\']* | '(('* | '<<'* | ']]'*) _token=${_rest:0:2} ;;
      *) _token=${_rest:0:1} ;;
    esac
    _rest=${_rest:${#_token}}
    [[ $_top != - ]] || _test_code+=$_plain
    case $_top:$_token in
      \':*\' | E:\' | E:\$\' | \":\" | \(:\) | \{:\}) _test_open=${_test_open%?} ;;
      [\'E]:*) ;;
      *:\$[\(\{]) test::_push "${_token#?}" ;;
      \":*) ;;
      *:[\'\"]) test::_push "$_token" ;;
      *:\$\') test::_push E ;;
      \{:*) ;;
      \[:\]\]) [[ $_plain != *[[:blank:]] ]] || _test_open=${_test_open%?} ;;
      *:\#) [[ $_plain != *[[:blank:]] ]] || break ;;
      *:'[[ ') test::_push '[' ;;
      *:'((' | \(:\() test::_push "$_token" ;;
      -:\() if [[ $_plain == *= ]]; then test::_push '('; else _test_code+='('; fi ;;
      *:'<<') [[ $_test_open == *'(('* ]] || test::_expect_here_document "$_rest" ;;
      -:*) _test_code+=$_token ;;
    esac
  done
}

# test::_push OPENER
test::_push() { _test_open+=$1 _test_code+=Q; }

# test::_expect_here_document REST
# REST is what follows "<<".
test::_expect_here_document() {
  local _word=${1#-}
  _word=${_word#"${_word%%[![:blank:]]*}"} _word=${_word%%[[:blank:];|&<>)]*}
  _test_delimiters+=("${_word//[\'\"\\]/}") _test_code+='<'
}

# test::_follow_case CODE
test::_follow_case() {
  local _code=$1 _before_pattern='(case .* in|;;|;&)[[:blank:]]*$'
  if [[ $_code =~ $_before_pattern ]]; then
    _test_in_pattern=1
  elif [[ $_code == *\)* || $_code == *esac* ]]; then
    _test_in_pattern=''
  fi
}

# test::_is_command CODE
# Fails for a line that has only syntax: a pattern of "case", the head of a function, keywords, and their redirections.
test::_is_command() {
  local _code=$1 _words _word _head='^[[:blank:]]*(function +[^ ({]+( *\(\))?|[^ (]+ *\(\))'
  if [[ -n $_test_in_pattern && $_code != *esac* ]]; then
    [[ $_code == *\)* ]] || return 1
    _code=${_code#*\)}
  fi
  [[ ! $_code =~ $_head ]] || _code=${_code:${#BASH_REMATCH[0]}}
  read -ra _words <<<"${_code//[;&()]/ }"
  for _word in ${_words[@]+"${_words[@]}"}; do
    case $_word in
      if | then | elif | else | fi | while | until | do | done | 'esac' | [{}\\] | '|' | '||') ;;
      [\<\>]* | [0-9]*[\<\>]*) return 1 ;;
      *) return 0 ;;
    esac
  done
  return 1
}
