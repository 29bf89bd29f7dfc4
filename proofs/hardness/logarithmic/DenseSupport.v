(** There is a support with many edges and no short detour: take a largest one among those of
    bounded degree. If it had few edges, two distant points with room could still be joined. *)

From VerifiedHall Require Import Prelude Locality Support.
Import Bullets.

Section AddedEdge.
Variables (n : nat) (S : {set edge n}) (a : edge n).

(** A shortest walk from v to w either avoids the new edge a, or crosses it once. *)
Variant walk k v w : Prop :=
| Avoids of w \in near S k v
| Crosses b i j of i + j < k & end_of a b \in near S i v & w \in near S j (end_of a (~~ b)).

Lemma walk_by_old_edge k v e w : e \in star S v -> walk k (across v e) w -> walk k.+1 v w.
Proof.
move=> ev [rest|b i j short before after].
- exact/Avoids/(near_step ev).
- exact: (@Crosses k.+1 v w b i.+1 j short (near_step ev before) after).
Qed.

Lemma walk_by_new_edge k v w : end_of a (side v) = v -> walk k (across v a) w -> walk k.+1 v w.
Proof.
move=> av; have start : end_of a (side v) \in near S 0 v by rewrite av around_center.
case=> [rest|b i j short _ after].
- exact: (@Crosses k.+1 v w (side v) 0 k (ltnSn k) start rest).
- have jk : j <= k by apply: leq_trans (leq_addl i j) (ltnW short).
  have [again|back] : b = side v \/ ~~ b = side v by case: (b); case: (side v); auto.
  + by rewrite again in after; apply: (@Crosses k.+1 v w (side v) 0 j jk start after).
  + by rewrite back av in after; apply/Avoids/(around_le (leqW jk)).
Qed.

Lemma near_added k v w : w \in near (a |: S) k v -> walk k v w.
Proof.
elim: k v => [|k IH] v; first by move=> same; apply: Avoids; apply: same.
case/nearS=> [->|[e /starP[/setU1P[->|eS] ev] /IH]].
- exact/Avoids/around_center.
- exact: walk_by_new_edge.
- exact/walk_by_old_edge/starP.
Qed.
End AddedEdge.

(** A new edge between distant points makes no short detour: a detour of an old edge through it
    would, with that old edge, be a short walk between those points. *)
Lemma no_detour_added n g (S : {set edge n}) a :
  no_detour g S -> right_end a \notin near S g (left_end a) -> no_detour g (a |: S).
Proof.
move=> /forall_inP old distant; apply/forall_inP=> e /setU1P[->|eS].
- by apply: contra distant; apply: near_subset; rewrite subDset.
- have sub : (a |: S) :\ e \subset a |: S :\ e by rewrite setDUl setSU ?subsetDl.
  apply/negP=> /(near_subset sub)/near_added[|b i j short before after].
  + exact/negP/old.
  + have close : end_of a b \in near S g (end_of a (~~ b)).
    { apply: (@around_le _ _ _ (j + 1 + i)); first by rewrite addn1 addSn addnC.
      apply: around_trans (near_subset (subsetDl _ _) before).
      exact: around_trans (near_subset (subsetDl _ _) after) (near_ends _ _ eS). }
    case/negP: distant; case: b close {before after} => close.
    * exact: around_sym.
    * exact: close.
Qed.

Section Largest.
Variables n g D : nat.
Implicit Types (S : {set edge n}) (b : bool).
Hypothesis g_positive : 0 < g.
Hypothesis many_points : D.+1 * D.+2 ^ g < n.

Definition admissible S := no_detour g S && [forall u, #|star S u| <= D.+1].

(** The points on side b that have room for another edge. *)
Definition roomy S b := [set i | #|star S (b, i)| <= D].

Lemma many_roomy S b : #|S| <= D * n -> D.+2 ^ g < #|roomy S b|.
Proof.
move=> few_edges.
have count : \sum_(i < n) D.+1 <= \sum_i (#|star S (b, i)| + D.+1 * (i \in roomy S b)).
{ apply: leq_sum => i _; rewrite inE; case: (leqP #|_| D) => [room|no_room].
  - by rewrite muln1 leq_addl.
  - by rewrite muln0 addn0. }
rewrite big_split /= star_sum -big_distrr /= -card_as_sum sum_nat_const card_ord in count.
rewrite -(@ltn_pmul2l D.+1) //; apply: leq_trans many_points _.
rewrite -(leq_add2l (D * n)) -mulSnr mulnC; apply: leq_trans count _.
by rewrite leq_add2r.
Qed.

Lemma degrees_added S l r u : (forall v, #|star S v| <= D.+1) ->
  l \in roomy S true -> r \in roomy S false -> #|star ((l, r) |: S) u| <= D.+1.
Proof.
move=> degrees; rewrite !inE => left_room right_room.
have [is_end|elsewhere] := eqVneq (end_of (l, r) (side u)) u.
- have room : #|star S u| <= D by rewrite -is_end; case: (side u).
  have sub : star ((l, r) |: S) u \subset (l, r) |: star S u.
  { by apply/subsetP=> e; rewrite !inE; case: (e == _). }
  by apply: leq_trans (subset_leq_card sub) _; rewrite cardsU1 -add1n leq_add ?leq_b1.
- apply/(leq_trans _ (degrees u))/subset_leq_card/subsetP=> e; rewrite !inE.
  by case: (e =P _) => // ->; rewrite (negPf elsewhere).
Qed.

Lemma can_be_enlarged S :
  admissible S -> #|S| <= D * n -> exists2 a, a \notin S & admissible (a |: S).
Proof.
move=> /andP[girth /forallP degrees] few_edges.
have /card_gt0P[l left_room] : 0 < #|roomy S true|.
{ exact: leq_ltn_trans (many_roomy true few_edges). }
have beyond_ball : ~~ (pair false @: roomy S false \subset near S g (true, l)).
{ apply: contraL (many_roomy false few_edges) => /subset_leq_card.
  rewrite card_imset -?leqNgt; last by move=> i j [].
  by move/leq_trans; apply; apply: near_size. }
have /subsetPn[_ /imsetP[r right_room ->] distant] := beyond_ball.
exists (l, r).
- by apply: contra distant => /(near_ends true false); apply: around_le.
- by rewrite /admissible no_detour_added //=; apply/forallP=> u; apply: degrees_added.
Qed.

Lemma dense_support : exists2 S : {set edge n}, no_detour g S & D * n < #|S|.
Proof.
have empty : admissible set0.
{ apply/andP; split; apply/forallP=> x.
  - by rewrite inE.
  - by rewrite eq_card0 // => e; rewrite !inE. }
have [S admitted largest] := arg_maxnP (fun S => #|S|) empty.
exists S; first by case/andP: admitted.
rewrite ltnNge; apply/negP=> /(can_be_enlarged admitted)[a new /largest].
by rewrite /= cardsU1 new ltnn.
Qed.
End Largest.
