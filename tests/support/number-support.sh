# What the suites of number.sh and alphanumeric.sh share. It loads $module, and enters an empty folder.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/$module.sh"
test::temp_dir_to folder
cd "$folder" || exit

# gives EXPECTED NAME ARG...
# Checks the printed and the stored form of the function NAME.
gives() {
  local stored=unset
  "$module::$2_to" stored "${@:3}"
  test::equal "$("$module::$2" "${@:3}")|$stored" "$1|$1" "${*:2}"
}

# refuses MESSAGE NAME ARG...
refuses() {
  local status=0 message
  "$module::$2" "${@:3}" >|"$folder/out" 2>|"$folder/err" || status=$?
  [[ ! -s $folder/out ]] || status+=' with output'
  read -r message <"$folder/err" || message=''
  test::contains "$status $message" "1 $module::$2: $1" "${*:2}"
}
