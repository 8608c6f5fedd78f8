# Makes a call of every public function, for the suites that try them all under some condition.
#
# The calls are in calls/, one a line, under a [header] of the modules that they need. Those of calls/main/ have none. A
# function's _to form is called with the same arguments. A call that starts with "exits:" runs in a subshell.

test::temp_dir_to folder
cd "$folder" || exit
printf 'SIZE = "3"\nword = *\n' >rc
for file in "$test_lib_dir"/tests/guest/calls/main/*.txt; do
  case ${file##*/} in
    args.txt | bootstrap.txt) cat "$file" >>interpreter.txt ;;
    *) cat "$file" >>others.txt ;;
  esac
done
{
  echo '[alphanumeric.sh ansi-semantic.sh box.sh chart.sh deps.sh number.sh panel.sh progress.sh table.sh]'
  cat others.txt
  echo '[bootstrap.sh]'
  cat interpreter.txt "$test_lib_dir"/tests/guest/calls/*.txt
} >calls.txt
groups=$(sed -n 's/^\[\(.*\)\]$/\1/p' calls.txt)

# choose_group GROUP
# Writes the functions that GROUP defines to the file "functions", and its calls to "calls". Skips one that needs a newer Bash.
choose_group() {
  local group=$1 line prefix name arguments
  test::name "$group"
  case $group in
    *ansi-tput*) test::need_bash 4.3 || return ;;
    *args* | *bootstrap*) test::need_bash 4.0 || return ;;
  esac
  "$BASH" -c 'for module in $2; do source "$1/$module"; done; compgen -A function' - "$test_lib_dir" "$group" >functions
  sed -n "/^\[$group\]/,/^\[/{/^\[/!p;}" calls.txt | while IFS= read -r line; do
    prefix=''
    [[ $line != exits:* ]] || prefix='exits: ' line=${line#* }
    arguments=${line#"${line%% *}"}
    [[ ${line%% *} != *::err ]] || arguments+=' || :'
    eval "printf '%s\n' ${line%% *}" | while read -r name; do
      if [[ $arguments == ' {'* ]]; then eval "printf '$name %s\n' $arguments"; else printf '%s\n' "$prefix$name$arguments"; fi
      if grep -qxF "${name}_to" functions; then printf '%s\n' "${name}_to guest_stored$arguments"; fi
    done
  done >calls
}

# visit GROUP SETTING [LAUNCHER...]
# Prints what the calls print in a new Bash, after SETTING. LAUNCHER is the command that starts that Bash.
visit() {
  local group=$1 setting=$2
  shift 2
  HOME=$folder TERM=xterm-256color COLUMNS=60 TEST_VERBOSE='' \
    ${@+"$@"} "$BASH" "$test_lib_dir/tests/guest/visit.sh" "$group" "$setting" calls "$folder" 2>&1 </dev/null |
    sed 's/ [0-9]*:[0-9][0-9]/ TIME/g' || echo died
}
