(** A support is a bipartite graph on n left and n right points, given as a set S of left-right
    pairs. The hard instances of the logarithmic lower bounds are all cut from one support. *)

From VerifiedHall Require Import Prelude Locality.
Import Bullets.

(** The side of a point is [true] on the left and [false] on the right. *)
Notation point n := (bool * 'I_n)%type.
Notation side := fst (only parsing).
Notation edge n := ('I_n * 'I_n)%type.

Section Support.
Context {n : nat}.
Implicit Types (S : {set edge n}) (e : edge n) (u v w : point n) (b : bool).

Definition end_of e b : point n := (b, if b then e.1 else e.2).
Definition left_end e := end_of e true.
Definition right_end e := end_of e false.

(** The edges of S at u, and the other end of such an edge. *)
Definition star S u := [set e in S | end_of e (side u) == u].
Definition across u e := end_of e (~~ side u).

Lemma starP S u e : reflect (e \in S /\ end_of e (side u) = u) (e \in star S u).
Proof. by apply: (iffP setIdP) => -[eS /eqP]. Qed.

Lemma star_subset S S' u : S \subset S' -> star S u \subset star S' u.
Proof. by move/subsetP=> sub; apply/subsetP=> e /starP[/sub eS eu]; apply/starP. Qed.

(** Every edge has one end on either side. *)
Lemma star_sum S b : \sum_i #|star S (b, i)| = #|S|.
Proof.
rewrite -sum1_card (partition_big (fun e => (end_of e b).2) predT) //.
apply: eq_bigr => i _; rewrite -sum1_card; apply: eq_bigl => e.
by rewrite inE xpair_eqE eqxx.
Qed.

Definition adjacent S u v := [exists e in star S u, v == across u e].

Lemma adjacent_sym S u v : adjacent S u v = adjacent S v u.
Proof.
suff one_way x y : adjacent S x y -> adjacent S y x by apply/idP/idP; apply: one_way.
case/exists_inP=> e /starP[eS ex] /eqP->; apply/exists_inP; exists e.
- exact/starP.
- by rewrite /across /= negbK ex.
Qed.

(** [near S k u] holds the points within distance k of u. *)
Definition support_network S : network (point n) unit := {|
  links u v := adjacent S u v;
  input _ := tt;
  links_sym u v := f_equal nat_of_bool (adjacent_sym S u v)
|}.
Definition near S := around (support_network S).

Lemma nearS S k u w :
  reflect (w = u \/ exists2 e, e \in star S u & w \in near S k (across u e)) (w \in near S k.+1 u).
Proof.
apply: (iffP (aroundS _ _ _ _)).
- case=> [->|[v]]; first by left.
  by rewrite /= lt0b => /exists_inP[e eu /eqP->] rest; right; exists e.
- case=> [->|[e eu rest]]; first by left.
  by right; exists (across u e); rewrite //= lt0b; apply/exists_inP; exists e.
Qed.

Lemma near_step S k u e w : e \in star S u -> w \in near S k (across u e) -> w \in near S k.+1 u.
Proof. by move=> eu rest; apply/nearS; right; exists e. Qed.

Lemma near_ends S e b b' : e \in S -> end_of e b' \in near S 1 (end_of e b).
Proof.
move=> eS; have [->|->] : b' = b \/ b' = ~~ b by case: b; case: b'; auto.
- exact: around_center.
- by apply: (@near_step _ _ _ e); [apply/starP | apply: around_center].
Qed.

Lemma near_subset S S' k u w : S \subset S' -> w \in near S k u -> w \in near S' k u.
Proof.
move=> sub; elim: k u => // k IH u /nearS[->|[e eu /IH rest]].
- exact: around_center.
- by apply: near_step rest; apply: subsetP eu; apply: star_subset.
Qed.

Lemma near_size S D k u : (forall v, #|star S v| <= D) -> #|near S k u| <= D.+1 ^ k.
Proof.
move=> degrees; elim: k u => [|k IH] u; first by rewrite cards1.
pose beyond := \bigcup_(e in star S u) near S k (across u e).
have covered : near S k.+1 u \subset u |: beyond.
{ apply/subsetP=> w /nearS[->|[e eu rest]]; apply/setU1P.
  - by left.
  - by right; apply/bigcupP; exists e. }
have beyond_size : #|beyond| <= D * D.+1 ^ k.
{ apply: leq_trans (leq_mul (degrees u) (leqnn _)); rewrite -sum_nat_const /beyond.
  elim/big_ind2: _ => [|a A b B Aa Bb|//].
  - by rewrite cards0.
  - exact: leq_trans (leq_card_setU _ _) (leq_add Aa Bb). }
apply: leq_trans (subset_leq_card covered) _; rewrite cardsU1 expnS mulSn leq_add //.
by rewrite (leq_trans (leq_b1 _)) ?expn_gt0.
Qed.

(** No edge has a detour of length g or less. *)
Definition no_detour g S := [forall e in S, right_end e \notin near (S :\ e) g (left_end e)].
End Support.
