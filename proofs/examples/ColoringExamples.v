(** The hypotheses of the coloring theorems can be met. *)

From VerifiedHall Require Import Prelude Listed Clustering ThreeColoring.

(** A (3)-multigraph: a path that joins a double edge to a triangle, so two colors are too few. *)
Definition lollipop_edges := [:: (0, 1); (0, 1); (1, 2); (2, 3); (3, 4); (4, 5); (3, 5)].
Definition lollipop : network 'I_6 unit :=
  let copies (u v : 'I_6) := count_mem (u : nat, v : nat) lollipop_edges in
  Network (fun u v => copies u v + copies v u) (fun=> tt) (fun _ _ => addnC _ _).

Example local_three_coloring_example :
  three_multigraph lollipop /\ exists u v, links lollipop u v = 2 /\ valence lollipop v = 3.
Proof.
have valenceE v : valence lollipop v = sumn (map (links lollipop v) (ordinals 6)).
  by rewrite sumnE big_map ordinalsE big_enum.
split; last by exists ord0, (@Ordinal 6 1 isT); rewrite valenceE; split; vm_compute.
split=> [v|v|u v].
- by apply/eqP; for_all v.
- by rewrite valenceE; for_all v.
- move=> link; apply/orP; move: link; apply/implyP; rewrite !valenceE.
  by move: v; apply: all_ordinals; for_all u.
Qed.

Example every_run_extends_example : exists colors center chosen,
  three_multigraph lollipop /\ run_of_A lollipop colors center chosen.
Proof.
have [three _] := local_three_coloring_example.
by exists (algorithm_A lollipop), (center lollipop), (chosen_pair lollipop); split;
  last apply: algorithm_A_run.
Qed.

(** Shannon's triangle has m edges between any two of its three nodes. It meets the hypotheses of
    [Local_edge_coloring] with Δ = 2m, and needs all 3m colors. *)
Definition shannon_triangle (m : nat) : network 'I_3 unit.
Proof.
apply: (Network (fun u v : 'I_3 => if u == v then 0 else m) (fun _ => tt)).
by move=> u v; rewrite eq_sym.
Defined.

Example local_edge_coloring_example m :
  loopless (shannon_triangle m) /\ forall v, valence (shannon_triangle m) v = 2 * m.
Proof.
split=> [v|v]; first by rewrite /= eqxx.
by rewrite /valence !big_ord_recl big_ord0 /= -!val_eqE; case: v => -[|[|[|]]] //= _; lia.
Qed.

(** It also meets those of [Local_fast_edge_coloring]. With ε = 1/10, its 300 edges at Δ = 200 may
    take 320 colors, where a greedy algorithm is allowed 399. *)
Example local_fast_edge_coloring_example :
  [/\ loopless (shannon_triangle 100), forall v, valence (shannon_triangle 100) v = 200
    & (3 * 10 + 2) * 200 %/ (2 * 10) = 320].
Proof. by have [noloop degrees] := local_edge_coloring_example 100; split. Qed.

(** The rounds of that theorem are within the paper's O(ε⁻² log² Δ · log N). *)
Example fast_rounds_within_the_paper m Δ :
  0 < m -> m ^ 2 + m * bits Δ ^ 2 <= 2 * (m ^ 2 * bits Δ ^ 2).
Proof.
move=> positive; rewrite mul2n -addnn; apply: leq_add.
- by rewrite leq_pmulr // expn_gt0.
- by rewrite leq_mul // -mulnn leq_pmulr.
Qed.

(** Any two edges of Shannon's triangle meet. *)
Example shannon_triangle_needs_all_colors m k colors :
  edge_coloring (shannon_triangle m) k colors -> 3 * (2 * m) %/ 2 <= k.
Proof.
move=> [agree colored palette parallel adjacent].
pose a := @Ordinal 3 0 isT; pose b := @Ordinal 3 1 isT; pose c := @Ordinal 3 2 isT.
have apart v u w : u != w -> has (mem (colors v u)) (colors v w) = false.
  by move/eqP=> differ; apply/hasP=> -[x vw vu]; apply/differ/(adjacent v u w x).
have distinct : uniq (colors a b ++ colors a c ++ colors b c).
  rewrite !cat_uniq !parallel has_cat apart // (agree a b) apart //.
  by rewrite (agree a c) (agree b c) apart.
have : {subset colors a b ++ colors a c ++ colors b c <= iota 0 k}.
  by move=> x; rewrite !mem_cat mem_iota => /or3P[] /palette.
by move/(uniq_leq_size distinct); rewrite !size_cat !colored size_iota /=; lia.
Qed.
