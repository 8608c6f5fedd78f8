# The way into everything that knows Unicode. Only a text with a byte above 127 comes here. Callers are in byte mode.

_module::part string/grapheme string::_graphemes

# Common characters whose width needs no table, as patterns of UTF-8 bytes. Each follows the ASCII that stands for it.
string_common=(
  $'x \xe2[\x94\x95][\x80-\xbf]'                  # box drawing
  $'x [\xc3-\xcb\xd0\xd1][\x80-\xbf]'             # Latin with accents, Cyrillic
  $'xx [\xe4-\xe9\xeb\xec][\x80-\xbf][\x80-\xbf]' # Chinese characters, and half of the Hangul syllables
  $'xx \xea[\xb0-\xbf][\x80-\xbf]'                # Hangul syllables
  $'xx \xed[\x80-\x9d][\x80-\xbf]'                # Hangul syllables
  $'xx \xe3[\x81-\x83][\x81-\x96\x9b-\xbf]'       # kana
)

_module::state string_recent_runs # " WIDTH=RUN " for each run measured lately, the last one first

# string::_unicode_tokens LINE LIMIT
# Fills string_tokens, as string::_tokenize does.
string::_unicode_tokens() {
  string::_pieces "$1"
  string::_graphemes "$2" "${string_pieces[@]}"
}

# string::_unicode_width TEXT
# Gives the width of a TEXT that has no sequences. It replaces common characters with ASCII of the same width, counts the
# ASCII, and scans each run that is left.
string::_unicode_width() {
  local IFS=' ' _text=$1 _common _ascii _runs _run _width string_tokens string_parts=("$1")
  # A keycap, or a vowel or final consonant that joins a syllable, needs to see the character before it.
  case $_text in
    *$'\xe2\x83\xa3'* | *$'\xe1'[$'\x85\x86\x87']* | *$'\xed'[$'\x9e\x9f']* | *$'\xf0\x96\xb5'*)
      string::_graphemes '' "t$_text"
      return "$?"
      ;;
  esac
  ((${#_text} <= 256)) || string::_chunks "$_text"
  for _common in "${string_common[@]}"; do
    [[ $_text != *${_common#* }* ]] || string_parts=("${string_parts[@]//${_common#* }/${_common% *}}")
  done
  printf -v _ascii %s "${string_parts[@]//[! -~]/}"
  printf -v _runs %s "${string_parts[@]//[!$'\x80'-$'\xff']/ }"
  _width=${#_ascii}
  for _run in $_runs; do
    string::_run_width "$_run"
    _width=$((_width + string_result))
  done
  string_result=$_width
}

# string::_run_width RUN
# Gives the width of bytes outside ASCII, and remembers it, because the same words and emoji come again.
string::_run_width() {
  local _run=$1 _memory=1000
  if [[ $string_recent_runs == *"=$_run "* ]]; then
    string_result=${string_recent_runs%%"=$_run "*}
    string_result=${string_result##* }
  else
    string::_graphemes '' "t$_run"
    ((${#_run} > _memory)) || string_recent_runs=" $string_result=$_run ${string_recent_runs:0:_memory}"
  fi
}
