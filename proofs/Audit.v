(** The theorem for each statement of Statements.v. The checks below let an ordinary build notice a
    mismatch. audit.sh does not rely on them: it writes its own. *)

From VerifiedHall Require Statements.
From VerifiedHall Require Export HallTheorem HallSubgraph DistributedHall Multiplicity Hso Gadget.
From VerifiedHall Require Export ClusterExtension BadPattern EightEdges.
From VerifiedHall Require Export MessagePassing LocalHso LowerBound WeakSplitting.
From VerifiedHall Require Export ThreeColoring EveryRun EdgeColoring FastEdgeColoring.
From VerifiedHall Require Export LogLowerBounds InN BipartiteMatching.

Check hall_theorem : Statements.Hall_theorem.
Check hall_subgraph : Statements.Hall_subgraph.
Check distributed_hall : Statements.Distributed_hall.
Check paper_radius : Statements.Paper_radius.
Check ball_growing_with_multiplicity : Statements.Ball_growing_with_multiplicity.
Check hso_correct : Statements.Hso_correct.
Check gadget_matching : Statements.Gadget_matching.
Check cluster_extension : Statements.Cluster_extension.
Check bad_pattern_is_stuck : Statements.Bad_pattern_is_stuck.
Check eight_edge_cluster : Statements.Eight_edge_cluster.
Check message_passing : Statements.Message_passing.
Check local_hso : Statements.Local_hso.
Check hso_lower_bound : Statements.Hso_lower_bound.
Check local_weak_splitting : Statements.Local_weak_splitting.
Check local_three_coloring : Statements.Local_three_coloring.
Check every_run_extends : Statements.Every_run_extends.
Check local_edge_coloring : Statements.Local_edge_coloring.
Check local_fast_edge_coloring : Statements.Local_fast_edge_coloring.
Check hso_log_lower_bound : Statements.Hso_log_lower_bound.
Check weak_splitting_lower_bound : Statements.Weak_splitting_lower_bound.
Check edge_coloring_lower_bound : Statements.Edge_coloring_lower_bound.
Check local_hso_in_n : Statements.Local_hso_in_n.
Check hso_lower_bound_in_n : Statements.Hso_lower_bound_in_n.
Check local_matching : Statements.Local_matching.
Check polynomial_ids : Statements.Polynomial_ids.
