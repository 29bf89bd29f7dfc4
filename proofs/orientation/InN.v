(** Rounds in terms of the number n of vertices, and not of the ids. The HSO algorithm is that of
    LocalHso.v, with a smaller radius. *)

From VerifiedHall Require Import Prelude Locality LocalHso.
Import Bullets.

Theorem local_hso_in_n : Local_hso_in_n.
Proof.
move=> N n δ r surplus; exists (orient (sharp_radius n δ r)); split.
- exact: orient_runs.
- move=> K id small distinct degrees ranks; apply: orient_hso => //.
  exact: hall_graph_within_bound surplus degrees ranks small (leqnn _).
Qed.

Theorem polynomial_ids : Polynomial_ids.
Proof.
move=> N n c positive polynomial; split.
- have [->|some_ids] := posnP N; first by rewrite muln_gt0 positive.
  rewrite {1}/bits -(@ltn_exp2l 2) //; apply: leq_ltn_trans (trunc_logP _ some_ids) _ => //.
  by apply: leq_ltn_trans polynomial _; rewrite mulnC expnM ltn_exp2r // bits_enough.
- move=> a b R /andP[R_positive enough]; rewrite /above_log muln_gt0 positive R_positive /=.
  apply: leq_trans (leq_mul polynomial (leqnn _)) _.
  by rewrite (mulnC c) !expnM -expnMn leq_exp2r.
Qed.
