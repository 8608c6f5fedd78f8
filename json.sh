# json.sh: writes JSON, with the right quotes for any text.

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
_module::begin json || return "$_module_status"

_module::load string/core
_module::part string/public string::_store
_module::part json/valid json::_is_number json::_is_valid

# The value of the last private function.
_module::state json_result

# json::object [KEY[:TYPE] VALUE]...
json::object() { json::_object "$@" && printf '%s\n' "$json_result"; }
json::object_to() { string::_store json::_object "$@"; }

# json::array [TYPE] -- VALUE...
json::array() { json::_array "$@" && printf '%s\n' "$json_result"; }
json::array_to() { string::_store json::_array "$@"; }

# json::_object [KEY[:TYPE] VALUE]...
json::_object() {
  _module::is_bytewise || local LC_ALL=C
  local _key _type _members=() _member IFS=,
  (($# % 2 == 0)) || string::_fail json::object 'expected a value after each key' || return 1
  while (($#)); do
    _key=$1 _type=string
    if [[ $1 == *:* ]]; then
      _key=${1%:*} _type=${1##*:}
      json::_check_type json::object "$_type" 'end a key that has a colon in :string' || return 1
    fi
    json::_value json::object 'a key' string "$_key" && _member=$json_result || return 1
    json::_value json::object "the value of $_member" "$_type" "$2" || return 1
    _members[${#_members[@]}]=$_member:$json_result
    shift 2
  done
  json_result="{${_members[*]-}}"
}

# json::_array [TYPE] -- VALUE...
json::_array() {
  _module::is_bytewise || local LC_ALL=C
  local _type=string _value _items=() _count=0 IFS=,
  [[ ${1-} == -- || ${2-} != -- ]] || { _type=$1 && shift; }
  [[ ${1-} == -- ]] || string::_fail json::array 'expected [TYPE] -- VALUE...' || return 1
  json::_check_type json::array "$_type" || return 1
  shift
  for _value; do
    # Before Bash 5, each call of a function copies its caller's arguments. The loop has its own copy.
    set --
    json::_value json::array "value $((_count + 1))" "$_type" "$_value" || return 1
    _items[_count++]=$json_result
  done
  json_result="[${_items[*]-}]"
}

# json::_check_type WHO TYPE [ADVICE]
json::_check_type() {
  case $2 in string | number | bool | null | json) return 0 ;; esac
  string::_fail "$1" "the type must be string, number, bool, null or json${3:+ ($3)}" "$2"
}

# json::_value WHO WHAT TYPE VALUE
# Gives VALUE as JSON. A flag's 1 or nothing will do for a bool.
json::_value() {
  local _who=$1 _what=$2 _value=$4
  json_result=$_value
  [[ $_value != *[![:ascii:]]* ]] || string::_is_utf8 "$_value" ||
    string::_fail "$_who" "$_what has bytes that are not UTF-8; convert it with iconv, or encode it with base64" || return 1
  case $3:$_value in
    string:*) string::_json_escape "$_value" && json_result=\"$string_result\" ;;
    bool:true | bool:1) json_result=true ;;
    bool:false | bool:0 | bool:) json_result=false ;;
    bool:*) string::_fail "$_who" "$_what must be true or false, 1 or 0" "$_value" ;;
    null: | null:null) json_result=null ;;
    null:*) string::_fail "$_who" "$_what must be null or empty" "$_value" ;;
    number:*) json::_is_number "$_value" || string::_fail "$_who" "$_what must be a number as JSON writes one" "$_value" ;;
    *)
      json::_is_valid "$_value" || string::_fail "$_who" "$_what must be valid JSON" "$_value" || return 1
      string::_replace "$_value" $'\n' '' $'\r' '' && json_result=$string_result
      ;;
  esac
}

_module::end json
