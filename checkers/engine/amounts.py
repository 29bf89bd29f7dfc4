"""Counts and times of any size, in words."""

from decimal import Decimal

MINUTE, HOUR, DAY, YEAR = 60, 3600, 86_400, 31_557_600


def amount(number: float) -> str:
    """Write a count of any size.

    >>> amount(31500927), amount(10**400)
    ('31,500,927', '1.0e+400')
    """
    return f"{round(number):,}" if number < 10**12 else f"{Decimal(number):.1e}"


def plural(count: int, noun: str) -> str:
    """Write a count with its noun.

    >>> plural(1, "view"), plural(1200, "view")
    ('1 view', '1,200 views')
    """
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def duration(seconds: float) -> str:
    """Write a time in the unit that suits it.

    >>> duration(0.26), duration(5400), duration(1e12)
    ('0.3 s', '90.0 min', '31,688 years')
    """
    if seconds >= 2 * YEAR:
        return f"{amount(seconds / YEAR)} years"
    units = (DAY, "days"), (HOUR, "h"), (MINUTE, "min")
    unit, name = next(((unit, name) for unit, name in units if seconds >= 2 * unit), (1, "s"))
    return f"{seconds / unit:.1f} {name}"
