# Finds styles by name, joins them, and lists the globals. What values.sh says of its functions holds here.

ansi_pairs=() # NAME=SEQUENCE for each global

# ansi::_has_maps
# Bash 3.2 has none, and before 4.2 they end with the function that sourced the module. A subscript would then be evaluated.
ansi::_has_maps() { [[ ${!ansi_style_colors[*]} == *red* ]]; }

# ansi::_find NAME
# Gives the sequence of NAME, text_NAME or fg_NAME, and fails silently when there is none.
ansi::_find() {
  local _name=$1 _key
  ansi_result=''
  [[ $_name ]] && string::_is_name "_$_name" || return "$?"
  for _key in "$_name" "text_$_name" "fg_$_name"; do
    if ! ansi::_has_maps; then
      ansi::_find_global "$_key" && return 0
    elif [[ ${ansi_style_sgr_commands[$_key]+set} ]]; then
      ansi_result=${ansi_style_sgr_commands[$_key]}
      return 0
    fi
  done
  return 1
}

# ansi::_find_global KEY
# Stands in for the map: gives the sequence of the global that is KEY in upper case.
ansi::_find_global() {
  _module::is_bytewise || local LC_ALL=C
  local _key=$1 _name=$1 _letters _globals=$ansi_long_globals
  for _letters in aA bB cC dD eE fF gG hH iI jJ kK lL mM nN oO pP qQ rR sS tT uU vV wW xX yY zZ; do
    [ "${_key#*"${_letters:1}"}" = "$_key" ] || return 1
    _name=${_name//${_letters:0:1}/${_letters:1}}
  done
  [[ $_globals == *" $_name="* ]] || return 1
  _name=${_globals%%" $_name="*}" $_name="
  ansi_result=${_globals:${#_name}:20}
  ansi_result=${ansi_result%%[$' \n']*}
}

# ansi::get NAME
ansi::_get() { ansi::_find "${1-}" || :; }

# ansi::_unspell TEXT
# Gives TEXT with the ESC byte in place of \e, \033 and \x1b before a bracket.
ansi::_unspell() {
  local _spelling
  ansi_result=$1
  for _spelling in e E 033 x1b x1B; do
    ansi_result=${ansi_result//\\"$_spelling"\[/$'\e['}
  done
}

# ansi::make STYLE...
ansi::_make() {
  local _style _sequences=''
  for _style; do
    case $_style in
      '') continue ;;
      $'\e'* | \\*\[*) ansi::_unspell "$_style" ;;
      *[!0123456789\;:]*)
        ansi::_find "$_style" || string::_fail "$ansi_who" 'a style must be a known name, an SGR number or a sequence' "$_style" || return "$?"
        ;;
      *) ansi_result=$'\e['${_style}m ;;
    esac
    _sequences+=$ansi_result
  done
  ansi_result=$_sequences
}

# ansi::_parameters SEQUENCES
# Gives the parameters of one or more SGR sequences, joined. A sequence without any is a reset, and gives 0.
ansi::_parameters() {
  local _rest=$1 _one _all=''
  while :; do
    _one=${_rest%%m*}
    _one=${_one#$'\e['}
    if [[ $_one == *[!0123456789\;:]* || ${_rest:0:${#_one}+3} != $'\e['"$_one"m || $_rest != *m* ]]; then
      string::_fail "$ansi_who" 'expected an SGR sequence' "$1"
      return 1
    fi
    _all+=${_all:+;}${_one:-0} _rest=${_rest#*m}
    [[ $_rest ]] || break
  done
  ansi_result=$_all
}

# ansi::extract_sgr_commands SEQUENCE
ansi::_extract_sgr_commands() {
  ansi::_unspell "${1-}"
  ansi::_parameters "$ansi_result" && ansi::_text "$ansi_result"
}

# ansi::sgr::make STYLE...
ansi::_sgr::make() {
  ansi::_make "$@" || return "$?"
  [[ -z $ansi_result ]] || { ansi::_parameters "$ansi_result" && ansi_result=$'\e['${ansi_result}m; }
}

# ansi::_list_globals long|short
# Fills ansi_pairs with the globals of that kind that the table stands for.
ansi::_list_globals() {
  # In a Turkish locale the capital of i is not I.
  _module::is_bytewise || local LC_ALL=C
  local _kind=$1 _name _pair _long=() IFS=$' \n'
  if ansi::_has_maps; then
    for _name in "${!ansi_style_sgr_commands[@]}"; do _long+=("${_name^^}=${ansi_style_sgr_commands[$_name]}"); done
  else
    read -r -d '' -a _long <<<"$ansi_long_globals" || :
  fi
  ansi_pairs=()
  for _pair in ${_long[@]+"${_long[@]}"}; do
    case $_kind:$_pair in
      long:*) ansi_pairs+=("$_pair") ;;
      short:FG_DEFAULT=*) ;;
      short:FG_* | short:TEXT_*) ansi_pairs+=("${_pair#*_}") ;;
    esac
  done
}

# ansi::_assignments PREFIX NAME=VALUE...
# Gives one quoted assignment a line, each name after PREFIX.
ansi::_assignments() {
  local _prefix=$1 _pair _line _lines=''
  shift
  if ! string::_is_name "${_prefix}_"; then
    string::_fail "$ansi_who" 'the prefix must be the start of a variable name' "$_prefix"
    return 1
  fi
  for _pair; do
    printf -v _line '%s=%q\n' "$_prefix${_pair%%=*}" "${_pair#*=}"
    _lines+=$_line
  done
  ansi_result=$_lines
}

# ansi::sgr::define_commands [PREFIX], ansi::alias_simple_command_names [PREFIX]
ansi::_sgr::define_commands() { ansi::_list_globals long && ansi::_assignments "${1-}" ${ansi_pairs[@]+"${ansi_pairs[@]}"}; }
ansi::_alias_simple_command_names() { ansi::_list_globals short && ansi::_assignments "${1-}" ${ansi_pairs[@]+"${ansi_pairs[@]}"}; }
