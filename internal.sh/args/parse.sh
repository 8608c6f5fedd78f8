# Parses, and walks over argv. What a well-formed command line does not need is in args/match.sh and args/commands.sh.

# The state of the walk:
#   args_pending            the name of the option that awaits a value
#   args_check_next         set when the next word may not be that value: it is optional, or cannot be an option's name
#   args_literal            set once options have ended
#   args_streaming          set while any word without a dash is just one more positional
#   args_helping            set once the word "help" has been read as a command
#   args_non_command_depth  the depth at which the first positional stood in place of a command; "none" when it could be none
#   args_external           set when the first positional names an external command
#   args_on                 the value of a flag that is on
_module::state args_pending args_check_next args_literal args_streaming args_helping args_non_command_depth args_external args_on
args_repeats=()   # KEY=VALUE for each use of an option that repeats
args_forwarded=() # 1 at the index in args_cleaned of each unknown option
# By depth, the lengths that these lists had when the command was entered.
args_first_immediates=() args_first_options_hooks=() args_first_parse_hooks=() args_first_overrides=() args_overrides=()
args_handovers=() # what args/shadow.sh has done to the ancestors' options in the command being entered

args_builtin_immediates=(-h --help -v --version --bash-completion --completion)

# args::parse ARGUMENT...
# Fills args_options, args_command and args_cleaned, or exits with a usage error.
args::parse() {
  local _hook _word
  args::_start_walk
  [[ ${1-} != --options-bash-* ]] || args::_serve_request "$@"
  # A long line mostly ends in files, which are taken at once if none has a dash before it.
  while (($# > 500 && BASH_VERSINFO[0] > 4)) && [[ -z $args_streaming ]]; do
    args::_read_word "$1"
    shift
  done
  [[ -z $args_streaming || ${*/#/ } == *' -'* ]] || { args_cleaned+=("$@") && set --; }
  for _word; do
    if [[ $args_streaming && $_word != -?* ]]; then
      args_cleaned+=("$_word")
    else
      # Before Bash 5, each call of a function copies its caller's arguments. The loop has its own copy.
      set --
      args::_read_word "$_word"
    fi
  done
  [[ -z $args_pending ]] || args::_read_value
  args_command=$args_scope
  ((${#args_options_hooks[@]} == 0)) || for _hook in "${args_options_hooks[@]}"; do "$_hook"; done
  ! args::_has_immediate || args::_run_immediates
  [[ -z ${args_command_kinds[args_depth]}$args_external ]] || args::_require_command
  [[ -z $args_resolving${args_program_before-}${args_program_config_files[0]-} && ${args_program_edition-} != 2 ]] || args::_resolve
  [[ ! -o allexport ]] || args::_keep_private
  ((${#args_parse_hooks[@]} == 0)) || for _hook in "${args_parse_hooks[@]}"; do "$_hook"; done
  [[ -z $args_resolving${args_program_before-} ]] || args::_prepare_unhandled
}

# args::_start_walk
args::_start_walk() {
  args::_check_maps
  [[ -z $args_invalid_name ]] || args::_report invalid_name '' "$args_invalid_name"
  [[ -z $args_scope ]] || args::_leave_to 0
  case ${args_program_edition:-1} in
    1) args_on='' ;;
    2) args_on=1 && args::_expect_misuse ;;
    *) args::_report bad_edition ;;
  esac
  args_options=() args_origins=() args_spans=() args_repeats=() args_cleaned=() args_forwarded=()
  args_pending='' args_literal='' args_streaming='' args_helping='' args_non_command_depth='' args_external=''
  args_parsed=1 args_owner=$BASHPID
}

# args::_expect_misuse
# Sets the traps that runtime/misuse.sh needs, where the script has none. Printing one to a closed descriptor fails.
args::_expect_misuse() {
  [[ $- != *i* && $BASHPID == "$$" ]] || return 0
  ! trap -p URG >&- 2>&- || trap args::_exit_misused URG
  [[ $BASH_VERSION == 4.[01].* ]] || ! trap -p EXIT >&- 2>&- || trap : EXIT
}

# args::_check_maps
args::_check_maps() {
  local _indexed=''
  # A subscript of what is no map is arithmetic, which would run the user's words as code.
  : "${args_aliases[_indexed = 1]-}" "${args_options[_indexed = 1]-}"
  [[ -z $_indexed ]] || args::_report lost_maps
}

# args::_read_word WORD
args::_read_word() {
  if [[ -n $args_pending && -n $args_check_next ]]; then
    args::_read_value "$1"
  elif [[ -n $args_pending ]]; then
    args::_store "$args_pending" "$1"
    args_pending=''
  elif [[ -z $args_literal && $1 == -- ]]; then
    args_literal=1
  elif [[ -z $args_literal && $1 == -?* ]] && args::_read_option "$1"; then
    args_streaming=''
  elif ((${#args_cleaned[@]})) || ! args::_read_command "$1"; then
    args_cleaned+=("$1")
    ((args_passthroughs[args_depth])) || args_streaming=1
    ((args_passthroughs[args_depth] != ${#args_cleaned[@]})) || args_literal=1
  fi
}

# args::_read_option WORD
# Reads a word that starts with a dash. Fails when it is a positional after all.
args::_read_option() {
  local _name=${1%%=*}
  if [[ -n ${args_aliases[$1]-} ]]; then
    args::_read_bare "$1"
  elif [[ $1 == -??*=* && ${#_name} -gt 2 && -n ${args_aliases[$_name]-} && -n ${args_option_has_arg[${args_aliases[$_name]}]} ]]; then
    args::_store "$_name" "${1:${#_name}+1}"
  else
    args::_read_inexact "$1"
  fi
}

# args::_read_bare NAME
# Reads an option that has no value attached.
args::_read_bare() {
  local _key=${args_aliases[$1]}
  if [[ -z ${args_option_has_arg[$_key]} ]]; then
    args::_store "$1" "$args_on"
  elif [[ -z ${args_option_arg_optional[$_key]} ]]; then
    args_pending=$1 args_check_next=${args_program_dash_values-}
  elif [[ ${args_attributes["$_key optional"]-} == next ]]; then
    args_pending=$1 args_check_next=1
  else
    args::_store "$1" ''
  fi
}

# args::_store NAME VALUE
args::_store() {
  local _key=${args_aliases[$1]}
  if [[ -n ${args_checked[$_key]-} ]]; then args::_store_checked "$1" "$2"; else args_options[$_key]=$2; fi
}

# args::_read_command WORD
# Enters the command named WORD. Fails when WORD is a positional.
args::_read_command() {
  local _name=${args_scope:+$args_scope }$1
  if [[ $1 == [!-]* && -n ${args_aliases[$_name]-} && (-z $args_literal || ${args_program_edition-} != 2) ]]; then
    args::_enter "${args_aliases[$_name]}"
    ((${#args_handovers[@]} == 0)) || args::_hand_over
  else
    [[ -n ${args_command_kinds[args_depth]}${args_program_external-} ]] && args::_read_non_command "$1"
  fi
}

# args::_enter KEY
# Makes a command of the current scope the scope, and defines what it holds. args/scopes.sh has the way back.
args::_enter() {
  local _define=${args_attributes["$1 define"]-} _parent=$args_depth _depth=$((args_depth + 1))
  args_scope=$1 args_depth=$_depth args_handovers=()
  args_first_keys[_depth]=${#args_keys[@]} args_first_overrides[_depth]=${#args_overrides[@]}
  args_first_immediates[_depth]=${#args_immediates[@]} args_first_options_hooks[_depth]=${#args_options_hooks[@]}
  args_first_parse_hooks[_depth]=${#args_parse_hooks[@]}
  args_command_kinds[_depth]='' args_default_commands[_depth]='' args_examples[_depth]=''
  args_positionals[_depth]=${args_positionals[_parent]} args_positional_prefixes[_depth]=${args_positional_prefixes[_parent]}
  args_passthroughs[_depth]=${args_passthroughs[_parent]} args_forwards[_depth]=${args_forwards[_parent]}
  if [[ -n $_define ]]; then
    declare -F -- "$_define" >/dev/null || args::_report missing_function "$1" define "$_define"
    args_away=''
    "$_define"
  fi
  args_away=1
}

# args::_has_immediate
# True when an option that may be immediate was given.
args::_has_immediate() {
  local _name
  for _name in "${args_builtin_immediates[@]}" "${args_immediates[@]-}"; do
    [[ -z ${args_options[${args_aliases[${_name:--}]--}]+set} ]] || return 0
  done
  return 1
}
