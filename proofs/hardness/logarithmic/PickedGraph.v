(** An algorithm for 2Δ - 2 edge colors gives a rule. Run it on the simple graph in which a picked
    edge joins its two ends, with a leaf in place of an end that does not pick it. The first Δ - 1
    colors go to the left and the others to the right, so the Δ edges of a full point go both
    ways. *)

From VerifiedHall Require Import Prelude Locality Support Elimination Picking.
Import Bullets.

Section Picked.
Variables (n : nat) (S : {set edge n}) (Δ N : nat) (name : place n -> 'I_N).
Hypothesis distinct : injective name.
Implicit Types (e f : edge n) (u : point n) (x y : choices n) (p q : place n) (b : bool).
Local Notation picks := (picks S Δ).

(** The node that stands for the end of e on side b. *)
Definition tip x e b : place n := if picks x (end_of e b) e then inl (end_of e b) else inr e.
Definition far_tip x u e := tip x e (~~ side u).
Local Notation wired := (wired S Δ far_tip).

Lemma tip_is_point x e b u : tip x e b = inl u -> picks x u e /\ side u = b.
Proof. by rewrite /tip; case: ifP => // picked [<-]. Qed.

Lemma tip_is_leaf x e b f : tip x e b = inr f -> e = f.
Proof. by rewrite /tip; case: ifP => // _ []. Qed.

Lemma tip_picked x u e : picks x u e -> tip x e (side u) = inl u.
Proof. by move=> picked; have [_ eu] := picks_star picked; rewrite /tip eu picked. Qed.

Lemma tip_known x y e b : agree_at_ends e x y -> tip x e b = tip y e b.
Proof. by move=> same; rewrite /tip (same_picks _ _ _ (same b)). Qed.

Lemma far_tip_injective x u e f :
  picks x u e -> picks x u f -> far_tip x u e = far_tip x u f -> e = f.
Proof.
move=> /picks_star[_ eu] /picks_star[_ fu].
have : end_of e (side u) = end_of f (side u) by rewrite eu fu.
rewrite /far_tip /tip; case: (side u) e f {eu fu} => -[l r] [l' r'] [/= <-].
- by do 2!case: ifP => _ //; case=> ->.
- by do 2!case: ifP => _ //; case=> ->.
Qed.

(** A link joins the two tips of an edge. *)
Variant link_of x p q : Prop := Link e b of tip x e b = p & tip x e (~~ b) = q & p != q.

Lemma wired_link x p q : wired x p q -> link_of x p q.
Proof.
have one_way p' q' : points_to S Δ far_tip x p' q' -> link_of x p' q'.
{ case: p' => // u /existsP[e /andP[/tip_picked near_tip /eqP->]].
  apply: (Link near_tip) => //.
  by apply/eqP=> /esym/tip_is_point[_]; case: (side u). }
case/orP=> /one_way[e b first second differ].
- exact: Link first second differ.
- by apply: (Link second); rewrite ?negbK // eq_sym.
Qed.

Definition linked_ids x v w := [exists p, exists q, [&& v == name p, w == name q & wired x p q]].

Lemma linked_ids_sym x v w : linked_ids x v w = linked_ids x w v.
Proof.
suff one_way v' w' : linked_ids x v' w' -> linked_ids x w' v' by apply/idP/idP; apply: one_way.
case/existsP=> p /existsP[q /and3P[is_p is_q pq]].
by apply/existsP; exists q; apply/existsP; exists p; rewrite is_p is_q /Picking.wired orbC.
Qed.

Definition picked_graph x : network 'I_N unit := {|
  links v w := linked_ids x v w;
  input _ := tt;
  links_sym v w := f_equal nat_of_bool (linked_ids_sym x v w)
|}.

Lemma picked_links x p w :
  links (picked_graph x) (name p) w = [exists q, (w == name q) && wired x p q].
Proof.
congr nat_of_bool; apply/existsP/idP.
- by case=> p' /existsP[q /andP[/eqP/distinct<- pq]]; apply/existsP; exists q.
- by exists p; rewrite eqxx.
Qed.

Lemma picked_built_locally : built_locally S Δ far_tip name picked_graph.
Proof.
split.
- exact: picked_links.
- by [].
- move=> x u e; rewrite /far_tip /tip; case: ifP => _.
  + by exists (~~ side u).
  + by exists true.
- by move=> x y u e; apply: tip_known.
Qed.

Lemma picked_loopless x : loopless (picked_graph x).
Proof.
move=> v; rewrite /= /linked_ids; case: existsP => // -[p /existsP[q]].
by case/and3P=> /eqP-> /eqP/distinct<- /wired_link[e b _ _]; rewrite eqxx.
Qed.

Lemma picked_simple x v w : links (picked_graph x) v w <= 1.
Proof. exact: leq_b1. Qed.

