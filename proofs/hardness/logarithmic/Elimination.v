(** The core of the logarithmic lower bounds. Each point chooses δ of its edges in the support, and
    a rule awards each edge to one of its ends. No local rule always awards every point an edge that
    it chose: such a rule could be made to ignore the points one by one, and a rule that ignores
    them all fails on a dense support. This varies the argument of Balliu et al., "Sinkless
    Orientation Made Simple". *)

From VerifiedHall Require Import Prelude Locality Support DenseSupport Parents.
Import Bullets.

(** Given the choices x, a rule f awards the edge e to its end on the side [f x e]. *)
Definition choices n := point n -> {set edge n}.
Definition rule n := choices n -> edge n -> bool.

Section Rules.
Variables (n : nat) (S : {set edge n}) (δ : nat).
Implicit Types (e : edge n) (u c : point n) (x y : choices n) (f : rule n).

(** A point is full if it chooses exactly δ of its edges. The others take no part. *)
Definition full x u := (x u \subset star S u) && (#|x u| == δ).
Definition sinkless f := forall x u, full x u -> exists2 e, e \in x u & f x e = side u.

(** The award of e depends only on the choices of the points c with [seen e c]. *)
Definition reads (seen : edge n -> pred (point n)) f :=
  forall x y e, e \in S -> (forall c, seen e c -> x c = y c) -> f x e = f y e.
Definition local_rule R := reads (fun e c => c \in near S R (left_end e)).

Lemma full_star x u e : full x u -> e \in x u -> e \in S /\ end_of e (side u) = u.
Proof. by case/andP=> /subsetP sub _ /sub/starP. Qed.

Lemma reads_more (seen seen' : edge n -> pred (point n)) f :
  (forall e c, seen e c -> seen' e c) -> reads seen f -> reads seen' f.
Proof. by move=> more reading x y e eS same; apply: reading => // c /more/same. Qed.

(** ** Ignoring one point c *)
Section Ignoring.
Variables (R : nat) (seen : edge n -> pred (point n)) (f : rule n) (c : point n).
Hypotheses (reading : reads seen f) (valid : sinkless f).
Hypothesis seen_from_parents : forall e, e \in S -> seen e c -> is_parent R S c e.
Local Notation parent := (parent R S c).

(** The choices x, but with a as the choice of c. *)
Definition put x a : choices n := fun u => if u == c then a else x u.

(** The side of the end whose parent edge e is, if there is one. That end gets e only if the old
    rule says so whatever c chooses. *)
Definition child e := parent (left_end e) == Some e.
Definition ignoring : rule n := fun x e =>
  if [forall a, f (put x a) e == child e] then child e else ~~ child e.

Lemma ignoring_reads : reads (fun e u => seen e u && (u != c)) ignoring.
Proof.
move=> x y e eS same; congr (if _ then _ else _); apply: eq_forallb => a; congr (_ == _).
apply: reading => // u visible; rewrite /put; case: ifPn => // other.
by apply: same; rewrite visible.
Qed.

Lemma parent_of_child e : is_parent R S c e -> parent (end_of e (child e)) = Some e.
Proof.
rewrite /child; case: eqP => // not_left /existsP[[] /eqP is_e].
- by case: not_left.
- exact: is_e.
Qed.

(** A choice a of c is worst for u if it denies u its parent edge, should any choice do so. *)
Record worst_for x u a : Prop := {
  worst_keeps : put x a u = x u;
  worst_denies : forall p a', parent u = Some p ->
    f (put x a) p = side u -> f (put x a') p = side u
}.

Lemma worst_exists x u : exists a, worst_for x u a.
Proof.
have unchanged : put x (x c) u = x u by rewrite /put; case: eqP => // ->.
case is_p: (parent u) => [p|].
- have not_root : u != c by apply: contra_eqN is_p => /eqP->; rewrite root_has_no_parent.
  case: (pickP (fun a => f (put x a) p != side u)) => [a /eqP denied|never].
  + exists a; split; first by rewrite /put (negPf not_root).
    by rewrite is_p => _ a' [<-].
  + exists (x c); split=> //.
    by rewrite is_p => _ a' [<-] _; apply/eqP/negbFE/never.
- by exists (x c); split; rewrite ?is_p.
Qed.

(** What the old rule awards u under the worst choice of c, the new rule awards it too. *)
Lemma ignoring_awards x u a e : worst_for x u a -> e \in S -> end_of e (side u) = u ->
  f (put x a) e = side u -> ignoring x e = side u.
Proof.
move=> worst eS eu awarded; rewrite /ignoring.
have [is_child|not_child] := eqVneq (child e) (side u).
- rewrite is_child ifT //; apply/forallP=> a'; apply/eqP.
  have [visible|hidden] := boolP (seen e c).
  + have := parent_of_child (seen_from_parents eS visible); rewrite is_child eu => is_e.
    exact: (worst_denies worst _ is_e awarded).
  + rewrite -awarded; apply: reading => // v; rewrite /put; case: eqP => // ->.
    by rewrite (negPf hidden).
- rewrite ifN.
  + by case: (child e) (side u) not_child => [] [].
  + by apply/forallPn; exists a; rewrite awarded eq_sym.
Qed.

Lemma ignoring_sinkless : sinkless ignoring.
Proof.
move=> x u is_full; have [a worst] := worst_exists x u.
have still_full : full (put x a) u by rewrite /full (worst_keeps worst).
have [e chosen awarded] := valid still_full; rewrite (worst_keeps worst) in chosen.
have [eS eu] := full_star is_full chosen.
by exists e => //; apply: ignoring_awards worst eS eu awarded.
Qed.
End Ignoring.

(** ** Ignoring all points *)

Lemma ignore_points R f (ignored : seq (point n)) :
  no_detour (R + R.+1) S -> local_rule R f -> sinkless f ->
  exists2 g, reads (fun e c => (c \in near S R (left_end e)) && (c \notin ignored)) g & sinkless g.
Proof.
move=> girth local valid; elim: ignored => [|c ignored [g reading still_valid]].
- by exists f => //; apply: reads_more local => e c ->.
- exists (ignoring R g c).
  + apply: reads_more (ignoring_reads R (c := c) reading) => e u /andP[/andP[-> new] other].
    by rewrite inE negb_or other.
  + apply: ignoring_sinkless reading still_valid _ => e eS /andP[close _].
    exact: near_edge_is_parent.
Qed.

Section Constant.
Variable f : rule n.
Hypotheses (constant : reads (fun _ _ => false) f) (valid : sinkless f).

(** The edges that their end on side b does not get. *)
Definition lost b := [set e in S | f (fun _ => set0) e != b].

(** A point that lost δ edges could choose just those. *)
Lemma few_lost u : #|star (lost (side u)) u| < δ.
Proof.
rewrite ltnNge; apply/negP=> /card_geqP[s [distinct size_s all_lost]].
pose x : choices n := fun _ => [set e in s].
have is_full : full x u.
{ rewrite /full cardsE (card_uniqP distinct) size_s eqxx andbT.
  by apply/subsetP=> e; rewrite inE => /all_lost/starP[/setIdP[eS _] eu]; apply/starP. }
have [e] := valid is_full; rewrite inE => /all_lost/starP[/setIdP[eS /eqP denied] _].
by rewrite (@constant x (fun _ => set0)).
Qed.

Lemma constant_rule_few_edges : #|S| <= 2 * δ.-1 * n.
Proof.
have one_side b : #|lost b| <= δ.-1 * n.
{ rewrite -(star_sum _ b) mulnC -[n in n * _]card_ord -sum_nat_const; apply: leq_sum => i _.
  by have := few_lost (b, i); case: (δ). }
have all_lost : S \subset lost true :|: lost false.
{ by apply/subsetP=> e eS; rewrite !inE eS; case: (f _ e). }
apply: leq_trans (subset_leq_card all_lost) (leq_trans (leq_card_setU _ _) _).
by rewrite -mulnA mul2n -addnn leq_add.
Qed.
End Constant.

Lemma local_rule_few_edges R f :
  no_detour (R + R.+1) S -> local_rule R f -> sinkless f -> #|S| <= 2 * δ.-1 * n.
Proof.
move=> girth local valid.
have [g reading still_valid] := ignore_points (enum {: point n}) girth local valid.
apply: constant_rule_few_edges still_valid; apply: reads_more reading => e c.
by rewrite mem_enum andbF.
Qed.
End Rules.

(** Some support has too many edges for that. *)
Lemma hard_support δ R : 0 < δ ->
  exists S : {set edge ((2 * δ) ^ (2 * R + 2))}, forall f, local_rule S R f -> ~ sinkless S δ f.
Proof.
move=> positive; set n := (2 * δ) ^ _; pose g := R + R.+1; pose D := 2 * δ.-1.
have g_positive : 0 < g by rewrite /g addnS.
have many_points : D.+1 * D.+2 ^ g < n.
{ have -> : n = D.+2 ^ g.+1 by congr (_ ^ _); rewrite /D /g; lia.
  by rewrite expnS ltn_pmul2r ?expn_gt0. }
have [S girth many_edges] := dense_support g_positive many_points.
exists S => f local valid.
by have := local_rule_few_edges girth local valid; rewrite leqNgt many_edges.
Qed.
