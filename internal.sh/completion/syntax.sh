# Spells the table in the syntax of args_completion_shell.

# args::completion::_quote TEXT
# Leaves TEXT in args_result as one word.
args::completion::_quote() {
  local _backslash=\\ _apostrophe="'\\''"
  args_result=$1
  [[ -z $1 || $1 == *[![:alnum:]_,.:/-]* || $1 == *[![:ascii:]]* ]] || return 0
  [[ $args_completion_shell != fish ]] || _apostrophe="\\'" args_result=${1//\\/"$_backslash$_backslash"}
  args_result=\'${args_result//\'/"$_apostrophe"}\'
}

# args::completion::_statement VARIABLE =|+=|=() WORDS
# Leaves in args_result a line that sets a string, extends a list, or sets one. WORDS are quoted already.
args::completion::_statement() {
  local _variable=$1 _words=${3# }
  case $args_completion_shell:$2 in
    fish:+=) args_result="set -a $_variable $_words" ;;
    fish:*) args_result="set $_variable $_words" ;;
    *:=) args_result=$_variable=$_words ;;
    *) args_result="$_variable${2%()}($_words)" ;;
  esac
}

# args::completion::_branch ID STATEMENT...
# Adds an arm to the table's "case".
args::completion::_branch() {
  local _id=$1 _statements _char _backslash=\\
  shift
  (($#)) || return 0
  printf -v _statements '%s; ' "$@"
  if [[ $args_completion_shell == fish ]]; then
    # A case of fish's is a wildcard even in quotes.
    for _char in \\ \* \?; do _id=${_id//"$_char"/"$_backslash$_char"}; done
    args::completion::_quote "$_id"
    args_completion_lines+=("    case $args_result; ${_statements%; }")
  else
    args::completion::_quote "$_id"
    args_completion_lines+=("    $args_result) ${_statements%; } ;;")
  fi
}

# args::completion::_menu_entry NAME DESCRIPTION
# Leaves the quoted entry in args_result. Bash has no place for a description, and zsh reads backslashes in both halves.
args::completion::_menu_entry() {
  local _name=$1 _backslash=\\
  args_result=''
  [[ $args_completion_shell == bash ]] || args::completion::_flatten "$2"
  if [[ $args_completion_shell == zsh ]]; then
    _name=${_name//\\/"$_backslash$_backslash"} args_result=${args_result//\\/"$_backslash$_backslash"}
    _name=${_name//:/"$_backslash:"}
    args::completion::_quote "$_name${args_result:+:}$args_result"
  else
    args::completion::_quote "$_name${args_result:+$'\t'}$args_result"
  fi
}

# args::completion::_external_commands PREFIX
# Leaves in args_result a statement that adds, as commands, the programs on PATH whose names start with PREFIX.
args::completion::_external_commands() {
  local _length=${#1} _add='_word=${_word:LENGTH}; _command_menu+=("$_word"); _commands+=("$_word top,>")'
  _add=${_add/LENGTH/$_length}
  args::completion::_quote "$1"
  case $args_completion_shell in
    bash) args_result="while read -r _word; do $_add; done < <(compgen -c -- $args_result)" ;;
    zsh) args_result="for _word in \${(k)commands}; do [[ \$_word == $args_result?* ]] || continue; $_add; done" ;;
    fish)
      args_result="for _name in \$PATH/$args_result*; set _name (string replace -r -- '.*/.{$_length}' '' \$_name)"
      args_result+='; set -a _command_menu $_name; set -a _commands "$_name top,>"; end'
      ;;
  esac
}

# args::completion::_flatten DESCRIPTION
# Leaves it in args_result as one line without styles or links. This module does not load string.sh.
args::completion::_flatten() {
  local _rest=$1
  args_result=''
  while [[ $_rest == *$'\e'* ]]; do
    args_result+=${_rest%%$'\e'*} _rest=${_rest#*$'\e'}
    case $_rest in
      \[* | \(*) _rest=${_rest#*[[:alpha:]]} ;;
      \]*) _rest=${_rest#"${_rest%%[$'\a\e']*}"} && _rest=${_rest#$'\a'} ;;
      *) _rest=${_rest:1} ;;
    esac
  done
  args_result+=$_rest
  args_result=${args_result//[$'\t\n\r\a']/ }
}
