#!/bin/sh
# Installs the files that SHA256SUMS lists, or removes them again.
set -eu

usage='usage: install.sh [--prefix DIR] [--uninstall]
DIR is /usr/local for root, and ~/.local for anyone else.'

fail() {
  printf 'install.sh: %s\n' "$1" >&2
  exit 1
}

sum_of() {
  if command -v sha256sum >/dev/null; then
    sha256sum
  elif command -v shasum >/dev/null; then
    shasum -a 256
  else
    openssl dgst -sha256 -r
  fi <"$1"
}

if [ "$(id -u)" = 0 ]; then prefix=/usr/local; else prefix=${HOME:+$HOME/.local}; fi
action=install
while [ "$#" -gt 0 ]; do
  case $1 in
    --prefix)
      [ "$#" -gt 1 ] || fail '--prefix needs a folder'
      prefix=$2
      shift
      ;;
    --prefix=*) prefix=${1#*=} ;;
    --uninstall) action=uninstall ;;
    -h | --help) printf '%s\n' "$usage" && exit ;;
    *) fail "unknown argument '$1'
$usage" ;;
  esac
  shift
done
case $prefix in
  '' | -*) fail '--prefix needs a folder' ;;
  \~ | \~/*) prefix=$HOME${prefix#?} ;;
  /*) ;;
  *) prefix=$PWD/$prefix ;;
esac
CDPATH='' cd -- "$(dirname -- "$0")"
[ -s SHA256SUMS ] || fail 'SHA256SUMS is missing; unpack the whole archive'

if [ "$action" = uninstall ]; then
  removed=''
  while read -r _ file; do
    [ -e "$prefix/$file" ] || continue
    rm -f "$prefix/$file"
    printf 'removed %s\n' "$prefix/$file"
    removed=1
  done <SHA256SUMS
  [ -n "$removed" ] || printf 'install.sh: nothing is installed in %s\n' "$prefix" >&2
  exit 0
fi

while read -r sum file; do
  [ -f "$file" ] || fail "$file is missing. Nothing was installed"
  found=$(sum_of "$file") || fail 'checking the files needs sha256sum, shasum or openssl. Nothing was installed'
  [ "${found%% *}" = "$sum" ] || fail "$file does not match its checksum. Nothing was installed"
done <SHA256SUMS

# Every file is copied beside its place before any takes it, so a full disk leaves an earlier installation whole.
trap 'while read -r _ file; do rm -f "$prefix/$file.new$$" 2>/dev/null || :; done <SHA256SUMS' EXIT
trap 'exit 1' HUP INT TERM
umask 022
while read -r _ file; do
  case $file in bin/*) mode=755 ;; *) mode=644 ;; esac
  [ ! -d "$prefix/$file" ] || fail "$prefix/$file is a folder. Nothing was installed"
  { mkdir -p "$prefix/${file%/*}" && cp "$file" "$prefix/$file.new$$" && chmod "$mode" "$prefix/$file.new$$"; } ||
    fail "cannot write $prefix/$file. Nothing was installed"
done <SHA256SUMS
trap '' HUP INT PIPE TERM
while read -r _ file; do
  mv -f "$prefix/$file.new$$" "$prefix/$file"
  printf 'installed %s\n' "$prefix/$file" || :
done <SHA256SUMS
case :$PATH: in *:"$prefix/bin":*) ;; *) printf 'Add %s to PATH.\n' "$prefix/bin" ;; esac
