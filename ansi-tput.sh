# ansi-tput.sh: styles, colors and cursor control from the terminfo entry of TERM.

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
_module::begin ansi-tput 4.3 || return "$_module_status"

source "$_module_dir/ansi-utils.sh"
_module::load ansi/values
_module::load ansi/styles
_module::load ansi/assign

# What terminfo calls the terminal, or nothing when it does not know TERM, and its number of colors.
_module::state ansi_tput_terminal ansi_tput_colors

# ansi::tput::sgr FLAG..., ansi::cursor::pos ROW COLUMN
ansi::tput::sgr() { ansi::_print ansi::_tput::sgr "$@"; }
ansi::tput::sgr_to() { ansi::_store ansi::_tput::sgr "$@"; }
ansi::cursor::pos() { ansi::_print ansi::_cursor::pos "$@"; }
ansi::cursor::pos_to() { ansi::_store ansi::_cursor::pos "$@"; }

# These take a [COUNT].
ansi::cursor::left() { ansi::_print ansi::_cursor::left "$@"; }
ansi::cursor::left_to() { ansi::_store ansi::_cursor::left "$@"; }
ansi::cursor::right() { ansi::_print ansi::_cursor::right "$@"; }
ansi::cursor::right_to() { ansi::_store ansi::_cursor::right "$@"; }
ansi::cursor::insert() { ansi::_print ansi::_cursor::insert "$@"; }
ansi::cursor::insert_to() { ansi::_store ansi::_cursor::insert "$@"; }
ansi::cursor::insert_lines() { ansi::_print ansi::_cursor::insert_lines "$@"; }
ansi::cursor::insert_lines_to() { ansi::_store ansi::_cursor::insert_lines "$@"; }

# These take nothing.
ansi::screen::lines() { ansi::_print ansi::_screen::lines "$@"; }
ansi::screen::lines_to() { ansi::_store ansi::_screen::lines "$@"; }
ansi::screen::cols() { ansi::_print ansi::_screen::cols "$@"; }
ansi::screen::cols_to() { ansi::_store ansi::_screen::cols "$@"; }
ansi::screen::colors() { ansi::_print ansi::_screen::colors "$@"; }
ansi::screen::colors_to() { ansi::_store ansi::_screen::colors "$@"; }
ansi::terminal::name() { ansi::_print ansi::_terminal::name "$@"; }
ansi::terminal::name_to() { ansi::_store ansi::_terminal::name "$@"; }

# ansi::_tput CAPABILITY [NUMBER...]
# Gives what tput prints, or nothing when the terminal lacks CAPABILITY.
ansi::_tput() {
  ansi_result=''
  [[ $ansi_tput_terminal ]] || return 0
  ansi_result=$(command tput "$@" 2>/dev/null && echo .) || :
  ansi_result=${ansi_result%.}
}

# ansi::_ask CAPABILITY DEFAULT
ansi::_ask() {
  local _capability=$1 _answer=$2
  # tput needs its stderr to find the size of the window.
  [[ -z $ansi_tput_terminal ]] || _answer=$(command tput "$_capability") || _answer=$2
  ansi::_text "$_answer"
}
ansi::_screen::lines() { ansi::_ask lines 24; }
ansi::_screen::cols() { ansi::_ask cols 80; }
ansi::_screen::colors() { ansi::_text "$ansi_tput_colors"; }
ansi::_terminal::name() { ansi::_text "$ansi_tput_terminal"; }

# ansi::_counted CAPABILITY [COUNT]
ansi::_counted() { ansi::_number 'the count' "$string_max_size" "${2:-1}" && ansi::_tput "$1" "$ansi_result"; }
ansi::_cursor::insert() { ansi::_counted ich "$@"; }
ansi::_cursor::insert_lines() { ansi::_counted il "$@"; }

# ansi::tput::sgr STANDOUT UNDERLINE REVERSE BLINK DIM BOLD HIDDEN PROTECTED ALTERNATE
# Each flag is 0 or 1, and 0 when it is left out.
ansi::_tput::sgr() {
  local _flag _flags=()
  set -- "$@" 0 0 0 0 0 0 0 0 0
  for _flag in "${@:1:9}"; do
    ansi::_number 'a flag' 1 "$_flag" || return "$?"
    _flags+=("$ansi_result")
  done
  ansi::_tput sgr "${_flags[@]}"
}

# ansi::_identify
# Sets ansi_tput_terminal and ansi_tput_colors.
ansi::_identify() {
  command -v tput >/dev/null || string::_fail ansi-tput.sh 'tput is not installed, so there are no styles' || :
  ansi_tput_terminal=$(command tput longname 2>/dev/null) || ansi_tput_terminal=''
  ansi_tput_colors=$(command tput colors 2>/dev/null) || ansi_tput_colors=-1
}

ansi::_identify

[[ -z $ansi_backend ]] || { _module::end ansi-tput && return 0; }
ansi_backend=terminfo

