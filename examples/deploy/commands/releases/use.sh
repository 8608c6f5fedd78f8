# The handler of "deploy releases use": Make one of them live
# shellcheck shell=bash

cmd::releases::use() { switch_to "$1"; }
