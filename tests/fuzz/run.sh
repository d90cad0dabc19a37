#!/usr/bin/env bash
# Fuzzes the readers and the recipe parser under ASan and UBSan: tests/fuzz/run.sh [seconds].
# Needs clang with libFuzzer. The corpus and any finding stay in build/fuzz/.
set -euo pipefail
cd "$(dirname "$0")/../.."

CXX=clang++ cmake -S tests/fuzz -B build/fuzz -G Ninja
cmake --build build/fuzz

mkdir -p build/fuzz/corpus
count=0
while IFS= read -r seed; do
  count=$((count + 1))
  printf '%b' "$seed" >"build/fuzz/corpus/seed-$count"
done <tests/fuzz/seeds.txt
cp tests/data/inputs/* build/fuzz/corpus/

build/fuzz/fuzz build/fuzz/corpus -max_total_time="${1:-600}" -max_len=1024 -timeout=20 \
  -malloc_limit_mb=256 -artifact_prefix=build/fuzz/ -print_final_stats=1 -print_funcs=0
