"""Finding a problem by its name."""

from types import ModuleType

from checkers.problems.classic import CLASSIC
from checkers.problems.own import Problem, definition_of
from checkers.problems.paper import PROBLEMS
from checkers.problems.problem import Definition, Refusal, Settings

BUILT_IN = PROBLEMS | CLASSIC
NAMES = tuple(BUILT_IN)


def defined(problem: str | Problem) -> Definition:
    if isinstance(problem, Problem):
        return definition_of(problem)
    if problem not in NAMES:
        raise Refusal(f"unknown problem {problem!r:.80}; choose from {', '.join(NAMES)}")
    return BUILT_IN[problem]


def named_in(module: ModuleType | None, name: str) -> str | Problem:
    """Return the `Problem` of a user's file that has this name or variable, or else our name."""
    variables = vars(module) if module else {}
    own = {key: value for key, value in variables.items() if isinstance(value, Problem)}
    own |= {problem.name: problem for problem in own.values()}
    if name not in own and name not in NAMES:
        raise Refusal(f"unknown problem {name!r}; choose from {', '.join([*own, *NAMES])}")
    return own.get(name, name)


def require_meaningful(problem: Definition, settings: Settings) -> None:
    """Refuse a parameter that would have no effect."""
    for name, value in vars(settings).items():
        if value is None or value is False or name in problem.flags:
            continue
        flag = name.replace("_", "-")
        users = " and ".join(other.name for other in BUILT_IN.values() if name in other.flags)
        raise Refusal(f"{problem.name} takes no {flag}: --{flag} applies only to {users}")
