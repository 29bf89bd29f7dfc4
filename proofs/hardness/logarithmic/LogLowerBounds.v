(** The logarithmic lower bounds. With enough ids, a correct algorithm would give a local sinkless
    rule on a support that has none. *)

From VerifiedHall Require Import Prelude Support Elimination Picking PickedHypergraph PickedGraph.
Import Bullets.

(** A support that defeats T rounds, and has at most [size] points and left-right pairs in all. *)
Record hard_instance δ T size := HardInstance {
  per_side : nat;
  hard_edges : {set edge per_side};
  places_fit : #|{: place per_side}| <= size;
  no_rule : forall f, local_rule hard_edges T.+1 f -> ~ sinkless hard_edges δ f
}.

Lemma card_place n : #|{: place n}| = 2 * n + n * n.
Proof. by rewrite card_sum !card_prod card_bool card_ord. Qed.

(** It has n = (2δ)^(2T+4) points on a side, and 2n + n² ≤ 2δ · n². *)
Lemma hard_instance_exists δ T size :
  0 < δ -> (2 * δ) ^ (4 * T + 9) <= size -> inhabited (hard_instance δ T size).
Proof.
move=> positive large; have [S hard] := hard_support T.+1 positive.
constructor; apply: HardInstance hard; apply: leq_trans large.
have -> : 4 * T + 9 = (2 * T.+1 + 2 + (2 * T.+1 + 2)).+1 by clear; lia.
rewrite card_place [leqRHS]expnS [in leqRHS]expnD; set n := _ ^ _.
have two : 2 <= 2 * δ by rewrite leq_pmulr.
have two_points : 2 <= n by rewrite /n addnS expnS (leq_trans two) // leq_pmulr // expn_gt0 ltnW.
apply: leq_trans (leq_mul two (leqnn _)).
by rewrite [leqRHS]mul2n -addnn leq_add2r leq_mul.
Qed.

Lemma ids_exist (X : finType) N : #|X| <= N -> exists name : X -> 'I_N, injective name.
Proof.
by move=> fit; exists (fun x => widen_ord fit (enum_rank x)) => x y [/val_inj/enum_rank_inj].
Qed.

Theorem hso_lower_bound_in_n : Hso_lower_bound_in_n.
Proof.
move=> N size δ r T A /andP[two surplus] ids fast solves; rewrite ltnNge; apply/negP=> large.
have [[n S fit hard]] := hard_instance_exists (leq_ltn_trans (leq0n r) surplus) large.
have [name distinct] := ids_exist (leq_trans fit ids).
have points_fit : 2 * n <= size by apply: leq_trans fit; rewrite card_place leq_addr.
apply: hard (hso_sinkless (S := S) distinct two points_fit solves).
exact: rule_of_local.
Qed.

Theorem hso_log_lower_bound : Hso_log_lower_bound.
Proof.
move=> N δ r T A degrees fast solves; apply: hso_lower_bound_in_n degrees (leqnn N) fast _.
by move=> G id _; apply: solves.
Qed.

Theorem weak_splitting_lower_bound : Weak_splitting_lower_bound.
Proof.
move=> N δ r T A /andP[two surplus] fast solves; rewrite ltnNge; apply/negP=> large.
have [[n S /ids_exist[name distinct] hard]] :=
  hard_instance_exists (leq_ltn_trans (leq0n r) surplus) large.
apply: hard (splitting_sinkless (S := S) distinct two solves).
exact: rule_of_local.
Qed.

Theorem edge_coloring_lower_bound : Edge_coloring_lower_bound.
Proof.
move=> N Δ k T A /ltnW two few fast colors; rewrite ltnNge; apply/negP=> large.
have [[n S /ids_exist[name distinct] hard]] := hard_instance_exists (ltnW two) large.
apply: hard (color_rule_sinkless (S := S) distinct two few colors).
exact: color_rule_local.
Qed.
