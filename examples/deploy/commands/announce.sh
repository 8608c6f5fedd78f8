# The handler of "deploy announce": Post the name of the live release to a webhook
# shellcheck shell=bash

cmd::announce() {
  # The address goes in on stdin, where neither "ps" nor --verbose shows it.
  change curl --fail --silent --output /dev/null --data-urlencode "text=$live is live in $env" --config - \
    <<<"url = \"$(args::get DEPLOY_WEBHOOK)\"" || log::die "the webhook was not reached: curl's status was $?"
  report "announced $live"
}
