(** Halving degrees of any size, in O(k log N) rounds and up to a factor 1 + 1/k. Each half gets
    ⌊m/2⌋ edges of a bundle of m. A simple graph is left, in which each node deals its edges to
    copies of itself, at most 2k to each. Halving that graph leaves a copy k + 1 edges in a half.

    The bundles go first because a node then needs at most N + 1 copies, whatever its degree. So the
    ids of the copies have O(log N) bits. *)

From VerifiedHall Require Import Prelude Locality Subgraphs Halving.
Import Bullets.

Section Copies.
Variables (Id : finType) (k : nat).
Hypothesis positive : 0 < k.
Local Notation copy := (Id * 'I_#|Id|.+1)%type.
Implicit Types (G H : multigraph Id) (F : multigraph copy) (u v : Id) (x y : copy).

Definition odd_neighbors G u := [set v | odd (links G u v)].
Definition position G u v := index v (enum (odd_neighbors G u)).

(** The copy of u that gets the edge to v. *)
Definition slot G u v : 'I_#|Id|.+1 := inord (position G u v %/ (2 * k)).
Definition port G u v : copy := (u, slot G u v).

Definition joins G x y := [&& odd (links G x.1 y.1), x.2 == slot G x.1 y.1 & y.2 == slot G y.1 x.1].

Lemma joins_sym G x y : joins G x y = joins G y x.
Proof. by rewrite /joins links_sym (andbC (x.2 == _)). Qed.

Definition copies G : multigraph copy := {|
  links x y := joins G x y;
  input _ := tt;
  links_sym x y := f_equal nat_of_bool (joins_sym G x y)
|}.

(** Half of each bundle of G, and the edges that F has between the copies. *)
Definition merged G F : multigraph Id := {|
  links u v := links G u v %/ 2 + links F (port G u v) (port G v u);
  input _ := tt;
  links_sym u v := f_equal2 (fun m n => m %/ 2 + n) (links_sym G u v) (links_sym F _ _)
|}.

Lemma copies_at_ports G u v : links (copies G) (port G u v) (port G v u) = odd (links G u v).
Proof. by rewrite /= /joins /= !eqxx !andbT. Qed.

Lemma copies_link G x y : 0 < links (copies G) x y -> 0 < links G x.1 y.1.
Proof. by rewrite /= lt0b => /andP[/odd_gt0]. Qed.

(** ** Degrees *)

Lemma position_le G u v : position G u v <= #|odd_neighbors G u|.
Proof. by rewrite cardE index_size. Qed.

Lemma slot_value G u v : slot G u v = position G u v %/ (2 * k) :> nat.
Proof.
rewrite inordK // ltnS; apply: leq_trans (leq_div _ _) _.
exact: leq_trans (position_le _ _ _) (max_card _).
Qed.

(** The neighbors of one copy differ in their positions modulo 2k. *)
Lemma copies_valence G x : valence (copies G) x <= 2 * k.
Proof.
have room : 0 < 2 * k by rewrite muln_gt0.
pose seat y := Ordinal (ltn_pmod (position G x.1 y.1) room).
have -> : valence (copies G) x = #|[set y | joins G x y]|.
{ by rewrite card_as_sum; apply: eq_bigr => y _; rewrite inE. }
rewrite -[leqRHS]card_ord; apply: (@leq_card_in _ _ seat) => -[v i] [w j]; rewrite !inE /joins /=.
move=> /and3P[odd_v /eqP slot_v /eqP->] /and3P[odd_w /eqP slot_w /eqP->] [same_seat].
have same_position : position G x.1 v = position G x.1 w.
{ rewrite (divn_eq (position G x.1 v) (2 * k)) same_seat -slot_value -slot_v slot_w slot_value.
  by rewrite -divn_eq. }
have listed z : odd (links G x.1 z) -> nth v (enum (odd_neighbors G x.1)) (position G x.1 z) = z.
{ by move=> odd_z; rewrite nth_index // mem_enum inE. }
by rewrite -(listed v odd_v) same_position listed.
Qed.

Lemma copies_nearly_within G : loopless G -> nearly_within (2 * k) (copies G).
Proof.
move=> noloop; split.
- split=> x.
  + by rewrite /= /joins noloop.
  + exact/leqW/copies_valence.
- by move=> x y _; left; apply: copies_valence.
Qed.

(** Only the first ⌊o/2k⌋ + 1 copies of a node with o odd neighbors have edges. *)
Lemma edges_at_copies G F u : (forall x, valence F x <= k.+1) ->
  \sum_v links F (port G u v) (port G v u) <= (#|odd_neighbors G u| %/ (2 * k)).+1 * k.+1.
Proof.
move=> degrees; set used := (_ %/ _).+1.
have in_use v : slot G u v < used by rewrite slot_value ltnS leq_div2r ?position_le.
rewrite (partition_big (fun v => Ordinal (in_use v)) predT) //=.
rewrite -[used in leqRHS]card_ord -sum_nat_const; apply: leq_sum => i _.
apply: leq_trans (degrees (u, inord i)).
have -> : valence F (u, inord i) = \sum_v \sum_j links F (u, inord i) (v, j).
{ by rewrite pair_bigA; apply: eq_bigr => -[]. }
apply: leq_trans (sum_subset (fun v => Ordinal (in_use v) == i) _); apply: leq_sum => v /eqP<- /=.
by rewrite inord_val (bigD1 (slot G v u)) ?leq_addr.
Qed.

Lemma valence_by_parity G u : valence G u = 2 * (\sum_v links G u v %/ 2) + #|odd_neighbors G u|.
Proof.
rewrite card_as_sum big_distrr -big_split; apply: eq_bigr => v _ /=.
by rewrite inE -modn2 mulnC -divn_eq.
Qed.

Lemma merged_valence G F u : (forall x, valence F x <= k.+1) ->
  valence (merged G F) u * (2 * k) <= k.+1 * (valence G u + 2 * k).
Proof.
move=> /(edges_at_copies G u); rewrite (valence_by_parity G) /valence big_split /=.
move: (\sum_v links F _ _) (\sum_v _ %/ 2) #|odd_neighbors G u| => dealt halves odds few_dealt.
apply: leq_trans (leq_mul (leq_add (leqnn halves) few_dealt) (leqnn _)) _.
have := leq_mul (leqnn k.+1) (leq_trunc_div odds (2 * k)).
by move: (odds %/ _) => q; clear; lia.
Qed.

Lemma merged_subgraph G F : subgraph F (copies G) -> subgraph (merged G F) G.
Proof.
move=> sub u v; have := sub (port G u v) (port G v u); rewrite copies_at_ports /=.
by move: (links F _ _) (links G u v) => f m; clear; lia.
Qed.

Lemma merged_rest G F u : subgraph F (copies G) ->
  valence (without G (merged G F)) u = valence (merged G (without (copies G) F)) u.
Proof.
move=> sub; apply: eq_bigr => v _; have := sub (port G u v) (port G v u).
have := copies_at_ports G u v; rewrite /= => ->.
by move: (links F _ _) (links G u v) => f m; clear; lia.
Qed.

(** ** Rounds *)

Lemma same_slot G H T u v : same_view G H T u -> slot G u v = slot H u v.
Proof.
move=> /same_links rows; rewrite /slot /position.
suff -> : odd_neighbors G u = odd_neighbors H u by [].
by apply/setP=> w; rewrite !inE rows.
Qed.

Lemma same_view_copies G H T x : same_view G H T.+1 x.1 -> same_view (copies G) (copies H) T x.
Proof.
move=> same; apply: (@same_view_simulated _ _ _ _ G H _ _ fst 1 1).
- move=> y view; split=> // z; rewrite /= /joins -(same_links view) (same_slot _ view).
  case is_odd: (odd _) => //.
  by rewrite (same_slot _ (same_view_step view (odd_gt0 is_odd))).
- by move=> y z /copies_link/around_link.
- by rewrite mul1n addn1.
Qed.

Lemma found_merged T part : found_in T part -> found_in T.+1 (fun G => merged G (part (copies G))).
Proof.
move=> [along known].
have unlinked G u v : links G u v = 0 -> links (merged G (part (copies G))) u v = 0.
{ move=> none; rewrite /= none; apply/eqP; rewrite add0n eqn0Ngt; apply/negP.
  by move/along/copies_link; rewrite /= none. }
split=> [G u v|G H u same v].
- by apply: contraTT; rewrite -!eqn0Ngt => /eqP/unlinked->.
- have [none|linked] := posnP (links G u v).
  + by rewrite !unlinked // -(same_links same).
  + have at_v := same_view_step same linked.
    rewrite /= /port (same_links same) (same_slot _ same) (same_slot _ at_v).
    by congr (_ + _); apply/known/same_view_copies.
Qed.

Lemma copy_bits : bits #|{: copy}| <= 2 * bits #|Id|.
Proof.
rewrite card_prod card_ord; move: #|Id| => n; have [-> //|some] := posnP n.
rewrite {1}/bits -(@ltn_exp2l 2) // (leq_ltn_trans (trunc_logP _ _)) ?muln_gt0 ?some //.
rewrite mul2n -addnn expnD; apply: leq_ltn_trans (leq_mul (leqnn n) (bits_enough n)) _.
by rewrite ltn_pmul2r ?expn_gt0 ?bits_enough.
Qed.

Lemma rough_halving d d' : k.+1 * (d + 2 * k) %/ (2 * k) <= d' ->
  splittable (degrees_within d) (degrees_within d') (@degrees_within Id d') (953 * k * bits #|Id|).
Proof.
move=> enough.
have [part found halves] : splittable (fun F => nearly_within (2 * k) F) (nearly_within k)
  (nearly_within k) (476 * k * bits #|{: copy}|) := halving _ positive.
exists (fun G => merged G (part (copies G))) => [|G [noloop degrees]].
- apply: found_in_le (found_merged found).
  have := leq_mul (leqnn k) copy_bits; have := leq_mul positive (bits_gt0 #|Id|).
  by move: (bits #|Id|) (bits _) => L L'; clear; lia.
- have [sub red blue] := halves _ (copies_nearly_within noloop).
  have small F u : nearly_within k F -> valence (merged G F) u <= d'.
  { move=> /nearly_degrees/within_valence/(merged_valence G u) bound.
    apply: leq_trans enough; rewrite leq_divRL ?muln_gt0 //; apply: leq_trans bound _.
    by rewrite leq_mul // leq_add2r. }
  split.
  + exact: merged_subgraph.
  + split=> [|u].
    * exact: subgraph_loopless (merged_subgraph sub) noloop.
    * exact: small.
  + split=> [|u].
    * exact: subgraph_loopless (without_subgraph _ _) noloop.
    * by rewrite merged_rest //; apply: small.
Qed.
End Copies.
