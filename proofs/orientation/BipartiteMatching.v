(** The saturating matching behind the HSO of LocalHso.v, as both ends of its edges see it. *)

From VerifiedHall Require Import Prelude Locality Incidence LocalHso.
Import Bullets.

(** A vertex names its own edge, and an edge its owner. *)
Definition partner N R : algorithm 'I_N bool (option 'I_N) :=
  fun G v => if input G v then Some (own_edge R G v) else owner R G v.

Lemma partner_runs N R : runs_in (4 * R + 2) (@partner N R).
Proof.
move=> G H v same; rewrite /partner (same_input same) (owner_runs same).
by rewrite (own_edge_runs (same_view_le _ same)) // leq_add2l.
Qed.

Section Partner.
Variables (N R : nat) (K : hypergraph) (id : V K + E K -> 'I_N) (m : V K -> E K).
Local Notation G := (incidence_network K id).
Hypotheses (distinct : injective id) (matching : saturating m).
Hypothesis own : forall v, own_edge R G (id (inl v)) = id (inr (m v)).

Lemma partner_of_vertex v : partner R G (id (inl v)) = Some (id (inr (m v))).
Proof. by rewrite /partner incidence_input // own. Qed.

Variant partner_spec e : option 'I_N -> Prop :=
| Matched v of m v = e : partner_spec e (Some (id (inl v)))
| Unmatched of (forall v, m v != e) : partner_spec e None.

Lemma partner_of_edge e : partner_spec e (partner R G (id (inr e))).
Proof.
rewrite /partner incidence_input // [is_inl _]/= /owner; case: pickP => [w|none].
- case/andP=> /(incidence_members distinct)[v _ ->].
  by rewrite own => /eqP/distinct[]; apply: Matched.
- apply: Unmatched => v; apply: contraFneq (none (id (inl v))) => <-.
  by have [_ member] := matching; rewrite incidence_links // own eqxx /= member.
Qed.
End Partner.

Theorem local_matching : Local_matching.
Proof.
move=> N n δ r surplus; exists (partner (sharp_radius n δ r)); split; first exact: partner_runs.
move=> K id small distinct degrees ranks.
have hall := hall_graph_within_bound surplus degrees ranks small (leqnn _).
have [m matching own] := own_edge_saturates distinct hall.
exists m; split=> //; split=> [v|e unmatched].
- split; first exact: partner_of_vertex.
  have [one_each _] := matching.
  by case: (partner_of_edge distinct matching own (m v)) => [u /one_each->|/(_ v)/eqP].
- by case: (partner_of_edge distinct matching own e) => // v /eqP; rewrite (negPf (unmatched v)).
Qed.
