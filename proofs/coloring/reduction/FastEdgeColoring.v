(** (3/2 + 1/m)Δ colors. Take k = 4m · bits Δ, and halve roughly until the degrees are O(mk). The
    2^h parts then get 3/2 times their degree in colors, each its own. Two losses add up: a factor
    1 + 1/k at each halving, and 4k edges in each part. *)

From VerifiedHall Require Import Prelude Locality Subgraphs Copies EdgeColoring.
From VerifiedHall Require ThreeColoring.
Import Bullets.

(** Rough halving takes the degree x + 4k to [shrink k x] + 4k. *)
Definition shrink k x := k.+1 * x %/ (2 * k).

Lemma shrink_step k x : 3 <= k -> k.+1 * (x + 4 * k + 2 * k) %/ (2 * k) <= shrink k x + 4 * k.
Proof.
move=> three; have -> : k.+1 * (x + 4 * k + 2 * k) = k.+1 * x + 3 * k.+1 * (2 * k) by clear; lia.
rewrite divnDMl ?muln_gt0 ?(ltnW (ltnW three)) // leq_add2l.
by lia.
Qed.

(** The factors of h halvings multiply to (1 + 1/k)^h ≤ k / (k - h). *)
Lemma shrink_total k h x : 0 < k -> (k - h) * (2 ^ h * iter h (shrink k) x) <= k * x.
Proof.
move=> positive; elim: h => [|h IH]; first by rewrite subn0 mul1n.
apply: leq_trans IH; rewrite iterS expnS; move: (iter h _ x) (2 ^ h) => y parts.
have one_halving : shrink k y * (2 * k) <= k.+1 * y by apply: leq_trunc_div.
rewrite subnS; move: (k - h) (leq_subr h k) => [//|j] small /=.
have factors : j * k.+1 <= j.+1 * k by rewrite mulnS mulSn leq_add2r ltnW.
rewrite -(leq_pmul2r positive).
have := leq_mul (leqnn (j * parts)) one_halving; have := leq_mul factors (leqnn (parts * y)).
by move: (shrink k y) => z; clear; lia.
Qed.

Section Recursion.
Variables (Id : finType) (T : nat).
Local Notation L := (bits #|Id|).
Hypothesis three_colors : colorable (@three_multigraph Id unit) 3 T.

Lemma colorable_after_halvings k h x : 3 <= k -> let d := iter h (shrink k) x + 4 * k in
  colorable (@degrees_within Id (x + 4 * k)) (2 ^ h * (3 * d %/ 2))
    (h * (953 * k * L) + (605 * d * L + T)).
Proof.
move=> three; elim: h x => [|h IH] x.
- by rewrite /= mul1n; apply: colorable_within.
- have halves := rough_halving Id (ltnW (ltnW three)) (shrink_step x three).
  rewrite iterSr; apply: colorable_weaken (colorable_parts halves (IH _) (IH _)) _ _ _.
  + by [].
  + by rewrite expnS -mulnA mul2n addnn.
  + by rewrite addnA -mulSn.
Qed.

Section Parameters.
Variables Δ m : nat.
Hypothesis positive : 0 < m.
Let k := 4 * m * bits Δ.

(** The number of halvings, if Δ is large enough for the loss of 4k in a part. *)
Section Large.
Hypothesis large : 12 * m * k <= Δ.
Let h := trunc_log 2 (Δ %/ (12 * m * k)).
Let x := iter h (shrink k) Δ.

Lemma k_large : 4 <= k.
Proof. by rewrite /k -mulnA leq_pmulr // muln_gt0 positive. Qed.

Lemma threshold_positive : 0 < 12 * m * k.
Proof. by rewrite /k !muln_gt0 positive. Qed.

Lemma few_parts : 2 ^ h * (12 * m * k) <= Δ.
Proof. by rewrite -leq_divRL ?threshold_positive // trunc_logP // divn_gt0 ?threshold_positive. Qed.

Lemma many_parts : Δ < 2 ^ h.+1 * (12 * m * k).
Proof. by rewrite -ltn_divLR ?threshold_positive // trunc_log_ltn. Qed.

Lemma few_halvings : h <= bits Δ.
Proof. exact/leqW/leq_trunc_log/leq_div. Qed.

(** The factors multiply to at most 1 + 1/3m. *)
Lemma small_factor : 3 * m * (2 ^ h * x) <= (3 * m + 1) * Δ.
Proof.
have k_positive : 0 < k by apply: leq_trans k_large.
have total := shrink_total h Δ k_positive; rewrite -/x in total.
have ratio : 3 * m * k <= (3 * m + 1) * (k - h).
{ rewrite mulnBr; have := leq_mul (leqnn (3 * m + 1)) few_halvings.
  have := leq_mul positive (leqnn (bits Δ)).
  by rewrite /k; move: (h) (bits Δ) => h' b; clear; lia. }
rewrite -(leq_pmul2r k_positive).
have := leq_mul ratio (leqnn (2 ^ h * x)); have := leq_mul (leqnn (3 * m + 1)) total.
by move: (2 ^ h * x) (k - h) (k) => y j k'; clear; lia.
Qed.

Lemma few_colors : 2 ^ h * (3 * (x + 4 * k) %/ 2) <= (3 * m + 2) * Δ %/ (2 * m).
Proof.
rewrite leq_divRL ?muln_gt0 //.
have := leq_mul (leqnn (m * 2 ^ h)) (leq_trunc_div (3 * (x + 4 * k)) 2).
have := small_factor; have := few_parts.
by move: (3 * (x + 4 * k) %/ 2) (2 ^ h) (x) (k) => colors parts x' k'; clear; lia.
Qed.

Lemma small_parts : x + 4 * k <= 52 * m * k.
Proof.
have twice : 2 ^ h * x <= 2 * Δ.
{ rewrite -(@leq_pmul2l (3 * m)) ?muln_gt0 //; apply: leq_trans small_factor _.
  by rewrite mulnA leq_mul //; move: positive; clear; lia. }
have : x <= 48 * m * k.
{ rewrite -(@leq_pmul2l (2 ^ h)) ?expn_gt0 //; move: twice many_parts; rewrite expnS.
  by move: (2 ^ h) (x) (k) => parts x' k'; clear; lia. }
have := leq_mul positive (leqnn k).
by move: (x) (k) => x' k'; clear; lia.
Qed.

Lemma colorable_large : colorable (@degrees_within Id Δ) ((3 * m + 2) * Δ %/ (2 * m))
  (bits Δ * (953 * k * L) + (605 * (52 * m * k) * L + T)).
Proof.
apply: colorable_weaken (colorable_after_halvings h Δ (ltnW k_large)) _ few_colors _.
- by move=> G [noloop degrees]; split=> // v; apply: leq_trans (degrees v) (leq_addr _ _).
- apply: leq_add (leq_mul few_halvings (leqnn _)) _; rewrite leq_add2r.
  exact: leq_mul (leq_mul (leqnn _) small_parts) (leqnn _).
Qed.
End Large.

Lemma colorable_fast : colorable (@degrees_within Id Δ) ((3 * m + 2) * Δ %/ (2 * m))
  (bits Δ * (953 * k * L) + (605 * (52 * m * k) * L + T)).
Proof.
have [large|small] := leqP (12 * m * k) Δ.
- exact: colorable_large.
- apply: colorable_weaken (colorable_within three_colors Δ) _ _ _.
  + by [].
  + rewrite leq_divRL ?muln_gt0 //; have := leq_mul (leqnn m) (leq_trunc_div (3 * Δ) 2).
    by move: (3 * Δ %/ 2) => colors; clear; lia.
  + apply: leq_trans (leq_addl _ _); rewrite leq_add2r.
    apply: leq_mul (leq_mul (leqnn _) (leq_trans (ltnW small) _)) (leqnn _).
    by rewrite -!mulnA leq_mul.
Qed.
End Parameters.
End Recursion.

(** The constants stay variables, since Coq writes numbers in unary. *)
Lemma rounds_add_up halving coloring part three m b L : 0 < m -> 0 < b ->
  b * (halving * (4 * m * b) * L) + (coloring * (part * m * (4 * m * b)) * L + three * L)
  <= (4 * halving + 4 * coloring * part + three) * (m ^ 2 * b + m * b ^ 2) * L.
Proof.
move=> m_positive b_positive; have : three * L <= three * L * (m * m * b).
{ by rewrite leq_pmulr // !muln_gt0 m_positive. }
by rewrite -!mulnn; clear; lia.
Qed.

Theorem local_fast_edge_coloring : Local_fast_edge_coloring.
Proof.
have [c three] := ThreeColoring.three_coloring_in_log_rounds.
exists (4 * 953 + 4 * 605 * 52 + c) => N Δ m positive.
have [A [fast colors]] := colorable_fast (three N) Δ positive.
exists A; split.
- by apply: runs_in_le fast; rewrite card_ord; apply: rounds_add_up.
- by move=> G noloop degrees; apply: colors.
Qed.
