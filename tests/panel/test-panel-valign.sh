#!/usr/bin/env bash
# Where valign puts a panel's content.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/panel.sh"

for row in 'top x..' 'center .x.' 'bottom ..x'; do
  panel::make column x
  panel::resize column 1 3 "valign=${row% *}"
  test::equal "$(panel::render column empty=. | tr -d '\n')" "${row#* }" "${row% *}"
done

test::done