# ansi::_color_request BASE COLOR
# Gives the request to tput for COLOR. With 8 colors, a bright one falls back to its plain one and any other to nothing.
ansi::_color_request() {
  local _capability=setaf _color=$2
  (($1 == 30)) || _capability=setab
  ((_color < ansi_tput_colors || _color > 15)) || _color=$((_color % 8))
  ansi_result=''
  ((_color >= ansi_tput_colors)) || ansi_result="$_capability $_color"
}

# These replace the fixed sequences of internal.sh/ansi/values.sh.
ansi::_indexed() {
  ansi::_color_request "$@"
  [[ -z $ansi_result ]] || ansi::_tput "${ansi_result% *}" "${ansi_result#* }"
}
ansi::_cursor::left() { ansi::_counted cub "$@"; }
ansi::_cursor::right() { ansi::_counted cuf "$@"; }
ansi::_cursor::pos() { ansi::_place "$@" && ansi::_tput cup "${ansi_result%;*}" "${ansi_result#*;}"; }

# ansi::_look_up NAME=REQUEST...
# Adds each NAME to the table, with few runs of tput. Commas separate the parts of a REQUEST.
ansi::_look_up() {
  local _pair _requests='' _answers=''
  # tput prints nothing between its answers, so the terminal's name is asked for as a separator.
  for _pair; do
    _requests+=${_pair#*=},longname,
    ansi_style_sgr_commands[${_pair%%=*}]=''
  done
  [[ $ansi_tput_terminal ]] || return 0
  _answers=$(printf %s "${_requests//,/$'\n'}" | command tput -S 2>/dev/null) || :
  while [[ $_answers == *"$ansi_tput_terminal"* ]]; do
    ansi_style_sgr_commands[${1%%=*}]=${_answers%%"$ansi_tput_terminal"*}
    _answers=${_answers#*"$ansi_tput_terminal"}
    shift
  done
  # tput stops at some of the requests that it cannot answer. Go on after that one.
  (($# < 2)) || ansi::_look_up "${@:2}"
}

# ansi::_fill_table
# Defines every name that ansi.sh has, so that a script runs on either. What the terminal lacks is empty.
ansi::_fill_table() {
  local _name _color _kind _pairs=()
  for _name in "${!ansi_style_colors[@]}"; do
    _color=${ansi_style_colors[$_name]}
    for _kind in fg:30:0 bg:40:0 fg_bright:30:8 bg_bright:40:8; do
      ansi::_color_request "${_kind: -4:2}" "$((_color + ${_kind: -1}))"
      _pairs+=("${_kind%%:*}_$_name=$ansi_result")
    done
  done
  ansi::_look_up "${_pairs[@]}" {fg,bg}_default=op text_reset_{,fg_,bg_}color=op \
    text_{bold=bold,dim=dim,italic=sitm,reverse=rev,hidden=invis,standout=smso} text_{,rapid_}blink=blink \
    text_{,curly_,double_}underline=smul text_reset_{,curly_,double_}underline=rmul text_reset_{italic=ritm,standout=rmso} \
    text_reset{,_all,_bold,_dim,_blink,_rapid_blink,_reverse,_hidden}=sgr0 \
    text_{overline,reset_overline,default_font,decoration_default,reset_decoration_color}= \
    cursor_{up1=cuu,down1=cud,{right1,forward1}=cuf,{left1,backward1}=cub}' 1' cursor_column1='hpa 0' \
    cursor_{next_line1=cud,prev_line1=cuu}' 1,hpa 0' cursor_{save{,_pos}=sc,restore{,_pos}=rc} \
    cursor_{home=home,get_pos=u7,show=cnorm,hide=civis,go_up1=ri} \
    clear_{eos=ed,bos=,eol=el,bol=el1} clear_line=el1,el clear_screen=clear \
    screen_scroll_{up1=indn,down1=rin}' 1' screen_{{save,alt_on}=smcup,{restore,alt_off}=rmcup} wrapping_{on=smam,off=rmam} \
    text_strike{,_through}=smxx text_reset_strike{,_through}=rmxx \
    bracketed_paste_{on=BE,off=BD} screen_report_focus_{on=fe,off=fd} clear_screen_all=E3
  # `tput clear` also erases the scrollback, which has a name of its own.
  ansi_style_sgr_commands[clear_screen]=${ansi_style_sgr_commands[clear_screen]%"${ansi_style_sgr_commands[clear_screen_all]}"}
  ansi_style_sgr_commands+=([esc]=$'\e' [cursor_delete]=$'\x7f')
}

ansi::_fill_table
ansi::_list_globals long && ansi::_assign "${ansi_pairs[@]}"
_module::is_on "${ANSI_NO_SIMPLE_COMMAND_NAMES-}" || { ansi::_list_globals short && ansi::_assign "${ansi_pairs[@]}"; }

_module::end ansi-tput
