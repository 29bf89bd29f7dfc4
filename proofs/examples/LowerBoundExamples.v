(** The logarithmic lower bounds are about algorithms that exist: for all parameters, the algorithm
    of the matching upper bound meets their hypotheses. *)

From VerifiedHall Require Import Prelude LocalHso InN LocalMatching WeakSplitting EdgeColoring.
From VerifiedHall Require Import LogLowerBounds.
Import Bullets.

Example hso_log_lower_bound_example N δ r : 2 <= r < δ ->
  exists A : algorithm 'I_N bool 'I_N, runs_in (4 * sharp_radius N δ r + 2) A /\ solves_hso δ r A.
Proof. by case/andP=> _; apply: local_hso. Qed.

Example hso_lower_bound_in_n_example N n δ r : 2 <= r < δ -> exists A : algorithm 'I_N bool 'I_N,
  runs_in (4 * sharp_radius n δ r + 2) A /\ solves_hso_up_to n δ r A.
Proof. by case/andP=> _; apply: local_hso_in_n. Qed.

Example weak_splitting_lower_bound_example N δ r : 2 <= r < δ ->
  exists A : algorithm 'I_N bool bool, runs_in (6 * (r * bits N)) A /\ solves_weak_splitting δ r A.
Proof.
case/andP=> two surplus; apply: (local_weak_splitting surplus).
have {2}-> : r = (r - 1).+1 by lia.
by apply: above_log_bits => //; lia.
Qed.

(** This also shows that the bound covers ⌊3Δ/2⌋ colors. *)
Example edge_coloring_lower_bound_example : exists c, forall N Δ, 3 <= Δ ->
  3 * Δ %/ 2 <= 2 * Δ - 2 /\ exists A : algorithm 'I_N unit {ffun 'I_N -> seq nat},
  runs_in (c * Δ * bits N) A /\ colors_simple_graphs Δ (3 * Δ %/ 2) A.
Proof.
have [c upper] := local_edge_coloring; exists c => N Δ three; split; first by lia.
have [A [fast colors]] := upper N Δ.
by exists A; split=> // G noloop _; apply: colors.
Qed.

(** And the bounds do exclude something: no number of rounds does for all N. *)
Example sinkless_orientation_is_not_constant T :
  exists N, forall A : algorithm 'I_N bool 'I_N, runs_in T A -> ~ solves_hso 3 2 A.
Proof.
exists ((2 * 3) ^ (4 * T + 9)) => A fast solves.
by have := @hso_log_lower_bound _ 3 2 T A isT fast solves; rewrite ltnn.
Qed.
