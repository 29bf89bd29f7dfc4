(** (3/2 + 1/m)Δ colors. Halve roughly, h times, until the degrees are O(m² + m log Δ). Each of the
    2^h parts then gets colors of its own, 3/2 times as many as its degree. *)

From VerifiedHall Require Import Prelude Locality Subgraphs Copies Losses EdgeColoring.
From VerifiedHall Require ThreeColoring.
Import Bullets.

Section Recursion.
Variables (Id : finType) (T Δ m : nat).
Hypothesis three_colors : colorable (@three_multigraph Id unit) 3 T.
Hypothesis positive : 0 < m.
Local Notation L := (bits #|Id|).
Local Notation b := (bits Δ).
Local Notation M := (15 * m).
Local Notation u := (unit_loss M b).

Let M_positive : 0 < M. Proof. by rewrite muln_gt0. Qed.
Let u_positive : 0 < u. Proof. by rewrite addn_gt0 muln_gt0 M_positive. Qed.

Definition rounds h := h * (953 * (b * M) * L) + (605 * ceiling M b * L + T).

Lemma colorable_by_halvings h y : y + total_loss M b h <= ceiling M b ->
  colorable (@degrees_within Id (2 ^ h * y)) (2 ^ h * (3 * (y + total_loss M b h) %/ 2)) (rounds h).
Proof.
elim: h y => [|h IH] y.
- rewrite /total_loss big_ord0 addn0 !mul1n => small.
  apply: colorable_weaken (colorable_within three_colors y) _ _ _ => //.
  by rewrite /rounds add0n leq_add2r leq_mul // leq_mul.
- move=> small; have y_small := leq_trans (leq_addr _ _) small.
  have regrouped : y + total_loss M b h.+1 = y + loss M b h + total_loss M b h.
  { by rewrite /total_loss big_ord_recr /= addnA addnAC. }
  rewrite regrouped in small *; have half := IH _ small.
  have halves := rough_halving Id (parameter_positive M_positive (bits_gt0 Δ) h)
    (loss_suffices M_positive (bits_gt0 Δ) h y_small).
  apply: colorable_weaken (colorable_parts halves half half) _ _ _.
  + by [].
  + by rewrite expnS -mulnA mul2n addnn.
  + rewrite /rounds (mulSn h) -addnA leq_add2r.
    exact: leq_mul (leq_mul (leqnn _) (parameter_small _ _ _)) (leqnn _).
Qed.

(** If Δ is large, choose h so that y = ⌊Δ / 2^h⌋ + 1 lies between uM and 2uM. *)
Section Large.
Hypothesis large : u * M <= Δ.
Let h := trunc_log 2 (Δ %/ (u * M)).
Let y := (Δ %/ 2 ^ h).+1.
Let threshold_positive : 0 < u * M. Proof. by rewrite muln_gt0 u_positive. Qed.

Lemma few_halvings : h <= b.
Proof. exact/leqW/leq_trunc_log/leq_div. Qed.

Lemma few_parts : 2 ^ h * (u * M) <= Δ.
Proof. by rewrite -leq_divRL // trunc_logP // divn_gt0. Qed.

Lemma small_parts : y + total_loss M b h <= ceiling M b.
Proof.
have y_small : y <= 2 * (u * M).
{ by rewrite ltn_divLR ?expn_gt0 // mulnAC -expnS -ltn_divLR // trunc_log_ltn. }
apply: leq_trans (leq_add y_small (total_loss_small M_positive (bits_gt0 Δ) few_halvings)) _.
by have := leq_mul (leqnn u) positive; rewrite /ceiling; move: u => u'; clear; lia.
Qed.

(** Rounding up y and the losses cost a part at most 10u, which is 10Δ/M over all parts. *)
Lemma few_colors : 2 ^ h * (3 * (y + total_loss M b h) %/ 2) <= (3 * m + 2) * Δ %/ (2 * m).
Proof.
set degree := y + _; have all_parts : 2 ^ h * degree <= Δ + 2 ^ h * (10 * u).
{ apply: leq_trans (leq_add (leq_trunc_div Δ (2 ^ h)) (leqnn _)).
  rewrite (mulnC _ (2 ^ h)) -mulnDr leq_mul // /degree /y addSnnS leq_add2l mulSn -add1n.
  exact: leq_add u_positive (total_loss_small M_positive (bits_gt0 Δ) few_halvings). }
rewrite leq_divRL ?muln_gt0 //; have := few_parts; have := leq_mul (leqnn m) all_parts.
have := leq_mul (leqnn (m * 2 ^ h)) (leq_trunc_div (3 * degree) 2).
by move: (3 * degree %/ 2) (2 ^ h) u => colors parts u'; move: (degree) => d; clear; lia.
Qed.

Lemma colorable_large : colorable (@degrees_within Id Δ) ((3 * m + 2) * Δ %/ (2 * m)) (rounds b).
Proof.
apply: colorable_weaken (colorable_by_halvings small_parts) _ few_colors _.
- move=> G [noloop degrees]; split=> // v; apply: leq_trans (degrees v) (ltnW _).
  by rewrite mulnC ltn_ceil // expn_gt0.
- by rewrite leq_add2r leq_mul // few_halvings.
Qed.
End Large.

Lemma colorable_fast : colorable (@degrees_within Id Δ) ((3 * m + 2) * Δ %/ (2 * m)) (rounds b).
Proof.
have [large|small] := leqP (u * M) Δ.
- exact: colorable_large.
- apply: colorable_weaken (colorable_within three_colors Δ) _ _ _.
  + by [].
  + rewrite leq_divRL ?muln_gt0 //; have := leq_mul (leqnn m) (leq_trunc_div (3 * Δ) 2).
    by move: (3 * Δ %/ 2) => colors; clear; lia.
  + have below_ceiling : Δ <= ceiling M b.
    { by apply: leq_trans (ltnW small) _; rewrite leq_mul // leq_pmull. }
    apply: leq_trans (leq_addl _ _); rewrite leq_add2r.
    exact: leq_mul (leq_mul (leqnn _) below_ceiling) (leqnn _).
Qed.
End Recursion.

(** The large constants are variables here, since Coq writes numbers in unary. *)
Lemma rounds_add_up halving coloring three m b L : 0 < m -> 0 < b ->
  b * (halving * (b * (15 * m)) * L) + (coloring * ceiling (15 * m) b * L + three * L)
  <= (15 * halving + 60 * 480 * coloring + three) * (m ^ 2 + m * b ^ 2) * L.
Proof.
move=> m_positive b_positive.
have once : three * L <= three * L * (m * m) by rewrite leq_pmulr // muln_gt0 m_positive.
have twice : coloring * m * b * L <= coloring * m * b * L * b by rewrite leq_pmulr.
by move: once twice; rewrite /ceiling /unit_loss -!mulnn; clear; lia.
Qed.

Theorem local_fast_edge_coloring : Local_fast_edge_coloring.
Proof.
have [c three] := ThreeColoring.three_coloring_in_log_rounds.
exists (15 * 953 + 60 * 480 * 605 + c) => N Δ m positive.
have [A [fast colors]] := colorable_fast Δ (three N) positive.
exists A; split.
- by apply: runs_in_le fast; rewrite /rounds card_ord; apply: rounds_add_up.
- by move=> G noloop degrees; apply: colors.
Qed.
