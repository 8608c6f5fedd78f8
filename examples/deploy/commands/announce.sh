# The handler of "deploy announce": Post the name of the live release to a webhook
# shellcheck shell=bash
source "${cli_lib:?}/json.sh"

cmd::announce() {
  local text body
  text=$(cli::file templates/announcement.txt) text=${text//@TAG@/$live}
  json::object_to body text "${text//@ENV@/$env}"
  # The address goes in on stdin, where neither "ps" nor --verbose shows it.
  change task::timeout 30s curl --fail --silent --output /dev/null --json "$body" --config - \
    <<<"url = \"$(args::get DEPLOY_WEBHOOK)\"" || log::die "the webhook was not reached: curl's status was $?"
  report "announced $live"
}
