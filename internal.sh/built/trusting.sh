# For a built tool in whose code the build has found every name right. Should the file be edited, these take the place of
# the fuller reports in built/access.sh.

args::_report_unknown_name() { printf '%s\n' "$args_program_name: '$1' is not an option or a positional" >&2 && exit 2; }
args::_report_bad_variable() { printf '%s\n' "$args_program_name: '$1' is not a variable's name" >&2 && exit 2; }
