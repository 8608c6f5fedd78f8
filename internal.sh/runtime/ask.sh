# Asks for a required value that is missing.

source "$_module_dir/prompt.sh"
_module::load runtime/words

# args::_ask QUESTION CHOICES [secret] [repeat]
# Fills args_words with the answer; each of CHOICES ends with a newline. Fails when nobody can be asked, there is
# nothing to choose from, or nothing is said.
args::_ask() {
  local _question=$1 _choices=$2 _secret=${3-} _repeats=${4-} _answer='' IFS=' '
  [[ $_choices != none ]] && prompt::_can_ask || return 1
  if [[ -n $_secret ]]; then
    prompt::password_to _answer "$_question" || return 1
  elif [[ $_choices == *[!$'\n']* ]]; then
    args::_split "$_choices" $'\n'
    prompt::choose_to _answer "$_question" ${_repeats:+multiple} -- "${args_words[@]}" || return 1
  else
    prompt::input_to _answer "$_question" || return 1
  fi
  [[ -n ${_answer-} ]] && args_words=("${_answer[@]}")
}
