(** The arithmetic of repeated rough halving. At level l, a degree 2^(l+1) · y becomes
    2^l · (y + loss l), and level 0 comes last. Halving with the parameter k loses y/k, because a copy
    can be uneven, and k/2^l, because the last copy of a node need not be full. With k of order
    min(l², b), both losses have a sum that does not grow with the number h ≤ b of levels. *)

From VerifiedHall Require Import Prelude.
Import Bullets.

Lemma halving_with_loss k scale y uneven unfilled :
  0 < k -> y <= uneven * k -> k.+1 <= unfilled * scale ->
  k.+1 * (2 * scale * y + 2 * k) %/ (2 * k) <= scale * (y + (uneven + unfilled)).
Proof.
move=> positive first second; rewrite -[leqRHS](@mulnK _ (2 * k)) ?muln_gt0 // leq_div2r //.
have := leq_mul (leqnn scale) first; have := leq_mul (leqnn k) second.
by clear; lia.
Qed.

(** The sum of 1 / (l+1)(l+2) is 1. *)
Lemma sum_of_reciprocals w h : \sum_(l < h) w %/ (l.+1 * l.+2) <= w.
Proof.
suff partial : h.+1 * (\sum_(l < h) w %/ (l.+1 * l.+2)) <= h * w.
{ by rewrite -(@leq_pmul2l h.+1) // (leq_trans partial) // leq_mul. }
elim: h => [|h IH]; first by rewrite big_ord0.
rewrite big_ord_recr /= -(@leq_pmul2l h.+1) //.
have := leq_mul (leqnn h.+2) IH; have := leq_trunc_div w (h.+1 * h.+2).
by move: (\sum_(l < h) _) (w %/ (h.+1 * h.+2)) => sum term; clear; lia.
Qed.

(** The sum of (l+1)(l+2) / 2^l is 16, of which (2h² + 10h + 16) / 2^h comes from the l ≥ h. *)
Lemma sum_of_squares_over_powers w h : \sum_(l < h) w * (l.+1 * l.+2) %/ 2 ^ l <= 16 * w.
Proof.
suff partial : 2 ^ h * (\sum_(l < h) w * (l.+1 * l.+2) %/ 2 ^ l) + w * (2 * h * h + 10 * h + 16)
    <= 2 ^ h * (16 * w).
{ by rewrite -(@leq_pmul2l (2 ^ h)) ?expn_gt0 //; apply: leq_trans partial; apply: leq_addr. }
elim: h => [|h IH]; first by rewrite big_ord0 expn0; lia.
rewrite big_ord_recr /= expnS; move: IH (leq_trunc_div (w * (h.+1 * h.+2)) (2 ^ h)).
by move: (\sum_(l < h) _) (w * (h.+1 * h.+2) %/ 2 ^ h) => sum term; move: (2 ^ h) => p; lia.
Qed.

Section Losses.
(** The losses shall be about 1/M of the degree, in at most b levels. *)
Variables M b : nat.
Hypotheses (M_positive : 0 < M) (b_positive : 0 < b).

(** The losses add up to at most 9 units, as long as y is at most [ceiling]. *)
Definition unit_loss := 32 * M + 2 * b.
Definition ceiling := 4 * unit_loss * M.

Definition parameter l := minn (l.+1 * l.+2) b * M.
Definition loss l := (ceiling %/ parameter l).+1 + ((parameter l).+1 %/ 2 ^ l).+1.
Definition total_loss h := \sum_(l < h) loss l.

Lemma parameter_positive l : 0 < parameter l.
Proof. by rewrite muln_gt0 leq_min b_positive M_positive. Qed.

Lemma parameter_small l : parameter l <= b * M.
Proof. by rewrite leq_mul ?geq_minr. Qed.

Lemma loss_suffices l y : y <= ceiling -> let k := parameter l in
  k.+1 * (2 ^ l.+1 * y + 2 * k) %/ (2 * k) <= 2 ^ l * (y + loss l).
Proof.
move=> small /=; rewrite expnS; apply: halving_with_loss.
- exact: parameter_positive.
- exact/(leq_trans small)/ltnW/ltn_ceil/parameter_positive.
- by apply/ltnW/ltn_ceil; rewrite expn_gt0.
Qed.

Lemma uneven_losses h : h <= b -> \sum_(l < h) ceiling %/ parameter l <= 8 * unit_loss.
Proof.
move=> few; pose w := 4 * unit_loss.
have each l : ceiling %/ parameter l <= w %/ (l.+1 * l.+2) + w %/ b.
{ rewrite divnMr // /minn; case: ifP => _.
  - exact: leq_addr.
  - exact: leq_addl. }
apply: leq_trans (leq_sum _ (fun (l : 'I_h) _ => each l)) _.
rewrite big_split /= sum_nat_const card_ord -[8]/(4 + 4) mulnDl leq_add ?sum_of_reciprocals //.
by apply: leq_trans (leq_trunc_div w b); rewrite mulnC leq_mul.
Qed.

Lemma unfilled_losses h : \sum_(l < h) (parameter l).+1 %/ 2 ^ l <= 32 * M.
Proof.
rewrite -[32]/(16 * 2) -mulnA; apply: leq_trans (sum_of_squares_over_powers (2 * M) h).
apply: leq_sum => l _; apply: leq_div2r.
have : parameter l <= l.+1 * l.+2 * M by rewrite leq_mul ?geq_minl.
by have := parameter_positive l; move: (parameter l) (l.+1 * l.+2) => k square; clear; lia.
Qed.

Lemma total_loss_small h : h <= b -> total_loss h <= 9 * unit_loss.
Proof.
move=> few; have -> : total_loss h =
  \sum_(l < h) ceiling %/ parameter l + \sum_(l < h) (parameter l).+1 %/ 2 ^ l + \sum_(l < h) 2.
{ by rewrite -!big_split; apply: eq_bigr => l _; rewrite /= addn2 /loss addSn addnS. }
rewrite sum_nat_const card_ord -addnA [leqRHS]mulSnr leq_add ?uneven_losses //.
by rewrite leq_add ?unfilled_losses // mulnC leq_mul.
Qed.
End Losses.
