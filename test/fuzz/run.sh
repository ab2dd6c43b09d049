#!/usr/bin/env bash
# Fuzzes each reader for FUZZ_SECONDS, under AddressSanitizer and UBSan. An argument keeps the
# readers whose name matches it. Corpora and failing inputs stay in .build/fuzz.
set -euo pipefail
# shellcheck source=../lib/build.sh
source "$(dirname "$0")/../lib/build.sh"
cd "$PROJECT"

need_build_packages
need_packages clang libclang-rt-dev
pg_config=${PG_CONFIG:-pg_config}
work=.build/fuzz
mkdir -p $work

compile=(clang -std=gnu11 -g -O1 -D_GNU_SOURCE -Isrc '-fsanitize=fuzzer,address,undefined' -fno-sanitize-recover=all)
"${compile[@]}" test/fuzz/exports.c test/unit/host.c src/core/import/{.,cell,file}/*.c -lm -o $work/export
# Parts of the server that no reader needs stay unresolved; reaching one would crash the run.
"${compile[@]}" -isystem "$("$pg_config" --includedir-server)" \
    -no-pie -Wl,--unresolved-symbols=ignore-in-object-files \
    test/fuzz/{backend,readers}.c test/unit/host.c src/pg/life/life_{model,sample}_{text,type}.c src/pg/support/{args,glue}.c \
    src/core/numeric/*.c src/core/life/{model,fitting,fitting/search,sample}/*.c \
    -L"$("$pg_config" --pkglibdir)" -lpgcommon -lpgport -lgsl -lgslcblas -lm -o $work/life

# seed READER INPUT...: adds inputs, written with backslash escapes, to the reader's corpus.
seed() {
    local reader=$1 number=0 input
    shift
    mkdir -p "$work/$reader"
    for input in "$@"; do
        number=$((number + 1))
        printf %b "$input" >"$work/$reader/seed-$number"
    done
}

rest='\0\0\0\0\0\0'
zero='\0\0'$rest one='\x3f\xf0'$rest two='\x40\0'$rest minus_two='\xc0\0'$rest four='\x40\x10'$rest
seed life_model_text 'weibull(shape=2.5, scale=4e1, base_rate=0.1)' 'exponential(rate=5e-324)' \
    'gompertz(growth=-0, initial_rate=1)' ' LogNormal ( 0x1p-3 , 1.7e308 ) '
seed life_model_binary "\x01\x00$two$four$zero" "\x01\x01$one" "\x01\x02$one$minus_two"
seed life_sample_text 'v1: 3, 6+ * 100, (5, 7] from 2' 'v1: 0, 1e-310 * 0.5, 2, 2, (0, inf], 1e308+'
seed life_sample_binary "\x01\x01\0\0\0\x02$minus_two$four" \
    "\x01\x04\0\0\0\x02$minus_two$two$one$four$four$one$zero$zero"
seed export_file 'Faults;;\r\n\r\nTag;Date;Note\r\nS\xdcD-1;17.01.2016;"a ""b""\nc"\r\nT2;3.8.2023\r\nTag;Date;Note\r\n' \
    'sep=|\n-----\n|a |b\0|\n|1,5|"x|\n' '\xff\xfea\0\t\0b\0\n\0001\0' 'Tag,Type,Note,Remark\nT1,\xb1\xe4\xd1\xb9\xc6\xf7,\xa8\xb9\n'
seed export_dates '17.01.2016 08:15\n3/4/20 1:02:03.5 PM +01:00\n' '20160117T081500Z\n198807\n42386.5\n1988\n' \
    '二〇一六年一月十七日 星期日 下午8时15分\n' 'Sun Jan 17 08:15:00 CET 2016\n1er août 20\n'
seed export_numbers '1.234,5\n(£1,200.00)\n12,5-\n120,- EUR\n' '1.2E+05\n１２.5万元\n7 %\nja\nX\n'

for reader in life_{model,sample}_{text,binary} export_{file,dates,numbers}; do
    [[ $reader =~ ${1:-.} ]] || continue
    if ! FUZZ_READER=$reader "$work/${reader%%_*}" "$work/$reader" -max_total_time="${FUZZ_SECONDS:-30}" \
        -max_len=1024 -timeout=10 -artifact_prefix="$work/$reader-" 2>$work/log; then
        tail -n 60 $work/log
        echo "$reader failed. Repeat it with: FUZZ_READER=$reader $work/${reader%%_*} INPUT"
        exit 1
    fi
    echo "$reader: no fault; $(tail -n 1 $work/log)"
done
