# Asks for a built tool's missing value. See built/values.sh.

_module::load built/values
_module::part runtime/ask args::_ask

# args::_ask_for ID QUESTION CHOICES SECRET [repeat]
# Succeeds when there is a new answer to check. It is called again after the checks, and asks again if they have failed.
args::_ask_for() {
  local _id=$1 _last=$args_retry IFS=' '
  args_retry=''
  [[ $_last != asking && -z $args_on_error ]] || return 1
  unset -v "_args_value_$_id" "_args_from_$_id"
  shift
  args::_ask "$@" || return 1
  args::_give "$_id" '' prompt ''
  args::_save "$_id"
  args_retry=asking
}
