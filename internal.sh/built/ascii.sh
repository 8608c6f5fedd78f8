# For a built tool whose help is all ASCII, these take the place of the functions in runtime/help-text.sh that know Unicode.

_module::load string/wrap

# args::_measure TEXT
args::_measure() { args_result=${#1}; }

# args::_wrap TEXT WIDTH
args::_wrap() { string::_wrap_lines "$1" "$2" && args_result=$string_result; }

# args::_finish_page
# Such a page has no styles but those that it was given.
args::_finish_page() { :; }
