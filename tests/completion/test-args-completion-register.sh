#!/usr/bin/env bash
# A tool that keeps its own Bash completion installed.
source "${BASH_SOURCE[0]%/*}/../../test.sh"
test::need_bash 4.0 || test::done

unset BASH_COMPLETION_USER_DIR XDG_DATA_HOME OPTIONS_BASH_NO_REGISTER
test::temp_dir_to folder
cd "$folder" || exit
export LIB=$test_lib_dir
cat >tool <<'END'
set -C
cd "${START:-.}"
source "$OLDPWD/definitions"
cd /
args::parse "${1:-go}"
echo "ran $args_command"
END
cat >definitions <<'END'
source "$LIB/args-completion.sh"
args::program "${NAME-tool}" 1.0
args::option "${OPTION:---bash-completion}" 'Print the script'
args::command go 'Go'
args::command other 'Other' "define=${DEFINE:-define_other}"
define_other() { echo noise && echo noise >&2; }
END
touch -t 200001010000 tool definitions
script=$(OPTIONS_BASH_NO_REGISTER=1 "$BASH" tool --bash-completion 2>/dev/null)

# new_home
new_home() {
  test::temp_dir_to HOME
  export HOME
  completions=$HOME/.local/share/bash-completion/completions
}

# runs MESSAGE EXPECTED_FILES [ENV_ARGUMENT...]
# The tool must do its own work and print nothing else. The files are those under HOME afterwards.
runs() {
  test::run env "${@:3}" "$BASH" tool
  test::equal "$test_status:$test_stderr$test_stdout$(cd "$HOME" && find . ! -type d)" $'0:ran go\n'"$2" "$1"
}
usual=./.local/share/bash-completion/completions/tool

test::name 'where it writes'
new_home
runs 'under HOME' "$usual"
test::equal "$(<"$completions/tool")" "$script" 'the Bash script'
new_home
runs 'under XDG_DATA_HOME' './my data/bash-completion/completions/tool' XDG_DATA_HOME="$HOME/my data"
new_home
runs 'in the first BASH_COMPLETION_USER_DIR' ./a/completions/tool BASH_COMPLETION_USER_DIR="$HOME/a:$HOME/b" XDG_DATA_HOME="$HOME/c"
new_home
runs 'not in a relative folder' "$usual" XDG_DATA_HOME=relative BASH_COMPLETION_USER_DIR=relative
new_home
runs 'with no PATH' "$usual" PATH=/nonexistent
new_home
(umask 0 && "$BASH" tool >/dev/null)
test::equal "$(find "$HOME/.local" -perm -002)" '' 'where others cannot write'

test::name 'when it does not'
new_home
runs 'OPTIONS_BASH_NO_REGISTER=1' '' OPTIONS_BASH_NO_REGISTER=1
runs 'no --bash-completion' '' OPTION=--other
runs 'no HOME' '' -u HOME
runs 'a HOME that does not exist' '' HOME="$HOME/gone"
runs 'a folder that cannot be made' '' XDG_DATA_HOME="$folder/tool/data"
runs 'a definition that is wrong' '' DEFINE=absent
for name in ../escape ../../../../escape "$HOME/escape" . .. $'a\nb'; do
  runs "the name $name" '' NAME="$name"
done
new_home
chmod 555 "$HOME"
if [[ -w $HOME ]]; then
  chown 65534 "$HOME"
  runs "someone else's HOME" ''
else
  runs 'a read-only HOME' ''
fi

test::name 'a file that is there'
new_home
mkdir -p "$completions"
# holds TEXT MESSAGE
holds() {
  runs "$2" "$usual"
  test::equal "$(<"$completions/tool")" "$1" "$2"
}
current=${script%%$'\n'*}
echo "$current" >"$completions/tool"
holds "$current" 'is kept when it is current'
touch -t 200101010000 "$completions/tool"
touch -t 200201010000 tool
holds "$script" 'is replaced when the tool is newer'
echo "$current" >"$completions/tool"
touch -t 200101010000 "$completions/tool"
START=/ holds "$script" 'also when the tool starts with a cd'
echo "$current" >"$completions/tool"
touch -t 200301010000 "$completions/tool"
touch -t 200401010000 definitions
holds "$script" 'is replaced when the definitions are newer'
echo "${current}0" >"$completions/tool"
holds "$script" 'is replaced when it has another version'
for text in 'complete -W mine tool' ''; do
  printf %s "$text" >"$completions/tool"
  touch -t 199901010000 "$completions/tool"
  holds "$text" "is kept when it has no signature: '$text'"
done
for target in "$folder" "$folder/absent"; do
  rm "$completions/tool"
  ln -s "$target" "$completions/tool"
  runs 'is kept when it is a link' "$usual"
  test::equal "$(readlink "$completions/tool") $(shopt -s dotglob && echo *)" "$target definitions tool" 'which is not followed'
done

test::name 'cost'
new_home
"$BASH" tool >/dev/null
# With functrace, every subshell runs the DEBUG trap under another BASHPID. Every program is started from one.
watch='set -T; trap '\''[[ $BASHPID == $$ ]] || echo process >&9'\'' DEBUG; source ./tool'
test::run env PATH=/nonexistent "$BASH" -c "exec 9>&2; $watch"
test::equal "$test_stderr$test_stdout" $'ran go\n' 'a current file starts no process'
rm "$completions/tool"
test::run env PATH=/nonexistent "$BASH" -c "exec 9>&2; $watch"
test::contains "$test_stderr" process 'the same watch sees the process that writes one'

test::name '20 tools at once'
new_home
for ((count = 0; count < 20; count++)); do
  { "$BASH" tool 2>&1 && cat "$completions/tool"; } >"$HOME/output$count" &
done
wait
whole=0
for output in "$HOME"/output*; do
  [[ $(<"$output") != $'ran go\n'"$script" ]] || whole=$((whole + 1))
done
test::equal "$whole $(ls -A "$completions")" '20 tool' 'each is silent and then finds a whole file, and no draft is left'

test::done
