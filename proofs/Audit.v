(** Exports the theorem for each statement of Statements.v. It is audit.sh that confirms the match,
    with checks that it writes itself, so nothing in this file has to be trusted. *)

From VerifiedHall Require Export HallTheorem HallSubgraph DistributedHall Multiplicity Hso Gadget.
From VerifiedHall Require Export ClusterExtension BadPattern EightEdges.
From VerifiedHall Require Export MessagePassing LocalHso LowerBound WeakSplitting.
From VerifiedHall Require Export ThreeColoring EveryRun EdgeColoring FastEdgeColoring.
From VerifiedHall Require Export LogLowerBounds InN BipartiteMatching.
