(** The hypotheses of the theorems on messages, HSO and weak splitting can be met. *)

From VerifiedHall Require Import Prelude HallTheorem Balls Listed Examples.
From VerifiedHall Require Import Locality Incidence LocalHso.

(** Counting the edges at its neighbors takes a node one round. It cannot do with none. *)
Example message_passing_example :
  let A : algorithm bool unit nat := fun G v => \sum_(u | 0 < links G v u) valence G u in
  runs_in 1 A /\ ~ runs_in 0 A.
Proof.
split=> [G H v [_ [rows next]]|instant].
- by apply: eq_big => [u|u /next[_ [far _]]]; [rewrite rows | apply: eq_bigr].
- pose G := Network (fun u v => u (+) v : nat) (fun _ => tt) ltac:(by do 2!case).
  pose H := Network (fun u v => u || v : nat) (fun _ => tt) ltac:(by do 2!case).
  have /instant : same_view G H 0 false by [].
  by rewrite /valence !(big_mkcond (fun u => 0 < _)) !big_bool.
Qed.

(** K4 has 4 vertices and 6 edges, so 10 ids do. *)
Lemma K4_ids : exists id : V K4 + E K4 -> 'I_10, injective id.
Proof.
have ten : #|{: V K4 + E K4}| = 10 by rewrite card_sum !card_ord.
by exists (cast_ord ten \o enum_rank); apply/inj_comp/enum_rank_inj/cast_ord_inj.
Qed.

Example local_hso_example : exists id : V K4 + E K4 -> 'I_10,
  [/\ injective id, degrees_at_least K4 3, ranks_at_most K4 2 & no_empty_edge K4].
Proof.
have [id distinct] := K4_ids; have [deg rank] := distributed_hall_example.
by exists id; split=> // e; rewrite -card_gt0 rankE; for_all e.
Qed.

Example local_weak_splitting_example : exists id : V K4 + E K4 -> 'I_10,
  [/\ injective id, degrees_at_least K4 3, ranks_at_most K4 2 & above_log (3 - 1) (2 - 1) 10 4].
Proof. by have [id [? ? ? _]] := local_hso_example; exists id. Qed.

(** For K4 the radius is 1, so six rounds do, however large the ids are. *)
Example local_hso_in_n_example N : 10 <= N -> exists id : V K4 + E K4 -> 'I_N,
  [/\ injective id, #|V K4| <= 4, degrees_at_least K4 3, ranks_at_most K4 2 & no_empty_edge K4] /\
  4 * sharp_radius 4 3 2 + 2 = 6.
Proof.
move=> enough; have [id [distinct degrees ranks filled]] := local_hso_example.
exists (widen_ord enough \o id); split=> //; split=> //.
- by move=> x y [/val_inj/distinct].
- by rewrite card_ord.
Qed.

(** The right side is the larger one, so some of its nodes must output [None]. *)
Example local_matching_example : exists id : V K4 + E K4 -> 'I_10,
  [/\ injective id, #|V K4| <= 4, degrees_at_least K4 3, ranks_at_most K4 2 & #|V K4| < #|E K4|].
Proof.
have [id [distinct degrees ranks _]] := local_hso_example.
by exists id; split; rewrite ?card_ord.
Qed.

(** The factor c is needed: 7² has twice the bits of 7, and 8² twice the logarithm of 8. *)
Example polynomial_ids_example :
  49 <= 7 ^ 2 /\ bits 49 = 2 * bits 7 /\ above_log 2 1 8 3 /\ ~~ above_log 2 1 (8 ^ 2) (2 * 3 - 1).
Proof. by []. Qed.

(** Some ball of radius at most n is a whole component, and that is a Hall graph. *)
Lemma component_is_hall K (m : V K -> E K) n (v : V K) :
  saturating m -> #|V K| <= n -> in_hall_graph_within v n.
Proof.
case=> inj own small.
suff [x le closed] : exists2 x, x <= n & ball v x.+1 \subset ball v x.
  exists (ball v x), m; rewrite ball_center ball_mono //; do 2!split=> //; first exact: in2W.
  move=> u near; split=> //; apply: subset_trans closed.
  by apply/subsetP=> w; apply: ball_step near (own u).
case: (pickP (fun x : 'I_n.+1 => ball v x.+1 \subset ball v x)) => [x closed|open].
  by exists x; rewrite // -ltnS.
suff grows x : x <= n -> x < #|ball v x|.
  by have := leq_trans (grows n (leqnn n)) (max_card _); rewrite ltnNge small.
elim: x => [|x IH lt]; first by rewrite cards1.
apply: leq_ltn_trans (IH (ltnW lt)) (proper_card _).
by rewrite properE ball_mono // (open (@Ordinal n.+1 x (ltnW lt))).
Qed.

(** The lower bound is about algorithms that exist: for δ = r, a linear number of rounds does. *)
Example hso_lower_bound_example N δ : 2 <= δ ->
  exists A : algorithm 'I_N bool 'I_N, runs_in (4 * N + 2) A /\ solves_hso δ δ A.
Proof.
move=> δ2; exists (orient N); split; first exact: orient_runs.
move=> K id distinct deg rank filled; apply: orient_hso => // v.
have [_ /(_ δ δ _ deg rank filled)[|tail [member /fin_all_exists[m mK]]]] := hall_theorem K.
  by lia.
apply: (@component_is_hall K m); last exact: leq_trans (leq_addr _ _) (incidence_size distinct).
by split=> [|u]; [apply: can_inj mK | rewrite -{1}[u]mK].
Qed.
