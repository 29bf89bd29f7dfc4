#!/usr/bin/env bash
# Try audit.sh on tiny projects: it must accept an honest one, and refuse each cheat for its reason.
# Usage: test_audit.sh
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT
cd "$project"

fail() {
  echo "proofs: audit.sh failed its test: $*" >&2
  exit 1
}

# Compile a project with one honest theorem. Usage: compile MORE_STATEMENTS MORE_AUDIT
compile() {
  rm -f ./*
  echo "Definition Honest := 1 + 1 = 2. $1" >Statements.v
  echo "From VerifiedHall Require Statements.
    Theorem honest : Statements.Honest. Proof. reflexivity. Qed.
    $2" >Audit.v
  coqc -w none -Q . VerifiedHall Statements.v
  coqc -w none -Q . VerifiedHall Audit.v >/dev/null
}

# A project that states False compiles, but is refused. Usage: refuses CHEAT REASON MORE_AUDIT
refuses() {
  compile $'\nDefinition Absurd := False.' "$3"
  if answer=$("$here/audit.sh" 2>&1); then
    fail "it accepts $1"
  fi
  [[ $(tr -s '\n ' ' ' <<<"$answer") == *"$2"* ]] || fail "it refuses $1, but says: $answer"
  echo "  refused: $1"
}

compile "(* Definition Withdrawn := False. *) Definition Midline := True." \
  "Definition midline := I."
[[ $("$here/audit.sh") == $'honest\nmidline' ]] || fail "it does not list the honest theorems"
echo "  accepted: honest theorems"

for statement in "Definition Δ_bound := False." "Record Absurd : Prop := {absurd : False}."; do
  compile "$statement" ""
  [[ $("$here/audit.sh" 2>&1) == *"a statement is a Definition"* ]] || fail "it skips $statement"
done
echo "  refused: statements that it could not check"

refuses "a missing theorem" "has no theorem" ""

refuses "a check inside a comment" "is expected to have type" "
Definition absurd := tt.
(*
Check absurd : Statements.Absurd.
*)"

refuses "a module that shadows Statements" "is expected to have type" "
Module Statements. Definition Absurd := True. End Statements.
Definition absurd := I.
Check absurd : Statements.Absurd."

refuses "a module that shadows its full name" "is expected to have type" "
Module VerifiedHall. Module Statements. Definition Absurd := True. End Statements. End VerifiedHall.
Definition absurd := I."

refuses "an admitted proof" "assumed, not proved" "
Theorem absurd : Statements.Absurd. Admitted.
Check absurd : Statements.Absurd."
