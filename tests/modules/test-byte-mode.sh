#!/usr/bin/env bash
# The way into byte mode: silent in any locale, and safe from the crash of Homebrew's Bash, which is mocked here.
source "${BASH_SOURCE[0]%/*}/../../test.sh"

test::temp_dir_to folder
work='echo "$(box::make 测试 a)" "$(string::length 🚀)"; string::wrap "é é" 1 | { read -r line; echo "$line"; }'
expected=$'测试\na    2\né'

# inside CODE VARIABLE...
# Prints what CODE does in a Bash that has box.sh, and no environment but the VARIABLEs.
inside() { env -i "${@:2}" "$BASH" -c 'source "$0"; echo start >&2; eval "$1"' "$test_lib_dir/box.sh" "$1" 2>&1 </dev/null | sed '1,/^start$/{/^start$/d;/setlocale/d;}' || :; }

test::name 'a locale that is not installed'
for variables in LC_ALL=xx_XX.UTF-8 LANG=xx_XX.UTF-8 'LANG=C.UTF-8 LC_ALL=xx_XX' 'LANG=xx_XX LC_CTYPE=C.UTF-8' \
  'LANG=C.UTF-8 LC_TIME=xx_XX' LC_CTYPE=UTF-8; do
  # shellcheck disable=SC2086
  test::equal "$(inside "$work" $variables)" "$expected" "$variables"
done

test::name 'with no LANG'
test::equal "$(inside 'box::make_to x é; echo "${LANG-unset}"' LC_CTYPE=C.UTF-8)" unset "the script's own shell gets none"
test::equal "$(inside '(set -a; box::make_to x é; x=é; echo "${#x}"; /usr/bin/env | /usr/bin/grep ^LANG= || :)' LC_CTYPE=C.UTF-8)" 1 \
  'a subshell still counts characters, and its children get none'

test::name "Homebrew's Bash"
if [[ $OSTYPE != linux* ]]; then
  test::skip 'the mock needs LD_PRELOAD'
elif test::need_bash 4.0 && test::need cc; then
  cc -shared -fPIC -o "$folder/mock.so" "$test_lib_dir/tests/modules/homebrew-locale.c" -ldl
  mock=(LC_CTYPE=C.UTF-8 "LD_PRELOAD=$folder/mock.so")
  test::equal "$(inside 'f() { local LC_ALL=C; }; (f) || echo "$?"' "${mock[@]}")" 139 'the mock crashes a plain restore'
  test::equal "$(inside "$work" "${mock[@]}")" "$expected" 'substitutions and pipes work'
fi

test::done
