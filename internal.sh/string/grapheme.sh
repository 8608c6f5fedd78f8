# Finds graphemes, by the rules of Unicode's UAX #29, and their widths. Callers are in byte mode.

_module::part string/character string::_classify

# The scanner's state:
#   string_grapheme           the grapheme so far
#   string_grapheme_width     its width
#   string_grapheme_base      the kind of its first character, or Emoji once it is drawn as one picture
#   string_grapheme_last      the kind of its last character
#   string_grapheme_context   what it has had: a Pictograph, a Consonant, a Linked consonant, half a flag (RI), or nothing
#   string_held               the sequences met since it began. They come after it
#   string_scanned            the width of the tokens before it
_module::state string_grapheme string_grapheme_width string_grapheme_base string_grapheme_last string_grapheme_context
_module::state string_held string_scanned

# string::_graphemes LIMIT PIECE...
# Fills string_tokens from the PIECEs of string::_pieces, and gives their width. It may stop once that is over LIMIT.
string::_graphemes() {
  local _limit=$1 _piece _chunk string_parts
  shift
  string_grapheme='' string_grapheme_width=0 string_grapheme_last=Control string_held='' string_scanned=0 string_tokens=()
  for _piece; do
    if [[ $_piece != t* ]]; then
      string_held+=${_piece:1}
      continue
    fi
    string::_chunks "${_piece:1}"
    for _chunk in "${string_parts[@]}"; do
      string::_scan "$_chunk"
      [[ -z $_limit ]] || ((string_scanned <= _limit)) || break 2
    done
  done
  string::_end_grapheme
  string_result=$string_scanned
}

# string::_scan CHUNK
# Takes ASCII a word at a time, and the rest a character at a time.
string::_scan() {
  local _rest=$1 _text
  while [[ $_rest ]]; do
    if [[ $_rest == [\ -~][\ -~]* && $string_grapheme_last != Prepend ]]; then
      _text=${_rest%%[^!-~]*}
      # What follows a word may join its last letter.
      [[ ${_rest:${#_text}:1} == ' ' ]] || _text=${_text%?}
      _text=${_text:- }
      [[ -z $string_grapheme$string_held ]] || string::_end_grapheme
      string_tokens+=("${#_text} $_text")
      string_scanned=$((string_scanned + ${#_text})) string_grapheme_last=Control
    elif [[ $_rest == [$'\x0e\x0f']* ]]; then
      _text=${_rest:0:1} string_held+=${_rest:0:1}
    else
      string::_classify "${_rest:0:4}"
      _text=$string_character
      string::_add_character "$_text" "${string_result% *}" "${string_result#* }"
    fi
    _rest=${_rest:${#_text}}
  done
}

# string::_add_character CHARACTER KIND WIDTH
# Joins CHARACTER to the grapheme, or starts the next one with it.
string::_add_character() {
  local _character=$1 _kind=$2 _width=$3
  if string::_joins "$string_grapheme_last" "$_kind" "$string_grapheme_context"; then
    string::_widen "$_character" "$_kind" "$_width"
  else
    string::_end_grapheme
    string_grapheme_width=$_width string_grapheme_base=$_kind string_grapheme_context=''
  fi
  case $_kind/$string_grapheme_context in
    RI/RI) string_grapheme_context='' ;;
    RI/* | Pictograph/* | Consonant/*) string_grapheme_context=$_kind ;;
    ExtendLinker/Consonant | ExtendLinker/Linked) string_grapheme_context=Linked ;;
    Extend*/Pictograph | ZWJ/Pictograph) [[ $string_grapheme_last != ZWJ ]] || string_grapheme_context='' ;;
    ExtendNonJoiner/*) string_grapheme_context='' ;;
    Extend*/* | ZWJ/*) [[ $string_grapheme_context != RI ]] || string_grapheme_context='' ;;
    *) string_grapheme_context='' ;;
  esac
  string_grapheme+=$_character string_grapheme_last=$_kind
}

# string::_joins LAST NEXT CONTEXT
# Succeeds when no grapheme ends between a character of the kind LAST and one of the kind NEXT.
string::_joins() {
  case $1/$2/$3 in
    Control/*/* | */Control/*) return 1 ;; # GB4, GB5: controls stand alone
    L/L/* | L/V/* | L/LV/* | L/LVT/*) ;;   # GB6: a Hangul syllable after its leading consonant,
    LV/V/* | LV/T/* | V/V/* | V/T/*) ;;    # GB7: after its vowel,
    LVT/T/* | T/T/*) ;;                    # GB8: and after its trailing consonant
    */Extend*/* | */ZWJ/*) ;;              # GB9: marks and joiners
    */SpacingMark/*) ;;                    # GB9a
    Prepend/*/*) ;;                        # GB9b
    */Consonant/Linked) ;;                 # GB9c: an Indic conjunct
    ZWJ/Pictograph/Pictograph) ;;          # GB11: pictographs that are joined
    RI/RI/RI) ;;                           # GB12, GB13: the second half of a flag
    *) return 1 ;;                         # GB999
  esac
}

# string::_widen CHARACTER KIND WIDTH
# Widths add up, except in an emoji, a keycap and a Hangul syllable.
string::_widen() {
  local _character=$1 _kind=$2 _width=$3 _keycap=$'\xe2\x83\xa3' _emoji_selector=$'\xef\xb8\x8f'
  case $string_grapheme_base/$_kind in
    Pictograph/Pictograph | Pictograph/ExtendEmoji | Emoji/*) string_grapheme_width=2 string_grapheme_base=Emoji ;;
    */V | */T) ;;
    *) string_grapheme_width=$((string_grapheme_width + _width)) ;;
  esac
  if [[ $_character == "$_keycap" && ${string_grapheme%"$_emoji_selector"} == [#*0-9] ]]; then string_grapheme_width=2; fi
}

# string::_end_grapheme
# Moves the grapheme, and the sequences that were held, to string_tokens.
string::_end_grapheme() {
  [[ -z $string_grapheme ]] || string_tokens+=("$string_grapheme_width $string_grapheme")
  [[ -z $string_held ]] || string_tokens+=("- $string_held")
  string_scanned=$((string_scanned + string_grapheme_width)) string_grapheme='' string_grapheme_width=0 string_held=''
}
