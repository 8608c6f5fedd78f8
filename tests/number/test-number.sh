#!/usr/bin/env bash
# number.sh: the cases that console-toolkit cannot check, and bad input.
module=number
source "$(dirname -- "${BASH_SOURCE[0]}")/../support/number-support.sh"

test::name 'format'
gives 123,456,789 format 123456789
gives 1,234.79 format 1234.78956 decimals=3
gives 1,234.790 format 1234.78956 decimals=3 keep_zeros
gives +1.234,5 format 1234.5 decimals=02 sign separator=. point=,
gives −1234 format -1234 separator= minus=−
gives '1&\%234' format 1234 'separator=&\%'
gives 1.01 format 1.005 decimals=2
gives -1,000 format -999.5
gives 0 format -0.4
gives 0.00 format -0.0009 decimals=2 keep_zeros
gives 0.01 format .005 decimals=2
gives 8 format +008.
gives 0 format 0e99
gives 1,500 format 1.5E+03
gives 0.00015 format 1.5e-4 decimals=9
gives 123,456,789,012,345,678,901,234,567,891 format 123456789012345678901234567890.5

test::name 'abbreviate'
gives 1,234 abbreviate 1234
gives 12k abbreviate 12345
gives 12.3k abbreviate 12345 decimals=1
gives 1G abbreviate 1234567890
gives -12.0k abbreviate -12000 decimals=1 keep_zeros
gives 12k abbreviate 12499.5
gives 10k abbreviate 9999.5
gives 1M abbreviate 999999
gives 1M abbreviate 1000000
gives 2P abbreviate 2e15
gives 2,000E abbreviate 2e21

test::name 'exponent'
gives 2e99 exponent 2.000e+99
gives 2e+99 exponent 2.000e+99 exponent_sign
gives 2×10⁹⁹ exponent 2.000e+99 superscript
gives -2.5×10⁻⁷ exponent -2.500e-07 superscript
gives 1×10⁺¹⁰ exponent 100e8 superscript exponent_sign
gives 1.2345e4 exponent 12345
gives 1.00e5 exponent 99960 decimals=2 keep_zeros
gives 0e0 exponent 0.0

test::name 'duration'
gives $'1.2ms\n500ms' duration 0.00123 0.5
gives $'1.20s\n1.25s\n2s' duration 1.2 1.25 2
gives $'1.20s\n2.00s' duration keep_zeros 1.2 2
gives $'0s\n-1.50s' duration 0 -1500 unit=ms
gives 0ms duration 0 unit=ms
gives 12.5μs duration 12.5 unit=us
gives 12.5㎲ duration 12500 unit=ns unicode
gives 86,400s duration 86400 separator=,
gives 1.2346s duration 1.23456 decimals=4
gives 0.100ps duration 1e-13

test::name 'bytes'
gives '1.5 GiB' bytes 1610612736
gives '1.6 GB' bytes 1610612736 si
gives '0 B' bytes 0
gives '1023 B' bytes 1023 keep_zeros
gives '1 KiB' bytes 1024
gives '1.0 kB' bytes 1000 si keep_zeros
gives '1023.9 KiB' bytes 1048524
gives '1 MiB' bytes 1048525
gives '1 MB' bytes 999950 si
gives '1.3 KiB' bytes 1280
gives '-1,0009765625 KiB' bytes -1025 decimals=12 point=,
gives '16 EiB' bytes 18446744073709551616
gives '1,000,000 YB' bytes 1e30 si separator=,

test::name 'clock'
gives '2h 3m 4s' clock 7384
gives 0s clock -0.4
gives 1h clock 3599.5
gives '1h 4s' clock 3604
gives '1h 0m 0.0s' clock 3600 keep_zeros decimals=1
gives '1d 1h 1m 1s' clock 090061
gives '-1m 5.3s' clock -65250 unit=ms decimals=1
gives '+1m 0.05s' clock 60.05 decimals=3 sign
gives '1,157,407,407,407,407d 9h 46m 40s' clock 1e20

test::name 'compare'
gives '32.7% smaller' compare 98 130
gives '13.2x bigger' compare 198 15
gives '3x smaller' compare 0.1 0.3
gives '199% smaller' compare 1e-900 2.99e-900
gives '10% bigger' compare 10 9
gives '1,5×10⁶⁰x bigger' compare 3e30 2e-30 superscript point=,
gives equal compare 1.0 1
gives equal compare 0 0
gives equal compare 1000000 1000009
gives 'infinitely smaller' compare 0 0.001
gives 'infinitely bigger' compare 0.001 0

test::name 'bad input'
for bad in '' . - +-1 1..2 1,000 '1 ' 0x10 1e 1e+ 1e1.5 1e2e3 1+1 1e--1 '$(touch x)' '1[$(touch x)]' '1e[$(touch x)]' ٣ $'1\n'; do
  for name in format abbreviate exponent duration bytes clock; do refuses 'expected a number' "$name" "$bad"; done
  refuses 'expected a number' compare 1 "$bad"
done
refuses 'expected a number' format
refuses 'expected a number' duration unit=ms
refuses "expected a number such as 12, -0.5 or 1e6, not 'NaN'" duration 1 NaN
refuses 'expected a number that is not negative' compare -1 2
refuses 'the exponent must be from -1000 to 1000' format 1e99999999999999999999
refuses 'a number may have 1000 characters, and this has 1001' format "$(printf %01001d 1)"
for bad in decimal=2 decimals sign=1 '' = unicode 'sign minus=' '*'; do refuses 'an option must be one of' format 1 "$bad"; done
for bad in '' -1 1001 'a[$(touch x)]'; do refuses 'decimals must be' format 1 "decimals=$bad"; done
refuses 'an option must be one of' format 1 si
refuses 'the unit must be' clock 1 unit=h
refuses 'the unit must be' duration 1 'unit=a[$(touch x)]'
test::equal "$(ls)" $'err\nout' 'nothing ran'

test::name 'as a guest'
test::run "$BASH" -c 'PATH=/nonexistent IFS=0123456789; set -C; shopt -s failglob nocasematch extglob; source "$0"
  number::format 1234.5 decimals=2; number::abbreviate 12345; number::duration .5 2; number::compare 98 130
  number::exponent_to _places 1500 superscript; echo "$_places"' "$test_lib_dir/number.sh"
test::equal "$test_stdout$test_stderr" $'1,234.5\n12k\n0.50s\n2s\n32.7% smaller\n1.5×10³\n' 'needs no program and no setting'

test::done
