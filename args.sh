# args.sh: defines a command line and parses it as GNU getopt does.

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin args 4.0 || return "$_module_status"
_module::settings args_program_ args_help_
_module::hooks args::

# The definitions in force: those of the top, then those of each command entered. Each has a key: an option's first name
# (--env), a command's path (db migrate), or a path and a marked name (db <file>, db $TOKEN, db !3). By key:
#   args_kinds        option, flag, param, plain (a command of args::option), command, positional, variable, requirement,
#                     one_of, exit_code or shadowed (an option that a command has hidden)
#   args_names        its names, separated by spaces
#   args_attributes   "KEY ATTRIBUTE" -> what the author gave; see args/attributes.sh, which also has the next three
#   args_attribute_names, args_negations, args_checked
# args_keys has them in order, and args_variable_keys by a variable's name. The other maps are public.
#
# What a parse finds, by slot, which is an option's key or the name of a positional or variable: args_options, and the
# args_origins and args_spans of args/values.sh.
if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then _module_flags=-gA; else _module_flags=-A; fi
declare "$_module_flags" args_aliases args_descriptions args_option_has_arg args_option_arg_optional args_kinds args_names \
  args_attributes args_attribute_names args_negations args_checked args_variable_keys args_options args_origins args_spans
unset -v _module_flags
args_aliases=() args_descriptions=() args_option_has_arg=() args_option_arg_optional=() args_kinds=() args_names=()
args_attributes=() args_attribute_names=() args_negations=() args_checked=() args_variable_keys=()
args_options=() args_origins=() args_spans=()
args_keys=() args_immediates=() args_options_hooks=() args_parse_hooks=() args_cleaned=()

# The scope: args_scope is the path of the command being defined or run, and args_depth the number of its words.
# args_away is set when a definition made now would not be that command's. By depth, as args/scopes.sh keeps them:
args_first_keys=(0)           # the index in args_keys of its first definition
args_command_kinds=('')       # "command" or "plain", if it has commands
args_default_commands=('')    # the key of the one that is the default
args_positionals=('')         # the names of its positionals, each followed by a space; they may be inherited
args_positional_prefixes=('') # how their keys start, if any are declared
args_passthroughs=(0)         # the number of the positional that ends the options
args_forwards=('')            # set when the last positional takes unknown options
args_examples=('')
_module::state args_scope args_depth args_away
args_depth[0]=0

# args_owner is the process that defines and parses; args_parsed is set once it has begun to parse, and args_resolving
# once some value needs more than the walk over argv. args_invalid_name is a mistake that args::parse is to report.
_module::state args_owner args_parsed args_resolving args_invalid_name
# What the runtime's functions give back, and the function that they call in place of ending the tool.
_module::state args_result args_problem args_suggestion args_on_error
args_words=()

unset -v args_command
args_command=''
: "${args_program_name=}" "${args_program_version=}" "${args_program_description=}" "${args_program_url=}"

# args::program NAME VERSION [DESCRIPTION] [URL]
args::program() {
  args_program_name=${1-} args_program_version=${2-} args_program_description=${3-} args_program_url=${4-}
  [[ ! -o allexport ]] || args::_keep_private
}

# args::immediate NAME...
# When one of these options is given, args::option::WORD runs before the command and the values are checked.
args::immediate() { if [[ -z $args_away ]]; then args_immediates+=("$@"); else args::_at_top args::immediate "$@"; fi; }

# args::on_options FUNCTION..., args::on_parse FUNCTION...
args::on_options() { if [[ -z $args_away ]]; then args_options_hooks+=("$@"); else args::_at_top args::on_options "$@"; fi; }
args::on_parse() { if [[ -z $args_away ]]; then args_parse_hooks+=("$@"); else args::_at_top args::on_parse "$@"; fi; }

# args::_keep_private
# Takes back what "set -a" has exported of the public variables.
args::_keep_private() { export -n args_command "${!args_program_@}" "${!args_help_@}"; }

_module::load args/names
_module::load args/parse
_module::part args/define args::flag args::param args::positional args::no_positionals args::command args::env \
  args::requires args::one_of args::exit_code args::example
_module::part args/values args::has args::get args::get_to args::values args::pair args::origin args::origin_to args::_store_checked
_module::part args/run args::run args::_prepare_unhandled
_module::part args/immediate args::_run_immediates args::_serve_request
_module::part args/match args::_read_inexact args::_read_value
_module::part args/commands args::_read_non_command args::_require_command
_module::part args/scopes args::_leave_to args::_at_top
_module::part args/sources args::_resolve
_module::part runtime/misuse args::_exit_misused
_module::part args/reports args::_report args::try_help args::fail

_module::end args
