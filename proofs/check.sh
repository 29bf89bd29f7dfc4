#!/usr/bin/env bash
# Compile the proofs afresh, audit them, recheck them with coqchk, and compare Coq's values with
# Python's.
# Usage: check.sh [PYTHON], where PYTHON has verified-hall installed.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
python=${1:-python3}

fail() {
  echo "proofs: $*" >&2
  exit 1
}

need="On Debian: apt-get install coq libcoq-mathcomp-ssreflect libcoq-mathcomp-zify"
for program in coqc coqchk coq_makefile; do
  command -v $program >/dev/null || fail "Coq is needed, but $program is not on the PATH. $need"
done

build=$(mktemp -d)
trap 'rm -rf "$build"' EXIT

(
  cd "$build"
  echo 'From mathcomp Require all_ssreflect zify_ssreflect.' >Probe.v
  coqc -w none Probe.v >/dev/null || fail "Mathematical Components and its zify are needed. $need"
  rm Probe.*

  (cd "$here" && tar -cf - _CoqProject build.sh $(find . -name '*.v')) | tar -xf -

  echo "Testing the audit"
  "$here/test_audit.sh"

  echo "Compiling with $(coqc --version | head -n 1)"
  MAKEFLAGS='-j 2' ./build.sh >/dev/null || fail "the proofs do not compile"

  theorems=$("$here/audit.sh")

  # coqchk covers examples and unused lemmas too, and lists an admitted step as an axiom. It also
  # lists Coq's machine integers and the like, which MathComp 2 loads. No theorem above uses those.
  echo "Rechecking with coqchk"
  coqchk -silent -o -Q . VerifiedHall $(find . -name '*.vo') >summary 2>&1 ||
    fail "coqchk failed: $(cat summary)"
  primitive='^ *(Coq|Corelib)\.[A-Za-z0-9.]*\.Prim(Int63|String|Float|Array)\.'
  grep -qF '* Axioms:' summary || fail "coqchk printed no list of axioms: $(cat summary)"
  assumed=$(sed -E "1,/^\* Axioms:/d; /^\*/,\$d; /^ *\$/d; /$primitive/d" summary)
  [[ -z $assumed ]] || fail "something is assumed, not proved: $assumed"
  for kind in "relying on type-in-type" "relying on unsafe (co)fixpoints" \
    "whose positivity is assumed"; do
    grep -qF "$kind: <none>" summary || fail "something is assumed, not proved: $(cat summary)"
  done
  for theorem in $theorems; do
    echo "  proved, with no axiom: $theorem"
  done
)

echo "Comparing Coq's values with Python's"
"$python" "$here/compare.py" "$build"
