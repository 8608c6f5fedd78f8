# A script of its own, which bootstrap-load.sh starts: the background job that updates an installed copy, at most once in 24 hours.

set -euC +f

# Whoever reads a pipe, or waits for a lock, that the script has open must not wait for this job too. 255 is this file.
for _descriptor in /dev/fd/*; do
  _descriptor=${_descriptor##*/}
  case $_descriptor in
    [012] | 255 | *[!0-9]*) ;;
    *) eval "exec $_descriptor>&-" ;;
  esac
done

_version=${BASH_SOURCE[0]%/internal.sh/*}
cd -- "${_version%/*}"
[[ -z $(find . -maxdepth 1 -name 'update-*.log' -mmin -1440) ]] || exit 0
# Under noclobber, only one of the scripts that start together can create the log.
exec >"update-$(date -u +%Y-%m-%d).log" 2>&1
find . -maxdepth 1 -name 'update-*.log' -mmin +1440 -exec rm -f {} +

_ssh=${GIT_SSH_COMMAND:-$(git -C "$_version" config core.sshCommand || printf %q "${GIT_SSH:-ssh}")}
export GIT_SSH_COMMAND="$_ssh -o BatchMode=yes" GIT_TERMINAL_PROMPT=0 GIT_ASKPASS=false GCM_INTERACTIVE=never
unset OPTIONS_BASH_REPO
set +C
exec "$BASH" "$_version/bootstrap.sh"
