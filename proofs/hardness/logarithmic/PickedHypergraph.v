(** Algorithms for HSO and weak splitting give rules. Run them on the hypergraph whose vertices are
    the full points, and in which an edge has the ends that pick it as its members. *)

From VerifiedHall Require Import Prelude Locality Incidence Support Elimination Picking.
Import Bullets.

Section Picked.
Variables (n : nat) (S : {set edge n}) (δ N : nat) (name : place n -> 'I_N).
Hypothesis distinct : injective name.
Implicit Types (e : edge n) (u : point n) (p q : place n).
Local Notation picks := (picks S δ).

(** A point is linked to the nodes of the edges that it picks. *)
Definition the_edge (x : choices n) u e : place n := inr e.

Section Choices.
Variable x : choices n.

Definition picked : hypergraph := @Hypergraph _ _
  (fun e : {e | [exists u, picks x u e]} => [set u : {u | full S δ x u} | val e \in x (val u)]).

Definition picked_id (z : V picked + E picked) :=
  name match z with inl v => inl (val v) | inr f => inr (val f) end.

Lemma picked_id_injective : injective picked_id.
Proof. by case=> z [] z' /distinct // [/val_inj->]. Qed.

Lemma picked_members (v : V picked) (f : E picked) : (v \in members f) = picks x (val v) (val f).
Proof. by rewrite inE /Picking.picks (valP v). Qed.

Lemma pick_is_incidence u e : picks x u e ->
  exists (v : V picked) (f : E picked), [/\ val v = u, val f = e & v \in members f].
Proof.
move=> ue; have /andP[is_full _] := ue.
have used : [exists u, picks x u e] by apply/existsP; exists u.
by exists (exist _ u is_full), (exist _ e used); rewrite picked_members.
Qed.

Lemma picked_size : #|V picked| <= 2 * n.
Proof. by apply: leq_trans (leq_card _ val_inj) _; rewrite card_prod card_bool card_ord. Qed.

Lemma picked_degrees : degrees_at_least picked δ.
Proof.
move=> v; have /andP[_ /eqP chooses_δ] := valP v; rewrite -{1}chooses_δ.
apply/(leq_trans _ (leq_imset_card val _))/subset_leq_card/subsetP=> e chosen.
have : picks x (val v) e by rewrite /Picking.picks (valP v).
case/pick_is_incidence=> v' [f [/val_inj-> <- member]].
by rewrite imset_f // inE.
Qed.

(** An edge has at most one member on either side. *)
Lemma picked_ranks r : 2 <= r -> ranks_at_most picked r.
Proof.
move=> two f; apply: leq_trans two; rewrite -card_bool.
apply: (@leq_card_in _ _ (fun v : V picked => side (val v))) => v w; rewrite !picked_members.
by move=> /picks_star[_ fv] /picks_star[_ fw] same_side; apply: val_inj; rewrite -fv same_side.
Qed.

Lemma picked_filled : no_empty_edge picked.
Proof.
move=> f; have /existsP[u /pick_is_incidence[v [f' [_ /val_inj-> member]]]] := valP f.
by apply/set0Pn; exists v.
Qed.

Definition picked_network := incidence_network picked picked_id.
Local Notation points_to := (points_to S δ the_edge x).
Local Notation member_of := (member_of picked picked_id).

Lemma picked_member_ofP a w :
  reflect (exists p q, [/\ a = name p, w = name q & points_to p q]) (member_of a w).
Proof.
apply: (iffP (member_ofP _ _ _)).
- case=> v [f [-> -> member]]; exists (inl (val v)), (inr (val f)); split=> //.
  by apply/existsP; exists (val f); rewrite -picked_members member eqxx.
- case=> -[u|e] [q [-> ->]] //.
  by case/existsP=> e /andP[/pick_is_incidence[v [f [<- <- member]]] /eqP->]; exists v, f.
Qed.

Lemma picked_member_of p q : member_of (name p) (name q) = points_to p q.
Proof.
apply/picked_member_ofP/idP.
- by case=> p' [q' [/distinct<- /distinct<-]].
- by exists p, q.
Qed.

Lemma points_one_way p q : points_to p q -> ~~ points_to q p.
Proof. by case: p => // u /existsP[e /andP[_ /eqP->]]. Qed.

Lemma picked_links p w :
  links picked_network (name p) w = [exists q, (w == name q) && wired S δ the_edge x p q].
Proof.
case: existsP => [[q /andP[/eqP-> /orP[forth|back]]]|none] /=.
- by rewrite !picked_member_of forth (negPf (points_one_way forth)).
- by rewrite !picked_member_of back (negPf (points_one_way back)).
- case: picked_member_ofP => [[p' [q [/distinct<- is_q forth]]]|_].
  + by case: none; exists q; rewrite is_q eqxx /wired forth.
  + case: picked_member_ofP => // -[q [p' [is_q /distinct<- back]]].
    by case: none; exists q; rewrite is_q eqxx /wired back orbT.
Qed.

Lemma picked_input p : input picked_network (name p) = if p is inl u then full S δ x u else false.
Proof.
apply/existsP/idP.
- by case=> v /eqP/distinct->; apply: (valP v).
- by case: p => // u is_full; exists (exist _ u is_full).
Qed.
End Choices.

Lemma picked_built_locally : built_locally S δ the_edge name picked_network.
Proof.
split.
- exact: picked_links.
- by move=> x y [u|e]; rewrite !picked_input // /full => ->.
- by exists true.
- by [].
Qed.

(** The rule that awards e by what its node outputs. *)
Definition rule_of Output (A : algorithm 'I_N bool Output) (award : edge n -> Output -> bool) :
  rule n := fun x e => award e (A (picked_network x) (name (inr e))).

Lemma rule_of_local Output T (A : algorithm 'I_N bool Output) award :
  runs_in T A -> local_rule S T.+1 (rule_of A award).
Proof.
move=> fast x y e _ same; congr award; apply: fast.
exact: (same_view_of_choices picked_built_locally (p := inr e)).
Qed.

(** An edge goes to its left end if that is its tail. *)
Definition left_is_tail e tail := tail == name (inl (left_end e)).

Lemma hso_sinkless size r A : 2 <= r -> 2 * n <= size -> solves_hso_up_to size δ r A ->
  sinkless S δ (rule_of A left_is_tail).
Proof.
move=> two large solves x u is_full.
have [tail [[member onto] outputs]] := solves _ _ (leq_trans (picked_size x) large)
  (@picked_id_injective x) (@picked_degrees x) (@picked_ranks x r two) (@picked_filled x).
have [f to_u] := onto (exist _ u is_full).
have /andP[_ chosen] : picks x u (val f) by have := member f; rewrite to_u picked_members.
have [_ fu] := full_star is_full chosen.
exists (val f) => //; rewrite /rule_of (outputs f) to_u /left_is_tail (inj_eq distinct) /= -{1}fu.
by case: (side u); rewrite ?eqxx.
Qed.

(** The edges of one color go to the left, and the others to the right. *)
Lemma splitting_sinkless r A : 2 <= r -> solves_weak_splitting δ r A ->
  sinkless S δ (rule_of A (fun _ color => color)).
Proof.
move=> two solves x u is_full.
have [f [member colored]] := solves _ _ (@picked_id_injective x) (@picked_degrees x)
  (@picked_ranks x r two) (exist _ u is_full) (side u).
by rewrite inE in member; exists (val f).
Qed.
End Picked.
