# The styles of help, and its handlers. A generated tool loads this part alone, when help is asked for.

_module::load runtime/help-styles
args::_default_styles

# args::option::help, args::option::h
# Print the help of the command that was named, or of the program, and exit.
args::option::help() {
  _module::load help/page
  _module::load runtime/help-layout
  args::_make_page
  args::_print_page "${args_page[@]}"
}
args::option::h() { args::option::help; }
