# What a help page shows of the commands below its own. These add to the page of help/page.sh.

# args::_page_default_options
# Adds the options of the default commands, which may be typed without naming those.
args::_page_default_options() {
  local _depth=$args_depth _key _first
  while args::_default_command; do
    args::_enter "$args_result" >&2
    _first=${args_first_keys[args_depth]}
    ((_first == ${#args_keys[@]})) || for _key in "${args_keys[@]:_first}"; do
      [[ $_key == -* && -z ${args_attributes["$_key hidden"]-} ]] || continue
      args::_page_section "Options of '$args_scope' (default)" args::_page_options "$_key"
    done
  done
  args::_leave_to "$_depth"
}

# args::_page_exposed KEY PREFIX
# Adds the subcommands of a command that has "expose", each after the names that lead to it.
args::_page_exposed() {
  local _prefix="$2${1##* } " _depth=$args_depth _key _first
  args::_enter "$1" >&2
  _first=${args_first_keys[args_depth]}
  ((_first == ${#args_keys[@]})) || for _key in "${args_keys[@]:_first}"; do
    [[ ${args_kinds[$_key]} != command || -n ${args_attributes["$_key hidden"]-} ]] || args::_page_noted_command "$_key" "$_prefix"
  done
  args::_leave_to "$_depth"
}
