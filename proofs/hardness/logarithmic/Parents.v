(** A support without short detours looks like a tree from each point c. The parent edge of another
    point leads closer to c, and every edge near c is the parent edge of one of its ends. *)

From VerifiedHall Require Import Prelude Locality Support.
Import Bullets.

Section Parents.
Variables (n R : nat) (S : {set edge n}) (c : point n).
Implicit Types (e : edge n) (u : point n).

Definition leads_closer u e :=
  [exists k : 'I_R.+1, (c \in near S k (across u e)) && (c \notin near S k u)].
Definition parent u := [pick e in star S u | leads_closer u e].
Definition is_parent e := [exists b, parent (end_of e b) == Some e].

Lemma root_has_no_parent : parent c = None.
Proof.
by rewrite /parent; case: pickP => // e /andP[_ /existsP[k]]; rewrite around_center andbF.
Qed.

Lemma parent_leads_closer k u : k <= R -> c \in near S k.+1 u -> c \notin near S k u ->
  exists2 p, parent u = Some p & p \in star S u /\ c \in near S k (across u p).
Proof.
move=> small reached not_yet; rewrite /parent.
case: pickP => [p /andP[pu /existsP[i /andP[closer farther]]]|none].
- exists p => //; split=> //; apply: around_le closer.
  by rewrite leqNgt; apply: contra farther => ki; apply: around_le ki reached.
- case/nearS: reached => [is_root|[e eu closer]].
  + by rewrite is_root around_center in not_yet.
  + have := none e; rewrite eu => /existsPn/(_ (@Ordinal R.+1 k small)).
    by rewrite closer not_yet.
Qed.

(** The parent edges lead to c, so any other edge can be avoided. *)
Lemma way_to_root e k u :
  ~~ is_parent e -> k <= R.+1 -> c \in near S k u -> c \in near (S :\ e) k u.
Proof.
move=> /existsPn unused; elim: k u => // k IH u small reached.
have [earlier|not_yet] := boolP (c \in near S k u).
- exact: around_le (leqnSn k) (IH u (ltnW small) earlier).
- have [p is_p [/starP[pS pu] closer]] := parent_leads_closer small reached not_yet.
  have other : p != e by apply: contraNneq (unused (side u)) => <-; rewrite pu is_p.
  apply: near_step (IH _ (ltnW small) closer).
  by apply/starP; rewrite !inE other.
Qed.

(** Otherwise the ways from its two ends to c would be a detour. *)
Lemma near_edge_is_parent e :
  no_detour (R + R.+1) S -> e \in S -> c \in near S R (left_end e) -> is_parent e.
Proof.
move=> /forall_inP girth eS from_left; apply: contraR (girth e eS) => unused.
have from_right : c \in near S R.+1 (right_end e).
{ exact: around_trans (near_ends false true eS) from_left. }
apply: around_trans (way_to_root unused (leqnSn R) from_left) _.
exact: around_sym (way_to_root unused (leqnn _) from_right).
Qed.
End Parents.
