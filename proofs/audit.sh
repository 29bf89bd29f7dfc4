#!/usr/bin/env bash
# Confirm that each statement Foo of Statements.v is proved, with no axiom, by a theorem foo that
# Audit.v exports. Print the names of these theorems.
# Usage: audit.sh, in a folder in which both files are compiled. It leaves Checked.v there.
set -euo pipefail

fail() {
  echo "proofs: $*" >&2
  exit 1
}

# Statements are the definitions whose names begin with a capital. They are read from the index
# that Coq wrote, so neither comments nor the layout of the source matter.
statements=$(sed -n -E "s/^def [0-9:]+ [^ ]+ ([A-Z][^ ]*)$/\1/p" Statements.glob)
[[ -n $statements ]] || fail "Statements.v has no statement"

# Whatever else could pass for a statement would go unchecked: a record, say, or a Greek capital.
unchecked=$(LC_ALL=C sed -n -E -e '/^def [0-9:]+ [^ ]+ [A-Z]/d' \
  -e 's/^(def|rec|ind|abbrev|syndef) [0-9:]+ [^ ]+ ([^a-z ][^ ]*)$/\2/p' Statements.glob)
[[ -z $unchecked ]] ||
  fail "a statement is a Definition from A to Z, and other names begin with a to z: $unchecked"

# Audit.v is trusted with nothing. It is imported only inside a module that fetches the theorem,
# so its names and notations are gone when the theorem meets its statement. The statement goes by
# its full name, which Coq lets no other module hide.
{
  echo "Require VerifiedHall.Statements VerifiedHall.Audit."
  theorems=tt
  for statement in $statements; do
    theorem=${statement,}
    echo "Module Of_$theorem. Import VerifiedHall.Audit. Definition proof := @$theorem."
    echo "End Of_$theorem."
    echo "Definition checked_$theorem : VerifiedHall.Statements.$statement :="
    echo "  VerifiedHall.Checked.Of_$theorem.proof."
    theorems+=", checked_$theorem"
  done
  echo "Definition theorems := ($theorems)."
  echo "Print Assumptions theorems."
} >Checked.v

answer=$(coqc -w none -Q . VerifiedHall Checked.v 2>&1) ||
  fail "a statement has no theorem that proves it: $answer"
[[ $answer == "Closed under the global context" ]] ||
  fail "something is assumed, not proved: $answer"

for statement in $statements; do
  echo "${statement,}"
done
