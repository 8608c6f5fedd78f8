# visit.sh MODULES SETTING CALLS FOLDER
# Sources MODULES, evaluates SETTING, and makes each call in the file CALLS from inside a function. It prints what they
# print, and saves the shell's state before and after as FOLDER/before and FOLDER/after.

guest_lib=${BASH_SOURCE[0]%/tests/guest/*} guest_folder=$4 guest_config=$4/rc
guest_noop() { :; }
guest_define() { args::flag --fast 'Hurry' negatable; }
# shellcheck disable=SC2086 # MODULES is a list.
for guest_module in $1; do source "$guest_lib/$guest_module"; done
guest_calls=()
while IFS= read -r guest_line; do guest_calls+=("$guest_line"); done <"$3"
progress_interval=1000

guest_state() {
  # Without names, Bash 3.2 prints no attributes.
  if ((BASH_VERSINFO[0] > 3)); then declare -p; else eval "declare -p $(compgen -v | tr '\n' ' ')" || :; fi
  set +o
  shopt -p
  trap -p
  umask
  pwd
} >|"$guest_folder/$1"

guest_visit() {
  local guest_call guest_stored
  for guest_call in "${guest_calls[@]}"; do
    printf '\n> %s\n' "$guest_call"
    guest_stored=''
    if [[ $guest_call == exits:* ]]; then (eval "${guest_call#*:}") || :; else eval "$guest_call"; fi
    [[ $guest_call == *temp_dir* ]] || printf %s "$guest_stored"
  done
}

[[ $1 == test.sh ]] || trap guest_noop EXIT
trap guest_noop INT TERM PIPE USR1
[[ $guest_lib =~ (.)(.*) ]]
REPLY=kept OPTIND=7 OPTARG=kept MAPFILE=(kept)
eval "$2"
guest_state before
guest_visit 2>&1
guest_state after
[[ $1 != test.sh ]] || test::done >/dev/null
