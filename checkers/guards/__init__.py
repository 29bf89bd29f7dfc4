"""Guards: checks of the validators, oracles and formulas that a claim's evidence trusts.

A claim lists the guards of its own formulas with the functions ``of_…``, and those of shared code
with ``controls``. A run does a shared guard once, and counts it for every claim that lists it.
"""

# Importing a module makes its controls known by name.
from checkers.guards import assumptions, audits, graph_validators, oracles, solvers  # noqa: F401
from checkers.guards.arithmetic import of_arithmetic as of_arithmetic
from checkers.guards.clusters import of_boundary_formulas as of_boundary_formulas
from checkers.guards.clusters import of_cluster_encoding as of_cluster_encoding
from checkers.guards.clusters import of_stuck_formulas as of_stuck_formulas
from checkers.guards.control import controls as controls
from checkers.guards.elimination import of_round_elimination as of_round_elimination
from checkers.guards.extractions import of_extraction_formulas as of_extraction_formulas
from checkers.guards.flips import of_flip_formulas as of_flip_formulas
from checkers.guards.gadgets import of_gadget_formulas as of_gadget_formulas
from checkers.guards.induction import of_induction as of_induction
from checkers.guards.matrices import of_hall_formulas as of_hall_formulas
from checkers.guards.matrices import of_hso_formulas as of_hso_formulas
from checkers.guards.neighborhoods import of_neighborhood_formula as of_neighborhood_formula
from checkers.guards.simulator import of_simulator as of_simulator
from checkers.guards.synthesis import of_algorithm_formulas as of_algorithm_formulas

SAT = "gates", "wide-gates", "sat"  # what every formula is built from and solved by
