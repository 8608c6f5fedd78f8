# Fits a help page to the terminal, and prints it. A page is a list of items, each a kind and its fields:
#
#   title NAME VERSION DESCRIPTION      heading TITLE         usage LINE
#   line TEXT       paragraph TEXT      indented TEXT         example COMMAND_LINE        link URL
#   option|command|argument NAMES VALUE DESCRIPTION           a row; all rows of a page share their columns

_module::load string/output
_module::load runtime/print
_module::part runtime/help-text args::_measure args::_lay_row args::_lay_wrapped args::_lay_link args::_finish_page
_module::part runtime/help-example args::_lay_example

# The page being laid out: its text so far, its width, the widest label that is beside its description, whether it has
# styles, and whether each byte of it is one cell.
_module::state args_page_text args_page_width args_page_label_width args_page_styled args_page_plain

# args::_print_page ITEM...
# Prints the page and exits.
args::_print_page() {
  args::_lay_page "$@"
  args::_print_and_exit "$args_page_text"
}

# args::_lay_page ITEM...
# Leaves the page in args_page_text.
args::_lay_page() {
  # In bytes, a text's length is never less than its width, and patterns match much faster.
  _module::is_bytewise || local LC_ALL=C
  local _widest=100 _narrowest=20 _room _row IFS=' '
  string::_terminal_width 1
  args_page_width=$((string_result > _widest ? _widest : string_result < _narrowest ? _narrowest : string_result))
  args_page_text='' args_page_styled='' args_page_plain=''
  if string::_takes_color 1; then args_page_styled=1; elif [[ $* != *[!\ -~]* && $* != *\\* ]]; then args_page_plain=1; fi
  args::_measure_labels "$@"
  _room=$((args_page_width - args_page_label_width - 4))
  while (($#)); do
    case $1 in
      option | command | argument)
        if [[ -n $args_page_plain && -n $4 ]] && ((${#2} + ${#3} <= args_page_label_width && ${#4} <= _room)); then
          printf -v _row '  %-*s  %s\n' "$args_page_label_width" "$2$3" "$4"
          args_page_text+=$_row
        else
          args::_lay_row "$1" "$2" "$3" "$4"
        fi
        shift 2
        ;;
      title) args::_lay_title "$2" "$3" "$4" && shift 2 ;;
      heading) args::_style section "${2%:}:" && args_page_text+=$'\n'$args_result$'\n' ;;
      usage) args::_lay_text "$2" '  ' '    ' ;;
      line) args::_lay_text "$2" ;;
      paragraph) args_page_text+=$'\n' && args::_lay_text "$2" ;;
      indented) args::_lay_text "$2" '  ' ;;
      example) args::_lay_example "$2" ;; # only with examples
      link) args::_lay_link "$2" ;;       # only with url
    esac
    shift 2
  done
  [[ -n $args_page_plain ]] || args::_finish_page # only with unicode
}

# args::_measure_labels ITEM...
# Sets args_page_label_width, to -1 when each description is to go below its label. A label wider than two fifths of the
# page does not widen the column; it gets a line of its own.
args::_measure_labels() {
  local _narrowest_grid=50
  args_page_label_width=-1
  [[ ${args_program_help_style-} != list ]] && ((args_page_width >= _narrowest_grid)) || return 0
  while (($#)); do
    case $1 in
      option | command | argument)
        if [[ -n $args_page_plain ]]; then args_result=$((${#2} + ${#3})); else args::_measure "$2$3"; fi
        ((args_result <= args_page_label_width || args_result * 5 > args_page_width * 2)) || args_page_label_width=$args_result
        shift 4
        ;;
      title) shift 4 ;;
      *) shift 2 ;;
    esac
  done
}

# args::_lay_title NAME VERSION DESCRIPTION
# It is the first item. Styles come after wrapping, which is simplest for plain text.
args::_lay_title() {
  local _name=$1${2:+ $2} _styled
  args::_lay_text "$_name${3:+ - $3}"
  [[ -n $args_page_styled && $args_page_text == "$_name"* ]] || return 0
  args::_style program "$1" && _styled=$args_result
  args::_style version "$2"
  args_page_text=$_styled${2:+ $args_result}${args_page_text:${#_name}}
}

# args::_style PART TEXT
# Leaves TEXT in args_result, in the style that args_help_PART holds, if the page has styles.
args::_style() {
  args_result=$2
  [[ -n $args_page_styled && -n $2 ]] || return 0
  local _style=args_help_$1
  args_result=${!_style}$2$args_help_reset
}

# args::_lay_text TEXT [INDENT] [LATER_INDENT]
# Adds TEXT, wrapped.
args::_lay_text() {
  local _later=${3-${2-}}
  if ((${#1} + ${#_later} <= args_page_width)) && [[ $1 != *[$'\t\n\r']* ]]; then
    args_page_text+=${2-}$1$'\n'
  else
    args::_lay_wrapped "$1" "${2-}" "$_later"
  fi
}
