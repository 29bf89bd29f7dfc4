(** What every proof file starts from: the libraries, the statements, and facts about incidence. *)

From Coq Require Export Lia.
From mathcomp Require Export all_ssreflect zify_ssreflect.
From VerifiedHall Require Export Model Statements.
Export SsreflectZifyInstances.Exports.
#[export] Set Implicit Arguments.
#[export] Unset Strict Implicit.
(* Side conditions of a rewrite come after the main goal. MathComp sets this only before 2.6. *)
#[export] Set SsrOldRewriteGoalsOrder.

(** After [Import Bullets], Coq insists on a bullet or a pair of braces for every goal. *)
Module Bullets.
#[export] Set Bullet Behavior "Strict Subproofs".
#[export] Set Default Goal Selector "!".
End Bullets.

Lemma set_size_ind (T : finType) (P : {set T} -> Prop) :
  (forall A : {set T}, (forall B : {set T}, #|B| < #|A| -> P B) -> P A) -> forall A, P A.
Proof.
move=> step A; have [n] := ubnP #|A|; elim: n A => // n IH A small.
by apply: step => B lt; apply: IH; apply: leq_trans lt _.
Qed.

Lemma card_as_sum (T : finType) (A : {set T}) : #|A| = \sum_x (x \in A).
Proof. by rewrite -sum1_card big_mkcond. Qed.

Lemma sum_subset (T : finType) (A : pred T) (f : T -> nat) : \sum_(x | A x) f x <= \sum_x f x.
Proof. by rewrite [leqRHS](bigID A) leq_addr. Qed.

Section Incidence.
Context {G : hypergraph}.
Implicit Types (v : V G) (e : E G) (S : {set V G}).

Lemma in_edges_at v e : (e \in edges_at v) = (v \in members e).
Proof. by rewrite inE. Qed.

Lemma touchingP S e : reflect (exists2 v, v \in S & v \in members e) (e \in touching S).
Proof. by apply: (iffP bigcupP) => -[v vS ve]; exists v; rewrite // ?inE in ve *. Qed.

Lemma touches S e v : v \in S -> v \in members e -> e \in touching S.
Proof. by move=> vS ve; apply/touchingP; exists v. Qed.

Lemma touchingS S S' : S \subset S' -> touching S \subset touching S'.
Proof. by move/subsetP=> sub; apply/subsetP=> e /touchingP[v /sub]; apply: touches. Qed.

Lemma inner_touching S e : e \in inner S -> e \in touching S.
Proof. by case/setIdP. Qed.

Lemma inner_member S e v : e \in inner S -> v \in members e -> v \in S.
Proof. by case/setIdP=> _ /subsetP; apply. Qed.

Lemma innerI S e v : v \in members e -> members e \subset S -> e \in inner S.
Proof. by move=> ve sub; rewrite inE sub (touches (subsetP sub v ve) ve). Qed.

Lemma degree_as_sum v : degree v = \sum_e (v \in members e).
Proof. by rewrite /degree card_as_sum; apply: eq_bigr => e _; rewrite inE. Qed.

(** The incidences of a set of edges, counted by vertex and by edge. *)
Lemma handshake (F : {set E G}) : \sum_v #|edges_at v :&: F| = \sum_(e in F) #|members e|.
Proof.
under eq_bigr do rewrite card_as_sum.
rewrite exchange_big [RHS]big_mkcond; apply: eq_bigr => e _ /=.
under eq_bigr do rewrite !inE andbC.
by case: (e \in F); [rewrite card_as_sum | rewrite big1].
Qed.

(** A set is dense if it has at least as many inner edges as vertices. *)
Definition dense S := #|S| <= #|inner S|.
End Incidence.
