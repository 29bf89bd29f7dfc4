(** * What is proved about "On the Locality of Hall's Theorem"

    This file and Model.v hold every definition and statement, and no proof. audit.sh confirms that
    each statement [Foo] is proved, as [Theorem foo]. The files in examples/ show that its
    hypotheses can be met, as [foo_example]. The errata are in proofs_notes/errata.md.

    Notation: [#|A|] is the size of the set A, [:&:] [:|:] [:\:] are ∩ ∪ ∖, and [set0] is empty.
    ['I_n] is {0, ..., n-1}. Numbers are natural numbers, and [%/] divides, rounding down.
    [/\] and [&&] both mean "and", [\/] and [||] "or", [~] and [~~] "not", [=] and [==] "equals".
    [if h is h'.+1] asks whether h = h' + 1. [uniq] says that a list has no repetition. *)

From mathcomp Require Import all_ssreflect.
From VerifiedHall Require Import Model.
Set Implicit Arguments.

(** ** Hypergraphs

    A hypergraph has any finite types V of vertices and E of edges, and gives each edge its set
    of members. Edges may be parallel. *)

Record hypergraph := Hypergraph { V : finType; E : finType; members : E -> {set V} }.
Arguments members {_}.

Section Hypergraphs.
Context {G : hypergraph}.
Implicit Types (v : V G) (e : E G) (S : {set V G}) (m : V G -> E G).

Definition edges_at v := [set e | v \in members e].
Definition degree v := #|edges_at v|.

(** The edges with a member in S, and those among them that lie wholly in S. *)
Definition touching S := \bigcup_(v in S) edges_at v.
Definition inner S := [set e in touching S | members e \subset S].

(** The vertices within distance R of v. *)
Fixpoint ball v R :=
  if R is R'.+1 then ball v R' :|: \bigcup_(e in touching (ball v R')) members e else [set v].

(** A violator touches fewer edges than it has vertices. *)
Definition violator S := #|touching S| < #|S|.

(** A saturating matching m gives every vertex an edge of its own. *)
Definition saturating m := injective m /\ forall v, v \in members (m v).

(** S spans a Hall graph, with the matching m: the same, with edges that lie wholly in S. *)
Definition hall_graph S m :=
  {in S &, injective m} /\ forall v, v \in S -> v \in members (m v) /\ members (m v) \subset S.

Definition in_hall_graph_within v R := exists S m, hall_graph S m /\ v \in S /\ S \subset ball v R.

(** A hypergraph sinkless orientation (HSO) gives each edge a tail, and every vertex is one. *)
Definition hso (tail : E G -> V G) :=
  (forall e, tail e \in members e) /\ forall v, exists e, tail e = v.
End Hypergraphs.

Definition no_empty_edge G := forall e : E G, members e != set0.
Definition degrees_at_least G δ := forall v : V G, δ <= degree v.
Definition ranks_at_most G r := forall e : E G, #|members e| <= r.

(** ** Hall's Theorem

    A saturating matching exists exactly if no violator does. So δ ≥ r ≥ 1 gives an HSO. *)

Definition Hall_theorem := forall G,
  ((exists m : V G -> E G, saturating m) <-> ~ exists S : {set V G}, violator S) /\
  forall δ r, 0 < r <= δ -> degrees_at_least G δ -> ranks_at_most G r -> no_empty_edge G ->
    exists tail : E G -> V G, hso tail.

(** ** Key lemma 1

    If 0 < |V| ≤ |E| and no edge is empty (erratum 5), there is a non-empty Hall subgraph. *)

Definition Hall_subgraph := forall G,
  0 < #|V G| <= #|E G| -> no_empty_edge G -> exists (S : {set V G}) m, S != set0 /\ hall_graph S m.

(** ** Distributed Hall's Theorem

    Let N(0) = 1 and N(h+1) = max(δ + 1, ⌈((δ-1)·N(h) + r) / (r-1)⌉). The sharp radius is the
    least h ≥ 1 with N(h) ≥ n, and 1 if r ≤ 1. As N(n) > n, the search can stop at n. *)

Definition ceil_div a b := (a + b - 1) %/ b.
Fixpoint ball_size δ r h :=
  if h is h'.+1 then maxn (δ + 1) (ceil_div ((δ - 1) * ball_size δ r h' + r) (r - 1)) else 1.
Definition sharp_radius n δ r :=
  if r <= 1 then 1 else 1 + find (fun h => n <= ball_size δ r h) (iota 1 n).

(** If δ > r, every vertex lies in a Hall graph within the sharp radius (erratum 7). *)

Definition Distributed_hall := forall G δ r,
  r < δ -> degrees_at_least G δ -> ranks_at_most G r ->
  forall v : V G, in_hall_graph_within v (sharp_radius #|V G| δ r).

(** The paper's radii, rounded up (erratum 3), are at least as large, so they do too.
    [above_log a b n R] says that R ≥ 1 and that R is at least the logarithm of n to base a/b. *)

Definition above_log a b n R := (1 <= R) && (n * b ^ R <= a ^ R).

Definition Paper_radius := forall G δ r R,
  r < δ -> degrees_at_least G δ -> ranks_at_most G r ->
  above_log (δ - 1) (r - 1) #|V G| R \/ above_log δ r #|V G| R ->
  sharp_radius #|V G| δ r <= R /\ forall v : V G, in_hall_graph_within v R.

(** The paper's radius also does if v counts [times e v] times as a member of e, towards both
    its degree and the rank of e. This library's degree splitting rests on that. *)

Definition Ball_growing_with_multiplicity := forall G (times : E G -> V G -> nat) δ r R,
  r < δ -> (forall e v, (v \in members e) = (0 < times e v)) ->
  (forall v, δ <= \sum_e times e v) -> (forall e, \sum_v times e v <= r) ->
  above_log (δ - 1) (r - 1) #|V G| R -> forall v : V G, in_hall_graph_within v R.

(** ** The deterministic HSO algorithm

    Every vertex u has a distinct id, and a Hall graph [H u] that contains it, with the matching
    [m u]. Among the vertices u in A whose Hall graph contains v, take the one of highest id: v
    gets the edge that u's matching gives it. (The [> v] is a default, in case there is no u.) *)

Definition highest_id_rule G (A : {set V G}) (id : V G -> nat) (H : V G -> {set V G})
    (m : V G -> V G -> E G) v :=
  m [arg max_(u > v | (u \in A) && (v \in H u)) id u] v.
Arguments highest_id_rule {G}.

(** With A all vertices, every vertex gets an edge of its own. If each Hall graph lies within R
    of its vertex, v gets the same edge with A its ball of radius R, whatever the data outside. *)

Definition Hso_correct := forall G id H (m : V G -> V G -> E G),
  injective id -> (forall u, hall_graph (H u) (m u) /\ u \in H u) ->
  saturating (highest_id_rule setT id H m) /\
  forall R, (forall u, H u \subset ball u R) ->
  forall v id' H' m', (forall u, u \in ball v R -> id' u = id u /\ H' u = H u /\ m' u = m u) ->
    highest_id_rule (ball v R) id' H' m' v = highest_id_rule setT id H m v.

(** ** Key lemma 3: the gadget of the lower bound

    The gadget is a bipartite graph with δ chains of k blocks. On either side, [Some (c, j, i)] is
    node i of block j of chain c, and [None] is a on the left and b on the right. A block is
    K_{δ,δ} less the edge between its two nodes 0. In its place, the left node 0 is linked to the
    right node 0 of the next block. *)

Definition node δ k := option ('I_δ * 'I_k * 'I_δ).
Definition chain δ k (x : node δ k) := if x is Some (c, _, _) then Some c else None.

Definition linked δ k (x y : node δ k) :=
  match x, y with
  | None, None => false
  | None, Some (_, j, i) => (j == 0 :> nat) && (i == 0 :> nat)
  | Some (_, j, i), None => (j + 1 == k) && (i == 0 :> nat)
  | Some (c, j, i), Some (c', j', i') =>
      (c == c') && if (i == 0 :> nat) && (i' == 0 :> nat) then j + 1 == j' else j == j'
  end.

Definition perfect_matching δ k (m : node δ k -> node δ k) :=
  bijective m /\ forall x, linked x (m x).

(** The gadget is δ-regular. In a perfect matching, the partner [m None] of a and the partner x
    of b lie on the same chain. Each chain is possible (for δ ≥ 2: erratum 12). *)

Definition Gadget_matching := forall δ k, 2 <= δ -> 1 <= k ->
  (forall x : node δ k, #|[set y | linked x y]| = δ /\ #|[set y | linked y x]| = δ) /\
  (forall m (x : node δ k), perfect_matching m -> m x = None -> chain x = chain (m None)) /\
  (forall c, exists m : node δ k -> node δ k, perfect_matching m /\ chain (m None) = Some c).

(** ** Key lemma 2: extending edge colors into a cluster *)

Definition color := 'I_3.

(** In a (3)-graph, an edge has two ends. Degrees are at most 3, and at most 2 at one end. *)
Definition three_graph G :=
  (forall e : E G, #|members e| = 2) /\ (forall v : V G, degree v <= 3) /\
  forall e : E G, exists v, v \in members e /\ degree v <= 2.

Section Clusters.
Context {G : hypergraph}.
Implicit Types (e : E G) (C : {set V G}) (F : {set E G}) (φ ψ : E G -> color).

Definition neighbors e := touching (members e) :\ e.
Definition boundary C := touching C :\: inner C.

(** A cluster C is a set of vertices that its inner edges connect. *)
Definition joined C u v := [exists e in inner C, (u \in members e) && (v \in members e)].
Definition connected C := forall u v, u \in C -> v \in C -> connect (joined C) u v.

(** It has a cycle if some inner edges, at least one, meet every vertex twice or not at all. *)
Definition has_cycle C :=
  exists F, F != set0 /\ F \subset inner C /\ forall v, #|edges_at v :&: F| \in [:: 0; 2].
Definition has_easy_edge C := exists e, e \in inner C /\ #|neighbors e| <= 2.
Definition hard_tree C := inner C != set0 /\ ~ has_easy_edge C /\ ~ has_cycle C.

Definition proper_on F φ := forall e f, e \in F -> f \in F -> f \in neighbors e -> φ e != φ f.
Definition extends C ψ :=
  exists φ, proper_on (touching C) φ /\ forall e, e \in boundary C -> φ e = ψ e.

(** The head of a boundary edge is its end in the cluster (erratum 2). In the bad pattern, some
    color is on every boundary edge whose head has degree 2, and on no other. *)
Definition has_head C e v := e \in boundary C /\ v \in members e /\ v \in C.
Definition bad_pattern C ψ :=
  exists c, forall e v, has_head C e v -> (ψ e == c) = (degree v == 2).

(** X can be the set of intercluster edges of a clustering that has C as a cluster: it meets C in
    the boundary, and each end of an edge of X also lies on an edge that is not in X. *)
Definition intercluster C (X : {set E G}) :=
  X :&: touching C = boundary C /\
  forall e v, e \in X -> v \in members e -> exists f, f \notin X /\ v \in members f.

(** A color that is blocked for e is that of a neighboring intercluster edge. *)
Definition may_block (X : {set E G}) ψ e (b : option color) :=
  if b is Some c then exists f, f \in X :&: neighbors e /\ ψ f = c else True.
End Clusters.

(** The paper's coloring procedure gives three chosen boundary edges the colors c1, c2, c3, in
    that order. For each, d says whether its head has degree 2, and b is the color that is blocked
    at its turn, if any. This relation admits every choice that the paper leaves open. *)

Definition procedure (d1 d2 d3 : bool) (b1 b2 b3 : option color) (c1 c2 c3 : color) :=
  (Some c1 != b1) && (Some c2 != b2) && (Some c3 != b3) &&
  match d1, d2, d3 with
  | true, false, false => (c3 == c1) || (b3 == Some c1)                          (* case 2.1 *)
  | false, true, false => (c3 == c2) || (b3 == Some c2)
  | false, false, true => (c1 != c2) && (c3 \in [:: c1; c2])                     (* case 2.2 *)
  | false, false, false =>                                                       (* case 3 *)
      uniq [:: c1; c2; c3] || if b3 is Some c then uniq [:: c1; c2; c] else false
  | _, _, _ =>                                                                   (* case 1 *)
      [|| d1 && d2 && (c1 != c2), d1 && d3 && (c1 != c3) | d2 && d3 && (c2 != c3)]
  end.

(** Proper boundary colors extend into a cluster with an easy edge or a cycle, and into any other,
    such as a hard tree of any depth, if they avoid the bad pattern. *)
Definition boundary_colors_extend := forall G (C : {set V G}) ψ,
  three_graph G -> connected C -> proper_on (boundary C) ψ ->
  has_easy_edge C \/ has_cycle C \/ ~ bad_pattern C ψ -> extends C ψ.

(** Boundary colors avoid the bad pattern if the procedure gave three of them. It does not matter
    why colors were blocked for the first two. *)
Definition procedure_avoids_bad_pattern := forall G (C : {set V G}) X ψ e1 e2 e3 v1 v2 v3 b1 b2 b3,
  three_graph G -> intercluster C X ->
  has_head C e1 v1 -> has_head C e2 v2 -> has_head C e3 v3 -> may_block X ψ e3 b3 ->
  procedure (degree v1 == 2) (degree v2 == 2) (degree v3 == 2) b1 b2 b3 (ψ e1) (ψ e2) (ψ e3) ->
  ~ bad_pattern C ψ.

(** An intercluster edge meets at most one other. *)
Definition at_most_one_color_is_blocked := forall G (C : {set V G}) X e,
  three_graph G -> intercluster C X -> e \in X -> #|X :&: neighbors e| <= 1.

(** Each color can be picked before the next blocked color is known. *)
Definition procedure_can_be_followed := forall d1 d2 d3 b1, exists c1, forall b2, exists c2,
  forall b3, exists c3, procedure d1 d2 d3 b1 b2 b3 c1 c2 c3.

Definition Cluster_extension :=
  boundary_colors_extend /\ procedure_avoids_bad_pattern /\
  at_most_one_color_is_blocked /\ procedure_can_be_followed.

(** The bad pattern deserves its name: it extends into no hard tree. *)

Definition Bad_pattern_is_stuck := forall G (C : {set V G}) ψ,
  three_graph G -> connected C -> hard_tree C -> bad_pattern C ψ -> ~ extends C ψ.

(** The printed lemma takes a hard tree that contains a ball of radius 4 to have nine boundary
    edges (erratum 1). This one has eight, and one color on all of them does not extend. *)

Definition Eight_edge_cluster := exists G (center : V G), let C := ball center 4 in
  three_graph G /\ connected C /\ hard_tree C /\ #|C| = 19 /\ #|boundary C| = 8 /\
  forall c, proper_on (boundary C) (fun _ => c) /\ ~ extends C (fun _ => c).

(** ** Rounds

    Model.v defines networks and [runs_in]. Below, an algorithm is chosen after the bound N on the
    ids and after δ, r or Δ, so its nodes know those. It is chosen before the network.

    An algorithm runs in T rounds exactly if T rounds of messages can compute it. *)

Definition Message_passing := forall (Id : finType) Input Output T (A : algorithm Id Input Output),
  runs_in T A <->
  exists P : protocol Id Input Output, forall G v, answer P (state_after P G T v) = A G v.

(** ** HSO and weak splitting in the LOCAL model

    The network of a hypergraph has a node for each vertex [inl v] and each edge [inr e], with
    distinct ids. It links each edge to its members. A node's input says whether it is a vertex. *)

Section Incidence.
Variables (G : hypergraph) (N : nat) (id : V G + E G -> 'I_N).

Definition member_of x y :=
  [exists v, exists e, [&& x == id (inl v), y == id (inr e) & v \in members e]].

Definition incidence_network : network 'I_N bool := {|
  links x y := member_of x y + member_of y x;
  input x := [exists v, x == id (inl v)];
  links_sym x y := addnC _ _
|}.
End Incidence.

(** An HSO algorithm makes every edge output the id of its tail. *)

Definition solves_hso N δ r (A : algorithm 'I_N bool 'I_N) := forall G (id : V G + E G -> 'I_N),
  injective id -> degrees_at_least G δ -> ranks_at_most G r -> no_empty_edge G ->
  exists tail, hso tail /\ forall e, A (incidence_network G id) (id (inr e)) = id (inl (tail e)).

(** For δ > r, HSO takes 4R + 2 ≤ 6R rounds, where R is the sharp radius. *)

Definition Local_hso := forall N δ r, r < δ ->
  exists A : algorithm 'I_N bool 'I_N, runs_in (4 * sharp_radius N δ r + 2) A /\ solves_hso δ r A.

(** For δ = r ≥ 2, it takes more than (N - 2) / δ² - 3 rounds. *)

Definition Hso_lower_bound := forall N δ T (A : algorithm 'I_N bool 'I_N),
  2 <= δ -> runs_in T A -> solves_hso δ δ A -> N < 2 + δ ^ 2 * (T + 3).

(** In a weak splitting, every edge outputs one of two colors, and every vertex sees both. For
    δ > r it takes 6R rounds, where R is the paper's radius (erratum 8). *)

Definition solves_weak_splitting N δ r (A : algorithm 'I_N bool bool) :=
  forall G (id : V G + E G -> 'I_N), injective id -> degrees_at_least G δ -> ranks_at_most G r ->
  forall v c, exists e, v \in members e /\ A (incidence_network G id) (id (inr e)) = c.

Definition Local_weak_splitting := forall N δ r R, r < δ -> above_log (δ - 1) (r - 1) N R ->
  exists A : algorithm 'I_N bool bool, runs_in (6 * R) A /\ solves_weak_splitting δ r A.

(** ** Edge coloring in the LOCAL model

    The network is the multigraph itself, and nodes have no input. Degrees count parallel edges. *)

Section Multigraphs.
Context {Id : finType} {Input : Type}.
Implicit Types (G : network Id Input) (u v w : Id).

Definition valence G v := \sum_u links G v u.
Definition loopless G := forall v, links G v v = 0.

(** In a (3)-multigraph, degrees are at most 3, and no edge joins two nodes of degree 3. *)
Record three_multigraph G : Prop := {
  three_loopless : loopless G;
  three_valence : forall v, valence G v <= 3;
  three_independent : forall u v, 0 < links G u v -> valence G u <= 2 \/ valence G v <= 2
}.

(** Each node v outputs a table, in which [colors v u] lists the colors of its edges to u. *)
Record edge_coloring G k (colors : Id -> {ffun Id -> seq nat}) : Prop := {
  ends_agree : forall v u, colors v u = colors u v;
  all_colored : forall v u, size (colors v u) = links G v u;
  in_palette : forall v u c, c \in colors v u -> c < k;
  parallel_differ : forall v u, uniq (colors v u);
  adjacent_differ : forall v u w c, c \in colors v u -> c \in colors v w -> u = w
}.
End Multigraphs.

(** ⌊log N⌋ + 1, to base 2. *)
Definition bits N := (trunc_log 2 N).+1.

(** A run of Steps 1 and 2 of algorithm 𝒜, as repaired (errata 1 and 2), on the underlying simple
    graph. The cluster of c has the nodes v with [center v = c]. An edge that leaves it is a pair
    e = (e.1, e.2) with its head first, and [chosen c j] is its chosen edge number j. Only the
    colors of such edges matter here. *)

Section AlgorithmA.
Context {Id : finType} {Input : Type}.
Variables (G : network Id Input) (colors : Id -> {ffun Id -> seq nat}).
Variables (center : Id -> Id) (chosen : Id -> nat -> Id * Id).
Implicit Types (u v c : Id) (e : Id * Id).

Fixpoint within d u v : Prop :=
  u = v \/ if d is d'.+1 then exists w, 0 < links G u w /\ within d' w v else False.

Definition inside u v := (0 < links G u v) && (center u == center v).
Definition leaves c e := [&& 0 < links G e.1 e.2, center e.1 == c & center e.2 != c].
Definition expanding c := 9 <= #|[set e | leaves c e]|.
Definition light_head e := #|[set v | 0 < links G e.1 v]| == 2.
Definition has_color e (k : color) := colors e.1 e.2 = [:: nat_of_ord k].

(** As in [may_block], a color that is blocked for e is that of an intercluster edge next to it. *)
Definition blocked_for e (b : option color) :=
  if b is Some k then exists f, f.1 \in [:: e.1; e.2] /\ leaves (center f.1) f /\ has_color f k
  else True.

Record run_of_A : Prop := {
  (* Step 1: the centers are a maximal independent set of G^10, and each node joins a nearest. *)
  centers_apart : forall u v, within 10 (center u) (center v) -> center u = center v;
  center_close : forall v, within 10 v (center v);
  center_nearest : forall d u v, within d v (center u) -> within d v (center v);
  center_connected : forall v, connect inside v (center v);
  (* Step 2: the intercluster edges get proper colors. *)
  leaving_colored : forall c e, leaves c e -> exists k, has_color e k /\ has_color (e.2, e.1) k;
  leaving_differ : forall c u v w,
    leaves c (u, v) -> leaves c (u, w) -> colors u v = colors u w -> v = w;
  (* An expanding cluster has three edges to itself, and colors them by the procedure. *)
  chosen_leave : forall c j, expanding c -> j < 3 -> leaves c (chosen c j);
  chosen_distinct : forall c j c' j', expanding c -> j < 3 -> expanding c' -> j' < 3 ->
    let e := chosen c j in chosen c' j' \in [:: e; (e.2, e.1)] -> c = c' /\ j = j';
  chosen_by_procedure : forall c, expanding c -> exists b k,
    (forall j, j < 3 -> blocked_for (chosen c j) (b j) /\ has_color (chosen c j) (k j)) /\
    let d j := light_head (chosen c j) in
    procedure (d 0) (d 1) (d 2) (b 0) (b 1) (b 2) (k 0) (k 1) (k 2)
}.
End AlgorithmA.

(** Algorithm 𝒜 gives every (3)-multigraph 3 colors, in O(log N) rounds. *)

Definition Local_three_coloring := exists c, forall N,
  exists A : algorithm 'I_N unit {ffun 'I_N -> seq nat}, runs_in (c * bits N) A /\
  forall G, three_multigraph G ->
    edge_coloring G 3 (A G) /\ exists center chosen, run_of_A G (A G) center chosen.

(** That is no matter of lucky choices: Step 3 succeeds after every run of Steps 1 and 2. *)

Definition Every_run_extends := forall N (G : network 'I_N unit) colors center chosen,
  three_multigraph G -> run_of_A G colors center chosen ->
  exists all_colors, edge_coloring G 3 all_colors /\
    forall c u v, leaves G center c (u, v) -> all_colors u v = colors u v.

(** Every loopless multigraph of degree at most Δ gets ⌊3Δ/2⌋ colors in O(Δ log N) rounds. The
    paper claims O(Δ² log N), for simple graphs. *)

Definition Local_edge_coloring := exists c, forall N Δ,
  exists A : algorithm 'I_N unit {ffun 'I_N -> seq nat}, runs_in (c * Δ * bits N) A /\
  forall G, loopless G -> (forall v, valence G v <= Δ) -> edge_coloring G (3 * Δ %/ 2) (A G).

(** With ε = 1/m, it gets ⌊(3/2 + ε)Δ⌋ colors in O((ε⁻² + ε⁻¹ log² Δ) log N) rounds. The paper
    claims O(ε⁻² log² Δ · poly log log Δ · log N), for simple graphs and ε > 1/Δ. *)

Definition Local_fast_edge_coloring := exists c, forall N Δ m, 0 < m ->
  exists A : algorithm 'I_N unit {ffun 'I_N -> seq nat},
  runs_in (c * (m ^ 2 + m * bits Δ ^ 2) * bits N) A /\
  forall G, loopless G -> (forall v, valence G v <= Δ) ->
    edge_coloring G ((3 * m + 2) * Δ %/ (2 * m)) (A G).

(** ** Logarithmic lower bounds

    Each says that a correct algorithm takes T > (log N / log 2δ - 9) / 4 rounds, with Δ for δ in
    the case of coloring. The paper cites such bounds from other works. *)

Definition Hso_log_lower_bound := forall N δ r T (A : algorithm 'I_N bool 'I_N),
  2 <= r < δ -> runs_in T A -> solves_hso δ r A -> N < (2 * δ) ^ (4 * T + 9).

Definition Weak_splitting_lower_bound := forall N δ r T (A : algorithm 'I_N bool bool),
  2 <= r < δ -> runs_in T A -> solves_weak_splitting δ r A -> N < (2 * δ) ^ (4 * T + 9).

(** The algorithm need only color simple graphs, and may use up to 2Δ - 2 colors. For Δ ≥ 3, that
    includes k = ⌊3Δ/2⌋. *)

Definition colors_simple_graphs N Δ k (A : algorithm 'I_N unit {ffun 'I_N -> seq nat}) :=
  forall G, loopless G -> (forall u v, links G u v <= 1) -> (forall v, valence G v <= Δ) ->
  edge_coloring G k (A G).

Definition Edge_coloring_lower_bound :=
  forall N Δ k T (A : algorithm 'I_N unit {ffun 'I_N -> seq nat}), 3 <= Δ -> k <= 2 * Δ - 2 ->
  runs_in T A -> colors_simple_graphs Δ k A -> N < (2 * Δ) ^ (4 * T + 9).

(** ** In terms of the number of vertices

    Here the nodes also know a bound n on the number of vertices, and the algorithm need only solve
    the hypergraphs within it. The rounds then depend on n, however large the ids are. *)

Definition solves_hso_up_to N n δ r (A : algorithm 'I_N bool 'I_N) :=
  forall G (id : V G + E G -> 'I_N), #|V G| <= n ->
  injective id -> degrees_at_least G δ -> ranks_at_most G r -> no_empty_edge G ->
  exists tail, hso tail /\ forall e, A (incidence_network G id) (id (inr e)) = id (inl (tail e)).

Definition Local_hso_in_n := forall N n δ r, r < δ -> exists A : algorithm 'I_N bool 'I_N,
  runs_in (4 * sharp_radius n δ r + 2) A /\ solves_hso_up_to n δ r A.

Definition Hso_lower_bound_in_n := forall N n δ r T (A : algorithm 'I_N bool 'I_N),
  2 <= r < δ -> n <= N -> runs_in T A -> solves_hso_up_to n δ r A -> n < (2 * δ) ^ (4 * T + 9).

(** A bipartite graph is the network of a hypergraph, with the vertices on the left and the edges,
    which may be empty, on the right. If left degrees are at least δ and right degrees at most
    r < δ, a matching m that saturates the left side takes as long as HSO. Each matched node
    outputs the id of its partner, and each other node outputs [None]. *)

Definition Local_matching := forall N n δ r, r < δ ->
  exists A : algorithm 'I_N bool (option 'I_N), runs_in (4 * sharp_radius n δ r + 2) A /\
  forall G (id : V G + E G -> 'I_N), #|V G| <= n ->
  injective id -> degrees_at_least G δ -> ranks_at_most G r ->
  let output x := A (incidence_network G id) (id x) in
  exists m, saturating m /\
    (forall v, output (inl v) = Some (id (inr (m v))) /\ output (inr (m v)) = Some (id (inl v))) /\
    forall e, (forall v, m v != e) -> output (inr e) = None.

(** The other running times are multiples of [bits N], or of an R with [above_log a b N R]. If the
    ids are polynomial in n, with N ≤ n^c, each is at most c times its value at n. *)

Definition Polynomial_ids := forall N n c, 0 < c -> N <= n ^ c ->
  bits N <= c * bits n /\ forall a b R, above_log a b n R -> above_log a b N (c * R).