Lemma few_picks x u : #|[set e | picks x u e]| <= Δ.
Proof.
rewrite /Picking.picks; case: (boolP (full S Δ x u)) => [/andP[_ /eqP<-]|_].
- by rewrite cardsE.
- by rewrite eq_card0 // => e; rewrite inE.
Qed.

Lemma few_neighbors x p : 2 <= Δ -> #|[set q | wired x p q]| <= Δ.
Proof.
move=> two; case: p => [u|e].
- apply: leq_trans (few_picks x u); apply: leq_trans (leq_imset_card (far_tip x u) _).
  apply/subset_leq_card/subsetP=> q; rewrite inE => /wired_link[e b /tip_is_point[picked <-] <- _].
  by apply/imsetP; exists e; rewrite ?inE.
- apply: leq_trans two; rewrite -card_bool; apply: leq_trans (leq_imset_card (tip x e) _).
  apply/subset_leq_card/subsetP=> q; rewrite inE => /wired_link[f b /tip_is_leaf-> <- _].
  exact: imset_f.
Qed.

Lemma picked_valence x v : 2 <= Δ -> valence (picked_graph x) v <= Δ.
Proof.
move=> two; case: (pickP (fun p => v == name p)) => [p /eqP->|unused].
- apply: leq_trans (few_neighbors x p two); apply: leq_trans (leq_imset_card name _).
  rewrite card_as_sum; apply: leq_sum => w _; rewrite picked_links.
  by case: existsP => // -[q /andP[/eqP-> pq]]; rewrite imset_f ?inE.
- rewrite /valence big1 // => w _; rewrite /= /linked_ids.
  by case: existsP => // -[p /existsP[q]]; rewrite unused.
Qed.

Variable A : algorithm 'I_N unit {ffun 'I_N -> seq nat}.

Definition color_of x e := head 0 (A (picked_graph x) (name (tip x e true)) (name (tip x e false))).
Definition color_rule : rule n := fun x e => color_of x e < Δ.-1.

Lemma color_rule_local T : runs_in T A -> local_rule S T.+1 color_rule.
Proof.
move=> fast x y e eS same; have ends := agree_near_ends eS same.
rewrite /color_rule /color_of -!(tip_known _ ends) (fast _ (picked_graph y)) //.
by apply: (same_view_of_choices picked_built_locally); rewrite /tip; case: ifP.
Qed.

Section Proper.
Variables (x : choices n) (k : nat) (u : point n).
Hypothesis proper : edge_coloring (picked_graph x) k (A (picked_graph x)).
Hypothesis is_full : full S Δ x u.

Lemma color_listed e :
  e \in x u -> color_of x e \in A (picked_graph x) (name (inl u)) (name (far_tip x u e)).
Proof.
move=> chosen; have picked : picks x u e by apply/andP.
have : 0 < links (picked_graph x) (name (inl u)) (name (far_tip x u e)).
{ rewrite picked_links lt0b; apply/existsP; exists (far_tip x u e); rewrite eqxx.
  by apply/orP; left; apply/existsP; exists e; rewrite picked eqxx. }
rewrite -(all_colored proper) /color_of -(tip_picked picked) /far_tip; case: (side u).
- exact: (mem_nth 0).
- by rewrite (ends_agree proper); apply: (mem_nth 0).
Qed.

Lemma colors_differ : {in x u &, injective (color_of x)}.
Proof.
move=> e f eu fu same; have := color_listed eu; rewrite same => at_e.
have /distinct := adjacent_differ proper _ _ _ _ at_e (color_listed fu).
by apply: far_tip_injective; apply/andP.
Qed.

(** Otherwise u would have Δ different colors among the Δ - 1 of the other side. *)
Lemma some_color_is_awarded :
  0 < Δ -> k <= 2 * Δ - 2 -> exists2 e, e \in x u & color_rule x e = side u.
Proof.
move=> positive few; apply/exists_eq_inP; apply: contraT => /exists_inPn none.
pose other_colors := iota (if side u then Δ.-1 else 0) Δ.-1.
have all_other : {subset [seq color_of x e | e in x u] <= other_colors}.
{ move=> _ /imageP[e chosen ->]; have := in_palette proper _ _ _ (color_listed chosen).
  have := none e chosen; rewrite mem_iota /color_rule.
  by move: (color_of x e) few => c; clear; case: (side u); lia. }
have := uniq_leq_size (introT (dinjectiveP _ _) colors_differ) all_other.
have /andP[_ /eqP chooses_Δ] := is_full.
by rewrite size_image size_iota chooses_Δ leqNgt ltn_predL positive.
Qed.
End Proper.

Lemma color_rule_sinkless k :
  2 <= Δ -> k <= 2 * Δ - 2 -> colors_simple_graphs Δ k A -> sinkless S Δ color_rule.
Proof.
move=> two few colors x u is_full; apply: some_color_is_awarded is_full (ltnW two) few.
apply: colors.
- exact: picked_loopless.
- exact: picked_simple.
- by move=> v; apply: picked_valence.
Qed.
End Picked.
