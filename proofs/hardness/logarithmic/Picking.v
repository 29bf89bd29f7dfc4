(** From choices to networks. A full point picks the edges that it chooses, and is linked to one
    place for each of them. What a node sees of such a network in T rounds depends only on the
    choices within distance T + 1 in the support. *)

From VerifiedHall Require Import Prelude Locality Support Elimination.
Import Bullets.

(** A node stands at a point or at an edge of the support. Its host is that point, or the left end
    of that edge. *)
Notation place n := (point n + edge n)%type.
Definition host n (p : place n) := match p with inl u => u | inr e => left_end e end.

Section Picking.
Variables (n : nat) (S : {set edge n}) (δ : nat).
Implicit Types (e : edge n) (u c : point n) (x y : choices n) (p q : place n) (b : bool).

Definition picks x u e := full S δ x u && (e \in x u).
Definition agree_near k u x y := forall c, c \in near S k u -> x c = y c.
Definition agree_at_ends e x y := forall b, x (end_of e b) = y (end_of e b).

Lemma picks_star x u e : picks x u e -> e \in S /\ end_of e (side u) = u.
Proof. by case/andP; apply: full_star. Qed.

Lemma same_picks x y u e : x u = y u -> picks x u e = picks y u e.
Proof. by rewrite /picks /full => ->. Qed.

Lemma agree_near_ends k e b x y :
  e \in S -> agree_near k.+1 (end_of e b) x y -> agree_at_ends e x y.
Proof. by move=> eS same b'; apply/same/(around_le (ltn0Sn k))/near_ends. Qed.

(** If u picks e, it is linked to [target x u e]. *)
Variable target : choices n -> point n -> edge n -> place n.

Definition points_to x p q :=
  if p is inl u then [exists e, picks x u e && (q == target x u e)] else false.
Definition wired x p q := points_to x p q || points_to x q p.

Variables (N : nat) (name : place n -> 'I_N) (Input : Type) (G : choices n -> network 'I_N Input).

Record built_locally : Prop := {
  built_links : forall x p w, links (G x) (name p) w = [exists q, (w == name q) && wired x p q];
  input_known : forall x y p, x (host p) = y (host p) ->
    input (G x) (name p) = input (G y) (name p);
  target_near : forall x u e, exists b, host (target x u e) = end_of e b;
  target_known : forall x y u e, agree_at_ends e x y -> target x u e = target y u e
}.
Hypothesis built : built_locally.

Lemma points_to_near x p q : points_to x p q -> host q \in near S 1 (host p).
Proof.
case: p => // u /existsP[e /andP[/picks_star[eS eu] /eqP->]].
by have [b ->] := target_near built x u e; rewrite /= -eu near_ends.
Qed.

Lemma wired_near x p q : wired x p q -> host q \in near S 1 (host p).
Proof.
case/orP=> /points_to_near close.
- exact: close.
- exact: around_sym.
Qed.

(** The choices next to either end of a link decide on it. *)
Lemma points_to_known x y p q :
  agree_near 1 (host p) x y \/ agree_near 1 (host q) x y -> points_to x p q -> points_to y p q.
Proof.
case: p => // u same /existsP[e /andP[picked /eqP is_target]].
have [eS eu] := picks_star picked.
have ends : agree_at_ends e x y.
{ case: same.
  - by rewrite /= -eu; apply: agree_near_ends.
  - by rewrite is_target; have [b ->] := target_near built x u e; apply: agree_near_ends. }
have same_choice : x u = y u by rewrite -eu.
apply/existsP; exists e.
by rewrite -(same_picks e same_choice) picked is_target (target_known built u ends) eqxx.
Qed.

Lemma wired_known x y p q : agree_near 1 (host p) x y -> wired x p q -> wired y p q.
Proof.
move=> same /orP[forth|back]; apply/orP.
- by left; apply: points_to_known forth; left.
- by right; apply: points_to_known back; right.
Qed.

Lemma same_start k x y p : agree_near k.+1 (host p) x y ->
  input (G x) (name p) = input (G y) (name p) /\ links (G x) (name p) =1 links (G y) (name p).
Proof.
move=> same; split=> [|w].
- exact/(input_known built)/same/around_center.
- have xy : agree_near 1 (host p) x y by move=> c /(around_le (ltn0Sn k))/same.
  have yx : agree_near 1 (host p) y x by move=> c /xy.
  rewrite !(built_links built); congr nat_of_bool; apply: eq_existsb => q; congr (_ && _).
  by apply/idP/idP; apply: wired_known.
Qed.

Lemma same_view_of_choices T x y p :
  agree_near T.+1 (host p) x y -> same_view (G x) (G y) T (name p).
Proof.
elim: T p => [|T IH] p same.
- by have [inputs rows] := same_start same.
- have [inputs rows] := same_start same; do 2!split=> //.
  move=> w; rewrite (built_links built) lt0b => /existsP[q /andP[/eqP-> /wired_near close]].
  by apply: IH => c far; apply/same/(around_trans close far).
Qed.
End Picking.
