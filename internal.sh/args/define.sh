# The calls that define with attributes. One that is made after parsing, outside a define= function, is made at the top.

_module::part args/attributes args::_set_attributes args::_put
_module::part args/aliases args::_is_word

# args::flag NAMES DESCRIPTION [ATTRIBUTE...]
args::flag() {
  [[ -z $args_away ]] || { args::_at_top args::flag "$@" && return 0; }
  args::_expect flag 'NAMES DESCRIPTION' "${1-}" "${2-required}"
  args::_declare flag "$1" "$2"
  args_option_has_arg[$args_result]='' args_option_arg_optional[$args_result]=''
  shift 2
  (($# == 0)) || args::_set_attributes "$args_result" "$@"
}

# args::param NAMES DESCRIPTION VALUE_NAME [ATTRIBUTE...]
args::param() {
  [[ -z $args_away ]] || { args::_at_top args::param "$@" && return 0; }
  args::_expect param 'NAMES DESCRIPTION VALUE_NAME' "${1-}" "${3:-required}"
  args::_declare param "$1" "$2"
  args_option_has_arg[$args_result]=$3 args_option_arg_optional[$args_result]=''
  shift 3
  (($# == 0)) || args::_set_attributes "$args_result" "$@"
}

# args::command NAMES DESCRIPTION [ATTRIBUTE...]
args::command() {
  [[ -z $args_away ]] || { args::_at_top args::command "$@" && return 0; }
  args::_expect command 'NAMES DESCRIPTION' "${1-}" "${2-required}"
  args::_declare command "$1" "$2"
  args_command_kinds[args_depth]='command'
  shift 2
  (($# == 0)) || args::_set_attributes "$args_result" "$@"
}

# args::positional NAME DESCRIPTION [ATTRIBUTE...]
args::positional() {
  [[ -z $args_away ]] || { args::_at_top args::positional "$@" && return 0; }
  local _name=${1-} _key="$args_scope <${1-}>"
  args::_expect positional 'NAME DESCRIPTION' "$_name" "${2-required}"
  args::_is_word "$_name" || args::_report bad_definition positional "$_name" 'the name must be a plain word'
  [[ -z ${args_variable_keys[$_name]-} ]] || args::_report bad_definition positional "$_name" 'a variable has that name'
  [[ ${args_positional_prefixes[args_depth]} == "$args_scope <" ]] || args::no_positionals
  args::_add_definition positional "$_key" "$_name" "$2"
  shift 2
  args::_set_attributes "$_key" "$@"
  args_positionals[args_depth]+="$_name "
}

# args::no_positionals
# The current command inherits no positionals, and takes none but those that it goes on to define.
args::no_positionals() {
  [[ -z $args_away ]] || { args::_at_top args::no_positionals && return 0; }
  if [[ ${args_positional_prefixes[args_depth]} == "$args_scope <" && -n ${args_positionals[args_depth]} ]]; then
    args::_report bad_definition no_positionals "$args_scope" 'it has defined one'
  fi
  args_positional_prefixes[args_depth]="$args_scope <" args_positionals[args_depth]=''
  args_passthroughs[args_depth]=0 args_forwards[args_depth]='' args_resolving=1
}

# args::env NAME DESCRIPTION [ATTRIBUTE...]
args::env() {
  [[ -z $args_away ]] || { args::_at_top args::env "$@" && return 0; }
  local _name=${1-} _key="$args_scope \$${1-}"
  args::_expect env 'NAME DESCRIPTION' "$_name" "${2-required}"
  args::_is_variable_name "$_name" || args::_report bad_definition env "$_name" "that is no variable's name"
  [[ " ${args_positionals[args_depth]}" != *" $_name "* ]] || args::_report bad_definition env "$_name" 'a positional has that name'
  args::_add_definition variable "$_key" "$_name" "$2"
  _module::load args/scopes
  args::_override args_variable_keys "$_name" "$_key"
  shift 2
  args::_set_attributes "$_key" "env=$_name" "$@"
}

# args::requires NAMES [hint=TEXT]
args::requires() {
  [[ -z $args_away ]] || { args::_at_top args::requires "$@" && return 0; }
  local _names IFS=' '
  _module::load runtime/words
  args::_split "${1-}" $', \t\n'
  args::_split "${args_words[*]-}" ' '
  _names="${args_words[*]-}"
  [[ -n $_names && $_names != hint=* ]] || args::_report bad_definition requires "${1-}" 'expected NAMES [hint=TEXT]'
  args::_add_definition requirement "$args_scope !${#args_keys[@]}" "$_names" ''
  shift
  args::_set_attributes "$args_result" "$@"
}

# args::one_of NAMES [required]
# At most one of these options may be used, or exactly one.
args::one_of() {
  [[ -z $args_away ]] || { args::_at_top args::one_of "$@" && return 0; }
  local _key="$args_scope |${#args_keys[@]}" _names IFS=' '
  _module::load runtime/words
  args::_split "${1-}" $', \t\n'
  args::_split "${args_words[*]-}" ' '
  [[ ${#args_words[@]} -gt 1 && $# -le 2 && ${2-required} == required ]] ||
    args::_report bad_definition one_of "${1-}" 'expected two NAMES or more, and perhaps "required"'
  _names="${args_words[*]}"
  args::_add_definition one_of "$_key" "$_names" ''
  args::_put "$_key" options "${_names// /,}"
  [[ -z ${2-} ]] || args::_put "$_key" required 1
  args_checked[$_key]=1 args_resolving=1
}

# args::exit_code N DESCRIPTION
# Lists a status in help.
args::exit_code() {
  [[ -z $args_away ]] || { args::_at_top args::exit_code "$@" && return 0; }
  [[ $# == 2 && -n $2 && ($1 == 0 || $1 == [123456789]*) && $1 != *[!0123456789]* && ${#1} -le 3 && $1 -le 255 ]] ||
    args::_report bad_definition exit_code "${1-}" 'expected a status from 0 to 255, and a DESCRIPTION'
  args::_add_definition exit_code "$args_scope =$1" "$1" "$2"
}

# args::example COMMAND_LINE
# Adds an example to the help of the current scope.
args::example() {
  [[ -z $args_away ]] || { args::_at_top args::example "$@" && return 0; }
  [[ -n ${1-} ]] || args::_report bad_definition example '' 'expected a command line'
  _module::load args/attributes
  args_examples[args_depth]+=$1$args_example_end
}

# args::_add_definition KIND KEY NAMES DESCRIPTION
# Records what has no alias, and leaves KEY in args_result.
args::_add_definition() {
  local _kind=$1 _key=$2
  [[ -z ${args_kinds[$_key]-} ]] || args::_report bad_definition "$_kind" "$3" 'it is already defined'
  args_keys+=("$_key")
  args_kinds[$_key]=$_kind args_names[$_key]=$3 args_descriptions[$_key]=$4 args_result=$_key args_owner=$BASHPID
}

# args::_expect CALL SIGNATURE NAMES LAST_FIXED_ARGUMENT
# When an argument is left out, an attribute takes its place. The caller passes "required" when nothing does.
args::_expect() {
  case $4 in
    *' '*) ;;
    required | repeat | type=* | default=* | choice=* | choices=* | env=* | define=* | run=* | *_from=* | before=*)
      args::_report bad_definition "$1" "$3" "expected $2 [ATTRIBUTE...]"
      ;;
  esac
}

# args::_is_variable_name TEXT
args::_is_variable_name() {
  local IFS=' '
  [[ $1 == [!0123456789]* && $1 != *[![:word:]]* && $1 != *[![:ascii:]]* ]]
}
